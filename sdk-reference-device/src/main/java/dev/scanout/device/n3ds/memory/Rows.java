package dev.scanout.device.n3ds.memory;

import dev.scanout.internal.LittleEndian;
import dev.scanout.n3ds.FramebufferFormat;
import java.util.Arrays;

/**
 * Moves rows of pixels between memory, in any of the five formats and any order, and RGBA8 words. Channels widen by
 * repeating their top bits and narrow by keeping them. {@code columns} holds each pixel's byte offset in its row.
 */
public final class Rows {
    private Rows() {}

    /** The offsets of pixels that lie one after the other. */
    public static int[] packedColumns(int count, FramebufferFormat format) {
        int[] columns = new int[count];
        Arrays.setAll(columns, x -> x * format.bytesPerPixel());
        return columns;
    }

    /** From the first byte of a row to just past its last. */
    public static int extent(int[] columns, FramebufferFormat format) {
        return columns[columns.length - 1] + format.bytesPerPixel();
    }

    public static void read(Window row, int[] columns, FramebufferFormat format, int[] rgba) {
        byte[] bytes = row.bytes();
        int start = row.offset();
        switch (format) {
            case RGBA8 -> {
                for (int x = 0; x < columns.length; x++) {
                    rgba[x] = LittleEndian.get32(bytes, start + columns[x]);
                }
            }
            case RGB8 -> {
                for (int x = 0; x < columns.length; x++) {
                    rgba[x] = LittleEndian.get(bytes, start + columns[x], 3) << 8 | 0xFF;
                }
            }
            default -> {
                for (int x = 0; x < columns.length; x++) {
                    rgba[x] = widen(LittleEndian.get16(bytes, start + columns[x]), format);
                }
            }
        }
    }

    public static void write(Window row, int[] columns, FramebufferFormat format, int[] rgba) {
        byte[] bytes = row.bytes();
        int start = row.offset();
        switch (format) {
            case RGBA8 -> {
                for (int x = 0; x < columns.length; x++) {
                    LittleEndian.put32(bytes, start + columns[x], rgba[x]);
                }
            }
            case RGB8 -> {
                int x = extent(columns, format) == 3 * columns.length
                        ? writeQuads(bytes, start, rgba, columns.length)
                        : 0;
                for (; x < columns.length; x++) {
                    LittleEndian.put(bytes, start + columns[x], 3, rgba[x] >>> 8);
                }
            }
            default -> {
                for (int x = 0; x < columns.length; x++) {
                    LittleEndian.put16(bytes, start + columns[x], narrow(rgba[x], format));
                }
            }
        }
    }

    /** Four packed RGB8 pixels are three words. Returns how many pixels were written. */
    private static int writeQuads(byte[] bytes, int start, int[] rgba, int count) {
        int whole = count & ~3;
        for (int x = 0, at = start; x < whole; x += 4, at += 12) {
            int second = rgba[x + 1] >>> 8;
            int third = rgba[x + 2] >>> 8;
            LittleEndian.put32(bytes, at, rgba[x] >>> 8 | second << 24);
            LittleEndian.put32(bytes, at + 4, second >>> 8 | third << 16);
            LittleEndian.put32(bytes, at + 8, third >>> 16 | (rgba[x + 3] & ~0xFF));
        }
        return whole;
    }

    private static int widen(int pixel, FramebufferFormat format) {
        if (format == FramebufferFormat.RGB565) {
            int redBlue = (pixel & 0xF800) << 16 | (pixel & 0x1F) << 11;
            int green = (pixel & 0x7E0) << 13;
            return redBlue | (redBlue >>> 5 & 0x07000700) | green | (green >>> 6 & 0x030000) | 0xFF;
        }
        if (format == FramebufferFormat.RGB5A1) {
            int top = (pixel & 0xF800) << 16 | (pixel & 0x7C0) << 13 | (pixel & 0x3E) << 10;
            return top | (top >>> 5 & 0x07070700) | (pixel & 1) * 0xFF;
        }
        return ((pixel & 0xF000) << 12 | (pixel & 0xF00) << 8 | (pixel & 0xF0) << 4 | (pixel & 0xF)) * 0x11;
    }

    private static int narrow(int rgba, FramebufferFormat format) {
        if (format == FramebufferFormat.RGB565) {
            return (rgba >>> 16 & 0xF800) | (rgba >>> 13 & 0x7E0) | (rgba >>> 11 & 0x1F);
        }
        if (format == FramebufferFormat.RGB5A1) {
            return (rgba >>> 16 & 0xF800) | (rgba >>> 13 & 0x7C0) | (rgba >>> 10 & 0x3E) | (rgba >>> 7 & 1);
        }
        return (rgba >>> 16 & 0xF000) | (rgba >>> 12 & 0xF00) | (rgba >>> 8 & 0xF0) | (rgba >>> 4 & 0xF);
    }
}
