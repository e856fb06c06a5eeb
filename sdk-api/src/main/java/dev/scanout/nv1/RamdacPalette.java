package dev.scanout.nv1;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.bus.Encoded;
import dev.scanout.image.Color;
import dev.scanout.image.Palette;
import dev.scanout.internal.Checks;
import dev.scanout.register.RegisterWrites;
import java.util.stream.IntStream;

/**
 * A run of the DAC's 256 colours, in whichever of its two palettes PALETTE_CONTROL has opened.
 *
 * @param first the entry of the first colour
 * @param colors opaque colours
 */
public record RamdacPalette(int first, Palette colors) implements Encoded {
    /** Checks that the colours fit. */
    public RamdacPalette {
        Checks.range("palette size", colors.size(), 1, 256);
        Checks.range("first palette entry", first, 0, 256 - colors.size());
        for (Color color : colors.colors()) {
            checkArgument(color.alpha() == 255, "the palette has %s, but the DAC's colours are opaque", color);
        }
    }

    /** The colours that {@link #toRegisters()} gave. */
    public static RamdacPalette fromRegisters(RegisterWrites writes) {
        int[] data = IntStream.range(0, writes.size())
                .filter(i -> writes.address(i) == DacRegisters.PALETTE_DATA.address())
                .map(writes::value)
                .toArray();
        int size = Checks.multiple("the number of palette data writes", data.length, 3) / 3;
        return new RamdacPalette(
                writes.get(DacRegisters.PALETTE_WRITE),
                Palette.generate(size, i -> Color.rgb(data[3 * i], data[3 * i + 1], data[3 * i + 2])));
    }

    /** The colours that {@link #toBytes()} gave. */
    public static RamdacPalette fromBytes(byte[] bytes) {
        return fromRegisters(RegisterWrites.fromBytes(bytes));
    }

    /** The write of the first index, and then of each red, green and blue. */
    public RegisterWrites toRegisters() {
        RegisterWrites.Builder writes = RegisterWrites.builder().write(DacRegisters.PALETTE_WRITE, first);
        for (Color color : colors.colors()) {
            writes.write(DacRegisters.PALETTE_DATA, color.red())
                    .write(DacRegisters.PALETTE_DATA, color.green())
                    .write(DacRegisters.PALETTE_DATA, color.blue());
        }
        return writes.build();
    }

    @Override
    public byte[] toBytes() {
        return toRegisters().toBytes();
    }
}
