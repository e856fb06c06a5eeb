package dev.scanout.device.permedia2.timing;

import dev.scanout.device.internal.Clock;
import dev.scanout.device.permedia2.core.Core;
import dev.scanout.device.permedia2.fifo.DmaController;
import dev.scanout.device.permedia2.video.TimingGenerator;
import java.util.function.BooleanSupplier;
import lombok.RequiredArgsConstructor;

/** Runs the beam, the DMA controller and the core side by side: each step goes to whichever is due first. */
@RequiredArgsConstructor
public final class Scheduler {
    /** In plain fragments: a second or two of the model's own time. */
    private static final long WORK_FOR_A_CALL = 200_000_000;

    private static final int WORK_FOR_A_STEP = 12;

    private final Clock clock;
    private final TimingGenerator beam;
    private final DmaController dma;
    private final Core core;
    private long work;

    public void beginCall() {
        work = 0;
    }

    /** Whether the core or DMA has work that will end without the host's help. */
    public boolean isBusy() {
        return core.nextAt() != Long.MAX_VALUE || dma.nextAt() != Long.MAX_VALUE || (core.isHeld() && beam.isRunning());
    }

    /** Lets time pass until the condition holds, or until nothing but the beam can move. */
    public boolean runWhileBusy(BooleanSupplier done) {
        while (!done.getAsBoolean()) {
            if (!isBusy()) {
                return false;
            }
            step();
        }
        return true;
    }

    public void runFor(long nanos) {
        long until = clock.now() + nanos;
        while (nextAt() <= until) {
            step();
        }
        clock.advanceTo(until);
    }

    /** Does the next thing that is due, and says whether there was one. */
    public boolean step() {
        long next = nextAt();
        if (next == Long.MAX_VALUE) {
            return false;
        }
        clock.advanceTo(next);
        work += WORK_FOR_A_STEP;
        if (beam.nextAt() == next) {
            beam.step();
        } else if (dma.nextAt() == next) {
            dma.step();
        } else {
            work += core.step();
        }
        if (work > WORK_FOR_A_CALL) {
            core.giveUp();
        }
        return true;
    }

    private long nextAt() {
        return Math.min(beam.nextAt(), Math.min(dma.nextAt(), core.nextAt()));
    }
}
