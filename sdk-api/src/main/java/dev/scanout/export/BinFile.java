package dev.scanout.export;

import dev.scanout.bus.Encoded;
import dev.scanout.internal.SafeFiles;
import java.io.IOException;
import java.nio.file.Path;

/** An encoded value as a file of just its bytes, for {@code bin2s}, {@code .incbin} or a ROM disk. */
public final class BinFile {
    private BinFile() {}

    /** Writes the file, whole or not at all. Its addresses stay as they are; a {@link CHeader} can move them. */
    public static void write(Path file, Encoded value) throws IOException {
        SafeFiles.write(file, value.toBytes());
    }
}
