package dev.scanout.device.dreamcast;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

class RendererPropertiesTest {
    private static final Rig REUSED = new Rig();

    @Property(seed = "20", tries = 24, shrinking = ShrinkingMode.OFF)
    void tilesGiveWhatTheNaiveModelGivesBitForBit(@ForAll long seed) {
        Scene scene = new Scene(seed);
        int[] pixels = scene.draw(REUSED);
        int unmeasured = 0;
        for (int first = 0; first < pixels.length; first += 32 * 2) {
            int left = first % Rig.WIDTH;
            int y = first / Rig.WIDTH;
            NaiveRenderer model = new NaiveRenderer(scene, left, y);
            for (int x = 0; x < 32; x++) {
                unmeasured += model.unmeasured[x] ? 1 : 0;
                if (!model.unmeasured[x] && pixels[first + x] != model.colors[x]) {
                    fail("pixel %d,%d is %08X, not %08X".formatted(left + x, y, pixels[first + x], model.colors[x]));
                }
            }
        }
        assertTrue(unmeasured < pixels.length / 20, unmeasured + " pixels were not compared");
    }

    @Property(seed = "21", tries = 30, shrinking = ShrinkingMode.OFF)
    void neitherThreadsNorEarlierRendersChangeAnything(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 8) int threads) {
        Rig fresh = new Rig();
        fresh.device.setThreads(1);
        REUSED.device.setThreads(threads);
        REUSED.device.clearHazards();
        var before = REUSED.device.elapsed();

        assertArrayEquals(new Scene(seed).draw(fresh), new Scene(seed).draw(REUSED));
        assertEquals(fresh.chipHazards(), REUSED.chipHazards());
        assertEquals(fresh.device.elapsed(), REUSED.device.elapsed().minus(before));
    }

    @Property(seed = "22", tries = 60, shrinking = ShrinkingMode.OFF)
    void aMeshCoversEachPixelExactlyOnce(@ForAll long seed, @ForAll boolean onHalfPixels) {
        Random random = new Random(seed);
        float[][][] grid = new float[7][9][2];
        for (int row = 0; row < 7; row++) {
            for (int column = 0; column < 9; column++) {
                for (int axis = 0; axis < 2; axis++) {
                    float jitter = onHalfPixels ? random.nextInt(10) / 2f : 5 * random.nextFloat();
                    grid[row][column][axis] = 16 * (axis == 0 ? column : row) - 12 + jitter;
                }
            }
        }
        REUSED.setUp();
        int addToDestination = 0x24800000;
        REUSED.regions(0, Rig.TRANSLUCENT).header(Rig.TRANSLUCENT, 0, 0, addToDestination, 0);
        for (int row = 0; row < 6; row++) {
            for (int i = 0; i < 18; i++) {
                float[] point = grid[row + (i + row) % 2][i / 2];
                REUSED.vertex(point[0], point[1], 1, 0, 0, 1, i == 17);
            }
        }
        int[] pixels = REUSED.end(Rig.TRANSLUCENT).render().pixels();

        assertArrayEquals(
                new int[] {Rig.BACKGROUND_COLOR + 1},
                Arrays.stream(pixels).distinct().toArray());
    }
}
