package dev.scanout.n3ds.pica;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;
import static dev.scanout.n3ds.pica.ShaderRegisters.VSH_INPUTBUFFER_CONFIG;
import static dev.scanout.n3ds.pica.VertexRegisters.ATTRIBBUFFERS_LOC;
import static dev.scanout.n3ds.pica.VertexRegisters.ATTRIBBUFFER_CONFIG1;
import static dev.scanout.n3ds.pica.VertexRegisters.ATTRIBBUFFER_OFFSET;
import static dev.scanout.n3ds.pica.VertexRegisters.BASE_ADDRESS_DIV8;
import static dev.scanout.n3ds.pica.VertexRegisters.BUFFER_PARTS_HIGH;
import static dev.scanout.n3ds.pica.VertexRegisters.BUFFER_PART_COUNT;
import static dev.scanout.n3ds.pica.VertexRegisters.BUFFER_STRIDE;
import static dev.scanout.n3ds.pica.VertexRegisters.CONFIGURING;
import static dev.scanout.n3ds.pica.VertexRegisters.DRAWARRAYS;
import static dev.scanout.n3ds.pica.VertexRegisters.DRAWELEMENTS;
import static dev.scanout.n3ds.pica.VertexRegisters.DRAWING_ARRAYS;
import static dev.scanout.n3ds.pica.VertexRegisters.DRAWING_INDEXED_TRIANGLES;
import static dev.scanout.n3ds.pica.VertexRegisters.FIXEDATTRIB_DATA;
import static dev.scanout.n3ds.pica.VertexRegisters.FIXEDATTRIB_INDEX;
import static dev.scanout.n3ds.pica.VertexRegisters.FIXED_ATTRIBUTE;
import static dev.scanout.n3ds.pica.VertexRegisters.GEOMETRY_MODE;
import static dev.scanout.n3ds.pica.VertexRegisters.GEOMETRY_SHADER_USE;
import static dev.scanout.n3ds.pica.VertexRegisters.GEOSTAGE_CONFIG;
import static dev.scanout.n3ds.pica.VertexRegisters.GEOSTAGE_CONFIG2;
import static dev.scanout.n3ds.pica.VertexRegisters.GEOSTAGE_INDEXED_TRIANGLES;
import static dev.scanout.n3ds.pica.VertexRegisters.GSH_MISC0;
import static dev.scanout.n3ds.pica.VertexRegisters.INDEXBUFFER_CONFIG;
import static dev.scanout.n3ds.pica.VertexRegisters.INDEX_16_BIT;
import static dev.scanout.n3ds.pica.VertexRegisters.LAST_INPUT;
import static dev.scanout.n3ds.pica.VertexRegisters.NUMVERTICES;
import static dev.scanout.n3ds.pica.VertexRegisters.PRIMITIVE;
import static dev.scanout.n3ds.pica.VertexRegisters.PRIMITIVE_CONFIG;
import static dev.scanout.n3ds.pica.VertexRegisters.RESTART_PRIMITIVE;
import static dev.scanout.n3ds.pica.VertexRegisters.START_DRAW_FUNC0;
import static dev.scanout.n3ds.pica.VertexRegisters.VERTEX_OFFSET;
import static dev.scanout.n3ds.pica.VertexRegisters.VSH_NUM_ATTR;
import static dev.scanout.n3ds.pica.VertexRegisters.VTX_FUNC;

import dev.scanout.internal.Checks;
import dev.scanout.internal.Names;
import dev.scanout.n3ds.PhysicalAddress;
import dev.scanout.n3ds.internal.AddressMap;
import dev.scanout.n3ds.internal.PicaFloats;
import dev.scanout.register.Field;
import dev.scanout.register.Register;
import java.util.ArrayList;
import java.util.List;

/** Writes vertex buffers and draws, in the order that citro3d uses on consoles. */
final class Draws {
    /** Offsets have 28 bits, so from here they reach VRAM and the first 128 MiB of FCRAM alike. */
    private static final int USUAL_BASE = AddressMap.VRAM;

    private static final int REACH = 1 << 28;
    private static final int IMMEDIATE_MODE = 15;

    private final Commands out;

    Draws(Commands out) {
        this.out = out;
    }

