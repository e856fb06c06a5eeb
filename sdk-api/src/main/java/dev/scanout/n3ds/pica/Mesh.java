package dev.scanout.n3ds.pica;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import dev.scanout.bus.Encoded;
import dev.scanout.internal.Checks;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.WordBuffer;
import dev.scanout.n3ds.PhysicalAddress;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lombok.EqualsAndHashCode;

/**
 * Interleaved vertices, and perhaps indices, ready to be copied to memory. As bytes it is the vertices and then, from
 * the next multiple of 16, the indices: one byte each if all are below 256, and otherwise two.
 */
@EqualsAndHashCode
public final class Mesh implements Encoded {
    private final VertexFormat format;
    private final Primitive primitive;
    private final byte[] vertices;
    private final int[] indices;

    private Mesh(VertexFormat format, Primitive primitive, byte[] vertices, int[] indices) {
        this.format = format;
        this.primitive = primitive;
        this.vertices = vertices;
        this.indices = indices;
    }

    /** Starts a list of triangles. */
    public static Builder builder(VertexFormat format) {
        return new Builder(format);
    }

    /** The mesh that {@link #toBytes()} gave. The bytes do not say how they are laid out, so the other arguments do. */
    public static Mesh fromBytes(
            VertexFormat format, Primitive primitive, int vertexCount, int indexCount, byte[] bytes) {
        Builder mesh = builder(format).primitive(primitive);
        int vertexBytes =
                mesh.stride * Checks.range("the number of vertices", vertexCount, 1, bytes.length / mesh.stride);
        int start = alignUp(vertexBytes, 16);
        int size = indexCount > 0 && bytes.length - start == 2L * indexCount ? 2 : 1;
        checkArgument(
                indexCount >= 0 && bytes.length - start == size * indexCount,
                "%s bytes do not hold %s vertices and %s indices",
                bytes.length,
                vertexCount,
                indexCount);
        mesh.vertices.write(bytes, 0, vertexBytes);
        return mesh.indices(IntStream.range(0, indexCount)
                        .map(i -> LittleEndian.get(bytes, start + size * i, size))
                        .toArray())
                .build();
    }

    /** The attributes; those that are not fixed lie in each vertex in their order. */
    public VertexFormat format() {
        return format;
    }

    /** How its vertices are joined. */
    public Primitive primitive() {
        return primitive;
    }

    /** Bytes from one vertex to the next. */
    public int stride() {
        return stride(format);
    }

    /** The number of vertices. */
    public int vertexCount() {
        return vertices.length / stride();
    }

    /** The number of indices; 0 if the vertices are drawn in order. */
    public int indexCount() {
        return indices.length;
    }

    @Override
    public byte[] toBytes() {
        int size = indexType().bytes();
        byte[] bytes = Arrays.copyOf(vertices, indexOffset() + size * indices.length);
        for (int i = 0; i < indices.length; i++) {
            LittleEndian.put(bytes, indexOffset() + size * i, size, indices[i]);
        }
        return bytes;
    }

    @Override
    public int alignment() {
        return 16;
    }

    @Override
    public String toString() {
        return "Mesh(" + primitive + ", " + vertexCount() + " vertices of " + stride() + " bytes, " + indices.length
                + " indices)";
    }

    /** Where the indices start in its bytes. */
    public int indexOffset() {
        return alignUp(vertices.length, 16);
    }

    /** The smallest type that holds every index. */
    public IndexType indexType() {
        return Arrays.stream(indices).allMatch(index -> index < 256)
                ? IndexType.UNSIGNED_BYTE
                : IndexType.UNSIGNED_SHORT;
    }

    VertexBuffer buffer(PhysicalAddress address) {
        List<Attribute> attributes = format.attributes();
        return new VertexBuffer(
                address,
                stride(),
                IntStream.range(0, attributes.size())
                        .filter(i -> !attributes.get(i).isFixed())
                        .boxed()
                        .toList());
    }

    private static int stride(VertexFormat format) {
        int size = 0;
        int widest = 1;
        for (Attribute attribute : format.attributes()) {
            int bytes = attribute.type().bytes();
            size = alignUp(size, bytes) + bytes * attribute.components();
            widest = Math.max(widest, bytes);
        }
        return alignUp(size, widest);
    }

    private static int alignUp(int offset, int alignment) {
        return (offset + alignment - 1) & -alignment;
    }

    /** Collects vertices and indices. */
    public static final class Builder {
        private final VertexFormat format;
        private final int components;
        private final int stride;
        private final ByteArrayOutputStream vertices = new ByteArrayOutputStream();
        private final WordBuffer indices = new WordBuffer();
        private Primitive primitive = Primitive.TRIANGLES;

        private Builder(VertexFormat format) {
            this.format = format;
            components =
                    format.attributes().stream().mapToInt(Attribute::components).sum();
            stride = stride(format);
            checkArgument(components > 0, "a mesh needs an attribute that is not fixed");
        }

        /** Joins the vertices in another way than as separate triangles. */
        public Builder primitive(Primitive primitive) {
            this.primitive = primitive;
            return this;
        }

        /** Adds a vertex: every component of every attribute that is not fixed, in order. */
        public Builder vertex(double... values) {
            checkArgument(
                    values.length == components,
                    "vertex %s has %s components, but the format has %s",
                    vertexCount(),
                    values.length,
                    components);
            byte[] vertex = new byte[stride];
            int offset = 0;
            int next = 0;
            for (Attribute attribute : format.attributes()) {
                int size = attribute.type().bytes();
                for (int i = 0; i < attribute.components(); i++) {
                    offset = alignUp(offset, size);
                    LittleEndian.put(vertex, offset, size, bits(attribute.type(), values[next++]));
                    offset += size;
                }
            }
            vertices.writeBytes(vertex);
            return this;
        }

        /** The number of vertices so far, which is the index of the next. */
        public int vertexCount() {
            return vertices.size() / stride;
        }

        /** Adds indices, 0 to 65535. A mesh that has any is drawn by them. */
        public Builder indices(int... more) {
            for (int index : more) {
                Checks.range("an index", index, 0, 0xFFFF);
            }
            indices.addAll(more);
            return this;
        }

        /** The mesh so far. */
        public Mesh build() {
            checkState(vertexCount() > 0, "the mesh has no vertices");
            // For a geometry shader in the variable mode, some indices are counts.
            for (int i = 0; i < indices.size() && primitive != Primitive.GEOMETRY; i++) {
                Checks.range("an index", indices.get(i), 0, vertexCount() - 1);
            }
            Draws.checkCount(primitive, indices.size() > 0 ? indices.size() : vertexCount());
            return new Mesh(format, primitive, vertices.toByteArray(), indices.toArray());
        }

        private int bits(AttributeType type, double value) {
            return switch (type) {
                case FLOAT -> Float.floatToIntBits(PicaChecks.number("a component", value));
                case SHORT -> whole(value, Short.MIN_VALUE, Short.MAX_VALUE);
                case BYTE -> whole(value, Byte.MIN_VALUE, Byte.MAX_VALUE);
                case UNSIGNED_BYTE -> whole(value, 0, 255);
            };
        }

        private int whole(double value, int min, int max) {
            checkArgument(
                    value == Math.rint(value) && value >= min && value <= max,
                    "a component of vertex %s is %s, but must be a whole number from %s to %s",
                    vertexCount(),
                    value,
                    min,
                    max);
            return (int) value;
        }
    }
}
