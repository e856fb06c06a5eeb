package dev.scanout.trace;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;

final class TraceFixtures {
    static final String HEADER = "scanout-trace 1\nmachine dreamcast\n";

    private TraceFixtures() {}

    /** Why a Dreamcast trace of these statements is refused, as {@code line: cause}; they start at line 3. */
    static String refusal(Path folder, String statements) {
        TraceException refusal = assertThrows(TraceException.class, () -> Trace.parse(HEADER + statements, folder));
        return refusal.line() + ": " + refusal.reason();
    }

    static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }

    /** Gzip members in a row unpack as one file, which makes a large one cheaply. */
    static byte[] repeat(byte[] member, int times) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int i = 0; i < times; i++) {
            bytes.writeBytes(member);
        }
        return bytes.toByteArray();
    }
}
