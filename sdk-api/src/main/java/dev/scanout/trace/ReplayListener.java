package dev.scanout.trace;

import dev.scanout.image.Image;
import dev.scanout.internal.SafeFiles;
import java.io.IOException;
import java.nio.file.Path;

/** Receives a replay's outputs. Each method does nothing unless overridden. */
public interface ReplayListener {
    /** A listener that writes each output under its name, below the folder and never outside it. */
    static ReplayListener writingTo(Path folder) {
        Path base = folder.toAbsolutePath();
        return new ReplayListener() {
            @Override
            public void dump(String name, byte[] bytes) throws IOException {
                SafeFiles.write(TraceNames.resolve(base, name), bytes);
            }

            @Override
            public void frame(String name, Image picture) throws IOException {
                picture.writePng(TraceNames.resolve(base, name));
            }
        };
    }

    /** The bytes that a {@code dump} statement read. */
    default void dump(String name, byte[] bytes) throws IOException {}

    /** The picture that a {@code frame} statement captured. */
    default void frame(String name, Image picture) throws IOException {}
}
