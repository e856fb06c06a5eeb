package dev.scanout.n3ds.shader;

/** A line of source, for errors. */
record Place(String file, int line) {
    ShaderException error(String cause) {
        return new ShaderException(file, line, cause);
    }
}
