package dev.scanout.internal.file;

import dev.scanout.internal.SafeFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Locale;

/** What the readers and writers of pictures, textures and palettes share. */
public final class AssetFiles {
    private static final int LIMIT = 128 << 20;

    private AssetFiles() {}

    /** Makes a value of a file's bytes. */
    @FunctionalInterface
    public interface Parser<T> {
        T parse(byte[] bytes) throws IOException;
    }

    /** Reads and parses a file. A failure names it, and has the parser's own as its cause. */
    public static <T> T read(Path file, Parser<T> parser) throws IOException {
        byte[] bytes = SafeFiles.read(file, LIMIT);
        if (bytes.length == 0) {
            throw SafeFiles.failure(file, "is empty");
        }
        try {
            return parser.parse(bytes);
        } catch (IOException fault) {
            FileSystemException named = SafeFiles.failure(file, SafeFiles.reason(fault));
            named.initCause(fault);
            throw named;
        }
    }

    /** The end of a file's name from its last dot, in lower case; empty without one. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.contains(".") ? name.substring(name.lastIndexOf('.')).toLowerCase(Locale.ROOT) : "";
    }

    /** A file's name up to its last dot. */
    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?s)\\.[^.]*$", "");
    }

    public static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }
}
