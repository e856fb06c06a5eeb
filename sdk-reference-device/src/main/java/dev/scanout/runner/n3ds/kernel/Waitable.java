package dev.scanout.runner.n3ds.kernel;

/** A kernel object that threads can wait for. */
public interface Waitable {
    boolean isReadyFor(ProgramThread thread, long now);

    /** A thread's wait ends. */
    default void acquire(ProgramThread thread, long now) {}

    /** When it will be ready with no one's help. */
    default long readyAt() {
        return Ticks.NEVER;
    }

    /** What it is, for the message of a hang. */
    String describe();
}
