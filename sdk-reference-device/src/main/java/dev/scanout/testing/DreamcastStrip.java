package dev.scanout.testing;

import dev.scanout.dreamcast.Polygon;
import dev.scanout.dreamcast.Vertex;
import java.util.List;

/**
 * What {@link Contracts#dreamcastStrips()} asks an encoder for: a header for the opaque list and its vertices, the last
 * marked as such, with no end of list.
 *
 * @param polygon the header
 * @param vertices three or more
 */
public record DreamcastStrip(Polygon polygon, List<Vertex> vertices) {
    /** Copies the list. */
    public DreamcastStrip {
        vertices = List.copyOf(vertices);
    }
}
