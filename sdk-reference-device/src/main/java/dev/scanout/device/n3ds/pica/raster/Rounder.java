package dev.scanout.device.n3ds.pica.raster;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;

/**
 * Rounds a batch of floats to ints. Java 17 vectorises no cast, so this adds a number that leaves the nearest integer in a
 * float's low bits, and then copies the bits in bulk. One for each thread.
 */
public final class Rounder {
    private static final float OFFSET = 3 << 22;
    private static final int OFFSET_BITS = Float.floatToRawIntBits(OFFSET);

    private final float[] sums = new float[Fragments.CAPACITY];
    private final FloatBuffer asFloats;
    private final IntBuffer asInts;

    public Rounder() {
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * Fragments.CAPACITY).order(ByteOrder.nativeOrder());
        asFloats = bytes.asFloatBuffer();
        asInts = bytes.asIntBuffer();
    }

    /** Each value times a scale. Beyond 2^22 the result is too small, but keeps its sign; NaN gives 0. */
    public void round(float[] values, float scale, int[] result, int n) {
        addOffset(values, scale, sums, n);
        asFloats.put(0, sums, 0, n);
        asInts.get(0, result, 0, n);
        removeOffset(result, n);
    }

    /** Takes values from 0 to 1 to a channel from 0 to 255, and holds the rest to that range. */
    public void toChannel(float[] values, int[] channel, int n) {
        round(values, 255, channel, n);
        Channels.clamp(channel, n);
    }

    private static void addOffset(float[] values, float scale, float[] sums, int n) {
        for (int i = 0; i < n; i++) {
            sums[i] = values[i] * scale + OFFSET;
        }
    }

    /** The bits of a NaN depend on the order of operands, which the JIT chooses, so none of them may show. */
    private static void removeOffset(int[] bits, int n) {
        for (int i = 0; i < n; i++) {
            int isNumber = ((bits[i] & Integer.MAX_VALUE) - 0x7F800001) >> 31;
            bits[i] = (Limits.notNegative(bits[i]) - OFFSET_BITS) & isNumber;
        }
    }
}
