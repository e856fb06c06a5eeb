package dev.scanout.runner;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.bus.FormatException;
import dev.scanout.internal.SafeFiles;
import dev.scanout.runner.core.Computer;
import dev.scanout.runner.core.Elf;
import dev.scanout.runner.core.FileTree;
import dev.scanout.runner.core.Host;
import dev.scanout.runner.core.ProgramLog;
import dev.scanout.runner.dreamcast.Dreamcast;
import dev.scanout.runner.n3ds.N3ds;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The one place that knows both consoles: it tells a file's kind by its content, and starts the right one. */
final class Loader {
    private static final int MAX_FILE_BYTES = 128 << 20;

    private Loader() {}

    static Host host(Path program, RunOptions options) throws IOException {
        float slider = options.slider();
        checkArgument(slider >= 0 && slider <= 1, "the slider is at %s, but must be 0 to 1", slider);
        Path files = options.files();
        boolean image = files != null && Files.isRegularFile(files);
        return Host.builder()
                .program(program)
                .files(files == null || image ? FileTree.empty() : FileTree.below(files))
                .discImage(image ? files : null)
                .cable(options.cable())
                .slider(slider)
                .recorded(options.trace())
                .dirty(options.dirty())
                .log(new ProgramLog(options.logListener()))
                .build();
    }

    static Computer boot(Path program, Host host) throws IOException {
        byte[] file = SafeFiles.read(program, MAX_FILE_BYTES);
        try {
            return Elf.matches(file) ? boot(Elf.parse(file), host) : boot(file, host);
        } catch (FormatException e) {
            throw SafeFiles.failure(program, String.valueOf(e.getMessage()));
        }
    }

    private static Computer boot(Elf elf, Host host) throws IOException {
        host.setSymbols(elf.symbols());
        if (elf.machine() == Elf.SUPER_H) {
            return Dreamcast.boot(elf, host);
        }
        if (elf.machine() == Elf.ARM) {
            return N3ds.boot(elf, host);
        }
        throw new FormatException(Elf.MACHINE_OFFSET, elf.describeForeignMachine());
    }

    private static Computer boot(byte[] file, Host host) throws IOException {
        return N3ds.isThreeDsx(file) ? N3ds.boot(file, host) : Dreamcast.boot(file, host);
    }
}
