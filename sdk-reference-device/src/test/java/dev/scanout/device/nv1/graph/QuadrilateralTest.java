package dev.scanout.device.nv1.graph;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.device.nv1.common.RegisterFile;
import dev.scanout.device.nv1.memory.Geometry;
import dev.scanout.nv1.ColorDepth;
import dev.scanout.nv1.ColorFormat;
import dev.scanout.nv1.GraphRegisters;
import dev.scanout.nv1.Operation;
import dev.scanout.nv1.VramSize;
import dev.scanout.nv1.internal.AddressMap;
import java.util.Random;
import org.junit.jupiter.api.Test;

class QuadrilateralTest {
    private static final Geometry GEOMETRY = new Geometry(VramSize.MIB_1, false, ColorDepth.INDEXED_8, 16, 0);

    /** Drawn with XOR, and counted, so that a pixel that both triangles cover shows too. */
    @Test
    void aSmallOneCoversWhatItsTwoTrianglesDo() {
        Random random = new Random(5);
        long source = Source.of(0, 255, 1);
        byte[] whole = new byte[256];
        byte[] halves = new byte[256];
        Painter one = painter(whole);
        Painter two = painter(halves);
        for (int i = 0; i < 20_000; i++) {
            int grain = i % 2 == 0 ? 1 : 128;
            int[] xs = random.ints(4, -256 / grain, 640 / grain)
                    .map(n -> n * grain)
                    .toArray();
            int[] ys = random.ints(4, -256 / grain, 640 / grain)
                    .map(n -> n * grain)
                    .toArray();
            Rasterizer.quadrilateral(one, xs, ys, 8, source);
            Rasterizer.triangle(two, xs[0], ys[0], xs[1], ys[1], xs[2], ys[2], 8, source);
            Rasterizer.triangle(two, xs[0], ys[0], xs[2], ys[2], xs[3], ys[3], 8, source);
            assertArrayEquals(halves, whole);
        }
        assertEquals(two.written(), one.written());
        assertTrue(one.written() > 10_000);
    }

    private static Painter painter(byte[] memory) {
        RegisterFile registers = new RegisterFile(AddressMap.GRAPH, 0x800);
        registers.set(GraphRegisters.CANVAS_MAX, 0x100010);
        registers.set(GraphRegisters.ROP, 0x66);
        registers.set(GraphRegisters.PATTERN_ALPHA, 255);
        PixelPipeline xor = new PixelPipeline(registers, Operation.ROP_DSP, ColorFormat.A8Y8, 1);
        return new Painter(memory, GEOMETRY, new int[] {0}, new Clipper(registers), xor, new WorkBudget());
    }
}
