package dev.scanout.device.dreamcast.tsp;

import dev.scanout.dreamcast.BlendFactor;

/** Blends shaded fragments into one of the tile's two colour buffers. */
final class Blender {
    private Blender() {}

    static void blend(Material material, Fragments fragments, int[] buffer) {
        int[] sources = fragments.colors;
        int count = fragments.count;
        if (!material.replaces()) {
            read(buffer, fragments.pixels, fragments.texels, count);
            combine(material, sources, fragments.texels, fragments.factors, count);
        }
        write(buffer, fragments.pixels, sources, count);
    }

    /** Each product is rounded down before the two are added. */
    private static void combine(Material material, int[] sources, int[] destinations, int[] factors, int count) {
        boolean byAlpha = material.sourceFactor == BlendFactor.SOURCE_ALPHA;
        boolean adds = material.destinationFactor == BlendFactor.ONE;
        if (byAlpha && (adds || material.destinationFactor == BlendFactor.ONE_MINUS_SOURCE_ALPHA)) {
            Channels.alphaFactors(factors, sources, count);
            Channels.scale(sources, factors, count);
            if (adds) {
                Channels.add(sources, destinations, -1, count);
            } else {
                Channels.addRest(sources, destinations, factors, count);
            }
        } else if (adds && material.sourceFactor == BlendFactor.ONE) {
            Channels.add(sources, destinations, -1, count);
        } else {
            for (int i = 0; i < count; i++) {
                int source = sources[i];
                int destination = destinations[i];
                sources[i] = Channels.add(
                        weigh(source, material.sourceFactor, destination, source, destination),
                        weigh(destination, material.destinationFactor, source, source, destination));
            }
        }
    }

    private static int weigh(int color, BlendFactor factor, int other, int source, int destination) {
        return switch (factor) {
            case ZERO -> 0;
            case ONE -> color;
            case OTHER_COLOR -> weighChannels(color, other, false);
            case ONE_MINUS_OTHER_COLOR -> weighChannels(color, other, true);
            case SOURCE_ALPHA -> Channels.scale(color, Channels.factor(source >>> 24));
            case ONE_MINUS_SOURCE_ALPHA -> Channels.scale(color, 256 - Channels.factor(source >>> 24));
            case DESTINATION_ALPHA -> Channels.scale(color, Channels.factor(destination >>> 24));
            case ONE_MINUS_DESTINATION_ALPHA -> Channels.scale(color, 256 - Channels.factor(destination >>> 24));
        };
    }

    private static int weighChannels(int color, int by, boolean inverse) {
        int weighed = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            int factor = Channels.factor(by >>> shift & 0xFF);
            weighed |= (color >>> shift & 0xFF) * (inverse ? 256 - factor : factor) >> 8 << shift;
        }
        return weighed;
    }

    static void read(int[] buffer, int[] pixels, int[] colors, int count) {
        for (int i = 0; i < count; i++) {
            colors[i] = buffer[pixels[i]];
        }
    }

    private static void write(int[] buffer, int[] pixels, int[] colors, int count) {
        for (int i = 0; i < count; i++) {
            buffer[pixels[i]] = colors[i];
        }
    }
}
