package dev.scanout.testing;

import dev.scanout.dreamcast.ListType;
import dev.scanout.dreamcast.Polygon;
import dev.scanout.dreamcast.Sprite;
import dev.scanout.image.Color;
import java.util.List;

/**
 * What {@link Contracts#dreamcastSprites()} asks an encoder for: a sprite header and its sprites, with no end of list.
 *
 * @param list one of the three lists of polygons
 * @param polygon the header's settings; those about vertices and strips do not apply
 * @param color the base colour
 * @param offsetColor the offset colour
 * @param sprites one or more
 */
public record DreamcastSprites(ListType list, Polygon polygon, Color color, Color offsetColor, List<Sprite> sprites) {
    /** Copies the list. */
    public DreamcastSprites {
        sprites = List.copyOf(sprites);
    }
}
