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

import dev.scanout.device.n3ds.pica.state.Registers;
import dev.scanout.n3ds.internal.PicaFloats;
import dev.scanout.n3ds.pica.ProceduralFilter;

/** The procedural texture's runs of colours, one for each level, decoded for a draw. */
final class ProceduralColors {
    private static final int LAST_LEVEL = 7;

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

    /** Stores a fragment's colour at a place from 0 to 1. {@code step} is how far u and v move to the next pixel, summed. */
    void store(float place, float step, int[][] channels, int fragment) {
        int detail = Math.min(Math.max(Detail.of(step * detailScale), leastDetail), mostDetail);
        int level = (detail + (blendsLevels ? 0 : Detail.ONE / 2)) / Detail.ONE;
        int toCoarser = blendsLevels ? detail % Detail.ONE : 0;
        float fine = entryAt(place, level);
        for (int channel = 0; channel < 4; channel++) {
            int value = channel(channel, fine);
            if (toCoarser > 0) {
                value += (channel(channel, entryAt(place, level + 1)) - value) * toCoarser + Detail.ONE / 2 >> 8;
            }
            channels[channel][fragment] = value;
        }
    }

    /** Only four levels have a register for where they start. The others halve what is left of the table's end. */
    private float entryAt(float place, int level) {
        int first = level < 4 ? levelOffsets >> 8 * level & 0xFF : 256 - (256 >> level);
        return first + place * ((width >> level) - 1);
    }

    private int channel(int channel, float place) {
        int entry = (int) (linear ? place : place + 0.5f);
        return tables.channel(channel, entry, linear ? place - entry : 0);
    }
}
