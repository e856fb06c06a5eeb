package dev.scanout.docs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Copies a library's sources for Javadoc, with Lombok's members written out and each constant of a register table
 * documented by its description. The libraries' builds run this file as a script, with their own class path.
 */
final class JavadocSources {
    private static final Pattern DESCRIBED_CONSTANT = Pattern.compile(
            "(?<!\\*/\\r?\\n)    public static final (?:List<)?(?:Register|Layout|Field|EnumField)\\b[^=(]*="
                    + "(?:[^\";]|\"[^\"]*\")*?\"([^\"]*\\.)\"");
    private static final String DELOMBOK = "-XX:TieredStopAtLevel=1 lombok.launch.Main delombok --encoding UTF-8"
            + " -f generated:skip -f suppressWarnings:skip -f generateDelombokComment:skip -f javaLangAsFQN:skip";

    private JavadocSources() {}

    /** Takes the sources' folder, a new folder for the copies, and a new one to work in. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Path sources = Path.of(args[0]);
        Path copies = Files.createDirectories(Path.of(args[1]));
        Files.copy(sources.resolve("module-info.java"), copies.resolve("module-info.java"));
        int number = 0;
        for (List<Path> batch : batchesOfDistinctNames(sources.resolve("dev"))) {
            Path expanded = delombok(batch, Path.of(args[2], "batch" + number++));
            for (Path file : batch) {
                Path copy = copies.resolve(sources.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.writeString(copy, documented(expanded.resolve(file.getFileName())));
            }
        }
    }

    /** Delombok loses the folders of a tree whose path has an accent, so it is given flat folders only. */
    private static List<List<Path>> batchesOfDistinctNames(Path tree) throws IOException {
        List<List<Path>> batches = new ArrayList<>();
        Map<Path, Integer> seen = new HashMap<>();
        try (Stream<Path> files = Files.walk(tree)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                int batch = seen.merge(file.getFileName(), 1, Integer::sum) - 1;
                if (batch == batches.size()) {
                    batches.add(new ArrayList<>());
                }
                batches.get(batch).add(file);
            }
        }
        return batches;
    }

    private static Path delombok(List<Path> files, Path folder) throws IOException, InterruptedException {
        Path in = Files.createDirectories(folder.resolve("in"));
        Path out = folder.resolve("out");
        for (Path file : files) {
            Files.copy(file, in.resolve(file.getFileName()));
        }
        if (files.stream().allMatch(file -> file.endsWith("package-info.java"))) {
            return in;
        }
        String classPath = System.getProperty("java.class.path");
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-cp", classPath));
        command.addAll(List.of(DELOMBOK.split(" ", -1)));
        command.addAll(List.of("--classpath", classPath, "--target", out.toString(), in.toString()));
        if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
            throw new IOException("delombok failed on " + in);
        }
        return out;
    }

    private static String documented(Path file) throws IOException {
        String text = Files.readString(file);
        return file.toString().matches(".*(Registers|Words)\\.java")
                ? DESCRIBED_CONSTANT.matcher(text).replaceAll("/** {@literal $1} */ $0")
                : text;
    }
}
