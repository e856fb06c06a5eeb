package dev.scanout.runner.n3ds;

import static dev.scanout.runner.n3ds.N3dsProgram.LINEAR;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.primitives.Bytes;
import dev.scanout.bus.Screen;
import dev.scanout.internal.LittleEndian;
import dev.scanout.runner.RunOptions;
import dev.scanout.runner.Runner;
import dev.scanout.runner.arm.ArmCode;
import dev.scanout.runner.n3ds.N3dsProgram.Variable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Bad files are refused with a cause, and no code escapes as an exception. {@code -Dscanout.fuzz.programs} sets how many. */
class N3dsLoaderTest {
    private static final int TRIES = Integer.getInteger("scanout.fuzz.programs", 12);
    private static final int SPIN = 0xEAFFFFFE;
    private static final List<String> SERVICES =
            List.of("gsp::Gpu", "APT:U", "fs:USER", "hid:USER", "dsp::DSP", "csnd:SND", "cfg:u", "ps:ps", "ir:rst");

    /** Four words of code, one of constants and two of data, the last of them BSS; then relocations, and a RomFS. */
    private static final byte[] FILE = Bytes.concat(
            LittleEndian.toBytes(0x58534433, 8 << 16 | 44, 0, 0, 16, 4, 8, 4, 0, 0, 104),
            LittleEndian.toBytes(1, 1, 0, 0, 0, 1),
            LittleEndian.toBytes(SPIN, 0x2004, 0x1000, 0, 77, 0x10000000),
            LittleEndian.toBytes(1 << 16 | 1, 1 << 16 | 2, 1 << 16),
            LittleEndian.toBytes(0x28, 0, 0, 0, 0, 0, 0, 0x28, 32, 0x48),
            LittleEndian.toBytes(0, 0, 0, 0, 4, 0, 0, 0, 99));

    @TempDir
    Path folder;

    @Test
    void segmentsLieOnTheirOwnPagesAndAreRelocated() throws IOException {
        Runner runner = load(FILE);
        assertArrayEquals(LittleEndian.toBytes(SPIN, 0x102004, 0x1000 - 8, 0), runner.read(0x100000, 16));
        assertArrayEquals(LittleEndian.toBytes(77), runner.read(0x101000, 4));
        assertArrayEquals(LittleEndian.toBytes(-0x2000 & Integer.MAX_VALUE, 0), runner.read(0x102000, 8));
    }

    @Test
    void anElfFileRunsWithTheRomFsOfTheThreeDsxBesideIt() throws IOException {
        N3dsProgram program = new N3dsProgram();
        int word = program.variable().address();
        program.request(program.service("fs:USER"), 0x08030204, 0, 3);
        program.request(program.reply(3), 0x080200C2, 0x48, 0, 4, 0, word);
        program.rest();
        Files.write(folder.resolve("test.3dsx"), FILE);
        Path elf = Files.write(folder.resolve("test.elf"), program.toElf());
        assertEquals(99, new Variable(word).in(Runner.load(elf).step(1)));
        assertEquals(
                List.of("test.elf has other code, so its symbols may mislead; build both again"),
                load(FILE).notes());
    }

    @Test
    void aProgramOnTheCardIsToldItsOwnPath() throws IOException {
        Path file = Files.createDirectories(folder.resolve("3ds/game")).resolve("game.3dsx");
        N3dsProgram program = new N3dsProgram();
        program.words(SPIN, 0x6D72705F);
        Files.write(file, program.toThreeDsx());
        Runner runner = Runner.load(file, RunOptions.builder().files(folder).build());
        int arguments = new Variable(ArmCode.ORIGIN + 24).in(runner);
        assertEquals("\1\0\0\0sdmc:/3ds/game/game.3dsx\0", new String(runner.read(arguments, 29), UTF_8));
    }

    @Test
    void aBadFileIsRefusedWithItsCause() {
        for (int length = 4; length < FILE.length; length++) {
            assertRefused(Arrays.copyOf(FILE, length), "cut off");
        }
        assertRefused(patched(FILE, 4, 8), "headers are of 8 and 8 bytes");
        assertRefused(patched(FILE, 16, 0), "no code");
        assertRefused(patched(FILE, 27, 4), "over 63 MiB");
        assertRefused(patched(FILE, 28, 12), "BSS is larger");
        assertRefused(patched(FILE, 92, 4), "past the end of its segment");
        assertRefused(patched(FILE, 75, 0x20), "no known kind");
        assertRefused(patched(ArmCode.elf(new byte[4]), 62, 0), "outside a 3DS program's image");
    }

