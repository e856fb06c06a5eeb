package dev.scanout.device.n3ds.pica;

import static dev.scanout.device.n3ds.pica.Rig.set;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.n3ds.internal.PicaFloats;
import dev.scanout.n3ds.pica.CommandList;
import dev.scanout.n3ds.pica.Primitive;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FragmentLightingTest {
    @Property(seed = "9", tries = 150)
    void everyStateGivesWhatTheNaiveModelDoes(@ForAll long seed) {
        Random random = new Random(seed);
        int[] registers = randomState(random);
        int[][] tables = new int[24][];
        Arrays.setAll(tables, table -> wave(random.nextDouble() * 6));
        int[] texels = random.ints(64).toArray();
        double[] quaternion =
                random.ints(4, -64, 64).mapToDouble(i -> (i + 0.5) / 64).toArray();
        double[] view = random.ints(3, -64, 64).mapToDouble(i -> (i + 0.5) / 16).toArray();
        NaiveLighting model = new NaiveLighting(registers, tables);
        for (int output = 0; output < 2; output++) {
            Rig rig = new Rig(8, 8);
            rig.loadWords(Rig.TEXTURE, texels);
            CommandList.Builder list = lit(Rig.showTexture(rig.begin(), 8, 8, 0, 0), registers, output);
            for (int table = 0; table < tables.length; table++) {
                set(list, 0x1C5, table << 8).write(0x1C8, 0xF, false, tables[table]);
            }
            int[][] colors = rig.run(list.drawImmediate(Primitive.TRIANGLE_STRIP, quad(quaternion, view)))
                    .colors();
            for (int i = 0; i < 64; i += 5) {
                int word = texels[Rig.index(i % 8, i / 8, 8, 8)];
                double[] texel = new double[4];
                Arrays.setAll(texel, channel -> (word >> 24 - 8 * channel & 0xFF) / 255.0);
                int expected = model.light(quaternion, view, texel)[output];
                assertTrue(
                        Rig.distance(expected, colors[i / 8][i % 8]) <= 1,
                        Integer.toHexString(expected) + " is not " + Integer.toHexString(colors[i / 8][i % 8]));
            }
        }
    }

    @Test
    void aQuaternionAndItsNegativeLightAlike() {
        int[] registers = new int[0x1DA];
        registers[0x142] = 0xFF;
        registers[0x145] = PicaFloats.toFloat16(1);
        registers[0x149] = 1;
        registers[0x1C4] = -1;
        double[][] quad = quad(new double[] {0.5, 0, 0, 1}, new double[] {0, 0, 1});
        quad[1][12] = -0.5;
        quad[1][15] = -1;
        Rig rig = new Rig(8, 8);
        rig.run(lit(rig.begin(), registers, 0).drawImmediate(Primitive.TRIANGLE_STRIP, quad));
        // The normal's z is 0.6.
        assertArrayEquals(
                new int[] {153 << 8 | 0xFF},
                Arrays.stream(rig.colors())
                        .flatMapToInt(Arrays::stream)
                        .distinct()
                        .toArray());
    }

    private static CommandList.Builder lit(CommandList.Builder list, int[] registers, int output) {
        set(set(list, 0x08F, 1), 0x140, Arrays.copyOfRange(registers, 0x140, 0x1DA));
        return set(list, 0x0C0, (output + 1) * 0x10001);
    }

    private static double[][] quad(double[] quaternion, double[] view) {
        double[][] quad = Rig.quad(0.5, Rig.WHITE);
        for (double[] corner : quad) {
            System.arraycopy(quaternion, 0, corner, 12, 4);
            System.arraycopy(view, 0, corner, 16, 3);
        }
        return quad;
    }

    /** Without a jump anywhere, so that rounding at an entry's edge changes nothing. */
    private static int[] wave(double phase) {
        int[] values = new int[257];
        Arrays.setAll(values, i -> 2 * (int) (700 + 500 * Math.sin(phase + i % 256 * Math.PI / 128)));
        int[] words = new int[256];
        Arrays.setAll(words, i -> {
            int step = (values[i + 1] - values[i]) / 2;
            return values[i] | Math.abs(step) << 12 | (step < 0 ? 1 << 23 : 0);
        });
        return words;
    }

    private static int[] randomState(Random random) {
        int[] registers = new int[0x1DA];
        for (int base = 0x140; base < 0x1C0; base += 16) {
            for (int i = 0; i < 4; i++) {
                registers[base + i] =
                        random.nextInt(5) == 0 ? 0 : random.nextInt() & (i == 3 ? 0x01F07C1F : 0x07F1FC7F);
            }
            registers[base + 4] = coordinate(random) | coordinate(random) << 16;
            registers[base + 5] = coordinate(random);
            registers[base + 6] = random.nextInt(2400) - 1200 & 0x1FFF | (random.nextInt(2400) - 1200 & 0x1FFF) << 16;
            registers[base + 7] = random.nextInt(2400) - 1200 & 0x1FFF;
            registers[base + 9] = random.nextInt(16);
            registers[base + 10] = PicaFloats.toFloat20(random.nextFloat() - 0.5f);
            registers[base + 11] = PicaFloats.toFloat20(random.nextFloat() / 4);
        }
        registers[0x1C0] = random.nextInt() & 0x01F07C1F;
        registers[0x1C2] = random.nextInt(random.nextBoolean() ? 2 : 8);
        int set = Math.min(random.nextInt(11), 7);
        registers[0x1C3] = random.nextInt() & 0x480F000D | (set == 7 ? 8 : set) << 4 | random.nextInt(3) << 28;
        registers[0x1C4] = random.nextInt();
        registers[0x1D0] = random.nextInt();
        for (int table = 0; table < 7; table++) {
            registers[0x1D1] |= random.nextInt(6) << 4 * table;
            registers[0x1D2] |= new int[] {0, 0, 0, 1, 2, 3, 6, 7}[random.nextInt(8)] << 4 * table;
        }
        registers[0x1D9] = random.nextInt() & 0x77777777;
        return registers;
    }

    private static int coordinate(Random random) {
        return PicaFloats.toFloat16(random.nextFloat() * 8 - 4);
    }
}
