package dev.scanout.device.dreamcast.tsp;

import dev.scanout.device.dreamcast.isp.EntryWork;
import dev.scanout.device.dreamcast.texture.Texture;
import dev.scanout.device.dreamcast.texture.TextureSource;
import dev.scanout.dreamcast.TextureFormat;
import org.jspecify.annotations.Nullable;

/** What the TSP spends on a primitive, in hundredths of a clock: its set-up or the sum of its runs, whichever is more. */
final class ShadingCost {
    private static final int PLAIN_PIXEL = 101;
    private static final int BILINEAR_PIXEL = 111;
    private static final int MIPMAP_PIXEL = 137;
    private static final int SLOW_PIXEL = 200;

    /** A texel that has not just been read. Measured on the tiles of one render: 1,445 and 1,730 clocks each. */
    private static final int COLD_TEXEL = 35;

    private int setUp;
    private int minimum;
    private int perPixel;

    /** The part of a pixel's cost that the material settles. */
    static int perPixel(@Nullable Texture texture, boolean filtered, boolean mipmaps) {
        if (texture == null) {
            return PLAIN_PIXEL;
        }
        TextureSource source = texture.source();
        if (source.hasWidePalette()
                || (filtered && (source.format() == TextureFormat.YUV422 || !source.isTwiddled()))) {
            return SLOW_PIXEL;
        }
        return !filtered ? PLAIN_PIXEL : mipmaps ? MIPMAP_PIXEL : BILINEAR_PIXEL;
    }

    /** Finds the rates for a primitive. */
    void begin(Material material, Surface surface, ShadingRegisters registers, EntryWork work) {
        setUp = 3900;
        minimum = 470;
        perPixel = material.pixelCost;
        if (material.texture != null) {
            boolean offset = material.hasOffsetWord && surface.hasOffset();
            setUp = offset ? 6400 : material.punchThrough ? 5800 : material.translucent ? 3900 : 4800;
            minimum = offset ? 800 : 600;
            perPixel = Math.max(perPixel, material.mipmaps ? 0 : scattered(surface.texelsApart(material)));
            perPixel += registers.coldTexels ? COLD_TEXEL : 0;
        }
        setUp += material.fineMipmaps ? 500 : 0;
        minimum = minimum * work.crowding() / 100;
        perPixel *= material.supersampled ? 4 : 1;
    }

    int ofRun(int length) {
        return Math.max(minimum, length * perPixel);
    }

    void charge(Runs runs, EntryWork work) {
        work.shade(runs.count, Math.max(setUp, runs.cost));
    }

    /** Measured for texels 4 and 8 apart; the line through those two meets the plain rate at none. */
    private static int scattered(double texelsApart) {
        return texelsApart > 2 ? (int) (PLAIN_PIXEL + 28.25 * Math.min(8, texelsApart)) : 0;
    }
}
