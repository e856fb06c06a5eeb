package dev.scanout.device.dreamcast;

import dev.scanout.device.dreamcast.Scene.Point;
import dev.scanout.device.dreamcast.Scene.Strip;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The rules of rendering for one pixel, in real numbers, with no tiles, lists, batches or caches. */
final class NaiveRenderer {
    /** Blue, green, red and alpha, 0 to 255. */
    double[] color = channels(Rig.BACKGROUND_COLOR);

    /** How far rounding may have taken the device from it. */
    double tolerance = 0;

    /** Set where rounding could tip a decision: a near tie in depth, the edge of a texel, the alpha threshold. */
    boolean tooCloseToCall;

    private final Scene scene;
    private final double x;
    private final double y;
    private double depth = Rig.BACKGROUND_DEPTH;

    /** A triangle at this pixel, with the perspective-correct weight of each vertex. */
    private record Hit(Strip strip, List<Point> points, List<Double> weights, double z) {
        double value(ToDoubleFunction<Point> attribute) {
            double sum = 0;
            for (int i = 0; i < 3; i++) {
                sum += weights.get(i) * attribute.applyAsDouble(points.get(i));
            }
            return sum;
        }
    }

    NaiveRenderer(Scene scene, int column, int row) {
        this.scene = scene;
        x = column + 0.5;
        y = row + 0.5;
        Hit visible = null;
        for (Hit hit : hits(Rig.OPAQUE)) {
            visible = passesOwnTest(hit) ? hit : visible;
        }
        for (Hit hit : hits(Rig.PUNCH_THROUGH)) {
            if (compare(hit.z, depth) >= 0 && isSolid(hit)) {
                visible = hit;
                depth = hit.z;
            }
        }
        if (visible != null) {
            color = shade(visible, inVolume(Rig.OPAQUE_MODIFIER, depth));
            color[3] = visible.strip.list() == Rig.PUNCH_THROUGH ? 255 : color[3];
            tolerance = 7;
        }
        List<Hit> layers = hits(Rig.TRANSLUCENT);
        if (!scene.presorted) {
            layers.sort(Comparator.comparing(Hit::z, this::compare));
        }
        for (Hit hit : layers) {
            if (scene.presorted ? passesOwnTest(hit) : compare(hit.z, depth) >= 0) {
                blend(hit.strip.tsp(), shade(hit, inVolume(Rig.TRANSLUCENT_MODIFIER, hit.z)));
            }
        }
    }

    static double[] channels(int argb) {
        return new double[] {argb & 0xFF, argb >> 8 & 0xFF, argb >> 16 & 0xFF, argb >>> 24};
    }

    private List<Hit> hits(int list) {
        List<Hit> hits = new ArrayList<>();
        for (Strip strip : scene.strips) {
            for (int i = 0; strip.list() == list && i + 2 < strip.points().size(); i++) {
                addHit(hits, strip, strip.points().subList(i, i + 3), i % 2 == 1);
            }
        }
        return hits;
    }

    private void addHit(List<Hit> hits, Strip strip, List<Point> points, boolean odd) {
        double area = side(
                points.get(0), points.get(1), points.get(2).x(), points.get(2).y());
        int cull = strip.isp() >> 27 & 3;
        if (area == 0 || cull == ((area > 0) != odd ? 3 : 2)) {
            return;
        }
        double[] weights = new double[3];
        double z = 0;
        for (int i = 0; i < 3; i++) {
            Point from = points.get((i + (area > 0 ? 1 : 2)) % 3);
            Point to = points.get((i + (area > 0 ? 2 : 1)) % 3);
            double side = side(from, to, x, y);
            boolean topOrLeft = to.y() < from.y() || (to.y() == from.y() && to.x() > from.x());
            if (side < 0 || (side == 0 && !topOrLeft)) {
                return;
            }
            weights[i] = side * points.get(i).z();
            z += weights[i];
        }

        hits.add(new Hit(strip, points, List.of(weights[0] / z, weights[1] / z, weights[2] / z), z / Math.abs(area)));
    }

    private static double side(Point from, Point to, double px, double py) {
        return (to.x() - from.x()) * (py - from.y()) - (to.y() - from.y()) * (px - from.x());
    }

    private int compare(double z, double other) {
        boolean level = z == other && z == Math.rint(z);
        tooCloseToCall |= !level && Math.abs(z - other) < 1e-5;
        return Double.compare(z, other);
    }

    private boolean passesOwnTest(Hit hit) {
        int order = compare(hit.z, depth);
        boolean passes =
                switch (hit.strip.isp() >>> 29) {
                    case 0 -> false;
                    case 1 -> order < 0;
                    case 2 -> order == 0;
                    case 3 -> order <= 0;
                    case 4 -> order > 0;
                    case 5 -> order != 0;
                    case 6 -> order >= 0;
                    default -> true;
                };
        depth = passes && (hit.strip.isp() & 1 << 26) == 0 ? hit.z : depth;
        return passes;
    }

    private boolean isSolid(Hit hit) {
        double alpha = shade(hit, false)[3];
        tooCloseToCall |= Math.abs(alpha - Scene.ALPHA_THRESHOLD) < 5;
        return alpha >= Scene.ALPHA_THRESHOLD;
    }