    static void checkCount(Primitive primitive, int count) {
        String name = "the number of vertices for " + primitive;
        Checks.range(name, count, primitive == Primitive.GEOMETRY ? 1 : 3, Integer.MAX_VALUE);
        Checks.multiple(name, count, primitive == Primitive.TRIANGLES ? 3 : 1);
    }

    void buffers(List<VertexBuffer> buffers) {
        Checks.range("the number of vertex buffers", buffers.size(), 0, ATTRIBBUFFER_OFFSET.count());
        boolean far = buffers.stream().anyMatch(buffer -> buffer.address().value() - USUAL_BASE >= REACH);
        int base = far ? AddressMap.FCRAM : USUAL_BASE;
        buffers.forEach(buffer -> offset("the vertex buffer", buffer.address(), base));
        out.write(ATTRIBBUFFERS_LOC, BASE_ADDRESS_DIV8.of(base >>> 3));
        for (int i = 0; i < buffers.size(); i++) {
            VertexBuffer buffer = buffers.get(i);
            Nibbles parts = Nibbles.of(buffer.parts(), Integer::intValue);
            pointer(ATTRIBBUFFER_OFFSET.address(i), 0, buffer.address());
            out.run(
                    ATTRIBBUFFER_CONFIG1.address(i),
                    parts.low(),
                    BUFFER_PARTS_HIGH.of(parts.high())
                            | BUFFER_STRIDE.of(buffer.stride())
                            | BUFFER_PART_COUNT.of(buffer.parts().size()));
        }
        out.run(
                ATTRIBBUFFER_OFFSET.address() + 3 * buffers.size(),
                new int[3 * (ATTRIBBUFFER_OFFSET.count() - buffers.size())]);
    }

    void mesh(MeshBinding binding) {
        Mesh mesh = binding.mesh();
        checkGeometry(mesh.primitive(), mesh.indexCount() > 0);
        mesh.format().writeTo(out);
        buffers(List.of(mesh.buffer(binding.address())));
        if (mesh.indexCount() == 0) {
            arrays(mesh.primitive(), 0, mesh.vertexCount());
        } else {
            indexed(mesh.primitive(), binding.address().plus(mesh.indexOffset()), mesh.indexType(), mesh.indexCount());
        }
    }

    void fixedAttribute(int attribute, double... vector) {
        Checks.range("the fixed attribute's number", attribute, 0, VertexFormat.MAX_ATTRIBUTES - 1);
        int[] words = pack(vector, 0);
        out.write(FIXEDATTRIB_INDEX, FIXED_ATTRIBUTE.of(attribute));
        out.run(FIXEDATTRIB_DATA, words);
    }

    void arrays(Primitive primitive, int first, int count) {
        checkCount(primitive, count);
        Checks.range("the first vertex", first, 0, Integer.MAX_VALUE);
        checkGeometry(primitive, false);
        start(primitive);
        out.write(INDEXBUFFER_CONFIG, INDEX_16_BIT.of(true));
        out.write(NUMVERTICES, count);
        out.write(VERTEX_OFFSET, first);
        inOrder(() -> out.write(DRAWARRAYS, 1));
    }

    void immediate(Primitive primitive, double[]... vertices) {
        checkCount(primitive, vertices.length);
        checkGeometry(primitive, false);
        checkState(
                out.last(VSH_INPUTBUFFER_CONFIG) != 0,
                "set a vertex format first, which says how many attributes a vertex has");
        int components = 4 * (LAST_INPUT.get(out.last(VSH_NUM_ATTR)) + 1);
        List<int[]> vectors = new ArrayList<>();
        for (double[] vertex : vertices) {
            checkArgument(
                    vertex.length == components,
                    "an immediate vertex has %s components, but needs four for each attribute: %s",
                    vertex.length,
                    components);
            for (int i = 0; i < components; i += 4) {
                vectors.add(pack(vertex, i));
            }
        }
        start(primitive);
        out.write(INDEXBUFFER_CONFIG, INDEX_16_BIT.of(true));
        inOrder(() -> {
            out.write(FIXEDATTRIB_INDEX, FIXED_ATTRIBUTE.of(IMMEDIATE_MODE));
            vectors.forEach(words -> out.run(FIXEDATTRIB_DATA, words));
        });
    }

