package dev.scanout.device.dreamcast;

import static dev.scanout.device.dreamcast.NaiveShader.channel;
import static dev.scanout.device.dreamcast.NaiveShader.k;

import dev.scanout.device.dreamcast.Scene.Point;
import dev.scanout.device.dreamcast.Scene.Strip;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The passes of rendering for one row of one tile, pixel by pixel, with no masks, batches, shortcuts or caches. */
final class NaiveRenderer {
    private static final int SIDE = 32;

    /** The background lies after all parameters, so it wins ties. */
    private static final int BACKGROUND_ADDRESS = Integer.MAX_VALUE;

    private static final Comparator<Hit> BY_KEY = Comparator.comparing(Hit::z).thenComparing(hit -> hit.face.address);

    final int[] colors = new int[SIDE];

    /** Pixels that the measurements leave open: of a triangle without area, or where the TSP's z is nearly zero. */
    final boolean[] unmeasured = new boolean[SIDE];

    private final Scene scene;
    private final int left;
    private final int y;
    private final double[] depths = new double[SIDE];
    private final int[] addresses = new int[SIDE];
    private final Hit[] visible = new Hit[SIDE];

    private record Face(Strip strip, NaiveArithmetic triangle, int address) {}

    private record Hit(Face face, double z) {}

    NaiveRenderer(Scene scene, int left, int y) {
        this.scene = scene;
        this.left = left;
        this.y = y;
        Arrays.fill(colors, Rig.BACKGROUND_COLOR);
        Arrays.fill(depths, Rig.BACKGROUND_DEPTH);
        Arrays.fill(addresses, BACKGROUND_ADDRESS);
        for (Face face : faces(Rig.OPAQUE)) {
            Hit[] passed = testAsAsked(face);
            Arrays.setAll(visible, x -> passed[x] == null ? visible[x] : passed[x]);
        }
        shade(visible, inVolume(Rig.OPAQUE_MODIFIER, depths), true);
        punchThrough();
        boolean[] inside = inVolume(Rig.OPAQUE_MODIFIER, depths);
        Hit[] again = new Hit[SIDE];
        Arrays.setAll(again, x -> inside[x] ? visible[x] : null);
        Arrays.setAll(colors, x -> inside[x] && visible[x] == null ? Rig.BACKGROUND_COLOR : colors[x]);
        shade(again, inside, true);
        if (scene.presorted) {
            faces(Rig.TRANSLUCENT).forEach(face -> shade(testAsAsked(face), inside, false));
        } else {
            sortedTranslucent();
        }
    }

    private void punchThrough() {
        List<List<Hit>> queues = queues(Rig.PUNCH_THROUGH, BY_KEY.reversed());
        for (Hit[] pass = next(queues); pass != null; pass = next(queues)) {
            boolean[] solid = shade(pass, new boolean[SIDE], true);
            for (int x = 0; x < SIDE; x++) {
                if (solid[x]) {
                    visible[x] = pass[x];
                    depths[x] = pass[x].z;
                    addresses[x] = pass[x].face.address;
                    queues.get(x).clear();
                }
            }
        }
    }

    private void sortedTranslucent() {
        List<List<Hit>> queues = queues(Rig.TRANSLUCENT, BY_KEY);
        for (Hit[] pass = next(queues); pass != null; pass = next(queues)) {
            double[] own = Arrays.stream(pass)
                    .mapToDouble(hit -> hit == null ? 0 : hit.z)
                    .toArray();
            shade(pass, inVolume(Rig.TRANSLUCENT_MODIFIER, own), true);
        }
    }

    /** For each pixel, the fragments whose key is above its own. */
    private List<List<Hit>> queues(int list, Comparator<Hit> order) {
        List<Face> faces = faces(list);
        List<List<Hit>> queues = new ArrayList<>();
        for (int x = 0; x < SIDE; x++) {
            List<Hit> queue = new ArrayList<>();
            for (Face face : faces) {
                Hit hit = hit(face, x);
                if (hit != null && (hit.z > depths[x] || (hit.z == depths[x] && face.address > addresses[x]))) {
                    queue.add(hit);
                }
            }
            queue.sort(order);
            queues.add(queue);
        }
        return queues;
    }

    private static Hit[] next(List<List<Hit>> queues) {
        return queues.stream().allMatch(List::isEmpty)
                ? null
                : queues.stream()
                        .map(queue -> queue.isEmpty() ? null : queue.remove(0))
                        .toArray(Hit[]::new);
    }

