package dev.scanout.device.permedia2.fragment;

import static dev.scanout.permedia2.ControlRegisters.VIDEO_MEMORY;
import static dev.scanout.permedia2.ControlRegisters.VIDEO_MEMORY_SIZE;

import dev.scanout.device.internal.Probe;
import dev.scanout.device.internal.Suspicion;
import dev.scanout.device.permedia2.hazard.CurrentCommand;
import dev.scanout.device.permedia2.hazard.HostRaces;
import dev.scanout.device.permedia2.hazard.Permedia2Hazard;
import dev.scanout.device.permedia2.memory.VideoMemory;
import dev.scanout.device.permedia2.video.SwapWatch;
import dev.scanout.internal.Names;
import dev.scanout.permedia2.PixelSize;
import lombok.Getter;
import lombok.RequiredArgsConstructor;

/** The core's way to video memory. Each run of pixels is announced here, where it is checked against the other users. */
@RequiredArgsConstructor
public final class MemoryController {
    public static final String TEXTURE = "texture";

    @Getter
    private final VideoMemory memory;

    private final HostRaces races;
    private final SwapWatch swaps;
    private final CurrentCommand command;

    /** FramebufferWriteMask. */
    @Getter
    private int writeMask = -1;

    private boolean clockChanged;
    private boolean configWritten;

    public void setWriteMask(int mask) {
        writeMask = mask;
    }

    public void clockWritten() {
        clockChanged = true;
    }

    public void configWritten() {
        configWritten = true;
    }

    /** Drivers write MemConfig before the clock or after it; either is fine if nothing is drawn in between. */
    public void beginDrawing() {
        if (clockChanged && !configWritten) {
            command.report(
                    Permedia2Hazard.MEMORY_CLOCK_CHANGED,
                    () -> "this is the first drawing since the memory clock changed, and MemConfig did not");
        }
        clockChanged = false;
        configWritten = false;
    }

    /** Whether a read within memory could break a rule. */
    public boolean watchesReads() {
        return races.areOpen(command);
    }

    /** Whether a read or a write within memory could. */
    public boolean watchesWrites() {
        return watchesReads() || swaps.isRacing(command);
    }

    /** Announces the pixels from one address to another, both included. */
    public void access(String purpose, int first, int last, PixelSize size, boolean write) {
        int start = VideoMemory.bitOf(first, size) >> 3;
        int end = start + (int) Math.min(VIDEO_MEMORY_SIZE, (((long) last - first + 1) * size.bits() + 7) >> 3);
        if (end > VIDEO_MEMORY_SIZE) {
            // A texel may be read as a neighbour, and then given no weight.
            command.report(
                    Suspicion.unless(!purpose.equals(TEXTURE), Permedia2Hazard.OUTSIDE_MEMORY),
                    () -> "the " + purpose + " is " + (write ? "written" : "read") + " at byte "
                            + Names.shortHex(end - 1) + " of 8 MiB");
            return;
        }
        races.coreAccess(start, end, write, command);
        if (write) {
            swaps.drawn(start, command);
        }
    }

    /** Tells a tool what a buffer is for. */
    public void region(String purpose, int first, int pixels, PixelSize size) {
        Probe probe = command.probe();
        if (probe != null && pixels > 0) {
            int address = VideoMemory.busAddress(first, size);
            int room = VIDEO_MEMORY + VIDEO_MEMORY_SIZE - address;
            probe.region(purpose, address, (int) Math.min(room, ((long) pixels * size.bits() + 7) / 8));
        }
    }
}
