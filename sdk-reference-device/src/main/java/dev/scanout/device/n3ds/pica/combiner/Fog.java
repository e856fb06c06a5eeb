package dev.scanout.device.n3ds.pica.combiner;

import static dev.scanout.n3ds.pica.CombinerRegisters.FOG_COLOR;
import static dev.scanout.n3ds.pica.CombinerRegisters.FOG_FLIP;
import static dev.scanout.n3ds.pica.CombinerRegisters.TEXENV_UPDATE_BUFFER;

import dev.scanout.device.n3ds.pica.raster.Channels;
import dev.scanout.device.n3ds.pica.raster.Limits;
import dev.scanout.device.n3ds.pica.raster.Rounder;
import dev.scanout.device.n3ds.pica.state.Registers;

/** Fog, decoded for a draw. It moves the colour towards its own by depth, and leaves alpha. */
public final class Fog {
    private static final int ONE = 2048;

    /** The bits of a place in the table that lie between two entries. */
    private static final int FRACTION_BITS = 12;

    private static final int PLACES = FogTable.ENTRIES << FRACTION_BITS;

    private final FogTable table;
    private final int color;
    private final boolean flipped;

    public Fog(Registers registers, FogTable table) {
        this.table = table;
        this.color = registers.argb(FOG_COLOR);
        this.flipped = registers.isSet(TEXENV_UPDATE_BUFFER, FOG_FLIP);
    }

    /** Points red, green and blue of {@code channels} at their fogged selves, which it makes in {@code room}. */
    public void apply(float[] depths, int[][] channels, int[][] room, Rounder rounder, int n) {
        int[] factors = room[Channels.ALPHA];
        rounder.round(depths, flipped ? -PLACES : PLACES, factors, n);
        lookUp(factors, n);
        for (int channel = 0; channel < 3; channel++) {
            mix(channels[channel], Channels.of(color, channel), factors, room[channel], n);
            channels[channel] = room[channel];
        }
    }

    /** Replaces each place in the table, counted from its end if it is flipped, with the factor there. */
    private void lookUp(int[] places, int n) {
        int start = flipped ? PLACES : 0;
        for (int i = 0; i < n; i++) {
            places[i] = Limits.clamp(start + places[i], PLACES - 1);
        }
        int[] values = table.values;
        int[] steps = table.steps;
        for (int i = 0; i < n; i++) {
            int entry = places[i] >> FRACTION_BITS;
            int fraction = places[i] & (1 << FRACTION_BITS) - 1;
            places[i] = values[entry] + (steps[entry] * fraction >> FRACTION_BITS);
        }
    }

    private static void mix(int[] own, int fog, int[] factors, int[] result, int n) {
        int base = fog * ONE + ONE / 2;
        for (int i = 0; i < n; i++) {
            result[i] = (base + (own[i] - fog) * Limits.clamp(factors[i], ONE)) >> 11;
        }
    }
}
