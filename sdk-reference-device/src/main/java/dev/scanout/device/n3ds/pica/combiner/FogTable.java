package dev.scanout.device.n3ds.pica.combiner;

import static dev.scanout.n3ds.pica.CombinerRegisters.FOG_INDEX;
import static dev.scanout.n3ds.pica.CombinerRegisters.FOG_LUT_INDEX;
import static dev.scanout.n3ds.pica.CombinerRegisters.FOG_STEP;
import static dev.scanout.n3ds.pica.CombinerRegisters.FOG_VALUE;

import dev.scanout.device.n3ds.pica.state.Registers;

/** How much of a fragment's own colour stays at each of 128 depths, in 2048ths. */
public final class FogTable {
    static final int ENTRIES = 128;

    final int[] values = new int[ENTRIES];
    final int[] steps = new int[ENTRIES];

    /** Takes a word from the table port. */
    public void write(Registers registers, int word) {
        int entry = FOG_INDEX.get(registers.advance(FOG_LUT_INDEX, FOG_INDEX));
        values[entry] = FOG_VALUE.get(word);
        steps[entry] = FOG_STEP.get(word);
    }
}
