package dev.scanout.n3ds.shader;

import static dev.scanout.n3ds.internal.ShaderWords.COUNT;
import static dev.scanout.n3ds.internal.ShaderWords.EMIT_REVERSED;
import static dev.scanout.n3ds.internal.ShaderWords.EMIT_SLOT;
import static dev.scanout.n3ds.internal.ShaderWords.EMIT_TRIANGLE;
import static dev.scanout.n3ds.internal.ShaderWords.JOIN;
import static dev.scanout.n3ds.internal.ShaderWords.UNIFORM_NUMBER;
import static dev.scanout.n3ds.internal.ShaderWords.WANTED_X;
import static dev.scanout.n3ds.internal.ShaderWords.WANTED_Y;

import com.google.common.base.Splitter;
import dev.scanout.internal.Names;
import dev.scanout.n3ds.internal.Opcode;
import dev.scanout.n3ds.internal.ShaderWords.Join;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads an instruction: flow control itself, and arithmetic through {@link ArithmeticParser}. */
final class InstructionParser {
    private static final Pattern CONDITION =
            Pattern.compile("(!*+)cmp\\.([xy])(?:\\s*+(&&?|\\|\\|?)\\s*+(!*+)cmp\\.([xy]))?");
    private static final Map<String, Opcode> MNEMONICS = mnemonics();

    private final Statement at;
    private final Scope scope;

    private InstructionParser(Statement at, Scope scope) {
        this.at = at;
        this.scope = scope;
    }

    static Instruction parse(Statement at, Scope scope) {
        Opcode opcode = MNEMONICS.get(at.keyword());
        if (opcode == null) {
            throw at.error(Names.quote(at.keyword()) + " is not an instruction");
        }
        return new InstructionParser(at, scope).parse(opcode);
    }

    private static Map<String, Opcode> mnemonics() {
        Map<String, Opcode> mnemonics = new HashMap<>();
        for (Opcode opcode : Opcode.values()) {
            mnemonics.put(opcode == Opcode.LOOP ? "for" : Names.id(opcode), opcode);
        }
        // The operands choose between an instruction's two forms, whichever name is written.
        ArithmeticParser.INVERSES.forEach((plain, inverted) -> mnemonics.put(Names.id(inverted), plain));
        return Map.copyOf(mnemonics);
    }

    private Instruction parse(Opcode opcode) {
        return switch (opcode) {
            case NOP, END, EMIT, BREAK -> {
                at.operands(0);
                yield Instruction.of(opcode.word());
            }
            case BREAKC, IFC -> Instruction.of(opcode.word() | condition(first(1)));
            case IFU -> Instruction.of(opcode.word() | uniform(first(1), RegisterFile.BOOLEAN));
            case LOOP -> Instruction.of(opcode.word() | uniform(first(1), RegisterFile.INTEGER));
            case CALL -> toward(opcode.word(), first(1));
            case CALLC, JMPC ->
                toward(opcode.word() | condition(first(2)), at.operands(2).get(1));
            case CALLU ->
                toward(
                        opcode.word() | uniform(first(2), RegisterFile.BOOLEAN),
                        at.operands(2).get(1));
            case JMPU -> {
                boolean onFalse = first(2).startsWith("!");
                int test = uniform(first(2).substring(onFalse ? 1 : 0), RegisterFile.BOOLEAN) | COUNT.of(onFalse);
                yield toward(opcode.word() | test, at.operands(2).get(1));
            }
            case SETEMIT -> Instruction.of(opcode.word() | emitSettings());
            default -> new ArithmeticParser(at, scope).parse(opcode);
        };
    }

    private String first(int operands) {
        return at.operands(operands).get(0);
    }

    private Instruction toward(int word, String target) {
        return new Instruction(word, 0, 0, at.name(target));
    }

    private int uniform(String text, RegisterFile file) {
        if (text.startsWith("!")) {
            throw at.error("only jmpu can test a uniform for false");
        }
        return UNIFORM_NUMBER.of(scope.register(at, text, file).number());
    }

    private int condition(String text) {
        Matcher parts = CONDITION.matcher(text.toLowerCase(Locale.ROOT));
        if (!parts.matches() || parts.group(2).equals(parts.group(5))) {
            throw at.error(Names.quote(text) + " is not a condition, such as cmp.x, !cmp.y or cmp.x && cmp.y");
        }
        int wanted = (WANTED_X.mask() | WANTED_Y.mask()) ^ negation(parts.group(1), parts.group(2));
        if (parts.group(3) == null) {
            return wanted | JOIN.of(parts.group(2).equals("x") ? Join.X_ONLY : Join.Y_ONLY);
        }
        return (wanted ^ negation(parts.group(4), parts.group(5)))
                | JOIN.of(parts.group(3).startsWith("&") ? Join.AND : Join.OR);
    }

    private static int negation(String marks, String flag) {
        return (flag.equals("x") ? WANTED_X : WANTED_Y).of(marks.length() % 2 == 1);
    }

    private int emitSettings() {
        List<String> operands = at.operands(1, 2);
        int word = EMIT_SLOT.of(at.integer("the vertex slot", operands.get(0), 0, 2));
        String flags = operands.size() == 2 ? operands.get(1).toLowerCase(Locale.ROOT) : "";
        for (String flag : Splitter.onPattern("\\s").omitEmptyStrings().split(flags)) {
            word |= switch (flag) {
                case "prim", "primitive" -> EMIT_TRIANGLE.mask();
                case "inv", "invert" -> EMIT_REVERSED.mask();
                default -> throw at.error(Names.quote(flag) + " is not a flag of setemit: use prim or inv");
            };
        }
        return word;
    }
}
