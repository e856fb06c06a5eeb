package dev.scanout.device.n3ds.transfer;

import static dev.scanout.n3ds.GxRegisters.FLIP;

import com.google.common.primitives.Ints;
import dev.scanout.device.Origin;
import dev.scanout.device.internal.Probe;
import dev.scanout.device.n3ds.memory.Arbiter.Use;
import dev.scanout.device.n3ds.memory.Memory;
import dev.scanout.device.n3ds.memory.RowLayout;
import dev.scanout.n3ds.Downscale;
import dev.scanout.n3ds.internal.TransferShape;

/** One DisplayTransfer, decoded from the registers. It works a row of output at a time. */
record Blit(Surface input, Surface output, TransferShape shape) {
    private static final int EVEN_BYTES = 0x00FF00FF;

    /** {@code inputPitch} is the width of the whole input, of which the shape's area is read. */
    static Blit of(int source, int destination, int inputPitch, TransferShape shape) {
        int flags = shape.flags();
        long shift = FLIP.isSet(flags) ? (long) (inputPitch - shape.width()) * (shape.height() - 1) : 0;
        long shifted = destination + shift * shape.outputFormat().bytesPerPixel();
        return new Blit(
                new Surface(source, inputPitch, shape.inputFormat(), Surface.Order.of(shape.tiledInput(), flags)),
                new Surface(
                        Ints.saturatedCast(shifted),
                        shape.outputWidth(),
                        shape.outputFormat(),
                        Surface.Order.of(shape.tiledOutput(), flags)),
                shape);
    }

    Use reads() {
        return Use.read("transfer input", input.address(), input.extent(shape.width(), shape.height()))
                .withGaps(input.pitch() > shape.width());
    }

    Use writes() {
        return Use.write("transfer output", output.address(), output.extent(shape.outputWidth(), shape.outputHeight()));
    }

    void run(Memory memory) {
        RowLayout reader = input.layout(shape.width());
        RowLayout writer = output.layout(shape.outputWidth());
        Downscale downscale = shape.downscale();
        int[] upper = new int[shape.width()];
        int[] lower = downscale == Downscale.BOX_2X2 ? new int[shape.width()] : upper;
        for (int y = 0, rows = shape.outputHeight(); y < rows; y++) {
            int from = inputRow(y, rows, downscale);
            if (downscale == Downscale.NONE) {
                reader.convert(memory, input.rowAddress(from), writer, output.rowAddress(y), upper);
                continue;
            }
            reader.read(memory, input.rowAddress(from), upper);
            if (downscale == Downscale.BOX_2X2) {
                reader.read(memory, input.rowAddress(from + 1), lower);
            }
            average(upper, lower);
            writer.write(memory, output.rowAddress(y), upper);
        }
    }

    /** Tells which pixel each came from: of those averaged, the first. */
    void tell(Probe probe, Origin origin, Memory memory) {
        probe.target(output.forProbe(memory, shape.outputWidth(), shape.outputHeight()));
        RowLayout reader = input.layout(shape.width());
        RowLayout writer = output.layout(shape.outputWidth());
        Downscale downscale = shape.downscale();
        for (int y = 0, rows = shape.outputHeight(); y < rows; y++) {
            int from = input.rowAddress(inputRow(y, rows, downscale));
            int to = output.rowAddress(y);
            for (int x = 0; x < writer.width(); x++) {
                probe.pixelCopied(from + reader.offset(x * downscale.across()), to + writer.offset(x), origin);
            }
        }
    }

    private int inputRow(int y, int rows, Downscale downscale) {
        return (FLIP.isSet(shape.flags()) ? rows - 1 - y : y) * downscale.down();
    }

    /** Leaves the mean of each square of four in the first half of the upper row. For 2x1, the rows are one array. */
    private static void average(int[] upper, int[] lower) {
        for (int x = 0; x < upper.length; x += 2) {
            int a = upper[x];
            int b = upper[x + 1];
            int c = lower[x];
            int d = lower[x + 1];
            upper[x / 2] = mean(a, b, c, d) | mean(a >>> 8, b >>> 8, c >>> 8, d >>> 8) << 8;
        }
    }

    private static int mean(int a, int b, int c, int d) {
        return ((a & EVEN_BYTES) + (b & EVEN_BYTES) + (c & EVEN_BYTES) + (d & EVEN_BYTES)) >>> 2 & EVEN_BYTES;
    }
}
