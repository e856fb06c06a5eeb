package dev.scanout.device.permedia2.memory;

import static dev.scanout.permedia2.ControlRegisters.VIDEO_MEMORY;
import static dev.scanout.permedia2.ControlRegisters.VIDEO_MEMORY_SIZE;

import dev.scanout.internal.LittleEndian;
import dev.scanout.permedia2.PixelSize;

/** The one memory that holds pixels, depths and textures. Addresses wrap round at its end. */
public final class VideoMemory {
    private static final int WRAP = VIDEO_MEMORY_SIZE - 1;
    private static final int ADDRESS_BITS = 0xFFFFFF;

    /** Two spare bytes let a 24-bit pixel straddle the end. */
    private final byte[] bytes = new byte[VIDEO_MEMORY_SIZE + 2];

    /** The bit at which a pixel starts, before wrapping. The core's addresses have 24 bits. */
    public static int bitOf(int pixel, PixelSize size) {
        return (pixel & ADDRESS_BITS) * size.bits();
    }

    /** The bus address of a pixel's first byte. */
    public static int busAddress(int pixel, PixelSize size) {
        return VIDEO_MEMORY + (bitOf(pixel, size) >> 3 & WRAP);
    }

    public int read(int pixel, PixelSize size) {
        int bit = bitOf(pixel, size);
        int at = bit >> 3 & WRAP;
        return size == PixelSize.BITS_4 ? bytes[at] >> (bit & 4) & 0xF : LittleEndian.get(bytes, at, size.bits() >> 3);
    }

    public void write(int pixel, PixelSize size, int value) {
        int bit = bitOf(pixel, size);
        int at = bit >> 3 & WRAP;
        if (size == PixelSize.BITS_4) {
            bytes[at] = (byte) ((bytes[at] & ~(0xF << (bit & 4))) | (value & 0xF) << (bit & 4));
        } else {
            LittleEndian.put(bytes, at, size.bits() >> 3, value);
        }
    }

    public int read16(int pixel) {
        return LittleEndian.get16(bytes, pixel << 1 & WRAP);
    }

    public void write16(int pixel, int value) {
        LittleEndian.put16(bytes, pixel << 1 & WRAP, value);
    }

    /** Replaces each address with its pixel. */
    public void gather(int[] addresses, int count, PixelSize size) {
        switch (size) {
            case BITS_8 -> {
                for (int i = 0; i < count; i++) {
                    addresses[i] = bytes[addresses[i] & WRAP] & 0xFF;
                }
            }
            case BITS_16 -> {
                for (int i = 0; i < count; i++) {
                    addresses[i] = read16(addresses[i]);
                }
            }
            case BITS_32 -> {
                for (int i = 0; i < count; i++) {
                    addresses[i] = LittleEndian.get32(bytes, addresses[i] << 2 & WRAP);
                }
            }
            default -> {
                for (int i = 0; i < count; i++) {
                    addresses[i] = read(addresses[i], size);
                }
            }
        }
    }

    public void scatter(int[] addresses, int[] pixels, int count, PixelSize size) {
        if (size == PixelSize.BITS_16) {
            for (int i = 0; i < count; i++) {
                write16(addresses[i], pixels[i]);
            }
        } else {
            for (int i = 0; i < count; i++) {
                write(addresses[i], size, pixels[i]);
            }
        }
    }

    /** Gives each pixel of a run the part of a 64-bit pattern that lies over it. */
    public void fill(int first, int count, PixelSize size, long pattern) {
        int start = bitOf(first, size) >> 3;
        int length = count * size.bits() >> 3;
        boolean repeats = size != PixelSize.BITS_4 && size != PixelSize.BITS_24 && start + length <= VIDEO_MEMORY_SIZE;
        for (int i = 0; i < (repeats ? Math.min(count, Long.SIZE / size.bits()) : count); i++) {
            write(first + i, size, (int) Long.rotateRight(pattern, bitOf(first + i, size)));
        }
        for (int done = Long.BYTES; repeats && done < length; done *= 2) {
            System.arraycopy(bytes, start, bytes, start + done, Math.min(done, length - done));
        }
    }

    /** Reads pixels of one to four bytes, side by side from a byte. */
    public void readRow(int offset, int pixelBytes, int[] into) {
        for (int i = 0; i < into.length; i++) {
            into[i] = LittleEndian.get(bytes, (offset + i * pixelBytes) & WRAP, pixelBytes);
        }
    }

    /** One to four bytes. */
    public int readBytes(int offset, int count) {
        int at = offset & WRAP;
        return LittleEndian.get(bytes, Math.min(at, bytes.length - count), count);
    }

    /** Reads through an aperture, which flips those low bits of each address. */
    public void copyOut(int offset, byte[] into, int count, int flip) {
        if (flip == 0) {
            System.arraycopy(bytes, offset, into, 0, count);
            return;
        }
        for (int i = 0; i < count; i++) {
            into[i] = bytes[(offset + i) ^ flip];
        }
    }

    /** Writes through an aperture, under a mask for each word. */
    public void copyIn(int offset, byte[] data, int count, int flip, int mask) {
        if (flip == 0 && mask == -1) {
            System.arraycopy(data, 0, bytes, offset, count);
            return;
        }
        for (int i = 0; i < count; i++) {
            int at = (offset + i) ^ flip;
            int changed = mask >> 8 * (at & 3);
            bytes[at] = (byte) ((bytes[at] & ~changed) | (data[i] & changed));
        }
    }
}
