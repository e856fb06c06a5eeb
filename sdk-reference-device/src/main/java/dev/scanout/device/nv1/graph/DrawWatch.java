package dev.scanout.device.nv1.graph;

import dev.scanout.device.Origin;
import dev.scanout.device.internal.CountedPrimitive;
import dev.scanout.device.internal.DrawLog;
import dev.scanout.device.internal.Loss;
import dev.scanout.device.internal.Tally;
import dev.scanout.device.nv1.graph.Clipper.Box;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

/** Counts what becomes of primitives. A draw is a run of them, of one kind and with the same state. */
@RequiredArgsConstructor
final class DrawWatch {
    private final DrawLog log;
    private @Nullable Tally draw;
    private @Nullable Painter drawsWith;
    private @Nullable CountedPrimitive primitive;

    /** A primitive begins that lies within a box. */
    void begin(Painter painter, Origin origin, String noun, Box extent) {
        if (draw == null || painter != drawsWith || !draw.noun().equals(noun) || !log.isCounting()) {
            draw = log.begin(origin, noun);
            drawsWith = painter;
            explain(draw);
        }
        boolean outside = !extent.isEmpty()
                && extent.intersect(painter.clipper().bounds()).isEmpty();
        primitive = draw == null ? null : new CountedPrimitive(draw, outside ? Loss.OFF_SCREEN : Loss.EMPTY);
    }

    /** What follows is a clear or a copy. */
    void skip() {
        primitive = null;
    }

    /** Takes the pixels of the last method. */
    void add(Painter painter) {
        if (primitive != null && painter.written() + painter.dropped() + painter.masked() > 0) {
            primitive.arrived();
            primitive.tally().addWritten(painter.written());
            primitive.tally().addLost(Loss.ALPHA, painter.dropped());
            primitive.tally().addLost(Loss.MASKED, painter.masked());
        }
    }

    void endFrame() {
        log.endFrame();
        draw = null;
    }

    private static void explain(@Nullable Tally tally) {
        if (tally != null) {
            tally.explain(
                    Loss.OFF_SCREEN, "", "give Vertex.at pixels of the canvas, and check DisplayList.Builder.clip");
            tally.explain(
                    Loss.ALPHA,
                    "(an alpha or a beta of 0, or the chroma key)",
                    "give the Paint an alpha, and check DisplayList.Builder.blend, pattern and chromaKey");
            tally.explain(Loss.MASKED, "", "check DisplayList.Builder.target and planeMask, and the clip rectangles");
        }
    }
}
