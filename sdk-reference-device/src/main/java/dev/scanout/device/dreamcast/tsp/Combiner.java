package dev.scanout.device.dreamcast.tsp;

import dev.scanout.dreamcast.TextureFilter;
import java.util.Arrays;

/** Makes each fragment's colour from its base colour, texel, offset colour and fog, in the chip's order. */
final class Combiner {
    private Combiner() {}

    /** What follows texturing: the clamp, fog, and a trilinear pass's weight. */
    static void applyEffects(Material material, ShadingRegisters registers, Fragments fragments) {
        if (material.colorClamp) {
            clamp(fragments.colors, registers.clampMin, registers.clampMax, fragments.count);
        }
        switch (material.fog) {
            case TABLE -> {
                registers.lookUpFog(fragments.depths, fragments.spare, fragments.count);
                fog(registers.tableFogColor, fragments.spare, fragments);
            }
            case VERTEX -> fog(registers.vertexFogColor, fragments.offsets, fragments);
            case TABLE_ONLY -> {
                registers.lookUpFog(fragments.depths, fragments.colors, fragments.count);
                Channels.setBits(fragments.colors, registers.tableFogColor, fragments.count);
            }
            case NONE -> {}
        }
        if (material.isTrilinear()) {
            weighByLevel(material.filter == TextureFilter.TRILINEAR_B, fragments);
        }
    }

    static void applyTexture(Material material, Fragments fragments) {
        if (material.texture == null) {
            return;
        }
        int count = fragments.count;
        int[] colors = fragments.colors;
        int[] texels = fragments.texels;
        for (int i = 0; material.bump && i < count; i++) {
            texels[i] = BumpLight.texel(texels[i], material.offsetColor ? fragments.offsets[i] : 0);
        }
        Channels.setBits(texels, material.texelAlpha, count);
        switch (material.shading) {
            case DECAL -> System.arraycopy(texels, 0, colors, 0, count);
            case MODULATE, MODULATE_ALPHA -> {
                Channels.multiply(fragments.spare, texels, colors, count);
                System.arraycopy(fragments.spare, 0, colors, 0, count);
            }
            case DECAL_ALPHA -> mixRgb(texels, texels, fragments);
        }
        if (material.offsetColor && !material.bump) {
            Channels.add(colors, fragments.offsets, Channels.RGB, count);
        }
    }

    private static void clamp(int[] colors, int min, int max, int count) {
        for (int i = 0; i < count; i++) {
            colors[i] = min + Channels.excess(colors[i], min);
        }
        for (int i = 0; i < count; i++) {
            colors[i] -= Channels.excess(colors[i], max);
        }
    }

    private static void fog(int color, int[] amounts, Fragments fragments) {
        Arrays.fill(fragments.texels, 0, fragments.count, color);
        mixRgb(fragments.texels, amounts, fragments);
    }

    /** Moves red, green and blue toward other colours, by the alpha of {@code amounts}. */
    private static void mixRgb(int[] toward, int[] amounts, Fragments fragments) {
        Channels.alphaFactors(fragments.factors, amounts, fragments.count);
        Channels.takeAlpha(toward, fragments.colors, fragments.count);
        Channels.mix(fragments.colors, toward, fragments.factors, fragments.count);
    }

    /** The two trilinear passes add up to one, each with its own level's share. */
    private static void weighByLevel(boolean smallerLevel, Fragments fragments) {
        for (int i = 0; i < fragments.count; i++) {
            int fraction = fragments.levels[i] & 0xFF;
            fragments.factors[i] = smallerLevel ? fraction : 256 - fraction;
        }
        Channels.scale(fragments.colors, fragments.factors, fragments.count);
    }
}
