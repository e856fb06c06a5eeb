package dev.scanout.export;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.scanout.internal.PendingFile;
import dev.scanout.trace.Trace;
import dev.scanout.trace.TraceException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * A trace as a C99 file. For the name {@code demo} it defines {@code void demo_run(void)}, which performs the trace
 * through the port macros that the file's first comment lists. Waits become the polls and acknowledgements that the real
 * chip needs. A Dreamcast file carries a port for the SH-4; the others take theirs from the header that
 * {@code SCANOUT_PORT} names.
 */
public final class CProgram {
    private final List<String> pieces;

    private CProgram(List<String> pieces) {
        this.pieces = pieces;
    }

    /**
     * The C for a trace.
     *
     * @param name the start of every C name: 1 to 48 ASCII letters, digits and underscores, with a letter first
     * @throws TraceException with the line, if a processor could not do what the trace does, or if it is too large
     */
    public static CProgram of(String name, Trace trace) throws TraceException {
        CFunction function = new CFunction(CText.checkName("the program's name", name));
        CBus bus =
                switch (trace.machine()) {
                    case DREAMCAST -> new DreamcastCBus(function);
                    case N3DS -> new N3dsCBus(function);
                    case NV1, PERMEDIA2 -> new CardCBus(trace.machine(), function);
                };
        trace.replay(bus, bus);
        return new CProgram(function.toC(bus.port()));
    }

    /** Writes the file, whole or not at all. */
    public void write(Path file) throws IOException {
        try (PendingFile pending = PendingFile.create(file)) {
            for (String piece : pieces) {
                pending.write(piece.getBytes(US_ASCII));
            }
            pending.commit();
        }
    }

    /** The C text. */
    @Override
    public String toString() {
        return String.join("", pieces);
    }
}
