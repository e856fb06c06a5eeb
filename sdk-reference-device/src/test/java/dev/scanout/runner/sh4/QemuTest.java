package dev.scanout.runner.sh4;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Joiner;
import com.google.common.primitives.Bytes;
import dev.scanout.internal.LittleEndian;
import dev.scanout.pack.assembler.Assembler;
import dev.scanout.pack.assembler.Assembly;
import dev.scanout.pack.assembler.ElfWriter;
import dev.scanout.pack.assembler.Sh4Dialect;
import dev.scanout.runner.OutsideTool;
import dev.scanout.runner.core.Elf;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs random sequences here and under {@code qemu-sh4}, if that is installed. {@code -Dsh4.sequences} sets how many. */
class QemuTest {
    private static final int ORIGIN = 0x00400000;
    private static final int LENGTH = 24;
    private static final int AREA = 2048;
    private static final int PER_PROGRAM = 200;

    /** Branches and constants are placed by the test; qemu runs in user mode; the vector instructions are approximate. */
    private static final Pattern LEFT_OUT =
            Pattern.compile("(b|j|rt|trapa|sleep|ldtlb|ldc|stc|mova|fipr|ftrv|fsca|fsrra|ocb|pref).*|.*(PC|FPSCR).*");

    /** Here qemu 7.2 departs from the manual; fschg and sets would bring in its order of a pair's words and its saturation. */
    private static final Pattern WRONG_THERE = Pattern.compile("(rotl|rotr|addv|subv|mac.w|ftrc|fschg|sets).*");

    private static final Pattern SINGLE_ONLY = Pattern.compile("(fldi|fmac|frchg).*");
    private static final int[] EDGES = {
        0,
        1,
        -1,
        31,
        32,
        -32,
        0x7FFFFFFF,
        0x80000000,
        0x7F800000,
        0xFF800000,
        0x3F800000,
        0x4F000000,
        0x7F7FFFFF,
        0x7FF00000
    };

    private final Sh4Dialect dialect = new Sh4Dialect();

    @Test
    void agreesOnRandomSequences(@TempDir Path folder) throws Exception {
        Random random = new Random(4);
        for (int done = 0; done < Integer.getInteger("sh4.sequences", PER_PROGRAM); done += PER_PROGRAM) {
            List<List<Integer>> sequences = new ArrayList<>();
            Assembly program = program(random, sequences);
            byte[] theirs = underQemu(folder, program);
            byte[] ours = here(program);
            int at = Arrays.mismatch(theirs, ours) & ~3;
            assertTrue(
                    at < 0,
                    () -> "at byte %d, %08X here and %08X there after %s"
                            .formatted(
                                    at % AREA,
                                    LittleEndian.get32(ours, at),
                                    LittleEndian.get32(theirs, at),
                                    sequences.get(at / AREA).stream()
                                            .map(op -> "%04X %s"
                                                    .formatted(
                                                            op,
                                                            InstructionSet.decode(op)
                                                                    .orElseThrow()
                                                                    .syntax()))
                                            .toList()));
        }
    }

    /** Each sequence has an area: its registers, loaded before and stored after, and then memory to work on. */
    private Assembly program(Random random, List<List<Integer>> sequences) {
        StringBuilder prologue = new StringBuilder();
        StringBuilder epilogue = new StringBuilder("stc gbr,r15; add #-4,r15\n");
        for (int i = 0; i < 15; i++) {
            prologue.append("mov.l @r15+,r" + i + "\n");
            epilogue.append("mov.l r" + i + ",@-r15\n");
        }
        epilogue.append(
                "movt r0; mov.l r0,@-r15; sts.l mach,@-r15; sts.l macl,@-r15; sts.l pr,@-r15; sts.l fpul,@-r15\n");
        epilogue.append("mov #0,r0; lds r0,fpscr\n");
        prologue.append("lds.l @r15+,mach; lds.l @r15+,macl; lds.l @r15+,pr; lds.l @r15+,fpul\n");
        for (int i = 0; i < 32; i++) {
            prologue.append("fmov @r15+,fr" + i % 16 + (i % 16 == 15 ? "; frchg\n" : "\n"));
            epilogue.append("fmov fr" + i % 16 + ",@-r15" + (i % 16 == 15 ? "; frchg\n" : "\n"));
        }
        byte[] before = assemble(prologue + "lds.l @r15+,fpscr; div0u; clrs");
        byte[] after = assemble(epilogue.toString());
        StringBuilder code = new StringBuilder("mov #0,r0; lds r0,fpscr\n");
        int[] data = new int[PER_PROGRAM * AREA / 4];
        Arrays.setAll(data, i -> value(random));
        for (int i = 0; i < PER_PROGRAM; i++) {
            boolean doubles = random.nextInt(3) == 0;
            data[i * AREA / 4 + 51] = (doubles ? 1 << 19 : 0) | random.nextInt(2);
            sequences.add(sequence(random, doubles));
            code.append("mov.l =areas+%d,r15; ldc r15,gbr; mov.l =areas+%d,r15; bra s.%d; nop; .pool; s.%d:\n"
                    .formatted(i * AREA + 512, i * AREA, i, i));
            code.append(halfwords(before)).append("\n.word ");
            code.append(Joiner.on(',').join(sequences.get(i)))
                    .append('\n')
                    .append(halfwords(after))
                    .append('\n');
        }
        code.append(
                "done: mov #4,r3; mov #1,r4; mov.l =areas,r5; mov.l =%d,r6; trapa #19\n".formatted(4 * data.length));
        code.append("mov #1,r3; mov #0,r4; trapa #17; .pool; .balign 4096; areas:");
        Assembly text = Assembler.assemble(dialect, code.toString(), ORIGIN + 0x100, Map.of());
        return new Assembly(Bytes.concat(text.bytes(), LittleEndian.toBytes(data)), text.labels());
    }

