package dev.scanout.device.dreamcast;

import dev.scanout.device.dreamcast.Scene.Point;
import java.util.List;

/** One triangle in the chip's arithmetic, formula by formula, for one pixel at a time. */
record NaiveArithmetic(List<Point> corners) {
    private static final String DIGITS = ""
            + "0111111111111111111111111011011111111111111110111101100100111111"
            + "1110011111110011101011111111101111111110110111111111121010111111"
            + "1011111111001111111111111101111101110101111111001111111111001101"
            + "0111111111111111111210111110100101111111111001110001111111001111"
            + "1111111111111011011110111001111210001111001111111122100011111111"
            + "0110010110100011110100011111011110111111110100011111111121110001"
            + "0111111111011111111111011111111111111211001110100110100111111111"
            + "1011101101111111111110111010111110111111001100111111111111111110";

    /** A plane's three coefficients. */
    record Plane(double a, double b, double c) {}

    static int e(double value) {
        return value == 0 ? -9999 : Math.getExponent(value) + 1;
    }

    static double grid(double value, int unit) {
        return Math.copySign(down(Math.abs(value), unit), value);
    }

    static double down(double value, int unit) {
        return value == 0 ? value : Math.scalb(Math.floor(Math.scalb(value, -unit)), unit);
    }

    static double cut(double value, int bits) {
        return grid(value, e(value) - bits);
    }

    static double mul(double a, double b) {
        return cut(a * b, 24);
    }

    static double add(double a, double b) {
        return e(a) - e(b) >= 25 ? a : e(b) - e(a) >= 25 ? b : cut(a + b, 24);
    }

    static double sub(double a, double b) {
        return add(a, -b);
    }

    static double divide(double attribute, double z) {
        int mantissa = (int) Math.scalb(z, 16 - e(z));
        int i = mantissa >> 6;
        int slope = t(i) - t(i + 1) + DIGITS.charAt(i - 512) - '0';
        int r = 64 * t(i) - 1 - slope * (mantissa & 63) >> 7;
        double m = attribute == 0 ? 0 : Math.scalb(attribute, -e(attribute));
        return Math.scalb(Math.floor(2 * m * r), e(attribute) - e(z) - 16);
    }

    double determinant() {
        return add(add(k(1, 2), k(2, 0)), k(0, 1));
    }

    boolean covers(int x, int y, boolean modifier) {
        double top = Math.floor(corners.stream().mapToDouble(Point::y).min().orElseThrow());
        double bottom = Math.floor(corners.stream().mapToDouble(Point::y).max().orElseThrow() + 0.5);
        boolean inRows = y >= (top % 32 == 31 ? top - 1 : top) && y <= bottom;
        return (modifier || inRows) && inside(0, 1, x, y) && inside(1, 2, x, y) && inside(2, 0, x, y);
    }

    double depth(int x, int y) {
        if (determinant() == 0) {
            return cut(mul(add(add(at(0).z(), at(1).z()), at(2).z()), 0xAAAAAB / 0x1p25), 19);
        }
        Plane sums = zSums();
        double a = cut(mul(sums.a, inverse()), 20);
        double b = cut(mul(sums.b, inverse()), 20);
        double start = add(add(mul(sums.a, (x & -32) + 0.5), mul(sums.b, (y & -32) + 0.5)), sums.c);
        double c = cut(mul(start, inverse()), 20);
        int g = Math.max(Math.max(e(a), e(b)) - 21, e(c) - 26);
        return cut(grid(c, g) + x % 32 * grid(a, g) + y % 32 * grid(b, g), 19);
    }

    Plane zSums() {
        Plane plain = sums(1, 1, 1);
        return new Plane(plain.a, plain.b, add(add(term(0, 2), term(2, 2)), term(1, 2)));
    }

    Plane sums(double first, double second, double third) {
        double[] sums = new double[3];
        for (int i = 0; i < 3; i++) {
            sums[i] = add(add(mul(term(0, i), first), mul(term(1, i), second)), mul(term(2, i), third));
        }
        return new Plane(sums[0], sums[1], sums[2]);
    }

