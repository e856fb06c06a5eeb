package dev.scanout.internal.decode;

import dev.scanout.register.Field;
import dev.scanout.register.Layout;
import java.util.List;

/** One word of a command, with the table entry that names it and its fields. */
public record DecodedWord(Layout layout, int value) {
    /** A word that is one float, such as a coordinate. */
    public static DecodedWord ofFloat(String name, int bits) {
        return new DecodedWord(Layout.whole(name, Field.Kind.FLOAT), bits);
    }

    /** A word that is one pattern of bits, such as a colour or raw data. */
    public static DecodedWord ofHex(String name, int value) {
        return new DecodedWord(Layout.whole(name, Field.Kind.HEX), value);
    }

    /** The fields in which another value of this word differs. */
    public List<Field> fieldsDifferingFrom(int other) {
        return layout.fields().stream()
                .filter(field -> ((value ^ other) & field.mask()) != 0)
                .toList();
    }

    @Override
    public String toString() {
        return layout.describe(value);
    }
}
