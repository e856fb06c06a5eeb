package dev.scanout.n3ds.shader;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.WordBuffer;
import dev.scanout.n3ds.internal.PicaFloats;
import dev.scanout.n3ds.internal.ShbinFile;
import dev.scanout.n3ds.internal.ShbinFile.Table;
import dev.scanout.n3ds.internal.ShbinWords;
import java.util.Arrays;

/** Writes a SHBIN file, with its parts and tables in picasso's order. */
final class ShbinWriter {
    private static final int VERSION = 0x1002;

    private final WordBuffer words = new WordBuffer();

    private ShbinWriter() {}

    static byte[] write(ShaderBinary binary) {
        ShbinWriter writer = new ShbinWriter();
        writer.add(ShbinFile.magic("DVLB"), binary.shaders().size());
        int offsets = writer.words.extend(binary.shaders().size());
        writer.program(binary);
        for (Shader shader : binary.shaders()) {
            writer.words.set(offsets++, 4 * writer.words.size());
            writer.shader(shader);
        }
        return writer.words.toBytes();
    }

    private void program(ShaderBinary binary) {
        add(ShbinFile.magic("DVLP"), 0);
        int offset = table(ShbinFile.PROGRAM_HEADER_BYTES, binary.code().size(), Table.CODE);
        offset = table(offset, binary.descriptors().size(), Table.DESCRIPTORS);
        add(offset, 0, 0, 0);
        binary.code().forEach(words::add);
        binary.descriptors().forEach(descriptor -> add(descriptor, 0));
    }

    private void shader(Shader shader) {
        add(
                ShbinFile.magic("DVLE"),
                ShbinWords.VERSION.of(VERSION)
                        | ShbinWords.GEOMETRY.of(shader.geometry())
                        | ShbinWords.MERGE.of(shader.mergesOutputs()),
                shader.entry(),
                shader.end(),
                ShbinWords.INPUT_MASK.of(shader.inputMask()) | ShbinWords.OUTPUT_MASK.of(shader.outputMask()),
                geometryInput(shader));
        int offset = table(ShbinFile.SHADER_HEADER_BYTES, shader.constants().size(), Table.CONSTANTS);
        add(offset, 0); // No labels.
        offset = table(offset, shader.outputs().size(), Table.OUTPUTS);
        offset = table(offset, shader.uniforms().size(), Table.UNIFORMS);
        add(
                offset,
                shader.uniforms().stream()
                        .mapToInt(uniform -> uniform.name().length() + 1)
                        .sum());

        shader.constants().forEach(this::constant);
        for (ShaderOutput output : shader.outputs()) {
            add(
                    ShbinWords.OUTPUT_KIND.of(output.kind().code()) | ShbinWords.OUTPUT_REGISTER.of(output.register()),
                    output.mask());
        }
        StringBuilder names = new StringBuilder();
        for (ShaderUniform uniform : shader.uniforms()) {
            int first = RegisterFile.firstInTable(uniform.kind()) + uniform.first();
            add(names.length(), ShbinWords.FIRST.of(first) | ShbinWords.LAST.of(first + uniform.count() - 1));
            names.append(uniform.name()).append('\0');
        }
        add(LittleEndian.toWords(Arrays.copyOf(names.toString().getBytes(ISO_8859_1), (names.length() + 3) & ~3)));
    }

    private static int geometryInput(Shader shader) {
        return switch (shader.geometryMode()) {
            case POINT -> 0;
            case VARIABLE -> ShbinWords.MODE.of(1) | ShbinWords.VARIABLE_VERTICES.of(shader.wholeVertices());
            case FIXED ->
                ShbinWords.MODE.of(2)
                        | ShbinWords.FIXED_START.of(shader.firstVertexRegister())
                        | ShbinWords.FIXED_VERTICES.of(shader.wholeVertices());
        };
    }

    private void constant(ShaderConstant constant) {
        int register = ShbinWords.CONSTANT_REGISTER.of(constant.register());
        if (constant instanceof ShaderConstant.Bool bool) {
            add(register, bool.value() ? 1 : 0, 0, 0, 0);
        } else if (constant instanceof ShaderConstant.Integers integers) {
            add(register | ShbinWords.CONSTANT_KIND.of(1), integers.bytes(), 0, 0, 0);
        } else if (constant instanceof ShaderConstant.Floats floats) {
            add(register | ShbinWords.CONSTANT_KIND.of(2));
            for (float component : new float[] {floats.x(), floats.y(), floats.z(), floats.w()}) {
                add(PicaFloats.toFloat24(component));
            }
        }
    }

    /** Writes a table's offset and count, and returns the offset that follows the table. */
    private int table(int offset, int count, Table table) {
        add(offset, count);
        return offset + count * table.entryBytes();
    }

    private void add(int... more) {
        words.addAll(more);
    }
}
