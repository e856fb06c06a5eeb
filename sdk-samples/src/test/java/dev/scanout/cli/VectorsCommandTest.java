package dev.scanout.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.scanout.bus.Machine;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class VectorsCommandTest {
    @TempDir
    Path folder;

    private static int scanout(Object... arguments) {
        PrintWriter quiet = new PrintWriter(new StringWriter());
        return Main.run(
                quiet, quiet, Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    }

    @ParameterizedTest
    @EnumSource(Machine.class)
    void aSeedGivesTheSameProgramsAndEachReplaysToItsOutputs(Machine machine) throws IOException {
        for (String run : new String[] {"a", "b"}) {
            assertEquals(0, scanout("vectors", machine.id(), "--seed", 7, "--count", 2, "--out", folder.resolve(run)));
        }
        String name = machine.id() + "-7-0001";
        Path trace = Path.of(name, name + ".trace");
        assertEquals(
                -1,
                Files.mismatch(
                        folder.resolve("a").resolve(trace), folder.resolve("b").resolve(trace)));
        assertNotEquals(
                -1,
                Files.mismatch(
                        folder.resolve("a").resolve(trace),
                        folder.resolve("a").resolve(trace.toString().replace("0001", "0000"))));
        assertEquals(0, scanout("replay", "--out", folder, folder.resolve("a").resolve(trace)));
        assertEquals(
                -1,
                Files.mismatch(
                        folder.resolve(name + "/dump-000.bin"),
                        folder.resolve("a/" + name + "/expected/dump-000.bin")));
    }

    @Test
    void wrongUsageIsRefused() {
        assertEquals(2, scanout("vectors", "saturn", "--out", folder));
        assertEquals(2, scanout("vectors", "nv1", "--count", 0, "--out", folder));
    }
}
