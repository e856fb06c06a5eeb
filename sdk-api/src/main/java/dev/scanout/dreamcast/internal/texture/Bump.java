package dev.scanout.dreamcast.internal.texture;

import dev.scanout.image.Image;
import dev.scanout.internal.image.Argb;
import java.util.Arrays;

/**
 * Bump texels: a normal's elevation in the high byte (256 is a right angle) and its direction in the low (256 is a
 * turn). As a colour, a normal has x in red, y in green and z in blue, each from -1 at 0 to 1 at 255.
 */
public final class Bump {
    private static final double RIGHT_ANGLE = Math.PI / 2 / 256;
    private static final double TURN = 2 * Math.PI / 256;

    /** How many texels white lies above black in a picture of heights. */
    private static final double RELIEF = 4;

    private Bump() {}

    public static int encode(int argb) {
        double x = Argb.red(argb) - 127.5;
        double y = Argb.green(argb) - 127.5;
        double elevation = StrictMath.atan2(Argb.blue(argb) - 127.5, Math.sqrt(x * x + y * y));
        int direction = (int) Math.round(StrictMath.atan2(y, x) / TURN) & 0xFF;
        return Argb.clamp((int) Math.round(elevation / RIGHT_ANGLE)) << 8 | direction;
    }

    public static int decode(int texel) {
        double elevation = (texel >> 8) * RIGHT_ANGLE;
        double direction = (texel & 0xFF) * TURN;
        double flat = StrictMath.cos(elevation);
        return color(flat * StrictMath.cos(direction), flat * StrictMath.sin(direction), StrictMath.sin(elevation));
    }

    /** A picture as it is, unless it is all grey: then it holds heights, and this gives their normals, tiling. */
    public static Image normals(Image image) {
        int[] argb = image.toArgb();
        if (!Arrays.stream(argb).allMatch(pixel -> pixel == Argb.gray(Argb.alpha(pixel), Argb.blue(pixel)))) {
            return image;
        }
        int width = image.width();
        int[] normals = new int[argb.length];
        for (int i = 0; i < argb.length; i++) {
            int row = i - i % width;
            double x = fall(argb[row + (i + width - 1) % width], argb[row + (i + 1) % width]);
            double y = fall(argb[(i + argb.length - width) % argb.length], argb[(i + width) % argb.length]);
            double length = Math.sqrt(x * x + y * y + 1);
            normals[i] = color(x / length, y / length, 1 / length);
        }
        return Image.ofArgb(width, image.height(), normals);
    }

    private static double fall(int before, int after) {
        return (Argb.blue(before) - Argb.blue(after)) * RELIEF / (2 * 255);
    }

    /** A normal as a colour. */
    public static int color(double x, double y, double z) {
        return Argb.round(255, (float) (127.5 * (x + 1)), (float) (127.5 * (y + 1)), (float) (127.5 * (z + 1)));
    }
}
