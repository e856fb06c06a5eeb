package dev.scanout.device.dreamcast.tsp;

import dev.scanout.device.dreamcast.isp.Plane;
import dev.scanout.device.dreamcast.isp.Tile;
import dev.scanout.device.dreamcast.memory.Vram;
import dev.scanout.device.dreamcast.texture.Texture;

/**
 * A primitive set up for shading. At each pixel it finds the perspective-correct weights of the vertices, and from
 * those the colours and texture coordinates.
 */
final class Surface {
    /** The scale that leaves colours as they are. */
    static final int UNSCALED = 256;

    private static final double UV_WHOLE = 1 << Fragments.UV_BITS;
    private static final double UV_PER_WEIGHT = UV_WHOLE / ColorRamp.WHOLE;

    private final Plane plane = new Plane();
    private final ColorRamp base = new ColorRamp();
    private final ColorRamp offset = new ColorRamp();

    /** The slopes of each weight times z, which unlike the weight is linear on the screen. */
    private double share1PerX;

    private double share1PerY;
    private double share2PerX;
    private double share2PerY;
    private double u0;
    private double u1;
    private double u2;
    private double v0;
    private double v1;
    private double v2;

    /** Takes up a primitive's geometry. The origin is where the tile's first pixel is sampled. */
    void place(Vram vram, int vertex, int vertexWords, double originX, double originY) {
        plane.place(vram, vertex, vertexWords, originX, originY);
        plane.tilt(vram, vertex, vertexWords);
        share1PerX = plane.weight1PerX * plane.z1 * ColorRamp.WHOLE;
        share1PerY = plane.weight1PerY * plane.z1 * ColorRamp.WHOLE;
        share2PerX = plane.weight2PerX * plane.z2 * ColorRamp.WHOLE;
        share2PerY = plane.weight2PerY * plane.z2 * ColorRamp.WHOLE;
    }

    /** Takes up the parameter set that starts at a word of the first vertex. {@code scale} darkens it, in 256ths. */
    void paint(Material material, Vram vram, int firstWord, int step, int scale) {
        int word = firstWord;
        if (material.texture != null) {
            setUpTexture(material.packedUv, vram, word, step);
            word += material.packedUv ? 1 : 2;
        }
        // Without Gouraud shading the third vertex's colours hold.
        int colorStep = material.gouraud ? step : 0;
        int third = word + 2 * step;
        setUpColor(base, vram, third, colorStep, scale, material.baseAlpha);
        if (material.offsetColor) {
            setUpColor(offset, vram, third + 1, colorStep, scale, 0);
        }
    }

    /** Adds fragments for the pixels of a mask. */
    void interpolate(Material material, Fragments fragments, int y, int mask) {
        int first = fragments.count;
        for (int left = mask; left != 0; ) {
            int x = Integer.numberOfTrailingZeros(left);
            int carried = left + (1 << x);
            interpolateRun(material, fragments, x, y, Integer.numberOfTrailingZeros(carried) - x);
            left &= carried;
        }
        if (material.mipmaps && material.texture != null) {
            chooseLevels(fragments, first, material.texture, material.mipmapScale);
        }
    }

    private void interpolateRun(Material material, Fragments fragments, int x, int y, int length) {
        double across = x - plane.x0;
        double down = y - plane.y0;
        double z = plane.zAt(x, y);
        double share1 = share1PerX * across + share1PerY * down;
        double share2 = share2PerX * across + share2PerY * down;
        int first = fragments.count;
        int end = first + length;
        int toPixel = y * Tile.SIDE + x - first;
        boolean textured = material.texture != null;
        boolean offsetColor = material.offsetColor;
        for (int i = first; i < end; i++) {
            double w = 1 / z;
            double weight1 = share1 * w;
            double weight2 = share2 * w;
            fragments.pixels[i] = i + toPixel;
            fragments.depths[i] = (float) z;
            fragments.colors[i] = base.at(weight1, weight2);
            if (textured) {
                fragments.us[i] = (int) Plane.round(u0 + u1 * weight1 + u2 * weight2);
                fragments.vs[i] = (int) Plane.round(v0 + v1 * weight1 + v2 * weight2);
            }
            if (offsetColor) {
                fragments.offsets[i] = offset.at(weight1, weight2);
            }
            z += plane.zPerX;
            share1 += share1PerX;
            share2 += share2PerX;
        }
        fragments.count = end;
    }

    /** The level is the logarithm of the texels crossed by a step of one pixel, across or down, whichever is more. */
    private void chooseLevels(Fragments fragments, int first, Texture texture, double mipmapScale) {
        double scale = mipmapScale * (1 << texture.widthShift()) / UV_WHOLE;
        double uAcross = u1 * share1PerX + u2 * share2PerX;
        double uDown = u1 * share1PerY + u2 * share2PerY;
        double vAcross = v1 * share1PerX + v2 * share2PerX;
        double vDown = v1 * share1PerY + v2 * share2PerY;
        int smallest = texture.levels() - 1 << 8;
        for (int i = first; i < fragments.count; i++) {
            double u = fragments.us[i] - (int) Plane.round(u0);
            double v = fragments.vs[i] - (int) Plane.round(v0);
            double factor = square(scale / fragments.depths[i]);
            double across = square(uAcross - u * plane.zPerX) + square(vAcross - v * plane.zPerX);
            double down = square(uDown - u * plane.zPerY) + square(vDown - v * plane.zPerY);
            // A float's bits are its logarithm, exactly at powers of two and closely between them.
            int logarithm = Math.max(Float.floatToRawIntBits((float) (across * factor)), Float.floatToRawIntBits((float)
                    (down * factor)));
            fragments.levels[i] = Math.max(0, Math.min(smallest, (logarithm >> 16) - (127 << 7)));
        }
    }

    private void setUpTexture(boolean packed, Vram vram, int word, int step) {
        double u = u(packed, vram, word);
        double v = v(packed, vram, word);
        u0 = u * UV_WHOLE;
        u1 = (u(packed, vram, word + step) - u) * UV_PER_WEIGHT;
        u2 = (u(packed, vram, word + 2 * step) - u) * UV_PER_WEIGHT;
        v0 = v * UV_WHOLE;
        v1 = (v(packed, vram, word + step) - v) * UV_PER_WEIGHT;
        v2 = (v(packed, vram, word + 2 * step) - v) * UV_PER_WEIGHT;
    }

    private static double u(boolean packed, Vram vram, int word) {
        return Float.intBitsToFloat(packed ? vram.word(word) & 0xFFFF0000 : vram.word(word));
    }

    private static double v(boolean packed, Vram vram, int word) {
        return Float.intBitsToFloat(packed ? vram.word(word) << 16 : vram.word(word + 1));
    }

    private static void setUpColor(ColorRamp ramp, Vram vram, int third, int step, int scale, int alpha) {
        ramp.set(
                color(vram.word(third - 2 * step), scale) | alpha,
                color(vram.word(third - step), scale) | alpha,
                color(vram.word(third), scale) | alpha);
    }

    private static int color(int argb, int scale) {
        return scale == UNSCALED ? argb : Channels.scale(argb, scale) & Channels.RGB | argb & Channels.ALPHA;
    }

    private static double square(double value) {
        return value * value;
    }
}
