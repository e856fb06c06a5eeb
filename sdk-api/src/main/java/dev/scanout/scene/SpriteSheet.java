package dev.scanout.scene;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.image.Image;
import dev.scanout.image.Rect;
import dev.scanout.internal.Checks;
import dev.scanout.internal.mesh.TextureSizes;
import dev.scanout.internal.texture.SheetPacker;
import java.util.ArrayList;
import java.util.List;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.Value;

/** Numbered sprites on one picture, which is one texture on any chip. */
@Value
@AllArgsConstructor(access = AccessLevel.PRIVATE)
public class SpriteSheet {
    /** The picture. */
    Image image;

    /** Each sprite, at 0, 0 and in its own size. */
    List<Sprite2D> sprites;

    /** Rectangles of a picture, numbered in the order given. */
    public static SpriteSheet of(Image image, List<Rect> areas) {
        checkArgument(!areas.isEmpty(), "a sheet needs at least one sprite");
        return new SpriteSheet(
                image, areas.stream().map(area -> Sprite2D.of(image, area)).toList());
    }

    /** The cells of a picture, numbered row by row from 0. */
    public static SpriteSheet grid(Image image, int cellWidth, int cellHeight) {
        return grid(image, cellWidth, cellHeight, 0);
    }

    /** The cells of a picture that has so many pixels between them. */
    public static SpriteSheet grid(Image image, int cellWidth, int cellHeight, int spacing) {
        Checks.range("cellWidth", cellWidth, 1, image.width());
        Checks.range("cellHeight", cellHeight, 1, image.height());
        Checks.range("spacing", spacing, 0, Short.MAX_VALUE);
        List<Rect> areas = new ArrayList<>();
        for (int y = 0; y + cellHeight <= image.height(); y += cellHeight + spacing) {
            for (int x = 0; x + cellWidth <= image.width(); x += cellWidth + spacing) {
                areas.add(new Rect(x, y, cellWidth, cellHeight));
            }
        }
        return of(image, areas);
    }

    /** Packs pictures into a texture of up to 1024x1024, with a clear texel between them, numbered in the order given. */
    public static SpriteSheet pack(List<Image> pictures) {
        checkArgument(!pictures.isEmpty(), "a sheet needs at least one sprite");
        int most = TextureSizes.LARGEST;
        // The last gap of a row or a column may hang over the edge.
        SheetPacker.Sheet sheet = SheetPacker.pack(
                        pictures.stream()
                                .map(each -> withGap(each.width(), each.height()))
                                .toList(),
                        SheetPacker.powersOfTwo(8, most).stream()
                                .map(size -> withGap(size.width(), size.height()))
                                .toList(),
                        false)
                .orElseThrow(() -> new IllegalArgumentException("the pictures do not fit in a texture of 1024x1024"));
        int width = sheet.size().width() - 1;
        int[] argb = new int[width * (sheet.size().height() - 1)];
        List<Rect> areas = new ArrayList<>();
        for (Image picture : pictures) {
            Rect place = sheet.places().get(areas.size());
            int[] pixels = picture.toArgb();
            for (int row = 0; row < picture.height(); row++) {
                System.arraycopy(
                        pixels, row * picture.width(), argb, (place.y() + row) * width + place.x(), picture.width());
            }
            areas.add(new Rect(place.x(), place.y(), picture.width(), picture.height()));
        }
        return of(Image.ofArgb(width, argb.length / width, argb), areas);
    }

    /** One sprite, to be placed with {@link Sprite2D#at}. */
    public Sprite2D get(int number) {
        return sprites.get(Checks.range("the sprite's number", number, 0, sprites.size() - 1));
    }

    private static SheetPacker.Size withGap(int width, int height) {
        return new SheetPacker.Size(width + 1, height + 1);
    }
}
