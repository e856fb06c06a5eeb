package dev.scanout.n3ds.shader;

import dev.scanout.bus.FormatException;
import dev.scanout.internal.Names;
import dev.scanout.n3ds.internal.PicaFloats;
import dev.scanout.n3ds.internal.ShbinFile;
import dev.scanout.n3ds.internal.ShbinFile.Table;
import dev.scanout.n3ds.internal.ShbinWords;
import dev.scanout.register.Field;
import java.util.ArrayList;
import java.util.List;

/** Reads a SHBIN file, refusing any number that names no register, mode or instruction. */
final class ShbinReader {
    private interface EntryReader<T> {
        T read(int offset) throws FormatException;
    }

    private final ShbinFile file;

    private ShbinReader(ShbinFile file) {
        this.file = file;
    }

    static ShaderBinary read(byte[] bytes) throws FormatException {
        return new ShbinReader(new ShbinFile(bytes)).binary();
    }

    private ShaderBinary binary() throws FormatException {
        List<Integer> code = table(file.program(), Table.CODE, file::word);
        List<Integer> descriptors = table(file.program(), Table.DESCRIPTORS, file::word);
        List<Shader> shaders = new ArrayList<>();
        for (int i = 0; i < file.shaderCount(); i++) {
            shaders.add(shader(file.shader(i), code.size()));
        }
        return new ShaderBinary(code, descriptors, shaders);
    }

    private Shader shader(int part, int instructions) throws FormatException {
        int entry = file.word(part + 8);
        if (entry < 0 || entry >= instructions) {
            throw new FormatException(
                    part + 8,
                    "the entry point is " + Integer.toUnsignedString(entry) + ", but there are " + instructions
                            + " instructions");
        }
        Shader.Builder shader = Shader.builder()
                .entry(entry)
                .end(file.word(part + 12))
                .inputMask(ShbinWords.INPUT_MASK.get(file.word(part + 16)))
                .geometryMode(GeometryMode.POINT)
                .constants(table(part, Table.CONSTANTS, this::constant))
                .outputs(table(part, Table.OUTPUTS, this::output))
                .uniforms(table(part, Table.UNIFORMS, at -> uniform(part, at)));
        if (below(2, ShbinWords.GEOMETRY, part + 4) == 1) {
            shader.geometry(true).mergesOutputs(ShbinWords.MERGE.isSet(file.word(part + 4)));
            geometryInput(shader, part + 20);
        }
        return shader.build();
    }

    private void geometryInput(Shader.Builder shader, int at) throws FormatException {
        GeometryMode mode =
                List.of(GeometryMode.values()).get(below(GeometryMode.values().length, ShbinWords.MODE, at));
        shader.geometryMode(mode);
        if (mode == GeometryMode.VARIABLE) {
            shader.wholeVertices(ShbinWords.VARIABLE_VERTICES.get(file.word(at)));
        } else if (mode == GeometryMode.FIXED) {
            shader.wholeVertices(ShbinWords.FIXED_VERTICES.get(file.word(at)))
                    .firstVertexRegister(below(RegisterFile.FLOAT.size() - 1, ShbinWords.FIXED_START, at));
        }
    }

    private ShaderConstant constant(int at) throws FormatException {
        Field register = ShbinWords.CONSTANT_REGISTER;
        return switch (below(3, ShbinWords.CONSTANT_KIND, at)) {
            case 0 ->
                new ShaderConstant.Bool(below(RegisterFile.BOOLEAN.size(), register, at), (file.word(at + 4) & 1) != 0);
            case 1 -> new ShaderConstant.Integers(below(RegisterFile.INTEGER.size(), register, at), file.word(at + 4));
            default ->
                new ShaderConstant.Floats(
                        below(RegisterFile.FLOAT.size(), register, at),
                        float24(at + 4),
                        float24(at + 8),
                        float24(at + 12),
                        float24(at + 16));
        };
    }

    private ShaderOutput output(int at) throws FormatException {
        int code = ShbinWords.OUTPUT_KIND.get(file.word(at));
        for (ShaderOutput.Kind kind : ShaderOutput.Kind.values()) {
            if (kind.code() == code) {
                int register = below(RegisterFile.OUTPUT.size(), ShbinWords.OUTPUT_REGISTER, at);
                return new ShaderOutput(kind, register, ShbinWords.COMPONENT_MASK.get(file.word(at + 4)));
            }
        }
        throw new FormatException(at, ShbinWords.OUTPUT_KIND + " is " + code + ", but must be 0 to 6, 8 or 9");
    }

    private ShaderUniform uniform(int part, int at) throws FormatException {
        String name = file.name(part, at);
        int first = ShbinWords.FIRST.get(file.word(at + 4));
        int last = ShbinWords.LAST.get(file.word(at + 4));
        for (ShaderUniform.Kind kind : ShaderUniform.Kind.values()) {
            int base = RegisterFile.firstInTable(kind);
            if (base <= first
                    && first <= last
                    && last < base + RegisterFile.of(kind).size()) {
                return new ShaderUniform(name, kind, first - base, last - first + 1);
            }
        }
        throw new FormatException(
                at + 4,
                "uniform " + Names.quote(name) + " spans " + Names.shortHex(first) + " to " + Names.shortHex(last)
                        + ", which is no run of v, c, i or b registers");
    }

    private <T> List<T> table(int part, Table table, EntryReader<T> reader) throws FormatException {
        List<T> entries = new ArrayList<>();
        for (int i = 0; i < file.count(part, table); i++) {
            entries.add(reader.read(file.entry(part, table, i)));
        }
        return entries;
    }

    private float float24(int at) {
        return PicaFloats.fromFloat24(file.word(at));
    }

    private int below(int limit, Field field, int at) throws FormatException {
        int value = field.get(file.word(at));
        if (value >= limit) {
            throw new FormatException(at, field + " is " + value + ", but must be 0 to " + (limit - 1));
        }
        return value;
    }
}