    /** Before an access, its registers are pointed at the area. Some instructions are branched over. */
    private List<Integer> sequence(Random random, boolean doubles) {
        List<Integer> ops = new ArrayList<>();
        while (ops.size() < LENGTH) {
            Instruction instruction = InstructionSet.ALL.get(random.nextInt(InstructionSet.ALL.size()));
            String syntax = instruction.syntax();
            int op = instruction.bitsOf('1') | random.nextInt() & instruction.operandBits();
            op &= doubles && syntax.startsWith("f") && !syntax.contains("@")
                    ? ~(0x110 & instruction.operandBits())
                    : -1;
            int n = op >> 8 & 15;
            int m = op >> 4 & 15;
            boolean indexed = syntax.contains("@(R0");
            if (LEFT_OUT.matcher(syntax).matches()
                    || WRONG_THERE.matcher(syntax).matches()
                    || (n == m && syntax.matches("(div1|mac.l) .*"))
                    || (doubles ? SINGLE_ONLY.matcher(syntax).matches() : syntax.startsWith("fcnv"))
                    || (indexed && !syntax.contains("GBR") && (n == 0 || m == 0))) {
                continue;
            }
            if (syntax.contains("@")) {
                ops.addAll(List.of(0x0012 | n << 8, 0x7040 | n << 8, 0x0012 | m << 8, 0x7040 | m << 8));
                ops.addAll(indexed ? List.of(0xE008) : List.of());
            } else if (syntax.startsWith("div1")) {
                // sett; rotcl Rm: qemu's carry is wrong for a divisor of zero.
                ops.addAll(List.of(0x0018, 0x4024 | m << 8));
            } else if (random.nextInt(6) == 0) {
                int branch = 0x8900 | random.nextInt(4) << 9;
                boolean delayed = (branch & 0x400) != 0;
                ops.addAll(delayed ? List.of(branch | 1, 0x7001 | n << 8) : List.of(branch));
            }
            ops.add(op);
        }
        return ops;
    }

    private static int value(Random random) {
        return switch (random.nextInt(4)) {
            case 0 -> EDGES[random.nextInt(EDGES.length)];
            case 1 -> Float.floatToRawIntBits((float) (random.nextGaussian() * 100));
            default -> random.nextInt();
        };
    }

    private byte[] assemble(String source) {
        return Assembler.assemble(dialect, source, 0, Map.of()).bytes();
    }

    private static String halfwords(byte[] code) {
        return IntStream.range(0, code.length / 2)
                .mapToObj(i -> String.valueOf(LittleEndian.get16(code, 2 * i)))
                .collect(Collectors.joining(",", ".word ", ""));
    }

    private static byte[] underQemu(Path folder, Assembly program) throws Exception {
        Path file = Files.write(folder.resolve("random"), ElfWriter.write(Elf.SUPER_H, 9, ORIGIN + 0x100, program));
        assertTrue(file.toFile().setExecutable(true));
        return OutsideTool.output("qemu-sh4", file.toString());
    }

    private static byte[] here(Assembly program) {
        FlatMemory memory = new FlatMemory(ORIGIN + 0x100, program.bytes());
        Sh4 cpu = new Sh4(memory);
        cpu.start(ORIGIN + 0x100, 0, 0, 0x400000F0, 0);
        while (cpu.pc() != program.label("done")) {
            cpu.run(cpu.steps() + 1);
        }
        return Arrays.copyOfRange(memory.bytes(), program.label("areas") - ORIGIN - 0x100, memory.bytes().length);
    }
}
