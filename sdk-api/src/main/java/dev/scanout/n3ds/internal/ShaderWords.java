package dev.scanout.n3ds.internal;

import dev.scanout.register.EnumField;
import dev.scanout.register.Field;
import dev.scanout.register.Layout;
import dev.scanout.register.RegisterTable;
import java.util.List;
import java.util.Optional;

/** The words of a shader: instructions in each of their formats, and operand descriptors. */
public final class ShaderWords {
    /** Source numbers: {@code v} from 0, {@code r} from here; as a destination, {@code o} from 0. */
    public static final int FIRST_TEMPORARY = 0x10;
    /** Source numbers from here are {@code c0} to {@code c95}, and fit only an instruction's wide source. */
    public static final int FIRST_UNIFORM = 0x20;
    /** The selector that leaves x, y, z and w in place. */
    public static final int IDENTITY_SWIZZLE = 0x1B;

    /** What is added to the number of a uniform source. */
    public enum Index {
        NONE,
        A0_X,
        A0_Y,
        LOOP_COUNTER
    }

    /** The operators of CMP. Codes 6 and 7 are always true. */
    public enum Operator {
        EQ,
        NE,
        LT,
        LE,
        GT,
        GE
    }

    /** How the two comparison flags make a condition. */
    public enum Join {
        OR,
        AND,
        X_ONLY,
        Y_ONLY
    }

    /**
     * Where an arithmetic format keeps its operands.
     *
     * @param sources in operand order
     * @param wideSource which of them has seven bits, so that it can name a uniform and be indexed
     * @param destination empty for CMP
     */
    public record Operands(
            Field descriptor,
            List<Field> sources,
            int wideSource,
            EnumField<Index> index,
            Optional<Field> destination) {}

    private static final RegisterTable.Builder T = RegisterTable.builder("PICA200 shader", 0);

    public static final Layout ARITHMETIC = T.word("ARITHMETIC", "An instruction with one or two sources");
    public static final Field DESCRIPTOR = descriptor(6);
    public static final Field SOURCE2 = narrowSource(7, "src2");
    public static final Field SOURCE1 = wideSource(12, "src1");
    public static final EnumField<Index> INDEX = index(19);
    public static final Field DESTINATION = destination(21);
    public static final EnumField<Opcode> OPCODE = opcode();

    public static final Layout INVERTED = T.word("INVERTED", "DPHI, DSTI, SGEI or SLTI: the second source is wide");
    public static final Field INVERTED_DESCRIPTOR = descriptor(6);
    public static final Field INVERTED_SOURCE2 = wideSource(7, "src2");
    public static final Field INVERTED_SOURCE1 = narrowSource(14, "src1");
    public static final EnumField<Index> INVERTED_INDEX = index(19);
    public static final Field INVERTED_DESTINATION = destination(21);
    public static final EnumField<Opcode> INVERTED_OPCODE = opcode();

    public static final Layout COMPARE = T.word("COMPARE", "CMP: sets cmp.x and cmp.y");
    public static final Field COMPARE_DESCRIPTOR = descriptor(6);
    public static final Field COMPARE_SOURCE2 = narrowSource(7, "src2");
    public static final Field COMPARE_SOURCE1 = wideSource(12, "src1");
    public static final EnumField<Index> COMPARE_INDEX = index(19);
    public static final EnumField<Operator> COMPARE_Y = T.choice(23, 21, "y", Operator.class, "6 and 7 give true");
    public static final EnumField<Operator> COMPARE_X = T.choice(26, 24, "x", Operator.class, "6 and 7 give true");
    public static final Field COMPARE_OPCODE = T.hex(31, 27, "opcode", "0x17");

    public static final Layout MAD = T.word("MAD", "src1 * src2 + src3, with the second source wide");
    public static final Field MAD_DESCRIPTOR = descriptor(4);
    public static final Field MAD_SOURCE3 = narrowSource(5, "src3");
    public static final Field MAD_SOURCE2 = wideSource(10, "src2");
    public static final Field MAD_SOURCE1 = narrowSource(17, "src1");
    public static final EnumField<Index> MAD_INDEX = index(22);
    public static final Field MAD_DESTINATION = destination(24);
    public static final Field MAD_OPCODE = T.hex(31, 29, "opcode", "7");

