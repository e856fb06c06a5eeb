package dev.scanout.device.n3ds.pica;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.scanout.device.DrawCounts;
import dev.scanout.n3ds.pica.AlphaTest;
import dev.scanout.n3ds.pica.CommandList;
import dev.scanout.n3ds.pica.Comparison;
import dev.scanout.n3ds.pica.CullMode;
import dev.scanout.n3ds.pica.DepthTest;
import dev.scanout.n3ds.pica.Primitive;
import dev.scanout.n3ds.pica.Scissor;
import dev.scanout.n3ds.pica.StencilTest;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class DrawCountsTest {
    private static double[] at(double x, double y) {
        return Rig.vertex(x, y, -0.5, 1, Rig.WHITE);
    }

    private static DrawCounts count(UnaryOperator<CommandList.Builder> state, double[]... vertices) {
        Rig rig = new Rig(8, 8);
        rig.device.setCounting(true);
        rig.run(state.apply(rig.begin()).drawImmediate(Primitive.TRIANGLES, vertices));
        return rig.device.drawCounts().get(0);
    }

    /** A triangle that is clipped into several, and covers all 64 pixels. */
    private static DrawCounts cover(UnaryOperator<CommandList.Builder> state) {
        return count(state, at(-2, -2), at(6, -2), at(-2, 6));
    }

    @Test
    void eachTriangleCountsOnceAtTheStageThatTookIt() {
        DrawCounts counts = count(
                list -> list.cull(CullMode.CLOCKWISE).scissor(Scissor.inside(0, 0, 4, 8)),
                at(2, 0),
                at(3, 0),
                at(2, 1),
                at(-2, -2),
                at(-2, 6),
                at(6, -2),
                at(0.2, 0),
                at(1, 0),
                at(1, 1),
                at(0, 0),
                at(0, 0),
                at(1, 1),
                at(-1, -0.95),
                at(-0.05, 0),
                at(-0.1, 0),
                at(-2, -2),
                at(6, -2),
                at(-2, 6));
        assertEquals(
                List.of(6L, 1L, 1L, 1L, 2L, 32L),
                List.of(
                        counts.primitives(),
                        counts.clipped(),
                        counts.culled(),
                        counts.offScreen(),
                        counts.empty(),
                        counts.written()));
    }

    @Test
    void eachPixelCountsAtTheTestThatTookIt() {
        assertEquals(
                64,
                cover(list -> list.alphaTest(AlphaTest.of(Comparison.LESS, 9))).failedAlpha());
        assertEquals(
                64,
                cover(list -> list.stencilTest(StencilTest.of(Comparison.EQUAL, 1)))
                        .failedStencil());
        assertEquals(
                64, cover(list -> list.depthTest(DepthTest.of(Comparison.LESS))).failedDepth());
        DrawCounts masked = cover(list -> list.depthTest(DepthTest.OFF.withWritesColor(false)));
        assertEquals(List.of(64L, 0L, 0L), List.of(masked.masked(), masked.written(), masked.failedDepth()));
    }
}
