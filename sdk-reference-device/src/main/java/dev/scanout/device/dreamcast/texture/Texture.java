package dev.scanout.device.dreamcast.texture;

import dev.scanout.image.Image;
import org.jspecify.annotations.Nullable;

/**
 * A texture's texels as ARGB8888: decoded once, or if the cache has no room, each time from video memory. They are
 * numbered row by row, and level after level from the largest.
 */
public final class Texture {
    final TextureSource source;
    int lastRender;
    private final int[] levelStarts;
    private final int @Nullable [] texels;

    Texture(TextureSource source, boolean decode) {
        this.source = source;
        levelStarts = new int[source.levels + 1];
        for (int level = 0; level < source.levels; level++) {
            levelStarts[level + 1] = levelStarts[level] + width(level) * height(level);
        }
        texels = decode ? new int[levelStarts[source.levels]] : null;
        for (int level = 0; texels != null && level < source.levels; level++) {
            source.decode(level, texels, levelStarts[level]);
        }
    }

    public TextureSource source() {
        return source;
    }

    public boolean isDecoded() {
        return texels != null;
    }

    public int levels() {
        return source.levels;
    }

    /** The base-2 logarithm of the largest level's width. */
    public int widthShift() {
        return source.widthShift;
    }

    public int heightShift() {
        return source.heightShift;
    }

    public int levelStart(int level) {
        return levelStarts[level];
    }

    /** Fetches the texel that lies a column on from the start of each row. */
    public void fetch(int[] rows, int[] columns, int[] fetched, int count) {
        int[] decoded = texels;
        for (int i = 0; i < count; i++) {
            fetched[i] = decoded == null ? fromMemory(rows[i] + columns[i]) : decoded[rows[i] + columns[i]];
        }
    }

    /** Fetches two texels of each row. */
    public void fetchPairs(int[] rows, int[] lefts, int[] rights, int[] leftTexels, int[] rightTexels, int count) {
        int[] decoded = texels;
        if (decoded == null) {
            fetch(rows, lefts, leftTexels, count);
            fetch(rows, rights, rightTexels, count);
            return;
        }
        for (int i = 0; i < count; i++) {
            int left = decoded[rows[i] + lefts[i]];
            int right = decoded[rows[i] + rights[i]];
            leftTexels[i] = left;
            rightTexels[i] = right;
        }
    }

    /** The largest level. */
    public Image picture() {
        int[] argb = new int[levelStarts[1]];
        source.decode(0, argb, 0);
        return Image.ofArgb(width(0), height(0), argb);
    }

    private int fromMemory(int index) {
        int level = 0;
        while (index >= levelStarts[level + 1]) {
            level++;
        }
        int within = index - levelStarts[level];
        return source.texel(level, within & width(level) - 1, within >> source.widthShift - level);
    }

    private int width(int level) {
        return 1 << source.widthShift - level;
    }

    private int height(int level) {
        return 1 << source.heightShift - level;
    }
}
