package dev.scanout.trace;

import java.io.IOException;

/** A trace that is wrong, or whose replay cannot go on. The message is {@code file:line: cause}. */
public final class TraceException extends IOException {
    private static final long serialVersionUID = 1;

    private final int line;
    private final String reason;

    TraceException(String file, int line, String reason) {
        super(file + ":" + line + ": " + reason);
        this.line = line;
        this.reason = reason;
    }

    /** The line at fault, from 1. */
    public int line() {
        return line;
    }

    /** The cause, without the place. */
    public String reason() {
        return reason;
    }
}
