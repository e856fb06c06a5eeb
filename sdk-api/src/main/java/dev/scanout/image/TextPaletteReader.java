package dev.scanout.image;

import static dev.scanout.image.PaletteReader.MOST_COLORS;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import dev.scanout.internal.Names;
import dev.scanout.internal.UserText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** GIMP, JASC and hex palettes, in any encoding and with any line ends, blank lines, spacing and case. */
final class TextPaletteReader {
    private static final int LIMIT = 8 << 20;
    private static final Pattern HEX = Pattern.compile("(?:#|0[xX])?(\\p{XDigit}{6})");
    private static final Splitter WORDS = Splitter.on(CharMatcher.whitespace().or(CharMatcher.anyOf("\uFEFF\u200B")))
            .omitEmptyStrings()
            .limit(6);

    private final Iterator<String> lines;
    private final List<Color> colors = new ArrayList<>();
    private int lineNumber;

    /** After the mark of GIMP or JASC, a # starts a comment even if a colour follows it. */
    private boolean marked;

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
        marked = !HEX.matcher(mark).matches();
        switch (mark) {
            case "gimp palette" -> gimp();
            case "jasc-pal" -> jasc();
            default -> hex();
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

    /** One RRGGBB a line, as Lospec and Aseprite export. */
    private void hex() throws IOException {
        if (words.isEmpty() || !HEX.matcher(words.get(0)).matches()) {
            throw fault("not a palette: it starts with none of 'GIMP Palette', 'JASC-PAL', 'DPAL', 'RIFF', 'PVPL' and"
                    + " a colour as RRGGBB");
        }
        do {
            Matcher color = HEX.matcher(line());
            if (!color.matches()) {
                throw fault("a line must be one colour as RRGGBB, unlike " + Names.quote(String.join(" ", words)));
            }
            add(Color.rgb(Integer.parseInt(color.group(1), 16)));
        } while (next());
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
        add(Color.rgba(
                number(0, "red", 255),
                number(1, "green", 255),
                number(2, "blue", 255),
                alpha ? number(3, "alpha", 255) : 255));
    }

    private void add(Color color) throws IOException {
        if (colors.size() == MOST_COLORS) {
            throw fault("there are more than " + MOST_COLORS + " colours");
        }
        colors.add(color);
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
            if (!words.isEmpty()
                    && (!words.get(0).startsWith("#")
                            || (!marked && HEX.matcher(words.get(0)).matches()))) {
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
