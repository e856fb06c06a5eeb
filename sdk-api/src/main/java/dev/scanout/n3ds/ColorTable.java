package dev.scanout.n3ds;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.bus.Encoded;
import dev.scanout.image.Color;
import dev.scanout.image.Palette;
import dev.scanout.internal.Checks;
import dev.scanout.internal.LittleEndian;
import dev.scanout.register.RegisterWrites;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import lombok.EqualsAndHashCode;

/**
 * A display controller's 256 colours. Every pixel goes through it: a pixel's red picks the red of an entry, and so on
 * for each channel. It cannot be bypassed, and holds nothing useful at power-on. As bytes it is the words for
 * {@link LcdRegisters#TABLE_DATA}.
 */
@EqualsAndHashCode
public final class ColorTable implements Encoded {
    /** The number of entries. */
    public static final int SIZE = 256;

    /** The table that changes nothing. */
    public static final ColorTable IDENTITY = generate(level -> Color.rgb(level, level, level));

    private final int[] words = new int[SIZE];

    private ColorTable(IntFunction<Color> entryAt) {
        for (int level = 0; level < SIZE; level++) {
            words[level] = pack(entryAt.apply(level));
        }
    }

    /** A table with a colour for each level. Alpha has no place in it. */
    public static ColorTable generate(IntFunction<Color> entryAt) {
        return new ColorTable(entryAt);
    }

    /** A table of 256 colours. A grey picture shown through it is a paletted one. */
    public static ColorTable of(Palette palette) {
        checkArgument(
                palette.size() == SIZE, "the palette has %s colours, but a colour table needs 256", palette.size());
        return generate(palette::get);
    }

    /** The table that {@link #toBytes()} gave. */
    public static ColorTable fromBytes(byte[] bytes) {
        checkArgument(bytes.length == SIZE * Integer.BYTES, "a colour table is 1024 bytes, not %s", bytes.length);
        return generate(level -> unpack(LittleEndian.get32(bytes, level * Integer.BYTES)));
    }

    /** The table that some writes leave in a controller. They must set every entry. */
    public static ColorTable fromRegisters(Lcd lcd, RegisterWrites writes) {
        Map<Integer, Color> entries = new HashMap<>();
        int entry = 0;
        for (int i = 0; i < writes.size(); i++) {
            if (writes.address(i) == LcdRegisters.TABLE_INDEX.address(lcd.index())) {
                entry = LcdRegisters.TABLE_ENTRY.get(writes.value(i));
            } else if (writes.address(i) == LcdRegisters.TABLE_DATA.address(lcd.index())) {
                entries.put(entry++ % SIZE, unpack(writes.value(i)));
            }
        }
        checkArgument(entries.size() == SIZE, "the writes set %s of the colour table's 256 entries", entries.size());
        return generate(level -> Objects.requireNonNull(entries.get(level)));
    }

    /** One entry. */
    public Color get(int level) {
        return unpack(words[Checks.range("level", level, 0, SIZE - 1)]);
    }

    /** This table moved toward one colour, from 0 (not at all) to 1 (all the way): a fade that redraws nothing. */
    public ColorTable fadeTo(Color color, double amount) {
        return generate(level -> get(level).mix(color, amount));
    }

    /** The entries in order. */
    public Palette toPalette() {
        return Palette.generate(SIZE, this::get);
    }

    /** The writes that load it into a controller. */
    public RegisterWrites toRegisters(Lcd lcd) {
        RegisterWrites.Builder writes =
                RegisterWrites.builder().write(LcdRegisters.TABLE_INDEX.address(lcd.index()), 0);
        for (int word : words) {
            writes.write(LcdRegisters.TABLE_DATA.address(lcd.index()), word);
        }
        return writes.build();
    }

    @Override
    public byte[] toBytes() {
        return LittleEndian.toBytes(words);
    }

    @Override
    public String toString() {
        return equals(IDENTITY)
                ? "ColorTable.IDENTITY"
                : "ColorTable(" + get(0) + " .. " + get(128) + " .. " + get(255) + ")";
    }

    static int pack(Color color) {
        return LcdRegisters.RED.of(color.red())
                | LcdRegisters.GREEN.of(color.green())
                | LcdRegisters.BLUE.of(color.blue());
    }

    static Color unpack(int word) {
        return Color.rgb(LcdRegisters.RED.get(word), LcdRegisters.GREEN.get(word), LcdRegisters.BLUE.get(word));
    }
}
