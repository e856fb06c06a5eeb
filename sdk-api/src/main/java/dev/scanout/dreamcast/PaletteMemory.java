package dev.scanout.dreamcast;

import dev.scanout.image.Color;
import dev.scanout.image.Palette;
import dev.scanout.internal.RangeAllocator;
import dev.scanout.register.RegisterWrites;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** The driver's copy of the palette, so that banks can be handed out and a change of format keeps every colour. */
final class PaletteMemory {
    private final RangeAllocator banks = new RangeAllocator("palette memory", 0, 4096);
    private final Map<Integer, Color> colors = new TreeMap<>();
    private final Map<Integer, Integer> wordsWritten = new HashMap<>();
    private PaletteFormat format = PaletteFormat.ARGB8888;
    private boolean changed;

    /** A free bank for a texture of that format. */
    int allocate(TextureFormat texels) {
        int bankBytes = 4 << texels.bitsPerTexel();
        return banks.allocate(bankBytes, bankBytes) / bankBytes;
    }

    void free(TextureFormat texels, int bank) {
        banks.free(bank * (4 << texels.bitsPerTexel()));
    }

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
