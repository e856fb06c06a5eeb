package dev.scanout.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;

/** Reads that are bounded, writes that are whole or absent, and failures in plain words. */
public final class SafeFiles {
    private SafeFiles() {}

    /** Reads an ordinary file of at most {@code limit} bytes. A pipe or a device is refused, as it may never end. */
    public static byte[] read(Path file, int limit) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw Files.exists(file)
                    ? failure(file, Files.isDirectory(file) ? "is a folder, not a file" : "is not an ordinary file")
                    : new NoSuchFileException(file.toString());
        }
        InputGuard.protect(file);
        long size = Files.size(file);
        if (size > limit) {
            throw failure(file, "is " + size + " bytes, over the limit of " + (limit >> 20) + " MiB");
        }
        try (InputStream in = Files.newInputStream(file)) {
            // Reading to an unknown end takes twice the room, but some systems give a file's size as 0.
            byte[] bytes = new byte[(int) size];
            int read = in.readNBytes(bytes, 0, bytes.length);
            return size == 0 ? in.readNBytes(limit) : read == size ? bytes : Arrays.copyOf(bytes, read);
        }
    }

    /** Writes a {@link PendingFile} in one go. */
    public static void write(Path file, byte[] content) throws IOException {
        try (PendingFile pending = PendingFile.create(file)) {
            pending.write(content);
            pending.commit();
        }
    }

    /** Makes a folder and its parents; a link to a folder will do. */
    public static void createFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
    }

    /** A failure that names its file. */
    public static FileSystemException failure(Path file, String reason) {
        return new FileSystemException(file.toString(), null, reason);
    }

    /** {@code file: cause}. The JDK's own messages often hold the path alone. */
    public static String describe(IOException failure) {
        return failure instanceof FileSystemException named && named.getFile() != null
                ? named.getFile() + ": " + reason(failure)
                : reason(failure);
    }

    /** The cause without the file's name. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "is a file, where a folder is needed";
        }
        String reason = failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
        return reason == null ? "input or output failed" : reason;
    }
}
