package dev.scanout.device.dreamcast.tsp;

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
        if (material.trilinear) {
            weighByLevel(material.smallerLevel, fragments);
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
            texels[i] = BumpLight.texel(texels[i], fragments.offsets[i]);
        }
        Channels.setBits(texels, material.texelAlpha, count);
        switch (material.shading) {
            case DECAL -> System.arraycopy(texels, 0, colors, 0, count);
            case MODULATE, MODULATE_ALPHA -> {
                Channels.multiply(fragments.spare, texels, colors, count);
                System.arraycopy(fragments.spare, 0, colors, 0, count);
            }
            case DECAL_ALPHA -> {
                Channels.alphaFactors(fragments.factors, texels, count);
                Channels.scale(texels, fragments.factors, count);
                Channels.addRest(texels, colors, fragments.factors, count);
                Channels.takeAlpha(texels, colors, count);
                System.arraycopy(texels, 0, colors, 0, count);
            }
        }
        if (material.offsetChannels != 0) {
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

    /** Moves red, green and blue toward a colour by the alpha of {@code amounts}. Even 255 leaves a 256th. */
    private static void fog(int color, int[] amounts, Fragments fragments) {
        int[] colors = fragments.colors;
        for (int i = 0; i < fragments.count; i++) {
            fragments.factors[i] = amounts[i] >>> 24;
            fragments.texels[i] = colors[i] & Channels.ALPHA | color & Channels.RGB;
        }
        Channels.mix(colors, fragments.texels, fragments.factors, fragments.count);
    }

    /** The two trilinear passes add up to one, each with its own level's share. The last of 128 shares is one. */
    private static void weighByLevel(boolean smallerLevel, Fragments fragments) {
        for (int i = 0; i < fragments.count; i++) {
            int share = Channels.factor(2 * (fragments.levels[i] & 0x7F) + 1) & ~1;
            fragments.factors[i] = smallerLevel ? share : 256 - share;
        }
        Channels.scale(fragments.colors, fragments.factors, fragments.count);
    }
}
