package dev.scanout.device.dreamcast;

import static dev.scanout.device.dreamcast.Rig.OPAQUE;
import static dev.scanout.device.dreamcast.Rig.bits;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.dreamcast.HollyRegisters;
import dev.scanout.dreamcast.PvrRegisters;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BinningTest {
    private final Rig rig = new Rig();

    @Property(seed = "10", tries = 100)
    void aTriangleIsInEveryTileThatItCoversAndInNoneOutsideItsBox(
            @ForAll long seed,
            @ForAll @IntRange(max = 3) int stripLength,
            @ForAll @IntRange(min = 3, max = 90) int vertices) {
        Random random = new Random(seed);
        rig.begin().header(OPAQUE, 1 << 23 | stripLength << 18, 0, Rig.PLAIN, 0);
        List<float[]> points = new ArrayList<>();
        for (int i = 0; i < vertices; i++) {
            float[] point = {random.nextFloat() * 160 - 32, random.nextFloat() * 128 - 32};
            points.add(point);
            rig.vertex(point[0], point[1], 1, 0, 0, i, i == vertices - 1);
        }
        rig.end(OPAQUE);

        for (int tile = 0; tile < Rig.ACROSS * Rig.DOWN; tile++) {
            Set<Integer> listed = lastVerticesOfTriangles(tile);
            for (int last = 2; last < vertices; last++) {
                Path2D triangle = new Path2D.Float();
                triangle.moveTo(points.get(last)[0], points.get(last)[1]);
                triangle.lineTo(points.get(last - 1)[0], points.get(last - 1)[1]);
                triangle.lineTo(points.get(last - 2)[0], points.get(last - 2)[1]);
                int left = tile % Rig.ACROSS * 32;
                int top = tile / Rig.ACROSS * 32;
                assertTrue(listed.contains(last) || !triangle.intersects(left, top, 32, 32));
                assertEquals(triangle.getBounds2D().intersects(left, top, 32, 32), listed.contains(last));
            }
        }
    }

    @Test
    void storesATriangleAsTheConsoleDoes() {
        rig.header(OPAQUE, Rig.GOURAUD, 0xE0000000, 0x2083242D, 0x12345678)
                .triangle()
                .triangle()
                .end(OPAQUE);

        int two = bits(2);
        int one = bits(1);
        int thirty = bits(30);
        assertArrayEquals(
                new int[] {
                    0xE0A00000,
                    0x2083242D,
                    0,
                    two,
                    two,
                    one,
                    Rig.RED,
                    thirty,
                    two,
                    one,
                    Rig.RED,
                    two,
                    thirty,
                    one,
                    Rig.RED
                },
                rig.words(0, 15));
        assertArrayEquals(new int[] {0x82200000, 0xF0000000}, rig.words(Rig.BLOCKS, 2));
        assertEquals(120, rig.get(PvrRegisters.TA_ITP_CURRENT));
    }

    @Test
    void packsFloatAndIntensityColorsAsTheConsoleDoes() {
        rig.header(OPAQUE, 0x10, 0, Rig.PLAIN, 0);
        for (int i = 0; i < 3; i++) {
            rig.send(i == 2 ? 0xF0000000 : 0xE0000000, 0, 0, bits(1), bits(0.5), bits(0.6), 0x7FC00000, 0xFFC00000);
        }
        rig.send(0x80000020, 0, Rig.PLAIN, 0, bits(0.5), bits(1), bits(0.5), 0);
        for (int i = 0; i < 3; i++) {
            rig.vertex(0, 0, 1, 0, 0, bits(0.5), i == 2);
        }

        assertEquals(0x7F98FF00, rig.words(4 * 6, 1)[0]);
        assertEquals(0x7F7F3F00, rig.words(4 * 21, 1)[0]);
    }

    @Test
    void aFurtherPassKeepsTheParametersOfTheFirst() {
        rig.bin()
                .set(PvrRegisters.TA_OL_BASE, Rig.BLOCKS + 0x1000)
                .set(PvrRegisters.TA_LIST_CONT, 1 << 31)
                .bin();

        assertEquals(0x80200000, rig.words(Rig.BLOCKS, 1)[0]);
        assertEquals(0x8020000F, rig.words(Rig.BLOCKS + 0x1000, 1)[0]);
    }

    @Test
    void theBudgetSaysWhatAFrameNeeded() {
        assertTrue(rig.device.budget().isEmpty());
        rig.header(OPAQUE);
        for (int i = 0; i < 8; i++) {
            rig.vertex(70, 40, 1, false)
                    .vertex(80, 40, 1, false)
                    .vertex(70, 50, 1, true)
                    .triangle();
        }
        rig.vertex(70, 40, 1, false)
                .vertex(80, 40, 1, false)
                .vertex(70, 50, 1, true)
                .end(OPAQUE);

        FrameBudget budget = rig.device.budget().orElseThrow();
        assertEquals(
                "parameters 1020 of 983040 bytes, object lists 1024 of 524288 bytes, fullest tile 2,1 with 9 primitives",
                budget.toString());
        assertTrue(budget.fits());
    }

    @Test
    void afterAnOverflowTheBudgetSaysHowMuchWasMissing() {
        rig.set(PvrRegisters.TA_ISP_LIMIT, 100)
                .begin()
                .header(OPAQUE)
                .triangle()
                .triangle()
                .triangle()
                .end(OPAQUE);

        FrameBudget budget = rig.device.budget().orElseThrow();
        assertEquals(List.of(180, 100), List.of(budget.parameterBytes(), budget.parameterLimit()));
        assertFalse(budget.fits());
        assertEquals(1 << 2, rig.get(HollyRegisters.SB_ISTERR));
        assertEquals(1 << 31 | 1 << 7, rig.get(HollyRegisters.SB_ISTNRM) & 0xFFFFFF80);
    }

    /** Follows a tile's list. Each vertex's colour is its number in the strip. */
    private Set<Integer> lastVerticesOfTriangles(int tile) {
        Set<Integer> found = new HashSet<>();
        int at = Rig.block(OPAQUE, tile);
        for (int pointer; (pointer = rig.words(at, 1)[0]) != 0xF0000000; ) {
            boolean link = pointer >>> 29 == 7;
            at = link ? pointer & 0xFFFFFC : at + 4;
            for (int i = 0; !link && i < (pointer < 0 ? (pointer >> 25 & 15) + 1 : 6); i++) {
                if (pointer < 0 || (pointer >> 30 - i & 1) != 0) {
                    found.add(rig.words(4 * ((pointer & 0x1FFFFF) + (pointer < 0 ? 15 : 4) * i + 14), 1)[0]);
                }
            }
        }
        return found;
    }
}