    public static final Layout MADI = T.word("MADI", "src1 * src2 + src3, with the third source wide");
    public static final Field MADI_DESCRIPTOR = descriptor(4);
    public static final Field MADI_SOURCE3 = wideSource(5, "src3");
    public static final Field MADI_SOURCE2 = narrowSource(12, "src2");
    public static final Field MADI_SOURCE1 = narrowSource(17, "src1");
    public static final EnumField<Index> MADI_INDEX = index(22);
    public static final Field MADI_DESTINATION = destination(24);
    public static final Field MADI_OPCODE = T.hex(31, 29, "opcode", "6");

    public static final Layout CONDITIONAL = T.word("CONDITIONAL", "Flow control by the comparison flags, and CALL");
    public static final Field COUNT = count();
    public static final Field TARGET = target();
    public static final EnumField<Join> JOIN = T.choice(23, 22, "join", Join.class, "Which flags must be as wanted");
    public static final Field WANTED_Y = T.flag(24, "wantedY", "The value of cmp.y that counts as true");
    public static final Field WANTED_X = T.flag(25, "wantedX", "The value of cmp.x that counts as true");
    public static final EnumField<Opcode> CONDITIONAL_OPCODE = opcode();

    public static final Layout UNIFORM = T.word("UNIFORM", "Flow control by a boolean or integer uniform");
    public static final Field UNIFORM_COUNT = count();
    public static final Field UNIFORM_TARGET = target();
    public static final Field UNIFORM_NUMBER = T.unsigned(25, 22, "uniform", "b0 to b15; for LOOP, i0 to i3");
    public static final EnumField<Opcode> UNIFORM_OPCODE = opcode();

    public static final Layout SET_EMIT = T.word("SET_EMIT", "SETEMIT: says what the next EMIT does");
    public static final Field EMIT_REVERSED = T.flag(22, "reversed", "The triangle's winding is reversed");
    public static final Field EMIT_TRIANGLE = T.flag(23, "triangle", "Slots 0, 1 and 2 are sent as a triangle");
    public static final Field EMIT_SLOT = T.unsigned(25, 24, "slot", "The slot that receives the outputs, 0 to 2");
    public static final EnumField<Opcode> SET_EMIT_OPCODE = opcode();

    public static final Layout BARE = T.word("BARE", "An instruction without operands");
    public static final EnumField<Opcode> BARE_OPCODE = opcode();

    public static final Layout OPERAND_DESCRIPTOR = T.word("OPERAND_DESCRIPTOR", "Write mask, signs and swizzles");
    public static final Field WRITE_MASK = T.hex(3, 0, "writeMask", "Bit 3 is x, and bit 0 is w");
    public static final Field NEGATE1 = T.flag(4, "negate1", "Negates the first source");
    public static final Field SWIZZLE1 = swizzle(5, "swizzle1");
    public static final Field NEGATE2 = T.flag(13, "negate2", "Negates the second source");
    public static final Field SWIZZLE2 = swizzle(14, "swizzle2");
    public static final Field NEGATE3 = T.flag(22, "negate3", "Negates the third source");
    public static final Field SWIZZLE3 = swizzle(23, "swizzle3");

    public static final RegisterTable TABLE = T.build();

    /** By source, from the first. */
    public static final List<Field> NEGATE = List.of(NEGATE1, NEGATE2, NEGATE3);
    /** By source, from the first. */
    public static final List<Field> SWIZZLE = List.of(SWIZZLE1, SWIZZLE2, SWIZZLE3);

    private ShaderWords() {}

    public static Layout layout(Opcode.Format format) {
        return switch (format) {
            case UNARY, BINARY -> ARITHMETIC;
            case BINARY_INVERTED -> INVERTED;
            case COMPARE -> COMPARE;
            case MAD -> MAD;
            case MAD_INVERTED -> MADI;
            case CONDITIONAL -> CONDITIONAL;
            case UNIFORM -> UNIFORM;
            case SET_EMIT -> SET_EMIT;
            case BARE -> BARE;
        };
    }

