package dev.scanout.cli;

import dev.scanout.internal.Names;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.LongSupplier;

/** One line of a terminal that shows how far long work has come. Short work shows none, and nor does a pipe or a file. */
final class Progress {
    private static final long QUIET_NANOS = 500_000_000;
    private static final long REDRAW_NANOS = 100_000_000;
    private static final int BAR = 20;
    private static final int LABEL = 48;

    private final PrintWriter terminal;
    private final boolean visible;
    private final LongSupplier clock;
    private long due;
    private int width;

    /** The process's own standard error, which alone can be a terminal. */
    static final class StandardError extends PrintWriter {
        StandardError(Charset charset) {
            super(System.err, true, charset);
        }

        /** Java can only tell whether input and output both are; Linux tells of standard error itself. */
        @SuppressWarnings("SystemConsoleNull") // Java 17 has no Console.isTerminal.
        boolean isTerminal() {
            try {
                String device =
                        Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
                return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
            } catch (IOException | UnsupportedOperationException notLinux) {
                return System.console() != null;
            }
        }
    }

    Progress(PrintWriter terminal, boolean visible, LongSupplier clock) {
        this.terminal = terminal;
        this.visible = visible;
        this.clock = clock;
        this.due = clock.getAsLong() + QUIET_NANOS;
    }

    static Progress on(PrintWriter err) {
        return new Progress(err, err instanceof StandardError standard && standard.isTerminal(), System::nanoTime);
    }

    boolean isVisible() {
        return visible;
    }

    void show(String label, long done, long total) {
        if (!visible || clock.getAsLong() - due < 0) {
            return;
        }
        int percent = (int) (100 * done / Math.max(1, total));
        int filled = percent * BAR / 100;
        String line = "[" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] " + percent + "% "
                + Names.printable(label.substring(Math.max(0, label.length() - LABEL)));
        terminal.print("\r" + line + " ".repeat(Math.max(0, width - line.length())));
        terminal.flush();
        width = line.length();
        due = clock.getAsLong() + REDRAW_NANOS;
    }

    /** Clears the line for other output. The next {@link #show} draws it again at once. */
    void erase() {
        if (width > 0) {
            terminal.print("\r" + " ".repeat(width) + "\r");
            terminal.flush();
            width = 0;
            due = clock.getAsLong();
        }
    }
}
