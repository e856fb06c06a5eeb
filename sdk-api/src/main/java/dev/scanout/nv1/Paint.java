package dev.scanout.nv1;

import dev.scanout.image.Color;
import dev.scanout.internal.Checks;

/**
 * A colour as an object is sent it. With alpha 0 it draws nothing, even in a copy.
 *
 * @param format how the word is read
 * @param word the colour with its alpha
 */
public record Paint(ColorFormat format, int word) {
    /** A colour, for a canvas of direct colour. */
    public static Paint of(Color color) {
        return new Paint(ColorFormat.A8R8G8B8, color.argb());
    }

    /** A palette index, 0 to 255, for an 8-bit canvas. */
    public static Paint ofPixel(int index) {
        return new Paint(ColorFormat.A8Y8, 0xFF00 | Checks.range("palette index", index, 0, 255));
    }

    /** A paint of this format that draws nothing. */
    public Paint clear() {
        return new Paint(format, 0);
    }
}
