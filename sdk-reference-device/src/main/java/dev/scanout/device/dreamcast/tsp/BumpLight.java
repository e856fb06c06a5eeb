package dev.scanout.device.dreamcast.tsp;

/**
 * Filters and lights bump texels, which hold an elevation above a direction. The light is an offset colour with K1, K2,
 * K3 and its own direction in place of A, R, G and B.
 */
final class BumpLight {
    /** The chip's quarter waves, in eighths, at every eighth angle. */
    private static final int[] SINES = {
        7, 127, 238, 351, 455, 559, 655, 751, 839, 927, 1007, 1087, 1159, 1230, 1295, 1359, 1423, 1495, 1558, 1623,
        1679, 1735, 1783, 1831, 1871, 1911, 1943, 1975, 1999, 2022, 2039, 2047
    };

    private static final int[] COSINES = {
        2047, 2039, 2022, 2007, 1983, 1959, 1927, 1895, 1855, 1815, 1767, 1719, 1663, 1606, 1543, 1479, 1415, 1359,
        1294, 1231, 1159, 1087, 1007, 927, 839, 751, 655, 559, 455, 350, 239, 127
    };

    private BumpLight() {}

    /** White, with the light as its alpha. */
    static int texel(int texel, int light) {
        int elevation = texel >> 8 & 0xFF;
        int turn = Math.abs((texel & 0xFF) - (light & 0xFF));
        int inQuarter = (turn & 64) == 0 ? turn & 63 : ~turn & 63;
        int aside = ((light >> 8 & 0xFF) * cosine(elevation) >> 8) * cosine(4 * inQuarter) >> 8;
        int brightness = (light >>> 24)
                + ((light >> 16 & 0xFF) * sine(elevation) >> 8)
                + (turn >= 64 && turn < 192 ? -aside : aside);
        return Channels.RGB | Math.max(0, Math.min(255, brightness)) << 24;
    }

    /** Elevations mix like colours; directions go the shorter way round the circle. The weight has 5 bits of 8. */
    static int mix(int texel, int next, int weight) {
        int from = texel & 0xFF;
        int to = next & 0xFF;
        int apart = Math.abs(from - to);
        boolean forward = (apart < 128) == (from < to);
        int span = apart < 128 ? apart : 256 - apart;
        int direction = forward ? from + (span * weight >> 8) : to + (span * (0xF8 - weight) >> 8);
        return Channels.mix(texel, next, weight) & 0xFF00 | direction & 0xFF;
    }

    private static int sine(int angle) {
        return SINES[angle >> 3] + (angle & 7) * (32 - (angle >> 3) >> 1) >> 3;
    }

    private static int cosine(int angle) {
        return COSINES[angle >> 3] - (angle & 7) * ((angle >> 3) + 1 >> 1) >> 3;
    }
}
