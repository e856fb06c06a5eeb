package dev.scanout.device.dreamcast.tsp;

import dev.scanout.dreamcast.BlendFactor;

/** Blends shaded fragments into one of the tile's two colour buffers. */
final class Blender {
    private Blender() {}

    static void blend(Material material, Fragments fragments, int[] primary, int[] secondary) {
        int[] buffer = material.secondaryDestination ? secondary : primary;
        int[] sources = fragments.colors;
        int count = fragments.count;
        if (material.secondarySource) {
            read(secondary, fragments.pixels, sources, count);
        }
        if (material.replaces()) {
            write(buffer, fragments.pixels, sources, count);
            return;
        }
        int[] destinations = fragments.texels;
        read(buffer, fragments.pixels, destinations, count);
        boolean byAlpha = material.sourceFactor == BlendFactor.SOURCE_ALPHA;
        if (byAlpha && material.destinationFactor == BlendFactor.ONE_MINUS_SOURCE_ALPHA) {
            Channels.alphaFactors(fragments.factors, sources, count);
            Channels.mix(destinations, sources, fragments.factors, count);
        } else if (byAlpha && material.destinationFactor == BlendFactor.ONE) {
            Channels.alphaFactors(fragments.factors, sources, count);
            Channels.scale(sources, fragments.factors, count);
            Channels.add(destinations, sources, -1, count);
        } else {
            for (int i = 0; i < count; i++) {
                destinations[i] = blend(material, sources[i], destinations[i]);
            }
        }
        write(buffer, fragments.pixels, destinations, count);
    }

    private static int blend(Material material, int source, int destination) {
        int sourceFactors = factors(material.sourceFactor, destination, source, destination);
        int destinationFactors = factors(material.destinationFactor, source, source, destination);
        int blended = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            int sum = (source >>> shift & 0xFF) * Channels.factor(sourceFactors >>> shift & 0xFF)
                    + (destination >>> shift & 0xFF) * Channels.factor(destinationFactors >>> shift & 0xFF);
            blended |= Math.min(255, sum >> 8) << shift;
        }
        return blended;
    }

    private static int factors(BlendFactor factor, int other, int source, int destination) {
        return switch (factor) {
            case ZERO -> 0;
            case ONE -> -1;
            case OTHER_COLOR -> other;
            case ONE_MINUS_OTHER_COLOR -> ~other;
            case SOURCE_ALPHA -> (source >>> 24) * 0x01010101;
            case ONE_MINUS_SOURCE_ALPHA -> (~source >>> 24) * 0x01010101;
            case DESTINATION_ALPHA -> (destination >>> 24) * 0x01010101;
            case ONE_MINUS_DESTINATION_ALPHA -> (~destination >>> 24) * 0x01010101;
        };
    }

    private static void read(int[] buffer, int[] pixels, int[] colors, int count) {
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
