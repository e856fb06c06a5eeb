package dev.scanout.trace;

import dev.scanout.internal.Gzip;
import dev.scanout.internal.Names;
import dev.scanout.internal.SafeFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Reads the files that one trace names, each once, within the limits. */
final class DataFiles {
    private final Path folder;
    private final Map<String, byte[]> contents = new HashMap<>();
    private long storedBytes;

    DataFiles(Path folder) {
        this.folder = folder;
    }

    /** The content under a normalized name. A failure is an {@link IllegalArgumentException} with the cause. */
    byte[] read(String name) {
        byte[] content = contents.get(name);
        if (content == null) {
            try {
                Path file = TraceNames.resolve(folder, name);
                content = SafeFiles.read(file, TraceLimits.BLOCK_BYTES);
                if (Gzip.isNamed(file)) {
                    content = unzip(content);
                } else {
                    store(content.length);
                }
            } catch (IOException e) {
                throw new IllegalArgumentException("cannot read " + Names.quote(name) + ": " + SafeFiles.reason(e), e);
            }
            contents.put(name, content);
        }
        return content;
    }

    /** Measures before it allocates, since the size that gzip states can be false. */
    private byte[] unzip(byte[] zipped) throws IOException {
        long size = 0;
        try (InputStream in = Gzip.open(zipped)) {
            byte[] scratch = new byte[1 << 16];
            for (int read = 0; read >= 0 && size <= TraceLimits.BLOCK_BYTES; read = in.read(scratch)) {
                size += read;
            }
        } catch (IOException e) {
            throw new IOException(Gzip.reason(e), e);
        }
        if (size > TraceLimits.BLOCK_BYTES) {
            throw new IOException("it unpacks to more than the limit of " + (TraceLimits.BLOCK_BYTES >> 20) + " MiB");
        }
        store(size);
        byte[] content = new byte[(int) size];
        try (InputStream in = Gzip.open(zipped)) {
            in.readNBytes(content, 0, content.length);
        }
        return content;
    }

    private void store(long bytes) throws IOException {
        storedBytes += bytes;
        if (storedBytes > TraceLimits.STORED_BYTES) {
            throw new IOException(TraceLimits.storedTooMuch());
        }
    }
}
