package dev.scanout.export;

import java.util.List;
import java.util.SplittableRandom;

/** Something that a C setter changes. Its inputs are a colour's word, an offset's x and y, or the bits of floats. */
record Variable(String name, Kind kind, List<Integer> initial) {
    enum Kind {
        RGB,
        ARGB,
        OFFSET,
        FLOATS
    }

    /** Small, so that nothing leaves the screen; and unlike, so that x cannot pass for y. */
    private static final int[][] MOVES = {{0, 0}, {1, 3}, {2, 1}, {5, 2}, {3, 6}};

    boolean isColor() {
        return kind == Kind.RGB || kind == Kind.ARGB;
    }

    /** A colour is traced bit by bit, which takes enough trials for no two bits to agree in all. */
    int trials() {
        return isColor() ? 24 : MOVES.length;
    }

    /** Inputs that are like nothing else in the value, so that an encoder does not share their words. */
    int[] trial(int number) {
        SplittableRandom random = new SplittableRandom(name.hashCode() * 64L + number);
        return switch (kind) {
            case RGB -> new int[] {initial.get(0) & 0xFF000000 | random.nextInt(1 << 24)};
            case ARGB -> new int[] {random.nextInt(1, 255) << 24 | random.nextInt(1 << 24)};
            case OFFSET -> MOVES[number].clone();
            case FLOATS -> nearby(random);
        };
    }

    /** Near enough that a transform does not come to mirror. */
    private int[] nearby(SplittableRandom random) {
        double least = initial.stream()
                .mapToDouble(bits -> Math.abs(Float.intBitsToFloat(bits)))
                .filter(size -> size > 1e-6)
                .min()
                .orElse(1);
        return initial.stream()
                .map(Float::intBitsToFloat)
                .mapToInt(value -> Float.floatToIntBits(
                        (float) (value + random.nextDouble(0.002, 0.02) * (Math.abs(value) + least))))
                .toArray();
    }

    /** Its inputs as the numbers that floats in the value may hold: a colour's channels are blue first, from 0 to 1. */
    float[] reals(int[] inputs) {
        float[] reals = new float[kind == Kind.RGB ? 3 : kind == Kind.ARGB ? 4 : inputs.length];
        for (int i = 0; i < reals.length; i++) {
            reals[i] = switch (kind) {
                case RGB, ARGB -> (inputs[0] >>> 8 * i & 0xFF) / 255f;
                case OFFSET -> inputs[i];
                case FLOATS -> Float.intBitsToFloat(inputs[i]);
            };
        }
        return reals;
    }
}
