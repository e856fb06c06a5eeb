package dev.scanout.runner.arm;

import static dev.scanout.runner.arm.ArmCode.ORIGIN;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.scanout.internal.LittleEndian;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CpuTest {
    private static final int SVC = 0xEF000000;

    /** The words are the GNU assembler's, and the results follow from the manual. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            adds r0, r1, r2          | E0910002 | 7FFFFFFF | 00000001 | 80000000 | 9000
            subs r0, r1, r2          | E0510002 | 00000005 | 00000005 | 00000000 | 6000
            movs r0, r1, lsr #32     | E1B00021 | 80000000 | 00000000 | 00000000 | 6000
            movs r0, r1, lsl r2      | E1B00211 | 00000001 | 00000021 | 00000000 | 4000
            add r0, pc, #4           | E28F0004 | 00000000 | 00000000 | 0010000C | 0000
            qadd r0, r1, r2          | E1020051 | 7FFFFFFF | 00000001 | 7FFFFFFF | 0800
            uadd8 r0, r1, r2         | E6510F92 | 80FF0001 | 80010001 | 00000002 | 000C
            shsub16 r0, r1, r2       | E6310F72 | 00008000 | 00017FFF | FFFF8000 | 0000
            usat r0, #8, r1          | E6E80011 | 00000123 | 00000000 | 000000FF | 0800
            smuad r0, r1, r2         | E700F211 | 80008000 | 80008000 | 80000000 | 0800
            revsh r0, r1             | E6FF0FB1 | 000000F0 | 00000000 | FFFFF000 | 0000
            ldr r0, [r1, #1]         | E5910001 | 00100000 | 00000000 | 00E59100 | 0000
            """)
    void computes(String text, String word, String r1, String r2, String result, String status) {
        for (boolean translates : new boolean[] {false, true}) {
            Cpu cpu = start(translates, hex(word), SVC);
            cpu.set(1, hex(r1));
            cpu.set(2, hex(r2));
            cpu.run(10);
            assertEquals(hex(result), cpu.get(0), text);
            assertEquals(hex(status), cpu.status() >>> 16, text);
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a third, to nearest      | EE800A81 | 00000000 | 3F800000 | 40400000 | 3EAAAAAB | 10
            a third, towards zero    | EE800A81 | 00C00000 | 3F800000 | 40400000 | 3EAAAAAA | 10
            one over zero            | EE800A81 | 00000000 | 3F800000 | 00000000 | 7F800000 | 02
            a denormal product       | EE200A81 | 00000000 | 00800000 | 3F000000 | 00400000 | 00
            the same, flushed        | EE200A81 | 01000000 | 00800000 | 3F000000 | 00000000 | 08
            a signalling NaN         | EE300A81 | 00000000 | 7FC00001 | 7F800002 | 7FC00002 | 01
            the default NaN          | EE300A81 | 02000000 | 7FC00001 | 3F800000 | 7FC00000 | 00
            """)
    void roundsAsFpscrSays(String what, String word, String fpscr, String s1, String s2, String result, String flags) {
        Cpu cpu = start(false, hex(word));
        cpu.setFpscr(hex(fpscr));
        cpu.vfp.s[1] = hex(s1);
        cpu.vfp.s[2] = hex(s2);
        cpu.run(1);
        assertEquals(hex(result), cpu.vfp.s[0], what);
        assertEquals(hex(flags), cpu.vfp.unit.status() & 0xFF, what);
    }

    @Test
    void aShortVectorStepsByItsStrideAndWrapsInItsBank() {
        Cpu cpu = start(false, ArmCode.encode(Instruction.VMOV, "dm", 6, 8));
        Arrays.setAll(cpu.vfp.s, i -> i);
        cpu.setFpscr(0x320000);
        cpu.run(1);
        assertArrayEquals(new int[] {20, 9, 10, 11, 16, 13, 18, 15}, Arrays.copyOfRange(cpu.vfp.s, 8, 16));
    }

    @Test
    void translationsDoWhatTheInterpreterDoes() {
        RandomProgram program = new RandomProgram(new Random(5), 100);
        assertEquals("", program.difference(program.run(false), program.run(true)));
    }

    @Test
    void aTranslatedLoopStopsAtExactlyTheInstructionAskedFor() {
        Cpu cpu = start(true, 0xE2800001, 0xE2811001, 0xEAFFFFFC);
        cpu.run(1000);
        assertEquals(1000, cpu.executed());
        assertEquals(334, cpu.get(0));
        assertEquals(333, cpu.get(1));
    }

    @Test
    void thumbCodeLoopsAndCalls() {
        for (boolean translates : new boolean[] {false, true}) {
            // movs r1, #5; again: bl add; subs r1, #1; bne again; svc 7; add: adds r0, r0, r1; bx lr
            Cpu cpu = start(translates, 0xF0002105, 0x3901F803, 0xDF07D1FB, 0x47701840);
            cpu.start(ORIGIN | 1);
            assertEquals(7, cpu.run(100));
            assertEquals(15, cpu.get(0));
            assertEquals(32, cpu.executed());
        }
    }

    @Test
    void changedCodeIsSeenAfterAKernelCall() {
        Cpu cpu = start(true, 0xE3A00001, SVC, 0xEAFFFFFC);
        cpu.run(10);
        cpu.memory.write32(ORIGIN, 0xE3A00002);
        cpu.run(10);
        assertEquals(2, cpu.get(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            E7F000F0 | illegal instruction 0xE7F000F0
            E3000001 | illegal instruction 0xE3000001
            EE700B00 | illegal instruction 0xEE700B00
            E8900006 | misaligned access to 0x00100002 by an instruction that needs a multiple of 4
            """)
    void whatAnArm11RefusesIsAFaultAtItsAddress(String word, String cause) {
        for (boolean translates : new boolean[] {false, true}) {
            Cpu cpu = start(translates, 0xE24F0006, hex(word), SVC);
            assertEquals(cause, assertThrows(Fault.class, () -> cpu.run(10)).getMessage());
            assertEquals(ORIGIN + 4, cpu.pc());
        }
    }

    @Test
    void anyWordRunsOrFaultsAlikeWhenTranslated() {
        Random random = new Random(9);
        for (int i = 0; i < 300; i++) {
            int word = random.nextBoolean() ? random.nextInt() | 0xE0000000 : 0xE0000000 | random.nextInt(1 << 28);
            assertEquals(outcome(word, false), outcome(word, true), Integer.toHexString(word));
        }
    }

    private static String outcome(int word, boolean translates) {
        Cpu cpu = start(translates, word, SVC);
        for (int register = 0; register < Cpu.PC; register++) {
            cpu.set(register, ORIGIN + 0x100);
        }
        try {
            return cpu.run(2) + Arrays.toString(cpu.state());
        } catch (Fault fault) {
            return fault.getMessage();
        }
    }

    private static Cpu start(boolean translates, int... words) {
        return new FlatMemory(Arrays.copyOf(LittleEndian.toBytes(words), 0x1000)).start(translates);
    }

    private static int hex(String digits) {
        return Integer.parseUnsignedInt(digits, 16);
    }
}
