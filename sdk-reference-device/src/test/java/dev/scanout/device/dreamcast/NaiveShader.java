package dev.scanout.device.dreamcast;

import static dev.scanout.device.dreamcast.NaiveArithmetic.cut;
import static dev.scanout.device.dreamcast.NaiveArithmetic.divide;

import dev.scanout.device.dreamcast.NaiveArithmetic.Plane;
import dev.scanout.device.dreamcast.Scene.Point;
import dev.scanout.device.dreamcast.Scene.Strip;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;

/** The colour of one triangle at one pixel, whose run starts at a column. Channel 0 is blue and 3 alpha. */
record NaiveShader(Scene scene, Strip strip, NaiveArithmetic triangle, boolean darkened, int start, int x, int y) {
    static int channel(int argb, int channel) {
        return argb >>> 8 * channel & 0xFF;
    }

    static int color(IntUnaryOperator channels) {
        int argb = 0;
        for (int channel = 0; channel < 4; channel++) {
            argb |= Math.max(0, Math.min(255, channels.applyAsInt(channel))) << 8 * channel;
        }
        return argb;
    }

    static int k(int channel) {
        return channel == 255 ? 256 : channel;
    }

    int shade() {
        return tsp(12, 1) == 0 ? shade(-1) : mean(mean(shade(0), shade(1)), mean(shade(2), shade(3)));
    }

    private static int mean(int one, int other) {
        return color(c -> (channel(one, c) + channel(other, c)) / 2);
    }

    private int shade(int point) {
        boolean textured = strip.has(Rig.TEXTURED);
        double z = triangle.value(triangle.zSums(), start, x, y, point);
        int base = vertexColor(false, z, point) | (tsp(20, 1) == 0 ? 0xFF000000 : 0);
        boolean hasOffset = textured && strip.has(Rig.OFFSET_COLOR);
        int offset = hasOffset ? vertexColor(true, z, point) : 0;
        double texelsCrossed = strip.mipmaps() ? texelsCrossed(z, point) : 1;
        int level = Math.getExponent(texelsCrossed);
        int shaded = textured ? instruction(texel(level, z, point) | tsp(19, 1) * 0xFF000000, base) : base;
        int sum = color(c -> channel(shaded, c) + (c < 3 ? channel(offset, c) : 0));
        int clamped = tsp(21, 1) == 0
                ? sum
                : color(c ->
                        Math.min(channel(Scene.CLAMP_MAX, c), Math.max(channel(Scene.CLAMP_MIN, c), channel(sum, c))));
        int fogged =
                switch (tsp(22, 3)) {
                    case 0 -> fog(clamped, tableFog(z));
                    case 1 -> fog(clamped, offset >>> 24);
                    case 2 -> clamped;
                    default -> Scene.FOG_COLOR | tableFog(z) << 24;
                };
        int n = (int) Math.scalb(texelsCrossed, 7 - level) - 128;
        int share = n == 127 ? 256 : 2 * n;
        int fade = !textured || !strip.mipmaps() || tsp(13, 3) < 2 ? 256 : tsp(13, 3) == 2 ? 256 - share : share;
        return color(c -> channel(fogged, c) * fade >> 8);
    }

    private int instruction(int texel, int base) {
        int alpha = k(texel >>> 24);
        return color(c -> {
            int t = channel(texel, c);
            int b = channel(base, c);
            return switch (tsp(6, 3)) {
                case 0 -> t;
                case 1 -> c == 3 ? t : t * b >> 8;
                case 2 -> c == 3 ? b : (t * alpha >> 8) + (b * (256 - alpha) >> 8);
                default -> c == 3 ? k(t) * k(b) >> 8 : t * b >> 8;
            };
        });
    }

    private int vertexColor(boolean offset, double z, int point) {
        return color(c -> {
            Plane sums = sums(corner -> {
                Point from =
                        strip.has(Rig.GOURAUD) ? corner : triangle.corners().get(2);
                int value = channel(offset ? from.offset() : from.color(), c);
                return (darkened && c < 3 ? value * Scene.SHADOW_SCALE >> 8 : value) / 256.0;
            });
            return (int) Math.floor(256 * quotient(sums, z, point) + 0.5);
        });
    }

