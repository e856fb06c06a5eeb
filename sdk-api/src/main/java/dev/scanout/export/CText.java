package dev.scanout.export;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.Names;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** How names, text and data are spelled in C. A user's name always gets a suffix, so it is never a keyword. */
final class CText {
    /** What every file starts with. */
    static final String PRELUDE = """
            #include <stdint.h>

            #if defined(__BYTE_ORDER__) && __BYTE_ORDER__ != __ORDER_LITTLE_ENDIAN__
            #error "these words are the hardware's bytes only on a little-endian processor"
            #endif

            #ifndef SCANOUT_ALIGNED
            #if defined(__GNUC__)
            #define SCANOUT_ALIGNED(bytes) __attribute__((aligned(bytes), unused))
            #elif defined(__cplusplus)
            #define SCANOUT_ALIGNED(bytes) alignas(bytes)
            #else
            #define SCANOUT_ALIGNED(bytes) _Alignas(bytes)
            #endif
            #endif
            """;

    private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]{0,47}");
    private static final int WORDS_PER_LINE = 8;

    private CText() {}

    static String checkName(String what, String name) {
        checkArgument(
                NAME.matcher(name).matches(),
                "%s is %s, but must be 1 to 48 ASCII letters, digits and underscores, with a letter first",
                what,
                Names.quote(name));
        return name;
    }

    static String hex(int word) {
        return Names.hex(word) + "u";
    }

    /** One entry of a table of structures. */
    static String row(long... fields) {
        return LongStream.of(fields)
                .mapToObj(field -> field >= 0 && field <= 0xFFFF ? Long.toString(field) : CText.hex((int) field))
                .collect(joining(", ", "    {", "},\n"));
    }

    /** A string literal of any text, in UTF-8. Question marks are escaped, as two of them can start a trigraph. */
    static String literal(String text) {
        StringBuilder out = new StringBuilder("\"");
        for (byte b : text.getBytes(UTF_8)) {
            if (b < ' ' || b > '~' || "\"\\?*".indexOf(b) >= 0) {
                out.append('\\').append(b >> 6 & 3).append(b >> 3 & 7).append(b & 7);
            } else {
                out.append((char) b);
            }
        }
        return out.append('"').toString();
    }

    /** A constant array, padded with zeros to a multiple of its alignment so that a burst never reads past it. */
    static String array(String name, byte[] bytes, int alignment) {
        int padded = Math.max(alignment, (bytes.length + alignment - 1) & -alignment);
        int[] words = LittleEndian.toWords(Arrays.copyOf(bytes, padded));
        int spelled = words.length;
        while (spelled > 1 && words[spelled - 1] == 0) {
            spelled--;
        }
        StringBuilder out = new StringBuilder(
                "SCANOUT_ALIGNED(" + alignment + ") static const uint32_t " + name + "[" + words.length + "] = {");
        for (int i = 0; i < spelled; i++) {
            out.append(i % WORDS_PER_LINE == 0 ? "\n    " : " ")
                    .append(Names.hex(words[i]))
                    .append(',');
        }
        return out.append("\n};\n").toString();
    }
}
