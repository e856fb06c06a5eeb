package dev.scanout.n3ds.pica;

import dev.scanout.n3ds.shader.GeometryMode;
import dev.scanout.register.EnumField;
import dev.scanout.register.Field;
import dev.scanout.register.Register;
import dev.scanout.register.Register.Access;
import dev.scanout.register.RegisterTable;

/** The registers that fetch vertices, start draws and join vertices into triangles. */
public final class VertexRegisters {
    private static final RegisterTable.Builder T = RegisterTable.builder("PICA200 vertex input", 0);

    public static final Register ATTRIBBUFFERS_LOC =
            T.register(0x200, "ATTRIBBUFFERS_LOC", "What the offsets of vertex and index buffers count from.");
    public static final Field BASE_ADDRESS_DIV8 =
            T.hex(28, 0, "addressDiv8", "The physical address / 8. Its lowest bit is ignored.");

    public static final Register ATTRIBBUFFERS_FORMAT_LOW = T.register(
            0x201,
            "ATTRIBBUFFERS_FORMAT_LOW",
            "Attributes 0-7, a nibble each: the type in bits 0-1, and the components - 1 above.");
    public static final Field FORMATS_LOW = T.hex(31, 0, "formats", "The nibbles, attribute 0 lowest.");

    public static final Register ATTRIBBUFFERS_FORMAT_HIGH =
            T.register(0x202, "ATTRIBBUFFERS_FORMAT_HIGH", "Attributes 8-11, and which attributes there are.");
    public static final Field FORMATS_HIGH = T.hex(15, 0, "formats", "The nibbles, attribute 8 lowest.");
    public static final Field FIXED_MASK =
            T.hex(27, 16, "fixed", "A bit for each attribute that takes its fixed value.");
    public static final Field LAST_ATTRIBUTE = T.unsigned(31, 28, "lastAttribute", "The number of attributes - 1.");

    public static final Register ATTRIBBUFFER_OFFSET =
            T.array(0x203, "ATTRIBBUFFER_OFFSET", Access.READ_WRITE, 12, 3, "Where each vertex buffer is.");
    public static final Field BUFFER_OFFSET = T.hex(27, 0, "offset", "Bytes from the base address.");

    public static final Register ATTRIBBUFFER_CONFIG1 = T.array(
            0x204,
            "ATTRIBBUFFER_CONFIG1",
            Access.READ_WRITE,
            12,
            3,
            "The first eight parts of a buffer's vertex, in memory order.");
    public static final Field BUFFER_PARTS_LOW =
            T.hex(31, 0, "parts", "A nibble each: 0-11 is that attribute, and 12-15 skip 4, 8, 12 or 16 bytes.");

    public static final Register ATTRIBBUFFER_CONFIG2 =
            T.array(0x205, "ATTRIBBUFFER_CONFIG2", Access.READ_WRITE, 12, 3, "The rest of a buffer's layout.");
    public static final Field BUFFER_PARTS_HIGH = T.hex(15, 0, "parts", "Parts 8-11.");
    public static final Field BUFFER_STRIDE = T.unsigned(23, 16, "stride", "Bytes from one vertex to the next.");
    public static final Field BUFFER_PART_COUNT =
            T.unsigned(31, 28, "partCount", "How many parts there are; 0 turns the buffer off.");

    public static final Register INDEXBUFFER_CONFIG =
            T.register(0x227, "INDEXBUFFER_CONFIG", "The indices of the next indexed draw.");
    public static final Field INDEX_OFFSET = T.hex(27, 0, "offset", "Bytes from the base address.");
    public static final Field INDEX_16_BIT =
            T.flag(31, "shorts", "They are 16 bits each, not 8. Array draws set it too.");

    public static final Register NUMVERTICES = T.register(0x228, "NUMVERTICES", "The size of the next draw.");
    public static final Field VERTEX_COUNT = T.unsigned(31, 0, "count", "Vertices or indices.");

    public static final Register GEOSTAGE_CONFIG = T.register(0x229, "GEOSTAGE_CONFIG", "The geometry stage.");
    public static final Field GEOMETRY_SHADER_USE =
            T.unsigned(1, 0, "geometryShader", "2 runs the geometry shader, and 0 does not.");
    public static final Field GEOSTAGE_INDEXED_TRIANGLES =
            T.flag(8, "indexedTriangles", "The draw is an indexed triangle list.");
    public static final Field GEOSTAGE_VARIABLE = T.flag(31, "variable", "Primitives vary in size.");

    public static final Register VERTEX_OFFSET = T.register(0x22A, "VERTEX_OFFSET", "Where an array draw starts.");
    public static final Field FIRST_VERTEX = T.unsigned(31, 0, "first", "The number of its first vertex.");

    public static final Register POST_VERTEX_CACHE_NUM =
            T.register(0x22D, "POST_VERTEX_CACHE_NUM", "The size of the cache of shaded vertices.");

