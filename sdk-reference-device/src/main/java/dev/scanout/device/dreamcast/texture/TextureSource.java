package dev.scanout.device.dreamcast.texture;

import dev.scanout.device.dreamcast.memory.Extent;
import dev.scanout.device.dreamcast.memory.RegisterFile;
import dev.scanout.device.dreamcast.memory.Vram;
import dev.scanout.dreamcast.PvrRegisters;
import dev.scanout.dreamcast.RenderWords;
import dev.scanout.dreamcast.TextureFormat;
import dev.scanout.dreamcast.internal.Twiddle;
import dev.scanout.dreamcast.internal.texture.Yuv;
import dev.scanout.image.PixelFormat;
import dev.scanout.internal.Names;
import java.util.Arrays;
import java.util.List;

/** A texture as it lies in the 64-bit path. Levels are counted from the largest. */
public final class TextureSource {
    private static final int CODEBOOK_BYTES = 2048;

    final int address;
    final int widthShift;
    final int heightShift;
    final int levels;
    private final Vram vram;
    private final TextureFormat format;
    private final boolean compressed;
    private final boolean twiddled;
    private final boolean strided;
    private final boolean widePalette;
    private final int rowLength;
    private final int[] palette;
    private final ByteColors colors;
    private final int bitsPerTexel;

    TextureSource(Vram vram, RegisterFile registers, int tsp, int tcw) {
        this.vram = vram;
        format = RenderWords.FORMAT.find(tcw).orElse(TextureFormat.ARGB1555);
        bitsPerTexel = format.bitsPerTexel();
        address = 8 * RenderWords.TEXTURE_ADDRESS.get(tcw) & Vram.BYTES - 1;
        compressed = RenderWords.VQ.isSet(tcw);
        twiddled = format.isPaletted() || !RenderWords.UNTWIDDLED.isSet(tcw);
        boolean mipmaps = twiddled && RenderWords.MIPMAPS.isSet(tcw);
        widthShift = 3 + RenderWords.WIDTH_SHIFT.get(tsp);
        heightShift = mipmaps ? widthShift : 3 + RenderWords.HEIGHT_SHIFT.get(tsp);
        levels = mipmaps ? widthShift + 1 : 1;
        strided = !twiddled && RenderWords.STRIDED.isSet(tcw);
        widePalette = format.isPaletted() && paletteFormat(registers).bytesPerPixel() == 4;
        rowLength = strided
                ? 32 * PvrRegisters.TEXTURE_STRIDE.get(registers.get(PvrRegisters.TEXT_CONTROL))
                : 1 << widthShift;
        palette = format.isPaletted() ? readPalette(registers, tcw) : new int[0];
        colors = ByteColors.of(format, palette);
    }

    public TextureFormat format() {
        return format;
    }

    public int address() {
        return address;
    }

    public boolean isTwiddled() {
        return twiddled;
    }

    public boolean isStrided() {
        return strided;
    }

    /** Whether its colours come from a palette of 32 bits. */
    public boolean hasWidePalette() {
        return widePalette;
    }

    public int rowLength() {
        return rowLength;
    }

    /** The colours of its palette bank; none without a palette. */
    public int[] palette() {
        return palette.clone();
    }

    /** The memory that is surely its own. A codebook may be short, and rows may stop anywhere past half the height. */
    public List<Extent> certainMemory() {
        int first = levels > 1 ? Twiddle.levelStart(1) : 0;
        int end = twiddled ? texelsStored() : (rowLength << heightShift) / 2;
        int start = address + (compressed ? CODEBOOK_BYTES : 0) + bytesOf(first);
        return Extent.of(start, bytesOf(end) - bytesOf(first), true);
    }

    /** The bytes from {@link #address} that any texel can come from. */
    public int length() {
        int lastTexel = texelsStored() - rowLength + (1 << widthShift) - 1;
        return compressed ? CODEBOOK_BYTES + bytesOf(lastTexel) + 1 : bytesOf(lastTexel) + (bitsPerTexel + 7) / 8;
    }

