package dev.scanout.n3ds.pica;

import dev.scanout.register.Field;
import dev.scanout.register.Register;
import dev.scanout.register.Register.Access;
import dev.scanout.register.RegisterTable;

/** The registers that load and set up the shaders. Each GSH register is its VSH twin's number minus 0x30. */
public final class ShaderRegisters {
    private static final RegisterTable.Builder T = RegisterTable.builder("PICA200 shader units", 0);

    public static final Register VSH_BOOLUNIFORM = T.register(0x2B0, "VSH_BOOLUNIFORM", "The boolean uniforms.");
    public static final Field BOOLEANS = T.hex(15, 0, "booleans", "b0 to b15.");
    public static final Field BOOLEANS_UPPER = T.hex(31, 16, "upper", "0x7FFF by custom.");

    public static final Register VSH_INTUNIFORM = T.array(
            0x2B1, "VSH_INTUNIFORM", Access.READ_WRITE, 4, 1, "The integer uniforms i0 to i3, which LOOP reads.");
    public static final Field INTEGER_X = T.unsigned(7, 0, "x", "Repeats - 1.");
    public static final Field INTEGER_Y = T.unsigned(15, 8, "y", "The first value of aL.");
    public static final Field INTEGER_Z = T.unsigned(23, 16, "z", "What aL grows by.");
    public static final Field INTEGER_W = T.unsigned(31, 24, "w", "Unused.");

    public static final Register VSH_INPUTBUFFER_CONFIG =
            T.register(0x2B9, "VSH_INPUTBUFFER_CONFIG", "The shader's inputs.");
    public static final Field LAST_SHADER_INPUT = T.unsigned(3, 0, "lastInput", "Inputs - 1.");
    public static final Field INPUT_TO_UNIFORMS =
            T.flag(8, "toUniforms", "The geometry shader receives its vertices in uniforms.");
    public static final Field SHADER_ROLE =
            T.hex(31, 24, "role", "0xA0 for a vertex shader, 0x08 for a geometry shader.");

    public static final Register VSH_ENTRYPOINT = T.register(0x2BA, "VSH_ENTRYPOINT", "Where the shader starts.");
    public static final Field ENTRY = T.hex(15, 0, "entry", "The first instruction's word address.");
    public static final Field ENTRY_UPPER = T.hex(31, 16, "upper", "0x7FFF by custom.");

    public static final Register VSH_ATTRIBUTES_PERMUTATION_LOW = T.register(
            0x2BB, "VSH_ATTRIBUTES_PERMUTATION_LOW", "Nibble n names the v register that receives attribute n.");

    public static final Register VSH_ATTRIBUTES_PERMUTATION_HIGH =
            T.register(0x2BC, "VSH_ATTRIBUTES_PERMUTATION_HIGH", "The same for attributes 8-15.");

    public static final Register VSH_OUTMAP_MASK =
            T.register(0x2BD, "VSH_OUTMAP_MASK", "The live output registers, which are passed on packed in order.");
    public static final Field OUTPUT_MASK = T.hex(15, 0, "outputs", "A bit for each of o0 to o15.");

    public static final Register VSH_CODETRANSFER_END =
            T.register(0x2BF, "VSH_CODETRANSFER_END", Access.WRITE_ONLY, "Write 1 after the last instruction.");

    public static final Register VSH_FLOATUNIFORM_CONFIG =
            T.register(0x2C0, "VSH_FLOATUNIFORM_CONFIG", "What the uniform port sets.");
    public static final Field UNIFORM_INDEX =
            T.unsigned(6, 0, "index", "The uniform, 0-95, which goes up with each vector.");
    public static final Field UNIFORM_FLOAT32 =
            T.flag(31, "float32", "A vector is four IEEE singles, not four float24 in three words.");

    public static final Register VSH_FLOATUNIFORM_DATA =
            T.array(0x2C1, "VSH_FLOATUNIFORM_DATA", Access.WRITE_ONLY, 8, 1, "A port for float uniforms, w first.");

    public static final Register VSH_CODETRANSFER_CONFIG =
            T.register(0x2CB, "VSH_CODETRANSFER_CONFIG", "Where the code port writes.");
    public static final Field CODE_INDEX =
            T.hex(11, 0, "index", "The word address: up to 511, or 4095 for the geometry unit.");

