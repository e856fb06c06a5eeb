package dev.scanout.runner.n3ds.kernel;

import dev.scanout.runner.arm.Cpu;
import dev.scanout.runner.n3ds.memory.AddressSpace;
import java.util.Arrays;

/**
 * Finds a thread that spins. One that comes back to the same registers and memory can only go round again, until
 * something else changes memory, so that time can be skipped.
 */
final class IdleWatch {
    private static final int LONGEST_LOOP = 1000;
    private static final int AFTER_SPINNING = 1000;
    private static final int FIRST_INTERVAL = 50_000;
    private static final int LONGEST_INTERVAL = 1_600_000;

    private int interval = FIRST_INTERVAL;
    private long nextTrial = FIRST_INTERVAL;
    private boolean spinning;
    private int supervisorCall;

    /** As {@link Cpu#run}, but it may stop sooner. */
    int run(Cpu cpu, AddressSpace memory, int instructions) {
        spinning = false;
        long untilTrial = nextTrial - cpu.executed();
        if (untilTrial > 0) {
            return cpu.run((int) Math.min(instructions, untilTrial));
        }
        spinning = memory.withJournal(() -> comesRound(cpu, memory, Math.min(instructions, LONGEST_LOOP)));
        interval = spinning ? AFTER_SPINNING : Math.min(2 * interval, LONGEST_INTERVAL);
        nextTrial = cpu.executed() + interval;
        return supervisorCall;
    }

    boolean isSpinning() {
        return spinning;
    }

    private boolean comesRound(Cpu cpu, AddressSpace memory, int instructions) {
        int start = cpu.nextPc();
        int[] state = cpu.state();
        supervisorCall = Cpu.NO_CALL;
        for (int i = 0; i < instructions; i++) {
            supervisorCall = cpu.run(1);
            if (supervisorCall != Cpu.NO_CALL) {
                return false;
            }
            if (cpu.nextPc() == start && Arrays.equals(state, cpu.state()) && memory.isUnchanged()) {
                return true;
            }
        }
        return false;
    }
}
