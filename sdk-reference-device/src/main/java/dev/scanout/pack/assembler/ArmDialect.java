package dev.scanout.pack.assembler;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import dev.scanout.internal.Checks;
import dev.scanout.internal.Names;
import dev.scanout.runner.arm.BitPattern;
import dev.scanout.runner.arm.Instruction;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ARM instructions that the 3DS's player needs, in unified syntax, encoded from the interpreter's table. */
public final class ArmDialect implements Dialect {
    private static final List<String> CONDITIONS =
            List.of("eq", "ne", "hs", "lo", "mi", "pl", "vs", "vc", "hi", "ls", "ge", "lt", "gt", "le", "");
    private static final List<String> SHIFTS = List.of("lsl", "lsr", "asr", "ror");
    private static final Map<String, Integer> NAMED_REGISTERS = Map.of("sp", 13, "lr", 14, "pc", 15);
    private static final String DATA = "and|eor|sub|rsb|add|adc|sbc|rsc|orr|mov|bic|mvn";
    private static final Pattern MNEMONIC = Pattern.compile("(?:(" + DATA
            + "|mul)(s?)|(tst|teq|cmp|cmn|ldrex|strex|clrex"
            + "|(?:ldr|str)[bh]?|ldm|stm|push|pop|bx|bl|b|svc|adr|mrc|mcr))(" + String.join("|", CONDITIONS) + ")");
    private static final Pattern ADDRESS = Pattern.compile("\\[(\\w+)(?:,([^\\]]+))?](?:,(.+))?");
    private static final int PC = 15;
    private static final int SP = 13;

    /** An instruction with some of its fields filled in. */
    private record Word(BitPattern pattern, int bits) {
        static Word of(Instruction instruction) {
            return new Word(instruction.pattern(), instruction.pattern().bits());
        }

        static Word named(String name) {
            return of(Instruction.valueOf(name.toUpperCase(Locale.ROOT)));
        }

        Word with(char field, int value) {
            int width = Integer.bitCount(pattern.placesOf(field));
            return new Word(
                    pattern, bits | pattern.place(field, Checks.range("an operand", value, 0, (1 << width) - 1)));
        }

        Word with(char field, boolean set) {
            return with(field, set ? 1 : 0);
        }
    }

    @Override
    public int instructionBytes() {
        return 4;
    }

    @Override
    public int encode(String mnemonic, String operands, Context context) {
        Matcher parts = MNEMONIC.matcher(mnemonic);
        checkArgument(parts.matches(), "the assembler knows no ARM instruction %s", Names.quote(mnemonic));
        String name = parts.group(1) != null ? parts.group(1) : parts.group(3);
        List<String> list = Splitter.on(',').trimResults().limit(2).splitToList(operands + ",");
        String rest = list.get(1).replaceFirst(",$", "");
        Word word = encode(name, list.get(0), rest, operands, context).with('S', "s".equals(parts.group(2)));
        return name.equals("clrex")
                ? word.bits()
                : word.with('c', CONDITIONS.indexOf(parts.group(4))).bits();
    }

    private static Word encode(String name, String first, String rest, String all, Context context) {
        List<String> others = Splitter.on(',').trimResults().limit(2).splitToList(rest);
        String last = others.get(others.size() - 1);
        return switch (name) {
            case "mov", "mvn" -> operand(Word.named(name).with('d', register(first)), rest, context);
            case "tst", "teq", "cmp", "cmn" -> operand(Word.named(name).with('n', register(first)), rest, context);
            case "mul" ->
                Word.named(name)
                        .with('d', register(first))
                        .with('m', register(others.get(0)))
                        .with('s', register(last));
            case "ldr", "str", "ldrb", "strb", "ldrh", "strh" ->
                access(Word.named(name).with('d', register(first)), name.endsWith("h"), rest, context);
            case "ldrex" -> Word.named(name).with('d', register(first)).with('n', base(rest));
            case "strex" ->
                Word.named(name)
                        .with('d', register(first))
                        .with('m', register(others.get(0)))
                        .with('n', base(last));
            case "clrex" -> Word.named(name);
            case "ldm", "stm" ->
                Word.named(name)
                        .with('U', true)
                        .with('W', first.endsWith("!"))
                        .with('n', register(first.replace("!", "")))
                        .with('r', registers(rest));
            case "push" ->
                Word.of(Instruction.STM)
                        .with('P', true)
                        .with('W', true)
                        .with('n', SP)
                        .with('r', registers(all));
            case "pop" ->
                Word.of(Instruction.LDM)
                        .with('U', true)
                        .with('W', true)
                        .with('n', SP)
                        .with('r', registers(all));
            case "b", "bl" -> Word.named(name).with('o', distance(context.value(first), context) >> 2 & 0xFFFFFF);
            case "bx" -> Word.named(name).with('m', register(first));
            case "svc" -> Word.named(name).with('o', context.value(first));
            case "adr" -> {
                int distance = distance(context.value(rest), context);
                yield immediate(
                        Word.named(distance < 0 ? "sub" : "add")
                                .with('d', register(first))
                                .with('n', PC),
                        Math.abs(distance));
            }
            case "mrc", "mcr" -> coprocessor(name + " " + all);
            default ->
                operand(Word.named(name).with('d', register(first)).with('n', register(others.get(0))), last, context);
        };
    }

