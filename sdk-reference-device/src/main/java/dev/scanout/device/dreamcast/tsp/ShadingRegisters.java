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
    private static final int JUST_UNDER_256 = Float.floatToRawIntBits(256) - 1;

    final double pixelCenter;
    final boolean texelCenters;
    final int shadowScale;
    final int alphaThreshold;
    final long clampMin;
    final long clampMax;
    final long tableFogColor;
    final long vertexFogColor;
    private final float fogDensity;
    private final int[] fogTable = new int[FOG_TABLE.count()];

    public ShadingRegisters(RegisterFile registers) {
        pixelCenter = PvrRegisters.CENTER_SHADING.isSet(registers.get(HALF_OFFSET)) ? 0.5 : 0;
        texelCenters = PvrRegisters.CENTER_TEXELS.isSet(registers.get(HALF_OFFSET));
        shadowScale = PvrRegisters.SHADOW_SCALE.get(registers.get(FPU_SHAD_SCALE));
        alphaThreshold = registers.get(PT_ALPHA_REF);
        clampMin = Lanes.of(registers.get(FOG_CLAMP_MIN));
        clampMax = Lanes.of(registers.get(FOG_CLAMP_MAX));
        tableFogColor = Lanes.of(registers.get(FOG_COL_RAM));
        vertexFogColor = Lanes.of(registers.get(FOG_COL_VERT));
        int density = registers.get(FOG_DENSITY);
        fogDensity = Math.scalb(
                PvrRegisters.DENSITY_MANTISSA.get(density) / 128f, PvrRegisters.DENSITY_EXPONENT.get(density));
        for (int i = 0; i < fogTable.length; i++) {
            fogTable[i] = registers.get(FOG_TABLE, i);
        }
    }

    /** Table fog, 0 to 255. The exponent and the top four mantissa bits pick an entry; the next eight go along it. */
    int fogAt(float z) {
        int position = Math.max(ONE, Math.min(JUST_UNDER_256, Float.floatToRawIntBits(z * fogDensity))) - ONE;
        int entry = fogTable[position >> 19];
        int far = entry >> 8;
        return far + (((entry & 0xFF) - far) * (position >> 11 & 0xFF) >> 8);
    }
}
