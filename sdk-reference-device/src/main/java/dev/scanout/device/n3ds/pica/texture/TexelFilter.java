package dev.scanout.device.n3ds.pica.texture;

import static dev.scanout.device.n3ds.pica.raster.Fragments.CAPACITY;

import dev.scanout.device.n3ds.pica.raster.Limits;
import dev.scanout.device.n3ds.pica.raster.Rounder;
import dev.scanout.n3ds.pica.TextureWrap;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Wraps, fetches and filters texels for a batch, each fragment from a level of its own. Only the fetch is scalar:
 * the other loops are kept small, as the JIT vectorises no others.
 */
final class TexelFilter {
    /** A mode is the mask of the fraction bits that weigh in. */
    static final int NEAREST = 0;

    static final int LINEAR = 0xFF;

    /** A column or a row that makes any index negative, which stands for the border. */
    private static final int OUTSIDE = -1 << 29;

    /** The fraction bits of a coordinate in fixed point: 1,024 steps to a texel of the largest texture. */
    private static final int COORDINATE_BITS = 20;

    /** Floats of this size are two apart. */
    private static final float EVEN_ROUNDER = 3 << 23;

    private static final int EVEN_BYTES = 0x00FF00FF;

    private final int[] starts = new int[CAPACITY];
    private final int[] modes = new int[CAPACITY];
    private final int[] distances = new int[CAPACITY];
    private final Axis across = new Axis();
    private final Axis up = new Axis();
    private final int[][] corners = new int[4][CAPACITY];
    private final int[] evenBytes = new int[CAPACITY];

    /** The level that every fragment is set to, if there is one. */
    private @Nullable Level oneLevel;

    private record Level(int start, int width, int height, int mode) {}

    /** The columns, or the rows, that each fragment lies between. */
    private static final class Axis {
        final Rounder rounder = new Rounder();
        final int[] sizes = new int[CAPACITY];
        final int[] low = new int[CAPACITY];
        final int[] high = new int[CAPACITY];

        /** The weight of the high one is in the low eight bits. */
        final int[] fractions = new int[CAPACITY];

        void locate(float[] coordinates, int[] modes, TextureWrap wrap, boolean both, int n) {
            if (wrap == TextureWrap.CLAMP || wrap == TextureWrap.BORDER) {
                keepNear(coordinates, n);
            } else {
                dropPeriods(coordinates, n);
            }
            rounder.round(coordinates, 1 << COORDINATE_BITS, low, n);
            split(modes, n);
            if (both) {
                follow(n);
                wrap(high, wrap, n);
            }
            wrap(low, wrap, n);
        }

        /** Half a texture out, every texel is the edge's or the border's already. */
        private static void keepNear(float[] coordinates, int n) {
            for (int i = 0; i < n; i++) {
                coordinates[i] = Math.min(Math.max(coordinates[i], -0.5f), 1.5f);
            }
        }

        /** Takes away the nearest even number, which neither repeating nor mirroring can see. */
        private static void dropPeriods(float[] coordinates, int n) {
            for (int i = 0; i < n; i++) {
                coordinates[i] -= coordinates[i] + EVEN_ROUNDER - EVEN_ROUNDER;
            }
        }

        /** A linear filter starts half a texel earlier. */
        private void split(int[] modes, int n) {
            for (int i = 0; i < n; i++) {
                int place = (low[i] * sizes[i] >> (COORDINATE_BITS - 8)) - (modes[i] & 128);
                fractions[i] = place & modes[i];
                low[i] = place >> 8;
            }
        }

        private void follow(int n) {
            for (int i = 0; i < n; i++) {
                high[i] = low[i] + 1;
            }
        }

        private void wrap(int[] places, TextureWrap wrap, int n) {
            switch (wrap) {
                case CLAMP -> clamp(places, sizes, n);
                case BORDER -> markOutside(places, sizes, n);
                case REPEAT -> repeat(places, sizes, n);
                case MIRROR -> mirror(places, sizes, n);
            }
        }
    }

    /** Each fragment's mode, to be set before {@link #useLevel}. */
    int[] modes() {
        oneLevel = null;
        return modes;
    }

    /** What a shadow map's depths are compared with. */
    int[] distances() {
        return distances;
    }

    void useOneLevel(Texels texels, int level, boolean linear) {
        Level wanted = new Level(
                texels.start(0, level), texels.width() >> level, texels.height() >> level, linear ? LINEAR : NEAREST);
        if (!wanted.equals(oneLevel)) {
            Arrays.fill(starts, wanted.start);
            Arrays.fill(across.sizes, wanted.width);
            Arrays.fill(up.sizes, wanted.height);
            Arrays.fill(modes, wanted.mode);
            oneLevel = wanted;
        }
    }

    void useLevel(int fragment, int start, int width, int height) {
        starts[fragment] = start;
        across.sizes[fragment] = width;
        up.sizes[fragment] = height;
    }

