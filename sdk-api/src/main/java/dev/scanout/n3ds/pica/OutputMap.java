package dev.scanout.n3ds.pica;

import static dev.scanout.n3ds.pica.RasterizerRegisters.CLOCK_COLOR;
import static dev.scanout.n3ds.pica.RasterizerRegisters.CLOCK_LIGHTING;
import static dev.scanout.n3ds.pica.RasterizerRegisters.CLOCK_POSITION_Z;
import static dev.scanout.n3ds.pica.RasterizerRegisters.CLOCK_TEXCOORD0;
import static dev.scanout.n3ds.pica.RasterizerRegisters.CLOCK_TEXCOORD0_W;
import static dev.scanout.n3ds.pica.RasterizerRegisters.CLOCK_TEXCOORD1;
import static dev.scanout.n3ds.pica.RasterizerRegisters.CLOCK_TEXCOORD2;
import static dev.scanout.n3ds.pica.RasterizerRegisters.OUTPUTS_TEXCOORDS;
import static dev.scanout.n3ds.pica.RasterizerRegisters.OUTPUT_W;
import static dev.scanout.n3ds.pica.RasterizerRegisters.OUTPUT_X;
import static dev.scanout.n3ds.pica.RasterizerRegisters.OUTPUT_Y;
import static dev.scanout.n3ds.pica.RasterizerRegisters.OUTPUT_Z;
import static dev.scanout.n3ds.pica.RasterizerRegisters.SH_OUTATTR_CLOCK;
import static dev.scanout.n3ds.pica.RasterizerRegisters.SH_OUTATTR_MODE;
import static dev.scanout.n3ds.pica.RasterizerRegisters.SH_OUTMAP;
import static dev.scanout.n3ds.pica.RasterizerRegisters.SH_OUTMAP_TOTAL;
import static dev.scanout.n3ds.pica.VertexRegisters.LAST_MAPPED_OUTPUT;
import static dev.scanout.n3ds.pica.VertexRegisters.PRIMITIVE_CONFIG;

import dev.scanout.internal.Checks;
import dev.scanout.n3ds.shader.Shader;
import dev.scanout.n3ds.shader.ShaderOutput;
import dev.scanout.n3ds.shader.ShaderProgram;
import dev.scanout.register.EnumField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * What the rasterizer is told of the last shader's outputs.
 *
 * @param meanings a word of SH_OUTMAP for each live output register, packed in order as the hardware packs them
 * @param clocks the value of SH_OUTATTR_CLOCK
 */
record OutputMap(List<Integer> meanings, int clocks) {
    private static final List<EnumField<OutputSemantic>> LANES = List.of(OUTPUT_X, OUTPUT_Y, OUTPUT_Z, OUTPUT_W);
    private static final int UNUSED = 0x1F1F1F1F;
    private static final int TEXCOORD_CLOCKS =
            CLOCK_TEXCOORD0.mask() | CLOCK_TEXCOORD1.mask() | CLOCK_TEXCOORD2.mask() | CLOCK_TEXCOORD0_W.mask();

    /** The meanings that an output's components take in turn, and the interpolator that they need. */
    private record Run(OutputSemantic first, int length, int clock) {}

    static OutputMap of(ShaderProgram program) {
        OutputMap vertex = of(program.vertexShader());
        OutputMap map = program.geometryShader()
                .map(shader -> shader.mergesOutputs() ? of(shader).mergedWith(vertex) : of(shader))
                .orElse(vertex);
        Checks.range("the number of outputs that reach the rasterizer", map.meanings.size(), 1, SH_OUTMAP.count());
        return map;
    }

    void writeTo(Commands out) {
        out.writeBytes(PRIMITIVE_CONFIG, LAST_MAPPED_OUTPUT.mask(), LAST_MAPPED_OUTPUT.of(meanings.size() - 1));
        int[] words = new int[1 + SH_OUTMAP.count()];
        Arrays.setAll(words, i -> i == 0 ? meanings.size() : i <= meanings.size() ? meanings.get(i - 1) : UNUSED);
        out.run(SH_OUTMAP_TOTAL, words);
        out.write(SH_OUTATTR_MODE, OUTPUTS_TEXCOORDS.of((clocks & TEXCOORD_CLOCKS) != 0));
        out.write(SH_OUTATTR_CLOCK, clocks);
    }

    private static OutputMap of(Shader shader) {
        int live = shader.outputMask();
        List<Integer> meanings = new ArrayList<>(Collections.nCopies(Integer.bitCount(live), UNUSED));
        int clocks = 0;
        for (ShaderOutput output : shader.outputs()) {
            int place = Integer.bitCount(live & (1 << output.register()) - 1);
            Run run = run(output.kind());
            int taken = 0;
            for (int lane = 0; lane < 4 && taken < run.length(); lane++) {
                if ((output.mask() >> lane & 1) != 0) {
                    meanings.set(
                            place,
                            LANES.get(lane).set(meanings.get(place), run.first().code() + taken++));
                }
            }
            clocks |= run.clock() | CLOCK_POSITION_Z.of(output.kind() == ShaderOutput.Kind.POSITION && taken > 2);
        }
        return new OutputMap(meanings, clocks);
    }

    /** As libctru has it: the outputs that both shaders have, then the geometry shader's, then the vertex shader's. */
    private OutputMap mergedWith(OutputMap vertex) {
        List<Integer> own = meaningful();
        List<Integer> other = vertex.meaningful();
        List<Integer> merged = Stream.of(own.stream().filter(other::contains), own.stream(), other.stream())
                .flatMap(words -> words)
                .distinct()
                .toList();
        return new OutputMap(merged, clocks | vertex.clocks);
    }

    private List<Integer> meaningful() {
        return meanings.stream().takeWhile(word -> word != UNUSED).toList();
    }

    private static Run run(ShaderOutput.Kind kind) {
        return switch (kind) {
            case POSITION -> new Run(OutputSemantic.POSITION_X, 4, 0);
            case NORMAL_QUATERNION -> new Run(OutputSemantic.QUATERNION_X, 4, CLOCK_LIGHTING.mask());
            case COLOR -> new Run(OutputSemantic.COLOR_R, 4, CLOCK_COLOR.mask());
            case TEXCOORD0 -> new Run(OutputSemantic.TEXCOORD0_U, 2, CLOCK_TEXCOORD0.mask());
            case TEXCOORD0_W -> new Run(OutputSemantic.TEXCOORD0_W, 1, CLOCK_TEXCOORD0_W.mask());
            case TEXCOORD1 -> new Run(OutputSemantic.TEXCOORD1_U, 2, CLOCK_TEXCOORD1.mask());
            case TEXCOORD2 -> new Run(OutputSemantic.TEXCOORD2_U, 2, CLOCK_TEXCOORD2.mask());
            case VIEW -> new Run(OutputSemantic.VIEW_X, 3, CLOCK_LIGHTING.mask());
            case DUMMY -> new Run(OutputSemantic.NONE, 0, 0);
        };
    }
}
