package dev.scanout.n3ds.pica;

import static dev.scanout.Refusals.assertRefusedWith;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.scanout.internal.LittleEndian;
import dev.scanout.n3ds.Hex;
import dev.scanout.n3ds.PhysicalAddress;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GeometryValuesTest {
    private static final VertexFormat MIXED = VertexFormat.of(
            new Attribute(0, AttributeType.UNSIGNED_BYTE, 1),
            Attribute.fixed(3),
            new Attribute(1, AttributeType.SHORT, 2),
            Attribute.floats(2, 1),
            new Attribute(4, AttributeType.BYTE, 1));

    @Test
    void aMeshAlignsEachAttributeAndItsIndices() {
        Mesh mesh = Mesh.builder(MIXED)
                .vertex(255, -32768, 32767, 1, -128)
                .indices(0, 0, 0)
                .build();
        assertEquals(
                "800000FF 00007FFF 3F800000 00000080", Hex.of(LittleEndian.toWords(Arrays.copyOf(mesh.toBytes(), 16))));
        assertEquals(19, mesh.toBytes().length);
        assertEquals("Mesh(TRIANGLES, 1 vertices of 16 bytes, 3 indices)", mesh.toString());
        assertEquals(List.of(0, 2, 3, 4), mesh.buffer(PhysicalAddress.vram(0)).parts());

        Mesh.Builder points = Mesh.builder(VertexFormat.floats(1))
                .primitive(Primitive.GEOMETRY)
                .vertex(2);
        assertEquals("40000000 00000000 00000000 00000000", Hex.of(points.build()));
        assertEquals(
                "40000000 00000000 00000000 00000000 040302FF",
                Hex.of(points.indices(255, 2, 3, 4).build()));
        assertEquals(
                "40000000 00000000 00000000 00000000 000200FF 00040003 00050100",
                Hex.of(points.indices(256, 5).build()));
    }

    @Test
    void aMeshDecodesBack() {
        Mesh.Builder builder = Mesh.builder(VertexFormat.floats(1))
                .primitive(Primitive.GEOMETRY)
                .vertex(2)
                .vertex(3);
        for (Mesh mesh : List.of(
                builder.build(),
                builder.indices(1, 255).build(),
                builder.indices(256).build())) {
            assertEquals(mesh, Mesh.fromBytes(mesh.format(), mesh.primitive(), 2, mesh.indexCount(), mesh.toBytes()));
        }
        assertRefusedWith(
                "19 bytes do not hold 2 vertices and 2 indices",
                () -> Mesh.fromBytes(VertexFormat.floats(1), Primitive.GEOMETRY, 2, 2, new byte[19]));
        assertRefusedWith(
                "the number of vertices is 5, but must be 1 to 4",
                () -> Mesh.fromBytes(VertexFormat.floats(1), Primitive.GEOMETRY, 5, 0, new byte[16]));
    }

    @Test
    void drawingAMeshSetsItsFormatAndBuffer() {
        PhysicalAddress at = PhysicalAddress.fcram(0x40);
        VertexFormat format = VertexFormat.floats(2);
        Mesh.Builder mesh = Mesh.builder(format)
                .primitive(Primitive.TRIANGLE_FAN)
                .vertex(0, 0)
                .vertex(0, 1)
                .vertex(1, 1);
        Supplier<CommandList.Builder> setUp =
                () -> CommandList.builder().vertexFormat(format).vertexBuffers(new VertexBuffer(at, 8, List.of(0)));
        assertEquals(
                setUp.get().drawArrays(Primitive.TRIANGLE_FAN, 0, 3).build(),
                CommandList.builder().draw(new MeshBinding(mesh.build(), at)).build());
        assertEquals(
                setUp.get()
                        .drawIndexed(Primitive.TRIANGLE_FAN, at.plus(32), IndexType.UNSIGNED_BYTE, 4)
                        .build(),
                CommandList.builder()
                        .draw(new MeshBinding(mesh.indices(0, 1, 2, 1).build(), at))
                        .build());
        assertRefusedWith(
                "the mesh's address is 0x185FFFE0, where 32 bytes of memory are left, but 36 are needed",
                () -> new MeshBinding(mesh.build(), PhysicalAddress.vram(0x5FFFE0)));
    }

    @Test
    void aMeshRefusesWhatDoesNotFit() {
        assertRefusedWith(
                "vertex 0 has 1 components, but the format has 5",
                () -> Mesh.builder(MIXED).vertex(0));
        assertRefusedWith(
                "a component of vertex 0 is 0.5, but must be a whole number from 0 to 255",
                () -> Mesh.builder(MIXED).vertex(0.5, 0, 0, 0, 0));
        assertRefusedWith(
                "a component of vertex 0 is 128.0", () -> Mesh.builder(MIXED).vertex(0, 0, 0, 0, 128));
        assertRefusedWith(
                "a component of vertex 0 is -32769.0", () -> Mesh.builder(MIXED).vertex(0, -32769, 0, 0, 0));
        assertRefusedWith("an index is 65536", () -> Mesh.builder(MIXED).indices(65536));
        assertRefusedWith(
                "an index is 1, but must be 0 to 0",
                () -> Mesh.builder(MIXED).vertex(new double[5]).indices(0, 0, 1).build());
        assertRefusedWith(
                "the number of vertices for TRIANGLES is 1",
                () -> Mesh.builder(MIXED).vertex(new double[5]).build());
        assertRefusedWith(
                "a mesh needs an attribute that is not fixed", () -> Mesh.builder(VertexFormat.of(Attribute.fixed(0))));
        assertRefusedWith(
                IllegalStateException.class,
                "the mesh has no vertices",
                () -> Mesh.builder(MIXED).build());
    }

    @Test
    void projectionsPutNearAtMinusOneAndFarAtZero() {
        Matrix4 perspective = Matrix4.perspective(Math.PI / 2, 2, 2, 10);
        assertPoint(perspective, new double[] {4, 2, -2}, 1, 1, -1);
        assertPoint(perspective, new double[] {-20, 0, -10}, -1, 0, 0);
        assertPoint(perspective.leftHanded(), new double[] {0, -10, 10}, 0, -1, 0);
        assertPoint(perspective.tilted(), new double[] {4, 1, -2}, 0.5, -1, -1);
        Matrix4 box = Matrix4.orthographic(10, 30, 5, 9, 1, 3);
        assertPoint(box, new double[] {10, 9, -1}, -1, 1, -1);
        assertPoint(box, new double[] {30, 5, -3}, 1, -1, 0);
    }

    @Test
    void theEyesAgreeAtTheScreensDepth() {
        Matrix4 left = Matrix4.stereo(Math.PI / 2, 2, 2, 10, -0.5, 2.5);
        assertPoint(left, new double[] {0, 0, -5}, 0, 0, -0.25);
        assertPoint(left, new double[] {0, 0, -2}, 0.075, 0, -1);
    }

    @Test
    void transformsApplyFromTheLastCall() {
        double quarter = Math.PI / 2;
        assertPoint(Matrix4.IDENTITY.translated(1, 2, 3).scaled(2, 3, 4), new double[] {1, 1, 1}, 3, 5, 7);
        assertPoint(Matrix4.IDENTITY.rotatedX(quarter), new double[] {1, 2, 3}, 1, -3, 2);
        assertPoint(Matrix4.IDENTITY.rotatedY(quarter), new double[] {1, 2, 3}, 3, 2, -1);
        assertPoint(Matrix4.IDENTITY.rotatedZ(quarter), new double[] {1, 2, 3}, -2, 1, 3);
        assertEquals(
                Matrix4.IDENTITY.translated(1, 2, 3),
                Matrix4.ofColumns(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 2, 3, 1));
        assertEquals(
                "[1.0, 0.0, 0.0, 0.0], [0.0, 1.0, 0.0, 0.0], [0.0, 0.0, -1.0, 0.0], [0.0, 0.0, 0.0, 1.0]",
                Matrix4.IDENTITY.leftHanded().toString());
    }

    @Test
    void matricesRefuseWhatCannotProject() {
        assertRefusedWith("fovY is 60.0, but must be between 0 and pi radians", () -> Matrix4.perspective(60, 1, 1, 2));
        assertRefusedWith("aspect is 0.0", () -> Matrix4.perspective(1, 0, 1, 2));
        assertRefusedWith("the planes are at 2.0 and 2.0", () -> Matrix4.perspective(1, 1, 2, 2));
        assertRefusedWith("screen is 0.0", () -> Matrix4.stereo(1, 1, 1, 2, 0, 0));
        assertRefusedWith("the box must have", () -> Matrix4.orthographic(0, 1, 0, 1, 1, 1));
        assertRefusedWith("the number of cells is 1", () -> Matrix4.ofRows(1));
        assertRefusedWith("a cell of the matrix is NaN", () -> Matrix4.IDENTITY.rotatedX(Double.NaN));
    }

    private static void assertPoint(Matrix4 matrix, double[] point, double... expected) {
        double[] clip = IntStream.range(0, 4)
                .mapToDouble(row -> matrix.get(row, 0) * point[0]
                        + matrix.get(row, 1) * point[1]
                        + matrix.get(row, 2) * point[2]
                        + matrix.get(row, 3))
                .toArray();
        assertArrayEquals(expected, new double[] {clip[0] / clip[3], clip[1] / clip[3], clip[2] / clip[3]}, 1e-6);
    }
}