    /** {@code linear} says whether any fragment's mode is. The coordinates are changed, but to ones that mean the same. */
    void filter(TextureUnit unit, float[] s, float[] t, boolean linear, int[] argb, int n) {
        across.locate(s, modes, unit.wrapS, linear, n);
        up.locate(t, modes, unit.wrapT, linear, n);
        toRowStarts(up.low, unit.wrapT, n);
        if (!linear) {
            fetchNearest(unit, argb, n);
            if (unit.shadow) {
                compare(argb, n);
            }
            return;
        }
        toRowStarts(up.high, unit.wrapT, n);
        fetchCorners(unit, n);
        for (int i = 0; unit.shadow && i < corners.length; i++) {
            compare(corners[i], n);
        }
        mix(corners[0], corners[1], across.fractions, corners[0], n);
        mix(corners[2], corners[3], across.fractions, corners[2], n);
        mix(corners[0], corners[2], up.fractions, argb, n);
    }

    /** Moves each colour towards another by the low eight bits of a weight, two channels to a multiplication. */
    void mix(int[] from, int[] to, int[] weights, int[] result, int n) {
        mixEvenBytes(from, to, weights, evenBytes, n);
        mixOddBytes(from, to, weights, evenBytes, result, n);
    }

    private static void mixEvenBytes(int[] from, int[] to, int[] weights, int[] result, int n) {
        for (int i = 0; i < n; i++) {
            int a = from[i] & EVEN_BYTES;
            result[i] = ((a << 8) + ((to[i] & EVEN_BYTES) - a) * (weights[i] & 0xFF) + 0x00800080) >>> 8 & EVEN_BYTES;
        }
    }

    private static void mixOddBytes(int[] from, int[] to, int[] weights, int[] even, int[] result, int n) {
        for (int i = 0; i < n; i++) {
            int a = from[i] & ~EVEN_BYTES;
            int difference = (to[i] >>> 8 & EVEN_BYTES) - (a >>> 8);
            result[i] = (a + difference * (weights[i] & 0xFF) + 0x00800080) & ~EVEN_BYTES | even[i];
        }
    }

    private void toRowStarts(int[] rows, TextureWrap wrap, int n) {
        int[] widths = across.sizes;
        if (wrap == TextureWrap.BORDER) {
            for (int i = 0; i < n; i++) {
                rows[i] = rows[i] < 0 ? OUTSIDE : starts[i] + rows[i] * widths[i];
            }
            return;
        }
        for (int i = 0; i < n; i++) {
            rows[i] = starts[i] + rows[i] * widths[i];
        }
    }

    private void fetchNearest(TextureUnit unit, int[] argb, int n) {
        int[] texels = unit.texels.argb();
        int border = unit.border;
        for (int i = 0; i < n; i++) {
            argb[i] = texel(texels, up.low[i] + across.low[i], border);
        }
    }

    private void fetchCorners(TextureUnit unit, int n) {
        int[] texels = unit.texels.argb();
        int border = unit.border;
        int[] lefts = across.low;
        int[] rights = across.high;
        int[] lows = up.low;
        int[] highs = up.high;
        int[] lowLeft = corners[0];
        int[] lowRight = corners[1];
        int[] highLeft = corners[2];
        int[] highRight = corners[3];
        for (int i = 0; i < n; i++) {
            int left = lefts[i];
            int right = rights[i];
            int low = lows[i];
            int high = highs[i];
            lowLeft[i] = texel(texels, low + left, border);
            lowRight[i] = texel(texels, low + right, border);
            highLeft[i] = texel(texels, high + left, border);
            highRight[i] = texel(texels, high + right, border);
        }
    }

    private static int texel(int[] texels, int at, int border) {
        return at >= 0 && at < texels.length ? texels[at] : border;
    }

    /** Read as RGBA8, a shadow map has its depth in alpha, blue and green, and its density in red. */
    private void compare(int[] argb, int n) {
        for (int i = 0; i < n; i++) {
            int texel = argb[i];
            int depth = texel >>> 24 << 16 | (texel & 0xFF) << 8 | texel >> 8 & 0xFF;
            argb[i] = depth >= distances[i] ? (texel >> 16 & 0xFF) * 0x01010101 : 0;
        }
    }

    private static void clamp(int[] places, int[] sizes, int n) {
        for (int i = 0; i < n; i++) {
            places[i] = Limits.clamp(places[i], sizes[i] - 1);
        }
    }

    private static void markOutside(int[] places, int[] sizes, int n) {
        for (int i = 0; i < n; i++) {
            int outside = (places[i] | sizes[i] - 1 - places[i]) >> 31;
            places[i] = places[i] & ~outside | OUTSIDE & outside;
        }
    }

    private static void repeat(int[] places, int[] sizes, int n) {
        for (int i = 0; i < n; i++) {
            places[i] &= sizes[i] - 1;
        }
    }

    private static void mirror(int[] places, int[] sizes, int n) {
        for (int i = 0; i < n; i++) {
            int forwards = ((places[i] & sizes[i]) - 1) >> 31;
            places[i] = ~(places[i] ^ forwards) & sizes[i] - 1;
        }
    }
}
