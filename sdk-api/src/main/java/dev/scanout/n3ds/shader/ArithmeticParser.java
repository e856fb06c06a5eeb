package dev.scanout.n3ds.shader;

import static dev.scanout.n3ds.internal.ShaderWords.COMPARE_X;
import static dev.scanout.n3ds.internal.ShaderWords.COMPARE_Y;
import static dev.scanout.n3ds.internal.ShaderWords.NEGATE;
import static dev.scanout.n3ds.internal.ShaderWords.SWIZZLE;
import static dev.scanout.n3ds.internal.ShaderWords.WRITE_MASK;

import dev.scanout.internal.Names;
import dev.scanout.n3ds.internal.InstructionText;
import dev.scanout.n3ds.internal.Opcode;
import dev.scanout.n3ds.internal.ShaderWords;
import dev.scanout.n3ds.internal.ShaderWords.Operands;
import dev.scanout.n3ds.internal.ShaderWords.Operator;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads an instruction that has an operand descriptor. */
final class ArithmeticParser {
    /** The forms that take their uniform one operand later. */
    static final Map<Opcode, Opcode> INVERSES = Map.of(
            Opcode.DPH,
            Opcode.DPHI,
            Opcode.DST,
            Opcode.DSTI,
            Opcode.SGE,
            Opcode.SGEI,
            Opcode.SLT,
            Opcode.SLTI,
            Opcode.MAD,
            Opcode.MADI);

    private static final int X = 0b1000;
    private static final int XY = 0b1100;
    private static final int XYZ = 0b1110;
    private static final int XYZW = 0b1111;
    private static final List<String> ORDINALS = List.of("first", "second", "third");

    private final Statement at;
    private final Scope scope;

    ArithmeticParser(Statement at, Scope scope) {
        this.at = at;
        this.scope = scope;
    }

    Instruction parse(Opcode opcode) {
        if (opcode == Opcode.CMP) {
            List<String> operands = at.operands(4);
            int operators = COMPARE_X.of(operator(operands.get(1))) | COMPARE_Y.of(operator(operands.get(2)));
            return encode(opcode, operators, 0, List.of(source(operands.get(0)), source(operands.get(3))));
        }
        List<String> operands = at.operands(1 + fields(opcode).sources().size());
        List<Operand> sources = operands.stream().skip(1).map(this::source).toList();
        if (opcode == Opcode.MOVA) {
            return encode(opcode, 0, addressMask(operands.get(0)), sources);
        }
        if (sources.stream()
                        .filter(source -> source.file() == RegisterFile.INPUT)
                        .map(Operand::number)
                        .distinct()
                        .count()
                > 1) {
            throw at.error(
                    "the hardware reads only one input register in an instruction; copy the other to an r register first");
        }
        Operand destination = destination(operands.get(0));
        int word = fields(opcode).destination().orElseThrow().of(destination.code());
        return encode(opcode, word, InstructionText.reverseMask(destination.mask()), sources);
    }

    private Instruction encode(Opcode opcode, int otherFields, int writeMask, List<Operand> sources) {
        boolean uniformLast = sources.get(sources.size() - 1).file() == RegisterFile.FLOAT;
        Opcode form = uniformLast ? INVERSES.getOrDefault(opcode, opcode) : opcode;
        Operands fields = fields(form);
        int word = form.word() | otherFields;
        int descriptor = WRITE_MASK.of(writeMask);
        int needed = opcode == Opcode.CMP ? 0 : WRITE_MASK.mask();
        for (int i = 0; i < sources.size(); i++) {
            Operand source = sources.get(i);
            if (i == fields.wideSource()) {
                word |= fields.index().of(source.index());
            } else if (source.file() == RegisterFile.FLOAT) {
                throw misplacedUniform(i, sources);
            }
            word |= fields.sources().get(i).of(source.code());
            descriptor |= NEGATE.get(i).of(source.negated()) | SWIZZLE.get(i).of(source.swizzle());
            needed |= NEGATE.get(i).mask() | SWIZZLE.get(i).of(selectorBits(lanesRead(opcode, i, writeMask)));
        }
        return new Instruction(word, descriptor, needed, "");
    }

    private ShaderException misplacedUniform(int position, List<Operand> sources) {
        return sources.stream()
                                .filter(source -> source.file() == RegisterFile.FLOAT)
                                .count()
                        > 1
                ? at.error("an instruction reads only one uniform; copy the other to an r register first")
                : at.error("the " + ORDINALS.get(position) + " source of " + at.keyword()
                        + " cannot be a uniform; swap the sources, or copy it to an r register first");
    }

    /** The lanes of a source that reach the result, x in bit 3. Descriptors that differ only elsewhere are shared. */
    private static int lanesRead(Opcode opcode, int source, int writeMask) {
        return switch (opcode) {
            case EX2, LG2, RCP, RSQ -> X;
            case CMP -> source == 0 ? XY : XYZW; // Only x and y are read, but picasso keeps the rest of the second.
            case DP3 -> XYZ;
            case DPH -> source == 0 ? XYZ : XYZW;
            case DP4, DST, LITP -> XYZW;
            default -> writeMask;
        };
    }

    private static int selectorBits(int lanes) {
        int bits = 0;
        for (int lane = 0; lane < 4; lane++) {
            bits |= (lanes >> lane & 1) * 3 << 2 * lane;
        }
        return bits;
    }

    private static Operands fields(Opcode opcode) {
        return ShaderWords.operands(opcode.format()).orElseThrow();
    }

    private Operand source(String text) {
        Operand operand = scope.operand(at, text);
        return switch (operand.file()) {
            case INPUT, TEMPORARY, FLOAT -> operand;
            default -> throw at.error(Names.quote(text) + " cannot be read: a source is a v, r or c register");
        };
    }

    private Operand destination(String text) {
        Operand operand = scope.operand(at, text);
        if (operand.negated() || (operand.file() != RegisterFile.OUTPUT && operand.file() != RegisterFile.TEMPORARY)) {
            throw at.error(
                    Names.quote(text) + " cannot be written: a destination is an o or r register, without a sign");
        }
        return operand;
    }

    private int addressMask(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "a0.x", "a0" -> X;
            case "a0.y", "a1" -> XY & ~X;
            case "a0.xy", "a01" -> XY;
            default -> throw at.error("mova writes a0.x, a0.y or a0.xy, not " + Names.quote(text));
        };
    }

    private Operator operator(String text) {
        return Arrays.stream(Operator.values())
                .filter(operator -> operator.name().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> at.error(Names.quote(text) + " is not a comparison: use eq, ne, lt, le, gt or ge"));
    }
}
