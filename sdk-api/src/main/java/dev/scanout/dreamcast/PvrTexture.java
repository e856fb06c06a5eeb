package dev.scanout.dreamcast;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.bus.Encoded;
import dev.scanout.dreamcast.internal.texture.Codebook;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.IndexedImage;
import dev.scanout.image.Palette;
import dev.scanout.image.Resampling;
import dev.scanout.internal.Checks;
import dev.scanout.internal.image.Texels;
import dev.scanout.internal.texture.Levels;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lombok.EqualsAndHashCode;
import org.jspecify.annotations.Nullable;

/** A texture as the PowerVR2 reads it through the 64-bit path, with its palette if it has one. */
@EqualsAndHashCode
public final class PvrTexture implements Encoded {
    private static final int BLOCK = 32;

    private final TextureLayout layout;
    private final byte[] data;
    private final @Nullable Palette palette;

    private PvrTexture(TextureLayout layout, byte[] data, @Nullable Palette palette) {
        this.layout = layout;
        this.data = data;
        this.palette = palette;
    }

    /** Starts to encode a picture. */
    public static Builder encode(Image image) {
        return new Builder(image, null, null);
    }

    /** Starts to encode a picture whose indices and palette are to be kept as they are. */
    public static Builder encode(IndexedImage image, Palette palette) {
        return new Builder(image.toImage(palette), image, palette);
    }

    /**
     * Puts ready texels in a layout, without loss. VQ is refused if they have more distinct codes than the book holds.
     *
     * @param levels each level's texels row by row, largest level first; at 4 bits the left texel is the low nibble
     */
    public static PvrTexture pack(TextureLayout layout, byte[]... levels) {
        checkArgument(
                levels.length == layout.levels(), "the layout has %s levels, not %s", layout.levels(), levels.length);
        int bits = layout.format().bitsPerTexel();
        int[][] texels = new int[levels.length][];
        for (int level = 0; level < levels.length; level++) {
            int count = (layout.width() >> level) * (layout.height() >> level);
            texels[level] = Levels.unpack(level, levels[level], count, bits);
        }
        return ofTexels(layout, layout.arrange(texels));
    }

    /** The texture that {@link #toBytes()} gave, with or without the padding at its end. */
    public static PvrTexture fromBytes(TextureLayout layout, byte[] bytes) {
        int size = layout.byteSize();
        Checks.range("length of the texture's data", bytes.length, size, padded(size));
        PvrTexture texture = new PvrTexture(layout, Arrays.copyOf(bytes, size), null);
        int stray = Codebook.strayIndex(texture.data, layout.codebookSize());
        checkArgument(
                stray < 0,
                "the index at byte %s names an entry that the codebook of %s lacks",
                stray,
                layout.codebookSize());
        return texture;
    }

    /** The 16-bit format that spends no more bits on alpha than a picture needs. */
    public static TextureFormat formatFor(Image image) {
        if (image.isOpaque()) {
            return TextureFormat.RGB565;
        }
        boolean cutOut = Arrays.stream(image.toArgb()).allMatch(pixel -> (pixel >>> 24) % 255 == 0);
        return cutOut ? TextureFormat.ARGB1555 : TextureFormat.ARGB4444;
    }

    /** From texels in the order of memory. */
    static PvrTexture ofTexels(TextureLayout layout, int[] texels) {
        byte[] plain = Texels.pack(texels, layout.format().bitsPerTexel());
        return new PvrTexture(layout, layout.vq() ? Codebook.compress(plain, layout.codebookSize()) : plain, null);
    }

    /** This paletted texture with the colours that its indices stand for. */
    public PvrTexture withPalette(Palette colors) {
        checkArgument(format().isPaletted(), "a %s texture has no palette", format());
        Checks.range("palette size for " + format(), colors.size(), 1, 1 << format().bitsPerTexel());
        return new PvrTexture(layout, data, colors);
    }

