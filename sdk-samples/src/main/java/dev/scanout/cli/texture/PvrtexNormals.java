package dev.scanout.cli.texture;

import com.google.common.primitives.Ints;
import dev.scanout.dreamcast.internal.texture.Bump;
import dev.scanout.image.Color;
import dev.scanout.image.Image;

/** pvrtex's other ways to spell normals, turned into a normal map as the encoder takes it. */
final class PvrtexNormals {
    private PvrtexNormals() {}

    /** Red is the height. A normal's x is the fall from the left neighbour to the right, and its y the rise downward. */
    static Image ofHeights(Image heights, boolean wrap) {
        return Image.generate(heights.width(), heights.height(), (x, y) -> {
            double across = height(heights, x - 1, y, wrap) - height(heights, x + 1, y, wrap);
            double down = height(heights, x, y + 1, wrap) - height(heights, x, y - 1, wrap);
            return new Color(Bump.color(across, down, Math.sqrt(Math.max(0, 1 - across * across - down * down))));
        });
    }

    private static double height(Image heights, int x, int y, boolean wrap) {
        return heights.color(inside(x, heights.width(), wrap), inside(y, heights.height(), wrap))
                        .red()
                / 255.0;
    }

    private static int inside(int position, int size, boolean wrap) {
        return wrap ? Math.floorMod(position, size) : Ints.constrainToRange(position, 0, size - 1);
    }

    /** texconv spends all of blue on a z from 0 to 1. */
    static Image ofTexconv(Image normals) {
        return Image.generate(normals.width(), normals.height(), (x, y) -> {
            Color normal = normals.color(x, y);
            return Color.rgb(normal.red(), normal.green(), 128 + normal.blue() / 2);
        });
    }
}
