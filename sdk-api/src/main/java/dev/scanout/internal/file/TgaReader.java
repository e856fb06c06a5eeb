package dev.scanout.internal.file;

import dev.scanout.bus.FormatException;
import dev.scanout.image.Color;
import dev.scanout.image.IndexedImage;
import dev.scanout.image.Palette;
import dev.scanout.image.PixelFormat;
import dev.scanout.internal.image.Argb;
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

    private final ByteReader in;
    private int descriptor;

    TgaReader(byte[] bytes) {
        in = new ByteReader(bytes);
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
        byte[] data = (type & RUN_LENGTH) != 0
                ? runs(count, size(depth))
                : in.bytes((long) count * size(depth), "the pixels");
        int[] pixels = Texels.unpack(data, count, 8 * size(depth));
        orient(pixels, width, height);
        if ((type & 3) != MAPPED) {
            return Picture.of(width, height, colors(pixels, depth, (type & 3) == GRAY));
        }
        int[] colors = colors(Texels.unpack(map, entries, 8 * size(entryDepth)), entryDepth, false);
        if (Arrays.stream(pixels).anyMatch(index -> index < firstEntry || index >= firstEntry + entries)) {
            throw new FormatException(start, "a pixel names a colour that the map lacks");
        }
        if (firstEntry + entries > 256) {
            Arrays.setAll(pixels, i -> colors[pixels[i] - firstEntry]);
            return Picture.of(width, height, pixels);
        }
        return Picture.of(
                IndexedImage.of(width, height, Texels.pack(pixels, 8)),
                Palette.generate(
                        firstEntry + entries, i -> i < firstEntry ? Color.BLACK : new Color(colors[i - firstEntry])));
    }

    private byte[] runs(int count, int size) throws FormatException {
        if (count / LONGEST_RUN * (1L + size) > in.remaining()) {
            in.skip(count / LONGEST_RUN * (1L + size), "the pixels");
        }
        byte[] data = new byte[count * size];
        for (int at = 0; at < data.length; ) {
            int packet = in.u8("the pixels");
            int length = (packet % LONGEST_RUN + 1) * size;
            if (length > data.length - at) {
                throw in.fault("a run goes past the last pixel");
            }
            byte[] source = in.bytes(packet >= LONGEST_RUN ? size : length, "the pixels");
            for (int i = 0; i < length; i++) {
                data[at++] = source[i % source.length];
            }
        }
        return data;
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

    /** Writers often leave the count of alpha bits at 0, so 32 bits hold alpha anyway unless it is 0 throughout. */
    private int[] colors(int[] pixels, int depth, boolean gray) {
        boolean declared = (descriptor & 0xF) != 0;
        boolean alpha = depth == 32 && (declared || Arrays.stream(pixels).anyMatch(pixel -> Argb.alpha(pixel) != 0));
        PixelFormat format = depth > 16
                ? (alpha ? PixelFormat.ARGB8888 : PixelFormat.RGB888)
                : (depth == 16 && declared ? PixelFormat.ARGB1555 : PixelFormat.RGB555);
        Arrays.setAll(
                pixels,
                i -> gray ? Argb.gray(depth == 8 ? 255 : pixels[i] >> 8, pixels[i] & 0xFF) : format.unpack(pixels[i]));
        return pixels;
    }

    private static int size(int depth) {
        return (depth + 7) / 8;
    }
}
