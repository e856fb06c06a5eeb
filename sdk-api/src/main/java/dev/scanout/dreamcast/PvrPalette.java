package dev.scanout.dreamcast;

import dev.scanout.bus.Encoded;
import dev.scanout.image.Color;
import dev.scanout.image.Palette;
import dev.scanout.image.PixelFormat;
import dev.scanout.internal.Checks;
import dev.scanout.internal.LittleEndian;
import dev.scanout.register.RegisterWrites;
import java.util.ArrayList;
import java.util.List;
import lombok.Value;
import lombok.With;

/** Colours at a place in the chip's 1,024 palette entries. One format holds for all entries, and for the whole frame. */
@Value
public class PvrPalette implements Encoded {
    private static final int ENTRIES = 1024;

    /** The colours, as the format can hold them. */
    Palette palette;

    /** The format of every entry. */
    PaletteFormat format;

    /** The first entry that it fills: a texture's bank times 16 or 256. It is 0 by default. */
    @With
    int firstEntry;

    private PvrPalette(Palette palette, PaletteFormat format, int firstEntry) {
        Checks.range("palette size", palette.size(), 1, ENTRIES);
        this.palette = palette;
        this.format = format;
        this.firstEntry = Checks.range("firstEntry", firstEntry, 0, ENTRIES - palette.size());
    }

    /** Colours in a format, which drops the bits that it has no room for. */
    public static PvrPalette of(Palette palette, PaletteFormat format) {
        PixelFormat pixels = format.pixelFormat();
        return new PvrPalette(Palette.fromBytes(pixels, palette.toBytes(pixels)), format, 0);
    }

    /** The palette of {@link #toBytes()}, at entry 0. */
    public static PvrPalette fromBytes(PaletteFormat format, byte[] bytes) {
        int[] words = LittleEndian.toWords(bytes);
        return of(
                Palette.generate(
                        words.length, i -> new Color(format.pixelFormat().unpack(words[i]))),
                format);
    }

    /** The format, and the first run of consecutive entries, that some writes set. */
    public static PvrPalette fromRegisters(RegisterWrites writes) {
        PaletteFormat format = PvrRegisters.PALETTE_FORMAT.decode(writes.get(PvrRegisters.PAL_RAM_CTRL));
        List<Color> colors = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < writes.size(); i++) {
            int entry = PvrRegisters.PALETTE_RAM.indexOf(writes.address(i));
            first = colors.isEmpty() ? entry : first;
            if (entry >= 0 && entry == first + colors.size()) {
                colors.add(new Color(format.pixelFormat().unpack(writes.value(i))));
            }
        }
        return new PvrPalette(Palette.of(colors), format, first);
    }

    /** The writes of the format and the entries. */
    public RegisterWrites toRegisters() {
        RegisterWrites.Builder writes =
                RegisterWrites.builder().write(PvrRegisters.PAL_RAM_CTRL, PvrRegisters.PALETTE_FORMAT.of(format));
        int[] words = words();
        for (int i = 0; i < words.length; i++) {
            writes.write(PvrRegisters.PALETTE_RAM.address(firstEntry + i), words[i]);
        }
        return writes.build();
    }

    /** The entries, a word each whatever the format. */
    @Override
    public byte[] toBytes() {
        return LittleEndian.toBytes(words());
    }

    private int[] words() {
        return palette.colors().stream()
                .mapToInt(color -> format.pixelFormat().pack(color.argb()))
                .toArray();
    }
}
