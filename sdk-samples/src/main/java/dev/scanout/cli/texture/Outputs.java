package dev.scanout.cli.texture;

import com.google.common.io.Closer;
import dev.scanout.dreamcast.TextureFile;
import dev.scanout.image.Palette;
import dev.scanout.image.PaletteFile;
import dev.scanout.internal.InputGuard;
import dev.scanout.internal.PendingFile;
import dev.scanout.internal.SafeFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The files of one command. None is put in place until all of them have been written. */
public final class Outputs {
    private final Map<Path, byte[]> files = new LinkedHashMap<>();

    public Outputs add(Path file, byte[] content) throws IOException {
        InputGuard.checkOutput(file);
        Path plain = file.toAbsolutePath().normalize();
        if (files.keySet().stream()
                .anyMatch(other -> other.toAbsolutePath().normalize().equals(plain))) {
            throw SafeFiles.failure(file, "is named for two of this command's outputs");
        }
        files.put(file, content);
        return this;
    }

    /** Adds a palette in pvrtex's form beside its texture, unless that very file is where it was read from. */
    Outputs addPalette(Path texture, Optional<Palette> palette) throws IOException {
        if (palette.isEmpty()) {
            return this;
        }
        Path file = TextureFile.paletteBeside(texture);
        byte[] content = PaletteFile.DPAL.toBytes(palette.get());
        return InputGuard.isInput(file) && Arrays.equals(content, SafeFiles.read(file, Integer.MAX_VALUE))
                ? this
                : add(file, content);
    }

    public void write() throws IOException {
        List<PendingFile> pending = new ArrayList<>();
        try (Closer closer = Closer.create()) {
            for (Map.Entry<Path, byte[]> file : files.entrySet()) {
                PendingFile next = closer.register(PendingFile.create(file.getKey()));
                next.write(file.getValue());
                pending.add(next);
            }
            for (PendingFile file : pending) {
                file.commit();
            }
        }
    }
}
