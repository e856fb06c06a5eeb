package dev.scanout.n3ds.pica;

import static dev.scanout.n3ds.pica.ShaderRegisters.BOOLEANS;
import static dev.scanout.n3ds.pica.ShaderRegisters.BOOLEANS_UPPER;
import static dev.scanout.n3ds.pica.ShaderRegisters.ENTRY;
import static dev.scanout.n3ds.pica.ShaderRegisters.ENTRY_UPPER;
import static dev.scanout.n3ds.pica.ShaderRegisters.GSH_ATTRIBUTES_PERMUTATION_LOW;
import static dev.scanout.n3ds.pica.ShaderRegisters.GSH_INPUTBUFFER_CONFIG;
import static dev.scanout.n3ds.pica.ShaderRegisters.INPUT_TO_UNIFORMS;
import static dev.scanout.n3ds.pica.ShaderRegisters.LAST_SHADER_INPUT;
import static dev.scanout.n3ds.pica.ShaderRegisters.OUTPUT_MASK;
import static dev.scanout.n3ds.pica.ShaderRegisters.SHADER_ROLE;
import static dev.scanout.n3ds.pica.ShaderRegisters.UNIFORM_INDEX;
import static dev.scanout.n3ds.pica.ShaderRegisters.VSH_BOOLUNIFORM;
import static dev.scanout.n3ds.pica.ShaderRegisters.VSH_CODETRANSFER_CONFIG;
import static dev.scanout.n3ds.pica.ShaderRegisters.VSH_CODETRANSFER_DATA;
import static dev.scanout.n3ds.pica.ShaderRegisters.VSH_CODETRANSFER_END;
import static dev.scanout.n3ds.pica.ShaderRegisters.VSH_ENTRYPOINT;
import static dev.scanout.n3ds.pica.ShaderRegisters.VSH_FLOATUNIFORM_CONFIG;
import static dev.scanout.n3ds.pica.ShaderRegisters.VSH_INTUNIFORM;
import static dev.scanout.n3ds.pica.ShaderRegisters.VSH_OPDESCS_CONFIG;
import static dev.scanout.n3ds.pica.ShaderRegisters.VSH_OPDESCS_DATA;
import static dev.scanout.n3ds.pica.ShaderRegisters.VSH_OUTMAP_MASK;
import static dev.scanout.n3ds.pica.VertexRegisters.FIXED_FIRST_UNIFORM;
import static dev.scanout.n3ds.pica.VertexRegisters.FIXED_LAST_OUTPUT;
import static dev.scanout.n3ds.pica.VertexRegisters.FIXED_LAST_VERTEX;
import static dev.scanout.n3ds.pica.VertexRegisters.FIXED_SIZE;
import static dev.scanout.n3ds.pica.VertexRegisters.GEOMETRY_MODE;
import static dev.scanout.n3ds.pica.VertexRegisters.GEOMETRY_SHADER_USE;
import static dev.scanout.n3ds.pica.VertexRegisters.GEOMETRY_UNIT_APART;
import static dev.scanout.n3ds.pica.VertexRegisters.GEOSTAGE_CONFIG;
import static dev.scanout.n3ds.pica.VertexRegisters.GEOSTAGE_CONFIG2;
import static dev.scanout.n3ds.pica.VertexRegisters.GEOSTAGE_INDEXED_TRIANGLES;
import static dev.scanout.n3ds.pica.VertexRegisters.GEOSTAGE_VARIABLE;
import static dev.scanout.n3ds.pica.VertexRegisters.GSH_MISC0;
import static dev.scanout.n3ds.pica.VertexRegisters.GSH_MISC1;
import static dev.scanout.n3ds.pica.VertexRegisters.LAST_VERTEX_OUTPUT;
import static dev.scanout.n3ds.pica.VertexRegisters.VARIABLE_LAST_WHOLE_VERTEX;
import static dev.scanout.n3ds.pica.VertexRegisters.VSH_COM_MODE;
import static dev.scanout.n3ds.pica.VertexRegisters.VSH_OUTMAP_TOTAL1;
import static dev.scanout.n3ds.pica.VertexRegisters.VSH_OUTMAP_TOTAL2;

import dev.scanout.n3ds.internal.PicaFloats;
import dev.scanout.n3ds.shader.GeometryMode;
import dev.scanout.n3ds.shader.Shader;
import dev.scanout.n3ds.shader.ShaderConstant;
import dev.scanout.n3ds.shader.ShaderProgram;
import java.util.List;
import java.util.Optional;

/** Writes a shader program's code, constants and wiring, in the order that libctru uses on consoles. */
final class ProgramLoader {
    static final int VERTEX_ROLE = 0xA0;

    /** What drivers put in the upper halves of the entry point and the boolean uniforms. */
    static final int CUSTOMARY_UPPER = 0x7FFF;

    private static final int GEOMETRY_ROLE = 0x08;
    private static final int VERTEX_WORDS = 512;

    private final Commands out;
    private final ShaderProgram program;
    private final int vertexOutputs;

    private ProgramLoader(Commands out, ShaderProgram program) {
        this.out = out;
        this.program = program;
        vertexOutputs = Integer.bitCount(program.vertexShader().outputMask());
    }

    static void load(Commands out, ShaderProgram program) {
        new ProgramLoader(out, program).load();
    }

