package dev.scanout.image;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.internal.LittleEndian;

/**
 * A direct-colour pixel as a little-endian word, its channels named from the top bit down. Packing drops low bits;
 * unpacking repeats the top ones, so white stays white. Where a chip widens otherwise, its device says so.
 */
@SuppressWarnings("ImmutableEnumChecker") // Channel is a record of two ints.
public enum PixelFormat {
    /** 8 bits. */
    RGB332(1, 5, 3, 2, 3, 0, 2, 0, 0),
    /** 16 bits, the top one unused. */
    RGB555(2, 10, 5, 5, 5, 0, 5, 0, 0),
    /** 16 bits. */
    RGB565(2, 11, 5, 5, 6, 0, 5, 0, 0),
    /** 16 bits, alpha on top. */
    ARGB1555(2, 10, 5, 5, 5, 0, 5, 15, 1),
    /** 16 bits, alpha on top. */
    ARGB4444(2, 8, 4, 4, 4, 0, 4, 12, 4),
    /** 16 bits, alpha at the bottom. */
    RGBA5551(2, 11, 5, 6, 5, 1, 5, 0, 1),
    /** 16 bits, alpha at the bottom. */
    RGBA4444(2, 12, 4, 8, 4, 4, 4, 0, 4),
    /** Three bytes, blue first in memory. */
    RGB888(3, 16, 8, 8, 8, 0, 8, 0, 0),
    /** Four bytes, the top one unused. */
    XRGB8888(4, 16, 8, 8, 8, 0, 8, 0, 0),
    /** Four bytes, blue first in memory. */
    ARGB8888(4, 16, 8, 8, 8, 0, 8, 24, 8),
    /** Four bytes, alpha first in memory. */
    RGBA8888(4, 24, 8, 16, 8, 8, 8, 0, 8);

    private final int bytesPerPixel;
    private final Channel red;
    private final Channel green;
    private final Channel blue;
    private final Channel alpha;

    PixelFormat(
            int bytesPerPixel,
            int redShift,
            int redBits,
            int greenShift,
            int greenBits,
            int blueShift,
            int blueBits,
            int alphaShift,
            int alphaBits) {
        this.bytesPerPixel = bytesPerPixel;
        this.red = new Channel(redShift, redBits);
        this.green = new Channel(greenShift, greenBits);
        this.blue = new Channel(blueShift, blueBits);
        this.alpha = new Channel(alphaShift, alphaBits);
    }

    /** The size of a pixel. */
    public int bytesPerPixel() {
        return bytesPerPixel;
    }

    /** Whether it stores alpha. If not, every pixel unpacks as opaque. */
    public boolean hasAlpha() {
        return alpha.bits != 0;
    }

    /** The pixel for a colour given as {@code 0xAARRGGBB}. */
    public int pack(int argb) {
        return alpha.pack(argb >>> 24) | red.pack(argb >> 16) | green.pack(argb >> 8) | blue.pack(argb);
    }

    /** A pixel's colour, as {@code 0xAARRGGBB}. */
    public int unpack(int pixel) {
        int opacity = hasAlpha() ? alpha.unpack(pixel) : 0xFF;
        return opacity << 24 | red.unpack(pixel) << 16 | green.unpack(pixel) << 8 | blue.unpack(pixel);
    }

    /** A picture's pixels, row by row without gaps. */
    public byte[] encode(Image image) {
        int[] colors = image.toArgb();
        byte[] bytes = new byte[colors.length * bytesPerPixel];
        for (int i = 0; i < colors.length; i++) {
            LittleEndian.put(bytes, i * bytesPerPixel, bytesPerPixel, pack(colors[i]));
        }
        return bytes;
    }

    /** The picture in pixels that lie row by row without gaps. */
    public Image decode(byte[] bytes, int width, int height) {
        long size = (long) width * height * bytesPerPixel;
        checkArgument(bytes.length == size, "%sx%s in %s is %s bytes, not %s", width, height, this, size, bytes.length);
        return Image.generateArgb(
                width,
                height,
                (x, y) -> unpack(LittleEndian.get(bytes, (y * width + x) * bytesPerPixel, bytesPerPixel)));
    }

    private record Channel(int shift, int bits) {
        int pack(int value) {
            return (value & 0xFF) >> (8 - bits) << shift;
        }

        int unpack(int pixel) {
            int value = (pixel >>> shift << (8 - bits)) & 0xFF;
            for (int filled = bits; filled < 8; filled *= 2) {
                value |= value >> filled;
            }
            return value;
        }
    }
}
