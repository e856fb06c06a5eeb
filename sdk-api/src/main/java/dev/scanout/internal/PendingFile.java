package dev.scanout.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** A file written beside its place and then renamed, so that nobody sees half of it. Unless committed, it vanishes. */
public final class PendingFile extends OutputStream {
    private final Path file;
    private final Path partial;
    private final OutputStream out;

    private PendingFile(Path file, Path partial) throws IOException {
        this.file = file;
        this.partial = partial;
        this.out = Files.newOutputStream(partial, StandardOpenOption.CREATE_NEW);
    }

    /** Starts a file, making folders as needed. */
    public static PendingFile create(Path file) throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw SafeFiles.failure(file, "is a folder, not a file");
        }
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw SafeFiles.failure(file, "is not an ordinary file");
        }
        InputGuard.checkOutput(file);
        SafeFiles.createFolder(folder);
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        try {
            return new PendingFile(file, folder.resolve(".scanout-" + unique + ".part"));
        } catch (IOException e) {
            throw failure(file, e);
        }
    }

    /** Has the unfinished file removed if the user interrupts the program. For work that takes long. */
    public void removeOnExit() {
        partial.toFile().deleteOnExit();
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            throw failure(file, e);
        }
    }

    /** Puts the file in its place. */
    public void commit() throws IOException {
        try {
            out.close();
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            InputGuard.written(file);
        } catch (IOException e) {
            throw failure(file, e);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            out.close();
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static FileSystemException failure(Path file, IOException cause) {
        FileSystemException named = SafeFiles.failure(file, "cannot be written: " + SafeFiles.reason(cause));
        named.initCause(cause);
        return named;
    }
}
