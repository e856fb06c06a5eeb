package dev.scanout.device.n3ds.pica;

import static dev.scanout.device.n3ds.pica.Rig.set;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.device.Severity;
import dev.scanout.internal.LittleEndian;
import dev.scanout.n3ds.pica.CommandList;
import dev.scanout.n3ds.pica.VertexFormat;
import dev.scanout.n3ds.shader.ShaderProgram;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Whatever a list holds, the core ends it or reports why it hangs, and throws nothing. */
class PicaFuzzTest {
    private static final int INPUTS = Integer.getInteger("scanout.fuzz.inputs", 300);
    private static final ShaderProgram GEOMETRY = VertexInputTest.withGeometry("point c0", "v1");

    /** The first and the last number of runs of registers that change what a draw does. */
    private static final int[] RANGES = {
        0x040, 0x06F, 0x080, 0x09E, 0x0A8, 0x0B7, 0x0C0, 0x0FD, 0x100, 0x107, 0x110, 0x11E, 0x140, 0x15B, 0x1C0, 0x1D9,
        0x200, 0x208, 0x227, 0x235, 0x242, 0x25F, 0x280, 0x2AD, 0x2B0, 0x2DD
    };

    @Test
    void randomAndMutatedLists() {
        Rig rig = null;
        for (int input = 0; input < INPUTS; input++) {
            Random random = new Random(input * 0x9E3779B97F4A7C15L);
            Rig console = rig == null || input % 16 == 0 ? furnished(random) : rig;
            byte[] list =
                    input % 10 == 0 ? LittleEndian.toBytes(random.ints(256).toArray()) : mutated(console, random);
            boolean finished = assertDoesNotThrow(() -> console.finishes(list), "input " + input);
            assertTrue(
                    finished || console.broken().stream().anyMatch(rule -> rule.severity() == Severity.ERROR),
                    "input " + input + " hangs without an error");
            rig = finished ? console : null;
        }
    }

    private static Rig furnished(Random random) {
        Rig rig = new Rig(16, 16);
        rig.device.setThreads(1 + random.nextInt(3));
        double[][] vertices = new double[16][];
        for (int i = 0; i < vertices.length; i++) {
            vertices[i] = random.doubles(20, -2, 2).toArray();
            vertices[i][2] = -random.nextDouble();
            vertices[i][3] = Math.abs(vertices[i][3]);
            vertices[i][random.nextInt(20)] = random.nextInt(4) == 0 ? Float.intBitsToFloat(random.nextInt()) : 1;
        }
        rig.loadVertices(Rig.DATA, vertices);
        rig.loadWords(
                VertexInputTest.INDICES,
                random.ints(8).map(word -> word & 0x0F0F0F0F).toArray());
        rig.loadWords(Rig.TEXTURE, random.ints(400).toArray());
        return rig;
    }

    /** A lit, textured, fogged draw whose state is spoiled just before it, and whose bytes may then be spoiled too. */
    private static byte[] mutated(Rig rig, Random random) {
        CommandList.Builder list = Rig.showTexture(rig.begin(), 16, 16, random.nextInt(), random.nextInt());
        boolean geometry = random.nextInt(4) == 0;
        if (geometry) {
            list.program(GEOMETRY).vertexFormat(VertexFormat.floats(4, 4, 4, 4, 4));
        }
        set(set(set(VertexInputTest.buffered(list), 0x08F, 1), 0x1C6, 0), 0x080, 0x407);
        set(set(list, 0x0C0, random.nextInt() & 0x7770777, 0, 0x80008), 0x0E0, 5);
        set(list, 0x227, VertexInputTest.INDICES - 0x18000000, 12).write(0x25E, 2, false, random.nextInt(4) << 8);
        for (int i = random.nextInt(12); i > 0; i--) {
            int range = 2 * random.nextInt(RANGES.length / 2);
            int register = RANGES[range] + random.nextInt(RANGES[range + 1] - RANGES[range] + 1);
            int value = random.nextInt() >> random.nextInt(3) * 14;
            // Millions of vertices are legal, and only slow; billions are refused at once.
            list.write(register, 1 + random.nextInt(15), false, register == 0x228 ? value & 0x800001FF : value);
        }
        if (random.nextInt(3) == 0) {
            set(list, geometry ? 0x29B : 0x2CB, random.nextInt(6), instruction(random), instruction(random));
        }
        set(set(list, 0x245, 0), random.nextBoolean() ? 0x22E : 0x22F, 1);
        set(set(list, 0x245, 1), 0x111, 1);
        byte[] bytes = list.build().toBytes();
        for (int flips = random.nextInt(6) - 3; flips > 0; flips--) {
            bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
        }
        return bytes;
    }

    /** Flow control mostly stays near the program. */
    private static int instruction(Random random) {
        return random.nextInt() & (random.nextBoolean() ? -1 : 0xFFC01C03);
    }
}
