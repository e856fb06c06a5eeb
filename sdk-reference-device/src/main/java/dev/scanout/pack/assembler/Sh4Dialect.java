package dev.scanout.pack.assembler;

import dev.scanout.internal.Checks;
import dev.scanout.internal.Names;
import dev.scanout.runner.sh4.Instruction;
import dev.scanout.runner.sh4.InstructionSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The SH-4's instructions in the usual syntax, encoded from the interpreter's table. Displacements are in bytes. */
public final class Sh4Dialect implements Dialect {
    private static final Pattern OPERAND =
            Pattern.compile("@\\(disp,PC\\)|(FR|DR|FV|R)([nmb])(_BANK)?|imm|disp|label|.");
    private static final String EXPRESSION = "([^,@#()]+|'.')";

    private static final Map<String, List<Form>> FORMS =
            InstructionSet.ALL.stream().map(Form::of).collect(Collectors.groupingBy(Form::mnemonic));

    /** An instruction, the pattern that its text matches, and the name of each operand in that. */
    private record Form(String mnemonic, Instruction instruction, Pattern text, List<String> operands) {
        static Form of(Instruction instruction) {
            String[] parts = (instruction.syntax() + " ").split(" ", 2);
            StringBuilder pattern = new StringBuilder(Pattern.quote(parts[0] + " "));
            List<String> operands = new ArrayList<>();
            for (Matcher part = OPERAND.matcher(parts[1].strip()); part.find(); ) {
                if (part.group().length() == 1) {
                    pattern.append(Pattern.quote(part.group()));
                    continue;
                }
                operands.add(part.group());
                String suffix = Objects.requireNonNullElse(part.group(3), "");
                pattern.append(
                        part.group(1) == null ? "(?!r[0-9]+\\b)" + EXPRESSION : part.group(1) + "([0-9]+)" + suffix);
            }
            return new Form(
                    parts[0], instruction, Pattern.compile(pattern.toString(), Pattern.CASE_INSENSITIVE), operands);
        }
    }

    @Override
    public int instructionBytes() {
        return 2;
    }

    @Override
    public int encode(String mnemonic, String operands, Context context) {
        String line = mnemonic + " " + operands.replaceAll("(?<!') (?!')", "");
        for (Form form : FORMS.getOrDefault(mnemonic, List.of())) {
            Matcher match = form.text().matcher(line);
            if (match.matches()) {
                int word = form.instruction().bitsOf('1');
                for (int i = 0; i < form.operands().size(); i++) {
                    word |= operand(form.instruction(), form.operands().get(i), match.group(i + 1), context);
                }
                return word;
            }
        }
        throw new IllegalArgumentException("the SH-4 has no instruction " + Names.quote(line));
    }

    private static int operand(Instruction instruction, String kind, String text, Context context) {
        String syntax = instruction.syntax();
        int unit = syntax.startsWith("mov.b") ? 1 : syntax.startsWith("mov.w") ? 2 : 4;
        int next = context.address() + 4;
        return switch (kind) {
            case "imm" -> field(instruction, 'i', context.value(text), 1, syntax.matches("(mov|add|cmp/eq) .*"));
            case "disp" -> field(instruction, 'd', context.value(text), unit, false);
            case "label" -> field(instruction, 'd', context.value(text) - next, 2, true);
            case "@(disp,PC)" -> {
                int target = text.startsWith("=") ? context.constant(text.substring(1)) : context.value(text);
                yield field(instruction, 'd', target - (next & -unit), unit, false);
            }
            default -> {
                int step = kind.startsWith("DR") ? 2 : kind.startsWith("FV") ? 4 : 1;
                char symbol = kind.charAt(kind.endsWith("_BANK") ? 1 : kind.length() - 1);
                yield field(instruction, symbol, Integer.parseInt(text), step, false);
            }
        };
    }

    private static int field(Instruction instruction, char symbol, int value, int unit, boolean signed) {
        int mask = instruction.bitsOf(symbol);
        int count = 1 << Integer.bitCount(mask);
        int least = signed ? -count / 2 : 0;
        String name = "an operand of " + instruction.syntax();
        Checks.range(name, Checks.multiple(name, value, unit), least * unit, (least + count - 1) * unit);
        return value / unit << Integer.numberOfTrailingZeros(mask) & mask;
    }
}
