package dev.scanout.n3ds.pica;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.bus.Encoded;
import dev.scanout.image.Image;
import dev.scanout.image.Resampling;
import dev.scanout.internal.texture.Levels;
import dev.scanout.n3ds.internal.PicaTexels;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;
import lombok.EqualsAndHashCode;
import org.jspecify.annotations.Nullable;

/** A texture as the PICA200 reads it. A picture's top row comes first in memory, and is at t = 1. */
@EqualsAndHashCode
public final class PicaTexture implements Encoded {
    private final TextureLayout layout;
    private final byte[] data;

    private PicaTexture(TextureLayout layout, byte[] data) {
        this.layout = layout;
        this.data = data;
    }

    /** Starts to encode a picture. */
    public static Builder encode(Image image) {
        return new Builder(List.of(image));
    }

    /**
     * Starts to encode a cube map from six upright squares of one size, in the order +X, -X, +Y, -Y, +Z, -Z. Each is
     * stored upside down, as the chip reads a face's top row at t = 0.
     */
    public static Builder encodeCube(List<Image> faces) {
        checkArgument(faces.size() == 6, "a cube has 6 faces, not %s", faces.size());
        Image first = faces.get(0);
        for (Image face : faces) {
            checkArgument(
                    face.width() == first.width() && face.height() == first.height(),
                    "a cube's faces must be of one size, not %sx%s and %sx%s",
                    first.width(),
                    first.height(),
                    face.width(),
                    face.height());
        }
        return new Builder(faces.stream().map(Image::flipVertically).toList());
    }

    /**
     * Starts to encode a cube map from a cross of four squares by three, seen from outside: -X, +Z, +X and -Z in the
     * middle row, with +Y above the second and -Y below it.
     */
    public static Builder encodeCubeCross(Image cross) {
        return encodeCube(cut(cross, 1, 3));
    }

    /** As {@link #encodeCubeCross}, from a cross seen from inside, whose middle row is -X, -Z, +X and +Z. */
    public static Builder encodeSkybox(Image cross) {
        List<Image> faces = cut(cross, 3, 1);
        return encodeCube(IntStream.range(0, 6)
                .mapToObj(face -> face / 2 == 1
                        ? faces.get(face).flipVertically()
                        : faces.get(face).flipHorizontally())
                .toList());
    }

    private static List<Image> cut(Image cross, int columnOfPlusZ, int columnOfMinusZ) {
        int side = cross.width() / 4;
        checkArgument(
                cross.width() == 4 * side && cross.height() == 3 * side,
                "a cross must be four squares by three, not %sx%s",
                cross.width(),
                cross.height());
        int[] columns = {2, 0, 1, 1, columnOfPlusZ, columnOfMinusZ};
        int[] rows = {1, 1, 0, 2, 1, 1};
        return IntStream.range(0, 6)
                .mapToObj(face -> cross.crop(columns[face] * side, rows[face] * side, side, side))
                .toList();
    }

    /** L8, L4 or ETC1 as given if the pictures are opaque, and otherwise LA8, LA4 or ETC1A4. */
    public static TextureFormat formatFor(TextureFormat opaque, List<Image> pictures) {
        TextureFormat withAlpha =
                switch (opaque) {
                    case L8 -> TextureFormat.LA8;
                    case L4 -> TextureFormat.LA4;
                    case ETC1 -> TextureFormat.ETC1A4;
                    default ->
                        throw new IllegalArgumentException("the format is " + opaque + ", but must be L8, L4 or ETC1");
                };
        return pictures.stream().allMatch(Image::isOpaque) ? opaque : withAlpha;
    }

    /**
     * Puts ready texels in tiles. ETC1 has no single texels; {@link #fromBytes} takes its blocks.
     *
     * @param levels for each face, each level's texels row by row; at 4 bits the left texel is the low nibble
     */
    public static PicaTexture pack(TextureLayout layout, byte[]... levels) {
        TextureFormat format = layout.format();
        checkArgument(LevelEncoder.blockSide(format) == 1, "%s has blocks, not single texels", format);
        int count = layout.faces() * layout.levels();
        checkArgument(levels.length == count, "the layout has %s levels in all, not %s", count, levels.length);
        ByteBuffer data = ByteBuffer.allocate(layout.byteSize());
        for (int i = 0; i < count; i++) {
            int width = layout.width() >> i % layout.levels();
            int height = layout.height() >> i % layout.levels();
            data.put(LevelEncoder.tile(
                    format, Levels.unpack(i, levels[i], width * height, format.bitsPerTexel()), width));
        }
        return new PicaTexture(layout, data.array());
    }

