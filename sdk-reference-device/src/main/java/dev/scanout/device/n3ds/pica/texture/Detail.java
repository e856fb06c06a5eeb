package dev.scanout.device.n3ds.pica.texture;

import java.util.stream.IntStream;

/** Levels of detail, in 256ths of a level. */
final class Detail {
    static final int ONE = 256;

    /** The base-2 logarithm of a mantissa's top eight bits. */
    private static final int[] LOG2 = IntStream.range(0, 256)
            .map(top -> (int) Math.round(ONE * StrictMath.log(1 + top / 256.0) / StrictMath.log(2)))
            .toArray();

    private Detail() {}

    /** The level at which a step of so many texels to the next pixel is one. */
    static int of(float step) {
        int bits = Float.floatToRawIntBits(step);
        return ((bits >> 23 & 0xFF) - 127) * ONE + LOG2[bits >> 15 & 0xFF];
    }
}
