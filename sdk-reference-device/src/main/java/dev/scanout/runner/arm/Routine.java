package dev.scanout.runner.arm;

/** A {@link Stretch}, translated to bytecode. */
interface Routine {
    /**
     * Runs from its start until it leaves the stretch, or until another round of a loop might take too long.
     *
     * @param left how many instructions may run, which is at least the stretch's length
     * @return how many are left
     */
    int run(Cpu cpu, int left);
}
