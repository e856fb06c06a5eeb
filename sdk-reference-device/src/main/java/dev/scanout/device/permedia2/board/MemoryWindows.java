package dev.scanout.device.permedia2.board;

import static dev.scanout.permedia2.ControlRegisters.APERTURE_ONE;
import static dev.scanout.permedia2.ControlRegisters.APERTURE_SWAP;
import static dev.scanout.permedia2.ControlRegisters.BYPASS_WRITE_MASK;
import static dev.scanout.permedia2.ControlRegisters.HOST_MEMORY;
import static dev.scanout.permedia2.ControlRegisters.VIDEO_MEMORY;
import static dev.scanout.permedia2.ControlRegisters.VIDEO_MEMORY_SIZE;

import dev.scanout.device.internal.Board;
import dev.scanout.device.permedia2.memory.HostMemory;
import dev.scanout.device.permedia2.memory.VideoMemory;
import java.util.Arrays;
import lombok.RequiredArgsConstructor;

/** Video memory through its aperture, and the memory that DMA reads, as the host reads and writes them. */
@RequiredArgsConstructor
final class MemoryWindows {
    private static final int[] APERTURE_FLIPS = {0, 3, 2, 0};

    private final Board board;
    private final VideoMemory videoMemory;
    private final HostMemory hostMemory;
    private final Card card;
    private final ControlRegion control;

    void read(int address, byte[] bytes, long call) {
        int count = fitting(address, bytes.length);
        if (count > 0 && address >= HOST_MEMORY) {
            hostMemory.copyOut(address - HOST_MEMORY, bytes, count);
        } else if (count > 0) {
            if (card.hasWork()) {
                card.races.hostReads(address - VIDEO_MEMORY, count, call);
            }
            card.core.backlog().finish();
            videoMemory.copyOut(address - VIDEO_MEMORY, bytes, count, apertureFlip());
        }
    }

    void write(int address, byte[] data, long call) {
        int count = fitting(address, data.length);
        if (count > 0 && address >= HOST_MEMORY) {
            card.dma.hostWrites(address - HOST_MEMORY, data, count);
            hostMemory.copyIn(address - HOST_MEMORY, data, count);
        } else if (count > 0) {
            writeVideoMemory(address - VIDEO_MEMORY, data, count, call);
        }
    }

    /** How many bytes of an access lie in a region. The rest are reported. */
    int fitting(int address, int regionStart, int regionSize, int length) {
        long room = regionSize - Integer.toUnsignedLong(address - regionStart);
        int count = (int) Math.max(0, Math.min(length, room));
        if (count < length) {
            board.unmapped(address + count);
        }
        return count;
    }

    private int fitting(int address, int length) {
        return address >= HOST_MEMORY
                ? fitting(address, HOST_MEMORY, HostMemory.SIZE, length)
                : fitting(address, VIDEO_MEMORY, VIDEO_MEMORY_SIZE, length);
    }

    private void writeVideoMemory(int offset, byte[] data, int count, long call) {
        card.core.backlog().finish();
        if (card.hasWork()) {
            byte[] before = new byte[count];
            videoMemory.copyOut(offset, before, count, apertureFlip());
            card.races.hostWrites(offset, count, !Arrays.equals(before, 0, count, data, 0, count), call);
        }
        videoMemory.copyIn(offset, data, count, apertureFlip(), control.get(BYPASS_WRITE_MASK));
    }

    private int apertureFlip() {
        return APERTURE_FLIPS[APERTURE_SWAP.get(control.get(APERTURE_ONE))];
    }
}
