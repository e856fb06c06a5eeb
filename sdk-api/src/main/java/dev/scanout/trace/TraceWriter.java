package dev.scanout.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import dev.scanout.bus.Machine;
import dev.scanout.internal.PendingFile;
import dev.scanout.internal.SafeFiles;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;

/**
 * Writes a trace and its blocks. A block is named after its content and the text goes last, so an older trace of the
 * same name stays whole until the new one is.
 */
final class TraceWriter {
    private TraceWriter() {}

    static void write(Path file, Machine machine, List<Statement> statements) throws IOException {
        if (Files.isDirectory(file)) {
            throw SafeFiles.failure(file, "is a folder, not a file");
        }
        String dataFolder =
                String.valueOf(file.getFileName()).replaceFirst("\\.trace$", "").replaceAll("[^\\w.-]", "_") + ".data/";
        Map<ByteBuffer, String> blocks = new LinkedHashMap<>();
        String header = "scanout-trace 1\nmachine " + machine.id() + "\n";
        long textBytes = header.length();
        List<String> names = new ArrayList<>(statements.size());
        TraceLimits limits = new TraceLimits();
        for (Statement statement : statements) {
            String excess = limits.count(statement);
            if (excess != null) {
                throw unreadable(file, excess);
            }
            String name = !statement.namesItsData()
                    ? statement.name()
                    : blocks.computeIfAbsent(
                            ByteBuffer.wrap(statement.data()), block -> dataFolder + blockName(statement.data()));
            names.add(name);
            textBytes += line(statement, name).length;
        }
        if (textBytes > TraceLimits.TEXT_BYTES) {
            throw unreadable(file, TraceLimits.textTooLong());
        }
        if (blocks.keySet().stream().mapToLong(ByteBuffer::capacity).sum() > TraceLimits.STORED_BYTES) {
            throw unreadable(file, TraceLimits.storedTooMuch());
        }
        for (Map.Entry<ByteBuffer, String> block : blocks.entrySet()) {
            SafeFiles.write(file.resolveSibling(block.getValue()), zip(block.getKey()));
        }
        // A line at a time, as a full recording leaves little memory.
        try (PendingFile pending = PendingFile.create(file)) {
            OutputStream out = new BufferedOutputStream(pending, 1 << 16);
            out.write(header.getBytes(UTF_8));
            for (int i = 0; i < statements.size(); i++) {
                out.write(line(statements.get(i), names.get(i)));
            }
            out.flush();
            pending.commit();
        }
    }

    private static byte[] line(Statement statement, String name) {
        return (statement.text(name) + "\n").getBytes(UTF_8);
    }

    private static IOException unreadable(Path file, String excess) {
        return SafeFiles.failure(file, "not written, as it could not be read back: " + excess);
    }

    private static String blockName(byte[] content) {
        return Hashing.sha256().hashBytes(content).toString().substring(0, 20) + ".bin.gz";
    }

    @SuppressWarnings("ByteBufferBackingArray") // Each buffer wraps a whole array.
    private static byte[] zip(ByteBuffer content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(content.array());
        }
        return bytes.toByteArray();
    }
}
