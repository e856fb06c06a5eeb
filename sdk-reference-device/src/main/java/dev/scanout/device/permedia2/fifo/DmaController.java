package dev.scanout.device.permedia2.fifo;

import static dev.scanout.permedia2.ControlRegisters.DMA_SWAP;
import static dev.scanout.permedia2.ControlRegisters.DMA_WORDS;
import static dev.scanout.permedia2.ControlRegisters.ERROR_DMA;
import static dev.scanout.permedia2.ControlRegisters.HOST_MEMORY;
import static dev.scanout.permedia2.ControlRegisters.INT_DMA;

import dev.scanout.device.Origin;
import dev.scanout.device.internal.Board;
import dev.scanout.device.permedia2.hazard.Permedia2Hazard;
import dev.scanout.device.permedia2.memory.HostMemory;
import dev.scanout.device.permedia2.timing.Costs;
import dev.scanout.internal.Names;
import java.util.Arrays;
import lombok.Getter;
import lombok.RequiredArgsConstructor;

/** Fetches a buffer from host memory, a word for each clock of the bus, whenever the input FIFO has room. */
@RequiredArgsConstructor
public final class DmaController {
    private final Board board;
    private final HostMemory memory;
    private final InputFifo fifo;
    private final TagDecoder decoder;
    private final StatusFlags flags;

    private Origin origin = Origin.ofLine(1);
    private long call;
    private int start;
    private int fetched;
    private boolean swapBytes;
    private long readyAt;

    @Getter
    private int remaining;

    public void start(int address, int count, int control, long startedBy) {
        if (remaining > 0) {
            flags.error(ERROR_DMA);
            board.report(
                    Permedia2Hazard.DMA_RESTARTED,
                    () -> "the transfer of " + origin + " has " + remaining + " words left");
            return;
        }
        int words = DMA_WORDS.get(count);
        long offset = Integer.toUnsignedLong(address - HOST_MEMORY) & -4L;
        boolean outside = words > 0 && offset + 4L * words > HostMemory.SIZE;
        if (outside || words != count || (words > 0 && address % 4 != 0)) {
            flags.error(ERROR_DMA);
            board.report(
                    Permedia2Hazard.DMA_RANGE,
                    () -> "the buffer is " + Integer.toUnsignedString(count) + " words at " + Names.hex(address));
        }
        origin = board.sender();
        call = startedBy;
        start = (int) offset;
        fetched = 0;
        swapBytes = DMA_SWAP.isSet(control);
        remaining = outside ? 0 : words;
    }

    /** When it can next fetch. */
    public long nextAt() {
        return remaining > 0 && fifo.space() > 0 ? readyAt : Long.MAX_VALUE;
    }

    public void step() {
        int word = memory.word(start + fetched);
        decoder.accept(swapBytes ? Integer.reverseBytes(word) : word, origin, fetched, call);
        fetched += 4;
        readyAt = board.clock().now() + Costs.DMA_WORD_NANOS;
        if (--remaining == 0) {
            flags.interrupt(INT_DMA);
        }
    }

    /** Call before the write is made. */
    public void hostWrites(int offset, byte[] data, int length) {
        int from = Math.max(offset, start + fetched);
        int to = Math.min(offset + length, start + fetched + 4 * remaining);
        if (from >= to) {
            return;
        }
        byte[] before = new byte[to - from];
        memory.copyOut(from, before, before.length);
        int changed = Arrays.mismatch(before, 0, before.length, data, from - offset, to - offset);
        if (changed >= 0) {
            board.report(
                    Permedia2Hazard.DMA_BUFFER_CHANGED,
                    () -> "the transfer of " + origin + " has yet to fetch " + Names.hex(HOST_MEMORY + from + changed));
        }
    }
}
