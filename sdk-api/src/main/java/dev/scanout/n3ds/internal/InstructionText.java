package dev.scanout.n3ds.internal;

import static dev.scanout.n3ds.internal.ShaderWords.COMPARE_X;
import static dev.scanout.n3ds.internal.ShaderWords.COMPARE_Y;
import static dev.scanout.n3ds.internal.ShaderWords.COUNT;
import static dev.scanout.n3ds.internal.ShaderWords.EMIT_REVERSED;
import static dev.scanout.n3ds.internal.ShaderWords.EMIT_SLOT;
import static dev.scanout.n3ds.internal.ShaderWords.EMIT_TRIANGLE;
import static dev.scanout.n3ds.internal.ShaderWords.FIRST_TEMPORARY;
import static dev.scanout.n3ds.internal.ShaderWords.FIRST_UNIFORM;
import static dev.scanout.n3ds.internal.ShaderWords.IDENTITY_SWIZZLE;
import static dev.scanout.n3ds.internal.ShaderWords.JOIN;
import static dev.scanout.n3ds.internal.ShaderWords.NEGATE;
import static dev.scanout.n3ds.internal.ShaderWords.SWIZZLE;
import static dev.scanout.n3ds.internal.ShaderWords.TARGET;
import static dev.scanout.n3ds.internal.ShaderWords.UNIFORM_NUMBER;
import static dev.scanout.n3ds.internal.ShaderWords.WANTED_X;
import static dev.scanout.n3ds.internal.ShaderWords.WANTED_Y;
import static dev.scanout.n3ds.internal.ShaderWords.WRITE_MASK;

import dev.scanout.internal.Names;
import dev.scanout.n3ds.internal.ShaderWords.Index;
import dev.scanout.n3ds.internal.ShaderWords.Operands;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Spells shader instructions as picasso does. */
public final class InstructionText {
    /** A descriptor that writes every component and changes no source. */
    public static final int PLAIN_DESCRIPTOR = 0x0D86C36F;

    private static final String COMPONENTS = "xyzw";

    private final Map<String, String> names;

    /** Spells a register such as {@code c5} as the map says, for instance {@code matrix[1]}. */
    public InstructionText(Map<String, String> names) {
        this.names = Map.copyOf(names);
    }

    /** One line of a listing, with the numbers of flow control. Where the descriptor is missing, it says so. */
    public static String listing(int word, List<Integer> descriptors) {
        Opcode opcode = Opcode.of(word).orElse(null);
        if (opcode == null) {
            return "unknown opcode " + Names.shortHex(word >>> 26);
        }
        InstructionText plain = new InstructionText(Map.of());
        Optional<Operands> operands = ShaderWords.operands(opcode.format());
        if (operands.isPresent()) {
            int number = operands.get().descriptor().get(word);
            return number < descriptors.size()
                    ? plain.spell(word, descriptors.get(number), "")
                    : plain.spell(word, PLAIN_DESCRIPTOR, "") + " (descriptor " + number + ")";
        }
        int target = TARGET.get(word);
        int end = target + COUNT.get(word);
        return switch (opcode) {
            case CALL, CALLC, CALLU -> plain.spell(word, 0, target + " until " + end);
            case IFC, IFU -> plain.spell(word, 0, "") + " (else at " + target + ", until " + end + ")";
            case LOOP -> plain.spell(word, 0, "") + " (until " + (target + 1) + ")";
            default -> plain.spell(word, 0, Integer.toString(target));
        };
    }

    /** The letters of a mask whose bit 0 is x. */
    public static String components(int mask) {
        StringBuilder letters = new StringBuilder();
        for (int lane = 0; lane < 4; lane++) {
            if ((mask >> lane & 1) != 0) {
                letters.append(COMPONENTS.charAt(lane));
            }
        }
        return letters.toString();
    }

    /** A mask with x in bit 3, as descriptors have it, from one with x in bit 0; or the other way. */
    public static int reverseMask(int mask) {
        return Integer.reverse(mask) >>> 28;
    }

