package dev.scanout.device.n3ds.memory;

import static dev.scanout.n3ds.FramebufferFormat.RGB565;
import static dev.scanout.n3ds.FramebufferFormat.RGB5A1;
import static dev.scanout.n3ds.FramebufferFormat.RGB8;
import static dev.scanout.n3ds.FramebufferFormat.RGBA8;

import dev.scanout.internal.LittleEndian;
import dev.scanout.n3ds.FramebufferFormat;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Where each pixel of a row lies and in what format. It moves rows between memory and RGBA8 words: channels widen by
 * repeating their top bits, and narrow by keeping them.
 */
public final class RowLayout {
    private static final VarHandle PAIRS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private final FramebufferFormat format;
    private final int[] offsets;

    /** Whether each even pixel has the next one right after it, as in rows and in tiles. */
    private final boolean paired;

    private final boolean packed;

    /** {@code indexOf} says how many pixels from the start of the row each one lies. It must never fall. */
    public RowLayout(FramebufferFormat format, int width, IntUnaryOperator indexOf) {
        int size = format.bytesPerPixel();
        this.format = format;
        this.offsets = new int[width];
        Arrays.setAll(offsets, x -> indexOf.applyAsInt(x) * size);
        boolean inPairs = width % 2 == 0;
        boolean inOrder = true;
        for (int x = 1; x < width; x++) {
            boolean follows = offsets[x] == offsets[x - 1] + size;
            inPairs &= follows || x % 2 == 0;
            inOrder &= follows;
        }
        this.paired = inPairs;
        this.packed = inOrder;
    }

    public int width() {
        return offsets.length;
    }

    /** A pixel's distance in bytes from the start of its row. */
    public int offset(int x) {
        return offsets[x];
    }

    /** From the first byte of a row to just past its last. */
    public int extent() {
        return offsets[offsets.length - 1] + format.bytesPerPixel();
    }

    public void read(Memory memory, int address, int[] rgba) {
        Window row = memory.view(address, extent());
        byte[] bytes = row.bytes();
        int start = row.offset();
        for (int x = 0; x < offsets.length; x++) {
            rgba[x] = widen(bytes, start + offsets[x]);
        }
    }

    public void write(Memory memory, int address, int[] rgba) {
        Window row = memory.edit(address, extent());
        byte[] bytes = row.bytes();
        int start = row.offset();
        for (int x = 0; x < offsets.length; x++) {
            narrow(bytes, start + offsets[x], rgba[x]);
        }
        memory.commit(row);
    }

    /** Copies a row to one of the same width. {@code rgba} is room to work in. */
    public void convert(Memory memory, int from, RowLayout output, int to, int[] rgba) {
        if (format == RGBA8 && paired && output.format == RGB8 && output.packed && width() % 4 == 0) {
            Window row = memory.edit(to, output.extent());
            dropAlpha(memory.view(from, extent()), row);
            memory.commit(row);
        } else {
            read(memory, from, rgba);
            output.write(memory, to, rgba);
        }
    }

    /** What nearly every frame goes through on its way to a screen: two pairs of RGBA8 make twelve bytes of RGB8. */
    private void dropAlpha(Window input, Window output) {
        byte[] from = input.bytes();
        byte[] to = output.bytes();
        for (int x = 0, at = output.offset(); x < offsets.length; x += 4, at += 12) {
            long first = withoutAlpha((long) PAIRS.get(from, input.offset() + offsets[x]));
            long second = withoutAlpha((long) PAIRS.get(from, input.offset() + offsets[x + 2]));
            PAIRS.set(to, at, first | second << 48);
            LittleEndian.put32(to, at + 8, (int) (second >>> 16));
        }
    }

    private static long withoutAlpha(long pair) {
        return (pair >>> 8 & 0xFFFFFF) | pair >>> 40 << 24;
    }

    private int widen(byte[] bytes, int at) {
        if (format == RGBA8) {
            return LittleEndian.get32(bytes, at);
        }
        int pixel = LittleEndian.get16(bytes, at);
        if (format == RGB8) {
            return bytes[at + 2] << 24 | pixel << 8 | 0xFF;
        }
        if (format == RGB565) {
            int redBlue = (pixel & 0xF800) << 16 | (pixel & 0x1F) << 11;
            int green = (pixel & 0x7E0) << 13;
            return redBlue | (redBlue >>> 5 & 0x07000700) | green | (green >>> 6 & 0x030000) | 0xFF;
        }
        if (format == RGB5A1) {
            int top = (pixel & 0xF800) << 16 | (pixel & 0x7C0) << 13 | (pixel & 0x3E) << 10;
            return top | (top >>> 5 & 0x07070700) | (pixel & 1) * 0xFF;
        }
        return ((pixel & 0xF000) << 12 | (pixel & 0xF00) << 8 | (pixel & 0xF0) << 4 | (pixel & 0xF)) * 0x11;
    }

    private void narrow(byte[] bytes, int at, int rgba) {
        if (format == RGBA8) {
            LittleEndian.put32(bytes, at, rgba);
        } else if (format == RGB8) {
            LittleEndian.put(bytes, at, 3, rgba >>> 8);
        } else if (format == RGB565) {
            LittleEndian.put16(bytes, at, (rgba >>> 16 & 0xF800) | (rgba >>> 13 & 0x7E0) | (rgba >>> 11 & 0x1F));
        } else if (format == RGB5A1) {
            LittleEndian.put16(
                    bytes,
                    at,
                    (rgba >>> 16 & 0xF800) | (rgba >>> 13 & 0x7C0) | (rgba >>> 10 & 0x3E) | (rgba >>> 7 & 1));
        } else {
            LittleEndian.put16(
                    bytes,
                    at,
                    (rgba >>> 16 & 0xF000) | (rgba >>> 12 & 0xF00) | (rgba >>> 8 & 0xF0) | (rgba >>> 4 & 0xF));
        }
    }
}
