package dev.scanout.device.dreamcast.tsp;

import dev.scanout.device.dreamcast.texture.Texture;
import dev.scanout.dreamcast.TextureWrap;
import java.util.Arrays;

/** Fetches and filters the texels of fragments. Their coordinates are in 256ths of a texel. */
final class Sampler {
    private static final int TEXEL = 256;

    /** The bits of a coordinate that weigh the next texel. */
    private static final int WEIGHT = 0xF8;

    /** For each fragment, the coordinates of its level's last column and row, and the index of its first texel. */
    private final int[] lastUs = new int[Fragments.ROOM];

    private final int[] lastVs = new int[Fragments.ROOM];
    private final int[] levelStarts = new int[Fragments.ROOM];
    private final int[] indices = new int[Fragments.ROOM];
    private final int[] lowerRights = new int[Fragments.ROOM];

    /** The size of the only level that those three are filled in for; 0 if they are for mipmaps. */
    private int filledFor;

    void sample(Material material, boolean texelCenters, Fragments fragments) {
        Texture texture = material.texture;
        if (texture == null) {
            return;
        }
        boolean centered = material.filtered && texelCenters;
        int uCenter = centered ? TEXEL / 2 : 0;
        int vCenter = centered ? material.vCenter : 0;
        if (texture.levels() > 1) {
            toLevels(material, texture, uCenter, vCenter, fragments);
            uCenter = 0;
            vCenter = 0;
        } else {
            toOnlyLevel(texture);
        }
        if (material.bump && material.filtered) {
            filterBump(material, texture, uCenter, vCenter, fragments);
            return;
        }
        int count = fragments.count;
        int used = material.filtered ? -TEXEL | WEIGHT : -TEXEL;
        wrap(fragments.us, uCenter, used, lastUs, material.wrapU, count);
        wrap(fragments.vs, vCenter, used, lastVs, material.wrapV, count);
        index(fragments.us, fragments.vs, texture.pitch(), count);
        if (material.filtered) {
            filter(material, texture, fragments);
        } else {
            texture.fetch(indices, fragments.texels, count);
        }
    }

    /** The half texel is taken off at the largest level. */
    private void toLevels(Material material, Texture texture, int uCenter, int vCenter, Fragments fragments) {
        int further = material.smallerLevel ? 1 : 0;
        int smallest = texture.levels() - 1;
        int taller = material.vShift - smallest;
        int[] starts = texture.levelStarts();
        for (int i = 0; i < fragments.count; i++) {
            int level = Math.min(smallest, (fragments.levels[i] >> MipLevels.FRACTION_BITS) + further);
            fragments.us[i] = fragments.us[i] - uCenter >> level;
            fragments.vs[i] = fragments.vs[i] - vCenter >> level + taller;
            lastUs[i] = (TEXEL << smallest - level) - TEXEL;
            levelStarts[i] = starts[level];
        }
        System.arraycopy(lastUs, 0, lastVs, 0, fragments.count);
        filledFor = 0;
    }

    private void toOnlyLevel(Texture texture) {
        int size = texture.widthShift() << 8 | texture.heightShift();
        if (filledFor != size) {
            Arrays.fill(lastUs, (TEXEL << texture.widthShift()) - TEXEL);
            Arrays.fill(lastVs, (TEXEL << texture.heightShift()) - TEXEL);
            Arrays.fill(levelStarts, 0);
            filledFor = size;
        }
    }

    /**
     * Brings coordinates into the texture. The chip wraps a texel and the next each on its own; as mixing is symmetric,
     * folding or holding the coordinate itself gives the same colour.
     */
    private static void wrap(int[] coordinates, int center, int used, int[] lasts, TextureWrap wrap, int count) {
        switch (wrap) {
            case REPEAT -> repeat(coordinates, center, lasts, count);
            case CLAMP -> clamp(coordinates, center, lasts, count);
            case MIRROR -> {
                fold(coordinates, center, used, lasts, count);
                clamp(coordinates, 0, lasts, count);
            }
        }
    }

