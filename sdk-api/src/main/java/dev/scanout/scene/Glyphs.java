package dev.scanout.scene;

import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.Rect;
import dev.scanout.internal.font.StandInFont;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A font's pictures and spacing, in its own pixels. */
record Glyphs(int lineHeight, Map<Integer, Glyph> byCodePoint, Map<Long, Integer> kernings) {
    /** The sprite is placed from the pen, at the top of the line. A blank has none. */
    record Glyph(@Nullable Sprite2D sprite, int advance) {}

    private static final Glyph NOTHING = new Glyph(null, 0);

    static long pair(int first, int second) {
        return (long) first << 32 | second;
    }

    Glyph get(int codePoint) {
        Glyph glyph = byCodePoint.get(codePoint);
        if (glyph != null || Character.isISOControl(codePoint)) {
            return glyph != null ? glyph : NOTHING;
        }
        return byCodePoint.getOrDefault(StandInFont.MISSING, byCodePoint.getOrDefault((int) '?', NOTHING));
    }

    /** The stand-in font at every pixel or every other, with each glyph trimmed so that the sheet is small. */
    static Glyphs standIn(int step) {
        int width = StandInFont.WIDTH / step;
        int height = StandInFont.HEIGHT / step;
        Map<Integer, Glyph> glyphs = new HashMap<>();
        Map<Integer, Rect> inked = new LinkedHashMap<>();
        List<Image> pictures = new ArrayList<>();
        StandInFont.codePoints().forEach(codePoint -> {
            int[] rows = StandInFont.rows(codePoint);
            Image cell = Image.generate(
                    width,
                    height,
                    (x, y) -> (rows[y * step] >> (width - 1 - x) * step & 1) != 0 ? Color.WHITE : Color.TRANSPARENT);
            Rect ink = ink(cell);
            glyphs.put(codePoint, new Glyph(null, width));
            if (!ink.isEmpty()) {
                inked.put(codePoint, ink);
                pictures.add(cell.crop(ink.x(), ink.y(), ink.width(), ink.height()));
            }
        });
        Iterator<Sprite2D> sprites = SpriteSheet.pack(pictures).sprites().iterator();
        inked.forEach((codePoint, ink) ->
                glyphs.put(codePoint, new Glyph(sprites.next().at(ink.x(), ink.y()), width)));
        return new Glyphs(height, glyphs, Map.of());
    }

    private static Rect ink(Image cell) {
        int left = cell.width();
        int top = cell.height();
        int right = 0;
        int bottom = 0;
        for (int y = 0; y < cell.height(); y++) {
            for (int x = 0; x < cell.width(); x++) {
                if (cell.argb(x, y) != 0) {
                    left = Math.min(left, x);
                    top = Math.min(top, y);
                    right = Math.max(right, x + 1);
                    bottom = y + 1;
                }
            }
        }
        return new Rect(left, top, Math.max(0, right - left), Math.max(0, bottom - top));
    }
}
