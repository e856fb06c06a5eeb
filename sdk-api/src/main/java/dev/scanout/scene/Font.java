package dev.scanout.scene;

import com.google.common.base.Splitter;
import com.google.common.base.Suppliers;
import dev.scanout.image.Bitmask;
import dev.scanout.image.Color;
import dev.scanout.internal.Checks;
import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;

/** A bitmap font. A text's lines end at {@code \n}, and a character that the font lacks shows as its box or as "?". */
@AllArgsConstructor(access = AccessLevel.PRIVATE)
public final class Font {
    private static final Supplier<Font> BUILT_IN = Suppliers.memoize(() -> new Font(Glyphs.standIn(1), 1));
    private static final Supplier<Font> SMALL = Suppliers.memoize(() -> new Font(Glyphs.standIn(2), 1));
    private static final int SPACES_PER_TAB = 4;

    private final Glyphs glyphs;
    private final int scale;

    /** White cells of 12x24: Latin-1, four arrows, and from U+E000 the 3DS's buttons A, B, X, Y, L, R and pad. */
    public static Font builtIn() {
        return BUILT_IN.get();
    }

    /** The built-in font at half its size, 6x12. */
    public static Font small() {
        return SMALL.get();
    }

    /**
     * Reads a BMFont file in its text, XML or binary form, and its pages. A page without alpha is taken as white ink.
     *
     * @throws IOException with the file, the place and the cause
     */
    public static Font read(Path file) throws IOException {
        return new Font(BmFontFile.read(file), 1);
    }

    /** This font with each pixel a square of 1 to 64. */
    public Font scaled(int factor) {
        return new Font(glyphs, Checks.range("the scale", (long) scale * factor, 1, 64));
    }

    /** Whether it has a glyph for a character. */
    public boolean has(int codePoint) {
        return glyphs.byCodePoint().containsKey(codePoint);
    }

    /** The pixels from one line to the next. */
    public int lineHeight() {
        return scale * glyphs.lineHeight();
    }

    /** The pixels that the pen moves along a text's longest line. */
    public int width(String text) {
        return lines(text).stream()
                .mapToInt(line -> place(line, 0, 0, sprite -> {}))
                .max()
                .orElse(0);
    }

    /** The pixels that a text's lines take. */
    public int height(String text) {
        return lines(text).size() * lineHeight();
    }

    /** A text's glyphs, with the top left of its first line at a pixel. */
    public List<Sprite2D> layout(String text, int x, int y, Color color) {
        List<Sprite2D> sprites = new ArrayList<>();
        int top = y;
        for (String line : lines(text)) {
            place(line, x, top, sprite -> sprites.add(sprite.withTint(color)));
            top += lineHeight();
        }
        return sprites;
    }

    /** A text as a mask of its {@link #width} and {@link #height}, which the NV1 and the Permedia 2 draw by themselves. */
    public Bitmask mask(String text) {
        List<Sprite2D> sprites = layout(text, 0, 0, Color.WHITE);
        return Bitmask.generate(
                Math.max(1, width(text)),
                height(text),
                (x, y) ->
                        sprites.stream().anyMatch(sprite -> inks(sprite, x - (int) sprite.x(), y - (int) sprite.y())));
    }

    private boolean inks(Sprite2D sprite, int x, int y) {
        return x >= 0
                && y >= 0
                && x < sprite.width()
                && y < sprite.height()
                && sprite.sheet()
                                .color(
                                        sprite.area().x() + x / scale,
                                        sprite.area().y() + y / scale)
                                .alpha()
                        >= 128;
    }

    private static List<String> lines(String text) {
        String composed = Normalizer.normalize(text, Normalizer.Form.NFC);
        return Splitter.on('\n').splitToList(composed.replace("\t", " ".repeat(SPACES_PER_TAB)));
    }

    /** Returns how far the pen moved. */
    private int place(String line, int left, int top, Consumer<Sprite2D> out) {
        int pen = 0;
        int last = 0;
        for (int codePoint : line.codePoints().toArray()) {
            pen += scale * glyphs.kernings().getOrDefault(Glyphs.pair(last, codePoint), 0);
            Glyphs.Glyph glyph = glyphs.get(codePoint);
            Sprite2D sprite = glyph.sprite();
            if (sprite != null) {
                out.accept(sprite.scaled(scale).at(left + pen + scale * sprite.x(), top + scale * sprite.y()));
            }
            pen += scale * glyph.advance();
            last = codePoint;
        }
        return pen;
    }
}
