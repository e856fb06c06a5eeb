package dev.scanout.n3ds.shader;

import static dev.scanout.n3ds.internal.ShaderWords.COUNT;
import static dev.scanout.n3ds.internal.ShaderWords.TARGET;

import dev.scanout.internal.Names;
import dev.scanout.n3ds.internal.InstructionText;
import dev.scanout.n3ds.internal.Opcode;
import dev.scanout.register.Field;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Writes a binary's code as source, recovering procedures, ifs, loops and labels from the addresses in it. What
 * picasso's syntax cannot say, such as blocks that overlap, becomes a {@code .word}.
 */
final class CodeWriter {
    private record Span(int start, int end) {}

    private static final int MAX_DEPTH = 32;

    private final ShaderBinary binary;
    private final List<Integer> code;
    private final Scope scope;
    private final InstructionText text;
    private final Map<Integer, Integer> entryEnds = new HashMap<>();
    private final Set<Integer> labels = new HashSet<>();

    /** What calls refer to: by start, and then the longest first. */
    private final NavigableSet<Span> callees =
            new TreeSet<>(Comparator.comparingInt(Span::start).thenComparingInt(span -> -span.end()));

    private final Map<Span, String> procedures = new HashMap<>();
    private final Set<Span> written = new HashSet<>();
    private final Set<Integer> writtenEntries = new HashSet<>();
    private final StringBuilder lines = new StringBuilder();

    CodeWriter(ShaderBinary binary, Scope scope, Map<String, String> names) {
        this.binary = binary;
        this.code = binary.code();
        this.scope = scope;
        this.text = new InstructionText(names);
        binary.shaders()
                .forEach(shader -> entryEnds.putIfAbsent(shader.entry(), Math.max(shader.end(), shader.entry() + 1)));
        for (int word : code) {
            switch (Opcode.of(word).orElse(Opcode.NOP)) {
                case CALL, CALLC, CALLU -> callees.add(span(word));
                case JMPC, JMPU -> labels.add(TARGET.get(word));
                default -> {}
            }
        }
        callees.removeIf(span -> span.start() == span.end());
    }

    String entryName(Shader shader) {
        return entryName(shader.entry());
    }

    String write() {
        // A call may come before its procedure, so a first pass finds the procedures that can be written.
        pass();
        pass();
        return lines.toString();
    }

    private String entryName(int address) {
        return entryEnds.size() == 1 ? "main" : "main" + address;
    }

    private void pass() {
        lines.setLength(0);
        written.clear();
        writtenEntries.clear();
        block(0, code.size(), 0);
        label(code.size());
    }

    private void block(int start, int end, int depth) {
        int address = start;
        while (address < end) {
            address = next(address, end, depth);
        }
    }

    /** Writes the procedure, block or instruction that starts at an address, and returns the address after it. */
    private int next(int address, int limit, int depth) {
        Optional<Span> callee = callees.subSet(new Span(address, limit), new Span(address, address)).stream()
                .filter(span -> depth < MAX_DEPTH && !written.contains(span))
                .findFirst();
        if (entryEnds.containsKey(address) && !writtenEntries.contains(address)) {
            Span main = new Span(address, Math.min(entryEnds.get(address), limit));
            if (callee.isEmpty() || callee.get().end() <= main.end()) {
                writtenEntries.add(address);
                return procedure(entryName(address), main, depth);
            }
        }
        if (callee.isPresent()) {
            return procedure("sub" + address + "_" + callee.get().end(), callee.get(), depth);
        }
        if (depth == 0) {
            return procedure("unused" + address, new Span(address, nextProcedure(address, limit)), depth);
        }
        label(address);
        return instruction(address, limit, depth);
    }

    private int nextProcedure(int address, int limit) {
        int end = address + 1;
        while (end < limit
                && !entryEnds.containsKey(end)
                && callees.subSet(new Span(end, limit), new Span(end, end)).isEmpty()) {
            end++;
        }
        return end;
    }

    private int procedure(String name, Span span, int depth) {
        procedures.put(span, name);
        written.add(span);
        lines.append(depth == 0 ? "\n" : "");
        line(depth, ".proc " + name);
        block(span.start(), span.end(), depth + 1);
        line(depth, ".end");
        return span.end();
    }

    private int instruction(int address, int limit, int depth) {
        int word = code.get(address);
        int target = TARGET.get(word);
        Opcode opcode = Opcode.of(word).orElse(Opcode.NOP);
        int end = opcode == Opcode.LOOP ? target + 1 : span(word).end();
        boolean nests = target > address && end <= limit && depth < MAX_DEPTH;
        Optional<String> spelling =
                switch (opcode) {
                    case IFC, IFU -> nests ? spell(word, TARGET.mask() | COUNT.mask(), "") : Optional.empty();
                    case LOOP -> nests ? spell(word, TARGET.mask(), "") : Optional.empty();
                    case CALL, CALLC, CALLU ->
                        Optional.ofNullable(procedures.get(span(word)))
                                .flatMap(name -> spell(word, TARGET.mask() | COUNT.mask(), name));
                    case JMPC, JMPU ->
                        target <= code.size() ? spell(word, TARGET.mask(), "label" + target) : Optional.empty();
                    default ->
                        spell(word, Code.descriptorField(word).map(Field::mask).orElse(0), "");
                };
        line(depth, spelling.orElseGet(() -> raw(word)));
        if (spelling.isEmpty() || !Set.of(Opcode.IFC, Opcode.IFU, Opcode.LOOP).contains(opcode)) {
            return address + 1;
        }
        int bodyEnd = opcode == Opcode.LOOP ? end : target;
        block(address + 1, bodyEnd, depth + 1);
        if (bodyEnd < end) {
            line(depth, ".else");
            block(bodyEnd, end, depth + 1);
        }
        line(depth, ".end");
        return end;
    }

    /** The instruction in picasso's syntax, if that assembles to the same word apart from the bits that are linked. */
    private Optional<String> spell(int word, int linkedBits, String target) {
        Optional<Integer> descriptor = descriptor(word);
        if (Opcode.of(word).isEmpty()
                || descriptor.isPresent() != Code.descriptorField(word).isPresent()) {
            return Optional.empty();
        }
        String spelling = text.spell(word, descriptor.orElse(0), target);
        try {
            Instruction parsed = InstructionParser.parse(Statement.parse(new Place("", 0), spelling), scope);
            return parsed.word() == (word & ~linkedBits) ? Optional.of(spelling) : Optional.empty();
        } catch (ShaderException e) {
            return Optional.empty();
        }
    }

    private String raw(int word) {
        return ".word " + Names.hex(word)
                + descriptor(word).map(bits -> ", " + Names.hex(bits)).orElse("") + " ; "
                + InstructionText.listing(word, binary.descriptors());
    }

    private Optional<Integer> descriptor(int word) {
        return Code.descriptorField(word)
                .map(field -> field.get(word))
                .filter(number -> number < binary.descriptors().size())
                .map(binary.descriptors()::get);
    }

    private static Span span(int word) {
        return new Span(TARGET.get(word), TARGET.get(word) + COUNT.get(word));
    }

    private void label(int address) {
        if (labels.contains(address)) {
            line(0, "label" + address + ":");
        }
    }

    private void line(int depth, String line) {
        lines.append("    ".repeat(depth)).append(line).append('\n');
    }
}
