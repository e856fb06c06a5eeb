package dev.scanout.device.dreamcast.tsp;

import dev.scanout.device.dreamcast.texture.Texture;
import dev.scanout.dreamcast.TextureFilter;
import dev.scanout.dreamcast.TextureWrap;

/** Fetches and filters the texels of fragments. */
final class Sampler {
    private static final long WHOLE = 1L << Fragments.UV_BITS;

    private Sampler() {}

    static void sample(Material material, Texture texture, boolean texelCenters, Fragments fragments) {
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
        int heightShift = texture.heightShift() - level;
        boolean filtered = material.filter != TextureFilter.NEAREST;
        long half = filtered && texelCenters ? WHOLE / 2 : 0;
        fold(material.wrapU, fragments.us, first, end, half >> widthShift, WHOLE - (WHOLE >> widthShift));
        fold(material.wrapV, fragments.vs, first, end, half >> heightShift, WHOLE - (WHOLE >> heightShift));
        if (filtered) {
            bilinear(texture, level, texelCenters ? 128 : 0, fragments, first, end);
        } else {
            nearest(texture, level, fragments, first, end);
        }
    }

    /** Brings mirrored and clamped coordinates between the first texel and the last, so that fetching may just wrap. */
    private static void fold(TextureWrap wrap, long[] coordinates, int first, int end, long firstTexel, long span) {
        for (int i = first; wrap == TextureWrap.MIRROR && i < end; i++) {
            long backwards = coordinates[i] << 63 - Fragments.UV_BITS >> 63;
            coordinates[i] = (coordinates[i] ^ backwards) & WHOLE - 1;
        }
        for (int i = first; wrap != TextureWrap.REPEAT && i < end; i++) {
            long past = coordinates[i] - firstTexel;
            long before = span - (past & ~(past >> 63));
            coordinates[i] = firstTexel + span - (before & ~(before >> 63));
        }
    }

    private static void nearest(Texture texture, int level, Fragments fragments, int first, int end) {
        int[] decoded = texture.decoded(level);
        int widthShift = texture.widthShift() - level;
        int heightShift = texture.heightShift() - level;
        for (int i = first; i < end; i++) {
            int x = (int) (fragments.us[i] & WHOLE - 1) >> Fragments.UV_BITS - widthShift;
            int y = (int) (fragments.vs[i] & WHOLE - 1) >> Fragments.UV_BITS - heightShift;
            fragments.texels[i] = Lanes.of(texture.texel(decoded, level, y << widthShift | x));
        }
    }

    /** {@code center} is where in a texel its colour holds unmixed, in 256ths. */
    private static void bilinear(Texture texture, int level, int center, Fragments fragments, int first, int end) {
        int[] decoded = texture.decoded(level);
        int widthShift = texture.widthShift() - level;
        int heightShift = texture.heightShift() - level;
        int lastColumn = (1 << widthShift) - 1;
        int lastRow = (1 << heightShift) - 1;
        for (int i = first; i < end; i++) {
            int x = ((int) fragments.us[i] >> Fragments.UV_BITS - 8 - widthShift) - center;
            int y = ((int) fragments.vs[i] >> Fragments.UV_BITS - 8 - heightShift) - center;
            int left = x >> 8 & lastColumn;
            int right = left + 1 & lastColumn;
            int top = (y >> 8 & lastRow) << widthShift;
            int bottom = ((y >> 8) + 1 & lastRow) << widthShift;
            long above = Lanes.mix(
                    Lanes.of(texture.texel(decoded, level, top + left)),
                    Lanes.of(texture.texel(decoded, level, top + right)),
                    x & 0xFF);
            long below = Lanes.mix(
                    Lanes.of(texture.texel(decoded, level, bottom + left)),
                    Lanes.of(texture.texel(decoded, level, bottom + right)),
                    x & 0xFF);
            fragments.texels[i] = Lanes.mix(above, below, y & 0xFF);
        }
    }
}
