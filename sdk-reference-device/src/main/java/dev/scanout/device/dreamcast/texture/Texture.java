package dev.scanout.device.dreamcast.texture;

import dev.scanout.image.Image;
import org.jspecify.annotations.Nullable;

/**
 * A texture's texels as ARGB8888: decoded once, or if the cache has no room, each time from video memory. Each level
 * has a copy of its first column and row after its last, so that a texel's neighbours need no wrapping.
 */
public final class Texture {
    final TextureSource source;
    int lastRender;
    private final int @Nullable [][] levels;

    Texture(TextureSource source, boolean decode) {
        this.source = source;
        levels = decode ? new int[source.levels][] : null;
        for (int level = 0; levels != null && level < levels.length; level++) {
            levels[level] = source.decode(level, pitch(level), height(level) + 1);
        }
    }

    public TextureSource source() {
        return source;
    }

    public boolean isDecoded() {
        return levels != null;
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

    /** A texel's index is {@code y * pitch + x}. */
    public int pitch(int level) {
        return width(level) + 1;
    }

    /** Fetches the texels that lie {@code step} after each index. */
    public void fetch(int level, int[] indices, int step, int[] texels, int first, int end) {
        if (levels == null) {
            fetchFromMemory(level, indices, step, texels, first, end);
            return;
        }
        int[] decoded = levels[level];
        for (int i = first; i < end; i++) {
            texels[i] = decoded[indices[i] + step];
        }
    }

    /** The largest level. */
    public Image picture() {
        return Image.ofArgb(width(0), height(0), source.decode(0, width(0), height(0)));
    }

    private void fetchFromMemory(int level, int[] indices, int step, int[] texels, int first, int end) {
        for (int i = first; i < end; i++) {
            int index = indices[i] + step;
            texels[i] = source.texel(
                    level, index % pitch(level) & width(level) - 1, index / pitch(level) & height(level) - 1);
        }
    }

    private int width(int level) {
        return 1 << source.widthShift - level;
    }

    private int height(int level) {
        return 1 << source.heightShift - level;
    }
}
