package dev.scanout.nv1;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Floats;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.Rect;
import dev.scanout.internal.scene.Projector;
import dev.scanout.internal.scene.Quad;
import dev.scanout.internal.scene.ScreenVertices;
import dev.scanout.internal.scene.Shading;
import dev.scanout.model.AlphaMode;
import dev.scanout.model.ModelPart;
import dev.scanout.scene.Renderer;
import dev.scanout.scene.Scene;
import dev.scanout.scene.Sprite2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Draws scenes on the NV1, in a mode of direct colour. The chip has no texture memory, coordinates or depth. So sprites
 * are sampled here and sent as images, and models go from back to front as solid triangles, each in its middle's colour.
 */
public final class Nv1Renderer implements Renderer {
    private static final int GUARD_BAND = 256;

    private final Nv1 card;
    private final Rect screen;

    private record Face(List<Vertex> corners, float depth, Color color) {}

    private Nv1Renderer(Nv1 card) {
        this.card = card;
        this.screen = new Rect(0, 0, card.mode().width(), card.mode().height());
    }

    /** A renderer for the driver's screen. */
    public static Nv1Renderer on(Nv1 card) {
        checkArgument(
                !card.mode().depth().isIndexed(),
                "a scene needs a mode of direct colour, not %s",
                card.mode().depth());
        return new Nv1Renderer(card);
    }

    @Override
    public void present(Scene scene) {
        card.present(
                draw(scene, DisplayList.builder().clear(scene.background())).build());
    }

    /** Adds a scene to a list of your own, without its background. It leaves the operation as a plain copy. */
    public DisplayList.Builder draw(Scene scene, DisplayList.Builder list) {
        for (Face face : faces(scene)) {
            List<Vertex> at = face.corners();
            operation(list, face.color().alpha() < 255)
                    .triangle(at.get(0), at.get(1), at.get(2), Paint.of(face.color()));
        }
        scene.sprites(screen.width(), screen.height()).forEach(sprite -> draw(sprite, list));
        return operation(list, false);
    }

    /** Always 0. */
    @Override
    public int textureBytes() {
        return 0;
    }

    /** Does nothing, as nothing is uploaded. */
    @Override
    public void free() {}

    private List<Face> faces(Scene scene) {
        List<Face> faces = new ArrayList<>();
        Projector projector = new Projector(scene, screen.width(), screen.height(), GUARD_BAND);
        for (Scene.Placed placed : scene.parts()) {
            projector.project(placed, (vertices, indices, from, to) -> {
                for (int i = from; i + 2 < to; i++) {
                    if (indices[i] != indices[i + 2]) {
                        faces.add(face(vertices, Arrays.copyOfRange(indices, i, i + 3), placed.part(), scene.fog()));
                    }
                }
            });
        }
        faces.sort(Comparator.comparingDouble(Face::depth).reversed());
        return faces;
    }

    private static Face face(ScreenVertices vertices, int[] corners, ModelPart part, Scene.@Nullable Fog fog) {
        List<Vertex> points = new ArrayList<>();
        Color color = Color.TRANSPARENT;
        float depth = 0;
        float u = 0;
        float v = 0;
        for (int corner : corners) {
            points.add(Vertex.at(Math.round(vertices.x(corner)), Math.round(vertices.y(corner))));
            color = color.mix(new Color(vertices.colorWithHighlight(corner)), 1.0 / points.size());
            depth += vertices.depth(corner) / 3;
            u += vertices.u(corner) / 3;
            v += vertices.v(corner) / 3;
        }
        Image texture = part.texture();
        if (texture != null) {
            int texel = texture.argb(texel(u, texture.width(), part), texel(v, texture.height(), part));
            color = new Color(Shading.times(color.argb(), texel));
        }
        int alpha =
                switch (part.alphaMode()) {
                    case OPAQUE -> 255;
                    case CUTOUT -> color.alpha() < 128 ? 0 : 255;
                    case BLEND -> color.alpha();
                };
        return new Face(
                points, depth, (fog == null ? color : color.mix(fog.color(), fog.amountAt(depth))).withAlpha(alpha));
    }

    private static int texel(float coordinate, int side, ModelPart part) {
        int texel = (int) Math.floor(coordinate * side);
        return part.clamped() ? Math.max(0, Math.min(side - 1, texel)) : Math.floorMod(texel, side);
    }

    private void draw(Sprite2D sprite, DisplayList.Builder list) {
        Quad quad = new Quad(sprite);
        float[] xs = {quad.x(0), quad.x(1), quad.x(2), quad.x(3)};
        float[] ys = {quad.y(0), quad.y(1), quad.y(2), quad.y(3)};
        int left = (int) Math.max(0, Floats.min(xs));
        int top = (int) Math.max(0, Floats.min(ys));
        int width = (int) Math.min(screen.width(), Math.ceil(Floats.max(xs))) - left;
        int height = (int) Math.min(screen.height(), Math.ceil(Floats.max(ys))) - top;
        if (width > 0 && height > 0) {
            Image pixels = Image.generate(width, height, (x, y) -> quad.colorAt(left + x + 0.5f, top + y + 0.5f));
            boolean blends = AlphaMode.of(pixels) == AlphaMode.BLEND;
            boolean wide = blends || card.mode().depth().bits() > 16;
            ColorFormat format = wide ? ColorFormat.A8R8G8B8 : ColorFormat.A1R5G5B5;
            operation(list, blends)
                    .image(left, top, Nv1Texture.encode(pixels).format(format).build());
        }
    }

    private static DisplayList.Builder operation(DisplayList.Builder list, boolean blends) {
        return blends ? list.blend(255) : list.operation(Operation.COPY);
    }
}
