package dev.scanout.device.internal;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.scanout.device.Device;
import dev.scanout.device.DrawCounts;
import dev.scanout.device.Hazard;
import dev.scanout.device.Origin;
import dev.scanout.device.nv1.Nv1Device;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DrawLogTest {
    private final Device device = new Nv1Device();
    private final DrawLog draws = Probes.insides(device).board().draws();

    private Tally draw(int line, long primitives, Map<Loss, Integer> lost) {
        Tally tally = requireNonNull(draws.begin(Origin.ofLine(line), "triangle"));
        tally.addPrimitives(primitives);
        lost.forEach(tally::addLost);
        return tally;
    }

    private List<String> endFrame() {
        draws.endFrame();
        return device.hazards().stream()
                .map(hazard -> hazard.origin().line() + ": " + hazard.message())
                .toList();
    }

    @Test
    void aBlankFrameNamesTheStageAndTheDrawThatLostMost() {
        draw(1, 22, Map.of(Loss.CULLED, 22));
        draw(2, 5000, Map.of(Loss.CULLED, 5000)).explain(Loss.CULLED, "as clockwise", "turn them");
        assertEquals(List.of("2: all 5,022 triangles were culled as clockwise: turn them"), endFrame());
    }

    @Test
    void theBackOfASoundMeshIsNotBlamed() {
        draw(1, 100, Map.of(Loss.CULLED, 55, Loss.OFF_SCREEN, 45));
        assertEquals(
                List.of("1: 45 of 100 triangles lay off the screen, and 55 of 100 triangles were culled: "
                        + Loss.OFF_SCREEN.mend()),
                endFrame());
        device.clearHazards();
        draw(2, 100, Map.of(Loss.CULLED, 99, Loss.DEPTH, 1));
        assertEquals(
                List.of("2: the only pixel failed the depth test, and 99 of 100 triangles were culled: "
                        + Loss.DEPTH.mend()),
                endFrame());
    }

    @Test
    void aHiddenDrawAmongOthersIsOnlyCounted() {
        device.setCounting(true);
        draw(1, 2, Map.of(Loss.CULLED, 2));
        draw(2, 3, Map.of(Loss.DEPTH, 7)).addWritten(1);
        assertEquals(List.of(), endFrame());
        assertEquals(
                List.of(List.of(2L, 2L, 0L, 0L), List.of(3L, 0L, 7L, 1L)),
                device.drawCounts().stream()
                        .map(draw -> List.of(draw.primitives(), draw.culled(), draw.failedDepth(), draw.written()))
                        .toList());
    }

    @Test
    void onlyTheFirstFramesAreWatchedUnasked() {
        for (int frame = 0; frame < 4; frame++) {
            draws.endFrame();
            draw(1, 1, Map.of()).addWritten(1);
            draws.endFrame();
        }
        assertEquals(List.of(), device.drawCounts());
        assertNull(draws.begin(Origin.ofLine(1), "triangle"));
        device.setCounting(true);
        draw(2, 1, Map.of(Loss.CULLED, 1));
        assertEquals(List.of(), endFrame(), "the frame's first draw was not counted, and may have shown");
        draw(3, 1, Map.of(Loss.CULLED, 1));
        draws.endFrame();
        assertEquals(List.of(1L), device.hazards().stream().map(Hazard::count).toList());
        assertEquals(
                List.of(4, 5),
                device.drawCounts().stream().map(DrawCounts::frame).toList());
    }

    @Test
    void theLatestDrawsAreKept() {
        device.setCounting(true);
        for (int line = 1; line <= 10_003; line++) {
            draw(line, 1, Map.of());
        }
        assertEquals(4, device.drawCounts().get(0).origin().line());
        assertEquals(3, draws.dropped());
        device.reset();
        assertEquals(List.of(), device.drawCounts());
    }
}
