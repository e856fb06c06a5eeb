package dev.scanout.n3ds.shader;

import dev.scanout.internal.Names;
import dev.scanout.n3ds.internal.ShaderWords;
import dev.scanout.n3ds.internal.ShaderWords.Index;
import dev.scanout.n3ds.internal.ShbinFile;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names that one source file gives to registers, and the reading of operands that use them. */
final class Scope {
    private static final Pattern OPERAND =
            Pattern.compile("(-?)\\s*+(" + Statement.IDENTIFIER + ")\\s*+(?:\\[([^\\]]*+)])?(?:\\.(\\w*+))?");
    private static final Pattern SUBSCRIPT = Pattern.compile("([a-z][a-z0-9.]*+)\\s*+(?:([-+])(.*))?");
    private static final Pattern REGISTER = Pattern.compile("[vorcibVORCIB]\\d{1,9}");
    private static final String COMPONENT_LETTERS = "xyzwrgbastpq";

    private final Map<String, Operand> aliases = new HashMap<>();

    static boolean isRegister(String name) {
        return REGISTER.matcher(name).matches();
    }

    void define(Statement at, String name, Operand operand) {
        if (isRegister(at.name(name))) {
            throw at.error(name + " is a register, and cannot be given another meaning");
        }
        if (name.length() > ShbinFile.MAX_NAME_LENGTH) {
            throw at.error(Names.quote(name) + " is longer than " + ShbinFile.MAX_NAME_LENGTH + " characters");
        }
        if (aliases.putIfAbsent(name, operand) != null) {
            throw at.error(Names.quote(name) + " is already defined");
        }
    }

    /** An operand of one kind, with no sign or index register. */
    Operand register(Statement at, String text, RegisterFile file) {
        Operand operand = operand(at, text);
        if (operand.file() != file || operand.negated() || operand.index() != Index.NONE) {
            throw at.error(Names.quote(text) + " is not " + file.describe());
        }
        return operand;
    }

    Operand operand(Statement at, String text) {
        Matcher parts = OPERAND.matcher(text);
        if (!parts.matches()) {
            throw at.error(Names.quote(text) + " is not an operand, such as r0, -v1.xy or matrix[aL+2]");
        }
        Operand base = lookUp(at, parts.group(2));
        Index index = Index.NONE;
        long number = base.number();
        if (parts.group(3) != null) {
            String subscript = parts.group(3).strip().toLowerCase(Locale.ROOT);
            Matcher relative = SUBSCRIPT.matcher(subscript);
            if (relative.matches()) {
                index = index(at, relative.group(1));
                subscript = relative.group(2) == null
                        ? "0"
                        : relative.group(2) + relative.group(3).strip();
            }
            number += at.integer("the offset", subscript, -95, 95);
        }
        RegisterFile file = base.file();
        if (number < 0 || number >= file.size()) {
            throw at.error(Names.quote(text) + " would be " + file.spell(number) + ", which is not " + file.describe());
        }
        if (index != Index.NONE && file != RegisterFile.FLOAT) {
            throw at.error(Names.quote(text) + " has an index register, which only float uniforms can have");
        }
        int swizzle = parts.group(4) == null ? base.swizzle() : swizzle(at, parts.group(4), base.swizzle());
        return new Operand(file, (int) number, base.negated() == parts.group(1).isEmpty(), index, swizzle);
    }

    /** Letters applied on top of another swizzle. The last one repeats to make four. */
    static int swizzle(Statement at, String letters, int beneath) {
        String lower = letters.toLowerCase(Locale.ROOT);
        if (!lower.matches("[" + COMPONENT_LETTERS + "]{1,4}")) {
            throw at.error(Names.quote(letters) + " is not a swizzle: use 1 to 4 letters of xyzw, rgba or stpq");
        }
        int swizzle = 0;
        for (int lane = 0; lane < 4; lane++) {
            int component = COMPONENT_LETTERS.indexOf(lower.charAt(Math.min(lane, lower.length() - 1))) % 4;
            swizzle = swizzle << 2 | ShaderWords.selected(beneath, component);
        }
        return swizzle;
    }

    private Operand lookUp(Statement at, String name) {
        if (isRegister(name)) {
            return Operand.plain(RegisterFile.of(name.charAt(0)).orElseThrow(), Integer.parseInt(name.substring(1)));
        }
        Operand alias = aliases.get(name);
        if (alias == null) {
            throw at.error(Names.quote(name) + " is neither a register nor a name defined above");
        }
        return alias;
    }

    private static Index index(Statement at, String name) {
        return switch (name) {
            case "a0.x", "a0" -> Index.A0_X;
            case "a0.y", "a1" -> Index.A0_Y;
            case "al", "a2", "lcnt" -> Index.LOOP_COUNTER;
            default -> throw at.error(Names.quote(name) + " is not an index register: use a0.x, a0.y or aL");
        };
    }
}
