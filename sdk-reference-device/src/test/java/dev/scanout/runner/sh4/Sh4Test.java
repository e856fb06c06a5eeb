package dev.scanout.runner.sh4;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.pack.assembler.Assembler;
import dev.scanout.pack.assembler.Sh4Dialect;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The manual's results, above all for what the outside comparisons leave out or have otherwise. */
class Sh4Test {
    private static final String DATA = ".pool; .balign 8; data: .long 0x7FFF7FFF,0x7FFFFFFF,0x7FFFFFFF";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mov #-1,r0; rotl r0; movt r0                                                         | 1
            mov.l =0x7FFFFFFF,r0; mov #1,r1; addv r1,r0; rotcl r0                                | 1
            mov #-1,r1; mov #1,r0; sett; subc r1,r0; rotcl r0                                    | 3
            mov #-8,r0; mov #-32,r1; shad r1,r0                                                  | -1
            mov #-8,r0; mov #-32,r1; shld r1,r0                                                  | 0
            mov #5,r0; div0u; div1 r0,r0                                                         | 5
            mov.l =data,r1; mov.l @r1+,r1; mov r1,r0                                             | 0x7FFF7FFF
            mov.l =data+4,r1; sets; mac.l @r1+,@r1+; sts mach,r0                                 | 0x7FFF
            mov.l =data+4,r1; mac.l @r1+,@r1+; sts mach,r0                                       | 0x3FFFFFFF
            mov.l =data,r1; mov.l @r1,r2; lds r2,macl; sets; mac.w @r1+,@r1+; sts macl,r0        | 0x7FFFFFFF
            mov #1,r0; bsr f; sts pr,r0; f: nop                                                  | 6
            mov.l =0x60000000,r1; mov #7,r0; ldc r1,sr; stc r0_bank,r0                           | 7
            fldi0 fr0; fdiv fr0,fr0; flds fr0,fpul; sts fpul,r0                                  | 0x7FBFFFFF
            fldi0 fr0; fdiv fr0,fr0; ftrc fr0,fpul; sts fpul,r0                                  | 0x80000000
            fldi0 fr0; fldi1 fr1; fdiv fr0,fr1; ftrc fr1,fpul; sts fpul,r0                       | 0x7FFFFFFF
            mov.l =0x7FFFFFFF,r0; lds r0,fpul; float fpul,fr0; flds fr0,fpul; sts fpul,r0        | 0x4F000000
            mov #1,r0; lds r0,fpscr; mov.l =0x7FFFFFFF,r0; lds r0,fpul; float fpul,fr0; flds fr0,fpul; sts fpul,r0 | 0x4EFFFFFF
            mov.l =0x40000,r0; lds r0,fpscr; lds r0,fpul; fsts fpul,fr0; fadd fr0,fr0; flds fr0,fpul; sts fpul,r0 | 0
            mov.l =0x8000,r0; lds r0,fpul; fsca fpul,dr2; fadd fr2,fr3; flds fr3,fpul; sts fpul,r0 | 0xBF800000
            mov.l =data,r1; fschg; fmov @r1,fr3; fschg; frchg; flds fr2,fpul; sts fpul,r0        | 0x7FFF7FFF
            fldi1 fr4; frchg; fldi1 fr1; fadd fr1,fr1; ftrv xmtrx,fv0; flds fr0,fpul; sts fpul,r0 | 0x40000000
            fldi1 fr4; fldi1 fr5; fipr fv4,fv4; fadd fr7,fr7; fsrra fr7; flds fr7,fpul; sts fpul,r0 | 0x3F000000
            """)
    void leavesInR0(String source, long expected) {
        assertEquals((int) expected, run(source).register(0));
    }

    @Property(seed = "1", tries = 50)
    void thirtyTwoStepsDivide(@ForAll int dividend, @ForAll @IntRange(min = 1) int divisor) {
        String source = "mov.l =%d,r0; mov.l =%d,r1; mov #0,r2; div0u\n".formatted(dividend, divisor)
                + "rotcl r0; div1 r1,r2\n".repeat(32) + "rotcl r0";
        assertEquals(Integer.divideUnsigned(dividend, divisor), run(source).register(0));
    }

    @Test
    void hotCodeGivesTheSameResultsAndMayBeRewritten() {
        int rounds = 2 * Routines.HOT;
        Sh4 cpu = run("""
                bsr count; mov #0,r0; mov.l =odd,r1; mov.w =0x7005,r2; bsr count; mov.w r2,@r1; bra end; nop
                count: mov.l =%d,r3
                again: mov r3,r4; shlr r4; bf even
                odd: add #1,r0
                even: dt r3; bf/s again; add #2,r0
                rts; nop; end: nop""".formatted(rounds));
        assertEquals(rounds / 2 * (1 + 5) + 2 * 2 * rounds, cpu.register(0));
        assertEquals(2 * (rounds * 13 / 2 + 3) + 10, cpu.steps());
    }

    @Test
    void noTwoInstructionsShareAnEncoding() {
        int encodings = InstructionSet.ALL.stream()
                .mapToInt(one -> 1 << Integer.bitCount(one.operandBits()))
                .sum();
        assertEquals(
                encodings,
                IntStream.range(0, 1 << 16)
                        .filter(op -> InstructionSet.decode(op).isPresent())
                        .count());
    }

    @Test
    void onlyALoopThatChangesNothingIsIdle() {
        assertTrue(start("again: mov #0,r1; mov.l @r1,r0; bra again; nop", 4).runUntilIdle(100));
        assertFalse(start("again: bra again; add #1,r0", 4).runUntilIdle(100));
        assertFalse(start("fldi1 fr0; again: bra again; fadd fr0,fr1", 3).runUntilIdle(100));
        assertFalse(start("again: bra again; mov.l r0,@(16,r0)", 4).runUntilIdle(100));
    }

    private static Sh4 start(String source, int steps) {
        Sh4 cpu = new Sh4(new FlatMemory(
                0,
                Assembler.assemble(new Sh4Dialect(), source + "; .space 32", 0, Map.of())
                        .bytes()));
        cpu.run(steps);
        return cpu;
    }

    private static Sh4 run(String source) {
        Sh4 cpu = start(source + "; sleep\n" + DATA, 0);
        while (!cpu.isAsleep()) {
            cpu.run(cpu.steps() + 1000);
        }
        return cpu;
    }
}
