package dev.scanout.device.n3ds.pica.merger;

import dev.scanout.n3ds.pica.Comparison;

/**
 * A comparison of values of up to 24 bits, as the run of their differences that passes: {@code count} of them from
 * {@code first}, wrapping round. Every comparison is then the same two instructions.
 */
record Condition(int first, int count) {
    private static final int MANY = 1 << 25;

    static final Condition ALWAYS = of(Comparison.ALWAYS);

    static Condition of(Comparison comparison) {
        return switch (comparison) {
            case NEVER -> new Condition(0, 0);
            case LESS -> new Condition(-MANY, MANY);
            case EQUAL -> new Condition(0, 1);
            case LESS_OR_EQUAL -> new Condition(-MANY, MANY + 1);
            case GREATER -> new Condition(1, MANY);
            case NOT_EQUAL -> new Condition(1, -1);
            case GREATER_OR_EQUAL -> new Condition(0, MANY);
            case ALWAYS -> new Condition(-MANY, 2 * MANY);
        };
    }

    boolean holds(int left, int right) {
        return holds(left - right, first, count);
    }

    /** For a loop that keeps the two fields at hand. */
    static boolean holds(int difference, int first, int count) {
        return difference + (Integer.MIN_VALUE - first) < count + Integer.MIN_VALUE;
    }
}