    private static void repeat(int[] coordinates, int center, int[] lasts, int count) {
        for (int i = 0; i < count; i++) {
            coordinates[i] = coordinates[i] - center & (lasts[i] | TEXEL - 1);
        }
    }

    private static void clamp(int[] coordinates, int center, int[] lasts, int count) {
        for (int i = 0; i < count; i++) {
            int past = coordinates[i] - center;
            coordinates[i] = past & ~(past >> 31);
        }
        for (int i = 0; i < count; i++) {
            int before = lasts[i] - coordinates[i];
            coordinates[i] += before & before >> 31;
        }
    }

    private static void fold(int[] coordinates, int center, int used, int[] lasts, int count) {
        for (int i = 0; i < count; i++) {
            int crease = lasts[i] + TEXEL / 2;
            coordinates[i] = crease - Math.abs((coordinates[i] - center & used & 2 * crease + TEXEL - 1) - crease);
        }
    }

    private void index(int[] us, int[] vs, int pitch, int count) {
        for (int i = 0; i < count; i++) {
            indices[i] = (vs[i] >>> 8) * pitch + (us[i] >> 8) + levelStarts[i];
        }
    }

    private void filter(Material material, Texture texture, Fragments fragments) {
        int count = fragments.count;
        texture.fetchSquares(indices, fragments.texels, fragments.spare, fragments.factors, lowerRights, count);
        mixAcross(material, fragments.texels, fragments.spare, fragments);
        mixAcross(material, fragments.factors, lowerRights, fragments);
        mix(fragments.texels, fragments.factors, fragments.vs, count);
    }

    private static void mixAcross(Material material, int[] left, int[] right, Fragments fragments) {
        if (material.filteredBits != -1) {
            Channels.keepBits(left, material.filteredBits, fragments.count);
            Channels.keepBits(right, material.filteredBits, fragments.count);
        }
        mix(left, right, fragments.us, fragments.count);
    }

    private static void mix(int[] texels, int[] next, int[] positions, int count) {
        for (int i = 0; i < count; i++) {
            texels[i] = Channels.mix(texels[i], next[i], positions[i] & WEIGHT);
        }
    }

    /** Directions do not mix symmetrically, so each of the four texels is found as the chip finds it. */
    private void filterBump(Material material, Texture texture, int uCenter, int vCenter, Fragments fragments) {
        for (int i = 0; i < fragments.count; i++) {
            int u = Math.max(fragments.us[i] - uCenter, material.wrapU == TextureWrap.CLAMP ? 0 : Integer.MIN_VALUE);
            int v = Math.max(fragments.vs[i] - vCenter, material.wrapV == TextureWrap.CLAMP ? 0 : Integer.MIN_VALUE);
            int left = levelStarts[i] + texelAt(u, lastUs[i], material.wrapU);
            int right = levelStarts[i] + texelAt(u + TEXEL, lastUs[i], material.wrapU);
            int upper = texture.pitch() * texelAt(v, lastVs[i], material.wrapV);
            int lower = texture.pitch() * texelAt(v + TEXEL, lastVs[i], material.wrapV);
            fragments.texels[i] = BumpLight.mix(
                    BumpLight.mix(texture.texel(upper + left), texture.texel(upper + right), u & WEIGHT),
                    BumpLight.mix(texture.texel(lower + left), texture.texel(lower + right), u & WEIGHT),
                    v & WEIGHT);
        }
    }

    private static int texelAt(int coordinate, int last, TextureWrap wrap) {
        int within =
                switch (wrap) {
                    case REPEAT -> coordinate;
                    case CLAMP -> Math.min(last, coordinate);
                    case MIRROR -> (coordinate & last + TEXEL) == 0 ? coordinate : ~coordinate;
                };
        return (within & last) >> 8;
    }
}
