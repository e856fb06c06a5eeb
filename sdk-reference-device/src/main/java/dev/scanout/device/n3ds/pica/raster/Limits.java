package dev.scanout.device.n3ds.pica.raster;

/** Minimum and maximum made of shifts and masks: Java 17 vectorises these, but not {@code Math.min} of ints. */
public final class Limits {
    private Limits() {}

    public static int notNegative(int value) {
        return value & ~(value >> 31);
    }

    /** The difference of the two must fit an int. */
    public static int min(int a, int b) {
        int excess = a - b;
        return b + (excess & excess >> 31);
    }

    /** Holds a value to the range from 0 to {@code greatest}. */
    public static int clamp(int value, int greatest) {
        return min(notNegative(value), greatest);
    }
}
