package dev.scanout.n3ds.pica;

import dev.scanout.image.Image;
import dev.scanout.image.Rect;
import dev.scanout.image.Resampling;
import dev.scanout.internal.Checks;
import dev.scanout.internal.texture.Canvas;
import dev.scanout.internal.texture.Levels;
import dev.scanout.internal.texture.SheetPacker;
import dev.scanout.internal.texture.SheetPacker.Sheet;
import dev.scanout.internal.texture.SheetPacker.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.Getter;
import lombok.Value;
import org.jspecify.annotations.Nullable;

/** Several pictures on one texture: the sprite sheet that citro2d loads from a {@link T3xFile}. */
@Value
@AllArgsConstructor(access = AccessLevel.PRIVATE)
public class Atlas {
    /** The sheet, of a size that the chip takes. */
    Image image;

    /** Where each picture lies, in the order given. */
    List<SubTexture> subTextures;

    @Getter(AccessLevel.NONE)
    List<Image> smallerLevels;

    @Getter(AccessLevel.NONE)
    TextureFormat format;

    /** What surrounds each picture, so that bilinear filtering at its edge finds no neighbour. */
    public enum Border {
        /** Nothing: pictures may touch. */
        NONE,
        /** One clear texel, which neighbours share. */
        TRANSPARENT,
        /** The picture's own outermost texels, once more. */
        EDGE
    }

    /** Sets pictures, upright and without gaps, on the smallest sheet that is found to hold them. */
    public static Atlas pack(List<Image> pictures) {
        return builder(pictures).build();
    }

    /** Starts a sheet with more choices than {@link #pack} has. */
    public static Builder builder(List<Image> pictures) {
        Checks.range("number of pictures", pictures.size(), 1, 0xFFFF);
        return new Builder(List.copyOf(pictures));
    }

    /** The number of levels, counting the largest. */
    public int levels() {
        return 1 + smallerLevels.size();
    }

    /** Starts to encode the sheet, in the format and with the levels that it was packed for. */
    public PicaTexture.Builder encode() {
        return PicaTexture.encode(image).format(format).mipmaps(smallerLevels).levels(levels());
    }

    /** The choices in packing. No picture shares a block of ETC1, or a texel of any level, with another. */
    public static final class Builder {
        /** A sheet grows as far as it must for this many levels; for more, to twice its area at most. */
        private static final int NEEDED_LEVELS = 3;

        private final List<Image> pictures;
        private TextureFormat format = TextureFormat.RGBA8;
        private Border border = Border.NONE;
        private @Nullable Levels smaller;
        private boolean turn;

        private Builder(List<Image> pictures) {
            this.pictures = pictures;
        }

        /** The format that the sheet is for; RGBA8 by default. */
        public Builder format(TextureFormat format) {
            this.format = format;
            return this;
        }

        /** What surrounds each picture; nothing by default. */
        public Builder border(Border border) {
            this.border = border;
            return this;
        }

        /**
         * Adds smaller levels, each picture's by itself. Each level doubles the grid that pictures lie on, so they end
         * early, after three at least, where more would take over twice the room.
         */
        public Builder mipmaps() {
            smaller = Levels.PLAIN;
            return this;
        }

        /** As {@link #mipmaps()}, by another filter than the plain mean. */
        public Builder mipmaps(Resampling resampling) {
            smaller = Levels.PLAIN.filteredBy(resampling);
            return this;
        }

        /** Turns pictures if that gives a smaller sheet. citro2d draws them upright; see {@link SubTexture}. */
        public Builder allowRotation() {
            turn = true;
            return this;
        }

        /** Packs the pictures. */
        public Atlas build() {
            List<Size> sheets = SheetPacker.powersOfTwo(8, 1024);
            Sheet flat = place(1, sheets)
                    .orElseThrow(
                            () -> new IllegalArgumentException("the pictures do not fit in a texture of 1024x1024"));
            int most = smaller == null ? 1 : mostLevels(flat.size());
            for (int levels = most; levels > 1; levels--) {
                int count = levels;
                List<Size> allowed = sheets.stream()
                        .filter(sheet -> mostLevels(sheet) >= count)
                        .filter(sheet -> count <= NEEDED_LEVELS
                                || sheet.area() <= 2 * flat.size().area())
                        .toList();
                Optional<Sheet> sheet = place(levels, allowed);
                if (sheet.isPresent()) {
                    return paint(sheet.get(), levels);
                }
            }
            return paint(flat, 1);
        }

        private int mostLevels(Size sheet) {
            return TextureLayout.of(format, sheet.width(), sheet.height())
                    .withMipmaps()
                    .levels();
        }

        private List<AtlasCell> cells(int levels) {
            int grid = LevelEncoder.blockSide(format) << (levels - 1);
            int before = border == Border.NONE ? 0 : 1;
            int after = sharesBorder(levels) ? 0 : before;
            return pictures.stream()
                    .map(picture -> new AtlasCell(picture, grid, before, after))
                    .toList();
        }

        /** Then a cell has a border only to the left and above, and the sheet keeps its last column and row clear. */
        private boolean sharesBorder(int levels) {
            return border == Border.TRANSPARENT && levels == 1 && LevelEncoder.blockSide(format) == 1;
        }

        private Optional<Sheet> place(int levels, List<Size> sheets) {
            int kept = sharesBorder(levels) ? 1 : 0;
            return SheetPacker.pack(
                            cells(levels).stream().map(AtlasCell::size).toList(),
                            sheets.stream().map(sheet -> grow(sheet, -kept)).toList(),
                            turn)
                    .map(sheet -> new Sheet(grow(sheet.size(), kept), sheet.places()));
        }

        private static Size grow(Size size, int texels) {
            return new Size(size.width() + texels, size.height() + texels);
        }

        private Atlas paint(Sheet sheet, int count) {
            TextureLayout layout =
                    TextureLayout.of(format, sheet.size().width(), sheet.size().height());
            List<Canvas> canvases = IntStream.range(0, count)
                    .mapToObj(level -> new Canvas(layout.width() >> level, layout.height() >> level))
                    .toList();
            List<SubTexture> subTextures = new ArrayList<>();
            List<AtlasCell> cells = cells(count);
            for (int i = 0; i < cells.size(); i++) {
                Rect place = sheet.places().get(i);
                Image cell = cells.get(i).paint(place, border == Border.EDGE, !format.hasAlpha());
                List<Image> levels = Objects.requireNonNullElse(smaller, Levels.PLAIN)
                        .of(cell, count, picture -> LevelEncoder.shown(format, picture));
                for (int level = 0; level < count; level++) {
                    canvases.get(level)
                            .draw(level == 0 ? cell : levels.get(level), place.x() >> level, place.y() >> level);
                }
                subTextures.add(cells.get(i).subTexture(layout, place));
            }
            List<Image> levels = canvases.stream().map(Canvas::toImage).toList();
            return new Atlas(levels.get(0), List.copyOf(subTextures), levels.subList(1, count), format);
        }
    }
}
