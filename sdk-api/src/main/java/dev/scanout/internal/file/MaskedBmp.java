package dev.scanout.internal.file;

import com.google.common.collect.ImmutableSet;
import dev.scanout.bus.FormatException;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.image.Argb;
import java.io.IOException;
import java.util.Set;

/** A BMP of 16 or 32 bits whose header gives a mask for each channel. ImageIO drops the alpha of most. */
final class MaskedBmp {
    private static final int HEADER_SIZE = 14;
    private static final int DEPTH = 28;
    private static final int COMPRESSION = 30;
    private static final int MASKS = 54;
    private static final int THREE_MASKS = 3;
    private static final int FOUR_MASKS = 6;
    private static final int HEADER_WITH_ALPHA = 56;
    private static final ImmutableSet<Integer> WINDOWS_HEADERS = ImmutableSet.of(40, 52, 56, 108, 124);

    private MaskedBmp() {}

    static boolean isMasked(byte[] bytes) {
        return bytes.length >= MASKS
                && WINDOWS_HEADERS.contains(LittleEndian.get32(bytes, HEADER_SIZE))
                && Set.of(THREE_MASKS, FOUR_MASKS).contains(LittleEndian.get32(bytes, COMPRESSION));
    }

    static Picture read(byte[] bytes) throws IOException {
        ByteReader in = new ByteReader(bytes);
        in.skip(10, "the header");
        long start = in.u32("the header");
        long headerSize = in.u32("the header");
        int width = (int) in.u32("the header");
        int upward = (int) in.u32("the header");
        Picture.checkSize(width, Math.abs((long) upward));
        int depth = LittleEndian.get16(bytes, DEPTH);
        if (depth != 16 && depth != 32) {
            throw new FormatException(DEPTH, "a BMP with masks has 16 or 32 bits a pixel, not " + depth);
        }
        in.skip(MASKS - in.position(), "the header");
        int red = (int) in.u32("the masks");
        int green = (int) in.u32("the masks");
        int blue = (int) in.u32("the masks");
        boolean fourth = headerSize >= HEADER_WITH_ALPHA || LittleEndian.get32(bytes, COMPRESSION) == FOUR_MASKS;
        int alpha = fourth ? (int) in.u32("the masks") & (-1 >>> (32 - depth)) : 0;
        if (start < in.position()) {
            throw new FormatException(10, "the BMP's pixels start inside its header");
        }
        int height = Math.abs(upward);
        int size = depth / 8;
        int stride = (width * size + 3) & ~3;
        in.skip(start - in.position() + (height - 1L) * stride + (long) width * size, "the pixels");
        int[] argb = new int[width * height];
        for (int i = 0; i < argb.length; i++) {
            int row = upward > 0 ? height - 1 - i / width : i / width;
            int pixel = LittleEndian.get(bytes, (int) start + row * stride + i % width * size, size);
            argb[i] = Argb.of(
                    alpha == 0 ? 255 : channel(pixel, alpha),
                    channel(pixel, red),
                    channel(pixel, green),
                    channel(pixel, blue));
        }
        return new Picture(width, argb);
    }

    private static int channel(int pixel, int mask) {
        int shift = Integer.numberOfTrailingZeros(mask);
        long most = Integer.toUnsignedLong(mask >>> shift);
        return mask == 0 ? 0 : (int) ((Integer.toUnsignedLong((pixel & mask) >>> shift) * 255 + most / 2) / most);
    }
}
