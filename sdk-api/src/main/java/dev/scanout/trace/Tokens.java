package dev.scanout.trace;

import dev.scanout.internal.Names;
import java.util.List;
import java.util.function.Function;

/** Reads the words of one line of a trace. A wrong one is an {@link IllegalArgumentException} with the cause. */
final class Tokens {
    private final String line;
    private int at;

    Tokens(String line) {
        this.line = line;
    }

    static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
    }

    boolean hasNext() {
        while (at < line.length() && isSpace(line.charAt(at))) {
            at++;
        }
        return at < line.length() && line.charAt(at) != '#';
    }

    String next(String what) {
        if (!hasNext()) {
            throw new IllegalArgumentException("the " + what + " is missing");
        }
        int start = at;
        if (line.charAt(at) == '"') {
            at = line.indexOf('"', start + 1) + 1;
            if (at == 0) {
                throw new IllegalArgumentException("the quote that opens the " + what + " is never closed");
            }
            return line.substring(start + 1, at - 1);
        }
        while (at < line.length() && !isSpace(line.charAt(at)) && line.charAt(at) != '#') {
            at++;
        }
        return line.substring(start, at);
    }

    /** An unsigned number of that many bits, in decimal or in hex. */
    int number(String what, int bits) {
        String word = next(what);
        boolean hex = word.length() > 2 && word.regionMatches(true, 0, "0x", 0, 2);
        int radix = hex ? 16 : 10;
        long max = (1L << bits) - 1;
        long value = word.isEmpty() ? -1 : 0;
        for (int i = hex ? 2 : 0; i < word.length() && value >= 0; i++) {
            int digit = word.charAt(i) < 128 ? Character.digit(word.charAt(i), radix) : -1;
            value = digit < 0 ? -1 : Math.min(max + 1, value * radix + digit);
        }
        if (value < 0) {
            throw new IllegalArgumentException(
                    "the " + what + " " + Names.quote(word) + " is not an unsigned decimal or 0x hex number");
        }
        if (value > max) {
            throw new IllegalArgumentException(
                    "the " + what + " " + Names.quote(word) + " does not fit in " + bits + " bits");
        }
        return (int) value;
    }

    /** One of the choices, in either case. */
    <T> T choice(String what, List<T> choices, Function<T, String> id) {
        String word = next(what);
        for (T choice : choices) {
            if (id.apply(choice).equalsIgnoreCase(word)) {
                return choice;
            }
        }
        throw new IllegalArgumentException(
                "unknown " + what + " " + Names.quote(word) + "; expected one of " + Names.list(choices, id));
    }

    void end() {
        if (hasNext()) {
            throw new IllegalArgumentException("unexpected " + Names.quote(next("word"))
                    + " at the end of the statement; a name with spaces goes in double quotes");
        }
    }
}
