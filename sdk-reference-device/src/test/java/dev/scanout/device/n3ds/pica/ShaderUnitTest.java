package dev.scanout.device.n3ds.pica;

import static dev.scanout.device.n3ds.pica.Code.C0;
import static dev.scanout.device.n3ds.pica.Code.END;
import static dev.scanout.device.n3ds.pica.Code.NOP;
import static dev.scanout.device.n3ds.pica.Code.R0;
import static dev.scanout.device.n3ds.pica.Code.flow;
import static dev.scanout.device.n3ds.pica.Code.mov;
import static dev.scanout.device.n3ds.pica.Code.op;
import static java.lang.Float.NaN;
import static java.lang.Float.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.device.internal.Board;
import dev.scanout.device.n3ds.memory.Memory;
import dev.scanout.device.n3ds.pica.shader.Float24;
import dev.scanout.device.n3ds.pica.shader.ShaderMemory;
import dev.scanout.device.n3ds.pica.shader.ShaderUnit;
import dev.scanout.device.n3ds.pica.state.Job;
import dev.scanout.device.n3ds.pica.state.Stall;
import dev.scanout.n3ds.internal.Opcode;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ShaderUnitTest {
    private static final float[] A = {1, -2.5f, 4, 0.5f};
    private static final float[] B = {2, 2, -1, 0.5f};
    private static final int ADD_C1 = op(Opcode.ADD, R0, C0 + 1, R0);
    private static final int ADD_C2 = op(Opcode.ADD, R0, C0 + 2, R0);
    private static final int ADD_C4 = op(Opcode.ADD, R0, C0 + 4, R0);
    private static final int BY_LOOP_COUNTER = 3 << 19;

    private final Job job = new Job(new Board(), new Memory());
    private final ShaderMemory memory = ShaderMemory.forVertices(job);
    private final ShaderUnit unit = ShaderUnit.forVertices(memory, job);

    /** Uniform n holds n, and v0 and v1 are the two attributes. */
    ShaderUnitTest() {
        memory.write(0x2B9, 1);
        memory.write(0x2BB, 0x10);
        memory.write(0x2BD, 1);
        memory.write(0x2D6, Code.PLAIN);
        for (int i = 0; i < 96 * 4; i++) {
            memory.setUniform(i / 4, i % 4, i >> 2);
        }
    }

    @Test
    void arithmetic() {
        expect(Opcode.ADD, A, B, 3, -0.5f, 3, 1);
        expect(Opcode.MUL, A, B, 2, -5, -4, 0.25f);
        expect(Opcode.DP3, A, B, -7, -7, -7, -7);
        expect(Opcode.DP4, A, B, -6.75f, -6.75f, -6.75f, -6.75f);
        expect(Opcode.DPH, A, B, -6.5f, -6.5f, -6.5f, -6.5f);
        expect(Opcode.DST, A, B, 1, -5, 4, 0.5f);
        expect(Opcode.SGE, A, B, 0, 0, 1, 1);
        expect(Opcode.SLT, A, B, 1, 1, 0, 0);
        expect(Opcode.MAX, A, B, 2, 2, 4, 0.5f);
        expect(Opcode.MIN, A, B, 1, -2.5f, -1, 0.5f);
        expect(Opcode.FLR, A, B, 1, -3, 4, 0);
        expect(Opcode.EX2, B, B, 4, 4, 4, 4);
        expect(Opcode.LG2, B, B, 1, 1, 1, 1);
        expect(Opcode.RCP, B, B, 0.5f, 0.5f, 0.5f, 0.5f);
        expect(Opcode.RSQ, new float[] {16, 0, 0, 0}, B, 0.25f, 0.25f, 0.25f, 0.25f);
        expect(Opcode.LITP, new float[] {-1, 200, 5, 3}, B, 0, 0x7FFF / 256f, 0, 3);
    }

    @Test
    void infinitiesAndNaNsAreThoseOfTheHardware() {
        float inf = POSITIVE_INFINITY;
        expect(Opcode.MUL, new float[] {inf, 0, NaN, inf}, new float[] {0, -inf, 0, 2}, 0, 0, NaN, inf);
        expect(Opcode.DP4, new float[] {inf, 1, 1, 1}, new float[] {0, 1, 1, 1}, 3, 3, 3, 3);
        expect(Opcode.MAX, new float[] {NaN, 0, 1, 1}, new float[] {0, NaN, 1, 1}, 0, NaN, 1, 1);
        expect(Opcode.MIN, new float[] {NaN, 0, 1, 1}, new float[] {0, NaN, 1, 1}, 0, NaN, 1, 1);
        expect(Opcode.RCP, new float[] {-0f, 0, 0, 0}, B, inf, inf, inf, inf);
        expect(Opcode.RSQ, new float[] {Float24.cut(Float.floatToIntBits(-1e-30f)), 0, 0, 0}, B, inf, inf, inf, inf);
        expect(Opcode.EX2, new float[] {-inf, 0, 0, 0}, B, 0, 0, 0, 0);
        expect(Opcode.EX2, new float[] {300, 0, 0, 0}, B, inf, inf, inf, inf);
        expect(Opcode.LG2, new float[] {0, 0, 0, 0}, B, -inf, -inf, -inf, -inf);
        expect(Opcode.LG2, new float[] {-1, 0, 0, 0}, B, NaN, NaN, NaN, NaN);
        expect(Opcode.RSQ, new float[] {-1, 0, 0, 0}, B, NaN, NaN, NaN, NaN);
    }

    @Test
    void powersAndLogarithmsAreAsGoodAsAFloat24() {
        for (float x = -60; x < 60; x += 0.37f) {
            float power = (float) Math.pow(2, x);
            assertEquals(
                    power, run(new float[] {x, 0, 0, 0}, B, op(Opcode.EX2, 0, 0, 0), END)[0], 65 * Math.ulp(power));
            assertEquals(
                    x, run(new float[] {power, 0, 0, 0}, B, op(Opcode.LG2, 0, 0, 0), END)[0], 1e-6f + 65 * Math.ulp(x));
        }
    }

    @Test
    void resultsHaveSixteenBitsOfMantissaAndSevenOfExponent() {
        float inf = POSITIVE_INFINITY;
        float[] large = {131071, 131072, 131074, 1};
        expect(Opcode.ADD, large, new float[] {1, 1, 1, 0x1p-18f}, 131072, 131072, 131076, 1);
        float[] far = {0x1p32f, -0x1p32f, 0x1p-32f, 0x1p-31f};
        expect(Opcode.MUL, far, new float[] {0x1p32f, 0x1p31f, -0x1p-31f, 0x1p-31f}, inf, -0x1p63f, 0, 0x1p-62f);
        expect(Opcode.DP4, new float[] {0x1p63f, 0x1p63f, 0, 0}, new float[] {1, 1, 0, 0}, inf, inf, inf, inf);
        float third = 0x1.5555p-2f;
        expect(Opcode.RCP, new float[] {3, 0, 0, 0}, B, third, third, third, third);
    }

    @Property(seed = "11", tries = 300)
    void aProductIsTheNearestFloat24(@ForAll long seed) {
        Random random = new Random(seed);
        float a = Float24.cut(Float.floatToIntBits(1 + random.nextFloat()));
        float b = 1 + random.nextInt(64) / 64f;
        double unit = (double) a * b < 2 ? 0x1p-16 : 0x1p-15;
        float[] product = run(new float[] {a, 0, 0, 0}, new float[] {b, 0, 0, 0}, op(Opcode.MUL, 0, 0, 1), END);
        assertEquals(Math.rint((double) a * b / unit) * unit, product[0]);
    }

    @Test
    void singlesFromOutsideAreCut() {
        memory.write(0x2C0, 1 << 31);
        for (float value : new float[] {1e-30f, -1e30f, NaN, 0x1.fffffep0f}) {
            memory.write(0x2C1, Float.floatToIntBits(value));
        }
        assertArrayEquals(new float[] {0x1.ffffp0f, NaN, -POSITIVE_INFINITY, 0}, run(A, B, mov(0, C0), END));
    }

    @Test
    void longLoopsEndAndOneThatCountsForEverIsStopped() {
        memory.write(0x2B1, 255);
        int[] calls = {
            flow(Opcode.JMPU, 2, 1),
            ADD_C1,
            flow(Opcode.LOOP, 8, 0),
            flow(Opcode.LOOP, 7, 0),
            flow(Opcode.CALL, 1, 1),
            flow(Opcode.CALL, 1, 1),
            NOP,
            NOP,
            NOP,
            mov(0, R0),
            END
        };
        assertEquals(131072, run(A, B, calls)[0]);
        int whileBelowV0 = Opcode.CMP.word() | 2 << 24 | R0 << 12;
        int[] jumps = {ADD_C1, whileBelowV0, flow(Opcode.JMPC, 0, 0) | 2 << 22 | 1 << 25, mov(0, R0), END};
        assertEquals(100_000, run(new float[] {100_000, 0, 0, 0}, B, jumps)[0]);
        Stall stall = assertThrows(Stall.class, () -> run(new float[] {200_000, 0, 0, 0}, B, jumps));
        assertTrue(stall.getMessage().contains("never ends"), stall.getMessage());
    }

    @Test
    void sourcesAreReadBeforeTheDestinationIsWritten() {
        int reversedAndNegated = 0xE | 1 << 4 | 0xE4 << 5;
        memory.write(0x2D6, reversedAndNegated);
        assertArrayEquals(new float[] {-0.5f, -4, 2.5f, 0.5f}, run(A, B, mov(R0, 0), mov(R0, R0) | 1, mov(0, R0), END));
    }

    @Test
    void indexingWrapsAt128AndIgnoresOffsetsBeyondAByte() {
        int[] code = {op(Opcode.MOVA, 0, 0, 0), mov(0, C0 + 10) | 1 << 19, END};
        float[] found = new float[5];
        List<Float> offsets = List.of(-1.9f, 86f, 120f, 128f, -129f);
        for (int i = 0; i < found.length; i++) {
            found[i] = run(new float[] {offsets.get(i), 0, 0, 0}, B, code)[0];
        }
        assertArrayEquals(new float[] {9, 1, 2, 10, 10}, found);
    }

    @Test
    void blocksEndByAddress() {
        expectSum(1 + 4, flow(Opcode.CALL, 6, 1), ADD_C4, flow(Opcode.JMPU, 7, 1), NOP, NOP, ADD_C1, NOP);
        expectSum(2, flow(Opcode.IFU, 3, 1), ADD_C1, ADD_C2);
        memory.write(0x2B0, 1);
        expectSum(1, flow(Opcode.IFU, 3, 1), ADD_C1, ADD_C2);
        memory.write(0x2B1, 0x020302);
        expectSum(3 + 5 + 7, flow(Opcode.LOOP, 2, 0), op(Opcode.ADD, R0, C0, R0) | BY_LOOP_COUNTER);
        expectSum(1, flow(Opcode.LOOP, 4, 0), ADD_C1, Opcode.BREAK.word(), ADD_C2);
    }

    @Test
    void theOuterCounterReturnsAfterAnInnerLoop() {
        memory.write(0x2B1, 0x010A01);
        memory.write(0x2B2, 0x013203);
        int inner = flow(Opcode.LOOP, 3, 0) | 1 << 22;
        expectSum(10 + 11, flow(Opcode.LOOP, 4, 0), inner, NOP, op(Opcode.ADD, R0, C0, R0) | BY_LOOP_COUNTER);
    }

    @Property(seed = "10", tries = 150)
    void verticesInABatchGetWhatEachWouldAlone(@ForAll long seed) {
        Random random = new Random(seed);
        random.ints(8).forEach(descriptor -> memory.write(0x2D6, descriptor));
        memory.write(0x2D5, 0);
        memory.write(0x2D6, Code.PLAIN);
        memory.write(0x2B1, 0x010002);
        int[] code = new int[40];
        Arrays.setAll(code, at -> at < 4 ? mov(R0 + at, at % 2) : randomInstruction(random, at, code.length - 2));
        code[code.length - 2] = mov(0, R0);
        code[code.length - 1] = END;
        float[][][] vertices = new float[30][2][4];
        for (int i = 0; i < vertices.length * 8; i++) {
            vertices[i / 8][i / 4 % 2][i % 4] = random.nextInt(9) - 4;
        }
        float[][] together = runAll(vertices, code);
        for (int i = 0; i < vertices.length; i++) {
            assertArrayEquals(run(vertices[i][0], vertices[i][1], code), together[i]);
        }
    }

    /** Works on r0 to r3, and leads only forwards, no further than {@code last}. */
    private static int randomInstruction(Random random, int at, int last) {
        int target = at + 1 + random.nextInt(Math.min(5, last - at + 1) + (at >= last ? 1 : 0));
        int first = random.nextBoolean() ? R0 + random.nextInt(4) : C0 + random.nextInt(4);
        int operands = first << 12 | (R0 + random.nextInt(4)) << 7 | random.nextInt(4) << 19 | random.nextInt(9);
        List<Opcode> arithmetic = List.of(Opcode.ADD, Opcode.ADD, Opcode.MUL, Opcode.DP3, Opcode.MAX, Opcode.MOVA);
        int condition = random.nextInt(16) << 22;
        return switch (at + 8 > last ? 9 : random.nextInt(12)) {
            case 0, 1 -> Opcode.CMP.word() | random.nextInt(64) << 21 | operands;
            case 2 -> flow(Opcode.IFC, target, random.nextInt(3)) | condition;
            case 3 -> flow(Opcode.JMPC, target, 0) | condition;
            case 4 -> random.nextBoolean() ? flow(Opcode.LOOP, target, 0) : flow(Opcode.BREAKC, 0, 0) | condition;
            default -> arithmetic.get(random.nextInt(6)).word() | (R0 + random.nextInt(3)) << 21 | operands;
        };
    }

    private void expect(Opcode opcode, float[] first, float[] second, float... expected) {
        assertArrayEquals(expected, run(first, second, op(opcode, 0, 0, 1), END), opcode.name());
    }

    /** The body starts at word 1, with r0 clear. */
    private void expectSum(float sum, int... body) {
        int[] code = IntStream.concat(
                        IntStream.concat(IntStream.of(mov(R0, C0)), Arrays.stream(body)), IntStream.of(mov(0, R0), END))
                .toArray();
        assertArrayEquals(new float[] {sum, sum, sum, sum}, run(A, B, code));
    }

    private float[] run(float[] first, float[] second, int... code) {
        return runAll(new float[][][] {{first, second}}, code)[0];
    }

    private float[][] runAll(float[][][] vertices, int[] code) {
        memory.write(0x2CB, 0);
        Arrays.stream(code).forEach(word -> memory.write(0x2CC, word));
        for (int i = 0; i < vertices.length * 8; i++) {
            unit.input(i / 4 % 2, i % 4)[i / 8] = vertices[i / 8][i / 4 % 2][i % 4];
        }
        unit.run(vertices.length);
        float[][] outputs = new float[vertices.length][4];
        float[] values = new float[vertices.length];
        for (int component = 0; component < 4; component++) {
            unit.copyOutput(0, component, values, 0);
            for (int i = 0; i < values.length; i++) {
                outputs[i][component] = values[i];
            }
        }
        return outputs;
    }
}
