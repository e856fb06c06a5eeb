package dev.scanout.device.n3ds.pica;

import static dev.scanout.device.n3ds.pica.Rig.WHITE;
import static dev.scanout.device.n3ds.pica.Rig.set;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.n3ds.pica.CommandList;
import dev.scanout.n3ds.pica.Primitive;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TextureSamplingTest {
    private static final int BORDER = 0x11223344;

    @Property(seed = "8", tries = 150)
    void filtersAndWrapsAsTheNaiveModelDoes(
            @ForAll long seed,
            @ForAll @IntRange(max = 3) int wrapU,
            @ForAll @IntRange(max = 3) int wrapV,
            @ForAll boolean linear) {
        Random random = new Random(seed);
        int width = 8 << random.nextInt(3);
        int height = 8 << random.nextInt(3);
        int[] texels = random.ints((long) width * height).toArray();
        double left = (random.nextInt(512) - 256) / 128.0 + 1 / 2048.0;
        double bottom = (random.nextInt(512) - 256) / 128.0 + 1 / 2048.0;
        double size = random.nextInt(13) / 4.0;
        Rig rig = new Rig(16, 16);
        rig.loadWords(Rig.TEXTURE, texels);
        int parameters = wrapU << 12 | wrapV << 8 | (linear ? 6 : 0);
        CommandList.Builder list = Rig.showTexture(rig.begin(), width, height, parameters, 0);
        int[][] colors = draw(rig, set(list, 0x081, Integer.reverseBytes(BORDER)), left, bottom, size, 0);
        for (int y = 0; y < 16; y++) {
            for (int x = 0; x < 16; x++) {
                double s = (left + size * (x + 0.5) / 16) * width - (linear ? 0.5 : 0);
                double t = (bottom + size * (y + 0.5) / 16) * height - (linear ? 0.5 : 0);
                double[] sums = new double[4];
                for (int corner = 0; corner < (linear ? 4 : 1); corner++) {
                    int i = (int) Math.floor(s) + corner % 2;
                    int j = (int) Math.floor(t) + corner / 2;
                    double weight = linear ? (1 - Math.abs(s - i)) * (1 - Math.abs(t - j)) : 1;
                    int column = wrap(wrapU, i, width);
                    int row = wrap(wrapV, j, height);
                    int texel = column < 0 || row < 0 ? BORDER : texels[Rig.index(column, row, width, height)];
                    Arrays.setAll(sums, channel -> sums[channel] + weight * (texel >> 8 * channel & 0xFF));
                }
                int expected = IntStream.range(0, 4)
                        .map(channel -> (int) Math.round(sums[channel]) << 8 * channel)
                        .sum();
                assertTrue(Rig.distance(expected, colors[y][x]) <= (linear ? 2 : 0), x + ", " + y);
            }
        }
    }

    @Test
    void theLevelFollowsTheStepTheBiasAndTheLimits() {
        assertEquals(0, level(0.125, 0, 0x30000));
        assertEquals(40, level(0.25, 0, 0x30000));
        assertEquals(80, level(0.375, 0, 0x30000));
        assertEquals(120, level(4, 0, 0xF0000));
        assertEquals(40, level(4, 0, 0x10000));
        assertEquals(80, level(0.125, 0, 0x2030000));
        assertEquals(80, level(0.25, 0, 0x30100));
        assertEquals(0, level(0.25, 0, 0x31F00));
        assertEquals(50, level(0.25, 1 << 24, 0x30040));
    }

    @Test
    void aDirectionPicksItsFaceOfACubeMap() {
        double[][] directions = {{2, 1, 1}, {-2, 1, 1}, {1, 2, 1}, {1, -2, 1}, {1, 1, 2}, {1, 1, -2}};
        int[][] texelOnFace = {{2, 2}, {5, 2}, {5, 5}, {5, 2}, {5, 2}, {2, 2}};
        for (int face = 0; face < 6; face++) {
            Rig rig = new Rig(8, 8);
            rig.loadWords(Rig.TEXTURE, IntStream.range(0, 6 * 64).toArray());
            CommandList.Builder list = Rig.showTexture(rig.begin(), 8, 8, 1 << 28, 0);
            set(
                    list,
                    0x086,
                    IntStream.range(1, 6)
                            .map(i -> (Rig.TEXTURE + 256 * i) >> 3 & 0x3FFFFF)
                            .toArray());
            double[] to =
                    Arrays.stream(directions[face]).map(c -> c == 1 ? 0.75 : c).toArray();
            int expected = 64 * face + Rig.index(texelOnFace[face][0], texelOnFace[face][1], 8, 8);
            assertEquals(expected, draw(rig, list, to[0], to[1], 0, to[2])[0][0], "face " + face);
        }
    }

    @Test
    void aProjectionDividesByTheThirdCoordinate() {
        Rig rig = new Rig(8, 8);
        rig.loadWords(Rig.TEXTURE, IntStream.range(0, 64).toArray());
        assertArrayEquals(
                rig.picture(Rig.TEXTURE), draw(rig, Rig.showTexture(rig.begin(), 8, 8, 3 << 28, 0), 0, 0, 4, 4));
    }

    @Test
    void aTextureIsDecodedAgainOnceItIsWritten() {
        Rig rig = new Rig(8, 8);
        for (int color : new int[] {0x102030FF, 0x405060FF}) {
            rig.loadWords(Rig.TEXTURE, color);
            assertEquals(color, draw(rig, Rig.showTexture(rig.begin(), 8, 8, 0, 0), 0, 0, 1, 0)[7][0]);
        }
    }

    @Test
    void theProceduralUnitShapesShiftsAndLooksUp() {
        int edge = 1;
        int repeat = 2;
        assertArrayEquals(new int[] {16, 48, 80, 112, 128, 128, 128, 128}, procedural(edge, 0));
        assertArrayEquals(new int[] {16, 48, 80, 112, 16, 48, 80, 112}, procedural(repeat, 0));
        assertArrayEquals(new int[] {16, 48, 80, 112, 112, 80, 48, 16}, procedural(3, 0));
        assertArrayEquals(new int[] {2, 18, 50, 98, 0, 0, 0, 0}, procedural(1 << 6, 0));
        assertArrayEquals(new int[] {80, 112, 16, 48, 80, 112, 16, 48}, procedural(repeat | 1 << 16, 2));
    }

    /** The first row, as u runs from 0 to 2 through an even map into 129 colours that count up. */
    private static int[] procedural(int pattern, double v) {
        Rig rig = new Rig(8, 8);
        CommandList.Builder list = set(set(rig.begin(), 0x080, 0x1400), 0x0C0, 0x00060006);
        set(list, 0x0A8, pattern, 0, 0, 0, 129 << 11, 0);
        set(list, 0x0AF, 0x200)
                .write(
                        0x0B0,
                        0xF,
                        false,
                        IntStream.range(0, 128).map(i -> 32 << 12 | 32 * i).toArray());
        set(list, 0x0AF, 0x400)
                .write(
                        0x0B0,
                        0xF,
                        false,
                        IntStream.range(0, 129).map(i -> i << 24).toArray());
        return draw(rig, list, 0, v, 2, 0)[0];
    }

    /** Each level of a 64x64 texture is 40 times its number. */
    private static int level(double size, int parameters, int lod) {
        Rig rig = new Rig(8, 8);
        rig.loadWords(
                Rig.TEXTURE,
                IntStream.range(0, 4)
                        .flatMap(level -> IntStream.range(0, 4096 >> 2 * level).map(texel -> 40 * level))
                        .toArray());
        return draw(rig, Rig.showTexture(rig.begin(), 64, 64, parameters, lod), 0, 0, size, 0)[3][3];
    }

    private static int[][] draw(Rig rig, CommandList.Builder list, double left, double bottom, double size, double w) {
        double[][] quad = Rig.quad(0.5, WHITE);
        for (double[] corner : quad) {
            corner[8] = left + size * corner[8];
            corner[9] = bottom + size * corner[9];
            corner[10] = w;
        }
        return rig.run(list.drawImmediate(Primitive.TRIANGLE_STRIP, quad)).colors();
    }

    /** The texel at a place, or -1 for the border. */
    private static int wrap(int mode, int place, int size) {
        int twice = Math.floorMod(place, 2 * size);
        return switch (mode) {
            case 0 -> Math.max(0, Math.min(size - 1, place));
            case 1 -> place >= 0 && place < size ? place : -1;
            case 2 -> twice % size;
            default -> twice < size ? twice : 2 * size - 1 - twice;
        };
    }
}
