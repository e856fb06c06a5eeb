package dev.scanout.runner.n3ds;

import com.google.common.io.MoreFiles;
import dev.scanout.internal.SafeFiles;
import dev.scanout.runner.core.Computer;
import dev.scanout.runner.core.Elf;
import dev.scanout.runner.core.FileNode;
import dev.scanout.runner.core.Host;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** Starts a 3DS program from either of a build's two files: the ELF has its symbols, and the 3DSX its RomFS. */
public final class N3ds {
    private static final int MAX_SIBLING_BYTES = 128 << 20;

    private N3ds() {}

    public static boolean isThreeDsx(byte[] file) {
        return ThreeDsx.matches(file);
    }

    public static Computer boot(byte[] threeDsx, Host host) throws IOException {
        Executable program = ThreeDsx.parse(threeDsx);
        Path sibling = sibling(host.program(), "elf");
        try {
            byte[] file = readIfThere(sibling);
            if (Elf.matches(file)) {
                Elf elf = Elf.parse(file);
                if (!haveSameCode(program, Executable.of(elf))) {
                    host.note(sibling.getFileName() + " has other code, so its symbols may mislead; build both again");
                }
                host.setSymbols(elf.symbols());
            }
        } catch (IOException unusable) {
            host.note(sibling.getFileName() + " gives no symbols: " + SafeFiles.reason(unusable));
        }
        return start(host, program, Optional.of(FileNode.of(host.program(), threeDsx.length)));
    }

    public static Computer boot(Elf elf, Host host) throws IOException {
        Executable program = Executable.of(elf);
        Path sibling = sibling(host.program(), "3dsx");
        Optional<FileNode> container = Optional.empty();
        try {
            byte[] file = readIfThere(sibling);
            if (ThreeDsx.matches(file)) {
                program = new Executable(
                        program.entry(),
                        program.segments(),
                        ThreeDsx.parse(file).romFsOffset());
                container = Optional.of(FileNode.of(sibling, file.length));
            }
        } catch (IOException unusable) {
            host.note(sibling.getFileName() + " gives no RomFS: " + SafeFiles.reason(unusable));
        }
        return start(host, program, container);
    }

    private static Computer start(Host host, Executable program, Optional<FileNode> container) throws IOException {
        Path image = host.discImage();
        if (image != null) {
            throw SafeFiles.failure(image, "is a file, but a 3DS's SD card must be a folder");
        }
        return new N3dsComputer(host, program, container);
    }

    private static byte[] readIfThere(Path file) throws IOException {
        return Files.exists(file) ? SafeFiles.read(file, MAX_SIBLING_BYTES) : new byte[0];
    }

    private static Path sibling(Path program, String extension) {
        return program.resolveSibling(MoreFiles.getNameWithoutExtension(program) + "." + extension);
    }

    private static boolean haveSameCode(Executable first, Executable second) {
        byte[] a = first.segments().get(0).content();
        byte[] b = second.segments().get(0).content();
        int length = Math.min(a.length, b.length);
        return Arrays.equals(a, 0, length, b, 0, length);
    }
}
