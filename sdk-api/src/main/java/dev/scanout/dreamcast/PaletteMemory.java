package dev.scanout.dreamcast;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.image.Color;
import dev.scanout.image.Palette;
import dev.scanout.internal.Checks;
import dev.scanout.register.RegisterWrites;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** The driver's copy of the palette, so that a change of format keeps every colour. */
final class PaletteMemory {
    private final Map<Integer, Color> colors = new TreeMap<>();
    private final Map<Integer, Integer> wordsWritten = new HashMap<>();
    private PaletteFormat format = PaletteFormat.ARGB8888;
    private boolean changed;

    void setFormat(PaletteFormat newFormat) {
        format = newFormat;
        changed = true;
    }

    void set(int firstEntry, Palette palette) {
        for (int i = 0; i < palette.size(); i++) {
            colors.put(firstEntry + i, palette.get(i));
        }
        changed = true;
    }

    void set(PaletteBank bank, Palette palette) {
        set(bank.firstEntry(), checkSize(bank.format(), palette));
    }

    static Palette checkSize(TextureFormat texels, Palette palette) {
        checkArgument(texels.isPaletted(), "a %s texture has no palette", texels);
        Checks.range("the size of a " + texels + " palette", palette.size(), 1, 1 << texels.bitsPerTexel());
        return palette;
    }

    /** The writes that bring the chip up to date. */
    RegisterWrites takeChanges() {
        RegisterWrites.Builder writes = RegisterWrites.builder();
        if (changed) {
            writes.write(PvrRegisters.PAL_RAM_CTRL, PvrRegisters.PALETTE_FORMAT.of(format));
            colors.forEach((entry, color) -> {
                Integer word = format.pixelFormat().pack(color.argb());
                if (!word.equals(wordsWritten.put(entry, word))) {
                    writes.write(PvrRegisters.PALETTE_RAM.address(entry), word);
                }
            });
        }
        changed = false;
        return writes.build();
    }
}
