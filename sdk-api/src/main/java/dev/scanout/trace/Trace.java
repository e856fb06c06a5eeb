package dev.scanout.trace;

import com.google.common.collect.ImmutableList;
import dev.scanout.bus.Bus;
import dev.scanout.bus.HangException;
import dev.scanout.bus.Machine;
import dev.scanout.bus.VideoBus;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.SafeFiles;
import dev.scanout.internal.UserText;
import dev.scanout.internal.bus.BusChecks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Everything that a program did to a chip since power-on, held in memory with its data. Immutable. */
public final class Trace {
    private final String source;
    private final Machine machine;
    private final ImmutableList<Statement> statements;

    Trace(String source, Machine machine, List<Statement> statements) {
        this.source = source;
        this.machine = machine;
        this.statements = ImmutableList.copyOf(statements);
    }

    /**
     * Reads a trace and the files that it names, which must lie below its folder.
     *
     * @throws TraceException if it is wrong or over a limit
     */
    public static Trace read(Path file) throws IOException {
        String text = UserText.decode(SafeFiles.read(file, TraceLimits.TEXT_BYTES));
        return TraceParser.parse(file.toString(), text, file.toAbsolutePath().resolveSibling("."));
    }

    /** Parses the text of a trace whose files lie below a folder. Errors call it {@code trace}. */
    public static Trace parse(String text, Path folder) throws TraceException {
        return TraceParser.parse("trace", text, folder.toAbsolutePath());
    }

    /** The machine that it is for. */
    public Machine machine() {
        return machine;
    }

    /** Writes the text to the file, and its blocks of data to the folder {@code NAME.data} beside it. */
    public void write(Path file) throws IOException {
        TraceWriter.write(file, machine, statements);
    }

    /** Performs the trace on a bus, and drops its outputs. */
    public void replay(VideoBus bus) throws TraceException {
        replay(bus, new ReplayListener() {});
    }

    /**
     * Performs the trace on a bus, which should be as at power-on. It only reads the arrays that it is given.
     *
     * @throws TraceException if a wait can never end, or an output cannot be written
     */
    public void replay(VideoBus bus, ReplayListener listener) throws TraceException {
        BusChecks.machine(bus, machine);
        LineAware lines = bus instanceof LineAware aware ? aware : line -> {};
        try {
            for (Statement statement : statements) {
                lines.atLine(statement.line());
                try {
                    perform(statement, bus, listener);
                } catch (HangException | IllegalArgumentException e) {
                    throw failure(statement, String.valueOf(e.getMessage()), e);
                } catch (IOException e) {
                    throw failure(statement, SafeFiles.describe(e), e);
                }
            }
        } finally {
            lines.atLine(0);
        }
    }

    private TraceException failure(Statement statement, String reason, Exception cause) {
        TraceException failure = new TraceException(source, statement.line(), reason);
        failure.initCause(cause);
        return failure;
    }

    private static void perform(Statement statement, VideoBus bus, ReplayListener listener) throws IOException {
        int address = statement.address();
        byte[] data = statement.data();
        switch (statement.kind()) {
            case WRITE8, WRITE16, WRITE32 ->
                writeValues(bus, address, data, statement.kind().valueBytes());
            case LOAD -> bus.load(address, data);
            case PORT, STREAM -> bus.stream(address, data);
            case GX -> bus.gx(data);
            case WAIT -> bus.await(statement.event());
            case POLL -> bus.poll(address, LittleEndian.get32(data, 0), LittleEndian.get32(data, 4));
            case DUMP -> listener.dump(statement.name(), bus.read(address, statement.length()));
            case FRAME -> listener.frame(statement.name(), bus.frame(statement.screen()));
        }
    }

    private static void writeValues(Bus bus, int address, byte[] data, int size) {
        for (int at = 0; at < data.length; at += size) {
            int value = LittleEndian.get(data, at, size);
            switch (size) {
                case 1 -> bus.write8(address + at, value);
                case 2 -> bus.write16(address + at, value);
                default -> bus.write32(address + at, value);
            }
        }
    }

    @Override
    public String toString() {
        return "Trace(" + machine.id() + ", " + statements.size() + " statements)";
    }
}
