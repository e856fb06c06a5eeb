package dev.scanout.permedia2;

import dev.scanout.image.Color;
import dev.scanout.internal.scene.Projector;
import dev.scanout.internal.scene.ScreenVertices;
import dev.scanout.permedia2.internal.VertexStore;
import dev.scanout.scene.Scene;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;

/** Sends a part's strips in one material. */
@RequiredArgsConstructor
final class ModelTriangles implements Projector.Sink {
    private static final int MAX_SPLITS = 6;

    private final DisplayList.Builder list;
    private final Material material;
    private final Scene scene;

    @Override
    public void strip(ScreenVertices vertices, int[] indices, int from, int to) {
        list.material(material);
        Vertex[] strip = new Vertex[to - from];
        Arrays.setAll(strip, i -> vertex(vertices, indices[from + i]));
        for (int i = 2; i < strip.length; i++) {
            triangle(strip[i - 2], strip[i - 1], strip[i], 0);
        }
    }

    private Vertex vertex(ScreenVertices vertices, int i) {
        Scene.Fog fog = scene.fog();
        return Vertex.at(vertices.x(i), vertices.y(i), 1 - scene.camera().near() / vertices.depth(i))
                .withW(vertices.depth(i))
                .withUv(vertices.u(i), vertices.v(i))
                .withColor(new Color(vertices.colorWithHighlight(i) | 0xFF000000))
                .withFog(fog == null ? 0 : fog.amountAt(vertices.depth(i)));
    }

    /** Coordinates reach only 2048 texels. Beyond that a triangle moves by whole repeats, in quarters if it is too long. */
    private void triangle(Vertex a, Vertex b, Vertex c, int splits) {
        VramTexture texture = material.texture();
        if (texture == null || (reaches(a, texture) && reaches(b, texture) && reaches(c, texture))) {
            list.triangle(a, b, c);
            return;
        }
        // An even number of repeats suits a mirrored wrap too.
        float u = material.wrapU() == TextureWrap.CLAMP ? 0 : 2 * (float) Math.rint((a.u() + b.u() + c.u()) / 6);
        float v = material.wrapV() == TextureWrap.CLAMP ? 0 : 2 * (float) Math.rint((a.v() + b.v() + c.v()) / 6);
        List<Vertex> moved = Stream.of(a, b, c)
                .map(each -> each.withUv(each.u() - u, each.v() - v))
                .toList();
        if (splits == MAX_SPLITS || moved.stream().allMatch(each -> reaches(each, texture))) {
            list.triangle(moved.get(0), moved.get(1), moved.get(2));
            return;
        }
        Vertex ab = middle(a, b);
        Vertex bc = middle(b, c);
        Vertex ca = middle(c, a);
        triangle(a, ab, ca, splits + 1);
        triangle(ab, b, bc, splits + 1);
        triangle(ca, bc, c, splits + 1);
        triangle(ab, bc, ca, splits + 1);
    }

    private static boolean reaches(Vertex vertex, VramTexture texture) {
        return Math.abs(vertex.u() * texture.width()) <= VertexStore.TEXELS
                && Math.abs(vertex.v() * texture.height()) <= VertexStore.TEXELS;
    }

    /** Halfway in the world, which is nearer the far end on the screen. */
    private static Vertex middle(Vertex a, Vertex b) {
        float sum = a.w() + b.w();
        return Vertex.at(
                        (a.x() * a.w() + b.x() * b.w()) / sum,
                        (a.y() * a.w() + b.y() * b.w()) / sum,
                        Math.min(1, (a.z() * a.w() + b.z() * b.w()) / sum))
                .withW(sum / 2)
                .withUv((a.u() + b.u()) / 2, (a.v() + b.v()) / 2)
                .withColor(a.color().mix(b.color(), 0.5))
                .withFog((a.fog() + b.fog()) / 2);
    }
}
