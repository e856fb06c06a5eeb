package dev.scanout.internal.font;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.io.Resources;
import java.awt.geom.Line2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The project's own font, which stands in for the consoles' fonts: ASCII, Latin-1 and the 3DS's button symbols from
 * U+E000. Its glyphs are the pen strokes in {@code stand-in.txt}.
 */
public final class StandInFont {
    public static final int WIDTH = 12;
    public static final int HEIGHT = 24;

    /** The character that is drawn as a box, like every one that the font lacks. */
    public static final int MISSING = 0xFFFD;

    private static final int MARK_LIFT_OVER_CAPITALS = 4;
    private static final int CEDILLA = 0x327;
    private static final Splitter WORDS = Splitter.on(' ').omitEmptyStrings();
    private static final Map<Integer, String> STROKES = readStrokes();

    private StandInFont() {}

    public static boolean has(int codePoint) {
        return Character.isValidCodePoint(codePoint) && parts(codePoint).chars().allMatch(STROKES::containsKey);
    }

    /** The characters that it is drawn for. {@link #has} also takes any other letter that their marks can make. */
    public static IntStream codePoints() {
        IntStream drawn = STROKES.keySet().stream().mapToInt(Integer::intValue);
        return IntStream.concat(IntStream.rangeClosed(0xC0, 0xFF), drawn)
                .filter(codePoint -> Character.getType(codePoint) != Character.NON_SPACING_MARK)
                .distinct();
    }

    /** A glyph's 24 rows from the top, with bit 11 leftmost. */
    public static int[] rows(int codePoint) {
        int[] rows = new int[HEIGHT];
        String parts = parts(has(codePoint) ? codePoint : MISSING);
        char base = parts.charAt(0);
        draw(base == 'i' && parts.length() > 1 ? 'ı' : base, 0, rows);
        for (int i = 1; i < parts.length(); i++) {
            char mark = parts.charAt(i);
            boolean tall = Character.isUpperCase(base) || "bdfhklt".indexOf(base) >= 0;
            draw(mark, tall && mark != CEDILLA ? MARK_LIFT_OVER_CAPITALS : 0, rows);
        }
        return rows;
    }

    private static String parts(int codePoint) {
        return Normalizer.normalize(Character.toString(codePoint), Normalizer.Form.NFD);
    }

    private static void draw(int character, int lift, int[] rows) {
        for (String stroke : Splitter.on('|').split(Objects.requireNonNull(STROKES.get(character)))) {
            boolean erase = false;
            double radius = 1;
            double[] from = null;
            for (String word : WORDS.split(stroke)) {
                if (word.equals("erase")) {
                    erase = true;
                } else if (word.startsWith("pen=")) {
                    radius = Double.parseDouble(word.substring("pen=".length())) / 2;
                } else {
                    List<String> xy = Splitter.on(',').splitToList(word);
                    double[] to = {Double.parseDouble(xy.get(0)), Double.parseDouble(xy.get(1)) - lift};
                    line(from == null ? to : from, to, radius, erase, rows);
                    from = to;
                }
            }
        }
    }

    private static void line(double[] from, double[] to, double radius, boolean erase, int[] rows) {
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++) {
                if (Line2D.ptSegDistSq(from[0], from[1], to[0], to[1], x + 0.5, y + 0.5) < radius * radius) {
                    int bit = 1 << (WIDTH - 1 - x);
                    rows[y] = erase ? rows[y] & ~bit : rows[y] | bit;
                }
            }
        }
    }

    private static Map<Integer, String> readStrokes() {
        ImmutableMap.Builder<Integer, String> strokes = ImmutableMap.builder();
        try {
            for (String line : Resources.readLines(
                    Objects.requireNonNull(StandInFont.class.getResource("stand-in.txt")), StandardCharsets.UTF_8)) {
                if (!line.isEmpty() && !line.startsWith("//")) {
                    boolean coded = line.startsWith("U+");
                    strokes.put(
                            coded ? Integer.parseInt(line.substring(2, 6), 16) : line.charAt(0),
                            line.substring(coded ? 6 : 1));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return strokes.buildOrThrow();
    }
}
