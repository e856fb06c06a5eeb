package dev.scanout.n3ds.shader;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.n3ds.Hex;
import dev.scanout.n3ds.shader.ShaderUniform.Kind;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AssemblerTest {
    private static final String MAIN = "|.proc main|end|.end";

    /** Assembles sources whose lines are joined by bars. */
    static ShaderBinary assemble(String... texts) {
        return ShaderBinary.assemble(IntStream.range(0, texts.length)
                .mapToObj(i -> new ShaderSource("f" + i, texts[i].replaceAll("(?<![ |])\\|(?! )|^\\|", "\n")))
                .toList());
    }

    @Test
    void encodesEachFormat() {
        assertBody("0021F180", "00155C9A", "add o1.xz, -r15.wzyx, v3.y");
        assertBody("6A1C5100", "0006C36F", "SGE r0, r1, c2[aL]");
        assertBody("0E228900", "0006C36F", "dphi r1, c8, r2");
        assertBody("232AA880", "00286365", "mul r9.ga, c8[a0.x + 2], -r1.ppst");
        assertBody("4C40F000", "0000036F", "mov o2, v15");
        assertBody("4E132000", "0000036F", "mov r0, c20[a1-2]");
        assertBody("48024000 48011001", "000017EC 00000364", "mova a0.xy, c4.zw|mova a1, r3[-2]");
        assertBody("E142A640", "7FD8001E", "mad o1.xyz, -v1.x, c9[a0.x].yzx, -r2.w");
        assertBody("D0A32520", "0D86C36F", "mad r0, r1, r2, c9[a0.y]");
        assertBody("BCA21900", "00100360", "cmp c1, gt, ge, r2.yx");
        assertBody("ADC00000 AE800000 A8000000", "", "setemit 1, invert primitive|setemit 2, prim|emit");
        assertBody("B1800800 B4C00801", "", "jmpc !cmp.x, there|jmpu !b3, there|there:");
        assertBody("A2400801 84000000 84000000", "", "ifc !cmp.y && !!cmp.x|nop|.else|nop|.end");
        assertBody("A4800800 8E000000 84000000", "", "for i2|breakc cmp.x | !cmp.y|nop|.end");
        assertBody("7FFFFF80 4C000000", "12345678", ".word 0x7fffff80|.word 0x4C000055, 0x12345678");
        assertEquals(
                "90001002 97801002 9BC01002 88000000 84000000 84000000",
                Hex.of(assemble(
                                ".proc main|call f|callc cmp.x, f|callu b15, f|end|.end",
                                ".nodvle|.proc f|nop|nop|.end")
                        .code()));
    }

    @Test
    void padsBlocksThatTheHardwareWouldMisread() {
        assertBody("9C000800 84000000", "", "ifu b0|.end");
        assertBody("9C000800 84000000", "", "ifu b0|.else|.end");
        assertBody("A4000800 80000000 84000000", "", "for i0|break|.end");
        assertBody("9C000800 80000000", "", "ifu b0|break|.end");
        assertBody("9C000C00 B4000000 84000000", "", "top: ifu b0|jmpu b0, top|.end");
        assertBody("A4000C00 9C000C00 A8000000 84000000", "", "for i0|ifu b0|emit|.end|.end");
        assertBody("A4000800 9C000C00 A8000000", "", ".nopad|for i0|ifu b0|emit|.end|.end");
        assertEquals(
                "90000801 84000000 84000000",
                Hex.of(assemble(".proc main|call f|.end|.proc f|.end").code()));
    }

    @Test
    void sharesDescriptorsThatDifferOnlyInUnreadLanes() {
        for (String op : List.of(
                "rcp r0, r1.x|rcp r0, r1",
                "dp3 r0, r1.xyzx, r2|dp3 r0, r1, r2.xyzx",
                "dph r0, r1.xyzx, r2|dph r0, r1, r2",
                "mov r0.y, r1.y|mov r0.y, r1",
                "cmp r0.xy, eq, eq, r1|add r0.w, r0, r1")) {
            assertEquals(1, body(op).descriptors().size(), op);
        }
        for (String op : List.of(
                "rcp r0, r1.y|rcp r0, r1",
                "dp4 r0, r1.xyzx, r2|dp4 r0, r1, r2",
                "dph r0, r1, r2.xyzx|dph r0, r1, r2",
                "mov r0, -r1|mov r0, r1",
                "mov r0.x, r1|mov r0.y, r1")) {
            assertEquals(2, body(op).descriptors().size(), op);
        }
    }

    @Test
    void movesTheDescriptorOfAMadWithinItsReach() {
        ShaderBinary binary = body("mad r0.x, r0, r0, r0|" + swizzled("mov r0, r1.%s", 31) + "|mad r0.y, r0, r0, r0");
        assertEquals(
                List.of(0, 32, 2, 1),
                Stream.of(0, 1, 2, 32)
                        .map(i -> Code.descriptorField(binary.code().get(i))
                                .orElseThrow()
                                .get(binary.code().get(i)))
                        .toList());
        assertEquals(0x0D86C364, binary.descriptors().get(1));
    }

    @Test
    void handsOutUniformsFromBelowAndConstantsFromAbove() {
        ShaderBinary binary = assemble(
                ".fvec a[2], _hidden, b$x|.bool f|.ivec n|.in pos|.in uv v5|.in more|.constf k(1, .1, -2e1, 3f)|.consti c(1, 2, -1, 255)|.constfa t[2]|.constfa (inf, -inf, nan, 0)|.end|.setb f on|.uniform z c40 2"
                        + MAIN,
                ".fvec c, b$x|.constfa t[]|.constfa(1, 1, 1, 1)|.end|.setf c(0, 0, 0, 0)|.seti i1(4, 3, 2, 1)|.setb b2 0");
        Shader first = binary.shaders().get(0);
        assertEquals(
                List.of(
                        new ShaderUniform("pos", Kind.INPUT, 0, 1),
                        new ShaderUniform("more", Kind.INPUT, 1, 1),
                        new ShaderUniform("uv", Kind.INPUT, 5, 1),
                        new ShaderUniform("a", Kind.FLOAT, 0, 2),
                        new ShaderUniform("b.x", Kind.FLOAT, 3, 1),
                        new ShaderUniform("z", Kind.FLOAT, 40, 2),
                        new ShaderUniform("n", Kind.INTEGER, 0, 1),
                        new ShaderUniform("f", Kind.BOOLEAN, 0, 1)),
                first.uniforms());
        assertEquals(0b100011, first.inputMask());
        assertEquals(
                List.of(
                        new ShaderConstant.Floats(95, 1, 0x1.9999p-4f, -20, 3),
                        new ShaderConstant.Integers(3, 0xFFFF0201),
                        new ShaderConstant.Floats(93, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY, Float.NaN, 0),
                        new ShaderConstant.Floats(94, 0, 0, 0, 0),
                        new ShaderConstant.Bool(0, true)),
                first.constants());
        Shader second = binary.shaders().get(1);
        assertEquals(Optional.of(new ShaderUniform("b.x", Kind.FLOAT, 3, 1)), second.uniform("b.x"));
        assertEquals(
                List.of(
                        new ShaderConstant.Floats(95, 1, 1, 1, 1),
                        new ShaderConstant.Floats(4, 0, 0, 0, 0),
                        new ShaderConstant.Integers(1, 0x01020304),
                        new ShaderConstant.Bool(2, false)),
                second.constants());
        assertEquals(binary, ShaderBinary.assemble(binary.disassemble()));
    }

    @Test
    void aliasesCombineSignsAndSwizzles() {
        assertEquals(body("mov r0, c1.wwzz"), body(".alias a -c0.wyxz|mov r0, -a[1].xxww"));
    }

    @Test
    void describesOutputsAndGeometryModes() {
        Shader shader = assemble(
                        ".gsh particle c48 c4 3|.fvec m|.out uv tcoord0.st|.out - texcoord0w uv.p|.out - dummy o6"
                                + MAIN)
                .shaders()
                .get(0);
        assertEquals(
                List.of(
                        new ShaderOutput(ShaderOutput.Kind.TEXCOORD0, 0, 3),
                        new ShaderOutput(ShaderOutput.Kind.TEXCOORD0_W, 0, 4),
                        new ShaderOutput(ShaderOutput.Kind.DUMMY, 6, 15)),
                shader.outputs());
        assertEquals(
                List.of(true, true, 0x41, 3, 4, 48),
                List.of(
                        shader.geometry(),
                        shader.mergesOutputs(),
                        shader.outputMask(),
                        shader.wholeVertices(),
                        shader.firstVertexRegister(),
                        shader.uniforms().get(0).first()));
        assertTrue(assemble(".gsh" + MAIN).shaders().get(0).geometry());
        assertTrue(body("setemit 0").shaders().get(0).geometry());
        assertFalse(assemble(".out - dummy o15" + MAIN).shaders().get(0).mergesOutputs());
    }

    @Test
    void namesTheMistakeInAnInstruction() {
        Map<String, String> mistakes = new LinkedHashMap<>();
        mistakes.put("frob r0", "'frob' is not an instruction");
        mistakes.put("add r0, r1", "add takes 3 arguments, not 2");
        mistakes.put("nop r0", "nop takes 0 arguments, not 1");
        mistakes.put("add r0, v0, v1", "the hardware reads only one input register");
        mistakes.put("add r0, r1, c0", "the second source of add cannot be a uniform");
        mistakes.put("mad r0, r1, c0, c1", "an instruction reads only one uniform");
        mistakes.put("mov v0, r0", "'v0' cannot be written");
        mistakes.put("mov -r0, r0", "'-r0' cannot be written");
        mistakes.put("mov r0, o0", "'o0' cannot be read");
        mistakes.put("mov r0, c95[1]", "'c95[1]' would be c96, which is not a float uniform (c0 to c95)");
        mistakes.put("mov r0[-1], r0", "'r0[-1]' would be r-1");
        mistakes.put("mov r0, r1[aL]", "'r1[aL]' has an index register");
        mistakes.put("mov r0, c1[a3]", "'a3' is not an index register");
        mistakes.put("mov r0, c1[1.5]", "the offset is '1.5', but must be a whole number from -95 to 95");
        mistakes.put("mov r0, r1.xyzwx", "'xyzwx' is not a swizzle");
        mistakes.put("mov r0, 1.0", "'1.0' is not an operand");
        mistakes.put("mov r0, tint", "'tint' is neither a register nor a name");
        mistakes.put("mova r0, r1", "mova writes a0.x, a0.y or a0.xy");
        mistakes.put("cmp r0, eq, is, r1", "'is' is not a comparison");
        mistakes.put("breakc cmp.x && cmp.x", "'cmp.x && cmp.x' is not a condition");
        mistakes.put("ifu !b0", "only jmpu can test a uniform for false");
        mistakes.put("for b0", "'b0' is not an integer uniform (i0 to i3)");
        mistakes.put("setemit 3", "the vertex slot is '3'");
        mistakes.put("setemit 0, last", "'last' is not a flag");
        mistakes.put("call 9", "'9' is not a name");
        mistakes.put("call f", "there is no procedure 'f'");
        mistakes.put("jmpc cmp.x, out", "this file has no label 'out'");
        mistakes.put("a: a: nop", "the label 'a' is already defined");
        mistakes.put(".else", ".else belongs directly inside an ifc or ifu");
        mistakes.put(".word 12", "'12' is not a word");
        mistakes.put(".word 0x84000000, 0x0", "0x84000000 is not an instruction that has a descriptor");
        mistakes.forEach((line, cause) -> assertMistake("f0:2: " + cause, ".proc main|" + line + "|.end"));
    }

    @Test
    void namesTheMistakeInADirective() {
        assertMistake("f0:1: an instruction must be inside a .proc", "nop");
        assertMistake("f0:1: '.frob' is not a directive", ".frob");
        assertMistake("f0:1: .end has no block to end", ".end");
        assertMistake("f0:2: this block has no .end", ".proc main|for i0");
        assertMistake("f0:1: there is no procedure 'start'", ".entry start" + MAIN);
        assertMistake("f0:1: there is no shader", "; nothing");
        assertMistake("f0:1: the entry procedure 'main' is empty", ".nopad|.proc main|.end");
        assertMistake("f1:2: the procedure 'main' is already defined", MAIN, MAIN);
        assertMistake("f1:1: 'm' was declared before with another type or size", ".fvec m[4]" + MAIN, ".fvec m[3]");
        assertMistake(
                "f1:1: no room for 'm': it needs 96 of the uniform registers, and 95 are free",
                ".constf k(0,0,0,0)" + MAIN,
                ".fvec m[96]");
        assertMistake("f0:2: no room for 'k'", ".ivec n[4]|.consti k(0,0,0,0)");
        assertMistake("f0:2: no room for 'b'", ".gsh point c0|.bool b[16]");
        assertMistake("f0:1: 'a' is already defined", ".fvec a, a");
        assertMistake("f0:1: r1 is a register", ".alias r1 r2");
        assertMistake("f0:1: an alias cannot hold an index register", ".alias a c0[aL]");
        assertMistake("f0:1: .constf needs a vector", ".constf k 1");
        assertMistake("f0:1: a vector has 4 components, not 3", ".constf k(1, 2, 3)");
        assertMistake("f0:1: 'pi' is not a number", ".constf k(1, 2, 3, pi)");
        assertMistake("f0:1: a component is '256'", ".consti k(1, 2, 3, 256)");
        assertMistake("f0:1: 'yes' is neither true nor false", ".setb b0 yes");
        assertMistake("f0:1: this array has no .end", ".constfa t[]");
        assertMistake("f0:1: this array has neither a size nor elements", ".constfa t[]|.end");
        assertMistake("f0:1: an array of constants starts with", ".constfa t|.end");
        assertMistake("f0:2: an array of constants holds only", ".constfa t[]|.fvec a");
        assertMistake(
                "f0:3: the array has room for only 1 elements", ".constfa t[1]|.constfa (0,0,0,0)|.constfa (0,0,0,0)");
        assertMistake("f0:1: 'normal' is not a kind of output", ".out n normal");
        assertMistake("f0:1: o7 can only be a vertex shader's dummy output", ".out - color o7");
        assertMistake("f0:2: an earlier output already uses these components of o0", ".out a color|.out - view a.w");
        assertMistake("f0:1: 'r0' is not a v, c, i or b register", ".uniform a r0");
        assertMistake("f0:2: .gsh must come once, before", ".fvec a|.gsh point c0");
        assertMistake("f0:1: 'line' is not a mode", ".gsh line c0");
        assertMistake("f0:1: the vertices start at c4, but must lie below the uniforms at c4", ".gsh fixed c4 c4 1");
        assertMistake("f0:1: only line markers may start with #", "#include <a.h>");
        assertMistake("a.h:41: 'x' is not an instruction", "# 40 \"a.h\" 1|; comment|x");
    }

    @Test
    void keepsToTheHardwaresLimits() {
        assertEquals(512, body("nop|".repeat(510) + "nop").code().size());
        assertMistake("f0:514: vertex shaders must lie in the first 512", ".proc main|" + "nop|".repeat(513) + ".end");
        assertMistake(
                "f0:4099: the program is longer than the hardware's 4096",
                ".gsh|.proc main|" + "nop|".repeat(4097) + ".end");
        assertEquals(
                0x900008FF,
                assemble(".proc main|call f|end|.end|.proc f|" + "nop|".repeat(255) + ".end")
                        .code()
                        .get(0));
        assertMistake(
                "f0:2: the procedure's length is 256, but the instruction can hold at most 255",
                ".proc main|call f|end|.end|.proc f|" + "nop|".repeat(256) + ".end");
        assertMistake(
                "f0:130: the program needs more than the hardware's 128",
                ".proc main|" + swizzled("mov r0, r1.%s", 129));
        assertMistake(
                "f0:34: the mad instructions need more than the hardware's 32",
                ".proc main|" + swizzled("mad r0, r1.%s, r1, r1", 33));
        assertMistake("f0:17: all 16 output registers are in use", ".out - dummy|".repeat(17));
        assertMistake("f0:257: a shader can have at most 256 constants", ".setb b0 1|".repeat(257));
        assertMistake("f0:1: 'aaaa", ".fvec " + "a".repeat(256));
    }

    private static String swizzled(String instruction, int count) {
        return IntStream.range(0, count)
                .mapToObj(n -> instruction.replace(
                        "%s",
                        Stream.of(0, 2, 4, 6)
                                .map(shift -> "xyzw".substring(n >> shift & 3, (n >> shift & 3) + 1))
                                .collect(Collectors.joining())))
                .collect(Collectors.joining("|"));
    }

    private static ShaderBinary body(String lines) {
        return assemble(".proc main|" + lines + "|end|.end");
    }

    private static void assertBody(String code, String descriptors, String lines) {
        ShaderBinary binary = body(lines);
        assertEquals(code + " 88000000", Hex.of(binary.code()), lines);
        assertEquals(descriptors, Hex.of(binary.descriptors()), lines);
        assertEquals(binary.code(), ShaderBinary.assemble(binary.disassemble()).code(), lines);
    }

    private static void assertMistake(String start, String... texts) {
        ShaderException mistake = assertThrows(ShaderException.class, () -> assemble(texts), start);
        assertTrue(mistake.getMessage().startsWith(start), mistake.getMessage());
        assertTrue(start.startsWith(mistake.file() + ":" + mistake.line() + ": "));
    }
}
