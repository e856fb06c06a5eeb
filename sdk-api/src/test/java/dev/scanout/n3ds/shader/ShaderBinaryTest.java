package dev.scanout.n3ds.shader;

import static dev.scanout.n3ds.shader.AssemblerTest.assemble;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.bus.FormatException;
import dev.scanout.internal.LittleEndian;
import dev.scanout.n3ds.Hex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

class ShaderBinaryTest {
    private static final ShaderBinary SMALL = assemble(
            ".gsh fixed c8 c1 2|.in p v1|.bool on|.setf c9(1, 2, 0, -1)|.out - color o1.xw|.proc main|mov o1.xw, p|end|.end");

    @Property(seed = "4", tries = 150)
    void sourcesSurviveWritingReadingAndDisassembly(@ForAll long seed) throws FormatException {
        ShaderBinary binary = ShaderBinary.assemble(RandomShaders.sources(seed));
        assertEquals(binary, ShaderBinary.fromBytes(binary.toBytes()));
        List<ShaderSource> sources = binary.disassemble();
        assertEquals(binary, ShaderBinary.assemble(sources));
        assertTrue(
                sources.stream().noneMatch(source -> source.text().matches("(?s).*\\.(word|nopad|uniform) .*")),
                "picasso's own syntax is enough");
    }

    @Test
    void laysTheFileOutAsPicassoDoes() {
        assertEquals(
                "424C5644 00000001 00000044"
                        + " 504C5644 00000000 00000028 00000002 00000030 00000001 00000038 00000000 00000000 00000000 4C201000 88000000 00000369 00000000"
                        + " 454C5644 00011002 00000000 00000002 00020002 02000102 00000040 00000001 00000054 00000000 00000054 00000001 0000005C 00000002 0000006C 00000005"
                        + " 00090002 003F0000 00400000 00000000 00BF0000 00010002 00000009 00000000 00010001 00000002 00780078 6E6F0070 00000000",
                Hex.of(SMALL));
    }

    @Test
    void disassemblesWithTheNamesInTheFile() {
        ShaderBinary binary = assemble(
                ".fvec _gap, m[2]|.bool lit|.out o position|.proc main|ifu lit|again: dp4 o.x, m[aL+1], v0|.else|call f|.end|jmpc cmp.y, again|end|.end|.proc f|mov r0, -m[a0.x].zzzz|.end");
        assertEquals(List.of(new ShaderSource("shader.v.pica", """
                .fvec _unnamed0
                .fvec m[2] ; c1
                .bool lit ; b0
                .out - position o0

                .proc main
                    ifu lit
                label1:
                        dp4 o0.x, m[aL+1], v0
                    .else
                        call sub6_7
                        nop
                    .end
                    jmpc cmp.y, label1
                    end
                .end

                .proc sub6_7
                    mov r0, -m[a0.x].z
                .end
                """)), binary.disassemble());
        assertEquals("0: mov o1.xw, v1\n1: end\n", SMALL.toString());
    }

    @Test
    void namesWhatIsWrongWithAFile() {
        assertDamage("offset 0x0: expected the letters DVLB", 0, 0);
        assertDamage("offset 0x4: the number of shaders is 0, but must be 1 to 256", 1, 0);
        assertDamage("offset 0x4: the number of shaders is 257", 1, 257);
        assertDamage("offset 0x8: the list of shaders is cut off", 1, 256);
        assertDamage("offset 0xffffffff: the DVLE header is cut off", 2, -1);
        assertDamage("offset 0x18: the number of instructions is 4097, but must be 0 to 4096", 6, 4097);
        assertDamage("offset 0x48: SHADER_TYPE.geometry is 2, but must be 0 to 1", 18, 0x20000);
        assertDamage("offset 0x4c: the entry point is 2, but there are 2 instructions", 19, 2);
        assertDamage("offset 0x58: GEOMETRY_INPUT.mode is 3", 22, 3);
        assertDamage("offset 0x84: CONSTANT.kind is 3", 33, 3);
        assertDamage("offset 0x84: CONSTANT.register is 96, but must be 0 to 95", 33, 0x600002);
        assertDamage("offset 0x84: CONSTANT.register is 4, but must be 0 to 3", 33, 0x40001);
        assertDamage("offset 0x98: OUTPUT.kind is 7", 38, 7);
        assertDamage("offset 0xa4: uniform 'p' spans 0xF to 0x10", 41, 0x10000F);
        assertDamage("offset 0xa4: uniform 'p' spans 0x2 to 0x1", 41, 0x10002);
        assertDamage("offset 0xb2: a uniform's name is cut off", 45, -1);
    }

    @Test
    void writesAndReadsFiles(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("a.shbin");
        SMALL.write(file);
        assertEquals(SMALL, ShaderBinary.read(file));
        Files.writeString(file, "\uFEFFtext");
        assertEquals(new ShaderSource(file.toString(), "text"), ShaderSource.read(file));
        assertEquals(
                file + ": offset 0x0: expected the letters DVLB of a SHBIN file",
                assertThrows(IOException.class, () -> ShaderBinary.read(file)).getMessage());
    }

    @Test
    void aProgramPairsShadersOfTheRightKinds() {
        ShaderBinary binary = assemble(
                ".gsh point c0|.out - position|.proc main|end|.end",
                ".out - dummy|.out - dummy",
                ".gsh fixed c9 c0 17|.out - position",
                ".gsh variable c9 1|.out - position",
                ".entry main");
        ShaderProgram program = ShaderProgram.of(binary);
        assertEquals(
                List.of(binary.shaders().get(1), Optional.of(binary.shaders().get(0)), 2),
                List.of(program.vertexShader(), program.geometryShader(), program.geometryStride()));
        assertEquals(16, program.withVerticesPerPrimitive(8).geometryStride());
        Map<String, Executable> refusals = Map.of(
                "vertices per primitive is 9, but must be 1 to 8", () -> program.withVerticesPerPrimitive(9),
                "the program has no point-mode geometry shader",
                        () -> program.withGeometryShader(3).withVerticesPerPrimitive(1),
                "shader 0 is a geometry shader, but a vertex shader is needed", () -> ShaderProgram.of(binary, 0),
                "shader 1 is a vertex shader, but a geometry shader is needed", () -> program.withGeometryShader(1),
                "the geometry shader's number of whole vertices is 17, but must be 1 to 16",
                        () -> program.withGeometryShader(2),
                "the vertex shader's number of outputs is 0, but must be 1 to 16", () -> ShaderProgram.of(binary, 4),
                "shader number is 5, but must be 0 to 4", () -> ShaderProgram.of(binary, 5),
                "the binary has no vertex shader", () -> ShaderProgram.of(SMALL),
                "there is no source to assemble", ShaderProgram::assemble,
                "source2:1: 'x' is not an instruction", () -> ShaderProgram.assemble("", "x"));
        refusals.forEach((message, action) -> assertEquals(
                message, assertThrows(IllegalArgumentException.class, action).getMessage()));
    }

    private static void assertDamage(String start, int word, int value) {
        byte[] bytes = SMALL.toBytes();
        LittleEndian.put32(bytes, 4 * word, value);
        String message = assertThrows(FormatException.class, () -> ShaderBinary.fromBytes(bytes), start)
                .getMessage();
        assertTrue(message.startsWith(start), message);
    }
}
