package dev.scanout.internal.file;

import static dev.scanout.internal.file.PaletteReader.MOST_COLORS;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import dev.scanout.image.Color;
import dev.scanout.image.Palette;
import dev.scanout.internal.Names;
import dev.scanout.internal.UserText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;

/** GIMP and JASC palettes, in any encoding and with any line ends, blank lines, spacing and case. */
final class TextPaletteReader {
    private static final int LIMIT = 8 << 20;
    private static final Splitter WORDS = Splitter.on(CharMatcher.whitespace().or(CharMatcher.anyOf("\uFEFF\u200B")))
            .omitEmptyStrings()
            .limit(6);

    private final Iterator<String> lines;
    private final List<Color> colors = new ArrayList<>();
    private int lineNumber;
    private List<String> words = List.of();

    TextPaletteReader(byte[] bytes) throws IOException {
        if (bytes.length > LIMIT) {
            throw new IOException(
                    "is " + bytes.length + " bytes, over a text palette's limit of " + (LIMIT >> 20) + " MiB");
        }
        lines = UserText.decode(bytes).lines().iterator();
    }

    Palette read() throws IOException {
        String mark = next() ? line() : "";
        switch (mark) {
            case "gimp palette" -> gimp();
            case "jasc-pal" -> jasc();
            default ->
                throw fault("not a palette: it starts with none of 'GIMP Palette', 'JASC-PAL', 'DPAL' and 'RIFF'");
        }
        if (colors.isEmpty()) {
            throw fault("the palette has no colours");
        }
        return Palette.of(colors);
    }

    /** Whatever follows a colour's numbers is its name, even another number. */
    private void gimp() throws IOException {
        boolean alpha = false;
        while (next()) {
            if (line().matches("channels ?:.*")) {
                alpha = line().endsWith("rgba");
            } else if (!line().matches("(?s)(name|columns) ?:.*")) {
                add(alpha);
            }
        }
    }

    private void jasc() throws IOException {
        if (!next() || !line().matches("0?100")) {
            throw fault("the version, 0100, must follow JASC-PAL");
        }
        if (!next() || words.size() != 1) {
            throw fault("the number of colours must follow the version");
        }
        int count = number(0, "the number of colours", MOST_COLORS);
        while (next()) {
            if (colors.size() == count) {
                throw fault("there are more colours than the " + count + " that the header gives");
            }
            add(words.size() > 3 && words.get(3).matches("-?\\d+"));
        }
        if (colors.size() < count) {
            throw fault("the file ends after " + colors.size() + " of its " + count + " colours");
        }
    }

    private void add(boolean alpha) throws IOException {
        if (words.size() < (alpha ? 4 : 3)) {
            throw fault("a colour needs red, green" + (alpha ? ", blue and alpha" : " and blue")
                    + " with spaces between, unlike " + Names.quote(String.join(" ", words)));
        }
        if (colors.size() == MOST_COLORS) {
            throw fault("there are more than " + MOST_COLORS + " colours");
        }
        colors.add(Color.rgba(
                number(0, "red", 255),
                number(1, "green", 255),
                number(2, "blue", 255),
                alpha ? number(3, "alpha", 255) : 255));
    }

    private int number(int index, String name, int most) throws IOException {
        String word = words.get(index);
        if (!word.matches("\\d{1,9}") || Integer.parseInt(word) > most) {
            throw fault(name + " is " + Names.quote(word) + ", but must be a whole number from 0 to " + most);
        }
        return Integer.parseInt(word);
    }

    /** Moves to the next line that is neither blank nor a comment. */
    private boolean next() {
        while (lines.hasNext()) {
            lineNumber++;
            words = WORDS.splitToList(lines.next());
            if (!words.isEmpty() && !words.get(0).startsWith("#")) {
                return true;
            }
        }
        return false;
    }

    private String line() {
        return String.join(" ", words).toLowerCase(Locale.ROOT);
    }

    private IOException fault(String cause) {
        return new IOException("line " + Math.max(1, lineNumber) + ": " + cause);
    }
}