    /** The operand fields of a format; empty for flow control. */
    public static Optional<Operands> operands(Opcode.Format format) {
        return Optional.ofNullable(
                switch (format) {
                    case UNARY -> new Operands(DESCRIPTOR, List.of(SOURCE1), 0, INDEX, Optional.of(DESTINATION));
                    case BINARY ->
                        new Operands(DESCRIPTOR, List.of(SOURCE1, SOURCE2), 0, INDEX, Optional.of(DESTINATION));
                    case BINARY_INVERTED ->
                        new Operands(
                                INVERTED_DESCRIPTOR,
                                List.of(INVERTED_SOURCE1, INVERTED_SOURCE2),
                                1,
                                INVERTED_INDEX,
                                Optional.of(INVERTED_DESTINATION));
                    case COMPARE ->
                        new Operands(
                                COMPARE_DESCRIPTOR,
                                List.of(COMPARE_SOURCE1, COMPARE_SOURCE2),
                                0,
                                COMPARE_INDEX,
                                Optional.empty());
                    case MAD ->
                        new Operands(
                                MAD_DESCRIPTOR,
                                List.of(MAD_SOURCE1, MAD_SOURCE2, MAD_SOURCE3),
                                1,
                                MAD_INDEX,
                                Optional.of(MAD_DESTINATION));
                    case MAD_INVERTED ->
                        new Operands(
                                MADI_DESCRIPTOR,
                                List.of(MADI_SOURCE1, MADI_SOURCE2, MADI_SOURCE3),
                                2,
                                MADI_INDEX,
                                Optional.of(MADI_DESTINATION));
                    case CONDITIONAL, UNIFORM, SET_EMIT, BARE -> null;
                });
    }

    /** The component of a register (0 for x) that a swizzle puts in a lane (0 for x). */
    public static int selected(int swizzle, int lane) {
        return swizzle >> (6 - 2 * lane) & 3;
    }

    /** The components that a descriptor lets be written, with x in bit 0. */
    public static int written(int descriptor) {
        return Integer.reverse(WRITE_MASK.get(descriptor)) >>> 28;
    }

    /** Four bits, one for each component, in place of each bit of a mask of registers. */
    public static long allComponents(int registers) {
        long components = 0;
        for (int register = 0; register < 16; register++) {
            components |= (registers >> register & 1) * 0xFL << 4 * register;
        }
        return components;
    }

    /** The lowest register among some output components, four bits to a register, such as {@code o2.zw}. */
    public static String spellOutputs(long components) {
        int register = Long.numberOfTrailingZeros(components) / 4;
        StringBuilder name = new StringBuilder("o" + register + ".");
        for (int component = 0; component < 4; component++) {
            if ((components >> (4 * register + component) & 1) != 0) {
                name.append("xyzw".charAt(component));
            }
        }
        return name.toString();
    }

    private static EnumField<Opcode> opcode() {
        return T.choice(31, 26, "opcode", Opcode.class, Opcode::code, "The operation");
    }

    private static Field descriptor(int highBit) {
        return T.unsigned(highBit, 0, "descriptor", "The number of its operand descriptor");
    }

    private static Field narrowSource(int lowBit, String name) {
        return T.hex(lowBit + 4, lowBit, name, "0x00-0x0F v, 0x10-0x1F r");
    }

    private static Field wideSource(int lowBit, String name) {
        return T.hex(lowBit + 6, lowBit, name, "0x00-0x0F v, 0x10-0x1F r, 0x20-0x7F c");
    }

    private static EnumField<Index> index(int lowBit) {
        return T.choice(lowBit + 1, lowBit, "index", Index.class, "Added to the wide source, if that is a c register");
    }

    private static Field destination(int lowBit) {
        return T.hex(lowBit + 4, lowBit, "dest", "0x00-0x0F o, 0x10-0x1F r");
    }

    private static Field count() {
        return T.unsigned(7, 0, "count", "Words to call, or in the else part; 1 makes JMPU jump on false");
    }

    private static Field target() {
        return T.unsigned(21, 10, "target", "Where to go; the else part of an if; the last word of a loop");
    }

    private static Field swizzle(int lowBit, String name) {
        return T.hex(lowBit + 7, lowBit, name, "Two bits choose each component, x's highest; 0x1B is xyzw");
    }
}