    @Test
    void aDamagedFileIsRefusedOrRuns() {
        Random random = new Random(1);
        int ran = 0;
        for (int i = 0; i < TRIES; i++) {
            byte[] file = i % 4 == 0 ? ArmCode.elf(LittleEndian.toBytes(SPIN)) : FILE;
            for (int changes = random.nextInt(3); changes >= 0; changes--) {
                file = patched(file, 4 + random.nextInt(FILE.length - 4), random.nextBoolean() ? -1 : random.nextInt());
            }
            try {
                assertEquals(400, load(file).step(1).screen().width());
                ran++;
            } catch (IOException refused) {
                assertTrue(refused.getMessage().contains("offset 0x"), refused::getMessage);
            }
        }
        assertTrue(ran > 0 && ran < TRIES);
    }

    @Test
    void randomCodeCallsAndCommandsEndEachFrame() throws IOException {
        for (int seed = 0; seed < TRIES; seed++) {
            Runner runner = randomProgram(new Random(seed))
                    .start(folder, RunOptions.builder().trace(seed % 4 == 0).build())
                    .step(2);
            assertTrue(runner.ending().isPresent() || runner.frames() == 2, "seed " + seed);
            assertTrue(runner.capture(Screen.TOP).width() > 0);
        }
    }

    /** Wholly random words would crash at once, so most of these are calls with plausible arguments. */
    private static N3dsProgram randomProgram(Random random) {
        N3dsProgram program = new N3dsProgram();
        program.openGpu();
        List<Variable> handles =
                new ArrayList<>(SERVICES.stream().map(program::service).toList());
        program.receiveAt(LINEAR, 0x100);
        int start = program.here();
        for (int i = 0; i < 100; i++) {
            Object[] values =
                    Stream.generate(() -> value(random, handles)).limit(14).toArray();
            int kind = random.nextInt(60);
            if (kind == 0) {
                program.words(random.nextInt());
            } else if (kind < 6) {
                values[0] = random.nextInt(7);
                program.gx(Arrays.copyOf(values, 8));
            } else if (kind < 8) {
                program.store(N3dsProgram.GSP_PAGE + 4 * random.nextInt(0x240), values);
            } else if (kind < 30) {
                int number = 1 + random.nextInt(0x3B);
                if (number != 0x03 && number != 0x09 && number != 0x25) {
                    handles.add(program.svc(number, Arrays.copyOf(values, 6)));
                }
            } else {
                int service = random.nextInt(SERVICES.size() + 1);
                values[0] = (service == 2 || service == SERVICES.size() ? 0x800 : 0) + random.nextInt(0x20) << 16;
                program.request(handles.get(service < SERVICES.size() ? service : handles.size() - 1), values);
                handles.add(program.reply(3));
            }
        }
        program.jump(start);
        return program;
    }

    private static Object value(Random random, List<Variable> handles) {
        return switch (random.nextInt(9)) {
            case 0, 1 -> random.nextInt(10);
            case 2 -> handles.get(random.nextInt(handles.size()));
            case 3 -> random.nextInt(32) << 12;
            case 4 -> random.nextBoolean() ? 0x1F000000 : 0x400000 + 4 * random.nextInt(0x800);
            case 5 -> random.nextBoolean() ? random.nextInt() : random.nextBoolean() ? -1 : Integer.MAX_VALUE;
            default -> LINEAR + (random.nextInt(128) << 12);
        };
    }

    private static byte[] patched(byte[] file, int offset, int value) {
        byte[] copy = file.clone();
        copy[offset] = (byte) value;
        return copy;
    }

    private Runner load(byte[] file) throws IOException {
        return Runner.load(Files.write(folder.resolve("test.3dsx"), file));
    }

    private void assertRefused(byte[] file, String cause) {
        IOException refusal = assertThrows(IOException.class, () -> load(file));
        assertTrue(refusal.getMessage().contains(cause), refusal::getMessage);
    }
}
