package dev.scanout.device.dreamcast.tsp;

import dev.scanout.device.dreamcast.texture.Texture;
import dev.scanout.dreamcast.TextureFilter;
import dev.scanout.dreamcast.TextureWrap;

/** Fetches and filters the texels of fragments. */
final class Sampler {
    private static final int WHOLE = 1 << Fragments.UV_BITS;

    private Sampler() {}

    static void sample(Material material, boolean texelCenters, Fragments fragments) {
        Texture texture = material.texture;
        if (texture == null) {
            return;
        }
        if (!material.mipmaps) {
            sampleLevel(material, texture, 0, texelCenters, fragments, 0, fragments.count);
            return;
        }
        int further = material.filter == TextureFilter.TRILINEAR_B ? 1 : 0;
        for (int first = 0, end = 0; first < fragments.count; first = end) {
            int level = fragments.levels[first] >> 8;
            while (end < fragments.count && fragments.levels[end] >> 8 == level) {
                end++;
            }
            sampleLevel(
                    material,
                    texture,
                    Math.min(level + further, texture.levels() - 1),
                    texelCenters,
                    fragments,
                    first,
                    end);
        }
    }

    private static void sampleLevel(
            Material material,
            Texture texture,
            int level,
            boolean texelCenters,
            Fragments fragments,
            int first,
            int end) {
        int widthShift = texture.widthShift() - level;
        boolean filtered = material.filter != TextureFilter.NEAREST;
        toTexels(fragments.us, material.wrapU, widthShift, filtered && texelCenters, first, end);
        toTexels(fragments.vs, material.wrapV, texture.heightShift() - level, filtered && texelCenters, first, end);
        int pitch = texture.pitch(level);
        int[] indices = fragments.factors;
        index(indices, fragments.us, fragments.vs, pitch, first, end);
        texture.fetch(level, indices, 0, fragments.texels, first, end);
        if (filtered) {
            int[] right = fragments.spare;
            int[] below = fragments.otherSpare;
            texture.fetch(level, indices, 1, right, first, end);
            mixByFraction(fragments.texels, right, fragments.us, first, end);
            texture.fetch(level, indices, pitch, below, first, end);
            texture.fetch(level, indices, pitch + 1, right, first, end);
            mixByFraction(below, right, fragments.us, first, end);
            mixByFraction(fragments.texels, below, fragments.vs, first, end);
        }
    }

    /** Turns coordinates into texels within the texture, with 8 bits of fraction toward the next. */
    private static void toTexels(
            int[] coordinates, TextureWrap wrap, int sizeShift, boolean centered, int first, int end) {
        int texel = WHOLE >> sizeShift;
        int center = centered ? texel / 2 : 0;
        int shift = Fragments.UV_BITS - 8 - sizeShift;
        if (wrap == TextureWrap.MIRROR) {
            mirror(coordinates, first, end);
        }
        if (wrap == TextureWrap.REPEAT) {
            repeat(coordinates, center, shift, first, end);
        } else {
            clamp(coordinates, center, WHOLE - texel, shift, first, end);
        }
    }

    private static void mirror(int[] coordinates, int first, int end) {
        for (int i = first; i < end; i++) {
            int backwards = coordinates[i] << 31 - Fragments.UV_BITS >> 31;
            coordinates[i] = (coordinates[i] ^ backwards) & WHOLE - 1;
        }
    }

    private static void repeat(int[] coordinates, int center, int shift, int first, int end) {
        for (int i = first; i < end; i++) {
            coordinates[i] = (coordinates[i] - center & WHOLE - 1) >> shift;
        }
    }

    private static void clamp(int[] coordinates, int center, int last, int shift, int first, int end) {
        for (int i = first; i < end; i++) {
            int past = coordinates[i] - center;
            int before = last - (past & ~(past >> 31));
            coordinates[i] = last - (before & ~(before >> 31)) >> shift;
        }
    }

    private static void index(int[] indices, int[] xs, int[] ys, int pitch, int first, int end) {
        for (int i = first; i < end; i++) {
            indices[i] = (ys[i] >> 8) * pitch + (xs[i] >> 8);
        }
    }

    private static void mixByFraction(int[] texels, int[] next, int[] positions, int first, int end) {
        for (int i = first; i < end; i++) {
            texels[i] = Channels.mix(texels[i], next[i], positions[i] & 0xFF);
        }
    }
}
