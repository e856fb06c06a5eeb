package dev.scanout.runner.core;

import com.google.common.base.Splitter;
import dev.scanout.internal.SafeFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The files that a program sees. A program's path never reaches the user's disk: it only picks among the entries listed
 * below the one folder, of which links that lead outside are left out. Changes stay in memory. As on the consoles'
 * media, case does not matter.
 */
public final class FileTree {
    public static final int MAX_WRITTEN_BYTES = 64 << 20;

    private static final int MAX_CREATED = 10_000;
    private static final int MAX_DEPTH = 32;
    private static final int MAX_NAME = 255;

    private final FileNode root;
    private long writtenBytes;
    private int created;

    private FileTree(@Nullable Path folder) {
        root = new FileNode("", true, folder, 0);
    }

    public static FileTree empty() {
        return new FileTree(null);
    }

    public static FileTree below(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw SafeFiles.failure(folder, "no such folder");
        }
        return new FileTree(folder.toRealPath());
    }

    /** Whether the user gave a folder. */
    public boolean hasFolder() {
        return root.source != null;
    }

    public FileNode root() {
        return root;
    }

    public Optional<FileNode> find(String path) {
        return find(split(path));
    }

    /** A folder's entries, in the order of their names. */
    public List<FileNode> list(FileNode folder) {
        return List.copyOf(childrenOf(folder).values());
    }

    /** Makes an empty file or folder; nothing if the name is taken or unusable, or its folder is missing. */
    public Optional<FileNode> create(String path, boolean folder) {
        FileNode node = new FileNode("", folder, null, 0);
        node.content = folder ? null : new byte[0];
        if (created >= MAX_CREATED || !attach(split(path), node)) {
            return Optional.empty();
        }
        created++;
        return Optional.of(node);
    }

    /** Removes a file, or a folder with all in it. */
    public boolean delete(String path) {
        List<String> names = split(path);
        Optional<FileNode> node = names.isEmpty() ? Optional.empty() : find(names);
        node.ifPresent(gone -> childrenOf(parentOf(names).orElseThrow()).remove(gone.name));
        return node.isPresent();
    }

    public boolean rename(String from, String to) {
        List<String> old = split(from);
        List<String> names = split(to);
        FileNode node = old.isEmpty() ? null : find(old).orElse(null);
        for (int depth = 0; node != null && depth < names.size(); depth++) {
            if (find(names.subList(0, depth)).equals(Optional.of(node))) {
                return false;
            }
        }
        if (node == null) {
            return false;
        }
        String oldName = node.name;
        NavigableMap<String, FileNode> siblings = childrenOf(parentOf(old).orElseThrow());
        return attach(names, node) && siblings.remove(oldName) != null;
    }

    /** Returns false if the limit on written bytes is reached: the medium is full. */
    public boolean write(FileNode file, long position, byte[] data) {
        if (position < 0
                || position > MAX_WRITTEN_BYTES
                || !resize(file, Math.max(file.size, position + data.length))) {
            return false;
        }
        System.arraycopy(data, 0, file.content, (int) position, data.length);
        return true;
    }

    /** Cuts a file short or adds zeros; false if the medium is full. */
    public boolean resize(FileNode file, long size) {
        int room = file.content == null ? 0 : file.content.length;
        long free = MAX_WRITTEN_BYTES - writtenBytes;
        if (file.isFolder || size < 0 || size - room > free) {
            return false;
        }
        if (file.content == null || size > room) {
            int grown = (int) Math.max(size, Math.min(room + room / 2L, room + free));
            file.content = Arrays.copyOf(file.read(0, (int) size), grown);
            writtenBytes += grown - room;
        } else if (size < file.size) {
            Arrays.fill(file.content, (int) size, (int) file.size, (byte) 0);
        }
        file.size = size;
        return true;
    }

    /** Saves every file that the program wrote below a folder, and never through a link that leaves it. */
    public List<Path> saveWritten(Path folder) throws IOException {
        List<Path> saved = new ArrayList<>();
        save(root, folder, folder, saved, 0);
        return List.copyOf(saved);
    }

    private static void save(FileNode node, Path target, Path top, List<Path> saved, int depth) throws IOException {
        if (node.content != null) {
            SafeFiles.createFolder(top);
            Path existing = target;
            while (!Files.exists(existing) && !Files.isSymbolicLink(existing)) {
                existing = existing.resolveSibling("").toAbsolutePath();
            }
            if (!existing.toRealPath().startsWith(top.toRealPath())) {
                throw SafeFiles.failure(target, "a link leads out of " + top);
            }
            SafeFiles.write(target, node.read(0, (int) node.size));
            saved.add(target);
        }
        if (node.children != null && depth <= MAX_DEPTH) {
            for (FileNode child : node.children.values()) {
                try {
                    save(child, target.resolve(child.name), top, saved, depth + 1);
                } catch (InvalidPathException e) {
                    throw SafeFiles.failure(
                            target, "the program's name for a file here cannot be used: " + e.getReason());
                }
            }
        }
    }

    private boolean attach(List<String> names, FileNode node) {
        FileNode parent = names.isEmpty() || find(names).isPresent()
                ? null
                : parentOf(names).orElse(null);
        if (parent == null || !parent.isFolder || names.size() > MAX_DEPTH) {
            return false;
        }
        String name = names.get(names.size() - 1);
        if (name.length() > MAX_NAME
                || name.chars().anyMatch(c -> c < ' ' || c == 0x7F || ":*?\"<>|".indexOf(c) >= 0)) {
            return false;
        }
        node.name = name;
        childrenOf(parent).put(name, node);
        return true;
    }

    private Optional<FileNode> parentOf(List<String> names) {
        return find(names.subList(0, names.size() - 1));
    }

    private Optional<FileNode> find(List<String> names) {
        Optional<FileNode> node = Optional.of(root);
        for (String name : names) {
            node = node.map(this::childrenOf)
                    .flatMap(children -> Optional.ofNullable(children.get(name))
                            .or(() -> children.values().stream()
                                    .filter(child -> child.name.equalsIgnoreCase(name))
                                    .findFirst()));
        }
        return node;
    }

    /** As at the root of any file system, {@code ..} there stays there. */
    private static List<String> split(String path) {
        List<String> names = new ArrayList<>();
        for (String name : Splitter.on('/').omitEmptyStrings().split(path.replace('\\', '/'))) {
            if (name.equals("..") && !names.isEmpty()) {
                names.remove(names.size() - 1);
            } else if (!name.equals(".") && !name.equals("..")) {
                names.add(name);
            }
        }
        return names;
    }

    private NavigableMap<String, FileNode> childrenOf(FileNode folder) {
        if (folder.children == null) {
            NavigableMap<String, FileNode> children = new TreeMap<>();
            if (folder.isFolder && folder.source != null) {
                Path source = folder.source;
                try (Stream<Path> entries = Files.list(source)) {
                    entries.forEach(entry -> admit(entry, source).ifPresent(node -> children.put(node.name, node)));
                } catch (IOException unreadable) {
                    children.clear();
                }
            }
            folder.children = children;
        }
        return folder.children;
    }

    private Optional<FileNode> admit(Path entry, Path folder) {
        try {
            Path real = entry.toRealPath();
            boolean inside = root.source != null && real.startsWith(root.source) && !folder.startsWith(real);
            if (inside && (Files.isDirectory(real) || Files.isRegularFile(real))) {
                boolean isFolder = Files.isDirectory(real);
                String name = String.valueOf(entry.getFileName());
                return Optional.of(new FileNode(name, isFolder, real, isFolder ? 0 : Files.size(real)));
            }
            return Optional.empty();
        } catch (IOException danglingLink) {
            return Optional.empty();
        }
    }
}