    private void load() {
        OutputMap outputs = OutputMap.of(program);
        Optional<Shader> geometry = program.geometryShader();
        // The fourth unit's role comes first: while it is a vertex unit, it receives the vertex shader's code too.
        out.writeBytes(
                GEOSTAGE_CONFIG,
                GEOMETRY_SHADER_USE.mask() | GEOSTAGE_INDEXED_TRIANGLES.mask(),
                GEOMETRY_SHADER_USE.of(geometry.isPresent() ? 2 : 0));
        out.writeBytes(GEOSTAGE_CONFIG2, GEOSTAGE_CONFIG2.mask(), 0);
        out.writeBytes(VSH_COM_MODE, GEOMETRY_UNIT_APART.mask(), GEOMETRY_UNIT_APART.of(geometry.isPresent()));
        code(ShaderStage.VERTEX, program.vertexShader());
        out.write(VSH_OUTMAP_TOTAL1, LAST_VERTEX_OUTPUT.of(vertexOutputs - 1));
        out.write(VSH_OUTMAP_TOTAL2, LAST_VERTEX_OUTPUT.of(vertexOutputs - 1));
        geometry.ifPresent(shader -> code(ShaderStage.GEOMETRY, shader));
        outputs.writeTo(out);
        geometry.ifPresentOrElse(
                this::geometryInput, () -> geometryInput(GeometryMode.POINT, 0, 0, SHADER_ROLE.of(VERTEX_ROLE)));
        constants(ShaderStage.VERTEX, program.vertexShader());
        geometry.ifPresent(shader -> constants(ShaderStage.GEOMETRY, shader));
    }

    private void code(ShaderStage stage, Shader shader) {
        List<Integer> code = program.binary().code();
        out.write(stage.register(VSH_CODETRANSFER_CONFIG), 0);
        out.feed(
                stage.register(VSH_CODETRANSFER_DATA),
                stage == ShaderStage.VERTEX ? code.subList(0, Math.min(code.size(), VERTEX_WORDS)) : code);
        out.write(stage.register(VSH_CODETRANSFER_END), 1);
        out.write(stage.register(VSH_OPDESCS_CONFIG), 0);
        out.feed(stage.register(VSH_OPDESCS_DATA), program.binary().descriptors());
        out.write(stage.register(VSH_ENTRYPOINT), ENTRY_UPPER.of(CUSTOMARY_UPPER) | ENTRY.of(shader.entry()));
        out.write(stage.register(VSH_OUTMAP_MASK), OUTPUT_MASK.of(shader.outputMask()));
    }

    private void geometryInput(Shader shader) {
        GeometryMode mode = shader.geometryMode();
        int inputs = mode == GeometryMode.POINT ? program.geometryStride() : vertexOutputs;
        int fixed = mode != GeometryMode.FIXED
                ? 0
                : FIXED_SIZE.of(true)
                        | FIXED_FIRST_UNIFORM.of(shader.firstVertexRegister())
                        | FIXED_LAST_OUTPUT.of(inputs - 1)
                        | FIXED_LAST_VERTEX.of(shader.wholeVertices() - 1);
        int variable = mode == GeometryMode.VARIABLE ? VARIABLE_LAST_WHOLE_VERTEX.of(shader.wholeVertices() - 1) : 0;
        geometryInput(
                mode,
                fixed,
                variable,
                SHADER_ROLE.of(GEOMETRY_ROLE)
                        | INPUT_TO_UNIFORMS.of(mode != GeometryMode.POINT)
                        | LAST_SHADER_INPUT.of(inputs - 1));
        // Input n goes to vn.
        out.run(GSH_ATTRIBUTES_PERMUTATION_LOW, 0x76543210, 0xFEDCBA98);
    }

    private void geometryInput(GeometryMode mode, int fixed, int variable, int inputs) {
        out.writeBytes(
                GEOSTAGE_CONFIG,
                GEOSTAGE_VARIABLE.mask() | GEOSTAGE_INDEXED_TRIANGLES.mask(),
                GEOSTAGE_VARIABLE.of(mode == GeometryMode.VARIABLE));
        out.write(GSH_MISC0, GEOMETRY_MODE.of(mode) | fixed);
        out.write(GSH_MISC1, variable);
        out.write(GSH_INPUTBUFFER_CONFIG, inputs);
    }

    private void constants(ShaderStage stage, Shader shader) {
        int booleans = 0;
        int[] integers = new int[VSH_INTUNIFORM.count()];
        for (ShaderConstant constant : shader.constants()) {
            if (constant instanceof ShaderConstant.Bool bool) {
                booleans = Uniforms.withBit(booleans, bool.register(), bool.value());
            } else if (constant instanceof ShaderConstant.Integers vector) {
                integers[vector.register()] = vector.bytes();
            }
        }
        out.write(stage.register(VSH_BOOLUNIFORM), BOOLEANS_UPPER.of(CUSTOMARY_UPPER) | BOOLEANS.of(booleans));
        out.run(stage.register(VSH_INTUNIFORM), integers);
        for (ShaderConstant constant : shader.constants()) {
            if (constant instanceof ShaderConstant.Floats vector) {
                int[] words = PicaFloats.packVector(vector.x(), vector.y(), vector.z(), vector.w());
                out.run(
                        stage.register(VSH_FLOATUNIFORM_CONFIG),
                        UNIFORM_INDEX.of(vector.register()),
                        words[0],
                        words[1],
                        words[2]);
            }
        }
    }
}
