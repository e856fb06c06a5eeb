package dev.scanout.internal.mesh;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.image.Image;

/** Brings pictures to the sizes that every chip with textures takes: powers of two from 8 to 1024. */
public final class TextureSizes {
    public static final int LARGEST = 1024;
    private static final int SMALLEST = 8;

    private TextureSizes() {}

    /** Stretched to the nearest size, for a model, whose coordinates span the texture. */
    public static Image scaled(Image picture, int limit) {
        return picture.resize(nearest(picture.width(), limit), nearest(picture.height(), limit));
    }

    /** With a margin to the right and below, for sprites, whose texels must stay as they are. */
    public static Image padded(Image sheet) {
        checkArgument(
                sheet.width() <= LARGEST && sheet.height() <= LARGEST,
                "a sprite sheet is %sx%s, but a texture is at most 1024x1024; cut it up, or use SpriteSheet.pack",
                sheet.width(),
                sheet.height());
        return sheet.pad(atLeast(sheet.width()), atLeast(sheet.height()));
    }

    private static int atLeast(int side) {
        return Math.max(SMALLEST, Integer.highestOneBit(2 * side - 1));
    }

    public static int nearest(int side, int limit) {
        return Math.max(SMALLEST, Math.min(limit, Integer.highestOneBit(side * 3 / 2)));
    }
}
