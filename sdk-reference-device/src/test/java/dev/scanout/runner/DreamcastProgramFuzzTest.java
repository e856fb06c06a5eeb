package dev.scanout.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.runner.sh4.Instruction;
import dev.scanout.runner.sh4.InstructionSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Bad files are refused with a cause, and no code escapes as an exception. {@code -Dscanout.fuzz.programs} sets how many. */
class DreamcastProgramFuzzTest {
    private static final int TRIES = Integer.getInteger("scanout.fuzz.programs", 30);
    private static final int[] PLACES = {
        0xA05F6800,
        0xA05F6900,
        0xA05F6C00,
        0xA05F7800,
        0xA05F7C00,
        0xA05F8000,
        0xA05F8040,
        0xA05F80C0,
        0xA05F8100,
        0xA05F8130,
        0xA0702C00,
        0xA0700000,
        0xA0810000,
        0xA47FFFC0,
        0xA5000000,
        0xB0000000,
        0xB0800000,
        0xB17FFFC0,
        0xE0000000,
        0xFF000000,
        0xFFA00000,
        0xFFD80000,
        0xFFD00000,
        0xFFE80000,
        0x7C000000,
        0x8CFFFFC0,
        0xF7000000,
        0
    };

    @TempDir
    Path folder;

    @Test
    void aForeignFileIsRefusedWithItsCause() {
        byte[] elf = Sh4Programs.elf("bra idle; nop");
        assertRefused(Arrays.copyOf(elf, 270), "cut off: segment 0");
        assertRefused(Arrays.copyOf(elf, elf.length - 9), "cut off: the section table");
        assertRefused(patched(elf, 18, 62), "processor type 62");
        assertRefused(patched(elf, 4, 2), "not 32-bit");
        assertRefused(patched(elf, 16, 1), "not a linked program");
        assertRefused(patched(elf, 52 + 23, 2), "not in the Dreamcast's 16 MiB");
        assertRefused(new byte[0], "empty");
        assertRefused(new byte[4096], "no SH-4 code");
        assertRefused(new byte[17 << 20], "does not fit");
        assertRefused("int main() {}\n".getBytes(UTF_8), "text");
        assertRefused(Image.filled(2, 2, Color.RED).toPng(), "PNG");
    }

    @Test
    void aDamagedElfFileIsRefusedOrRuns() {
        Random random = new Random(1);
        byte[] elf = Sh4Programs.elf("again: bsr print; nop; bra again; nop");
        int ran = 0;
        for (int i = 0; i < TRIES; i++) {
            byte[] file = elf.clone();
            for (int changes = random.nextInt(4); changes >= 0; changes--) {
                int at = random.nextBoolean() ? random.nextInt(84) : file.length - 1 - random.nextInt(400);
                file[at] = (byte) (random.nextBoolean() ? 0xFF : random.nextInt());
            }
            try {
                Runner runner =
                        new Sh4Programs(folder).load(file, RunOptions.DEFAULT).step(1);
                runner.hazards()
                        .forEach(hazard -> assertFalse(hazard.origin().callers().isEmpty()));
                ran++;
            } catch (IOException refused) {
                assertTrue(refused.getMessage().contains("test.elf: offset 0x"), refused::getMessage);
            }
        }
        assertTrue(ran > 0 && ran < TRIES);
    }

    @Test
    void randomCodeAndRandomUseOfTheHardwareEndEachFrame() throws IOException {
        Path files = Files.createDirectory(folder.resolve("files"));
        for (int seed = 0; seed < TRIES; seed++) {
            RunOptions options =
                    RunOptions.builder().files(files).trace(seed % 4 == 0).build();
            Runner runner = new Sh4Programs(folder)
                    .load(randomProgram(new Random(seed)), options)
                    .step(2);
            assertTrue(runner.ending().isPresent() || runner.frames() == 2, "seed " + seed);
            assertTrue(runner.screen().width() > 0);
        }
    }

    /** Wholly random words would crash at once, so these are legal, and accesses are aimed at hardware. */
    private static String randomProgram(Random random) {
        StringBuilder source = new StringBuilder("mov #9,r14; again:\n");
        for (int i = 0; i < 150; i++) {
            source.append("mov.l =%d,r4; mov.l =%d,r5; mov.l =%d,r6; mov.l =%d,r7\n"
                    .formatted(value(random), value(random), value(random), value(random)));
            Instruction any = InstructionSet.ALL.get(random.nextInt(InstructionSet.ALL.size()));
            int kind = random.nextInt(40);
            if (kind == 0) {
                int vector = new int[] {0x8C0000B0, 0x8C0000B8, 0x8C0000C0, 0x8C004008}[random.nextInt(4)];
                source.append("mov.l =%d,r0; mov.l @r0,r0; jsr @r0; nop".formatted(vector));
            } else if (kind < 8
                    && (!any.syntax().matches("(b|j|rt|ldc|trapa|sleep).*|.*@.*") || random.nextInt(20) == 0)) {
                source.append(".word " + (any.bitsOf('1') | random.nextInt() & any.operandBits()));
            } else {
                String[] accesses = {
                    "mov.l r4,@r1", "mov.l r4,@r1", "mov.w r4,@r1", "mov.b r4,@r1", "mov.l @r1,r0", "pref @r1"
                };
                source.append("mov.l =%d,r1; %s".formatted(place(random), accesses[random.nextInt(accesses.length)]));
            }
            source.append("\nbra n.%d; nop; .pool; n.%d:\n".formatted(i, i));
        }
        return source.append("dt r14; bt end; mov.l =again,r0; jmp @r0; nop; end: bra end; nop")
                .toString();
    }

    private static int value(Random random) {
        return switch (random.nextInt(5)) {
            case 0 -> 1;
            case 1 -> random.nextInt(24);
            case 2 -> place(random);
            case 3 -> 0x8C000000 + random.nextInt(1 << 24);
            default -> random.nextInt();
        };
    }

    private static int place(Random random) {
        return PLACES[random.nextInt(PLACES.length)] + 4 * random.nextInt(16);
    }

    private static byte[] patched(byte[] file, int offset, int value) {
        byte[] copy = file.clone();
        copy[offset] = (byte) value;
        return copy;
    }

    private void assertRefused(byte[] file, String cause) {
        IOException refusal =
                assertThrows(IOException.class, () -> new Sh4Programs(folder).load(file, RunOptions.DEFAULT));
        assertTrue(refusal.getMessage().contains(cause), refusal::getMessage);
    }
}
