package dev.scanout.device.dreamcast.render;

import dev.scanout.device.dreamcast.isp.Tile;
import dev.scanout.device.dreamcast.memory.RegisterFile;
import dev.scanout.dreamcast.PvrRegisters;
import java.util.List;

/**
 * Where SCALER_CTL sends the lines of finished tiles. To the vertical scaler they are a <i>stream</i> of lines 32
 * pixels long, which each tile of the top row begins anew. So only a region array in columns gives a proper picture.
 */
final class Scaler {
    /** The step from one row to the next that leaves heights alone. */
    private static final int ONE = 0x400;

    private static final int MAX_ROWS = 1024;

    final boolean halvesWidth;
    final int outerWeight;
    final int centerWeight;
    private final int step;
    private final int start;

    /** Takes the rows that come out. */
    @FunctionalInterface
    interface Rows {
        /** The row at {@code left, y} is a line of the stream, moved toward the next by {@code sixteenths}. */
        void add(int left, int y, int line, int sixteenths);
    }

    Scaler(RegisterFile registers) {
        int control = registers.get(PvrRegisters.SCALER_CTL);
        int factor = PvrRegisters.SCALE_VERTICAL.get(control);
        step = factor == 0 ? ONE : factor;
        halvesWidth = PvrRegisters.SCALE_HALVE_WIDTH.isSet(control);
        boolean secondField = PvrRegisters.SCALE_INTERLACE.isSet(control) && PvrRegisters.SCALE_FIELD.isSet(control);
        start = filters() && secondField ? ONE : 0;
        outerWeight = PvrRegisters.OUTER_WEIGHT.get(registers.get(PvrRegisters.Y_COEFF));
        centerWeight = PvrRegisters.CENTER_WEIGHT.get(registers.get(PvrRegisters.Y_COEFF));
    }

    boolean isOff() {
        return step == ONE && !halvesWidth;
    }

    boolean scalesHeight() {
        return step != ONE;
    }

    /** The flicker filter comes with any shrinking, however slight. */
    boolean filters() {
        return step > ONE;
    }

    /** The width of a tile as it comes out. */
    int tileWidth() {
        return halvesWidth ? Tile.SIDE / 2 : Tile.SIDE;
    }

    boolean beginsStream(int tileRow) {
        return tileRow == 0 || !scalesHeight();
    }

    /** How many rows a stream of tiles makes. Beyond 1,024 they start again from the top. */
    long rows(int tiles) {
        return ((long) ONE * (Tile.SIDE * tiles - 1) - start) / step + 1;
    }

    /** The line that a row starts from. */
    int lineOf(int row) {
        return (int) Math.min(Integer.MAX_VALUE / 2, (long) row * step / ONE);
    }

    int height(int tiles) {
        return (int) Math.min(MAX_ROWS, rows(tiles));
    }

    /** A row goes to the column of the last line that the chip has had to read for it. */
    void place(List<Picture> stream, Rows rows) {
        int top = scalesHeight() ? 0 : stream.get(0).row * Tile.SIDE;
        long count = rows(stream.size());
        for (int row = 0; row < count; row++) {
            int position = start + row * step;
            int line = position / ONE;
            int tile = Math.min(stream.size() - 1, (line + (filters() ? 2 : 1)) / Tile.SIDE);
            rows.add(stream.get(tile).column * tileWidth(), top + row % MAX_ROWS, line, position >> 6 & 15);
        }
    }
}
