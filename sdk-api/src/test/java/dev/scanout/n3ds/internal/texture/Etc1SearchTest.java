package dev.scanout.n3ds.internal.texture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.n3ds.internal.Etc1;
import dev.scanout.n3ds.pica.PicaTexture;
import dev.scanout.n3ds.pica.TextureFormat;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The ETC1 encoder's short cuts must cost no quality. */
class Etc1SearchTest {
    private final Random random = new Random(1);

    @Test
    void aScoreIsThatOfTryingEveryStepOfEveryTable() {
        Etc1Fit fit = new Etc1Fit();
        int[] texels = new int[Etc1Fit.TEXELS];
        for (int trial = 0; trial < 3000; trial++) {
            int center = random.nextInt();
            int spread = 1 << trial % 8;
            for (int i = 0; i < texels.length; i++) {
                texels[i] = near(center, spread);
                fit.setTexel(i, texels[i]);
            }
            int base = near(center, 1 << trial % 7);
            int least = Integer.MAX_VALUE;
            for (int table = 0; table < Etc1.TABLES; table++) {
                least = Math.min(least, error(texels, base, table) << 3 | table);
            }
            assertEquals(least, fit.score(base, Integer.MAX_VALUE));
        }
    }

    /** The limits are the encoder's own results, so that they cannot slip. */
    @Test
    void keepsItsErrorOnSmoothAndRoughBlocks() {
        assertErrorAtMost(22_596, 1);
        assertErrorAtMost(60_652, 6);
        assertErrorAtMost(298_486, 20);
        assertErrorAtMost(2_697_816, 70);
    }

    private void assertErrorAtMost(int limit, int spread) {
        // Each block lies about a colour of its own, whose channels are often near an end of their range.
        int[] centers = random.ints(256).map(color -> near(color, 90)).toArray();
        int[] texels = new int[64 * 64];
        Arrays.setAll(texels, i -> near(centers[i / 256 * 16 + i % 64 / 4], spread));
        int[] decoded = PicaTexture.encode(Image.ofArgb(64, 64, texels))
                .format(TextureFormat.ETC1)
                .build()
                .toImage()
                .toArgb();
        int error = 0;
        for (int i = 0; i < texels.length; i++) {
            error += distance(texels[i], decoded[i], 0);
        }
        assertTrue(error <= limit, "the squared error is " + error);
    }

    private int near(int color, int spread) {
        int lightness = random.nextInt(-spread, spread + 1);
        int[] rgb = new int[3];
        Arrays.setAll(
                rgb, c -> clamp((color >> 16 - 8 * c & 255) + lightness + random.nextInt(-spread, spread + 1) / 2));
        return Color.rgb(rgb[0], rgb[1], rgb[2]).argb();
    }

    private static int error(int[] texels, int base, int table) {
        int sum = 0;
        for (int texel : texels) {
            int least = Integer.MAX_VALUE;
            for (int selector = 0; selector < 4; selector++) {
                least = Math.min(least, distance(texel, base, Etc1.step(table, selector)));
            }
            sum += least;
        }
        return sum;
    }

    private static int distance(int texel, int base, int step) {
        int sum = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int difference = (texel >> shift & 255) - clamp((base >> shift & 255) + step);
            sum += difference * difference;
        }
        return sum;
    }

    private static int clamp(int channel) {
        return Math.max(0, Math.min(255, channel));
    }
}
