package dev.scanout.device.dreamcast.isp;

import static dev.scanout.device.dreamcast.isp.ChipFloat.cut;
import static dev.scanout.device.dreamcast.isp.ChipFloat.minus;
import static dev.scanout.device.dreamcast.isp.ChipFloat.plus;
import static dev.scanout.device.dreamcast.isp.ChipFloat.times;

import dev.scanout.device.dreamcast.memory.Vram;

/**
 * A primitive's first three corners, and the sums that the ISP and the TSP both make of them. A value over the screen
 * is {@code (a x + b y + c) / determinant}, where a, b and c each have a term for every corner.
 */
public final class Triangle {
    /** Where each corner's words start. An odd triangle of a strip has its first two swapped. */
    public int vertex1;

    public int vertex2;
    public int vertex3;
    public double x1;
    public double y1;
    public double z1;
    public double z2;
    public double z3;

    /** Twice the area, as far as the chip can tell; positive if the corners go clockwise on the screen. */
    public double determinant;

    public double inverse;

    /** The terms of z. */
    public final Terms a = new Terms();

    public final Terms b = new Terms();
    public final Terms c = new Terms();

    double x2;
    double y2;
    double x3;
    double y3;
    double cross12;
    double cross23;
    double cross31;

    /** One coefficient of a plane before its division. */
    public static final class Terms {
        private double first;
        private double second;
        private double third;

        /** The sum for z. */
        public double sum;

        /** The sum for an attribute times z. */
        public double weigh(double at1, double at2, double at3) {
            return plus(plus(times(first, at1), times(second, at2)), times(third, at3));
        }

        /** What the rounding errors of a sum are in proportion to. */
        public double magnitude() {
            return Math.abs(first) + Math.abs(second) + Math.abs(third);
        }

        private void set(double ofFirst, double ofSecond, double ofThird) {
            first = ofFirst;
            second = ofSecond;
            third = ofThird;
            sum = plus(plus(first, second), third);
        }
    }

    static double cross(double fromX, double fromY, double toX, double toY) {
        return minus(times(fromX, toY), times(toX, fromY));
    }

    /** Reads the positions alone, which is enough for culling and coverage. */
    public void place(Vram vram, Primitives primitives, int tag) {
        int vertex = primitives.firstVertex(tag);
        int words = primitives.vertexWords(tag);
        int swap = primitives.has(tag, Primitives.ODD) ? words : 0;
        vertex1 = vertex + swap;
        vertex2 = vertex + words - swap;
        vertex3 = vertex + 2 * words;
        x1 = vram.floatAt(vertex1);
        y1 = vram.floatAt(vertex1 + 1);
        x2 = vram.floatAt(vertex2);
        y2 = vram.floatAt(vertex2 + 1);
        x3 = vram.floatAt(vertex3);
        y3 = vram.floatAt(vertex3 + 1);
        cross12 = cross(x1, y1, x2, y2);
        cross23 = cross(x2, y2, x3, y3);
        cross31 = cross(x3, y3, x1, y1);
        determinant = plus(plus(cross23, cross31), cross12);
    }

    /** Reads the depths and makes the terms. */
    public void tilt(Vram vram) {
        z1 = vram.floatAt(vertex1 + 2);
        z2 = vram.floatAt(vertex2 + 2);
        z3 = vram.floatAt(vertex3 + 2);
        inverse = cut(1 / determinant, 24);
        a.set(times(z1, minus(y2, y3)), times(z2, minus(y3, y1)), times(z3, minus(y1, y2)));
        b.set(times(z1, minus(x3, x2)), times(z2, minus(x1, x3)), times(z3, minus(x2, x1)));
        c.set(times(z1, cross23), times(z2, cross31), times(z3, cross12));
        c.sum = plus(plus(c.first, c.third), c.second);
    }

    /** Whether it is seen so nearly edge-on, by FPU_PERP_VAL, that it gets no slopes. */
    public boolean isEdgeOn(double threshold) {
        return !(Math.abs(determinant) > threshold);
    }

    boolean isPoint() {
        return x1 == x2 && x1 == x3 && y1 == y2 && y1 == y3;
    }
}
