package dev.scanout.n3ds.shader;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.bus.FormatException;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.decode.Decoder;
import dev.scanout.n3ds.internal.CommandListDecoder;
import dev.scanout.n3ds.internal.ShbinDecoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Damaged files and sources give the documented errors and nothing else, and what is accepted stays usable. */
class ShaderFuzzTest {
    private static final int INPUTS = Integer.getInteger("scanout.fuzz.inputs", 400);
    private static final List<String> SPLINTERS = List.of(
            "\n",
            ",",
            ".",
            "[",
            "]",
            "(",
            ")",
            "-",
            "!",
            ":",
            ";",
            "#",
            " ",
            "\0",
            "\u0130",
            "99999999999",
            "c95",
            "a0.x",
            "\n.end\n",
            "\n.else\n",
            "\n.proc p\n",
            "\n.constfa q[]\n",
            "\n.nopad\n",
            "\n.word 0x9C3FFCFF\n");
    private static final List<List<ShaderSource>> SOURCES =
            IntStream.range(0, 40).mapToObj(RandomShaders::sources).toList();

    private final Random random = new Random(9);

    @Test
    void damagedFiles() {
        List<byte[]> files = SOURCES.stream()
                .map(sources -> ShaderBinary.assemble(sources).toBytes())
                .toList();
        int accepted = 0;
        for (int i = 0; i < INPUTS; i++) {
            byte[] bytes = damage(files.get(i % files.size()));
            decode(new ShbinDecoder(), bytes);
            decode(new CommandListDecoder(), bytes);
            try {
                survives(ShaderBinary.fromBytes(bytes));
                accepted++;
            } catch (FormatException refused) {
                assertTrue(refused.offset() >= 0);
            }
        }
        assertTrue(accepted > INPUTS / 10 && accepted < INPUTS, accepted + " accepted");
    }

    @Test
    void damagedSources() throws FormatException {
        int accepted = 0;
        for (int i = 0; i < INPUTS; i++) {
            List<ShaderSource> sources = new ArrayList<>(SOURCES.get(i % SOURCES.size()));
            int victim = random.nextInt(sources.size());
            sources.set(
                    victim,
                    new ShaderSource("victim", damage(sources.get(victim).text())));
            ShaderBinary binary;
            try {
                binary = ShaderBinary.assemble(sources);
            } catch (ShaderException refused) {
                assertEquals(1, refused.getMessage().lines().count());
                continue;
            }
            survives(binary);
            accepted++;
        }
        assertTrue(accepted > INPUTS / 100 && accepted < INPUTS, accepted + " accepted");
    }

    @Test
    void hugeLinesAndDeepBlocksNeedNeitherStackNorTime() {
        for (String piece : List.of("a", " ", "!", "[", "1", "a,", "(", "a: b ")) {
            for (String start : List.of("", "mov r0, ", "ifc ", ".fvec ", ".constf k(0,0,0,", "# ")) {
                assertThrows(ShaderException.class, () -> ShaderProgram.assemble(start + piece.repeat(20_000) + "?)"));
            }
        }
        ShaderBinary deep = AssemblerTest.assemble(".gsh|.proc main|" + "for i0|".repeat(2000) + ".end|".repeat(2001));
        assertEquals(deep.code(), ShaderBinary.assemble(deep.disassemble()).code());
    }

    /** It writes and reads back, and its disassembly keeps every instruction in its place, or is refused. */
    private static void survives(ShaderBinary binary) throws FormatException {
        assertArrayEquals(
                binary.toBytes(), ShaderBinary.fromBytes(binary.toBytes()).toBytes());
        List<ShaderSource> sources = binary.disassemble();
        try {
            assertEquals(
                    withoutDescriptors(binary), withoutDescriptors(ShaderBinary.assemble(sources)), sources::toString);
        } catch (ShaderException refused) {
            // A file can describe outputs that no source may: overlapping, empty, or beyond the rasterizer's reach.
            String line = sources.stream()
                    .filter(source -> source.name().equals(refused.file()))
                    .findFirst()
                    .orElseThrow()
                    .text()
                    .lines()
                    .toList()
                    .get(refused.line() - 1);
            assertTrue(line.startsWith(".out "), refused.getMessage() + "\n" + sources);
        }
    }

    private static List<Integer> withoutDescriptors(ShaderBinary binary) {
        return binary.code().stream()
                .map(word -> Code.descriptorField(word)
                        .map(field -> field.set(word, 0))
                        .orElse(word))
                .toList();
    }

    private static void decode(Decoder decoder, byte[] bytes) {
        try {
            decoder.decode(
                    bytes,
                    command -> assertTrue(command.offset() + 4 * command.words().size() <= bytes.length));
        } catch (FormatException refused) {
            assertTrue(refused.offset() >= 0);
        }
    }

    private byte[] damage(byte[] file) {
        byte[] bytes = Arrays.copyOf(file, random.nextInt(8) == 0 ? 4 + random.nextInt(file.length) : file.length);
        for (int i = random.nextInt(6); i >= 0; i--) {
            int word = 4 * random.nextInt(bytes.length / 4);
            int flipped = LittleEndian.get32(bytes, word) ^ 1 << random.nextInt(32);
            int flow = (0x20 + random.nextInt(14)) << 26 | random.nextInt(40) << 10 | random.nextInt(8);
            LittleEndian.put32(
                    bytes,
                    word,
                    List.of(flipped, flipped, flow, random.nextInt(), random.nextInt(64) - 1)
                            .get(random.nextInt(5)));
        }
        return bytes;
    }

    private String damage(String source) {
        StringBuilder text = new StringBuilder(source);
        for (int i = random.nextInt(2); i >= 0; i--) {
            int at = random.nextInt(text.length());
            int from = random.nextInt(source.length());
            String splinter = random.nextBoolean()
                    ? SPLINTERS.get(random.nextInt(SPLINTERS.size()))
                    : source.substring(from, Math.min(source.length(), from + random.nextInt(12)));
            text.replace(at, at + random.nextInt(3), splinter);
        }
        return text.toString();
    }
}
