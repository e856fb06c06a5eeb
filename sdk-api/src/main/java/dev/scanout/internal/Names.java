package dev.scanout.internal;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.HexFormat;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;

/** How names and numbers are spelled in traces and messages. */
public final class Names {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cf}]");

    private Names() {}

    /** {@code RENDER_DONE} becomes {@code render-done}. */
    public static String id(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A word as {@code 0x} and eight digits. */
    public static String hex(int word) {
        return "0x" + HEX.toHexDigits(word);
    }

    /** A number as {@code 0x} and as few digits as it needs. */
    public static String shortHex(int value) {
        return "0x" + Integer.toHexString(value).toUpperCase(Locale.ROOT);
    }

    public static <T> String list(Collection<T> choices, Function<T, String> name) {
        return choices.stream().map(name).collect(joining(", "));
    }

    /** A user's text, quoted, cut short and free of control characters, so that it is safe in a one-line message. */
    public static String quote(String text) {
        String shown = text.length() > 80 ? text.substring(0, 80) + "..." : text;
        return "'" + printable(shown) + "'";
    }

    /** A user's text without the control characters that a terminal would obey. */
    public static String printable(String text) {
        return CONTROL.matcher(text).replaceAll("?");
    }
}
