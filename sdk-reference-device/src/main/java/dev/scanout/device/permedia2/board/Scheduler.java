package dev.scanout.device.permedia2.board;

import dev.scanout.device.internal.Clock;
import dev.scanout.device.permedia2.core.Core;
import dev.scanout.device.permedia2.fifo.DmaController;
import dev.scanout.device.permedia2.video.TimingGenerator;
import java.util.function.BooleanSupplier;
import lombok.RequiredArgsConstructor;

/** Runs the beam, the DMA controller and the core side by side: each step goes to whichever is due first. */
@RequiredArgsConstructor
final class Scheduler {
    /** In plain fragments: a second or two of the model's own time. */
    private static final long WORK_FOR_A_CALL = 200_000_000;

    private static final int WORK_FOR_A_STEP = 12;

    private final Clock clock;
    private final TimingGenerator beam;
    private final DmaController dma;
    private final Core core;
    private long work;

    void beginCall() {
        work = 0;
    }

    /** Whether the core or DMA has work that will end without the host's help. */
    boolean isBusy() {
        return isBusy(dma.nextAt(), core.nextAt());
    }

    /** Lets time pass until the condition holds, or until nothing but the beam can move. */
    boolean runWhileBusy(BooleanSupplier done) {
        while (!done.getAsBoolean()) {
            long dmaAt = dma.nextAt();
            long coreAt = core.nextAt();
            if (!isBusy(dmaAt, coreAt)) {
                return false;
            }
            step(Long.MAX_VALUE, dmaAt, coreAt);
        }
        return true;
    }

    void runFor(long nanos) {
        long until = clock.now() + nanos;
        while (nextAt() <= until) {
            step(until + 1);
        }
        clock.advanceTo(until);
    }

    /** Does the next thing that is due, and says whether there was one. */
    boolean step() {
        return step(Long.MAX_VALUE);
    }

    /** The same, but of a shape's runs it draws only one and those that start before a moment. */
    boolean step(long horizon) {
        return step(horizon, dma.nextAt(), core.nextAt());
    }

    private boolean isBusy(long dmaAt, long coreAt) {
        return coreAt != Long.MAX_VALUE || dmaAt != Long.MAX_VALUE || (core.isHeld() && beam.isRunning());
    }

    private boolean step(long horizon, long dmaAt, long coreAt) {
        long beamAt = beam.nextAt();
        long othersAt = Math.min(beamAt, dmaAt);
        long next = Math.min(othersAt, coreAt);
        if (next == Long.MAX_VALUE) {
            return false;
        }
        clock.advanceTo(next);
        work += WORK_FOR_A_STEP;
        if (beamAt == next) {
            beam.step();
        } else if (dmaAt == next) {
            dma.step();
        } else {
            work += core.step(Math.min(horizon, othersAt));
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
