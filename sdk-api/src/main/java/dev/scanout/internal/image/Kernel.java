package dev.scanout.internal.image;

import java.util.function.DoubleUnaryOperator;

/** A filter's weight at each distance from 0 to its radius. */
public record Kernel(double radius, DoubleUnaryOperator weight) {
    /** Takes one pixel, however much the picture shrinks. */
    public static final Kernel POINT = new Kernel(0, x -> 1);

    public static final Kernel BOX = new Kernel(0.5, x -> 1);

    /** Of the family of Mitchell and Netravali. */
    public static Kernel cubic(double b, double c) {
        return new Kernel(
                2,
                x -> x < 1
                        ? ((2 - 1.5 * b - c) * x + (2 * b + c - 3)) * x * x + (1 - b / 3)
                        : (((-b / 6 - c) * x + (b + 5 * c)) * x - (2 * b + 8 * c)) * x + (4 * b / 3 + 4 * c));
    }

    public static Kernel lanczos(int lobes) {
        return new Kernel(lobes, x -> x == 0 ? 1 : sinc(x) * sinc(x / lobes));
    }

    private static double sinc(double x) {
        return StrictMath.sin(Math.PI * x) / (Math.PI * x);
    }
}
