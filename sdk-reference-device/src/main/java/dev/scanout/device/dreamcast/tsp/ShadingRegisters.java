package dev.scanout.device.dreamcast.tsp;

import static dev.scanout.dreamcast.PvrRegisters.FOG_CLAMP_MAX;
import static dev.scanout.dreamcast.PvrRegisters.FOG_CLAMP_MIN;
import static dev.scanout.dreamcast.PvrRegisters.FOG_COL_RAM;
import static dev.scanout.dreamcast.PvrRegisters.FOG_COL_VERT;
import static dev.scanout.dreamcast.PvrRegisters.FOG_DENSITY;
import static dev.scanout.dreamcast.PvrRegisters.FOG_TABLE;
import static dev.scanout.dreamcast.PvrRegisters.FPU_SHAD_SCALE;
import static dev.scanout.dreamcast.PvrRegisters.HALF_OFFSET;
import static dev.scanout.dreamcast.PvrRegisters.PT_ALPHA_REF;

import dev.scanout.device.dreamcast.memory.RegisterFile;
import dev.scanout.dreamcast.PvrRegisters;

/** The registers that shading reads, decoded once for a render. */
public final class ShadingRegisters {
    private static final int ONE = Float.floatToRawIntBits(1);
    private static final int LAST_POSITION = Float.floatToRawIntBits(256) - 1 - ONE;

    /** Whether the render has many tiles, so that most texels come from memory and not from the cache. */
    final boolean coldTexels;

    final double edgeOnArea;
    final boolean pixelCenters;
    final boolean texelCenters;
    final int shadowScale;
    final int alphaThreshold;
    final int clampMin;
    final int clampMax;
    final int tableFogColor;
    final int vertexFogColor;
    private final float fogDensity;
    private final int[] fogTable = new int[FOG_TABLE.count()];

    public ShadingRegisters(RegisterFile registers, int tiles) {
        coldTexels = tiles > 1;
        edgeOnArea = Float.intBitsToFloat(registers.get(PvrRegisters.FPU_PERP_VAL));
        pixelCenters = PvrRegisters.CENTER_SHADING.isSet(registers.get(HALF_OFFSET));
        texelCenters = PvrRegisters.CENTER_TEXELS.isSet(registers.get(HALF_OFFSET));
        shadowScale = PvrRegisters.SHADOW_SCALE.get(registers.get(FPU_SHAD_SCALE));
        alphaThreshold = registers.get(PT_ALPHA_REF);
        clampMin = registers.get(FOG_CLAMP_MIN);
        clampMax = registers.get(FOG_CLAMP_MAX);
        tableFogColor = registers.get(FOG_COL_RAM);
        vertexFogColor = registers.get(FOG_COL_VERT);
        int density = registers.get(FOG_DENSITY);
        fogDensity = Math.scalb(
                PvrRegisters.DENSITY_MANTISSA.get(density) / 128f, PvrRegisters.DENSITY_EXPONENT.get(density));
        for (int i = 0; i < fogTable.length; i++) {
            fogTable[i] = registers.get(FOG_TABLE, i);
        }
    }

    /** Table fog, as alphas. The exponent and the top four mantissa bits pick an entry; the next eight go along it. */
    void lookUpFog(float[] depths, int[] alphas, int count) {
        for (int i = 0; i < count; i++) {
            alphas[i] = Float.floatToRawIntBits(depths[i] * fogDensity);
        }
        for (int i = 0; i < count; i++) {
            int above = (alphas[i] & ~(alphas[i] >> 31)) - ONE;
            int below = LAST_POSITION - (above & ~(above >> 31));
            alphas[i] = LAST_POSITION - (below & ~(below >> 31));
        }
        for (int i = 0; i < count; i++) {
            alphas[i] = alphas[i] >> 11 << 16 | fogTable[alphas[i] >> 19];
        }
        for (int i = 0; i < count; i++) {
            int far = alphas[i] >> 8 & 0xFF;
            alphas[i] = far + (((alphas[i] & 0xFF) - far) * (alphas[i] >> 16 & 0xFF) >> 8) << 24;
        }
    }
}
