package dev.scanout.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private final StringWriter terminal = new StringWriter();
    private long nanos;

    @Test
    void onlyLongWorkShowsAndItsLineIsErased() {
        Progress progress = new Progress(new PrintWriter(terminal), true, () -> nanos);
        progress.show("a", 1, 4);
        progress.erase();
        assertEquals("", terminal.toString());

        nanos = 500_000_000;
        progress.show("a\n", 1, 4);
        progress.show("too soon", 2, 4);
        progress.erase();
        String line = "[#####---------------] 25% a?";
        assertEquals("\r" + line + "\r" + " ".repeat(line.length()) + "\r", terminal.toString());
    }

    @Test
    void whatIsNotATerminalGetsNone() {
        assertFalse(Progress.on(new PrintWriter(terminal)).isVisible());
        Progress progress = new Progress(new PrintWriter(terminal), false, () -> nanos += 1_000_000_000);
        progress.show("a", 1, 4);
        assertEquals("", terminal.toString());
    }
}
