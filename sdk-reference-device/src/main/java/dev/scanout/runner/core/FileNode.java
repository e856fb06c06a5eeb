package dev.scanout.runner.core;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.NavigableMap;
import lombok.Getter;
import org.jspecify.annotations.Nullable;

/** A file or folder as a program sees it. It is read from the user's disk until the program changes it. */
public final class FileNode {
    @Getter
    String name;

    @Getter
    final boolean isFolder;

    @Getter
    long size;

    final @Nullable Path source;

    /** Null until the program writes. It may be longer than the file. */
    byte @Nullable [] content;

    /** Null until the folder is first looked into. */
    @Nullable
    NavigableMap<String, FileNode> children;

    FileNode(String name, boolean isFolder, @Nullable Path source, long size) {
        this.name = name;
        this.isFolder = isFolder;
        this.source = source;
        this.size = size;
    }

    /** A file on the user's disk, outside any tree. */
    public static FileNode of(Path file, long size) {
        return new FileNode(String.valueOf(file.getFileName()), false, file, size);
    }

    /** Up to that many bytes: fewer at the end, and none if the disk fails. The caller bounds the length. */
    public byte[] read(long position, int length) {
        int count = position < 0 || isFolder ? 0 : (int) Math.max(0, Math.min(length, size - position));
        if (count > 0 && content != null) {
            return Arrays.copyOfRange(content, (int) position, (int) position + count);
        }
        if (count == 0 || source == null) {
            return new byte[0];
        }
        ByteBuffer bytes = ByteBuffer.allocate(count);
        try (FileChannel channel = FileChannel.open(source)) {
            for (int read = 0; read >= 0 && bytes.hasRemaining(); ) {
                read = channel.read(bytes, position + bytes.position());
            }
        } catch (IOException unreadable) {
            return new byte[0];
        }
        return bytes.hasRemaining() ? Arrays.copyOf(bytes.array(), bytes.position()) : bytes.array();
    }
}
