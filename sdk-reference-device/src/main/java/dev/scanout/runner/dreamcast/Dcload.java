package dev.scanout.runner.dreamcast;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.Ints;
import dev.scanout.runner.core.FileNode;
import dev.scanout.runner.core.FileTree;
import dev.scanout.runner.core.Host;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lombok.RequiredArgsConstructor;

/** The calls of dcload, the loader that a developer's console runs: the terminal and the files of {@code /pc}. */
final class Dcload {
    static final int EXIT = 15;

    private static final int FIRST_HANDLE = 3;
    private static final int MAX_HANDLES = 256;
    private static final int APPEND = 0x8;
    private static final int CREATE = 0x200;
    private static final int TRUNCATE = 0x400;
    private static final int DIRECTORY_ENTRY = 0x8C004100;
    private static final int NAME_OFFSET = 11;

    /** The first second of 2000, counted from 1970. */
    private static final int EPOCH = 946_684_800;

    private final Host host;
    private final FileTree files;
    private final Units units;
    private final Map<Integer, Handle> handles = new HashMap<>();
    private String directory = "";

    @RequiredArgsConstructor
    private static final class Handle {
        final FileNode node;
        final int flags;
        long position;
    }

    Dcload(Host host, Units units) {
        this.host = host;
        this.files = host.files();
        this.units = units;
    }

    int serve(int call, int a, int b, int c) {
        Handle handle = handles.get(a);
        return switch (call) {
            case 0 -> handle == null ? (a == 0 ? 0 : -1) : read(handle, b, c);
            case 1 -> write(a, units.read(b, c));
            case 2 -> open(path(a), b);
            case 3, 17 -> handles.remove(a) == null ? -1 : 0;
            case 4 -> open(path(a), 1 | CREATE | TRUNCATE);
            case 6 -> files.delete(path(a)) ? 0 : -1;
            case 7 -> changeDirectory(path(a));
            case 9 -> handle == null ? -1 : seek(handle, b, c);
            case 10 -> handle == null ? -1 : describe(handle.node, b);
            case 11 -> EPOCH + (int) (units.timeline.now() / 1_000_000_000);
            case 12 -> files.find(path(a)).map(node -> describe(node, b)).orElse(-1);
            // Taking work memory, 14, marks this as the serial loader, which leaves the network to the program.
            case 8, 13, 14, 19 -> 0;
            case 16 ->
                Math.max(
                        0,
                        files.find(path(a))
                                .filter(FileNode::isFolder)
                                .map(node -> add(node, 0))
                                .orElse(0));
            case 18 -> handle == null ? 0 : nextEntry(handle);
            case 20 -> answerDebugger(b & 0xFFFF, c);
            case 21 -> handle == null ? -1 : seek(handle, 0, 0);
            default -> {
                host.notModelled("dcload's call " + call);
                yield -1;
            }
        };
    }

    private String path(int address) {
        String path = units.ram.text(address);
        return path.startsWith("/") ? path : directory + "/" + path;
    }

    private int changeDirectory(String path) {
        if (path.length() > 1024 || files.find(path).filter(FileNode::isFolder).isEmpty()) {
            return -1;
        }
        directory = path;
        return 0;
    }

    private int open(String path, int flags) {
        return files.find(path)
                .or(() -> (flags & CREATE) != 0 ? files.create(path, false) : Optional.empty())
                .filter(node -> !node.isFolder() && ((flags & TRUNCATE) == 0 || files.resize(node, 0)))
                .map(node -> add(node, flags))
                .orElse(-1);
    }

    private int add(FileNode node, int flags) {
        for (int number = FIRST_HANDLE; number < MAX_HANDLES; number++) {
            if (handles.putIfAbsent(number, new Handle(node, flags)) == null) {
                return number;
            }
        }
        return -1;
    }

    private int read(Handle handle, int buffer, int length) {
        byte[] data = handle.node.read(handle.position, Ints.constrainToRange(length, 0, Ram.BYTES));
        units.write(buffer, data);
        handle.position += data.length;
        return data.length;
    }

    private int write(int number, byte[] data) {
        Handle handle = handles.get(number);
        if (number == 1 || number == 2) {
            host.log().write(data);
            return data.length;
        }
        if (handle == null || (handle.flags & 3) == 0) {
            return -1;
        }
        long position = (handle.flags & APPEND) != 0 ? handle.node.size() : handle.position;
        if (!files.write(handle.node, position, data)) {
            return -1;
        }
        handle.position = position + data.length;
        return data.length;
    }

    private static int seek(Handle handle, int offset, int whence) {
        long position = offset + (whence == 1 ? handle.position : whence == 2 ? handle.node.size() : 0);
        if (position < 0 || position > Integer.MAX_VALUE) {
            return -1;
        }
        handle.position = position;
        return (int) position;
    }

    private int describe(FileNode node, int buffer) {
        int mode = node.isFolder() ? 0x4000 | 0x1FF : 0x8000 | 0x1B6;
        int size = Ints.saturatedCast(node.size());
        units.ram.setWords(buffer, 0, mode, 1, 0, size, EPOCH, 0, EPOCH, 0, EPOCH, 0, 512, size / 512, 0, 0);
        return 0;
    }

    private int nextEntry(Handle folder) {
        List<FileNode> entries = files.list(folder.node);
        if (folder.position >= entries.size()) {
            return 0;
        }
        byte[] name = entries.get((int) folder.position++).name().getBytes(UTF_8);
        byte[] entry = new byte[NAME_OFFSET + 256];
        System.arraycopy(name, 0, entry, NAME_OFFSET, Math.min(255, name.length));
        units.ram.write(DIRECTORY_ENTRY, entry);
        return DIRECTORY_ENTRY;
    }

    /** A program that waits for GDB is told to continue. */
    private int answerDebugger(int room, int buffer) {
        host.notModelled("a debugger; the program's GDB stub is told to continue");
        byte[] packet = "+$c#63".getBytes(US_ASCII);
        units.ram.write(buffer, Arrays.copyOf(packet, Math.min(room, packet.length)));
        return Math.min(room, packet.length);
    }
}
