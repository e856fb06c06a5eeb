package dev.scanout.runner.sh4;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.primitives.Ints;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Compares with SingleStepTests/sh4, if {@code -Dsh4.steps} names a folder that has its files. */
class SingleStepTest {
    private static final int WORDS = 69;
    private static final int SR = 58;
    private static final int FPSCR = 67;

    /** Where the set, which an emulator made, departs from the manual. The page on Dreamcast programs says how. */
    private static final Set<String> CONTRADICTED = Set.of(
            "sleep",
            "rte",
            "div1 Rm,Rn",
            "ldc Rm,SR",
            "ldc.l @Rm+,SR",
            "trapa #imm",
            "fcnvds DRm,FPUL",
            "fcnvsd FPUL,DRn",
            "ftrc FRm,FPUL",
            "ftrv XMTRX,FVn",
            "fipr FVm,FVn",
            "fsrra FRn");

    @Test
    void agreesExceptWhereTheSetContradictsTheManual() throws IOException {
        String folder = System.getProperty("sh4.steps");
        assumeTrue(folder != null, "-Dsh4.steps is not set");
        Map<String, String> differing = new TreeMap<>();
        List<Path> files;
        try (Stream<Path> all = Files.list(Path.of(folder))) {
            files = all.filter(file -> file.toString().endsWith(".json.bin")).toList();
        }
        for (Path file : files) {
            run(ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN), differing);
        }
        assertEquals(new TreeSet<>(CONTRADICTED), differing.keySet(), differing::toString);
    }

    private static void run(ByteBuffer file, Map<String, String> differing) {
        for (int at = 0; at < file.limit(); at += file.getInt(at)) {
            int after = at + 4 + file.getInt(at + 4);
            int cycles = after + file.getInt(after);
            int[] before = words(file, at + 12, WORDS);
            int[] opcodes = words(file, cycles + file.getInt(cycles) + 8, 5);
            Bus bus = new Bus(file, cycles + 12, before[56], opcodes);
            Sh4 cpu = new Sh4(bus, false);
            load(cpu, before);
            for (int i = 0; i < 4 && cpu.steps() < 4; i++) {
                cpu.run(cpu.steps() + 1);
            }
            String syntax = InstructionSet.decode(opcodes[1]).orElseThrow().syntax();
            difference(words(file, after + 8, WORDS), save(cpu))
                    .or(bus::difference)
                    .ifPresent(fault -> differing.put(syntax, fault));
        }
    }

    /** Reserved bits of SR and FPSCR are random in the set, and its NaNs are those of the host that made it. */
    private static Optional<String> difference(int[] expected, int[] actual) {
        for (int i = 0; i < WORDS; i++) {
            int mask = i == SR ? 0x700083F3 : i == FPSCR ? 0x003FFFFF : -1;
            boolean floats = (i >= 24 && i < 56) || i == 68;
            boolean bothNan = floats && (isNan(expected, i) && isNan(actual, i));
            if (((expected[i] ^ actual[i]) & mask) != 0 && !bothNan) {
                return Optional.of("word %d is %08X, not %08X".formatted(i, actual[i], expected[i]));
            }
        }
        return Optional.empty();
    }

    private static boolean isNan(int[] state, int i) {
        boolean doubles = (state[FPSCR] & 1 << 19) != 0 && i != 68;
        return doubles
                ? Double.isNaN(
                        Double.longBitsToDouble((long) state[i & ~1] << 32 | Integer.toUnsignedLong(state[i | 1])))
                : Float.isNaN(Float.intBitsToFloat(state[i]));
    }

    private static void load(Sh4 c, int[] s) {
        c.setSr(s[SR]);
        c.fpu.setScr(s[FPSCR]);
        System.arraycopy(s, 0, c.r, 0, 16);
        System.arraycopy(s, 16, c.bank, 0, 8);
        System.arraycopy(s, 24, c.fpu.fr, 0, 16);
        System.arraycopy(s, 40, c.fpu.xf, 0, 16);
        c.pc = s[56];
        c.gbr = s[57];
        c.ssr = s[59];
        c.spc = s[60];
        c.vbr = s[61];
        c.sgr = s[62];
        c.dbr = s[63];
        c.macl = s[64];
        c.mach = s[65];
        c.pr = s[66];
        c.fpu.ul = s[68];
    }

    private static int[] save(Sh4 c) {
        int[] rest = {
            c.pc, c.gbr, c.sr(), c.ssr, c.spc, c.vbr, c.sgr, c.dbr, c.macl, c.mach, c.pr, c.fpu.scr(), c.fpu.ul
        };
        return Ints.concat(c.r, c.bank, c.fpu.fr, c.fpu.xf, rest);
    }

    private static int[] words(ByteBuffer file, int at, int count) {
        return IntStream.range(0, count).map(i -> file.getInt(at + 4 * i)).toArray();
    }

    /** Four cycles of 36 bytes, with at most one read and one write among them. */
    private static final class Bus implements Memory {
        private final int start;
        private final int[] opcodes;
        private final Map<Integer, Integer> readable = new HashMap<>();
        private final Map<Integer, Integer> expected = new HashMap<>();
        private String fault;

        Bus(ByteBuffer file, int cycles, int start, int[] opcodes) {
            this.start = start;
            this.opcodes = opcodes;
            for (int at = cycles; at < cycles + 4 * 36; at += 36) {
                if ((file.getInt(at) & 1) != 0) {
                    readable.put(file.getInt(at + 24), file.getInt(at + 28));
                    readable.put(file.getInt(at + 24) + 4, file.getInt(at + 32));
                }
                if ((file.getInt(at) & 2) != 0) {
                    expected.put(file.getInt(at + 12), file.getInt(at + 16));
                    expected.put(file.getInt(at + 12) + 4, file.getInt(at + 20));
                }
            }
        }

        @Override
        public int fetch(int address) {
            return opcodes[address - start >>> 3 == 0 ? (address - start) / 2 : 4];
        }

        @Override
        public int read(int address, int size) {
            fault = readable.containsKey(address) ? fault : "a read at %08X".formatted(address);
            return readable.getOrDefault(address, 0);
        }

        @Override
        public void write(int address, int size, int value) {
            Integer wanted = expected.remove(address);
            fault = wanted != null && (wanted ^ value) << 32 - 8 * size == 0
                    ? fault
                    : "a write of %08X".formatted(value);
        }

        Optional<String> difference() {
            return Optional.ofNullable(expected.size() > 1 ? "no write" : fault);
        }
    }
}
