package dev.scanout.n3ds.pica;

import com.google.common.primitives.Ints;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.Rect;
import dev.scanout.internal.texture.SheetPacker.Size;

/**
 * The part of a sheet that one picture has to itself.
 *
 * @param grid what the cell's sides are multiples of
 * @param before the texels of border to the left and above
 * @param after the texels of border to the right and below
 */
record AtlasCell(Image picture, int grid, int before, int after) {
    Size size() {
        return new Size(roundUp(picture.width()), roundUp(picture.height()));
    }

    private int roundUp(int side) {
        return (before + side + after + grid - 1) / grid * grid;
    }

    private boolean isTurnedIn(Rect place) {
        return place.width() != size().width();
    }

    /**
     * The cell's texels as they lie on the sheet.
     *
     * @param edgeAsBorder whether the border repeats the picture's edge, rather than being clear
     * @param edgeAsFilling whether the rest does too: without alpha, black there would darken blocks and levels
     */
    Image paint(Rect place, boolean edgeAsBorder, boolean edgeAsFilling) {
        Image stored = isTurnedIn(place)
                ? Image.generate(
                        /* width= */ picture.height(),
                        /* height= */ picture.width(),
                        (x, y) -> picture.color(picture.width() - 1 - y, x))
                : picture;
        int reach = edgeAsFilling && (edgeAsBorder || before == 0) ? grid : edgeAsBorder ? 1 : 0;
        return Image.generate(place.width(), place.height(), (x, y) -> {
            int column = Ints.constrainToRange(x - before, 0, stored.width() - 1);
            int row = Ints.constrainToRange(y - before, 0, stored.height() - 1);
            int beyond = Math.max(Math.abs(x - before - column), Math.abs(y - before - row));
            return beyond <= reach ? stored.color(column, row) : Color.TRANSPARENT;
        });
    }

    SubTexture subTexture(TextureLayout sheet, Rect place) {
        int x = place.x() + before;
        int y = place.y() + before;
        return isTurnedIn(place)
                ? SubTexture.of(sheet, x, y, picture.height(), picture.width()).turned()
                : SubTexture.of(sheet, x, y, picture.width(), picture.height());
    }
}
