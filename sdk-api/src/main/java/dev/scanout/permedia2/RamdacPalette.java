package dev.scanout.permedia2;

import static com.google.common.base.Preconditions.checkArgument;
import static dev.scanout.permedia2.RamdacRegisters.PALETTE_DATA;
import static dev.scanout.permedia2.RamdacRegisters.PALETTE_WRITE_ADDRESS;

import dev.scanout.bus.Encoded;
import dev.scanout.image.Color;
import dev.scanout.image.Palette;
import dev.scanout.internal.Checks;
import dev.scanout.register.RegisterWrites;

/**
 * A run of the RAMDAC's 256 colours, which have 8 bits a channel and no alpha.
 *
 * @param first the entry that the first colour goes to
 * @param colors opaque colours, up to the end of the palette
 */
public record RamdacPalette(int first, Palette colors) implements Encoded {
    private static final int ENTRIES = 256;

    /** Checks that the colours fit. */
    public RamdacPalette {
        Checks.range("first palette entry", first, 0, ENTRIES - 1);
        Checks.range("number of colors from entry " + first, colors.size(), 1, ENTRIES - first);
        for (Color color : colors.colors()) {
            checkArgument(color.alpha() == 255, "a palette color is %s, but must be opaque", color);
        }
    }

    /** The colours that {@link #toRegisters()} gave. */
    public static RamdacPalette fromRegisters(RegisterWrites writes) {
        int[] levels = ModeCodec.valuesFor(writes, PALETTE_DATA);
        Checks.multiple("number of writes to " + PALETTE_DATA, levels.length, 3);
        return new RamdacPalette(
                writes.get(PALETTE_WRITE_ADDRESS),
                Palette.generate(
                        levels.length / 3, i -> Color.rgb(levels[3 * i], levels[3 * i + 1], levels[3 * i + 2])));
    }

    /** The colours that {@link #toBytes()} gave. */
    public static RamdacPalette fromBytes(byte[] bytes) {
        return fromRegisters(RegisterWrites.fromBytes(bytes));
    }

    /** The write of the first address, and then of each red, green and blue. */
    public RegisterWrites toRegisters() {
        RegisterWrites.Builder writes = RegisterWrites.builder().write(PALETTE_WRITE_ADDRESS, first);
        for (Color color : colors.colors()) {
            writes.write(PALETTE_DATA, color.red())
                    .write(PALETTE_DATA, color.green())
                    .write(PALETTE_DATA, color.blue());
        }
        return writes.build();
    }

    @Override
    public byte[] toBytes() {
        return toRegisters().toBytes();
    }
}
