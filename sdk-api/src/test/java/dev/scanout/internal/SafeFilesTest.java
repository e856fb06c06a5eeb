package dev.scanout.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

class SafeFilesTest {
    @TempDir
    Path folder;

    @Test
    void aWriteReplacesTheFileAndLeavesNothingElse() throws IOException {
        Path file = folder.resolve("new/a");
        SafeFiles.write(file, new byte[] {1, 2, 3});
        SafeFiles.write(file, new byte[] {4});
        assertArrayEquals(new byte[] {4}, SafeFiles.read(file, 1));
        assertEquals(List.of(file), filesIn(file.getParent()));
    }

    @Test
    void aWriteThatFailsLeavesNothing() throws IOException {
        Path file = folder.resolve("x".repeat(300));
        assertTrue(failure(() -> SafeFiles.write(file, new byte[1])).startsWith(file + ": cannot be written: "));
        assertEquals(List.of(), filesIn(folder));
    }

    @Test
    void failuresNameTheFileAndTheCause() {
        Path missing = folder.resolve("missing");
        assertEquals(missing + ": no such file", failure(() -> SafeFiles.read(missing, 1)));
        assertEquals(folder + ": is a folder, not a file", failure(() -> SafeFiles.read(folder, 1)));
        assertEquals(folder + ": is a folder, not a file", failure(() -> SafeFiles.write(folder, new byte[0])));
        assertEquals("a: permission denied", SafeFiles.describe(new AccessDeniedException("a")));
        assertEquals("input or output failed", SafeFiles.describe(new IOException()));
    }

    private static String failure(Executable call) {
        return SafeFiles.describe(assertThrows(IOException.class, call));
    }

    private static List<Path> filesIn(Path parent) throws IOException {
        try (Stream<Path> files = Files.list(parent)) {
            return files.toList();
        }
    }
}
