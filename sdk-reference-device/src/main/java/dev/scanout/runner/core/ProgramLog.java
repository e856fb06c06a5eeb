package dev.scanout.runner.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scanout.internal.Names;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** A program's text output, cut into lines that can do nothing to a terminal. */
public final class ProgramLog {
    private static final int MAX_LINE = 2000;
    private static final int KEPT_CHARS = 1 << 20;
    private static final Pattern ESCAPE_SEQUENCE = Pattern.compile("\\e\\[[0-?]*[ -/]*[@-~]");

    private final List<Consumer<String>> listeners = new ArrayList<>();
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private final StringBuilder text = new StringBuilder();

    public ProgramLog(Consumer<String> listener) {
        listeners.add(listener);
    }

    public void addListener(Consumer<String> listener) {
        listeners.add(listener);
    }

    public void write(byte[] bytes) {
        for (byte b : bytes) {
            write(b);
        }
    }

    public void write(int character) {
        if (character != '\n' && character != '\r' && character != 0) {
            line.write(character);
        }
        if (character == '\n' || line.size() >= MAX_LINE) {
            endLine();
        }
    }

    /** Ends a line that was left open. */
    public void flush() {
        if (line.size() > 0) {
            endLine();
        }
    }

    public String text() {
        return text.substring(Math.max(0, text.length() - KEPT_CHARS)) + openLine();
    }

    private String openLine() {
        String plain = ESCAPE_SEQUENCE.matcher(line.toString(UTF_8)).replaceAll("");
        return Names.printable(plain.replace("\t", "    "));
    }

    private void endLine() {
        String done = openLine();
        line.reset();
        if (text.length() > 2 * KEPT_CHARS) {
            text.delete(0, text.length() - KEPT_CHARS);
        }
        text.append(done).append('\n');
        listeners.forEach(listener -> listener.accept(done));
    }
}
