package dev.scanout.device.n3ds.pica.texture;

import static dev.scanout.n3ds.pica.TextureRegisters.PROCEDURAL_BIAS_HIGH;
import static dev.scanout.n3ds.pica.TextureRegisters.PROCEDURAL_BIAS_LOW;
import static dev.scanout.n3ds.pica.TextureRegisters.PROCEDURAL_FILTER;
import static dev.scanout.n3ds.pica.TextureRegisters.PROCEDURAL_MAX_LEVEL;
import static dev.scanout.n3ds.pica.TextureRegisters.PROCEDURAL_MIN_LEVEL;
import static dev.scanout.n3ds.pica.TextureRegisters.PROCEDURAL_WIDTH;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT3_PROCTEX0;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT3_PROCTEX4;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT3_PROCTEX5;

import dev.scanout.device.n3ds.pica.raster.Fragments;
import dev.scanout.device.n3ds.pica.state.Registers;
import dev.scanout.n3ds.internal.PicaFloats;
import dev.scanout.n3ds.pica.ProceduralFilter;
import java.util.Arrays;

/** The procedural texture's runs of colours, one for each level, decoded for a draw. */
final class ProceduralColors {
    private static final int LAST_LEVEL = 7;

    /** A thread's arrays to work in. */
    static final class Room {
        private final int[] details = new int[Fragments.CAPACITY];
        private final int[] entries = new int[Fragments.CAPACITY];
        private final float[] fractions = new float[Fragments.CAPACITY];
        private final int[] coarser = new int[Fragments.CAPACITY];
    }

    private final ProceduralTables tables;
    private final int width;
    private final int levelOffsets;
    private final boolean linear;
    private final boolean blendsLevels;

    /** What a step in the coordinates is multiplied by for its level of detail. */
    private final float detailScale;

    private final int leastDetail;
    private final int mostDetail;

    ProceduralColors(Registers registers, ProceduralTables tables) {
        this.tables = tables;
        width = registers.get(TEXUNIT3_PROCTEX4, PROCEDURAL_WIDTH);
        levelOffsets = registers.get(TEXUNIT3_PROCTEX5);
        ProceduralFilter filter = registers.choice(TEXUNIT3_PROCTEX4, PROCEDURAL_FILTER, ProceduralFilter.NEAREST);
        linear = registers.get(TEXUNIT3_PROCTEX4, PROCEDURAL_FILTER) % 2 == 1;
        blendsLevels =
                filter == ProceduralFilter.NEAREST_MIPMAP_LINEAR || filter == ProceduralFilter.LINEAR_MIPMAP_LINEAR;
        int bias = registers.get(TEXUNIT3_PROCTEX4, PROCEDURAL_BIAS_HIGH) << 8
                | registers.get(TEXUNIT3_PROCTEX0, PROCEDURAL_BIAS_LOW);
        detailScale = Math.abs(width * PicaFloats.fromFloat16(bias));
        boolean mipmaps = filter != ProceduralFilter.NEAREST && filter != ProceduralFilter.LINEAR;
        int lastLevel = mipmaps ? Math.min(registers.get(TEXUNIT3_PROCTEX4, PROCEDURAL_MAX_LEVEL), LAST_LEVEL) : 0;
        mostDetail = lastLevel * Detail.ONE;
        leastDetail = Math.min(registers.get(TEXUNIT3_PROCTEX4, PROCEDURAL_MIN_LEVEL), lastLevel) * Detail.ONE;
    }

    boolean hasMipmaps() {
        return mostDetail > 0;
    }

    /** The colours at places from 0 to 1. {@code steps} are how far u and v move to the next pixel, summed. */
    void lookUp(float[] places, float[] steps, Room room, int[][] channels, int n) {
        findDetails(steps, room.details, n);
        locate(places, blendsLevels ? 0 : Detail.ONE / 2, room, n);
        for (int channel = 0; channel < 4; channel++) {
            tables.channel(channel, room.entries, room.fractions, channels[channel], n);
        }
        if (blendsLevels) {
            locate(places, Detail.ONE - 1, room, n);
            for (int channel = 0; channel < 4; channel++) {
                tables.channel(channel, room.entries, room.fractions, room.coarser, n);
                blend(channels[channel], room.coarser, room.details, n);
            }
        }
    }

    private void findDetails(float[] steps, int[] details, int n) {
        if (!hasMipmaps()) {
            Arrays.fill(details, 0, n, 0);
            return;
        }
        for (int i = 0; i < n; i++) {
            details[i] = Math.min(Math.max(Detail.of(steps[i] * detailScale), leastDetail), mostDetail);
        }
    }

    /** In the level that each detail reaches when {@code rounding} is added. */
    private void locate(float[] places, int rounding, Room room, int n) {
        for (int i = 0; i < n; i++) {
            float place = entryAt(places[i], (room.details[i] + rounding) / Detail.ONE);
            int entry = (int) (linear ? place : place + 0.5f);
            room.entries[i] = entry & 0xFF;
            room.fractions[i] = linear ? place - entry : 0;
        }
    }

    private static void blend(int[] values, int[] coarser, int[] details, int n) {
        for (int i = 0; i < n; i++) {
            values[i] += ((coarser[i] - values[i]) * (details[i] & 0xFF) + 128) >> 8;
        }
    }

    /** Only four levels have a register for where they start. The others halve what is left of the table's end. */
    private float entryAt(float place, int level) {
        int first = level < 4 ? levelOffsets >> 8 * level & 0xFF : 256 - (256 >> level);
        return first + place * ((width >> level) - 1);
    }
}