    /** An instruction with a known opcode. A call or a jump names its target as given. */
    public String spell(int word, int descriptor, String target) {
        Opcode opcode = Opcode.of(word).orElseThrow();
        int uniform = UNIFORM_NUMBER.get(word);
        List<String> arguments =
                switch (opcode) {
                    case NOP, END, EMIT, BREAK -> List.of();
                    case BREAKC, IFC -> List.of(condition(word));
                    case CALLC, JMPC -> List.of(condition(word), target);
                    case CALL -> List.of(target);
                    case IFU -> List.of(name("b" + uniform));
                    case CALLU -> List.of(name("b" + uniform), target);
                    case JMPU -> List.of((COUNT.get(word) % 2 == 1 ? "!" : "") + name("b" + uniform), target);
                    case LOOP -> List.of(name("i" + uniform));
                    case SETEMIT -> emitArguments(word);
                    default -> operands(opcode, word, descriptor);
                };
        return (mnemonic(opcode) + " " + String.join(", ", arguments)).strip();
    }

    private static String mnemonic(Opcode opcode) {
        String name = Names.id(opcode);
        return switch (opcode.format()) {
            case BINARY_INVERTED, MAD_INVERTED -> name.substring(0, name.length() - 1);
            default -> opcode == Opcode.LOOP ? "for" : name;
        };
    }

    private static String condition(int word) {
        String x = WANTED_X.isSet(word) ? "cmp.x" : "!cmp.x";
        String y = WANTED_Y.isSet(word) ? "cmp.y" : "!cmp.y";
        return switch (JOIN.decode(word)) {
            case OR -> x + " || " + y;
            case AND -> x + " && " + y;
            case X_ONLY -> x;
            case Y_ONLY -> y;
        };
    }

    private static List<String> emitArguments(int word) {
        String slot = Integer.toString(EMIT_SLOT.get(word));
        String flags = ((EMIT_TRIANGLE.isSet(word) ? "prim" : "") + (EMIT_REVERSED.isSet(word) ? " inv" : "")).strip();
        return flags.isEmpty() ? List.of(slot) : List.of(slot, flags);
    }

    private List<String> operands(Opcode opcode, int word, int descriptor) {
        Operands fields = ShaderWords.operands(opcode.format()).orElseThrow();
        List<String> arguments = new ArrayList<>();
        fields.destination().ifPresent(field -> arguments.add(destination(opcode, field.get(word), descriptor)));
        for (int i = 0; i < fields.sources().size(); i++) {
            Index index = i == fields.wideSource() ? fields.index().decode(word) : Index.NONE;
            arguments.add((NEGATE.get(i).isSet(descriptor) ? "-" : "")
                    + source(fields.sources().get(i).get(word), index)
                    + swizzle(SWIZZLE.get(i).get(descriptor)));
        }
        if (opcode == Opcode.CMP) {
            arguments.add(1, COMPARE_X.find(word).map(Names::id).orElse("true"));
            arguments.add(2, COMPARE_Y.find(word).map(Names::id).orElse("true"));
        }
        return arguments;
    }

    private String destination(Opcode opcode, int number, int descriptor) {
        String mask = "." + components(reverseMask(WRITE_MASK.get(descriptor)));
        if (opcode == Opcode.MOVA) {
            return "a0" + mask;
        }
        String register = number < FIRST_TEMPORARY ? name("o" + number) : "r" + (number - FIRST_TEMPORARY);
        return mask.equals(".xyzw") ? register : register + mask;
    }

    private String source(int number, Index index) {
        if (number < FIRST_UNIFORM) {
            return number < FIRST_TEMPORARY ? name("v" + number) : "r" + (number - FIRST_TEMPORARY);
        }
        String register = name("c" + (number - FIRST_UNIFORM));
        return switch (index) {
            case NONE -> register;
            case A0_X -> indexed(register, "a0.x");
            case A0_Y -> indexed(register, "a0.y");
            case LOOP_COUNTER -> indexed(register, "aL");
        };
    }

    private static String indexed(String register, String index) {
        return register.endsWith("]")
                ? register.replace("[", "[" + index + "+").replace("+0]", "]")
                : register + "[" + index + "]";
    }

    /** Repeats at the end are left out, as the assembler puts them back. */
    private static String swizzle(int swizzle) {
        if (swizzle == IDENTITY_SWIZZLE) {
            return "";
        }
        int length = 4;
        while (length > 1 && ShaderWords.selected(swizzle, length - 1) == ShaderWords.selected(swizzle, length - 2)) {
            length--;
        }
        StringBuilder letters = new StringBuilder(".");
        for (int lane = 0; lane < length; lane++) {
            letters.append(COMPONENTS.charAt(ShaderWords.selected(swizzle, lane)));
        }
        return letters.toString();
    }

    private String name(String register) {
        return names.getOrDefault(register, register);
    }
}
