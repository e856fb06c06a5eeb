package dev.scanout.n3ds.shader;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.internal.Checks;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.Value;

/** What a command list loads: a vertex shader, and perhaps a geometry shader, from one binary. */
@Value
@AllArgsConstructor(access = AccessLevel.PRIVATE)
public class ShaderProgram {
    /** The code that both shaders run. */
    ShaderBinary binary;

    /** The shader that runs for each vertex. */
    Shader vertexShader;

    /** The shader that makes triangles from the vertex shader's results, if there is one. */
    Optional<Shader> geometryShader;

    /** The {@code v} registers filled for each run of a point-mode geometry shader; otherwise 0. */
    int geometryStride;

    /**
     * Assembles a vertex shader and perhaps a geometry shader. Errors call them "source1" and so on.
     *
     * @throws ShaderException at the first mistake
     */
    public static ShaderProgram assemble(String... sources) {
        List<ShaderSource> named = new ArrayList<>();
        for (String source : sources) {
            named.add(new ShaderSource("source" + (named.size() + 1), source));
        }
        return of(ShaderBinary.assemble(named));
    }

    /** Transforms the position in v0 by the uniform {@code projection}, and passes on the colour in v1. */
    public static ShaderProgram colored() {
        return Basic.COLORED;
    }

    /** Like {@link #colored()}, and also passes on texture unit 0's coordinates in v2. */
    public static ShaderProgram textured() {
        return Basic.TEXTURED;
    }

    /** The first vertex shader of a binary, with its first geometry shader if it has one. */
    public static ShaderProgram of(ShaderBinary binary) {
        List<Boolean> geometry = binary.shaders().stream().map(Shader::geometry).toList();
        checkArgument(geometry.contains(false), "the binary has no vertex shader");
        ShaderProgram program = of(binary, geometry.indexOf(false));
        return geometry.contains(true) ? program.withGeometryShader(geometry.indexOf(true)) : program;
    }

    /** One vertex shader, by its place in {@link ShaderBinary#shaders()}. */
    public static ShaderProgram of(ShaderBinary binary, int vertexShader) {
        Shader shader = pick(binary, vertexShader);
        checkArgument(
                !shader.geometry(), "shader %s is a geometry shader, but a vertex shader is needed", vertexShader);
        Checks.range("the vertex shader's entry point", shader.entry(), 0, Code.VERTEX_WORDS - 1);
        Checks.range("the vertex shader's number of outputs", outputs(shader), 1, 16);
        return new ShaderProgram(binary, shader, Optional.empty(), 0);
    }

    /** With a geometry shader from the same binary. In point mode it runs once for each vertex. */
    public ShaderProgram withGeometryShader(int index) {
        Shader shader = pick(binary, index);
        checkArgument(shader.geometry(), "shader %s is a vertex shader, but a geometry shader is needed", index);
        Checks.range("the geometry shader's number of outputs", outputs(shader), 1, 7);
        boolean points = shader.geometryMode() == GeometryMode.POINT;
        if (!points) {
            int most = shader.geometryMode() == GeometryMode.FIXED ? 16 : 32;
            Checks.range("the geometry shader's number of whole vertices", shader.wholeVertices(), 1, most);
        }
        return new ShaderProgram(binary, vertexShader, Optional.of(shader), points ? vertexOutputs() : 0);
    }

    /** With a point-mode geometry shader run once for so many vertices, such as 3 for each triangle. */
    public ShaderProgram withVerticesPerPrimitive(int vertices) {
        checkArgument(geometryStride > 0, "the program has no point-mode geometry shader");
        Checks.range("vertices per primitive", vertices, 1, 16 / vertexOutputs());
        return new ShaderProgram(binary, vertexShader, geometryShader, vertices * vertexOutputs());
    }

    /** Assembled once, when first asked for: programs ask every frame. */
    private static final class Basic {
        static final ShaderProgram COLORED = basic("", "");
        static final ShaderProgram TEXTURED = basic(".out outTexcoord texcoord0", "mov outTexcoord, v2");

        private Basic() {}
    }

    private static ShaderProgram basic(String declaration, String instruction) {
        return assemble("""
                .fvec projection[4]
                .out outPosition position
                .out outColor color
                %s
                .proc main
                    dp4 outPosition.x, projection[0], v0
                    dp4 outPosition.y, projection[1], v0
                    dp4 outPosition.z, projection[2], v0
                    dp4 outPosition.w, projection[3], v0
                    mov outColor, v1
                    %s
                    end
                .end
                """.formatted(declaration, instruction));
    }

    private int vertexOutputs() {
        return outputs(vertexShader);
    }

    private static int outputs(Shader shader) {
        return Integer.bitCount(shader.outputMask());
    }

    private static Shader pick(ShaderBinary binary, int index) {
        return binary.shaders()
                .get(Checks.range("shader number", index, 0, binary.shaders().size() - 1));
    }
}