    private boolean inVolume(int list, double z) {
        boolean parity = false;
        for (Strip triangle : scene.list(list)) {
            List<Hit> hit = new ArrayList<>();
            addHit(hit, triangle, triangle.points(), false);
            parity ^= !hit.isEmpty() && compare(hit.get(0).z, z) >= 0;
            if (triangle.has(Rig.VOLUME) && parity) {
                return true;
            }
        }
        return false;
    }

    private double[] shade(Hit hit, boolean inVolume) {
        int tsp = hit.strip.tsp();
        double scale = inVolume && hit.strip.has(Rig.SHADOW) ? Scene.SHADOW_SCALE / 256.0 : 1;
        boolean hasOffset = hit.strip.has(Rig.TEXTURED) && hit.strip.has(Rig.OFFSET_COLOR);
        double[] result = vertexColor(hit, false, scale);
        double[] offset = hasOffset ? vertexColor(hit, true, scale) : new double[4];
        result[3] = (tsp & 1 << 20) != 0 ? result[3] : 255;
        if (hit.strip.has(Rig.TEXTURED)) {
            double[] texel = texel(tsp, hit.value(Point::u), hit.value(Point::v));
            double alpha = (tsp & 1 << 19) != 0 ? 255 : texel[3];
            int instruction = tsp >> 6 & 3;
            for (int c = 0; c < 3; c++) {
                double mixed = instruction == 0
                        ? texel[c]
                        : instruction == 2 ? mix(result[c], texel[c], alpha / 255) : texel[c] * result[c] / 255;
                result[c] = Math.min(255, mixed + offset[c]);
            }
            result[3] = instruction < 2 ? alpha : instruction == 2 ? result[3] : alpha * result[3] / 255;
        }
        int fogMode = tsp >> 22 & 3;
        double fog = new double[] {tableFog(hit.z), offset[3], 0, 255}[fogMode];
        for (int c = 0; c < 3; c++) {
            result[c] = mix(result[c], channels(Scene.FOG_COLOR)[c], fog / 255);
        }
        result[3] = fogMode == 3 ? tableFog(hit.z) : result[3];
        return result;
    }

    private static double[] vertexColor(Hit hit, boolean offset, double scale) {
        double[] result = new double[4];
        for (int c = 0; c < 4; c++) {
            int channel = c;
            ToDoubleFunction<Point> value = point -> channels(offset ? point.offset() : point.color())[channel];
            result[c] = hit.strip.has(Rig.GOURAUD) ? hit.value(value) : value.applyAsDouble(hit.points.get(2));
            result[c] *= c < 3 ? scale : 1;
        }
        return result;
    }

    private double[] texel(int tsp, double u, double v) {
        boolean bilinear = (tsp & 1 << 13) != 0;
        double s = u * Scene.SIDE - (bilinear ? 0.5 : 0);
        double t = v * Scene.SIDE - (bilinear ? 0.5 : 0);
        tooCloseToCall |= !bilinear && Math.min(Math.abs(s - Math.rint(s)), Math.abs(t - Math.rint(t))) < 1e-3;
        double across = bilinear ? s - Math.floor(s) : 0;
        double down = bilinear ? t - Math.floor(t) : 0;
        double[] result = new double[4];
        for (int corner = 0; corner < 4; corner++) {
            int column = wrap((int) Math.floor(s) + corner % 2, tsp >> 16);
            int row = wrap((int) Math.floor(t) + corner / 2, tsp >> 15);
            double weight = (corner % 2 == 0 ? 1 - across : across) * (corner / 2 == 0 ? 1 - down : down);
            for (int c = 0; c < 4; c++) {
                result[c] += weight * 17 * (scene.texels[row * Scene.SIDE + column] >> 4 * c & 15);
            }
        }
        return result;
    }

    /** Bit 0 clamps, and bit 2 flips. */
    private static int wrap(int coordinate, int bits) {
        if ((bits & 1) != 0) {
            return Math.max(0, Math.min(Scene.SIDE - 1, coordinate));
        }
        boolean backwards = (bits & 4) != 0 && Math.floorDiv(coordinate, Scene.SIDE) % 2 != 0;
        return Math.floorMod(backwards ? -1 - coordinate : coordinate, Scene.SIDE);
    }

    private static double tableFog(double z) {
        double q = Math.max(1, 4 * z);
        int exponent = Math.getExponent(q);
        double position = 16 * exponent + 16 * (Math.scalb(q, -exponent) - 1);
        return mix(Scene.fogAtEntry((int) position), Scene.fogAtEntry((int) position + 1), position % 1);
    }

    private void blend(int tsp, double[] source) {
        double[] result = new double[4];
        for (int c = 0; c < 4; c++) {
            result[c] = Math.min(
                    255,
                    source[c] * factor(tsp >>> 29, color[c], source)
                            + color[c] * factor(tsp >> 26 & 7, source[c], source));
        }
        color = result;
        tolerance += 7;
    }

    private double factor(int code, double other, double[] source) {
        double value = new double[] {0, other, source[3], color[3]}[code / 2] / 255;
        return code % 2 == 0 ? value : 1 - value;
    }

    private static double mix(double from, double to, double amount) {
        return from + (to - from) * amount;
    }
}