    public static final Register VSH_CODETRANSFER_DATA =
            T.array(0x2CC, "VSH_CODETRANSFER_DATA", Access.WRITE_ONLY, 8, 1, "A port for instructions.");

    public static final Register VSH_OPDESCS_CONFIG =
            T.register(0x2D5, "VSH_OPDESCS_CONFIG", "Where the descriptor port writes.");
    public static final Field DESCRIPTOR_INDEX = T.unsigned(6, 0, "index", "The descriptor's number.");

    public static final Register VSH_OPDESCS_DATA =
            T.array(0x2D6, "VSH_OPDESCS_DATA", Access.WRITE_ONLY, 8, 1, "A port for operand descriptors.");

    /** The geometry unit's {@link #VSH_BOOLUNIFORM}. */
    public static final Register GSH_BOOLUNIFORM = geometry(VSH_BOOLUNIFORM);
    /** The geometry unit's {@link #VSH_INTUNIFORM}. */
    public static final Register GSH_INTUNIFORM = geometry(VSH_INTUNIFORM);
    /** The geometry unit's {@link #VSH_INPUTBUFFER_CONFIG}. */
    public static final Register GSH_INPUTBUFFER_CONFIG = geometry(VSH_INPUTBUFFER_CONFIG);
    /** The geometry unit's {@link #VSH_ENTRYPOINT}. */
    public static final Register GSH_ENTRYPOINT = geometry(VSH_ENTRYPOINT);
    /** The geometry unit's {@link #VSH_ATTRIBUTES_PERMUTATION_LOW}. */
    public static final Register GSH_ATTRIBUTES_PERMUTATION_LOW = geometry(VSH_ATTRIBUTES_PERMUTATION_LOW);
    /** The geometry unit's {@link #VSH_ATTRIBUTES_PERMUTATION_HIGH}. */
    public static final Register GSH_ATTRIBUTES_PERMUTATION_HIGH = geometry(VSH_ATTRIBUTES_PERMUTATION_HIGH);
    /** The geometry unit's {@link #VSH_OUTMAP_MASK}. */
    public static final Register GSH_OUTMAP_MASK = geometry(VSH_OUTMAP_MASK);
    /** The geometry unit's {@link #VSH_CODETRANSFER_END}. */
    public static final Register GSH_CODETRANSFER_END = geometry(VSH_CODETRANSFER_END);
    /** The geometry unit's {@link #VSH_FLOATUNIFORM_CONFIG}. */
    public static final Register GSH_FLOATUNIFORM_CONFIG = geometry(VSH_FLOATUNIFORM_CONFIG);
    /** The geometry unit's {@link #VSH_FLOATUNIFORM_DATA}. */
    public static final Register GSH_FLOATUNIFORM_DATA = geometry(VSH_FLOATUNIFORM_DATA);
    /** The geometry unit's {@link #VSH_CODETRANSFER_CONFIG}. */
    public static final Register GSH_CODETRANSFER_CONFIG = geometry(VSH_CODETRANSFER_CONFIG);
    /** The geometry unit's {@link #VSH_CODETRANSFER_DATA}. */
    public static final Register GSH_CODETRANSFER_DATA = geometry(VSH_CODETRANSFER_DATA);
    /** The geometry unit's {@link #VSH_OPDESCS_CONFIG}. */
    public static final Register GSH_OPDESCS_CONFIG = geometry(VSH_OPDESCS_CONFIG);
    /** The geometry unit's {@link #VSH_OPDESCS_DATA}. */
    public static final Register GSH_OPDESCS_DATA = geometry(VSH_OPDESCS_DATA);

    /** All of the above. */
    public static final RegisterTable TABLE = T.build();

    private ShaderRegisters() {}

    private static Register geometry(Register vertex) {
        String name = vertex.name().replace("VSH", "GSH");
        Register twin =
                T.array(vertex.address() - 0x30, name, vertex.access(), vertex.count(), 1, vertex.description());
        T.fieldsOf(vertex);
        return twin;
    }
}
