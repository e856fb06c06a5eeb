package dev.scanout.device.n3ds.pica;

import static dev.scanout.device.n3ds.pica.Rig.WHITE;
import static dev.scanout.device.n3ds.pica.Rig.set;
import static dev.scanout.device.n3ds.pica.Rig.vertex;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.n3ds.pica.CommandList;
import dev.scanout.n3ds.pica.CullMode;
import dev.scanout.n3ds.pica.DepthTest;
import dev.scanout.n3ds.pica.Primitive;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RasterizerTest {
    private static final double[] ONE_STEP = {1 / 255.0, 1 / 255.0, 1 / 255.0, 1 / 255.0};
    private static final int ADD = 0x11110000;

    /** The mesh reaches past every side, so that clipped edges are shared too. */
    @Property(seed = "4", tries = 60)
    void aMeshDrawsEachPixelExactlyOnce(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 14) int cells, @ForAll boolean onCentres) {
        Random random = new Random(seed);
        double[][][] grid = new double[cells + 1][cells + 1][];
        for (int i = 0; i <= cells; i++) {
            for (int j = 0; j <= cells; j++) {
                double w = onCentres ? 1 : 0.5 + 3 * random.nextDouble();
                grid[i][j] = vertex(
                        w * jittered(i, cells, onCentres, random),
                        w * jittered(j, cells, onCentres, random),
                        -w / 2,
                        w,
                        ONE_STEP);
            }
        }
        List<double[]> corners = new ArrayList<>();
        for (int i = 0; i < cells; i++) {
            for (int j = 0; j < cells; j++) {
                List<double[]> cell = Arrays.asList(grid[i][j], grid[i + 1][j], grid[i + 1][j + 1], grid[i][j + 1]);
                Collections.rotate(cell, random.nextInt(4));
                corners.addAll(cell.subList(0, 3));
                corners.addAll(List.of(cell.get(0), cell.get(3), cell.get(2)));
            }
        }
        Rig rig = new Rig(64, 64);
        rig.run(additive(rig).drawImmediate(Primitive.TRIANGLES, corners.toArray(double[][]::new)));
        for (int[] row : rig.colors()) {
            assertTrue(Arrays.stream(row).allMatch(pixel -> pixel == 0x01010101), Arrays.toString(row));
        }
    }

    @Property(seed = "5", tries = 150)
    void aTriangleCoversTheCentresInsideItAndIsShadedWithPerspective(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 32) int size) {
        Random random = new Random(seed);
        int[] x = random.ints(3, 0, 2 * size + 1).map(half -> 8 * half).toArray();
        int[] y = random.ints(3, 0, 16 * size + 1).toArray();
        int[] w = random.ints(3, 0, 3).map(power -> 1 << power).toArray();
        double[][] corners = new double[3][];
        for (int i = 0; i < 3; i++) {
            double[] color = {i == 0 ? 1 : 0, i == 1 ? 1 : 0, i == 2 ? 1 : 0, 1};
            corners[i] = vertex((x[i] / 256.0 - 1) * w[i], (y[i] / 256.0 - 1) * w[i], -0.5 * w[i], w[i], color);
        }
        Rig rig = new Rig(32, 32);
        int[][] colors =
                rig.run(rig.begin().drawImmediate(Primitive.TRIANGLES, corners)).colors();
        for (int row = 0; row < 32; row++) {
            for (int column = 0; column < 32; column++) {
                int expected = shade(x, y, w, 16 * column + 8, 16 * row + 8);
                assertTrue(Rig.distance(expected, colors[row][column]) <= 1, column + ", " + row);
            }
        }
    }

    @Property(seed = "6", tries = 12)
    void anyNumberOfThreadsDrawsTheSamePixels(@ForAll long seed, @ForAll @IntRange(min = 2, max = 7) int threads) {
        assertArrayEquals(drawClutter(seed, 1), drawClutter(seed, threads));
    }

    @Test
    void theNearPlaneCutsAtMinusWAndTheFarPlaneAtZero() {
        double[][] ramp = Rig.quad(0, WHITE);
        for (double[] corner : ramp) {
            corner[2] = corner[0] - 0.5;
        }
        Rig rig = new Rig(8, 8);
        int[] row = rig.run(rig.begin().drawImmediate(Primitive.TRIANGLE_STRIP, ramp))
                .colors()[3];
        assertArrayEquals(new int[] {0, 0, -1, -1, -1, -1, 0, 0}, row);
    }

    @Test
    void theUserPlaneKeepsItsPositiveSide() {
        Rig rig = new Rig(8, 8);
        int[] row = rig.run(Rig.cover(rig.begin().clipPlane(1, 0, 0, -0.5))).colors()[3];
        assertArrayEquals(new int[] {0, 0, 0, 0, 0, 0, -1, -1}, row);
    }

    @Test
    void theScissorKeepsItsInsideOrItsOutside() {
        assertArrayEquals(new int[] {0, 0, -1, -1, -1, 0, 0, 0}, scissored(3)[2]);
        assertArrayEquals(new int[8], scissored(3)[3]);
        assertArrayEquals(new int[] {-1, -1, 0, 0, 0, -1, -1, -1}, scissored(1)[2]);
        assertEquals(-1, scissored(1)[3][3]);
    }

    @Test
    void aStripFacesOneWayThroughManyBatches() {
        double[][] strip = new double[2 * 1025][];
        Arrays.setAll(strip, i -> vertex(i % 2 * 2 - 1, (i >> 1) / 512.0 - 1, -0.5, 1, ONE_STEP));
        for (CullMode mode : List.of(CullMode.CLOCKWISE, CullMode.COUNTERCLOCKWISE)) {
            Rig rig = new Rig(8, 512);
            rig.run(additive(rig).cull(mode).drawImmediate(Primitive.TRIANGLE_STRIP, strip));
            int expected = mode == CullMode.CLOCKWISE ? 0x01010101 : 0;
            assertTrue(Arrays.stream(rig.colors()).flatMapToInt(Arrays::stream).allMatch(pixel -> pixel == expected));
        }
    }

    @Test
    void withoutTheTopFirstBitThePictureIsUpsideDown() {
        Rig rig = new Rig(8, 8);
        CommandList.Builder list = set(set(rig.begin(), 0x11E, 0x7008), 0x06E, 0x7008);
        int[][] colors = rig.run(Rig.cover(list.clipPlane(0, 1, 0, 0))).colors();
        assertEquals(List.of(-1, 0), List.of(colors[0][0], colors[7][0]));
    }

    private static int[][] scissored(int mode) {
        Rig rig = new Rig(8, 8);
        return rig.run(Rig.cover(set(rig.begin(), 0x065, mode, 0x10002, 0x20004)))
                .colors();
    }

    private static CommandList.Builder additive(Rig rig) {
        return set(rig.begin().depthTest(DepthTest.OFF), 0x101, ADD);
    }

    /** Too little to make a cell concave. */
    private static double jittered(int line, int cells, boolean onCentres, Random random) {
        double place = -1.5 + 3 * (line + 0.25 * (random.nextDouble() - 0.5)) / cells;
        return onCentres ? (Math.floor(place * 32) + 0.5) / 32 : place;
    }

    /** A point on an edge goes where it would if it lay a little to the right, and far less above. */
    private static int shade(int[] x, int[] y, int[] w, int pointX, int pointY) {
        double area = (x[1] - x[0]) * (y[2] - y[0]) - (y[1] - y[0]) * (x[2] - x[0]);
        double[] weights = new double[3];
        for (int i = 0; i < 3; i++) {
            int from = (i + 1) % 3;
            int to = (i + 2) % 3;
            double side = (x[to] - x[from]) * (pointY + 1e-8 - y[from]) - (y[to] - y[from]) * (pointX + 1e-4 - x[from]);
            if (side * area <= 0) {
                return 0;
            }
            weights[i] = side / w[i];
        }
        int color = 0xFF;
        for (int i = 0; i < 3; i++) {
            color |= (int) Math.round(255 * weights[i] / Arrays.stream(weights).sum()) << 24 - 8 * i;
        }
        return color;
    }

    /** Blended, depth-tested, mipmapped triangles of all sizes, some clipped. */
    private static int[][][] drawClutter(long seed, int threads) {
        Random random = new Random(seed);
        Rig rig = new Rig(96, 128);
        rig.device.setThreads(threads);
        rig.loadWords(Rig.TEXTURE, random.ints(32 * 32 * 2).toArray());
        double[][] corners = new double[300][];
        for (int i = 0; i < corners.length; i++) {
            double[] near = i % 3 == 0 ? new double[20] : corners[i - 1];
            double reach = i % 3 == 0 || i % 12 < 3 ? 2.4 : 0.1;
            corners[i] = random.doubles(20).toArray();
            corners[i][0] = near[0] + reach * (random.nextDouble() - 0.5);
            corners[i][1] = near[1] + reach * (random.nextDouble() - 0.5);
            corners[i][2] *= -1;
            corners[i][3] += 0.5;
        }
        CommandList.Builder list = Rig.showTexture(rig.begin(), 32, 32, 0x01002206, 0x20000);
        set(set(list, 0x0C2, 0x10001), 0x101, 0x76760000);
        rig.run(list.drawImmediate(Primitive.TRIANGLES, corners));
        assertTrue(Arrays.stream(rig.colors())
                        .flatMapToInt(Arrays::stream)
                        .distinct()
                        .count()
                > 500);
        return new int[][][] {rig.colors(), rig.picture(Rig.DEPTH)};
    }
}
