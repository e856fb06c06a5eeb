package dev.scanout.n3ds.shader;

/** A value that a shader needs in one of its uniform registers. Loading the shader must upload it. */
public sealed interface ShaderConstant {
    /** The number of its {@code c}, {@code i} or {@code b} register. */
    int register();

    /**
     * A constant in a {@code c} register. Its components are exact float24 values.
     *
     * @param register 0 to 95
     * @param x the first component
     * @param y the second
     * @param z the third
     * @param w the fourth
     */
    record Floats(int register, float x, float y, float z, float w) implements ShaderConstant {}

    /**
     * A constant in an {@code i} register.
     *
     * @param register 0 to 3
     * @param bytes x in the lowest byte, w in the highest
     */
    record Integers(int register, int bytes) implements ShaderConstant {}

    /**
     * A constant in a {@code b} register.
     *
     * @param register 0 to 15
     * @param value its value
     */
    record Bool(int register, boolean value) implements ShaderConstant {}
}