    /** The same texels with a codebook of all 256 entries, which any loader takes. Without VQ, this texture. */
    public PvrTexture withFullCodebook() {
        return vq()
                ? new PvrTexture(
                        layout.withCodebookSize(Codebook.FULL),
                        Codebook.withFirstEntries(data, layout.codebookSize(), Codebook.FULL),
                        palette)
                : this;
    }

    /** How the bytes are arranged. */
    public TextureLayout layout() {
        return layout;
    }

    /** The width in texels. A polygon's header holds it rounded up to a power of two. */
    public int width() {
        return layout.width();
    }

    /** The height in texels. A polygon's header holds it rounded up to a power of two, 8 at least. */
    public int height() {
        return layout.height();
    }

    /** The format of a texel. */
    public TextureFormat format() {
        return layout.format();
    }

    /** Whether texels lie in rows, rather than in the interleaved order. */
    public boolean untwiddled() {
        return layout.untwiddled();
    }

    /** Whether the row length must come from TEXT_CONTROL, as the width is not a power of two. */
    public boolean strided() {
        return layout.strided();
    }

    /** Whether every level down to 1x1 is there. */
    public boolean mipmaps() {
        return layout.mipmaps();
    }

    /** Whether it is a codebook followed by index bytes. */
    public boolean vq() {
        return layout.vq();
    }

    /** The colours of a paletted texture, if they are known. They go in palette memory, not with the texels. */
    public Optional<Palette> palette() {
        return Optional.ofNullable(palette);
    }

    /** How many bytes before the data the texture address points: 8 for each entry that a short codebook lacks. */
    public int addressBias() {
        return vq() ? (Codebook.FULL - layout.codebookSize()) * Codebook.CODE_BYTES : 0;
    }

    /** The largest level as a picture. */
    public Image toImage() {
        return toImage(0);
    }

    /**
     * A level as a picture; 0 is the largest. A bump map gives a normal map. Indices show as greys if there is no
     * palette, and as clear where they are past its end.
     */
    public Image toImage(int level) {
        Checks.range("level", level, 0, layout.levels() - 1);
        byte[] plain = vq() ? Codebook.expand(data, layout.codebookSize()) : data;
        int[] stored = Texels.unpack(plain, layout.texelCount(), format().bitsPerTexel());
        int[] texels = Arrays.stream(layout.places(level)).map(i -> stored[i]).toArray();
        return Image.ofArgb(
                width() >> level,
                height() >> level,
                format().isPaletted() ? lookUp(texels) : TexelColors.decode(format(), texels));
    }

    private int[] lookUp(int[] indices) {
        Palette colors =
                palette != null ? palette : Palette.gradient(1 << format().bitsPerTexel(), Color.BLACK, Color.WHITE);
        return Arrays.stream(indices)
                .map(index -> index < colors.size() ? colors.get(index).argb() : 0)
                .toArray();
    }

    /** The data, padded with zeros to the 32-byte blocks that DMA and the store queues move. */
    @Override
    public byte[] toBytes() {
        return Arrays.copyOf(data, padded(data.length));
    }

    @Override
    public int alignment() {
        return BLOCK;
    }

    private static int padded(int size) {
        return (size + BLOCK - 1) & -BLOCK;
    }

    @Override
    public String toString() {
        return width() + "x" + height() + " " + format()
                + (!untwiddled() ? "" : strided() ? ", strided" : ", untwiddled")
                + (mipmaps() ? ", mipmaps" : "")
                + (vq() ? ", VQ with " + layout.codebookSize() + " codes" : "");
    }

    /** The choices in encoding a picture. The result depends on nothing else. */
    public static final class Builder {
        private final Image image;
        private @Nullable IndexedImage indices;
        private @Nullable Palette palette;
        private @Nullable TextureFormat format;
        private @Nullable Integer colors;
        private PaletteFormat paletteFormat = PaletteFormat.ARGB8888;
        private boolean twiddled = true;
        private boolean mipmaps;
        private Levels smaller = Levels.PLAIN;
        private float dither;
        private int codebookSize;

