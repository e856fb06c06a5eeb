package dev.scanout.device.n3ds.pica.lighting;

import static dev.scanout.n3ds.pica.LightingRegisters.ENTRY_STEP;
import static dev.scanout.n3ds.pica.LightingRegisters.ENTRY_STEP_NEGATIVE;
import static dev.scanout.n3ds.pica.LightingRegisters.ENTRY_VALUE;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHTING_INDEX;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHTING_LUT_INDEX;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHTING_TABLE;

import dev.scanout.device.n3ds.pica.state.Registers;

/** The look-up tables of fragment lighting, decoded as they are written. */
public final class LightingTables {
    static final int D0 = 0;
    static final int D1 = 1;
    static final int FRESNEL = 3;
    static final int REFLECT_BLUE = 4;
    static final int REFLECT_GREEN = 5;
    static final int REFLECT_RED = 6;
    static final int FIRST_SPOT = 8;
    static final int FIRST_DISTANCE = 16;

    private final float[][] tables = new float[32][];

    /** Takes a word from the table port. */
    public void write(Registers registers, int word) {
        int place = registers.advance(LIGHTING_LUT_INDEX, LIGHTING_INDEX);
        float[] table = entries(LIGHTING_TABLE.get(place));
        int entry = LIGHTING_INDEX.get(place);
        table[2 * entry] = ENTRY_VALUE.get(word) / 4096f;
        table[2 * entry + 1] = ENTRY_STEP.get(word) / (ENTRY_STEP_NEGATIVE.isSet(word) ? -2048f : 2048f);
    }

    /** For each of 256 entries, its value and its step to the next. */
    float[] entries(int table) {
        if (tables[table] == null) {
            tables[table] = new float[2 * 256];
        }
        return tables[table];
    }
}
