package dev.scanout.n3ds.shader;

/** A mistake in shader source. The message reads {@code file:line: cause}. */
public final class ShaderException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final String file;
    private final int line;

    ShaderException(String file, int line, String cause) {
        super(file + ":" + line + ": " + cause);
        this.file = file;
        this.line = line;
    }

    /** The name of the source. */
    public String file() {
        return file;
    }

    /** The line, counted from 1. */
    public int line() {
        return line;
    }
}
