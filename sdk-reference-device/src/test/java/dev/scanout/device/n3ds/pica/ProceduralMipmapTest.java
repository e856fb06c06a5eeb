package dev.scanout.device.n3ds.pica;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.scanout.image.Color;
import dev.scanout.n3ds.pica.Combiner;
import dev.scanout.n3ds.pica.CombinerOp;
import dev.scanout.n3ds.pica.CombinerSource;
import dev.scanout.n3ds.pica.CommandList;
import dev.scanout.n3ds.pica.Primitive;
import dev.scanout.n3ds.pica.ProceduralShape;
import dev.scanout.n3ds.pica.ProceduralTexture;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProceduralMipmapTest {
    /** Each level of a table of 128 colours has its own red: 30 times its number. */
    private static int red(int filter, int levels, int bias, double stepU, double stepV) {
        Rig rig = new Rig(8, 8);
        CommandList.Builder list = rig.begin()
                .proceduralTexture(0, ProceduralTexture.of(ProceduralShape.U, Color.BLACK))
                .combiners(Combiner.of(CombinerOp.REPLACE, CombinerSource.PROCEDURAL));
        int[] colors = IntStream.range(0, 256)
                .map(entry -> 30 * Integer.numberOfLeadingZeros(~entry << 24 | 1 << 24))
                .toArray();
        Rig.set(list, 0x0AF, 4 << 8).write(0x0B0, 0xF, false, colors);
        Rig.set(list, 0x0AC, filter | levels << 3 | 128 << 11 | bias >> 8 << 19);
        return draw(rig, list, stepU, stepV)[4][4] >>> 24;
    }

    private static int[][] draw(Rig rig, CommandList.Builder list, double stepU, double stepV) {
        double[][] quad = Rig.quad(0.5, Rig.WHITE);
        for (double[] corner : quad) {
            corner[8] *= 8 * stepU / 128;
            corner[9] *= 8 * stepV / 128;
        }
        rig.run(list.drawImmediate(Primitive.TRIANGLE_STRIP, quad));
        assertEquals(List.of(), rig.broken());
        return rig.colors();
    }

    @Test
    void theLevelIsTheLogarithmOfBothStepsTimesTheWidthAndTheBias() {
        int all = 7 << 4;
        int one = 0x3C00;
        for (int level = 0; level < 8; level++) {
            assertEquals(30 * level, red(2, all, one, 1 << level, 0));
        }
        assertEquals(90, red(3, all, one, 4, 4));
        assertEquals(120, red(2, all, 0xC400, 4, 0), "by the bias's magnitude");
        assertEquals(75, red(4, all, one, Math.sqrt(32), 0), 1);
        assertEquals(0, red(1, all, one, 16, 0), "without a mipmap filter");
        assertEquals(0, red(5, all, 0, 16, 0), "without a bias");
        assertEquals(60, red(5, 2 << 4, one, 16, 0), "held to the last level");
        assertEquals(90, red(5, all | 3, one, 1, 0), "and to the first");
    }

    @Test
    void distantStripesBecomeTheirMean() {
        Color[] stripes = IntStream.range(0, 128)
                .mapToObj(i -> i / 2 % 2 == 0 ? Color.BLACK : Color.WHITE)
                .toArray(Color[]::new);
        ProceduralTexture texture =
                ProceduralTexture.of(ProceduralShape.U, stripes).withMipmaps().withLodScale(1.5f);
        assertEquals(texture, ProceduralTexture.fromBytes(texture.toBytes()));
        for (double step : new double[] {0.5, 5, 40}) {
            Rig rig = new Rig(8, 8);
            CommandList.Builder list = rig.begin()
                    .proceduralTexture(0, texture)
                    .combiners(Combiner.of(CombinerOp.REPLACE, CombinerSource.PROCEDURAL));
            int[] row = draw(rig, list, step, 0)[0];
            assertEquals(step > 1, Arrays.stream(row).allMatch(pixel -> Math.abs((pixel >>> 24) - 128) <= 1));
        }
        List<Color> many = Collections.nCopies(129, Color.BLACK);
        assertThrows(IllegalArgumentException.class, () -> texture.withColors(many));
    }
}
