package dev.scanout.n3ds;

import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.PixelFormat;
import dev.scanout.image.Rect;
import dev.scanout.internal.Checks;
import dev.scanout.internal.LittleEndian;
import java.util.Arrays;

/**
 * A picture to draw on the way that the console is held, with its origin at the top left. It turns itself on its side
 * for the panels. Drawing is clipped to it, and translucent colours are blended over what is there.
 */
public final class Canvas {
    private static final int MAX_SIDE = 4096;

    private final int width;
    private final int height;
    private final int[] argb;

    private Canvas(int width, int height) {
        this.width = Checks.range("width", width, 1, MAX_SIDE);
        this.height = Checks.range("height", height, 1, MAX_SIDE);
        this.argb = new int[width * height];
        Arrays.fill(argb, Color.BLACK.argb());
    }

    /** A black canvas. */
    public static Canvas of(int width, int height) {
        return new Canvas(width, height);
    }

    /** A canvas that starts as a picture, over black. */
    public static Canvas of(Image picture) {
        return of(picture.width(), picture.height()).draw(picture, 0, 0);
    }

    /** The width as the console is held: the number of lines. */
    public int width() {
        return width;
    }

    /** The height as the console is held: the pixels in a line. */
    public int height() {
        return height;
    }

    /** Draws one pixel. */
    public Canvas plot(int x, int y, Color color) {
        return paint(x, y, 1, 1, (i, j) -> color);
    }

    /** Covers the whole canvas. */
    public Canvas fill(Color color) {
        return fill(new Rect(0, 0, width, height), color);
    }

    /** Covers a rectangle. */
    public Canvas fill(Rect area, Color color) {
        return paint(area, (x, y) -> color);
    }

    /** Draws a picture with its top left corner there. */
    public Canvas draw(Image picture, int left, int top) {
        return paint(left, top, picture.width(), picture.height(), picture::color);
    }

    /** Covers a rectangle with a function's colours, whose x and y count from the rectangle's corner. */
    public Canvas paint(Rect area, Image.Painter painter) {
        return paint(area.x(), area.y(), area.width(), area.height(), painter);
    }

    private Canvas paint(int left, int top, int across, int down, Image.Painter painter) {
        long right = Math.min(width, (long) left + across);
        long bottom = Math.min(height, (long) top + down);
        for (int y = Math.max(0, top); y < bottom; y++) {
            for (int x = Math.max(0, left); x < right; x++) {
                int at = y * width + x;
                argb[at] = over(argb[at], painter.colorAt(x - left, y - top));
            }
        }
        return this;
    }

    /** What has been drawn, upright. */
    public Image toImage() {
        return Image.ofArgb(width, height, argb);
    }

    /** A framebuffer of it: a line for each column from the left, each starting with the bottom pixel. */
    public byte[] toBytes(FramebufferFormat format) {
        PixelFormat pixels = format.pixelFormat();
        int size = pixels.bytesPerPixel();
        byte[] bytes = new byte[argb.length * size];
        int at = 0;
        for (int x = 0; x < width; x++) {
            for (int y = height - 1; y >= 0; y--, at += size) {
                LittleEndian.put(bytes, at, size, pixels.pack(argb[y * width + x]));
            }
        }
        return bytes;
    }

    private static int over(int below, Color color) {
        int alpha = color.alpha();
        if (alpha == 0) {
            return below;
        }
        return alpha == 255
                ? color.argb()
                : new Color(below).mix(color.withAlpha(255), alpha / 255.0).argb();
    }
}
