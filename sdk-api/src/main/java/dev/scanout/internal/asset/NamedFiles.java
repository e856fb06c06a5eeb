package dev.scanout.internal.asset;

import dev.scanout.image.Image;
import dev.scanout.internal.Names;
import dev.scanout.internal.SafeFiles;
import dev.scanout.internal.UserText;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the files that another file names, however the machine that saved it spelled them. */
public final class NamedFiles {
    private static final Pattern URL = Pattern.compile("(?is)(?!file:)[a-z][a-z0-9+.-]+:.*");

    private NamedFiles() {}

    /**
     * Looks from the owner's folder, in any case and with either slash; then for the bare name beside the owner.
     *
     * @throws IOException naming the owner, if there is no such file
     */
    public static Path find(Path owner, String what, String name) throws IOException {
        String start = what + " " + Names.printable(name) + ": ";
        if (URL.matcher(name).matches()) {
            throw SafeFiles.failure(owner, start + "is a URL, and nothing is read from a network");
        }
        String slashed = name.replace('\\', '/');
        List<String> tries = new ArrayList<>();
        // Windows would open a share over the network.
        if (!slashed.startsWith("//")
                && !slashed.startsWith("/??/")
                && !slashed.regionMatches(true, 0, "file:", 0, 5)) {
            tries.add(slashed);
        }
        tries.add(slashed.substring(slashed.lastIndexOf('/') + 1));
        try {
            for (String each : tries) {
                Path found = inAnyCase(owner.resolveSibling(each));
                if (Files.isRegularFile(found)) {
                    return found;
                }
            }
        } catch (InvalidPathException e) {
            throw SafeFiles.failure(owner, start + "cannot be a file's name here");
        }
        throw SafeFiles.failure(owner, start + "no such file");
    }

    /** The picture that a file names. */
    public static Image image(Path owner, String what, String name) throws IOException {
        Path file = find(owner, what, name);
        try {
            return Image.read(file);
        } catch (IOException e) {
            throw SafeFiles.failure(owner, what + " " + Names.printable(name) + ": " + SafeFiles.reason(e));
        }
    }

    /** A text that names files: in Windows' code page if it is not Unicode. */
    public static String text(byte[] bytes) {
        String text = UserText.decode(bytes);
        return text.indexOf('\uFFFD') < 0 ? text : new String(bytes, Charset.forName("windows-1252"));
    }

    private static Path inAnyCase(Path file) throws IOException {
        if (Files.exists(file) || file.getFileName() == null || file.getNameCount() > 64) {
            return file;
        }
        Path folder = file.getParent() == null ? file.resolveSibling("") : inAnyCase(file.getParent());
        if (!Files.isDirectory(folder) || !Files.isReadable(folder)) {
            return file;
        }
        try (Stream<Path> files = Files.list(folder)) {
            String wanted = file.getFileName().toString();
            return files.filter(each -> String.valueOf(each.getFileName()).equalsIgnoreCase(wanted))
                    .min(Comparator.naturalOrder())
                    .orElse(file);
        }
    }
}
