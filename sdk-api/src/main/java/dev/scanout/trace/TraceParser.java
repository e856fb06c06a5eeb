package dev.scanout.trace;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.bus.Event;
import dev.scanout.bus.Machine;
import dev.scanout.bus.Screen;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.Names;
import dev.scanout.trace.Statement.Kind;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Parses the text of a trace and reads its files, so that a wrong one is refused before any of it runs. */
final class TraceParser {
    private static final List<Kind> KINDS = List.of(Kind.values());

    private final Iterator<String> lines;
    private final DataFiles files;
    private int line;
    private Tokens tokens = new Tokens("");

    private TraceParser(String text, Path folder) {
        this.lines = text.lines().iterator();
        this.files = new DataFiles(folder);
    }

    static Trace parse(String source, String text, Path folder) throws TraceException {
        TraceParser parser = new TraceParser(text, folder);
        try {
            Machine machine = parser.header();
            return new Trace(source, machine, parser.statements(machine));
        } catch (IllegalArgumentException e) {
            throw new TraceException(source, Math.max(1, parser.line), String.valueOf(e.getMessage()));
        }
    }

    private boolean nextLine() {
        while (lines.hasNext()) {
            line++;
            tokens = new Tokens(lines.next());
            if (tokens.hasNext()) {
                return true;
            }
        }
        return false;
    }

    private Machine header() {
        checkArgument(
                nextLine() && tokens.next("header").equalsIgnoreCase("scanout-trace"),
                "not a trace: it must begin with 'scanout-trace 1'");
        int version = tokens.number("format version", 31);
        checkArgument(version == 1, "the trace has format version %s, but this Scanout reads version 1", version);
        tokens.end();
        List<Machine> machines = List.of(Machine.values());
        checkArgument(
                nextLine() && tokens.next("header").equalsIgnoreCase("machine"),
                "the second statement must be 'machine' and one of %s",
                Names.list(machines, Machine::id));
        Machine machine = tokens.choice("machine", machines, Machine::id);
        tokens.end();
        return machine;
    }

    private List<Statement> statements(Machine machine) {
        List<Statement> statements = new ArrayList<>();
        TraceLimits limits = new TraceLimits();
        while (nextLine()) {
            Statement statement = statement(machine);
            tokens.end();
            String excess = limits.count(statement);
            checkArgument(excess == null, "%s", excess);
            statements.add(statement);
        }
        return statements;
    }

    private Statement statement(Machine machine) {
        Kind kind = tokens.choice("statement", KINDS, Names::id);
        Statement.Builder statement = Statement.builder().kind(kind).line(line);
        Statement.Builder filled =
                switch (kind) {
                    case WRITE8, WRITE16, WRITE32, PORT ->
                        statement.address(address()).data(values(kind));
                    case LOAD, STREAM -> file(statement.address(address()), kind);
                    case GX -> statement.data(gxCommand(machine));
                    case WAIT -> statement.event(tokens.choice("event", machine.events(), Event::id));
                    case POLL ->
                        statement
                                .address(address())
                                .data(LittleEndian.toBytes(tokens.number("mask", 32), tokens.number("value", 32)));
                    case DUMP ->
                        statement.address(address()).length(dumpLength()).name(name());
                    case FRAME ->
                        statement
                                .screen(tokens.choice("screen", machine.screens(), Screen::id))
                                .name(name());
                };
        return filled.build();
    }

    private int address() {
        return tokens.number("address", 32);
    }

    private String name() {
        return TraceNames.normalize(tokens.next("file name"));
    }

    private int dumpLength() {
        long length = Integer.toUnsignedLong(tokens.number("length", 32));
        checkArgument(
                length <= TraceLimits.BLOCK_BYTES,
                "a dump of %s bytes is over the limit of %s MiB",
                length,
                TraceLimits.BLOCK_BYTES >> 20);
        return (int) length;
    }

    private byte[] values(Kind kind) {
        int size = kind.valueBytes();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        byte[] value = new byte[size];
        do {
            LittleEndian.put(value, 0, size, tokens.number("value", 8 * size));
            bytes.writeBytes(value);
        } while (tokens.hasNext());
        return bytes.toByteArray();
    }

    private byte[] gxCommand(Machine machine) {
        checkArgument(machine == Machine.N3DS, "gx is for machine 3ds, not %s", machine.id());
        byte[] command = values(Kind.GX);
        checkArgument(command.length == 32, "gx takes 8 words, not %s", command.length / 4);
        return command;
    }

    private Statement.Builder file(Statement.Builder statement, Kind kind) {
        String name = name();
        tokens.end();
        byte[] content = files.read(name);
        checkArgument(
                kind == Kind.LOAD || content.length % 4 == 0,
                "%s is %s bytes, but a stream takes whole 32-bit words",
                Names.quote(name),
                content.length);
        return statement.name(name).data(content);
    }
}
