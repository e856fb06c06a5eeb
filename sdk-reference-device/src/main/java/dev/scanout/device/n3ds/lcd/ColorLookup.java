package dev.scanout.device.n3ds.lcd;

import static dev.scanout.n3ds.LcdRegisters.TABLE_DATA;

import dev.scanout.image.Color;
import dev.scanout.image.Palette;
import dev.scanout.n3ds.ColorTable;
import java.util.BitSet;

/** A controller's colour table, with the index that steps at each access. */
final class ColorLookup {
    private final int[] entries = new int[ColorTable.SIZE];
    private final BitSet loaded = new BitSet();
    private int index;

    void seek(int entry) {
        index = entry;
    }

    int read() {
        return entries[step()];
    }

    void write(int word) {
        loaded.set(index);
        entries[step()] = word & TABLE_DATA.mask();
    }

    int loadedEntries() {
        return loaded.cardinality();
    }

    void show(int[] line, int[] shown, int start) {
        for (int x = 0; x < line.length; x++) {
            shown[start + x] = show(line[x]);
        }
    }

    /** The opaque {@code 0xAARRGGBB} that an RGBA8 pixel shows as. */
    private int show(int rgba) {
        return 0xFF000000
                | (entries[rgba >>> 24] & 0xFF) << 16
                | (entries[rgba >>> 16 & 0xFF] & 0xFF00)
                | entries[rgba >>> 8 & 0xFF] >>> 16;
    }

    Palette toPalette() {
        return Palette.generate(entries.length, level -> new Color(show(level * 0x01010100)));
    }

    private int step() {
        int current = index;
        index = (index + 1) % entries.length;
        return current;
    }
}