    private double texelsCrossed(double z, int point) {
        double constant = triangle.mipmapConstant(sums(Point::u), sums(Point::v), (strip.isp() & 1 << 20) != 0);
        double k = cut(constant * Scene.SIDE * (tsp(8, 15) == 0 ? 4 : tsp(8, 15)) / 4, 8);
        double w = cut(divide(1, z), 8);
        return Math.max(1, cut(k * cut(w * w, 8), 8) / (point < 0 ? 1 : 2));
    }

    private int texel(int chosenLevel, double z, int point) {
        int filter = tsp(13, 3);
        int level = strip.mipmaps() ? Math.min(3, chosenLevel + (filter == 3 ? 1 : 0)) : 0;
        boolean filtered = filter == 1 || (filter > 1 && strip.mipmaps());
        int u = coordinate(sums(Point::u), z, point, filtered, tsp(16, 1)) >> level;
        int v = coordinate(sums(Point::v), z, point, filtered, tsp(15, 1)) >> level;
        int across = filtered ? u >> 3 & 31 : 0;
        int upper = mix(fetch(level, u >> 8, v >> 8), fetch(level, (u >> 8) + 1, v >> 8), across);
        int lower = mix(fetch(level, u >> 8, (v >> 8) + 1), fetch(level, (u >> 8) + 1, (v >> 8) + 1), across);
        return mix(upper, lower, filtered ? v >> 3 & 31 : 0);
    }

    private int coordinate(Plane sums, double z, int point, boolean filtered, int clamp) {
        int c = (int) Math.floor(quotient(sums, z, point) * Scene.SIDE * 256) - (filtered ? 128 : 0);
        return clamp == 1 ? Math.max(0, c) : c;
    }

    private int fetch(int level, int column, int row) {
        int side = Scene.SIDE >> level;
        int across = wrap(column, side, tsp(16, 5));
        int down = wrap(row, side, tsp(15, 5));
        int index = strip.mipmaps() ? new int[] {24, 8, 4, 3}[level] : down * side + across;
        for (int bit = 0; strip.mipmaps() && bit < 3; bit++) {
            index += (down >> bit & 1) << 2 * bit | (across >> bit & 1) << 2 * bit + 1;
        }
        int texel = scene.texels[index];
        return color(c -> 17 * (texel >> 4 * c & 15));
    }

    /** Bit 0 clamps, and bit 2 flips. */
    private static int wrap(int coordinate, int side, int bits) {
        if ((bits & 1) != 0) {
            return Math.min(side - 1, coordinate);
        }
        boolean backwards = (bits & 4) != 0 && Math.floorDiv(coordinate, side) % 2 != 0;
        return Math.floorMod(backwards ? -1 - coordinate : coordinate, side);
    }

    private static int mix(int from, int to, int weight) {
        return color(c -> channel(from, c) * (32 - weight) + channel(to, c) * weight >> 5);
    }

    private static int fog(int argb, int amount) {
        return color(c ->
                c == 3 ? argb >>> 24 : channel(argb, c) * (256 - amount) + channel(Scene.FOG_COLOR, c) * amount >> 8);
    }

    private static int tableFog(double z) {
        double q = Math.min(255.999, Math.max(1, 4 * z));
        int exponent = Math.getExponent(q);
        int i = (int) (4096 * (Math.scalb(q, -exponent) - 1));
        int entry = 16 * exponent + (i >> 8);
        return Scene.fogAtEntry(entry) * (256 - (i & 255)) + Scene.fogAtEntry(entry + 1) * (i & 255) >> 8;
    }

    private double quotient(Plane sums, double z, int point) {
        return divide(triangle.value(sums, start, x, y, point), z);
    }

    private Plane sums(ToDoubleFunction<Point> attribute) {
        List<Point> corners = triangle.corners();
        return triangle.sums(
                attribute.applyAsDouble(corners.get(0)),
                attribute.applyAsDouble(corners.get(1)),
                attribute.applyAsDouble(corners.get(2)));
    }

    private int tsp(int shift, int mask) {
        return strip.tsp() >>> shift & mask;
    }
}