    /** The value at a pixel whose run starts at a column. {@code point} is one of four, or -1 for the only one. */
    double value(Plane sums, int start, int x, int y, int point) {
        double a = coefficient(sums.a);
        double b = coefficient(sums.b);
        double c = coefficient(sums.c);
        int unit = Math.max(e(c), Math.max(e(a) + e((x & -32) + 16), e(b) + e((y & -32) + 16)) - 1) - 22;
        double value = down(a * (start + 0.5), unit) + down(b * (y + 0.5), unit);
        if (point < 0) {
            value += down(c, unit) + (x - start) * down(a, unit);
        } else {
            // Each is first rounded down to a far finer unit, as a double cannot hold their exact sum.
            double sum = down(c, unit - 28) + (point < 2 ? 0 : down(b / 2, unit - 28));
            value += down(sum, unit) + (2 * (x - start) + point % 2) * down(a / 2, unit);
        }
        return down(value, e(value) - 16);
    }

    /** The constant of the mipmap level, for a texture one texel wide at a scale of one. */
    double mipmapConstant(Plane u, Plane v, boolean atFirstCorner) {
        Plane z = zSums();
        double zc = atFirstCorner ? atFirstCorner(z) : z.c;
        double uc = atFirstCorner ? atFirstCorner(u) : u.c;
        double vc = atFirstCorner ? atFirstCorner(v) : v.c;
        double across = length(sub(mul(u.a, zc), mul(uc, z.a)), sub(mul(v.a, zc), mul(vc, z.a)));
        double along = length(sub(mul(u.b, zc), mul(uc, z.b)), sub(mul(v.b, zc), mul(vc, z.b)));
        return mul(Math.max(across, along), mul(inverse(), inverse()));
    }

    private double atFirstCorner(Plane plane) {
        return add(add(mul(plane.a, at(0).x()), mul(plane.b, at(0).y())), plane.c);
    }

    private static double length(double one, double other) {
        double smaller = Math.min(Math.abs(one), Math.abs(other));
        return sub(add(Math.abs(one), Math.abs(other)), mul(Float.intBitsToFloat(0x3F15F612), smaller));
    }

    private double coefficient(double sum) {
        double value = cut(mul(sum, inverse()), 16);
        return value == 0 ? Math.copySign(0x1p-127, value) : value;
    }

    private double inverse() {
        return cut(1 / determinant(), 24);
    }

    private double term(int corner, int coefficient) {
        Point next = at(corner + 1);
        Point last = at(corner + 2);
        double[] factors = {sub(next.y(), last.y()), sub(last.x(), next.x()), k(corner + 1, corner + 2)};
        return mul(at(corner).z(), factors[coefficient]);
    }

    private boolean inside(int from, int to, int x, int y) {
        double dx = sub(at(to).x(), at(from).x());
        double dy = sub(at(to).y(), at(from).y());
        int m = Math.max(e(dx), e(dy));
        double f = add(sub(mul(dx, (y & -32) + 0.5), mul(dy, (x & -32) + 0.5)), k(from, to));
        int s = determinant() < 0 ? -1 : 1;
        double perX = s * grid(cut(-dy, 20), m - 21);
        double perY = s * grid(cut(dx, 20), m - 21);
        double zone = Math.scalb(1.0, Math.max(m + 6, e(f) + 1) - 21);
        double row = s * cut(f, 20) + y % 32 * perY;
        double value = row + x % 32 * perX;
        if (dx == 0 && dy == 0) {
            return true;
        } else if (Math.abs(row) <= zone) {
            return (Math.abs(perX) <= zone ? perY : perX) > 0;
        } else if (Math.abs(value) > zone) {
            return value > 0;
        }
        return x % 32 == 31 ? perX > 0 : value + perX >= -zone;
    }

    private double k(int p, int q) {
        return sub(mul(at(p).x(), at(q).y()), mul(at(q).x(), at(p).y()));
    }

    private Point at(int corner) {
        return corners.get(corner % 3);
    }

    private static int t(int i) {
        return (int) Math.ceil(0x1p26 / i);
    }
}
