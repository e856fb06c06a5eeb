package dev.scanout.device.permedia2.core;

import static dev.scanout.permedia2.DeltaRegisters.DELTA_CULL;
import static dev.scanout.permedia2.DeltaRegisters.DELTA_MODE;
import static dev.scanout.permedia2.DeltaRegisters.DELTA_NO_DRAW;
import static dev.scanout.permedia2.DeltaRegisters.DELTA_RGB;
import static dev.scanout.permedia2.DeltaRegisters.DELTA_TEXTURE;
import static dev.scanout.permedia2.DeltaRegisters.DELTA_TEXTURE_RANGE;
import static dev.scanout.permedia2.RasterizerRegisters.CONTINUE_NEW_SUB;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER_CULL_NEGATIVE;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER_TEXTURE;
import static dev.scanout.permedia2.TextureRegisters.ADDRESS_ENABLE;
import static dev.scanout.permedia2.TextureRegisters.PERSPECTIVE;
import static dev.scanout.permedia2.TextureRegisters.TEXTURE_ADDRESS_MODE;

import dev.scanout.device.permedia2.fragment.CoreState;
import dev.scanout.device.permedia2.hazard.CurrentCommand;
import dev.scanout.device.permedia2.hazard.Permedia2Hazard;
import dev.scanout.permedia2.CoreRegisters;
import dev.scanout.permedia2.internal.SlopeSetup;
import dev.scanout.permedia2.internal.VertexStore;
import lombok.RequiredArgsConstructor;

/** Keeps three vertices, and turns a draw command into the register writes that the host would otherwise make. */
@RequiredArgsConstructor
final class DeltaUnit {
    private static final int FARTHEST_COORDINATE = 2047;
    private static final int RENDER_TAG = CoreRegisters.tag(RENDER);
    private static final int CONTINUE_TAG = CoreRegisters.tag(CONTINUE_NEW_SUB);
    private static final double SMALLEST_Q = 1 / 127.0;

    private final CoreState state;
    private final CurrentCommand command;
    private final DrawWatch draws;
    private final VertexStore vertices = new VertexStore();

    /** Tags and values for the rest of the core. */
    private final int[] messages = new int[128];

    private int sent;
    private int size;
    private int lastRender;
    private int lastLineStart;

    void load(int tag, int word) {
        vertices.load(tag, word, DELTA_RGB.isSet(state.get(DELTA_MODE)));
    }

    void triangle(int render) {
        lastRender = render;
        draws.begin("triangle");
        if (DELTA_CULL.isSet(state.get(DELTA_MODE)) && (vertices.area() < 0) == RENDER_CULL_NEGATIVE.isSet(render)) {
            draws.culled(!RENDER_CULL_NEGATIVE.isSet(render));
        } else if (areUsable(3)) {
            setup().triangle();
        }
    }

    void repeatTriangle() {
        triangle(lastRender);
    }

    void line(int from, int render) {
        lastRender = render;
        lastLineStart = from;
        draws.begin("line");
        if (areUsable(2)) {
            setup().line(from, 1 - from);
        }
    }

    void repeatLine() {
        line(lastLineStart, lastRender);
    }

    boolean hasOutput() {
        return sent < size;
    }

    /** The first write that it has yet to pass on. */
    int tag() {
        return messages[sent];
    }

    int value() {
        return messages[sent + 1];
    }

    /** Moves past that write, and returns whether another follows at once, as it does unless that one draws. */
    boolean next() {
        boolean draws = isDrawing(tag());
        sent += 2;
        return !draws && hasOutput();
    }

    private SlopeSetup setup() {
        sent = 0;
        size = 0;
        return new SlopeSetup(vertices, state.get(DELTA_MODE), lastRender, this::queue);
    }

    private void queue(int tag, int value) {
        if (!isDrawing(tag) || !DELTA_NO_DRAW.isSet(state.get(DELTA_MODE))) {
            messages[size++] = tag;
            messages[size++] = value;
        }
    }

    private static boolean isDrawing(int tag) {
        return tag == RENDER_TAG || tag == CONTINUE_TAG;
    }

    private boolean areUsable(int count) {
        for (int i = 0; i < count; i++) {
            int vertex = i;
            float x = vertices.get(vertex, VertexStore.X);
            float y = vertices.get(vertex, VertexStore.Y);
            if (!(Math.abs(x) <= FARTHEST_COORDINATE && Math.abs(y) <= FARTHEST_COORDINATE)) {
                command.report(Permedia2Hazard.VERTEX_RANGE, () -> "vertex " + vertex + " is at " + x + ", " + y);
                draws.run(false);
                return false;
            }
        }
        if (DELTA_TEXTURE.isSet(state.get(DELTA_MODE))
                && RENDER_TEXTURE.isSet(lastRender)
                && ADDRESS_ENABLE.isSet(state.get(TEXTURE_ADDRESS_MODE))) {
            checkTexture(count);
        }
        return true;
    }

    private void checkTexture(int count) {
        boolean normalizes = DELTA_TEXTURE_RANGE.get(state.get(DELTA_MODE)) == SlopeSetup.NORMALIZE_TEXTURE;
        boolean perspective = PERSPECTIVE.isSet(state.get(TEXTURE_ADDRESS_MODE));
        double largest = vertices.largestTextureValue(count);
        if (normalizes && !perspective && largest != 1) {
            command.report(
                    Permedia2Hazard.NORMALIZED_WITHOUT_PERSPECTIVE, () -> "s and t are divided by " + (float) largest);
        }
        for (int i = 0; i < count; i++) {
            int vertex = i;
            float s = vertices.get(vertex, VertexStore.S);
            float t = vertices.get(vertex, VertexStore.T);
            float q = perspective ? vertices.get(vertex, VertexStore.Q) : 1;
            double scale = normalizes && perspective ? largest : 1;
            if (!(Math.max(Math.abs(s), Math.abs(t)) <= q && q / scale >= SMALLEST_Q && q / scale < 2)) {
                command.report(
                        Permedia2Hazard.TEXTURE_RANGE,
                        () -> "vertex " + vertex + " has s=" + s + ", t=" + t + " and q=" + q);
            }
        }
    }
}
