package dev.scanout.internal.file;

import java.util.zip.Adler32;

/**
 * The zlib stream of a PNG, each pixel as its difference from the one to its left. It looks for copies once a pixel,
 * with one try, and so takes a fraction of the time of zlib's fastest level, which looks at every byte.
 */
public final class PixelDeflater {
    private static final int BLOCK_PIXELS = 1 << 16;
    private static final int HASH_BITS = 13;
    private static final int FILTER_SUB = 1;
    private static final int TOP_BITS = 0x80808080;

    private final int width;
    private final int channels;
    private final DeflateBlocks out = new DeflateBlocks();
    private final Adler32 checksum = new Adler32();
    private final byte[] rowBytes;

    /** The differences of the block's rows, as ARGB. */
    private final int[] pixels;

    /** Where a copy starts, its pixels times 65536 plus its distance in bytes; 0 at a plain pixel. */
    private final int[] copies;

    /** For each hash of two pixels, the last place that had it. */
    private final int[] latest = new int[1 << HASH_BITS];

    private PixelDeflater(int width, int channels, int blockPixels) {
        this.width = width;
        this.channels = channels;
        this.rowBytes = new byte[2 + width * channels];
        this.pixels = new int[blockPixels];
        this.copies = new int[blockPixels];
        rowBytes[0] = FILTER_SUB;
    }

    /** Of four channels, or of three, when every alpha must be 255. */
    public static byte[] deflate(int[] argb, int width, int channels) {
        int blockPixels = Math.min(argb.length, BLOCK_PIXELS / width * width);
        PixelDeflater deflater = new PixelDeflater(width, channels, blockPixels);
        for (int start = 0; start < argb.length; start += blockPixels) {
            deflater.block(argb, start, Math.min(blockPixels, argb.length - start));
        }
        return deflater.out.finish((int) deflater.checksum.getValue());
    }

    private void block(int[] argb, int start, int count) {
        for (int row = 0; row < count; row += width) {
            subtract(argb, start + row, row);
            survey(row);
        }
        out.open(start + count == argb.length, count * channels + count / width);
        for (int row = 0; row < count; row += width) {
            write(row);
        }
        out.close();
    }

    /** Of three channels, the next pixel's bytes overwrite the alpha; the last one's falls in a spare byte. */
    private void subtract(int[] argb, int from, int row) {
        int left = 0;
        for (int x = 0, at = 1; x < width; x++, at += channels) {
            int pixel = argb[from + x];
            int difference = ((pixel | TOP_BITS) - (left & ~TOP_BITS)) ^ ((pixel ^ ~left) & TOP_BITS);
            pixels[row + x] = difference;
            rowBytes[at] = (byte) (difference >> 16);
            rowBytes[at + 1] = (byte) (difference >> 8);
            rowBytes[at + 2] = (byte) difference;
            rowBytes[at + 3] = (byte) (difference >> 24);
            left = pixel;
        }
        checksum.update(rowBytes, 0, rowBytes.length - 1);
    }

    private void survey(int row) {
        out.countByte(FILTER_SUB);
        int end = row + width;
        for (int at = row; at < end; ) {
            int copy = at + 1 < end ? findCopy(at, row) : 0;
            copies[at] = copy;
            if (copy == 0) {
                out.countPixel(pixels[at++], channels);
            } else {
                out.countCopy((copy >> 16) * channels, copy & 0xFFFF);
                at += copy >> 16;
            }
        }
    }

    /** A copy stays within one row at both ends, as a filter byte lies between rows. */
    private int findCopy(int at, int row) {
        int hash = (pixels[at] * 0x2F0B4C47 + pixels[at + 1]) * 0x9E3779B1 >>> (32 - HASH_BITS);
        int from = latest[hash];
        latest[hash] = at;
        if (from >= at || ((pixels[from] ^ pixels[at]) | (pixels[from + 1] ^ pixels[at + 1])) != 0) {
            return 0;
        }
        int rowsBack = (row + width - 1 - from) / width;
        int distance = (at - from) * channels + rowsBack;
        int most = Math.min(DeflateBlocks.LONGEST_COPY / 4, row + width - Math.max(at, from + rowsBack * width));
        int length = 0;
        while (length < most && pixels[from + length] == pixels[at + length]) {
            length++;
        }
        return length < 2 || distance > DeflateBlocks.WINDOW ? 0 : length << 16 | distance;
    }

    private void write(int row) {
        out.putByte(FILTER_SUB);
        for (int at = row; at < row + width; ) {
            int copy = copies[at];
            if (copy == 0) {
                out.putPixel(pixels[at++], channels);
            } else {
                out.putCopy((copy >> 16) * channels, copy & 0xFFFF);
                at += copy >> 16;
            }
        }
    }
}
