package dev.scanout.device.dreamcast.ta;

import dev.scanout.device.Origin;
import dev.scanout.device.internal.Board;
import dev.scanout.device.internal.Probe;
import dev.scanout.dreamcast.internal.ParameterFormat;
import dev.scanout.dreamcast.internal.TaParameters;
import dev.scanout.internal.LittleEndian;

/** Gathers the words that arrive into parameters, and knows where each came from and when it will have been binned. */
final class InputPort {
    /** A choice, as the real rate is unknown: about seven million short vertices a second. */
    private static final int NANOS_PER_WORD = 18;

    private final Board board;
    private final int[] parameter = new int[16];
    private ParameterFormat format = ParameterFormat.END_OF_LIST;
    private int size;
    private int filled;
    private Origin statement = Origin.ofLine(0);
    private int offset;
    private long doneTime;

    InputPort(Board board) {
        this.board = board;
    }

    void clear() {
        filled = 0;
    }

    boolean holdsPartOfParameter() {
        return filled > 0;
    }

    /** The parameter being executed. */
    Origin origin() {
        return statement.at(offset);
    }

    long doneTime() {
        return doneTime;
    }

    void feed(Pass pass, byte[] data, int from, int to) {
        Origin call = board.origin();
        Probe probe = board.probe();
        doneTime = Math.max(doneTime, board.clock().now());
        for (int at = from; at < to; ) {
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
                doneTime += (long) size * NANOS_PER_WORD;
                if (probe != null) {
                    probe.command(origin(), TaParameters.describe(format, parameter, 0, offset));
                }
                pass.execute(format, parameter);
            }
        }
    }
}
