package dev.scanout.n3ds.shader;

/** A line of source, for errors and warnings. */
record Place(String file, int line) {
    ShaderException error(String cause) {
        return new ShaderException(file, line, cause);
    }

    String warning(String cause) {
        return file + ":" + line + ": warning: " + cause;
    }
}
