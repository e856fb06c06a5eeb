package dev.scanout.device.dreamcast.ta;

import dev.scanout.bus.HangException;
import dev.scanout.device.Origin;
import dev.scanout.device.internal.Board;
import dev.scanout.device.internal.Probe;
import dev.scanout.dreamcast.internal.ParameterFormat;
import dev.scanout.dreamcast.internal.TaParameters;
import dev.scanout.internal.LittleEndian;

/** Gathers the words that arrive into parameters, and knows where each came from. */
final class InputPort {
    static final String LOCK_CAUSE = "it was sent a parameter of type 3 or 6, and has had no SOFTRESET since";

    private static final int FIFO_BYTES = 256;

    private final Board board;
    private final KeptState kept;
    private final int[] parameter = new int[16];
    private ParameterFormat format = ParameterFormat.END_OF_LIST;
    private int size;
    private int filled;
    private Origin statement = Origin.ofLine(0);
    private int offset;

    InputPort(Board board, KeptState kept) {
        this.board = board;
        this.kept = kept;
    }

    boolean holdsPartOfParameter() {
        return filled > 0;
    }

    boolean isWatched() {
        return board.probe() != null;
    }

    /** The parameter being executed. */
    Origin origin() {
        return statement.at(offset);
    }

    void feed(Pass pass, byte[] data, int from, int to) {
        Origin call = board.origin();
        Probe probe = board.probe();
        int at = from;
        while (at < to && !kept.locked) {
            if (filled == 0) {
                format = pass.formatOf(LittleEndian.get32(data, at));
                size = format.words();
                statement = call;
                offset = at;
            }
            int count = Math.min(size - filled, (to - at) / 4);
            for (int i = 0; i < count; i++) {
                parameter[filled + i] = LittleEndian.get32(data, at + 4 * i);
            }
            at += 4 * count;
            filled += count;
            if (filled == size) {
                filled = 0;
                if (probe != null) {
                    probe.command(origin(), TaParameters.describe(format, parameter, 0, offset));
                }
                pass.execute(format, parameter);
            }
        }
        if (kept.locked) {
            kept.bytesWaiting = Math.min(FIFO_BYTES + 1, kept.bytesWaiting + to - at);
        }
    }

    /** Throws once the input of a locked Tile Accelerator is full: the processor's write never ends. */
    void checkRoom() {
        if (kept.bytesWaiting > FIFO_BYTES) {
            throw new HangException("the write to the Tile Accelerator can never end: " + LOCK_CAUSE);
        }
    }
}
