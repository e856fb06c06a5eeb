package dev.scanout.internal.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.scanout.bus.FormatException;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.image.Argb;
import dev.scanout.internal.image.Precision;
import dev.scanout.internal.image.Texels;
import java.io.IOException;
import java.util.Arrays;
import java.util.Set;

/** Truevision TGA: mapped, true colour or grey; plain or run-length coded; from any corner. */
final class TgaReader {
    private static final int MAPPED = 1;
    private static final int GRAY = 3;
    private static final int RUN_LENGTH = 8;
    private static final int LONGEST_RUN = 128;
    private static final int RIGHT_TO_LEFT = 0x10;
    private static final int TOP_DOWN = 0x20;
    private static final Set<Integer> DEPTHS = Set.of(8, 15, 16, 24, 32);

    private static final String FOOTER_MARK = "TRUEVISION-XFILE.\0";
    private static final int FOOTER_SIZE = 26;
    private static final int EXTENSION_SIZE = 495;

    // What the extension area says of the attribute bits. The types below these hold no alpha.
    private static final int UNSAID = -1;
    private static final int ALPHA = 3;
    private static final int PREMULTIPLIED = 4;

    private final ByteReader in;
    private final int attributes;
    private int descriptor;

    TgaReader(byte[] bytes) {
        in = new ByteReader(bytes);
        attributes = attributesType(bytes);
    }

    /** The last byte of TGA 2.0's extension area, which a footer points to. */
    private static int attributesType(byte[] bytes) {
        int footer = bytes.length - FOOTER_SIZE;
        if (footer < 0 || !new String(bytes, footer + 8, FOOTER_MARK.length(), ISO_8859_1).equals(FOOTER_MARK)) {
            return UNSAID;
        }
        int area = LittleEndian.get32(bytes, footer);
        int type = area > 0 && area <= footer - EXTENSION_SIZE ? bytes[area + EXTENSION_SIZE - 1] & 0xFF : UNSAID;
        return type > PREMULTIPLIED ? UNSAID : type;
    }

    /** TGA has no mark, so this asks whether the header is plausible. */
    static boolean isTga(byte[] bytes) {
        return bytes.length >= 18
                && (bytes[1] & ~1) == 0
                && (bytes[2] & ~(RUN_LENGTH | 3)) == 0
                && (bytes[2] & 3) != 0
                && DEPTHS.contains((int) bytes[16]);
    }

    Picture read() throws IOException {
        int idLength = in.u8("the header");
        boolean hasMap = in.u8("the header") == 1;
        int type = in.u8("the header");
        int firstEntry = in.u16("the header");
        int entries = in.u16("the header");
        int entryDepth = in.u8("the header");
        if ((type & 3) == MAPPED && !(hasMap && entries > 0 && entryDepth > 8 && DEPTHS.contains(entryDepth))) {
            throw new FormatException(1, "a mapped TGA picture needs a map with entries of 15, 16, 24 or 32 bits");
        }
        in.skip(4, "the header");
        int width = in.u16("the header");
        int height = in.u16("the header");
        Picture.checkSize(width, height);
        int depth = in.u8("the header");
        if ((type & 3) == 2 ? depth == 8 : depth != 8 && depth != 16) {
            throw in.fault("a TGA picture of type " + type + " cannot have " + depth + " bits a pixel");
        }
        descriptor = in.u8("the header");
        in.skip(idLength, "the picture's name");
        byte[] map = in.bytes(hasMap ? entries * size(entryDepth) : 0, "the colour map");
        int start = in.position();
        int count = width * height;
        int[] pixels = pixels(count, size(depth), (type & RUN_LENGTH) != 0);
        orient(pixels, width, height);
        if ((type & 3) != MAPPED) {
            return new Picture(width, colors(pixels, depth, (type & 3) == GRAY));
        }
        int[] colors = colors(Texels.unpack(map, entries, 8 * size(entryDepth)), entryDepth, false);
        if (Arrays.stream(pixels).anyMatch(index -> index < firstEntry || index >= firstEntry + entries)) {
            throw new FormatException(start, "a pixel names a colour that the map lacks");
        }
        if (firstEntry + entries > 256) {
            Arrays.setAll(pixels, i -> colors[pixels[i] - firstEntry]);
            return new Picture(width, pixels);
        }
        int[] palette = new int[firstEntry + entries];
        Arrays.setAll(palette, i -> i < firstEntry ? Argb.OPAQUE : colors[i - firstEntry]);
        return new Picture(width, Texels.pack(pixels, 8), palette);
    }

    private int[] pixels(int count, int size, boolean runs) throws FormatException {
        long least = runs ? count / LONGEST_RUN * (1L + size) : (long) count * size;
        if (least > in.remaining()) {
            in.skip(least, "the pixels");
        }
        int[] pixels = new int[count];
        for (int at = 0; at < count; ) {
            int packet = runs ? in.u8("the pixels") : 0;
            int end = at + packet % LONGEST_RUN + 1;
            if (end > count) {
                throw in.fault("a run goes past the last pixel");
            }
            pixels[at++] = in.number(size, "the pixels");
            for (; at < end; at++) {
                pixels[at] = packet >= LONGEST_RUN ? pixels[at - 1] : in.number(size, "the pixels");
            }
        }
        return pixels;
    }

    private void orient(int[] pixels, int width, int height) {
        for (int i = 0; i < pixels.length; i++) {
            int x = (descriptor & RIGHT_TO_LEFT) != 0 ? width - 1 - i % width : i % width;
            int y = (descriptor & TOP_DOWN) != 0 ? i / width : height - 1 - i / width;
            int other = y * width + x;
            if (other > i) {
                int pixel = pixels[i];
                pixels[i] = pixels[other];
                pixels[other] = pixel;
            }
        }
    }

    private int[] colors(int[] pixels, int depth, boolean gray) {
        Arrays.setAll(pixels, i -> gray ? Argb.gray(pixels[i] >> 8, pixels[i] & 0xFF) : widen(pixels[i], depth));
        if (!(depth == 16 || depth == 32) || !hasAlpha(pixels, gray || depth == 32)) {
            Arrays.setAll(pixels, i -> pixels[i] | Argb.OPAQUE);
        } else if (attributes == PREMULTIPLIED) {
            Arrays.setAll(pixels, i -> divideByAlpha(pixels[i]));
        }
        return pixels;
    }

    /**
     * Without an extension area the header's count of attribute bits is all there is, and writers often get it wrong.
     * A whole byte is alpha if it is counted or used; the top bit of 16, only if it is both.
     */
    private boolean hasAlpha(int[] argb, boolean wholeByte) {
        if (attributes != UNSAID) {
            return attributes >= ALPHA;
        }
        boolean counted = (descriptor & 0xF) != 0;
        boolean used = Arrays.stream(argb).anyMatch(pixel -> Argb.alpha(pixel) != 0);
        return wholeByte ? counted || used : counted && used;
    }

    private static int widen(int pixel, int depth) {
        return depth > 16
                ? pixel
                : Argb.of(
                        255 * (pixel >> 15),
                        Precision.widen(pixel >> 10 & 31, 5),
                        Precision.widen(pixel >> 5 & 31, 5),
                        Precision.widen(pixel & 31, 5));
    }

    private static int divideByAlpha(int argb) {
        float gain = 255f / Math.max(1, Argb.alpha(argb));
        return Argb.round(Argb.alpha(argb), gain * Argb.red(argb), gain * Argb.green(argb), gain * Argb.blue(argb));
    }

    private static int size(int depth) {
        return (depth + 7) / 8;
    }
}