        private Builder(Image image, @Nullable IndexedImage indices, @Nullable Palette palette) {
            this.image = image;
            this.indices = indices;
            this.palette = palette;
        }

        /**
         * The format. By default it is the smaller paletted one that holds a given palette, or else RGB565, ARGB1555
         * or ARGB4444, as the picture's alpha needs. BUMP takes a normal map, or a grey picture of heights.
         */
        public Builder format(TextureFormat format) {
            this.format = format;
            return this;
        }

        /** Uses the nearest colours of a given palette, such as one that several textures share. */
        public Builder palette(Palette palette) {
            this.palette = palette;
            this.indices = null;
            return this;
        }

        /** Chooses a palette of at most that many colours, rather than all 16 or 256. */
        public Builder colors(int count) {
            colors = count;
            return this;
        }

        /** Chooses colours that palette memory holds exactly in that format; ARGB8888 by default. */
        public Builder paletteFormat(PaletteFormat format) {
            paletteFormat = format;
            return this;
        }

        /** Adds every level down to 1x1. The picture must be square. */
        public Builder mipmaps() {
            mipmaps = true;
            return this;
        }

        /** As {@link #mipmaps()}, by another filter than the plain mean. */
        public Builder mipmaps(Resampling resampling) {
            smaller = smaller.filteredBy(resampling);
            return mipmaps();
        }

        /** As {@link #mipmaps()}, with some levels made by hand. Their sizes tell which; the rest come from above. */
        public Builder mipmaps(List<Image> handMade) {
            smaller = smaller.including(handMade);
            return mipmaps();
        }

        /** Compresses to an eighth, plus a codebook of 2 KiB. */
        public Builder vq() {
            return vq(Codebook.FULL);
        }

        /** Compresses with a codebook of 1 to 256 entries, of 8 bytes each. A short one suits a small texture. */
        public Builder vq(int entries) {
            codebookSize = Checks.range("codebook size", entries, 1, Codebook.FULL);
            return this;
        }

        /** Spreads each texel's rounding error to its neighbours, which trades bands for noise. */
        public Builder dither() {
            return dither(1);
        }

        /** As {@link #dither()}, with only a share of the error: 0 to 1. */
        public Builder dither(float amount) {
            checkArgument(amount >= 0 && amount <= 1, "the amount of dither is %s, but must be 0 to 1", amount);
            dither = amount;
            return this;
        }

        /** Keeps texels in rows, which allows any height, and any width that is a multiple of 32. */
        public Builder untwiddled() {
            twiddled = false;
            return this;
        }

        /** Encodes the picture. */
        public PvrTexture build() {
            TextureLayout layout = TextureLayout.builder()
                    .format(format != null ? format : defaultFormat())
                    .width(image.width())
                    .height(image.height())
                    .untwiddled(!twiddled)
                    .mipmaps(mipmaps)
                    .codebookSize(codebookSize)
                    .build();
            TextureEncoder encoder = new TextureEncoder(layout, image, smaller, paletteFormat, dither);
            if (!layout.format().isPaletted()) {
                checkArgument(colors == null, "a %s texture has no palette, so no number of colors", layout.format());
                return encoder.direct();
            }
            int most = 1 << layout.format().bitsPerTexel();
            int size = colors == null ? most : Checks.range("number of colors in " + layout.format(), colors, 1, most);
            if (palette == null) {
                return encoder.paletted(size);
            }
            Checks.range("palette size for " + layout.format(), palette.size(), 1, size);
            return encoder.paletted(palette, indices);
        }

        private TextureFormat defaultFormat() {
            int entries = palette != null ? palette.size() : colors != null ? colors : 0;
            if (entries > 0) {
                return entries <= 16 ? TextureFormat.PAL4 : TextureFormat.PAL8;
            }
            return formatFor(image);
        }
    }
}
