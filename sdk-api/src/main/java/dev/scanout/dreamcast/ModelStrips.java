package dev.scanout.dreamcast;

import static java.lang.Float.floatToRawIntBits;

import dev.scanout.internal.WordBuffer;
import dev.scanout.internal.scene.Projector;
import dev.scanout.internal.scene.ScreenVertices;

/** Writes a part's strips as vertices of packed colour, with no object for each. A part that is not seen has no header. */
final class ModelStrips implements Projector.Sink {
    private final PolygonList list;
    private final Polygon polygon;
    private final boolean textured;
    private final boolean offsetColor;
    private final Stretch stretch;
    private boolean begun;

    ModelStrips(PolygonList list, Polygon polygon, Stretch stretch) {
        this.stretch = stretch;
        this.list = list;
        this.polygon = polygon;
        this.textured = polygon.isTextured();
        this.offsetColor = textured && polygon.offsetColor();
    }

    @Override
    public void strip(ScreenVertices vertices, int[] indices, int from, int to) {
        if (!begun) {
            list.polygon(polygon);
            begun = true;
        }
        WordBuffer words = list.list.words;
        int start = words.size();
        for (int i = from; i < to; i++) {
            int vertex = indices[i];
            words.add(i == to - 1 ? VertexCodec.LAST_CONTROL : VertexCodec.CONTROL);
            words.addFloat(stretch.x() * vertices.x(vertex));
            words.addFloat(stretch.y() * vertices.y(vertex));
            words.addFloat(vertices.inverseDepth(vertex));
            words.add(textured ? floatToRawIntBits(vertices.u(vertex)) : 0);
            words.add(textured ? floatToRawIntBits(vertices.v(vertex)) : 0);
            words.add(offsetColor ? vertices.color(vertex) : vertices.colorWithHighlight(vertex));
            words.add(offsetColor ? vertices.highlight(vertex) : 0);
        }
        list.list.sentStrip(start, (words.size() - start) / (to - from));
    }
}
