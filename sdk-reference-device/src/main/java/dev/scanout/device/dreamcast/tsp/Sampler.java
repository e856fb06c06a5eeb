package dev.scanout.device.dreamcast.tsp;

import dev.scanout.device.dreamcast.texture.Texture;
import dev.scanout.dreamcast.TextureWrap;
import java.util.Arrays;

/** Fetches and filters the texels of fragments. Their coordinates are in 256ths of a texel. */
final class Sampler {
    /** For each fragment, the last column and row of its level, and the index of that level's first texel. */
    private final int[] lastColumns = new int[Fragments.ROOM];

    private final int[] lastRows = new int[Fragments.ROOM];
    private final int[] levelStarts = new int[Fragments.ROOM];
    private final int[] lefts = new int[Fragments.ROOM];
    private final int[] rights = new int[Fragments.ROOM];
    private final int[] uppers = new int[Fragments.ROOM];
    private final int[] lowers = new int[Fragments.ROOM];

    void sample(Material material, boolean texelCenters, Fragments fragments) {
        Texture texture = material.texture;
        if (texture == null) {
            return;
        }
        int count = fragments.count;
        // The half texel is that of the largest level.
        boolean centered = material.filtered && texelCenters;
        adjust(fragments.us, centered ? 128 : 0, 0, material.wrapU, count);
        adjust(
                fragments.vs,
                centered ? material.vCenter : 0,
                material.vShift - texture.heightShift(),
                material.wrapV,
                count);
        if (texture.levels() > 1) {
            toLevels(texture, material.smallerLevel ? 1 : 0, fragments);
        } else {
            Arrays.fill(lastColumns, 0, count, (1 << texture.widthShift()) - 1);
            Arrays.fill(lastRows, 0, count, (1 << texture.heightShift()) - 1);
            Arrays.fill(levelStarts, 0, count, 0);
        }
        wrap(lefts, fragments.us, 0, lastColumns, material.wrapU, count);
        wrap(uppers, fragments.vs, 0, lastRows, material.wrapV, count);
        toRowStarts(uppers, count);
        if (material.filtered) {
            wrap(rights, fragments.us, 1, lastColumns, material.wrapU, count);
            wrap(lowers, fragments.vs, 1, lastRows, material.wrapV, count);
            toRowStarts(lowers, count);
            filter(material, texture, fragments);
        } else {
            texture.fetch(uppers, lefts, fragments.texels, count);
        }
    }

    private void filter(Material material, Texture texture, Fragments fragments) {
        int count = fragments.count;
        int[] upper = fragments.texels;
        int[] lower = fragments.factors;
        int[] right = fragments.spare;
        texture.fetchPairs(uppers, lefts, rights, upper, right, count);
        mixAcross(material, upper, right, fragments);
        texture.fetchPairs(lowers, lefts, rights, lower, right, count);
        mixAcross(material, lower, right, fragments);
        mix(material, upper, lower, fragments.vs, count);
    }

    private static void mixAcross(Material material, int[] left, int[] right, Fragments fragments) {
        if (material.filteredBits != -1) {
            Channels.keepBits(left, material.filteredBits, fragments.count);
            Channels.keepBits(right, material.filteredBits, fragments.count);
        }
        mix(material, left, right, fragments.us, fragments.count);
    }

    /** The weight has 5 bits. */
    private static void mix(Material material, int[] texels, int[] next, int[] positions, int count) {
        if (material.bump) {
            BumpLight.mix(texels, next, positions, count);
            return;
        }
        for (int i = 0; i < count; i++) {
            texels[i] = Channels.mix(texels[i], next[i], positions[i] & 0xF8);
        }
    }

    private static void adjust(int[] coordinates, int center, int shift, TextureWrap wrap, int count) {
        int floor = wrap == TextureWrap.CLAMP ? -1 : 0;
        for (int i = 0; i < count; i++) {
            int moved = coordinates[i] - center >> shift;
            coordinates[i] = moved & ~(moved >> 31 & floor);
        }
    }

    private void toLevels(Texture texture, int further, Fragments fragments) {
        int smallest = texture.levels() - 1;
        int last = (1 << smallest) - 1;
        for (int i = 0; i < fragments.count; i++) {
            int level = Math.min(smallest, (fragments.levels[i] >> MipLevels.FRACTION_BITS) + further);
            fragments.us[i] >>= level;
            fragments.vs[i] >>= level;
            lastColumns[i] = last >> level;
            levelStarts[i] = texture.levelStart(level);
        }
        System.arraycopy(lastColumns, 0, lastRows, 0, fragments.count);
    }

    /** Finds the texel at each coordinate, or the next one, within the texture. */
    private static void wrap(int[] texels, int[] coordinates, int next, int[] lasts, TextureWrap wrap, int count) {
        switch (wrap) {
            case REPEAT -> {
                for (int i = 0; i < count; i++) {
                    texels[i] = (coordinates[i] >> 8) + next & lasts[i];
                }
            }
            case MIRROR -> {
                for (int i = 0; i < count; i++) {
                    int texel = (coordinates[i] >> 8) + next;
                    texels[i] = (texel ^ -(texel & lasts[i] + 1) >> 31) & lasts[i];
                }
            }
            case CLAMP -> {
                for (int i = 0; i < count; i++) {
                    int texel = (coordinates[i] >> 8) + next;
                    texels[i] = (texel | lasts[i] - texel >> 31) & lasts[i];
                }
            }
        }
    }

    private void toRowStarts(int[] rows, int count) {
        for (int i = 0; i < count; i++) {
            rows[i] = rows[i] * (lastColumns[i] + 1) + levelStarts[i];
        }
    }
}