    /** Its layout in words, such as {@code rgb565, vq, mipmaps}. */
    public String describe() {
        return Names.id(format)
                + (compressed ? ", vq" : "")
                + (twiddled ? "" : ", untwiddled")
                + (levels > 1 ? ", mipmaps" : "");
    }

    boolean givesSameTexelsAs(TextureSource other) {
        return rowLength == other.rowLength
                && widePalette == other.widePalette
                && Arrays.equals(palette, other.palette);
    }

    /** ARGB8888; for a bump texture, its two angles in the low bytes. */
    int texel(int level, int x, int y) {
        return color(level, rowStart(level, y) + columnStep(level, x), x);
    }

    /** Fills in a level's rows from an index on. A border of so many columns and rows starts again from the first. */
    void decode(int level, int[] texels, int first, int pitch, int border) {
        int width = 1 << widthShift - level;
        int height = 1 << heightShift - level;
        int[] steps = new int[width + border];
        for (int x = 0; x < steps.length; x++) {
            steps[x] = columnStep(level, x & width - 1);
        }
        for (int y = 0; y < height + border; y++) {
            decodeRow(level, rowStart(level, y & height - 1), steps, texels, first + y * pitch);
        }
    }

    private void decodeRow(int level, int rowStart, int[] steps, int[] texels, int first) {
        for (int x = 0; x < steps.length; x++) {
            texels[first + x] = color(level, rowStart + steps[x], x);
        }
    }

    private int rowStart(int level, int y) {
        int width = 1 << widthShift - level;
        int levelStart = levels > 1 ? Twiddle.levelStart(width) : 0;
        return twiddled ? levelStart + Twiddle.row(y, width, 1 << heightShift - level) : y * rowLength;
    }

    private int columnStep(int level, int x) {
        return twiddled ? Twiddle.column(x, 1 << widthShift - level, 1 << heightShift - level) : x;
    }

    /** The 1x1 level of a YUV texture has no pair to share chroma with, and is RGB565. */
    private int color(int level, int index, int x) {
        int bits = bits(index);
        return format == TextureFormat.YUV422 && level < widthShift ? yuv(bits, index, x) : colors.color(bits);
    }

    private int yuv(int bits, int index, int x) {
        int toNextColumn = twiddled ? 2 : 1;
        int even = index - (x & 1) * toNextColumn;
        return Yuv.color(bits >> 8, (bits(even) & 0xFF) - 128, (bits(even + toNextColumn) & 0xFF) - 128);
    }

    /** With VQ, each eight bytes of the plain texture are replaced by the number of a code that holds them. */
    private int bits(int index) {
        int bit = index * bitsPerTexel;
        int offset = bit >> 3;
        if (compressed) {
            offset = 8 * (vram.bitsAt(address + CODEBOOK_BYTES + (offset >> 3), true) & 0xFF) + (offset & 7);
        }
        return vram.bitsAt(address + offset, true) >>> (bit & 7) & (1 << bitsPerTexel) - 1;
    }

    private int texelsStored() {
        return (levels > 1 ? Twiddle.levelStart(rowLength) : 0) + (rowLength << heightShift);
    }

    private int bytesOf(int texels) {
        return texels * bitsPerTexel / (compressed ? 64 : 8);
    }

    private static PixelFormat paletteFormat(RegisterFile registers) {
        return PvrRegisters.PALETTE_FORMAT
                .decode(registers.get(PvrRegisters.PAL_RAM_CTRL))
                .pixelFormat();
    }

    private int[] readPalette(RegisterFile registers, int tcw) {
        PixelFormat entries = paletteFormat(registers);
        int[] colors = new int[1 << bitsPerTexel];
        int first = 16 * RenderWords.PALETTE_BANK.get(tcw) & -colors.length;
        for (int i = 0; i < colors.length; i++) {
            colors[i] = entries.unpack(registers.get(PvrRegisters.PALETTE_RAM, first + i));
        }
        return colors;
    }
}
