package dev.scanout.device.dreamcast.tsp;

import dev.scanout.device.dreamcast.isp.Plane;
import dev.scanout.device.dreamcast.isp.Primitives;
import dev.scanout.device.dreamcast.isp.Tile;
import dev.scanout.device.dreamcast.memory.Vram;
import dev.scanout.device.dreamcast.texture.Texture;

/**
 * A primitive set up for shading. At each pixel it finds the perspective-correct weights of the vertices, and from
 * those the colours and texture coordinates.
 */
final class Surface {
    private static final double UV_WHOLE = 1 << Fragments.UV_BITS;
    private static final double UV_PER_WEIGHT = UV_WHOLE / ColorRamp.WHOLE;

    /** What it is set up for; the shader's business. */
    int key;

    Material material;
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

    Surface(Material material) {
        this.material = material;
    }

    /** {@code scale} darkens the colours, and is 256 for none. */
    void setUp(Vram vram, Primitives primitives, int tag, int set, int scale, double pixelCenter) {
        int vertex = primitives.firstVertex(tag);
        int step = primitives.vertexWords(tag);
        plane.place(vram, vertex, step, pixelCenter, pixelCenter);
        plane.tilt(vram, vertex, step);
        share1PerX = plane.weight1PerX * plane.z1 * ColorRamp.WHOLE;
        share1PerY = plane.weight1PerY * plane.z1 * ColorRamp.WHOLE;
        share2PerX = plane.weight2PerX * plane.z2 * ColorRamp.WHOLE;
        share2PerY = plane.weight2PerY * plane.z2 * ColorRamp.WHOLE;
        int word = vertex + 3 + set * (step - 3) / 2;
        if (material.texture != null) {
            setUpTexture(vram, word, step);
            word += material.packedUv ? 1 : 2;
        }
        setUpColor(base, vram, word, step, scale, material.baseAlpha);
        if (material.offsetColor) {
            setUpColor(offset, vram, word + 1, step, scale, 0);
        }
    }

    /** Adds fragments for a run of pixels that starts at x, y of the screen. */
    void interpolate(Fragments fragments, int x, int y, int length) {
        double across = x - plane.x0;
        double down = y - plane.y0;
        double z = plane.z0 + plane.zPerX * across + plane.zPerY * down;
        double share1 = share1PerX * across + share1PerY * down;
        double share2 = share2PerX * across + share2PerY * down;
        int first = fragments.count;
        int end = first + length;
        int toPixel = (y & Tile.SIDE - 1) * Tile.SIDE + (x & Tile.SIDE - 1) - first;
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
        if (material.mipmaps && material.texture != null) {
            chooseLevels(fragments, first, material.texture);
        }
    }

    /** The level is the logarithm of the texels crossed by a step of one pixel, across or down, whichever is more. */
    private void chooseLevels(Fragments fragments, int first, Texture texture) {
        double scale = material.mipmapScale * (1 << texture.widthShift()) / UV_WHOLE;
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

    private void setUpTexture(Vram vram, int word, int step) {
        double u = u(vram, word);
        double v = v(vram, word);
        u0 = u * UV_WHOLE;
        u1 = (u(vram, word + step) - u) * UV_PER_WEIGHT;
        u2 = (u(vram, word + 2 * step) - u) * UV_PER_WEIGHT;
        v0 = v * UV_WHOLE;
        v1 = (v(vram, word + step) - v) * UV_PER_WEIGHT;
        v2 = (v(vram, word + 2 * step) - v) * UV_PER_WEIGHT;
    }

    private double u(Vram vram, int word) {
        return Float.intBitsToFloat(material.packedUv ? vram.word(word) & 0xFFFF0000 : vram.word(word));
    }

    private double v(Vram vram, int word) {
        return Float.intBitsToFloat(material.packedUv ? vram.word(word) << 16 : vram.word(word + 1));
    }

    /** Without Gouraud shading the third vertex's colour holds. */
    private void setUpColor(ColorRamp ramp, Vram vram, int word, int step, int scale, int alpha) {
        int third = color(vram.word(word + 2 * step), scale) | alpha;
        if (material.gouraud) {
            ramp.set(color(vram.word(word), scale) | alpha, color(vram.word(word + step), scale) | alpha, third);
        } else {
            ramp.set(third, third, third);
        }
    }

    private static int color(int argb, int scale) {
        return scale == 256 ? argb : Channels.scale(argb, scale) & Channels.RGB | argb & Channels.ALPHA;
    }

    private static double square(double value) {
        return value * value;
    }
}
