package dev.scanout.n3ds.shader;

import dev.scanout.internal.SafeFiles;
import dev.scanout.internal.UserText;
import java.io.IOException;
import java.nio.file.Path;

/**
 * One file of shader source, in picasso's syntax.
 *
 * @param name what errors call it
 * @param text its lines
 */
public record ShaderSource(String name, String text) {
    private static final int MAX_BYTES = 1 << 22;

    /** Reads a {@code .pica} file of up to 4 MiB. */
    public static ShaderSource read(Path file) throws IOException {
        return new ShaderSource(file.toString(), UserText.decode(SafeFiles.read(file, MAX_BYTES)));
    }
}
