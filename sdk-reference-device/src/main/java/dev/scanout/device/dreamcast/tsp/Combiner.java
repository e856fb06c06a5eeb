package dev.scanout.device.dreamcast.tsp;

import dev.scanout.dreamcast.TextureFilter;

/** Makes each fragment's colour from its base colour, texel, offset colour and fog, in the chip's order. */
final class Combiner {
    private Combiner() {}

    static void combine(Material material, ShadingRegisters registers, Fragments fragments) {
        if (material.texture != null) {
            Sampler.sample(material, material.texture, registers.texelCenters, fragments);
            applyTexture(material, fragments);
        }
        if (material.colorClamp) {
            clamp(registers, fragments);
        }
        switch (material.fog) {
            case TABLE -> tableFog(registers, fragments);
            case VERTEX -> vertexFog(registers, fragments);
            case TABLE_ONLY -> fogOnly(registers, fragments);
            case NONE -> {}
        }
        if (material.isTrilinear()) {
            weighByLevel(material.filter == TextureFilter.TRILINEAR_B, fragments);
        }
    }

    private static void applyTexture(Material material, Fragments fragments) {
        if (material.bump) {
            lightBumps(material.offsetColor, fragments);
        }
        switch (material.shading) {
            case DECAL -> decal(material.texelAlpha, fragments);
            case MODULATE -> modulate(material.texelAlpha, Lanes.ALPHA, fragments);
            case DECAL_ALPHA -> decalAlpha(material.texelAlpha, fragments);
            case MODULATE_ALPHA -> modulate(material.texelAlpha, 0, fragments);
        }
        if (material.offsetColor && !material.bump) {
            addOffsets(fragments);
        }
    }

    private static void lightBumps(boolean hasLight, Fragments fragments) {
        for (int i = 0; i < fragments.count; i++) {
            fragments.texels[i] = BumpLight.texel(fragments.texels[i], hasLight ? fragments.offsets[i] : 0);
        }
    }

    private static void decal(long texelAlpha, Fragments fragments) {
        for (int i = 0; i < fragments.count; i++) {
            fragments.colors[i] = fragments.texels[i] | texelAlpha;
        }
    }

    private static void modulate(long texelAlpha, long baseAlpha, Fragments fragments) {
        for (int i = 0; i < fragments.count; i++) {
            fragments.colors[i] = Lanes.multiply(fragments.texels[i] | texelAlpha, fragments.colors[i] | baseAlpha);
        }
    }

    private static void decalAlpha(long texelAlpha, Fragments fragments) {
        for (int i = 0; i < fragments.count; i++) {
            long texel = fragments.texels[i] | texelAlpha;
            fragments.colors[i] = mixRgb(fragments.colors[i], texel, Lanes.alpha(texel));
        }
    }

    private static void addOffsets(Fragments fragments) {
        for (int i = 0; i < fragments.count; i++) {
            fragments.colors[i] = Lanes.add(fragments.colors[i], fragments.offsets[i] & Lanes.RGB);
        }
    }

    private static void clamp(ShadingRegisters registers, Fragments fragments) {
        for (int i = 0; i < fragments.count; i++) {
            fragments.colors[i] = Lanes.clamp(fragments.colors[i], registers.clampMin, registers.clampMax);
        }
    }

    private static void tableFog(ShadingRegisters registers, Fragments fragments) {
        for (int i = 0; i < fragments.count; i++) {
            fragments.colors[i] =
                    mixRgb(fragments.colors[i], registers.tableFogColor, registers.fogAt(fragments.depths[i]));
        }
    }

    private static void vertexFog(ShadingRegisters registers, Fragments fragments) {
        for (int i = 0; i < fragments.count; i++) {
            fragments.colors[i] =
                    mixRgb(fragments.colors[i], registers.vertexFogColor, Lanes.alpha(fragments.offsets[i]));
        }
    }

    private static void fogOnly(ShadingRegisters registers, Fragments fragments) {
        for (int i = 0; i < fragments.count; i++) {
            fragments.colors[i] = registers.tableFogColor | (long) registers.fogAt(fragments.depths[i]) << 48;
        }
    }

    /** The two trilinear passes add up to one, each with its own level's share. */
    private static void weighByLevel(boolean smallerLevel, Fragments fragments) {
        for (int i = 0; i < fragments.count; i++) {
            int fraction = fragments.levels[i] & 0xFF;
            fragments.colors[i] = Lanes.scale(fragments.colors[i], smallerLevel ? fraction : 256 - fraction);
        }
    }

    private static long mixRgb(long color, long toward, int amount) {
        return Lanes.mix(color, toward, Lanes.factor(amount)) & Lanes.RGB | color & Lanes.ALPHA;
    }
}
