package dev.scanout.device.permedia2.video;

import static dev.scanout.permedia2.ControlRegisters.VIDEO_MEMORY;
import static dev.scanout.permedia2.VideoRegisters.SCREEN_ADDRESS;

import dev.scanout.device.Origin;
import dev.scanout.device.internal.Suspicion;
import dev.scanout.device.permedia2.hazard.CurrentCommand;
import dev.scanout.device.permedia2.hazard.Permedia2Hazard;
import dev.scanout.internal.Names;
import lombok.RequiredArgsConstructor;

/**
 * Catches the two races of a swap made by writing ScreenBase. Drawing to a buffer that stays on the screen is no
 * mistake, and nor is panning, where the old and the new picture overlap. A race is an error if the beam shows the wrong
 * pixels in this run.
 */
@RequiredArgsConstructor
public final class SwapWatch {
    private final TimingGenerator beam;

    private Origin swapOrigin = Origin.ofLine(1);
    private long swapCall;
    private int swapBase;

    /** The blank that the host knows the beam to be in. Landing in one by luck is still a race. */
    private long awaitedBlank = -1;

    /** Call before the write is made. */
    public void hostWritesBase(int value, Origin origin, long call) {
        int base = 8 * SCREEN_ADDRESS.get(value);
        if (beam.isRunning() && areApart(base, beam.loadedBase())) {
            swapOrigin = origin;
            swapCall = call;
            swapBase = base;
        }
    }

    public void hostSeesBeam() {
        awaitedBlank = beam.blanks();
    }

    public boolean isRacing(CurrentCommand command) {
        return command.call() < swapCall || beam.isHostSwapPending();
    }

    public void drawn(int address, CurrentCommand command) {
        if (command.call() < swapCall && holds(swapBase, address)) {
            command.report(
                    Suspicion.unless(beam.hasShown(swapBase, address), Permedia2Hazard.SWAP_BEFORE_DRAWN),
                    () -> "this still draws to the buffer at " + Names.hex(VIDEO_MEMORY + swapBase) + " after "
                            + swapOrigin + " has written it to ScreenBase");
        }
        if (beam.isHostSwapPending()
                && command.call() > swapCall
                && beam.isRunning()
                && !(beam.isInBlank() && awaitedBlank == beam.blanks())
                && holds(beam.shownBase(), address)
                && areApart(beam.shownBase(), beam.loadedBase())) {
            command.report(
                    Suspicion.unless(beam.willShow(address), Permedia2Hazard.DRAW_BEFORE_SWAP),
                    () -> "this draws to the buffer at " + Names.hex(VIDEO_MEMORY + beam.shownBase())
                            + ", which is shown until the blank takes the ScreenBase of " + swapOrigin);
        }
    }

    private boolean holds(int base, int address) {
        return address >= base && address < base + beam.pictureBytes();
    }

    private boolean areApart(int base, int otherBase) {
        return Math.abs(base - otherBase) >= beam.pictureBytes();
    }
}
