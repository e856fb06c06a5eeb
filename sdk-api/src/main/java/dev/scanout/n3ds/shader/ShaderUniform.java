package dev.scanout.n3ds.shader;

/**
 * A name that a shader gives to consecutive registers.
 *
 * @param name as in the source, but with {@code .} for {@code $}
 * @param kind which registers
 * @param first the number of the first: 4 for {@code c4}
 * @param count how many
 */
public record ShaderUniform(String name, Kind kind, int first, int count) {
    /** The registers that can have names. */
    public enum Kind {
        /** {@code v0} to {@code v15}, which hold a vertex's attributes. */
        INPUT,
        /** {@code c0} to {@code c95}, each four float24. */
        FLOAT,
        /** {@code i0} to {@code i3}, each four bytes that control a loop. */
        INTEGER,
        /** {@code b0} to {@code b15}. */
        BOOLEAN
    }
}
