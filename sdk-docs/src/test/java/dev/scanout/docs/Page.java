package dev.scanout.docs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The README or a page of the manual. */
record Page(Path file, String text) {
    private static final Pattern LINK = Pattern.compile("(?:]\\(|src=\")([^)\"#:\\s]+)[#)\"]");

    static List<Page> all() throws IOException {
        List<Path> files = new ArrayList<>(List.of(Path.of("../README.md")));
        try (Stream<Path> manual = Files.walk(GeneratedPage.MANUAL)) {
            manual.filter(file -> file.toString().endsWith(".md")).sorted().forEach(files::add);
        }
        List<Page> pages = new ArrayList<>();
        for (Path file : files) {
            pages.add(new Page(file, Files.readString(file)));
        }
        return pages;
    }

    List<String> javaBlocks() {
        return blocks("java");
    }

    List<String> blocks(String language) {
        return Pattern.compile("^```" + language + "\\n(.*?)^```", Pattern.DOTALL | Pattern.MULTILINE)
                .matcher(text)
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    /** The files that it links to or shows. */
    List<Path> links() {
        return LINK.matcher(text.replaceAll("(?s)```.*?```", ""))
                .results()
                .map(link -> file.resolveSibling(link.group(1)))
                .toList();
    }

    @Override
    public String toString() {
        return file.toString();
    }
}
