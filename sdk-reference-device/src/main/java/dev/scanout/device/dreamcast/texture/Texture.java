package dev.scanout.device.dreamcast.texture;

import dev.scanout.image.Image;
import org.jspecify.annotations.Nullable;

/**
 * A texture's texels as ARGB8888: decoded once, or if the cache has no room, each time from video memory. They are
 * numbered row by row, the levels one below another from the largest. Each level has a copy of its first column and row
 * after its last, so that a texel's neighbours need no wrapping.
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
            levelStarts[level + 1] = levelStarts[level] + pitch() * (height(level) + 1);
        }
        texels = decode ? new int[levelStarts[source.levels]] : null;
        for (int level = 0; texels != null && level < source.levels; level++) {
            source.decode(level, texels, levelStarts[level], pitch(), 1);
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

    /** From the index of a texel to that of the one below, in any level. */
    public int pitch() {
        return width(0) + 1;
    }

    /** The index of each level's first texel. */
    public int[] levelStarts() {
        return levelStarts;
    }

    public int texel(int index) {
        return texels == null ? fromMemory(index) : texels[index];
    }

    public void fetch(int[] indices, int[] fetched, int count) {
        for (int i = 0; i < count; i++) {
            fetched[i] = texel(indices[i]);
        }
    }

    /** Fetches the texel at each index, and those to its right, below it, and both. */
    public void fetchSquares(int[] indices, int[] own, int[] right, int[] below, int[] both, int count) {
        int pitch = pitch();
        for (int i = 0; i < count; i++) {
            int index = indices[i];
            own[i] = texel(index);
            right[i] = texel(index + 1);
            below[i] = texel(index + pitch);
            both[i] = texel(index + pitch + 1);
        }
    }

    /** The largest level. */
    public Image picture() {
        int[] argb = new int[width(0) * height(0)];
        source.decode(0, argb, 0, width(0), 0);
        return Image.ofArgb(width(0), height(0), argb);
    }

    private int fromMemory(int index) {
        int level = 0;
        while (index >= levelStarts[level + 1]) {
            level++;
        }
        int within = index - levelStarts[level];
        return source.texel(level, within % pitch() & width(level) - 1, within / pitch() & height(level) - 1);
    }

    private int width(int level) {
        return 1 << source.widthShift - level;
    }

    private int height(int level) {
        return 1 << source.heightShift - level;
    }
}