    public static final Register DRAWARRAYS =
            T.register(0x22E, "DRAWARRAYS", Access.WRITE_ONLY, "A write draws consecutive vertices.");

    public static final Register DRAWELEMENTS =
            T.register(0x22F, "DRAWELEMENTS", Access.WRITE_ONLY, "A write draws indexed vertices.");

    public static final Register VTX_FUNC =
            T.register(0x231, "VTX_FUNC", Access.WRITE_ONLY, "Writing 1 empties the cache of shaded vertices.");

    public static final Register FIXEDATTRIB_INDEX =
            T.register(0x232, "FIXEDATTRIB_INDEX", "What FIXEDATTRIB_DATA sets.");
    public static final Field FIXED_ATTRIBUTE = T.unsigned(
            3, 0, "attribute", "A fixed attribute, 0-11, which goes up with each vector; 15 is immediate mode.");

    public static final Register FIXEDATTRIB_DATA = T.array(
            0x233, "FIXEDATTRIB_DATA", Access.WRITE_ONLY, 3, 1, "A port: three words hold four float24, w first.");

    public static final Register VSH_NUM_ATTR = T.register(0x242, "VSH_NUM_ATTR", "The vertex shader's inputs.");
    public static final Field LAST_INPUT = T.unsigned(3, 0, "lastInput", "Attributes in a vertex - 1.");

    public static final Register VSH_COM_MODE =
            T.register(0x244, "VSH_COM_MODE", "Whether the fourth shader unit is set up apart.");
    public static final Field GEOMETRY_UNIT_APART =
            T.flag(0, "apart", "If clear, what is written for the vertex shader reaches the geometry unit too.");

    public static final Register START_DRAW_FUNC0 =
            T.register(0x245, "START_DRAW_FUNC0", "Switches between setting up and drawing.");
    public static final Field CONFIGURING =
            T.flag(0, "configuring", "Set while shaders are set up, and clear around a draw.");

    public static final Register VSH_OUTMAP_TOTAL1 =
            T.register(0x24A, "VSH_OUTMAP_TOTAL1", "The vertex shader's outputs.");
    public static final Field LAST_VERTEX_OUTPUT = T.unsigned(3, 0, "lastOutput", "Live output registers - 1.");

    public static final Register VSH_OUTMAP_TOTAL2 =
            like(VSH_OUTMAP_TOTAL1, T.register(0x251, "VSH_OUTMAP_TOTAL2", "A copy of VSH_OUTMAP_TOTAL1."));

    public static final Register GSH_MISC0 = T.register(0x252, "GSH_MISC0", "How vertices reach the geometry shader.");
    public static final EnumField<GeometryMode> GEOMETRY_MODE = T.choice(7, 0, "mode", GeometryMode.class, "The mode.");
    public static final Field FIXED_LAST_VERTEX =
            T.unsigned(11, 8, "lastVertex", "Vertices in a fixed-size primitive - 1.");
    public static final Field FIXED_LAST_OUTPUT = T.unsigned(15, 12, "lastOutput", "Outputs of each such vertex - 1.");
    public static final Field FIXED_FIRST_UNIFORM =
            T.unsigned(23, 16, "firstUniform", "The float uniform that receives the first.");
    public static final Field FIXED_SIZE = T.flag(24, "fixedSize", "Set in the fixed mode.");

    public static final Register GEOSTAGE_CONFIG2 =
            T.register(0x253, "GEOSTAGE_CONFIG2", "The kind of draw under way.");
    public static final Field DRAWING_ARRAYS = T.flag(0, "drawingArrays", "An array or immediate draw is under way.");
    public static final Field DRAWING_INDEXED_TRIANGLES = T.flag(8, "indexedTriangles", "An indexed triangle list is.");

    public static final Register GSH_MISC1 = T.register(0x254, "GSH_MISC1", "Primitives that vary in size.");
    public static final Field VARIABLE_LAST_WHOLE_VERTEX =
            T.unsigned(4, 0, "lastWholeVertex", "Vertices that pass on all their outputs - 1.");

    public static final Register PRIMITIVE_CONFIG = T.register(0x25E, "PRIMITIVE_CONFIG", "Triangle assembly.");
    public static final Field LAST_MAPPED_OUTPUT = T.unsigned(3, 0, "lastOutput", "SH_OUTMAP_TOTAL - 1.");
    public static final EnumField<Primitive> PRIMITIVE =
            T.choice(9, 8, "primitive", Primitive.class, "How vertices are joined.");

    public static final Register RESTART_PRIMITIVE = T.register(
            0x25F, "RESTART_PRIMITIVE", Access.WRITE_ONLY, "A write forgets the vertices held for the next triangle.");

    /** All of the above. */
    public static final RegisterTable TABLE = T.build();

    private VertexRegisters() {}

    private static Register like(Register model, Register declared) {
        T.fieldsOf(model);
        return declared;
    }
}
