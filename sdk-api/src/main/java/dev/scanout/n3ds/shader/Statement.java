package dev.scanout.n3ds.shader;

import dev.scanout.internal.Names;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * An instruction or directive, without its labels and comment.
 *
 * @param keyword in lower case; a directive's starts with a full stop
 */
record Statement(Place place, String keyword, String arguments) {
    static final String IDENTIFIER = "[A-Za-z_$][A-Za-z0-9_$]*+";

    private static final Pattern NAME = Pattern.compile(IDENTIFIER);
    private static final Pattern INTEGER = Pattern.compile("[-+]?\\d{1,9}");
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++\\.?+\\d*+|\\.\\d++)(e[-+]?\\d++)?f?");
    private static final Pattern WORD = Pattern.compile("0[xX]\\p{XDigit}{1,8}");

    static Statement parse(Place place, String text) {
        String[] parts = text.split("\\s+|(?=\\()", 2);
        return new Statement(place, parts[0].toLowerCase(Locale.ROOT), parts.length > 1 ? parts[1].strip() : "");
    }

    ShaderException error(String cause) {
        return place.error(cause);
    }

    /** The arguments between commas. */
    List<String> operands(int least, int most) {
        return counted(split(arguments, ","), least, most);
    }

    List<String> operands(int count) {
        return operands(count, count);
    }

    /** The arguments between spaces. */
    List<String> words(int least, int most) {
        return counted(split(arguments, "\\s+"), least, most);
    }

    /** What stands before the {@code (x, y, z, w)}. */
    String beforeVector() {
        int open = arguments.indexOf('(');
        if (open < 0 || !arguments.endsWith(")")) {
            throw error(keyword + " needs a vector, written (x, y, z, w)");
        }
        return arguments.substring(0, open).strip();
    }

    List<String> vector() {
        String vector = arguments.substring(beforeVector().length()).strip();
        List<String> components = split(vector.substring(1, vector.length() - 1), ",");
        if (components.size() != 4) {
            throw error("a vector has 4 components, not " + components.size());
        }
        return components;
    }

    String name(String text) {
        if (!NAME.matcher(text).matches()) {
            throw error(Names.quote(text) + " is not a name: use letters, digits, _ and $, and no digit first");
        }
        return text;
    }

    int integer(String what, String text, int min, int max) {
        if (INTEGER.matcher(text).matches()) {
            int value = Integer.parseInt(text);
            if (value >= min && value <= max) {
                return value;
            }
        }
        throw error(what + " is " + Names.quote(text) + ", but must be a whole number from " + min + " to " + max);
    }

    float decimal(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        return switch (lower) {
            case "inf", "+inf" -> Float.POSITIVE_INFINITY;
            case "-inf" -> Float.NEGATIVE_INFINITY;
            case "nan" -> Float.NaN;
            default -> {
                if (!DECIMAL.matcher(lower).matches()) {
                    throw error(Names.quote(text) + " is not a number");
                }
                yield (float) Double.parseDouble(lower);
            }
        };
    }

    int word(String text) {
        if (!WORD.matcher(text).matches()) {
            throw error(Names.quote(text) + " is not a word: write 0x and up to 8 hexadecimal digits");
        }
        return Integer.parseUnsignedInt(text.substring(2), 16);
    }

    private static List<String> split(String text, String separator) {
        return text.isBlank()
                ? List.of()
                : Arrays.stream(text.split(separator, -1)).map(String::strip).toList();
    }

    private List<String> counted(List<String> found, int least, int most) {
        if (found.size() < least || found.size() > most) {
            String wanted = least == most ? Integer.toString(least) : least + " to " + most;
            throw error(
                    keyword + " takes " + wanted + (most == 1 ? " argument" : " arguments") + ", not " + found.size());
        }
        return found;
    }
}
