package dev.scanout.n3ds.shader;

import dev.scanout.bus.Encoded;
import dev.scanout.bus.FormatException;
import dev.scanout.internal.SafeFiles;
import dev.scanout.n3ds.internal.InstructionText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import lombok.AccessLevel;
import lombok.EqualsAndHashCode;
import lombok.Value;
import lombok.With;

/** The contents of a {@code .shbin} file: code and operand descriptors, shared by one or more shaders. */
@Value
public class ShaderBinary implements Encoded {
    private static final int MAX_FILE_BYTES = 1 << 24;

    /** The instruction words: up to 4096, of which vertex shaders reach the first 512. */
    List<Integer> code;

    /** The write masks and swizzles that instructions refer to by number: up to 128. */
    List<Integer> descriptors;

    /** The shaders, in the order of their sources. */
    List<Shader> shaders;

    /**
     * What the assembler saw that can hang a console, each as {@code file:line: warning: cause}. Empty for a binary that
     * was read from bytes.
     */
    @EqualsAndHashCode.Exclude
    @With(AccessLevel.PACKAGE)
    List<String> warnings;

    /**
     * The uniforms that the vertex shaders' sources share, in the order of their declarations, private ones too. Empty
     * for a binary that was read from bytes.
     */
    @EqualsAndHashCode.Exclude
    @With(AccessLevel.PACKAGE)
    List<ShaderUniform> sharedUniforms;

    ShaderBinary(List<Integer> code, List<Integer> descriptors, List<Shader> shaders) {
        this(code, descriptors, shaders, List.of(), List.of());
    }

    private ShaderBinary(
            List<Integer> code,
            List<Integer> descriptors,
            List<Shader> shaders,
            List<String> warnings,
            List<ShaderUniform> sharedUniforms) {
        this.code = List.copyOf(code);
        this.descriptors = List.copyOf(descriptors);
        this.shaders = List.copyOf(shaders);
        this.warnings = List.copyOf(warnings);
        this.sharedUniforms = List.copyOf(sharedUniforms);
    }

    /**
     * Assembles and links sources as picasso does. Each gives one shader, unless it says {@code .nodvle}.
     *
     * @throws ShaderException at the first mistake
     */
    public static ShaderBinary assemble(List<ShaderSource> sources) {
        return Linker.link(sources, true);
    }

    /** As {@link #assemble}, but where a block needs a NOP at its end, this warns rather than adding one. */
    public static ShaderBinary assembleWithoutPadding(List<ShaderSource> sources) {
        return Linker.link(sources, false);
    }

    /** Reads the bytes of a SHBIN file. Its tables of labels, which only debuggers use, are left out. */
    public static ShaderBinary fromBytes(byte[] bytes) throws FormatException {
        return ShbinReader.read(bytes);
    }

    /** Reads a SHBIN file. */
    public static ShaderBinary read(Path file) throws IOException {
        try {
            return fromBytes(SafeFiles.read(file, MAX_FILE_BYTES));
        } catch (FormatException e) {
            throw SafeFiles.failure(file, SafeFiles.reason(e));
        }
    }

    /** The SHBIN file, laid out as picasso's. */
    @Override
    public byte[] toBytes() {
        return ShbinWriter.write(this);
    }

    /** Writes the SHBIN file, wholly or not at all. */
    public void write(Path file) throws IOException {
        SafeFiles.write(file, toBytes());
    }

    /**
     * Sources that assemble to the same program: one for a single shader; otherwise one for the code and then one for
     * each shader. Descriptors are numbered anew, which changes nothing for a file from this assembler or picasso.
     */
    public List<ShaderSource> disassemble() {
        return Disassembler.disassemble(this);
    }

    /** The code, one numbered instruction a line. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < code.size(); i++) {
            text.append(i)
                    .append(": ")
                    .append(InstructionText.listing(code.get(i), descriptors))
                    .append('\n');
        }
        return text.toString();
    }
}
