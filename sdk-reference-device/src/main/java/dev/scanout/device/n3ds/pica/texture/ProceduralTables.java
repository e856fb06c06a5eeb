package dev.scanout.device.n3ds.pica.texture;

import static dev.scanout.n3ds.pica.TextureRegisters.MAP_STEP;
import static dev.scanout.n3ds.pica.TextureRegisters.MAP_VALUE;
import static dev.scanout.n3ds.pica.TextureRegisters.PROCEDURAL_INDEX;
import static dev.scanout.n3ds.pica.TextureRegisters.PROCEDURAL_TABLE;
import static dev.scanout.n3ds.pica.TextureRegisters.PROCTEX_LUT;

import dev.scanout.device.n3ds.pica.state.Registers;
import dev.scanout.n3ds.pica.ProceduralTable;

/** The look-up tables of the procedural texture. */
public final class ProceduralTables {
    private static final float ONE = 4095;

    private final int[][] words = new int[16][256];

    /** Takes a word from the table port. */
    public void write(Registers registers, int word) {
        int place = registers.advance(PROCTEX_LUT, PROCEDURAL_INDEX);
        PROCEDURAL_TABLE
                .find(place)
                .ifPresent(table -> words[table.code()][PROCEDURAL_INDEX.get(place) % table.entries()] = word);
    }

    /** The value of the noise, colour or alpha map at a place from 0 to 1. */
    float map(ProceduralTable table, float x) {
        float place = x * 128;
        int entry = Math.max(0, Math.min((int) place, 127));
        int word = words[table.code()][entry];
        return (MAP_VALUE.get(word) + (place - entry) * MAP_STEP.get(word)) / ONE;
    }

    /** One channel, from red, of the colour table at places that may lie between entries. */
    void channel(int channel, int[] entries, float[] fractions, int[] values, int n) {
        int[] colors = words[ProceduralTable.COLORS.code()];
        int[] halfSteps = words[ProceduralTable.COLOR_STEPS.code()];
        int shift = 8 * channel;
        for (int i = 0; i < n; i++) {
            int halfStep = (byte) (halfSteps[entries[i]] >> shift);
            values[i] = (int) ((colors[entries[i]] >> shift & 0xFF) + fractions[i] * 2 * halfStep + 0.5f);
        }
    }
}
