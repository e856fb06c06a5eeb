package dev.scanout.internal.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class StripsTest {
    /** Few vertices make a soup with repeats, flipped neighbours and edges that many triangles share. */
    @Property(seed = "1", tries = 60)
    void anySoupKeepsItsTrianglesAndWinding(@ForAll long seed) {
        Random random = new Random(seed);
        check(random.ints(3L * random.nextInt(1, 80), 0, random.nextInt(3, 14)).toArray());
    }

    @Property(seed = "2", tries = 8)
    void anIrregularSurfaceKeepsThemInUnderOneAndAHalfVerticesEach(@ForAll long seed) {
        int[] triangles = grid(16, new Random(seed)::nextBoolean);
        assertTrue(check(triangles) < triangles.length / 2);
    }

    @Test
    void aRegularGridCostsNoMoreThanItsRows() {
        assertTrue(check(grid(30, () -> true)) <= 30 * 62);
    }

    @Test
    void aClosedBandIsOpened() {
        int[] band = IntStream.range(0, 12)
                .flatMap(i -> IntStream.of(i + i % 2, i + 1 - i % 2, i + 2))
                .map(vertex -> vertex % 12)
                .toArray();
        assertEquals(14, check(band));
    }

    private static int[] grid(int side, java.util.function.BooleanSupplier diagonal) {
        return IntStream.range(0, side * side)
                .map(cell -> cell + cell / side)
                .flatMap(a -> {
                    int c = a + side + 1;
                    return diagonal.getAsBoolean()
                            ? IntStream.of(a, a + 1, c, c, a + 1, c + 1)
                            : IntStream.of(a, a + 1, c + 1, a, c + 1, c);
                })
                .toArray();
    }

    /** Returns the number of vertices. */
    private static int check(int[] triangles) {
        Multiset<List<Integer>> given = HashMultiset.create();
        for (int i = 0; i < triangles.length; i += 3) {
            add(given, triangles[i], triangles[i + 1], triangles[i + 2]);
        }
        Multiset<List<Integer>> drawn = HashMultiset.create();
        int vertices = 0;
        for (int[] strip : Strips.of(triangles)) {
            vertices += strip.length;
            for (int i = 0; i + 2 < strip.length; i++) {
                add(drawn, strip[i + i % 2], strip[i + 1 - i % 2], strip[i + 2]);
            }
        }
        assertEquals(given, drawn);
        return vertices;
    }

    private static void add(Multiset<List<Integer>> all, int a, int b, int c) {
        if (a != b && b != c && a != c) {
            all.add(a < b && a < c ? List.of(a, b, c) : b < c ? List.of(b, c, a) : List.of(c, a, b));
        }
    }
}
