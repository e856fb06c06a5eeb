package dev.scanout.internal.file;

import dev.scanout.bus.FormatException;
import dev.scanout.image.Color;
import dev.scanout.image.Palette;
import dev.scanout.image.PixelFormat;
import java.io.IOException;

/** Tells the kinds of palette file apart by their content, as three of them are named .pal. */
public final class PaletteReader {
    static final int MOST_COLORS = 65_536;

    private PaletteReader() {}

    public static Palette parse(byte[] bytes) throws IOException {
        ByteReader in = new ByteReader(bytes);
        if (in.accept("DPAL")) {
            int count = checkCount(in, in.u32("the header"));
            return Palette.fromBytes(PixelFormat.ARGB8888, in.bytes(4L * count, "the colours"));
        }
        if (in.accept("RIFF")) {
            return riff(in);
        }
        if (Picture.isPicture(bytes)) {
            return Picture.parse(bytes)
                    .indexed()
                    .orElseThrow(() -> new IOException("the picture has no palette"))
                    .palette();
        }
        return new TextPaletteReader(bytes).read();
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
