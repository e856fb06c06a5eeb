package dev.scanout.n3ds.internal;

import dev.scanout.register.Field;
import dev.scanout.register.Layout;
import dev.scanout.register.RegisterTable;

/** The packed words of a SHBIN file: a DVLB header, one DVLP part with the code, and a DVLE part for each shader. */
public final class ShbinWords {
    private static final RegisterTable.Builder T = RegisterTable.builder("SHBIN file", 0);

    public static final Layout SHADER_TYPE = T.word("SHADER_TYPE", "Word 1 of a DVLE");
    public static final Field VERSION = T.hex(15, 0, "version", "picasso writes 0x1002");
    public static final Field GEOMETRY = T.unsigned(23, 16, "geometry", "0 a vertex shader, 1 a geometry shader");
    public static final Field MERGE = T.unsigned(31, 24, "merge", "1: the vertex shader's output map fills in");

    public static final Layout MASKS = T.word("MASKS", "Word 4 of a DVLE");
    public static final Field INPUT_MASK = T.hex(15, 0, "inputs", "The v registers that are declared");
    public static final Field OUTPUT_MASK = T.hex(31, 16, "outputs", "The o registers that are declared");

    public static final Layout GEOMETRY_INPUT = T.word("GEOMETRY_INPUT", "Word 5 of a DVLE");
    public static final Field MODE = T.unsigned(7, 0, "mode", "0 point, 1 variable, 2 fixed");
    public static final Field FIXED_START = T.unsigned(15, 8, "fixedStart", "The c register of the first vertex");
    public static final Field VARIABLE_VERTICES = T.unsigned(23, 16, "variableVertices", "Vertices passed whole");
    public static final Field FIXED_VERTICES = T.unsigned(31, 24, "fixedVertices", "Vertices in a primitive");

    public static final Layout CONSTANT = T.word("CONSTANT", "Starts a constant; four words of data follow");
    public static final Field CONSTANT_KIND = T.unsigned(15, 0, "kind", "0 boolean, 1 integer, 2 float");
    public static final Field CONSTANT_REGISTER = T.unsigned(31, 16, "register", "Its b, i or c register");

    public static final Layout OUTPUT = T.word("OUTPUT", "Starts an output");
    public static final Field OUTPUT_KIND = T.unsigned(
            15, 0, "kind", "0 position, 1 quaternion, 2 colour, 3 uv0, 4 uv0's w, 5 uv1, 6 uv2, 8 view, 9 none");
    public static final Field OUTPUT_REGISTER = T.unsigned(31, 16, "register", "Its o register");

    public static final Layout OUTPUT_COMPONENTS = T.word("OUTPUT_COMPONENTS", "Ends an output");
    public static final Field COMPONENT_MASK = T.hex(3, 0, "mask", "Bit 0 is x");

    public static final Layout UNIFORM_RANGE = T.word("UNIFORM_RANGE", "Follows the offset of a uniform's name");
    public static final Field FIRST = T.hex(15, 0, "first", "0x00-0x0F v, 0x10-0x6F c, 0x70-0x73 i, 0x78-0x87 b");
    public static final Field LAST = T.hex(31, 16, "last", "Numbered like the first");

    public static final RegisterTable TABLE = T.build();

    private ShbinWords() {}
}
