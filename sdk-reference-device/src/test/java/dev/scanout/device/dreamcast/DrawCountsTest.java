package dev.scanout.device.dreamcast;

import static dev.scanout.device.dreamcast.Rig.GREATER_OR_EQUAL;
import static dev.scanout.device.dreamcast.Rig.OPAQUE;
import static dev.scanout.device.dreamcast.Rig.PLAIN;
import static dev.scanout.device.dreamcast.Rig.PUNCH_THROUGH;
import static dev.scanout.device.dreamcast.Rig.RED;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.device.DrawCounts;
import dev.scanout.dreamcast.PvrRegisters;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class DrawCountsTest {
    private static final int CULL_CLOCKWISE = 3 << 27;
    private static final int LESS = 1 << 29;

    private final Rig rig = new Rig();

    @Test
    void eachPrimitiveIsCountedOnceThoughItLiesInManyTiles() {
        rig.device.setCounting(true);
        rig.header(OPAQUE).rectangle(80, 40, RED);
        rig.vertex(200, 0, 1, false).vertex(220, 0, 1, false).vertex(200, 9, 1, true);
        rig.vertex(5, 5.1, 1, false).vertex(70, 5.2, 1, false).vertex(5, 5.3, 1, true);
        rig.header(OPAQUE, 0, GREATER_OR_EQUAL | CULL_CLOCKWISE, PLAIN, 0);
        rig.vertex(0, 0, 2, false).vertex(90, 0, 2, false).vertex(0, 60, 2, true);
        rig.header(OPAQUE, 0, LESS, PLAIN, 0).rectangle(96, 64, RED);
        rig.end(OPAQUE).render();

        List<DrawCounts> draws = rig.device.drawCounts();
        DrawCounts first = draws.get(0);
        assertEquals(
                List.of(4L, 1L, 1L, 3200L),
                List.of(first.primitives(), first.offScreen(), first.empty(), first.written()));
        assertEquals(
                List.of(1L, 1L), List.of(draws.get(1).primitives(), draws.get(1).culled()));
        assertEquals(96 * 64, draws.get(2).failedDepth() + draws.get(2).written());
        assertTrue(draws.get(2).failedDepth() >= 96 * 64 - 3200);
    }

    @Test
    void pixelsOutsideTheClipOrUnderTheAlphaThresholdAreNotWritten() {
        rig.device.setCounting(true);
        rig.set(PvrRegisters.FB_Y_CLIP, 39 << 16).set(PvrRegisters.PT_ALPHA_REF, 0x80);
        rig.regions(0, PUNCH_THROUGH).header(PUNCH_THROUGH, 0, GREATER_OR_EQUAL, 0x94900000, 0);
        rig.rectangle(10, 50, 0x7FFFFFFF).rectangle(5, 10, 0x80FFFFFF);
        rig.end(PUNCH_THROUGH).render();

        DrawCounts draw = rig.device.drawCounts().get(0);
        assertEquals(List.of(100L, 50L), List.of(draw.masked(), draw.written()));
        assertEquals(400, draw.failedAlpha() + draw.failedDepth());
        assertTrue(draw.failedAlpha() >= 350);
    }

    @Test
    void aBlankFrameNamesTheStageThatTookIt() {
        assertBlank(
                "the only triangle was culled as clockwise: reverse the winding",
                rig -> rig.header(OPAQUE, 0, GREATER_OR_EQUAL | CULL_CLOCKWISE, PLAIN, 0)
                        .triangle());
        assertBlank(
                "all 64 pixels failed the depth test (z 1.0 LESS the background's 9.765625E-4)",
                rig -> rig.header(OPAQUE, 0, LESS, PLAIN, 0).rectangle(8, 8, RED));
        assertBlank(
                "all 2 triangles lay off the screen", rig -> rig.header(OPAQUE).rectangle(-50, 50, RED));
        assertBlank(
                "all 2 triangles covered no pixel", rig -> rig.header(OPAQUE).rectangle(0.4, 0.4, RED));
    }

    @Test
    void countingChangesNoPixel() {
        for (int frame = 0; frame < 5; frame++) {
            new Scene(frame).draw(rig);
        }
        int[] uncounted = new Scene(7).draw(rig);
        rig.device.setCounting(true);

        assertArrayEquals(uncounted, new Scene(7).draw(rig));
    }

    private static void assertBlank(String message, Consumer<Rig> draw) {
        Rig fresh = new Rig();
        draw.accept(fresh);
        String hazards = fresh.end(OPAQUE).render().device.hazards().toString();
        assertTrue(hazards.contains(message), hazards);
    }
}
