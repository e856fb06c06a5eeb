package dev.scanout.device.n3ds.pica.merger;

import static dev.scanout.n3ds.pica.FramebufferRegisters.COLORBUFFER_FORMAT;
import static dev.scanout.n3ds.pica.FramebufferRegisters.COLORBUFFER_WRITE;
import static dev.scanout.n3ds.pica.FramebufferRegisters.COLOR_ACCESS;
import static dev.scanout.n3ds.pica.FramebufferRegisters.COLOR_FORMAT;
import static dev.scanout.n3ds.pica.FramebufferRegisters.DEPTH_COLOR_MASK;
import static dev.scanout.n3ds.pica.FramebufferRegisters.WRITE_ALPHA;
import static dev.scanout.n3ds.pica.FramebufferRegisters.WRITE_BLUE;
import static dev.scanout.n3ds.pica.FramebufferRegisters.WRITE_GREEN;
import static dev.scanout.n3ds.pica.FramebufferRegisters.WRITE_RED;

import dev.scanout.device.n3ds.memory.Window;
import dev.scanout.device.n3ds.pica.raster.Fragments;
import dev.scanout.device.n3ds.pica.state.Registers;
import dev.scanout.image.PixelFormat;
import dev.scanout.internal.LittleEndian;
import dev.scanout.n3ds.pica.ColorFormat;
import java.util.Arrays;

/** Blends fragments into the colour buffer, as decoded for a draw. */
public final class ColorWriter {
    /** A thread's arrays to work in. */
    public static final class Room {
        /** Pixels that are this far apart may be taken for one, which only ends a run early. */
        private static final int MARKS = 1 << 17;

        private final Blender.Room blending = new Blender.Room();
        private final int[] destinations = new int[Fragments.CAPACITY];
        private byte[] marks = {};
        private byte mark;

        /** Where the fragments from one on first come back to a pixel, or seem to. */
        private int endOfDistinct(int[] pixels, int from, int n) {
            if (marks.length == 0) {
                marks = new byte[MARKS];
            }
            if (++mark == 0) {
                Arrays.fill(marks, mark++);
            }
            byte[] seen = marks;
            byte now = mark;
            for (int i = from; i < n; i++) {
                int at = pixels[i] & seen.length - 1;
                if (seen[at] == now) {
                    return i;
                }
                seen[at] = now;
            }
            return n;
        }
    }

    private final PixelFormat format;
    private final Blender blender;

    /** The channels that may change, as bits of 0xAARRGGBB. */
    private final int writeMask;

    private final boolean readsBuffer;

    public ColorWriter(Registers registers) {
        format = switch (registers.choice(COLORBUFFER_FORMAT, COLOR_FORMAT, ColorFormat.RGBA8)) {
            case RGBA8 -> PixelFormat.RGBA8888;
            case RGB8 -> PixelFormat.RGB888;
            case RGBA5551 -> PixelFormat.RGBA5551;
            case RGB565 -> PixelFormat.RGB565;
            case RGBA4 -> PixelFormat.RGBA4444;
        };
        blender = new Blender(registers);
        int masks = registers.isSet(COLORBUFFER_WRITE, COLOR_ACCESS) ? registers.get(DEPTH_COLOR_MASK) : 0;
        writeMask = WRITE_ALPHA.get(masks) * 0xFF000000
                | WRITE_RED.get(masks) * 0xFF0000
                | WRITE_GREEN.get(masks) * 0xFF00
                | WRITE_BLUE.get(masks) * 0xFF;
        readsBuffer = writeMask != -1 || !blender.replaces();
    }

    /** Whether the draw can change the colour buffer. */
    public boolean isActive() {
        return writeMask != 0;
    }

    /** Whether a pixel's new colour depends on its old one. */
    public boolean readsBuffer() {
        return isActive() && readsBuffer;
    }

    public PixelFormat format() {
        return format;
    }

    public int bytesPerPixel() {
        return format.bytesPerPixel();
    }

    /** Writes fragments as if one after another. Blending takes them in runs within which no pixel comes twice. */
    public void write(Window buffer, int[] pixels, int[] argb, Room room, int n) {
        if (!readsBuffer) {
            store(buffer, pixels, argb, 0, n);
            return;
        }
        for (int from = 0, to; from < n; from = to) {
            to = room.endOfDistinct(pixels, from, n);
            load(buffer, pixels, room.destinations, from, to);
            int[] results = blender.apply(argb, room.destinations, room.blending, from, to);
            if (writeMask != -1) {
                restoreMasked(room.destinations, results, from, to);
            }
            store(buffer, pixels, results, from, to);
        }
    }

    private void restoreMasked(int[] old, int[] results, int from, int to) {
        for (int i = from; i < to; i++) {
            results[i] = results[i] & writeMask | old[i] & ~writeMask;
        }
    }

    private void load(Window buffer, int[] pixels, int[] argb, int from, int to) {
        byte[] bytes = buffer.bytes();
        int offset = buffer.offset();
        if (format == PixelFormat.RGBA8888) {
            for (int i = from; i < to; i++) {
                argb[i] = Integer.rotateRight(LittleEndian.get32(bytes, offset + 4 * pixels[i]), 8);
            }
            return;
        }
        int size = format.bytesPerPixel();
        for (int i = from; i < to; i++) {
            argb[i] = format.unpack(LittleEndian.get(bytes, offset + size * pixels[i], size));
        }
    }

    private void store(Window buffer, int[] pixels, int[] argb, int from, int to) {
        byte[] bytes = buffer.bytes();
        int offset = buffer.offset();
        if (format == PixelFormat.RGBA8888) {
            for (int i = from; i < to; i++) {
                LittleEndian.put32(bytes, offset + 4 * pixels[i], Integer.rotateLeft(argb[i], 8));
            }
            return;
        }
        int size = format.bytesPerPixel();
        for (int i = from; i < to; i++) {
            LittleEndian.put(bytes, offset + size * pixels[i], size, format.pack(argb[i]));
        }
    }
}