    /** The texture that {@link #toBytes()} gave. */
    public static PicaTexture fromBytes(TextureLayout layout, byte[] bytes) {
        checkArgument(
                bytes.length == layout.byteSize(), "the texture is %s bytes, not %s", layout.byteSize(), bytes.length);
        return new PicaTexture(layout, bytes.clone());
    }

    /** How the bytes are arranged, and where each face and level starts. */
    public TextureLayout layout() {
        return layout;
    }

    /** The width in texels. */
    public int width() {
        return layout.width();
    }

    /** The height in texels. */
    public int height() {
        return layout.height();
    }

    /** The format of a texel. */
    public TextureFormat format() {
        return layout.format();
    }

    /** The number of levels, counting the largest. */
    public int levels() {
        return layout.levels();
    }

    /** Whether it has six faces. */
    public boolean cubeMap() {
        return layout.cubeMap();
    }

    /** The largest level as a picture; of a cube map, the +X face. */
    public Image toImage() {
        return toImage(0, 0);
    }

    /** A level of a face as it is stored. Level 0 is the largest, and a flat texture has face 0 alone. */
    public Image toImage(int face, int level) {
        int offset = layout.offset(face, level);
        int width = width() >> level;
        int height = height() >> level;
        return Image.ofArgb(width, height, PicaTexels.decode(format(), data, offset, width, height));
    }

    @Override
    public byte[] toBytes() {
        return data.clone();
    }

    /** 128, as libctru's allocators give and citro3d expects. */
    @Override
    public int alignment() {
        return 128;
    }

    @Override
    public String toString() {
        return width() + "x" + height() + " " + format() + (cubeMap() ? ", cube map" : "")
                + (levels() > 1 ? ", " + levels() + " levels" : "");
    }

    /** The choices in encoding a picture. The result depends on nothing else. */
    public static final class Builder {
        private final List<Image> faces;
        private TextureFormat format = TextureFormat.RGBA8;
        private @Nullable Integer levels = 1;
        private Levels smaller = Levels.PLAIN;
        private boolean dither;

        private Builder(List<Image> faces) {
            this.faces = faces;
        }

        /** The format; RGBA8 by default. */
        public Builder format(TextureFormat format) {
            this.format = format;
            return this;
        }

        /** Adds every level until the shorter side is 8. */
        public Builder mipmaps() {
            levels = null;
            return this;
        }

        /** As {@link #mipmaps()}, by another filter than the plain mean. */
        public Builder mipmaps(Resampling resampling) {
            smaller = smaller.filteredBy(resampling);
            return mipmaps();
        }

        /** As {@link #mipmaps()}, with some levels made by hand. Their sizes tell which; the rest come from above. */
        public Builder mipmaps(List<Image> handMade) {
            checkArgument(faces.size() == 1 || handMade.isEmpty(), "a cube map cannot have hand-made levels");
            smaller = smaller.including(handMade);
            return mipmaps();
        }

        /** Makes that many levels, counting the largest. */
        public Builder levels(int count) {
            levels = count;
            return this;
        }

        /** Spreads each texel's rounding error to its neighbours, which trades bands for noise. */
        public Builder dither() {
            dither = true;
            return this;
        }

        /** Encodes the picture. */
        public PicaTexture build() {
            TextureLayout flat =
                    TextureLayout.of(format, faces.get(0).width(), faces.get(0).height());
            TextureLayout layout = (levels == null ? flat.withMipmaps() : flat.withLevels(levels))
                    .toBuilder().cubeMap(faces.size() > 1).build();
            ByteBuffer data = ByteBuffer.allocate(layout.byteSize());
            for (Image face : faces) {
                for (Image level : smaller.of(face, layout.levels(), picture -> LevelEncoder.shown(format, picture))) {
                    data.put(LevelEncoder.encode(format, level, dither));
                }
            }
            return new PicaTexture(layout, data.array());
        }
    }
}
