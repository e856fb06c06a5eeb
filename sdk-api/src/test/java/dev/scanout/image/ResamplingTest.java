package dev.scanout.image;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.scanout.image.Resampling.Edge;
import dev.scanout.image.Resampling.Filter;
import org.junit.jupiter.api.Test;

class ResamplingTest {
    private static final Image RAMP = Image.generate(4, 1, (x, y) -> Color.rgb(80 * x, 0, 0));

    private static Color halved(Filter filter, Edge edge) {
        return RAMP.resize(2, 1, new Resampling(filter, edge)).color(0, 0);
    }

    /** Halving by a triangle weighs four pixels 1, 3, 3 and 1, and the first lies outside. */
    @Test
    void theEdgeSaysWhatLiesOutside() {
        assertEquals(57, halved(Filter.TRIANGLE, Edge.INSIDE).red());
        assertEquals(50, halved(Filter.TRIANGLE, Edge.CLAMP).red());
        assertEquals(50, halved(Filter.TRIANGLE, Edge.MIRROR).red());
        assertEquals(80, halved(Filter.TRIANGLE, Edge.REPEAT).red());
        assertEquals(Color.rgba(57, 0, 0, 223), halved(Filter.TRIANGLE, Edge.TRANSPARENT));
        assertEquals(40, halved(Filter.BOX, Edge.REPEAT).red());
        assertEquals(80, halved(Filter.NEAREST, Edge.REPEAT).red());
    }

    @Test
    void everyFilterKeepsAPlainColour() {
        Color plain = Color.rgba(10, 200, 77, 99);
        for (Filter filter : Filter.values()) {
            assertEquals(
                    Image.filled(3, 11, plain),
                    Image.filled(10, 4, plain).resize(3, 11, new Resampling(filter, Edge.INSIDE)));
        }
    }

    @Test
    void trimmingCutsMarginsOfACornersColour() {
        Image framed =
                Image.generate(9, 6, (x, y) -> x >= 2 && x < 6 && y == 3 ? RAMP.color(x - 2, 0) : new Color(x * y));
        assertEquals(RAMP, framed.trim());
        assertEquals(
                Image.filled(3, 3, Color.RED), Image.filled(3, 3, Color.RED).trim());
    }
}
