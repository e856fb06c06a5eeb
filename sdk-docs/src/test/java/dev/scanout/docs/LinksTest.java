package dev.scanout.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LinksTest {
    @Test
    void everyLinkLeadsToAFile() throws IOException {
        List<String> broken = Page.all().stream()
                .flatMap(page -> page.links().stream().filter(Files::notExists).map(link -> page + " -> " + link))
                .toList();
        assertEquals(List.of(), broken);
    }

    @Test
    void everyPageAndPictureIsLinkedTo() throws IOException {
        Set<Path> linked = Page.all().stream()
                .flatMap(page -> page.links().stream())
                .map(LinksTest::canonical)
                .collect(Collectors.toSet());
        try (Stream<Path> files = Files.walk(GeneratedPage.MANUAL)) {
            assertEquals(
                    List.of(),
                    files.filter(file -> Files.isRegularFile(file) && !linked.contains(canonical(file)))
                            .toList());
        }
    }

    private static Path canonical(Path file) {
        return file.toAbsolutePath().normalize();
    }
}
