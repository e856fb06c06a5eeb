package dev.scanout.pack.assembler;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import dev.scanout.internal.LittleEndian;
import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Assembles the players. A line has labels, statements separated by {@code ;}, and a comment after {@code //}. The
 * directives are {@code .equ NAME,VALUE}, {@code .long}, {@code .word}, {@code .asciz}, {@code .space}, {@code .balign}
 * and {@code .pool}, which places the constants of the {@code =VALUE} operands before it. An expression is numbers,
 * characters and names joined by {@code + - * | & <<}, from left to right.
 */
public final class Assembler implements Dialect.Context {
    private static final Pattern STATEMENT = Pattern.compile("(?:\"[^\"]*\"|'.'|/(?!/)|[^;\"/']++)++|//.*");
    private static final Pattern LABEL = Pattern.compile("\\s*([A-Za-z_][\\w.]*):");
    private static final Pattern TERM = Pattern.compile("\\s*(<<|[-+*|&])?\\s*(-?\\w[\\w.]*|'.')\\s*");

    private final Dialect dialect;
    private final int origin;
    private final Map<String, Integer> values;
    private final Map<String, Integer> labels = new LinkedHashMap<>();
    private final ByteArrayOutputStream code = new ByteArrayOutputStream();
    private final Set<String> pooled = new LinkedHashSet<>();
    private final boolean measuring;
    private int pools;

    private Assembler(Dialect dialect, int origin, Map<String, Integer> values, boolean measuring) {
        this.dialect = dialect;
        this.origin = origin;
        this.values = values;
        this.measuring = measuring;
    }

    /** Assembles for an address. The source may use the names given as if it had defined them. */
    public static Assembly assemble(Dialect dialect, String source, int origin, Map<String, Integer> given) {
        Map<String, Integer> values = new HashMap<>(given);
        new Assembler(dialect, origin, values, true).pass(source);
        return new Assembler(dialect, origin, values, false).pass(source);
    }

    @Override
    public int address() {
        return origin + code.size();
    }

    @Override
    public int value(String expression) {
        Matcher term = TERM.matcher(expression);
        int value = 0;
        for (int at = 0; at == 0 || at < expression.length(); at = term.end()) {
            checkArgument(term.region(at, expression.length()).lookingAt(), "'%s' is no expression", expression);
            int operand = term(term.group(2));
            value = switch (Objects.requireNonNullElse(term.group(1), "+")) {
                case "-" -> value - operand;
                case "*" -> value * operand;
                case "|" -> value | operand;
                case "&" -> value & operand;
                case "<<" -> value << operand;
                default -> value + operand;
            };
        }
        return value;
    }

    @Override
    public int constant(String expression) {
        pooled.add(expression);
        return values.getOrDefault(pools + "=" + expression, 0);
    }

    private Assembly pass(String source) {
        List<String> lines = (source + "\n.pool").lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            try {
                Matcher statements = STATEMENT.matcher(lines.get(i));
                while (statements.find() && !statements.group().startsWith("//")) {
                    statement(statements.group());
                }
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("line " + (i + 1) + ": " + e.getMessage(), e);
            }
        }
        return new Assembly(code.toByteArray(), ImmutableMap.copyOf(labels));
    }

    private void statement(String text) {
        Matcher label = LABEL.matcher(text);
        if (label.lookingAt()) {
            checkArgument(labels.put(label.group(1), address()) == null, "%s is defined twice", label.group(1));
            values.put(label.group(1), address());
            statement(text.substring(label.end()));
        } else if (!text.isBlank()) {
            List<String> parts = Splitter.on(' ').limit(2).trimResults().splitToList(text.strip() + " ");
            perform(parts.get(0), parts.get(1));
        }
    }

    private void perform(String mnemonic, String operands) {
        List<String> list = Splitter.on(',').trimResults().splitToList(operands);
        switch (mnemonic) {
            case ".equ" -> values.put(list.get(0), value(list.get(list.size() - 1)));
            case ".long" -> list.forEach(item -> emit(value(item), 4));
            case ".word" -> list.forEach(item -> emit(value(item), 2));
            case ".space" -> code.writeBytes(new byte[value(operands)]);
            case ".balign" -> align(value(operands));
            case ".asciz" -> {
                String text = operands.substring(1, operands.length() - 1).replace("\\n", "\n");
                code.writeBytes((text + "\0").getBytes(UTF_8));
            }
            case ".pool" -> placePool();
            default -> emit(instruction(mnemonic, operands), dialect.instructionBytes());
        }
    }

    private int instruction(String mnemonic, String operands) {
        checkArgument(address() % dialect.instructionBytes() == 0, "the instruction is not aligned");
        try {
            return dialect.encode(mnemonic, operands, this);
        } catch (IllegalArgumentException e) {
            // Until later labels have their addresses, a distance may seem not to fit.
            if (measuring) {
                return 0;
            }
            throw e;
        }
    }

    private void placePool() {
        for (String expression : pooled) {
            align(4);
            values.put(pools + "=" + expression, address());
            emit(value(expression), 4);
        }
        pooled.clear();
        pools++;
    }

    private int term(String text) {
        if (text.startsWith("'")) {
            return text.charAt(1);
        }
        if (text.matches("-?[0-9].*")) {
            return Long.decode(text).intValue();
        }
        checkArgument(measuring || values.containsKey(text), "%s is not defined", text);
        return values.getOrDefault(text, 0);
    }

    private void align(int bytes) {
        code.writeBytes(new byte[-address() & bytes - 1]);
    }

    private void emit(int value, int bytes) {
        code.write(LittleEndian.toBytes(value), 0, bytes);
    }
}
