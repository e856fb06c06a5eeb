package dev.scanout.n3ds.shader;

import java.util.List;
import java.util.Optional;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.Singular;
import lombok.Value;

/** One vertex or geometry shader of a {@link ShaderBinary}: where it starts, and what it reads and writes. */
@Value
@AllArgsConstructor(access = AccessLevel.PRIVATE)
@lombok.Builder(access = AccessLevel.PACKAGE)
public class Shader {
    /** Whether it is a geometry shader. */
    boolean geometry;

    /** The address of its first instruction, in words. */
    int entry;

    /** The address after its main procedure. The hardware does not use it. */
    int end;

    /** The {@code v} registers that it declares; bit 0 is {@code v0}. */
    int inputMask;

    /** Whether a geometry shader takes the meanings of outputs from the vertex shader's too. */
    boolean mergesOutputs;

    /** How a geometry shader receives its vertices; {@code POINT} for a vertex shader. */
    GeometryMode geometryMode;

    /** The vertices that arrive whole, in the variable and fixed modes. */
    int wholeVertices;

    /** The {@code c} register that receives the first vertex, in the fixed mode. */
    int firstVertexRegister;

    /** The values to upload with it. */
    @Singular
    List<ShaderConstant> constants;

    /** The meanings of its outputs. */
    @Singular
    List<ShaderOutput> outputs;

    /** Its named inputs and uniforms. */
    @Singular
    List<ShaderUniform> uniforms;

    /** The {@code o} registers that have a meaning in {@link #outputs()}; bit 0 is {@code o0}. */
    public int outputMask() {
        return outputs.stream().mapToInt(output -> 1 << output.register()).reduce(0, (a, b) -> a | b);
    }

    /** The input or uniform of that name. */
    public Optional<ShaderUniform> uniform(String name) {
        return uniforms.stream().filter(uniform -> uniform.name().equals(name)).findFirst();
    }
}
