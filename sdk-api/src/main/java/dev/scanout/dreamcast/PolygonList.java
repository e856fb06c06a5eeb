package dev.scanout.dreamcast;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.image.Color;
import dev.scanout.internal.Checks;
import java.util.Arrays;
import java.util.List;

/**
 * The opaque, punch-through or translucent list, while a {@link DisplayList} is built. Vertices can be sent only through
 * what their header returns, so they cannot come without one.
 */
public sealed class PolygonList {
    final ListWriter list;

    PolygonList(ListWriter list) {
        this.list = list;
    }

    /** Sends a polygon header, for the strips that follow. */
    public final Strips polygon(Polygon polygon) {
        return header(Headers.polygon(polygon, list.type), new Strips(list, new VertexCodec(polygon)));
    }

    /** Sends a header for white sprites. */
    public final Sprites sprites(Polygon polygon) {
        return sprites(polygon, Color.WHITE);
    }

    /** Sends a header for sprites of a base colour. The polygon's settings about vertices and strips do not apply. */
    public final Sprites sprites(Polygon polygon, Color color) {
        return sprites(polygon, color, Color.TRANSPARENT);
    }

    /** Sends a header for sprites of a base colour, and of an offset colour if the polygon has that on. */
    public final Sprites sprites(Polygon polygon, Color color, Color offsetColor) {
        return header(Headers.sprite(polygon, list.type, color, offsetColor), new Sprites(list));
    }

    /**
     * Sends the rectangle for {@link Polygon#userClip()}, in 32-pixel tiles with both ends included. Keep one rectangle and
     * one mode for a list: on a console a change can reach back to the piece before it.
     */
    public final PolygonList clip(int firstTileX, int firstTileY, int lastTileX, int lastTileY) {
        list.checkNotEnded();
        list.words.addAll(new int[] {
            TaWords.TYPE.of(ParameterType.USER_CLIP),
            0,
            0,
            0,
            TaWords.COLUMN.of(firstTileX),
            TaWords.ROW.of(firstTileY),
            Checks.range("lastTileX", lastTileX, firstTileX, TaWords.COLUMN.mask()),
            Checks.range("lastTileY", lastTileY, firstTileY, TaWords.ROW.mask())
        });
        list.forgetHeader();
        return this;
    }

    private <H> H header(int[] words, H handle) {
        list.checkNotEnded();
        list.words.addAll(words);
        list.headerOf(handle);
        return handle;
    }

    /** The list after a polygon header. */
    public static final class Strips extends PolygonList {
        private final VertexCodec codec;

        private Strips(ListWriter list, VertexCodec codec) {
            super(list);
            this.codec = codec;
        }

        /** Sends a strip: every three vertices in a row are a triangle. */
        public Strips strip(Vertex... vertices) {
            return strip(Arrays.asList(vertices));
        }

        /** Sends a strip of at least three vertices. */
        public Strips strip(List<Vertex> vertices) {
            list.checkCurrent(this);
            int left = vertices.size();
            checkArgument(left >= 3, "a strip has %s vertices, but needs at least 3", left);
            int start = list.words.size();
            try {
                for (Vertex vertex : vertices) {
                    codec.encode(vertex, --left == 0, list.words);
                }
            } catch (IllegalArgumentException refused) {
                list.words.truncate(start);
                throw refused;
            }
            return this;
        }

        /** Sends one triangle. */
        public Strips triangle(Vertex a, Vertex b, Vertex c) {
            return strip(a, b, c);
        }
    }

    /** The list after a sprite header. */
    public static final class Sprites extends PolygonList {
        private Sprites(ListWriter list) {
            super(list);
        }

        /** Sends one sprite. */
        public Sprites sprite(Sprite sprite) {
            list.checkCurrent(this);
            sprite.encode(list.words);
            return this;
        }
    }
}