    /** A constant, a register, or a register and a shift by a constant. */
    private static Word operand(Word word, String text, Context context) {
        if (text.startsWith("#")) {
            return immediate(word, context.value(text.substring(1)));
        }
        return word.with('o', shifted(text, context));
    }

    private static int shifted(String text, Context context) {
        List<String> parts = Splitter.onPattern("\\s*[,#]\\s*").splitToList(text);
        if (parts.size() == 1) {
            return register(text);
        }
        checkArgument(parts.size() == 3 && SHIFTS.contains(parts.get(1)), "%s is no shift", Names.quote(text));
        int amount = Checks.range("a shift", context.value(parts.get(2)), 1, 31);
        return amount << 7 | SHIFTS.indexOf(parts.get(1)) << 5 | register(parts.get(0));
    }

    private static Word immediate(Word word, int value) {
        for (int rotation = 0; rotation < 16; rotation++) {
            if (Integer.rotateLeft(value, 2 * rotation) >>> 8 == 0) {
                return word.with('I', true).with('o', rotation << 8 | Integer.rotateLeft(value, 2 * rotation));
            }
        }
        throw new IllegalArgumentException(Names.hex(value) + " is not a rotated byte");
    }

    private static Word access(Word word, boolean halfword, String text, Context context) {
        Matcher address = ADDRESS.matcher(text);
        if (!address.matches()) {
            int target = text.startsWith("=") ? context.constant(text.substring(1)) : context.value(text);
            return offset(word.with('P', true).with('n', PC), halfword, distance(target, context));
        }
        String offset =
                Objects.requireNonNullElse(address.group(3), Objects.requireNonNullElse(address.group(2), "#0"));
        Word based = word.with('P', address.group(3) == null).with('n', register(address.group(1)));
        return offset.startsWith("#")
                ? offset(based, halfword, context.value(offset.substring(1)))
                : based.with('I', !halfword).with('U', true).with('o', shifted(offset, context));
    }

    private static Word offset(Word word, boolean halfword, int offset) {
        return word.with('J', halfword).with('U', offset >= 0).with('o', Math.abs(offset));
    }

    private static Word coprocessor(String text) {
        String register = text.replaceAll(".*?,.*?,(\\w+),.*", "$1");
        Instruction instruction =
                switch (text.replace("," + register + ",", ",Rd,")) {
                    case "mrc p15,0,Rd,c13,c0,3" -> Instruction.MRC_THREAD_ID;
                    case "mcr p15,0,Rd,c7,c10,4" -> Instruction.MCR_DATA_BARRIER;
                    default -> throw new IllegalArgumentException("the assembler knows no " + Names.quote(text));
                };
        return Word.of(instruction).with('d', register(register));
    }

    private static int distance(int target, Context context) {
        return target - (context.address() + 8);
    }

    private static int base(String text) {
        return register(text.replaceAll("[\\[\\]]", ""));
    }

    private static int registers(String list) {
        int bits = 0;
        for (String item : Splitter.on(',').trimResults().split(list.replaceAll("[{}]", ""))) {
            List<String> ends = Splitter.on('-').splitToList(item);
            bits |= (2 << register(ends.get(ends.size() - 1))) - (1 << register(ends.get(0)));
        }
        return bits;
    }

    private static int register(String name) {
        checkArgument(name.matches("r([0-9]|1[0-5])|sp|lr|pc"), "%s is no register", Names.quote(name));
        return name.startsWith("r")
                ? Integer.parseInt(name.substring(1))
                : Objects.requireNonNull(NAMED_REGISTERS.get(name));
    }
}
