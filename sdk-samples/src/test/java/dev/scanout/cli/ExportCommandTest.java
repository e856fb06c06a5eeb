package dev.scanout.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportCommandTest {
    @TempDir
    Path folder;

    @Test
    void theFunctionIsNamedAfterTheFileUnlessTold() throws IOException {
        Scanout scanout = new Scanout(folder);
        scanout.trace("3d-stripe(1)", "3ds", Scanout.STRIPE);
        assertEquals(
                List.of("a.c: void trace_3d_stripe_1__run(void)"),
                scanout.expect(0, "export @3d-stripe(1).trace -o @a.c").out());
        scanout.expect(0, "export @3d-stripe(1).trace -o @a.c --name demo");
        assertTrue(Files.readString(folder.resolve("a.c")).contains("void demo_run(void)"));
    }

    @Test
    void aFailureNamesItsCauseAndWritesNothing() throws IOException {
        Scanout scanout = new Scanout(folder);
        scanout.trace("bad", "dreamcast", "write16 0x10000000 1");
        assertEquals(
                List.of("bad.trace:3: the store queues send only whole words"),
                scanout.expect(1, "export @bad.trace -o @a.c").err());
        assertTrue(scanout.expect(1, "export @bad.trace -o @a.c --name a;b")
                .err()
                .get(0)
                .contains("name is 'a;b'"));
        assertEquals(
                List.of("bad.trace: is an input of this command, so it cannot be an output too"),
                scanout.expect(1, "export @bad.trace -o @bad.trace").err());
        assertFalse(Files.exists(folder.resolve("a.c")));
    }
}