    void indexed(Primitive primitive, PhysicalAddress indices, IndexType type, int count) {
        checkCount(primitive, count);
        checkGeometry(primitive, true);
        PicaChecks.memory("the indices' address", indices, type.bytes(), (int)
                Math.min(Integer.MAX_VALUE, (long) count * type.bytes()));
        offset("the index buffer", indices, base());
        // An indexed list of triangles goes as the geometry primitive, with a flag in two registers.
        boolean list = primitive == Primitive.TRIANGLES;
        start(list ? Primitive.GEOMETRY : primitive);
        pointer(INDEXBUFFER_CONFIG.address(), INDEX_16_BIT.of(type == IndexType.UNSIGNED_SHORT), indices);
        out.write(NUMVERTICES, count);
        out.write(VERTEX_OFFSET, 0);
        if (list) {
            markIndexedList(true);
        }
        drawing(() -> out.write(DRAWELEMENTS, 1));
        if (list) {
            markIndexedList(false);
        }
        out.write(VTX_FUNC, 1);
        // citro3d ends with these two writes to a byte that has no known field.
        out.writeBytes(PRIMITIVE_CONFIG, 0xFF000000, 0);
        out.writeBytes(PRIMITIVE_CONFIG, 0xFF000000, 0);
    }

    private void checkGeometry(Primitive primitive, boolean indexed) {
        if (GEOMETRY_SHADER_USE.isSet(out.last(GEOSTAGE_CONFIG))) {
            checkState(
                    primitive == Primitive.GEOMETRY,
                    "the program has a geometry shader, so the primitive must be GEOMETRY, not %s",
                    primitive);
            checkState(
                    indexed || !GEOMETRY_MODE.isSet(out.last(GSH_MISC0)),
                    "a geometry shader in the fixed or variable mode needs an indexed draw");
        }
    }

    private void start(Primitive primitive) {
        set(PRIMITIVE_CONFIG, PRIMITIVE, PRIMITIVE.of(primitive));
        out.write(RESTART_PRIMITIVE, 1);
    }

    private void inOrder(Runnable draw) {
        set(GEOSTAGE_CONFIG2, DRAWING_ARRAYS, DRAWING_ARRAYS.of(true));
        drawing(draw);
        set(GEOSTAGE_CONFIG2, DRAWING_ARRAYS, 0);
        out.write(VTX_FUNC, 1);
    }

    private void drawing(Runnable draw) {
        set(START_DRAW_FUNC0, CONFIGURING, 0);
        draw.run();
        set(START_DRAW_FUNC0, CONFIGURING, CONFIGURING.of(true));
    }

    private void markIndexedList(boolean on) {
        set(GEOSTAGE_CONFIG, GEOSTAGE_INDEXED_TRIANGLES, GEOSTAGE_INDEXED_TRIANGLES.of(on));
        set(GEOSTAGE_CONFIG2, DRAWING_INDEXED_TRIANGLES, DRAWING_INDEXED_TRIANGLES.of(on));
    }

    private void set(Register register, Field field, int bits) {
        out.writeBytes(register, field.mask(), bits);
    }

    private int base() {
        int base = BASE_ADDRESS_DIV8.get(out.last(ATTRIBBUFFERS_LOC)) << 3;
        return base == 0 ? USUAL_BASE : base;
    }

    private void pointer(int register, int flags, PhysicalAddress address) {
        out.use(address);
        out.pointer(
                register,
                flags | (address.value() - base()),
                Commands.site(address, 0, REACH - 1).withBase(base()));
    }

    private static void offset(String name, PhysicalAddress address, int base) {
        int offset = address.value() - base;
        checkArgument(
                offset >= 0 && offset < REACH,
                "%s is at %s, but must lie in the 256 MiB from %s, with the other buffers",
                name,
                address,
                Names.hex(base));
    }

    private static int[] pack(double[] values, int at) {
        float[] v = new float[4];
        for (int i = 0; i < 4; i++) {
            v[i] = PicaChecks.number("a component of the attribute", values[at + i]);
        }
        return PicaFloats.packVector(v[0], v[1], v[2], v[3]);
    }
}
