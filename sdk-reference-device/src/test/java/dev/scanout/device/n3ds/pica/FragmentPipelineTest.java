package dev.scanout.device.n3ds.pica;

import static dev.scanout.device.n3ds.pica.Rig.set;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.scanout.device.n3ds.pica.NaiveFragment.Pixel;
import dev.scanout.internal.LittleEndian;
import dev.scanout.n3ds.pica.CommandList;
import dev.scanout.n3ds.pica.Primitive;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FragmentPipelineTest {
    private static final int SIDE = 8;
    private static final int PIXELS = SIDE * SIDE;
    private static final int LAYERS = 3;

    /** Layers in one draw land on the same pixels within a batch, so their order is tested too. */
    @Property(seed = "7", tries = 400)
    void everyStateGivesWhatTheNaiveModelDoes(@ForAll long seed) {
        Random random = new Random(seed);
        int[] registers = randomState(random);
        int[] fogTable = random.ints(128, 0, 1 << 24).toArray();
        int[] texels = random.ints(PIXELS).toArray();
        int[][] colors = new int[LAYERS][];
        Arrays.setAll(colors, layer -> random.ints(4, 0, 256).toArray());
        // Whole entries of the fog table and a quarter, which every format's depths can equal.
        float[] depths = new float[LAYERS];
        List<double[]> corners = new ArrayList<>();
        for (int layer = 0; layer < LAYERS; layer++) {
            depths[layer] = (random.nextInt(4) * 31 + 0.25f) / 128;
            double[][] quad = Rig.quad(
                    depths[layer],
                    Arrays.stream(colors[layer]).mapToDouble(c -> c / 255.0).toArray());
            corners.addAll(List.of(quad[0], quad[1], quad[2], quad[2], quad[1], quad[3]));
        }
        byte[] colorBuffer = LittleEndian.toBytes(random.ints(PIXELS).toArray());
        byte[] depthBuffer = LittleEndian.toBytes(random.ints(PIXELS).toArray());

        Rig rig = new Rig(SIDE, SIDE);
        rig.loadWords(Rig.TEXTURE, texels);
        rig.device.load(Rig.COLOR, colorBuffer);
        rig.device.load(Rig.DEPTH, depthBuffer);
        CommandList.Builder list = Rig.showTexture(rig.begin(), SIDE, SIDE, 0, 0);
        set(list, 0x0C0, Arrays.copyOfRange(registers, 0x0C0, 0x0E7)).write(0x0E8, 0xF, false, fogTable);
        set(list, 0x0F0, Arrays.copyOfRange(registers, 0x0F0, 0x108));
        set(list, 0x116, registers[0x116], registers[0x117]);
        rig.run(list.drawImmediate(Primitive.TRIANGLES, corners.toArray(double[][]::new)));

        NaiveFragment model = new NaiveFragment(registers, fogTable);
        byte[] colorsAfter = rig.device.read(Rig.COLOR, 4 * PIXELS);
        byte[] depthsAfter = rig.device.read(Rig.DEPTH, 4 * PIXELS);
        for (int i = 0; i < PIXELS; i++) {
            int[] texel = {texels[i] >>> 24, texels[i] >> 16 & 0xFF, texels[i] >> 8 & 0xFF, texels[i] & 0xFF};
            Pixel pixel = pixel(registers, colorBuffer, depthBuffer, i);
            for (int layer = 0; layer < LAYERS; layer++) {
                pixel = model.draw(new int[][] {colors[layer], null, null, texel}, depths[layer], pixel);
            }
            assertEquals(pixel, pixel(registers, colorsAfter, depthsAfter, i));
        }
        assertEquals(List.of(), rig.broken());
    }

    @Test
    void aBufferThatMayNotBeWrittenStaysAsItWas() {
        Rig rig = new Rig(SIDE, SIDE);
        rig.run(Rig.cover(set(rig.begin(), 0x113, 0)));
        assertEquals(List.of(0, 0x7FFFFF), List.of(rig.colors()[0][0], rig.picture(Rig.DEPTH)[0][0]));
        rig = new Rig(SIDE, SIDE);
        rig.run(Rig.cover(set(rig.begin(), 0x115, 0)));
        assertEquals(List.of(-1, 0), List.of(rig.colors()[0][0], rig.picture(Rig.DEPTH)[0][0]));
    }

    @Test
    void aWBufferHoldsTheMappedDepthTimesW() {
        double[][] quad = Rig.quad(0.125, Rig.WHITE);
        for (double[] corner : quad) {
            for (int i = 0; i < 4; i++) {
                corner[i] *= 2;
            }
        }
        Rig rig = new Rig(SIDE, SIDE);
        rig.run(set(rig.begin(), 0x06D, 0).drawImmediate(Primitive.TRIANGLE_STRIP, quad));
        assertEquals(0x3FFFFF, rig.picture(Rig.DEPTH)[4][4]);
    }

    private static Pixel pixel(int[] registers, byte[] colors, byte[] depths, int index) {
        int colorSize = (registers[0x117] & 3) + 2;
        int depthSize = Math.max(2, registers[0x116] + 1);
        return new Pixel(
                LittleEndian.get(colors, index * colorSize, colorSize),
                LittleEndian.get(depths, index * depthSize, depthSize));
    }

    private static int[] randomState(Random random) {
        int[] registers = new int[0x118];
        for (int base : NaiveFragment.STAGES) {
            for (int i = 0; i < 3; i++) {
                registers[base] |= pick(random, 0, 3, 3, 13, 14, 15, 15) << 4 * i;
                registers[base] |= pick(random, 0, 3, 3, 13, 14, 15, 15) << 16 + 4 * i;
                registers[base + 1] |= pick(random, 0, 0, 1, 2, 3, 4, 5, 8, 9, 12, 13) << 4 * i;
                registers[base + 1] |= random.nextInt(8) << 12 + 4 * i;
            }
            registers[base + 2] = random.nextInt(10) | pick(random, 0, 1, 2, 3, 4, 5, 8, 9) << 16;
            registers[base + 3] = random.nextInt();
            registers[base + 4] = pick(random, 0, 0, 0, 1, 2) | pick(random, 0, 0, 0, 1, 2) << 16;
        }
        registers[0x0E0] = pick(random, 0, 5) | random.nextInt(1 << 9) << 8;
        registers[0x0E1] = random.nextInt();
        registers[0x0FD] = random.nextInt();
        registers[0x100] = pick(random, 0, 0x100, 0x100);
        registers[0x101] = random.nextInt() & 0x707;
        for (int shift = 16; shift < 32; shift += 4) {
            registers[0x101] |= random.nextInt(15) << shift;
        }
        registers[0x101] = pick(random, registers[0x101], registers[0x101], 0x76760000, 0x01760000, 0x01010000);
        registers[0x102] = random.nextInt(16);
        for (int register = 0x103; register <= 0x107; register++) {
            registers[register] = random.nextInt();
        }
        registers[0x107] |= pick(random, 0, 0xF00);
        registers[0x116] = pick(random, 0, 2, 3, 3);
        registers[0x117] = pick(random, 2, 2, 0x10001, 0x20000, 0x30000, 0x40000);
        return registers;
    }

    private static int pick(Random random, int... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
