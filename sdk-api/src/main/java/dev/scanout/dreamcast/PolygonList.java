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
        return new Strips(list, polygon);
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
        return new Sprites(list, list.send(polygon, Headers.sprite(polygon, list.type, color, offsetColor)));
    }

    /**
     * Sends the rectangle for {@link Polygon#userClip()}, in 32-pixel tiles with both ends included. On a console a change of
     * rectangle or mode spoils the piece before it, so an unseen triangle is sent first.
     */
    public final PolygonList clip(int firstTileX, int firstTileY, int lastTileX, int lastTileY) {
        list.checkNotEnded();
        int[] words = {
            TaWords.TYPE.of(ParameterType.USER_CLIP),
            0,
            0,
            0,
            TaWords.COLUMN.of(firstTileX),
            TaWords.ROW.of(firstTileY),
            Checks.range("lastTileX", lastTileX, firstTileX, TaWords.COLUMN.mask()),
            Checks.range("lastTileY", lastTileY, firstTileY, TaWords.ROW.mask())
        };
        list.clipGuard.beforeRectangle(firstTileX, firstTileY, lastTileX, lastTileY);
        list.words.addAll(words);
        list.forgetHeader();
        return this;
    }

    /** The list after a polygon header. */
    public static final class Strips extends PolygonList {
        private final VertexCodec codec;
        private final ListWriter.SentHeader header;

        private Strips(ListWriter list, Polygon polygon) {
            super(list);
            codec = new VertexCodec(polygon);
            header = list.send(polygon, Headers.polygon(polygon, list.type));
        }

        /** Sends a strip: every three vertices in a row are a triangle. */
        public Strips strip(Vertex... vertices) {
            return strip(Arrays.asList(vertices));
        }

        /** Sends a strip of at least three vertices. */
        public Strips strip(List<Vertex> vertices) {
            list.checkCurrent(header);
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
            list.sentStrip(start, (list.words.size() - start) / vertices.size());
            return this;
        }

        /** Sends one triangle. */
        public Strips triangle(Vertex a, Vertex b, Vertex c) {
            return strip(a, b, c);
        }
    }

    /** The list after a sprite header. */
    public static final class Sprites extends PolygonList {
        private final ListWriter.SentHeader header;

        private Sprites(ListWriter list, ListWriter.SentHeader header) {
            super(list);
            this.header = header;
        }

        /** Sends one sprite. */
        public Sprites sprite(Sprite sprite) {
            list.checkCurrent(header);
            int start = list.words.size();
            sprite.encode(list.words);
            list.sentSprite(start);
            return this;
        }
    }
}
