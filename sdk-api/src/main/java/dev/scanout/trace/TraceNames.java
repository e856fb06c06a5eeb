package dev.scanout.trace;

import dev.scanout.internal.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;

/** Keeps the file names in a trace below the folder that they are relative to. */
final class TraceNames {
    private static final int MAX_LENGTH = 1024;

    private TraceNames() {}

    /** The name with forward slashes and without dot segments. One that could leave its folder is refused. */
    static String normalize(String name) {
        if (name.length() > MAX_LENGTH) {
            throw refusal(name, "is longer than the limit of " + MAX_LENGTH + " characters");
        }
        if (name.chars().anyMatch(c -> c == '"' || Character.isISOControl(c))) {
            throw refusal(name, "holds a quote or a control character");
        }
        if (name.indexOf('\uFFFD') >= 0) {
            throw refusal(name, "is not valid text; save the trace as UTF-8");
        }
        String path = name.replace('\\', '/');
        Deque<String> segments = new ArrayDeque<>();
        for (String segment : path.split("/", -1)) {
            if (segment.equals("..")) {
                if (segments.pollLast() == null) {
                    throw refusal(name, "leads outside its folder");
                }
            } else if (!segment.isEmpty() && !segment.equals(".")) {
                segments.add(segment);
            }
        }
        String normal = String.join("/", segments);
        if (path.startsWith("/") || normal.indexOf(':') == 1) {
            throw refusal(name, "is absolute, but must be relative");
        }
        if (segments.isEmpty()) {
            throw refusal(name, "names no file");
        }
        return normal;
    }

    /** The file of that name below a folder, which need not exist yet. No link may lead it outside. */
    static Path resolve(Path folder, String name) throws IOException {
        Path file;
        try {
            file = folder.resolve(normalize(name));
        } catch (InvalidPathException e) {
            throw refusal(name, "cannot be a file name here (" + e.getReason() + ")");
        }
        Path existing = file;
        while (existing != null && !existing.equals(folder) && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
            existing = existing.getParent();
        }
        if (existing != null
                && !existing.equals(folder)
                && !existing.toRealPath().startsWith(folder.toRealPath())) {
            throw refusal(name, "leads outside its folder through a link");
        }
        return file;
    }

    private static IllegalArgumentException refusal(String name, String reason) {
        return new IllegalArgumentException("the file name " + Names.quote(name) + " " + reason);
    }
}
