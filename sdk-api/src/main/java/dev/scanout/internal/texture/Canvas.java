package dev.scanout.internal.texture;

import dev.scanout.image.Image;

/** A clear picture on which others are laid. */
public final class Canvas {
    private final int width;
    private final int[] argb;

    public Canvas(int width, int height) {
        this.width = width;
        this.argb = new int[width * height];
    }

    /** Replaces the pixels that a picture covers. */
    public Canvas draw(Image picture, int left, int top) {
        int[] pixels = picture.toArgb();
        for (int y = 0; y < picture.height(); y++) {
            System.arraycopy(pixels, y * picture.width(), argb, (top + y) * width + left, picture.width());
        }
        return this;
    }

    public Image toImage() {
        return Image.ofArgb(width, argb.length / width, argb);
    }
}
