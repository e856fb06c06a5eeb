package dev.scanout.nv1;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.internal.Checks;
import java.util.List;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.Value;
import lombok.With;

/**
 * A whole texture stretched between four points or curved through nine. Each texel is painted where it lands, over what is
 * there: there are no texture coordinates, no texture memory and no depth. The methods are exact, but what a real chip
 * draws for them is not known, so the reference device only approximates it.
 */
@Value
@AllArgsConstructor(access = AccessLevel.PRIVATE)
public class Patch {
    /** 8 in all four edge fields turns crack filling off. */
    private static final List<Integer> NO_NEIGHBORS = List.of(8, 8, 8, 8);

    /** The texels, which are sent again for every patch. Each side is a power of two from 4 to 256. */
    Nv1Texture texture;

    /** The four or nine points, row by row of the texture. */
    List<Vertex> points;

    /** Whether each point's beta stands in for the list's; off by default. It needs an operation that uses beta. */
    @With
    boolean lit;

    /** The log2 subdivisions of the patches to the left, right, top and bottom, for filling cracks; 8 by default. */
    List<Integer> neighbors;

    /** A flat patch between its corners. */
    public static Patch linear(
            Nv1Texture texture, Vertex topLeft, Vertex topRight, Vertex bottomLeft, Vertex bottomRight) {
        return of(texture, List.of(topLeft, topRight, bottomLeft, bottomRight));
    }

    /** A curved patch through three rows of three points. */
    public static Patch quadratic(Nv1Texture texture, List<Vertex> points) {
        checkArgument(points.size() == 9, "a quadratic patch has 9 points, not %s", points.size());
        return of(texture, List.copyOf(points));
    }

    private static Patch of(Nv1Texture texture, List<Vertex> points) {
        Checks.powerOfTwo("a patch's texture width", texture.width(), 4, 256);
        Checks.powerOfTwo("a patch's texture height", texture.height(), 4, 256);
        return new Patch(texture, points, false, NO_NEIGHBORS);
    }

    /** This patch with its neighbours' log2 subdivisions, each 0 to 8. */
    public Patch withNeighbors(int left, int right, int top, int bottom) {
        List<Integer> edges = List.of(left, right, top, bottom);
        edges.forEach(edge -> Checks.range("a neighbour's log2 subdivision", edge, 0, 8));
        return new Patch(texture, points, lit, edges);
    }

    ObjectClass objectClass() {
        if (points.size() == 4) {
            return lit ? ObjectClass.TEXLIN_BETA : ObjectClass.TEXLIN;
        }
        return lit ? ObjectClass.TEXQUAD_BETA : ObjectClass.TEXQUAD;
    }

    /** The methods of the linear classes have the offsets of the quadratic ones. */
    void encode(MethodWriter out) {
        out.send(
                MethodRegisters.TEXQUAD_SUBDIVIDE,
                MethodRegisters.LOG_WIDTH.of(Integer.numberOfTrailingZeros(texture.width()))
                        | MethodRegisters.LOG_HEIGHT.of(Integer.numberOfTrailingZeros(texture.height()))
                        | MethodRegisters.EDGE_LEFT.of(neighbors.get(0))
                        | MethodRegisters.EDGE_RIGHT.of(neighbors.get(1))
                        | MethodRegisters.EDGE_TOP.of(neighbors.get(2))
                        | MethodRegisters.EDGE_BOTTOM.of(neighbors.get(3)));
        boolean whole = points.stream().allMatch(Vertex::isWhole);
        int side = points.size() == 4 ? 2 : 3;
        int[] positions = new int[points.size()];
        int[] betas = new int[(points.size() + 1) / 2];
        for (int i = 0; i < positions.length; i++) {
            // The chip numbers its points down each column.
            Vertex point = points.get(i % side * side + i / side);
            positions[i] = point.xy(whole ? 1 : 16);
            betas[i / 2] |= (i % 2 == 0 ? MethodRegisters.EVEN_BETA : MethodRegisters.ODD_BETA).of(point.beta());
        }
        out.send(whole ? MethodRegisters.TEXQUAD_POINT : MethodRegisters.TEXQUAD_FINE_POINT, positions);
        if (lit) {
            out.send(MethodRegisters.TEXQUAD_BETAS, betas);
        }
        out.sendData(MethodRegisters.TEXQUAD_DATA, texture.toBytes());
    }
}
