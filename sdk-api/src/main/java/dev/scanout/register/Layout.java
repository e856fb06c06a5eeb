package dev.scanout.register;

import dev.scanout.internal.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The named fields of one 32-bit word: a command word, or a {@link Register}. */
public sealed class Layout permits Register {
    private final String name;
    private final String description;
    private final List<Field> fields = new ArrayList<>();
    private int mask;

    Layout(String name, String description) {
        this.name = name;
        this.description = description;
    }

    /** A word that is one value, in no table. */
    public static Layout whole(String name, Field.Kind kind) {
        Layout layout = new Layout(name, "");
        layout.add(new Field(name, "value", kind, 31, 0, ""));
        return layout;
    }

    final void add(Field field) {
        fields.add(field);
        mask |= field.mask();
    }

    /** The name in the hardware's documents. */
    public final String name() {
        return name;
    }

    /** What the hardware does with it. */
    public final String description() {
        return description;
    }

    /** Its fields, as declared. Fields overlap where the meaning of bits depends on others. */
    public final List<Field> fields() {
        return Collections.unmodifiableList(fields);
    }

    /** The bits that belong to a field; all of them, if the word has no fields. */
    public final int mask() {
        return fields.isEmpty() ? -1 : mask;
    }

    /** A value as a listing shows it: the name, the flags that are on, the other fields, and any stray bits. */
    public final String describe(int word) {
        if (fields.isEmpty()) {
            return name + "=" + Names.hex(word);
        }
        if (fields.size() == 1 && mask == -1) {
            return name + "=" + fields.get(0).format(word);
        }
        StringBuilder text = new StringBuilder(name);
        for (Field field : fields) {
            if (field.kind() != Field.Kind.FLAG) {
                text.append(' ').append(field.name()).append('=').append(field.format(word));
            } else if (field.isSet(word)) {
                text.append(' ').append(field.name());
            }
        }
        if ((word & ~mask) != 0) {
            text.append(" undefined=").append(Names.shortHex(word & ~mask));
        }
        return text.toString();
    }

    @Override
    public final String toString() {
        return name;
    }
}
