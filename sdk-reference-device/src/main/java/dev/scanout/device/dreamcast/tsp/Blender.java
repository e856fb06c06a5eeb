package dev.scanout.device.dreamcast.tsp;

import dev.scanout.dreamcast.BlendFactor;

/** Blends shaded fragments into a colour buffer of the tile, in their order. */
final class Blender {
    private Blender() {}

    static void blend(Material material, Fragments fragments, long[] primary, long[] secondary) {
        long[] buffer = material.secondaryDestination ? secondary : primary;
        boolean byAlpha = material.sourceFactor == BlendFactor.SOURCE_ALPHA;
        if (material.secondarySource) {
            general(material, fragments, buffer, secondary);
        } else if (material.replaces()) {
            replace(fragments, buffer);
        } else if (byAlpha && material.destinationFactor == BlendFactor.ONE_MINUS_SOURCE_ALPHA) {
            over(fragments, buffer);
        } else if (byAlpha && material.destinationFactor == BlendFactor.ONE) {
            add(fragments, buffer);
        } else {
            general(material, fragments, buffer, secondary);
        }
    }

    private static void replace(Fragments fragments, long[] buffer) {
        for (int i = 0; i < fragments.count; i++) {
            buffer[fragments.pixels[i]] = fragments.colors[i];
        }
    }

    private static void over(Fragments fragments, long[] buffer) {
        for (int i = 0; i < fragments.count; i++) {
            long source = fragments.colors[i];
            int pixel = fragments.pixels[i];
            buffer[pixel] = Lanes.mix(buffer[pixel], source, Lanes.factor(Lanes.alpha(source)));
        }
    }

    private static void add(Fragments fragments, long[] buffer) {
        for (int i = 0; i < fragments.count; i++) {
            long source = fragments.colors[i];
            int pixel = fragments.pixels[i];
            buffer[pixel] = Lanes.add(buffer[pixel], Lanes.scale(source, Lanes.factor(Lanes.alpha(source))));
        }
    }

    private static void general(Material material, Fragments fragments, long[] buffer, long[] secondary) {
        for (int i = 0; i < fragments.count; i++) {
            int pixel = fragments.pixels[i];
            long source = material.secondarySource ? secondary[pixel] : fragments.colors[i];
            long destination = buffer[pixel];
            long first = Lanes.products(source, factor(material.sourceFactor, destination, source, destination));
            long second = Lanes.products(destination, factor(material.destinationFactor, source, source, destination));
            // The sum is rounded once, so the low bytes' carry counts.
            long carry = (first & Lanes.CHANNELS) + (second & Lanes.CHANNELS) >>> 8 & Lanes.CHANNELS;
            buffer[pixel] = Lanes.add((first >>> 8 & Lanes.CHANNELS) + carry, second >>> 8 & Lanes.CHANNELS);
        }
    }

    private static long factor(BlendFactor factor, long other, long source, long destination) {
        return switch (factor) {
            case ZERO -> 0;
            case ONE -> Lanes.CHANNELS;
            case OTHER_COLOR -> other;
            case ONE_MINUS_OTHER_COLOR -> other ^ Lanes.CHANNELS;
            case SOURCE_ALPHA -> Lanes.inEveryLane(Lanes.alpha(source));
            case ONE_MINUS_SOURCE_ALPHA -> Lanes.inEveryLane(255 - Lanes.alpha(source));
            case DESTINATION_ALPHA -> Lanes.inEveryLane(Lanes.alpha(destination));
            case ONE_MINUS_DESTINATION_ALPHA -> Lanes.inEveryLane(255 - Lanes.alpha(destination));
        };
    }
}
