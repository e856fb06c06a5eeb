package dev.scanout.image;

import dev.scanout.bus.FormatException;
import dev.scanout.internal.UserText;
import dev.scanout.internal.file.ByteReader;
import dev.scanout.internal.file.Picture;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Tells the kinds of palette file apart by their content, as three of them are named .pal. */
final class PaletteReader {
    static final int MOST_COLORS = 65_536;

    private static final int MOST_SWATCHES = 256;
    private static final int ACT_TABLE = 768;

    private PaletteReader() {}

    static Palette parse(byte[] bytes) throws IOException {
        ByteReader in = new ByteReader(bytes);
        if (in.accept("DPAL")) {
            int count = checkCount(in, in.u32("the header"));
            return Palette.fromBytes(PixelFormat.ARGB8888, in.bytes(4L * count, "the colours"));
        }
        if (in.accept("RIFF")) {
            return riff(in);
        }
        if (in.accept("PVPL")) {
            return sega(in);
        }
        // Photoshop's has no mark, and its first colours may spell another file's.
        boolean photoshopSize = bytes.length == ACT_TABLE || bytes.length == ACT_TABLE + 4;
        try {
            return Picture.isPicture(bytes) ? of(Picture.parse(bytes)) : new TextPaletteReader(bytes).read();
        } catch (IOException fault) {
            if (photoshopSize && !in.accept("\211PNG") && !in.accept("GIF8") && !isText(bytes)) {
                return photoshop(bytes);
            }
            throw fault;
        }
    }

    private static boolean isText(byte[] bytes) {
        return UserText.decode(bytes).stripLeading().matches("(?is)(gimp|jasc|#?\\p{XDigit}{6}\\s).*|[\\s!-~]*");
    }

    /** Of a picture without a palette: each swatch of a strip of equal squares, or else each colour once. */
    private static Palette of(Picture picture) throws IOException {
        if (picture.indices().isPresent()) {
            return Palette.ofArgb(picture.palette());
        }
        int[] argb = picture.argb();
        int width = picture.width();
        int side = Math.min(width, picture.height());
        int step = side == width ? side * width : side;
        int[] swatches = IntStream.range(0, argb.length / side / side)
                .map(swatch -> argb[swatch * step])
                .toArray();
        boolean strip = swatches.length * side * side == argb.length
                && swatches.length <= MOST_SWATCHES
                && IntStream.range(0, argb.length)
                        .allMatch(i -> argb[i] == swatches[Math.max(i % width, i / width) / side]);
        int[] colors = strip
                ? swatches
                : Arrays.stream(argb).distinct().limit(MOST_SWATCHES + 1).toArray();
        if (colors.length > MOST_SWATCHES) {
            throw new IOException("the picture has no palette, and more than " + MOST_SWATCHES + " colours");
        }
        return Palette.ofArgb(colors);
    }

    /** The companion of a paletted .pvr file: a length, a format, a bank and a first entry, a count, the entries. */
    private static Palette sega(ByteReader in) throws FormatException {
        in.skip(4, "the header");
        int code = in.u8("the header");
        PixelFormat format =
                switch (code) {
                    case 0 -> PixelFormat.ARGB1555;
                    case 1 -> PixelFormat.RGB565;
                    case 2 -> PixelFormat.ARGB4444;
                    case 6 -> PixelFormat.ARGB8888;
                    default -> throw in.fault("the format of the colours is " + code + ", but must be 0, 1, 2 or 6");
                };
        in.skip(5, "the header");
        int count = checkCount(in, in.u16("the header"));
        return Palette.fromBytes(format, in.bytes((long) count * format.bytesPerPixel(), "the colours"));
    }

    /** 256 triples, and perhaps a big-endian count and the index of a clear colour. */
    private static Palette photoshop(byte[] bytes) {
        ByteBuffer file = ByteBuffer.wrap(bytes);
        int count = bytes.length > ACT_TABLE ? file.getChar(ACT_TABLE) : 0;
        int clear = bytes.length > ACT_TABLE ? file.getChar(ACT_TABLE + 2) : -1;
        return Palette.generate(
                count >= 1 && count <= 256 ? count : 256,
                i -> Color.rgba(
                        bytes[3 * i] & 0xFF, bytes[3 * i + 1] & 0xFF, bytes[3 * i + 2] & 0xFF, i == clear ? 0 : 255));
    }

    /** Microsoft's: a Windows LOGPALETTE, whose fourth byte holds flags rather than alpha. */
    private static Palette riff(ByteReader in) throws FormatException {
        in.skip(4, "the header");
        if (!in.accept("PAL data")) {
            throw new FormatException(in.position(), "this RIFF file is not a palette");
        }
        in.skip(6, "the header");
        int count = checkCount(in, in.u16("the header"));
        byte[] entries = in.bytes(4L * count, "the colours");
        return Palette.generate(
                count, i -> Color.rgb(entries[4 * i] & 0xFF, entries[4 * i + 1] & 0xFF, entries[4 * i + 2] & 0xFF));
    }

    private static int checkCount(ByteReader in, long count) throws FormatException {
        if (count < 1 || count > MOST_COLORS) {
            throw in.fault("the number of colours is " + count + ", but must be 1 to " + MOST_COLORS);
        }
        return (int) count;
    }
}
