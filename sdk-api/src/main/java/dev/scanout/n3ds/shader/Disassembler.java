package dev.scanout.n3ds.shader;

import dev.scanout.n3ds.internal.Opcode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Turns a binary into source files: declarations from {@link DeclarationWriter}, code from {@link CodeWriter}. */
final class Disassembler {
    private Disassembler() {}

    static List<ShaderSource> disassemble(ShaderBinary binary) {
        List<ShaderSource> padded = sources(binary, "");
        return keepsAddresses(padded, binary) ? padded : sources(binary, ".nopad\n");
    }

    /** Another assembler's code may lack the NOPs that this one would add, which would move everything after them. */
    private static boolean keepsAddresses(List<ShaderSource> sources, ShaderBinary binary) {
        try {
            return ShaderBinary.assemble(sources).code().size() == binary.code().size();
        } catch (ShaderException e) {
            return false;
        }
    }

    private static List<ShaderSource> sources(ShaderBinary binary, String preamble) {
        List<Shader> shaders = binary.shaders();
        DeclarationWriter declarations = new DeclarationWriter();
        if (shaders.size() == 1 && (shaders.get(0).geometry() || suitsVertexFile(binary))) {
            DeclarationWriter.Text text = declarations.write(shaders.get(0));
            CodeWriter code = new CodeWriter(binary, text.scope(), text.names());
            return List.of(
                    new ShaderSource(fileName("shader", shaders.get(0)), text.lines() + preamble + code.write()));
        }
        CodeWriter code = new CodeWriter(binary, new Scope(), Map.of());
        List<ShaderSource> sources = new ArrayList<>();
        sources.add(new ShaderSource("code.pica", ".nodvle\n" + preamble + code.write()));
        for (int i = 0; i < shaders.size(); i++) {
            Shader shader = shaders.get(i);
            String text = declarations.write(shader).lines() + ".entry " + code.entryName(shader) + "\n";
            sources.add(new ShaderSource(fileName("shader" + i, shader), text));
        }
        return List.copyOf(sources);
    }

    private static boolean suitsVertexFile(ShaderBinary binary) {
        return binary.code().size() <= Code.VERTEX_WORDS
                && binary.code().stream().noneMatch(word -> word >>> 26 == Opcode.SETEMIT.code());
    }

    private static String fileName(String stem, Shader shader) {
        return stem + (shader.geometry() ? ".g.pica" : ".v.pica");
    }
}