    /** The triangles of a list that are not culled. */
    private List<Face> faces(int list) {
        List<Face> faces = new ArrayList<>();
        for (Strip strip : scene.list(list)) {
            for (int i = 0; i + 2 < strip.points().size(); i++) {
                List<Point> p = strip.points().subList(i, i + 3);
                var triangle = new NaiveArithmetic(List.of(p.get(i % 2), p.get(1 - i % 2), p.get(2)));
                int cull = strip.isp() >> 27 & 3;
                boolean small = cull > 0 && Math.abs(triangle.determinant()) <= Scene.CULL_VALUE;
                if (!small && cull != (triangle.determinant() > 0 ? 3 : 2)) {
                    faces.add(new Face(strip, triangle, 1000 * list + 10 * scene.strips.indexOf(strip) + i));
                }
            }
        }
        return faces;
    }

    private Hit hit(Face face, int x) {
        boolean covers = face.triangle.covers(left + x, y, face.strip.list() % 2 == 1);
        return covers ? new Hit(face, face.triangle.depth(left + x, y)) : null;
    }

    private Hit[] testAsAsked(Face face) {
        Hit[] passed = new Hit[SIDE];
        for (int x = 0; x < SIDE; x++) {
            Hit hit = hit(face, x);
            if (hit != null && passes(face.strip.isp() >>> 29, hit.z, depths[x])) {
                passed[x] = hit;
                addresses[x] = face.address;
                depths[x] = (face.strip.isp() & 1 << 26) == 0 ? hit.z : depths[x];
            }
        }
        return passed;
    }

    private static boolean passes(int comparison, double z, double stored) {
        return switch (comparison) {
            case 0 -> false;
            case 1 -> z < stored;
            case 2 -> z == stored;
            case 3 -> z <= stored;
            case 4 -> z > stored;
            case 5 -> z != stored;
            case 6 -> z >= stored;
            default -> true;
        };
    }

    private boolean[] inVolume(int list, double[] at) {
        List<Face> faces = faces(list);
        boolean[] inside = new boolean[SIDE];
        for (int x = 0; x < SIDE; x++) {
            int flips = 0;
            for (Face face : faces) {
                Hit hit = hit(face, x);
                flips += hit != null && hit.z > at[x] ? 1 : 0;
                int end = face.strip.isp() >>> 29;
                if (end != 0 && flips > 0) {
                    inside[x] = end == 1 ? inside[x] || flips % 2 == 1 : inside[x] && flips % 2 == 1;
                    flips = 0;
                }
            }
        }
        return inside;
    }

    /** Blends one fragment into each pixel that has one, and says which passed the alpha test. */
    private boolean[] shade(Hit[] pass, boolean[] inside, boolean volumesEndRuns) {
        boolean[] solid = new boolean[SIDE];
        for (int x = 0, start = 0; x < SIDE; x++) {
            if (pass[x] == null) {
                continue;
            }
            Face face = pass[x].face;
            if (x == 0
                    || pass[x - 1] == null
                    || pass[x - 1].face.address != face.address
                    || (volumesEndRuns && inside[x] != inside[x - 1])) {
                start = x;
            }
            for (int point = 0; point < 4; point++) {
                unmeasured[x] |= face.triangle.determinant() == 0
                        || !(face.triangle.value(face.triangle.zSums(), left + start, left + x, y, point) > 0.01);
            }
            boolean darkened = inside[x] && face.strip.has(Rig.SHADOW);
            int color = unmeasured[x]
                    ? 0
                    : new NaiveShader(scene, face.strip, face.triangle, darkened, left + start, left + x, y).shade();
            solid[x] = color >>> 24 >= Scene.ALPHA_THRESHOLD;
            if (face.strip.list() == Rig.PUNCH_THROUGH) {
                color = color & 0xFFFFFF | (solid[x] ? 0xFF000000 : 0);
            }
            colors[x] = blend(face.strip.tsp(), color, colors[x]);
        }
        return solid;
    }

    private static int blend(int tsp, int source, int destination) {
        return NaiveShader.color(c -> {
            int own = weight(tsp >>> 29, channel(destination, c), source, destination);
            int other = weight(tsp >> 26 & 7, channel(source, c), source, destination);
            return (channel(source, c) * own >> 8) + (channel(destination, c) * other >> 8);
        });
    }

    private static int weight(int code, int other, int source, int destination) {
        int weight = k(new int[] {0, other, source >>> 24, destination >>> 24}[code / 2]);
        return code % 2 == 0 ? weight : 256 - weight;
    }
}
