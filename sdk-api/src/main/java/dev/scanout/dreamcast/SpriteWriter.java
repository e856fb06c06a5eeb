package dev.scanout.dreamcast;

import dev.scanout.image.Color;
import dev.scanout.internal.scene.Quad;
import dev.scanout.scene.Sprite2D;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes a scene's sprites to one list: as the chip's sprites, or as strips where 16-bit coordinates would lose texels. */
final class SpriteWriter {
    /** The chip orders by depth across its lists, so each sprite is this many floats nearer than the last. */
    private static final int DEPTH_STEP = 64;

    private final PolygonList list;
    private final int firstDepth;
    private final Stretch stretch;
    private @Nullable VramTexture texture;
    private Color tint = Color.WHITE;
    private @Nullable PolygonList open;

    SpriteWriter(PolygonList list, float nearPlane, Stretch stretch) {
        this.stretch = stretch;
        this.list = list;
        this.firstDepth = Float.floatToIntBits(2 / nearPlane);
    }

    void write(Sprite2D sprite, VramTexture sheet, int order) {
        Quad quad = new Quad(sprite);
        float z = Float.intBitsToFloat(firstDepth + DEPTH_STEP * order);
        List<Vertex> corners = IntStream.range(0, 4)
                .mapToObj(i -> stretch.at(quad.x(i), quad.y(i), z)
                        .withUv(quad.u(i) / sheet.width(), quad.v(i) / sheet.height()))
                .toList();
        if (!sheet.equals(texture)) {
            texture = sheet;
            open = null;
        }
        if (corners.stream().allMatch(SpriteWriter::survivesPacking)) {
            PolygonList.Sprites sprites = open instanceof PolygonList.Sprites same && tint.equals(sprite.tint())
                    ? same
                    : list.sprites(polygon(sheet), sprite.tint());
            open = sprites.sprite(Sprite.of(
                    corners.get(0),
                    corners.get(1),
                    corners.get(3),
                    corners.get(2).x(),
                    corners.get(2).y()));
            tint = sprite.tint();
        } else {
            PolygonList.Strips strips = open instanceof PolygonList.Strips same ? same : list.polygon(polygon(sheet));
            open = strips.strip(corners.stream()
                    .map(corner -> corner.withColor(sprite.tint()))
                    .toList());
        }
    }

    private static Polygon polygon(VramTexture sheet) {
        return Polygon.textured(sheet).withWrap(TextureWrap.CLAMP);
    }

    private static boolean survivesPacking(Vertex corner) {
        return VertexCodec.withPackedUv(corner, VertexCodec.packUv(corner.u(), corner.v()))
                .equals(corner);
    }
}
