package dev.scanout.n3ds.pica;

import dev.scanout.internal.Checks;
import dev.scanout.n3ds.PhysicalAddress;
import java.util.List;

/**
 * Vertices in memory. Within a vertex, each attribute is aligned to the size of its components. The parts must fill the
 * stride: a console may hang on bytes that are left over, so list a {@link #skip} for them.
 *
 * @param address where the first vertex is
 * @param stride bytes from one vertex to the next, up to 255
 * @param parts in memory order, up to twelve: each an attribute's place in the {@link VertexFormat}, or a skip
 */
public record VertexBuffer(PhysicalAddress address, int stride, List<Integer> parts) {
    /** Checks the ranges. */
    public VertexBuffer {
        PicaChecks.memory("the vertex buffer's address", address, 1, stride);
        Checks.range("the stride", stride, 0, 255);
        parts = PicaChecks.size("parts of a vertex", parts, 1, VertexFormat.MAX_ATTRIBUTES);
        parts.forEach(part -> Checks.range("a part of a vertex", part, 0, 15));
    }

    /** The part that passes over 4, 8, 12 or 16 bytes, from the next multiple of 4. */
    public static int skip(int bytes) {
        return VertexFormat.MAX_ATTRIBUTES - 1 + Checks.multiple("a skip", Checks.range("a skip", bytes, 4, 16), 4) / 4;
    }
}
