package dev.scanout.device.dreamcast.texture;

import dev.scanout.image.Image;
import org.jspecify.annotations.Nullable;

/** A texture's texels as ARGB8888: decoded once, or if the cache has no room, each time from video memory. */
public final class Texture {
    final TextureSource source;
    int lastRender;
    private final int @Nullable [][] levels;

    Texture(TextureSource source, boolean decode) {
        this.source = source;
        levels = decode ? new int[source.levels][] : null;
        for (int level = 0; levels != null && level < levels.length; level++) {
            levels[level] = new int[1 << source.widthShift + source.heightShift - 2 * level];
            source.decode(level, levels[level]);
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

    /** One level row by row, to pass to {@link #texel}. */
    public int @Nullable [] decoded(int level) {
        return levels == null ? null : levels[level];
    }

    /** The texel at {@code y * width + x} of a level. */
    public int texel(int @Nullable [] decoded, int level, int index) {
        if (decoded != null) {
            return decoded[index];
        }
        int shift = source.widthShift - level;
        return source.texel(level, index & (1 << shift) - 1, index >> shift);
    }

    /** The largest level. */
    public Image picture() {
        int[] argb = new int[1 << source.widthShift + source.heightShift];
        source.decode(0, argb);
        return Image.ofArgb(1 << source.widthShift, 1 << source.heightShift, argb);
    }
}
