package dev.scanout.device.n3ds.pica;

import static dev.scanout.device.n3ds.pica.Rig.DATA;
import static dev.scanout.device.n3ds.pica.Rig.set;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.internal.LittleEndian;
import dev.scanout.n3ds.PhysicalAddress;
import dev.scanout.n3ds.pica.CommandList;
import dev.scanout.n3ds.pica.CullMode;
import dev.scanout.n3ds.pica.IndexType;
import dev.scanout.n3ds.pica.Primitive;
import dev.scanout.n3ds.pica.VertexBuffer;
import dev.scanout.n3ds.pica.VertexFormat;
import dev.scanout.n3ds.shader.ShaderProgram;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class VertexInputTest {
    static final int INDICES = DATA + 0xF0000;

    private static final String POINTS = """
            .out position position
            .out color color
            .proc main
                mov position, v0
                mov color, v1
                end
            .end
            """;

    /** A triangle that covers the viewport, clockwise but flagged as reversed, in the colour that {@code %s} holds. */
    private static final String SCREEN = """
            .gsh %s
            .constf k(-1.0, 3.0, -0.5, 1.0)
            .out position position
            .out color color
            .entry screen
            .proc screen
                mov r0, %s
                setemit 0
                mov position, k.xxzw
                mov color, r0
                emit
                setemit 1
                mov position, k.xyzw
                mov color, r0
                emit
                setemit 2, prim inv
                mov position, k.yxzw
                mov color, r0
                emit
                end
            .end
            """;

    static ShaderProgram withGeometry(String mode, String color) {
        return ShaderProgram.assemble(POINTS, SCREEN.formatted(mode, color));
    }

    static CommandList.Builder buffered(CommandList.Builder list) {
        return list.vertexBuffers(new VertexBuffer(new PhysicalAddress(DATA), 80, List.of(0, 1, 2, 3, 4)));
    }

    /** Long enough for several batches, in a buffer that crosses a page of memory. */
    @Property(seed = "11", tries = 6)
    void indicesArraysAndImmediateVerticesDrawAlike(@ForAll long seed, @ForAll Primitive kind) {
        Primitive primitive = kind == Primitive.GEOMETRY ? Primitive.TRIANGLES : kind;
        Random random = new Random(seed);
        double[][] pool = new double[4000][];
        Arrays.setAll(pool, i -> {
            double[] values = random.ints(6, 0, 256).mapToDouble(v -> v / 256.0).toArray();
            return Rig.vertex(2 * values[0] - 1, 2 * values[1] - 1, -values[2], 1, Arrays.copyOfRange(values, 2, 6));
        });
        int[] indices = random.ints(6600, 100, pool.length).toArray();
        double[][] inOrder = Arrays.stream(indices).mapToObj(i -> pool[i]).toArray(double[][]::new);
        byte[] shorts = new byte[2 * indices.length];
        IntStream.range(0, indices.length).forEach(i -> LittleEndian.put16(shorts, 2 * i, indices[i]));

        Rig indexed = new Rig(8, 8);
        indexed.loadVertices(DATA, pool);
        indexed.device.load(INDICES, shorts);
        indexed.run(summing(indexed)
                .drawIndexed(primitive, new PhysicalAddress(INDICES), IndexType.UNSIGNED_SHORT, indices.length));
        Rig arrays = new Rig(8, 8);
        arrays.loadVertices(DATA + 3 * 80, inOrder);
        arrays.run(summing(arrays).drawArrays(primitive, 3, inOrder.length));
        Rig immediate = new Rig(8, 8);
        immediate.run(summing(immediate).drawImmediate(primitive, inOrder));

        assertTrue(Arrays.stream(arrays.colors()[4]).distinct().count() > 4);
        assertArrayEquals(arrays.colors(), indexed.colors());
        assertArrayEquals(arrays.colors(), immediate.colors());
    }

    @Test
    void integersAreAlignedToTheirSizeAndMissingComponentsAreZeroAndOne() {
        Rig rig = new Rig(8, 8);
        // Two signed bytes of position; one unsigned byte that is not used; three shorts of colour, after a gap.
        rig.device.load(DATA, new byte[] {
            -1, -1, 9, 9, 1, 0, 0, 0, -1, -1, 3, -1, 9, 9, 1, 0, 0, 0, -1, -1, -1, 3, 9, 9, 1, 0, 0, 0, -1, -1
        });
        CommandList.Builder list = buffered(rig.begin());
        set(list, 0x201, 0x1A4, 0x40180000, DATA - 0x18000000, 0x120, 0x300A0000);
        assertEquals(
                0xFF00FFFF, rig.run(list.drawArrays(Primitive.TRIANGLES, 0, 3)).colors()[5][5]);
        assertEquals(List.of(), rig.broken());
    }

    @Test
    void aFixedAttributeReplacesItsBuffer() {
        Rig rig = new Rig(8, 8);
        rig.loadVertices(DATA, Rig.quad(0.5, Rig.WHITE));
        CommandList.Builder list =
                set(buffered(rig.begin()), 0x232, 1, 0x3F000000, 0x3F00, 0).write(0x202, 4, false, 0x20000);
        assertEquals(
                0x00FF00FF,
                rig.run(list.drawArrays(Primitive.TRIANGLE_STRIP, 0, 4)).colors()[5][5]);
    }

    @Test
    void aGeometryShaderReceivesItsVerticesInEachMode() {
        assertEquals(0x03030303, geometryColor("point c0", "v1", 3));
        assertEquals(0x05050505, geometryColor("fixed c20 c4 2", "c7", 3, 5));
        // The size, then one whole vertex in c1 and c2, and the position of the next in c3.
        assertEquals(0x04040404, geometryColor("variable c20 1", "c2", 2, 4, 6));
        assertEquals(0x0C0C0C0C, geometryColor("variable c20 1", "c3", 2, 4, 6));
    }

    /** Vertex n has the colour n / 255, and twice that as its position. */
    private static int geometryColor(String mode, String register, int... indices) {
        Rig rig = new Rig(8, 8);
        for (int i = 0; i < 8; i++) {
            double[] vertex = new double[8];
            Arrays.fill(vertex, 0, 4, 2 * i / 255.0);
            Arrays.fill(vertex, 4, 8, i / 255.0);
            rig.loadVertices(DATA + 32 * i, vertex);
        }
        IntStream.range(0, indices.length).forEach(i -> rig.device.write8(INDICES + i, indices[i]));
        rig.run(rig.begin()
                .cull(CullMode.CLOCKWISE)
                .program(withGeometry(mode, register))
                .vertexFormat(VertexFormat.floats(4, 4))
                .vertexBuffers(new VertexBuffer(new PhysicalAddress(DATA), 32, List.of(0, 1)))
                .drawIndexed(
                        Primitive.GEOMETRY, new PhysicalAddress(INDICES), IndexType.UNSIGNED_BYTE, indices.length));
        assertEquals(List.of(), rig.broken());
        return rig.colors()[4][4];
    }

    /** With XOR and no depth test, every triangle shows in the result. */
    private static CommandList.Builder summing(Rig rig) {
        return set(set(buffered(rig.begin()), 0x100, 0, 0, 11), 0x107, 0xF00).cull(CullMode.CLOCKWISE);
    }
}
