package dev.scanout.device.dreamcast;

import static dev.scanout.device.dreamcast.Rig.bits;

import dev.scanout.dreamcast.PvrRegisters;
import dev.scanout.internal.LittleEndian;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A random frame that uses every list, in a form that both the device and {@link NaiveRenderer} can draw. */
final class Scene {
    static final int SIDE = 8;
    static final int FOG_COLOR = 0x40C080;
    static final int SHADOW_SCALE = 0x80;
    static final int ALPHA_THRESHOLD = 0x60;

    /** An untwiddled ARGB4444 texture. */
    private static final int TCW = 2 << 27 | 1 << 26 | Rig.TEXTURE / 8;

    final List<Strip> strips = new ArrayList<>();
    final int[] texels = new int[SIDE * SIDE];
    final boolean presorted;
    private final Random random;

    record Point(double x, double y, double z, double u, double v, int color, int offset) {}

    /** In a modifier list, a triangle. */
    record Strip(int list, int flags, int isp, int tsp, List<Point> points) {
        boolean has(int flag) {
            return (flags & flag) != 0;
        }
    }

    Scene(long seed) {
        random = new Random(seed);
        presorted = random.nextInt(4) == 0;
        for (int i = 0; i < texels.length; i++) {
            texels[i] = random.nextInt(0x10000);
        }
        for (int list : new int[] {Rig.OPAQUE, Rig.PUNCH_THROUGH, Rig.TRANSLUCENT}) {
            for (int count = random.nextInt(5); count > 0; count--) {
                strips.add(polygon(list));
            }
        }
        for (int list : new int[] {Rig.OPAQUE_MODIFIER, Rig.TRANSLUCENT_MODIFIER}) {
            for (int count = random.nextInt(7); count > 0; count--) {
                boolean last = count == 1 || random.nextInt(3) == 0;
                strips.add(new Strip(list, last ? Rig.VOLUME : 0, last ? 1 << 29 : 0, 0, points(3)));
            }
        }
    }

    /** The fog table falls evenly, from entry 0 on. */
    static int fogAtEntry(int entry) {
        return Math.max(0, 255 - 4 * entry);
    }

    List<Strip> list(int list) {
        return strips.stream().filter(strip -> strip.list == list).toList();
    }

    int[] draw(Rig rig) {
        rig.setUp();
        rig.regions(presorted ? 1 << 29 : 0, 0, 1, 2, 3, 4);
        rig.set(PvrRegisters.FOG_COL_RAM, FOG_COLOR).set(PvrRegisters.FOG_COL_VERT, FOG_COLOR);
        rig.set(PvrRegisters.FOG_DENSITY, 0x8002).set(PvrRegisters.PT_ALPHA_REF, ALPHA_THRESHOLD);
        for (int entry = 0; entry < 128; entry++) {
            rig.device.write32(PvrRegisters.FOG_TABLE.address(entry), fogAtEntry(entry) << 8 | fogAtEntry(entry + 1));
        }
        byte[] texture = new byte[2 * texels.length];
        for (int i = 0; i < texels.length; i++) {
            LittleEndian.put16(texture, 2 * i, texels[i]);
        }
        rig.device.load(Rig.VRAM_64 + Rig.TEXTURE, texture);
        for (int list = 0; list < 5; list++) {
            rig.header(list, 0, 0, Rig.PLAIN, 0);
            list(list).forEach(strip -> send(rig, strip));
            rig.end(list);
        }
        return rig.render().pixels();
    }

    private static void send(Rig rig, Strip strip) {
        rig.header(strip.list, strip.flags, strip.isp, strip.tsp, TCW);
        if (strip.list % 2 == 1) {
            int[] words = new int[10];
            words[0] = 0xF0000000;
            for (int i = 0; i < 3; i++) {
                words[1 + 3 * i] = bits(strip.points.get(i).x);
                words[2 + 3 * i] = bits(strip.points.get(i).y);
                words[3 + 3 * i] = bits(strip.points.get(i).z);
            }
            rig.send(words);
            return;
        }
        for (int i = 0; i < strip.points.size(); i++) {
            Point p = strip.points.get(i);
            int control = i == strip.points.size() - 1 ? 0xF0000000 : 0xE0000000;
            rig.send(control, bits(p.x), bits(p.y), bits(p.z), bits(p.u), bits(p.v), p.color, p.offset);
        }
    }

    private Strip polygon(int list) {
        int stripLength = 1 << 23 | random.nextInt(4) << 18;
        int flags = stripLength | random.nextInt() & (Rig.SHADOW | Rig.TEXTURED | Rig.OFFSET_COLOR | Rig.GOURAUD);
        int isp = random.nextInt() & 0xFC000000;
        int factors =
                switch (list) {
                    case Rig.OPAQUE -> 1 << 3;
                    case Rig.PUNCH_THROUGH -> 4 << 3 | 5;
                    default -> new int[] {4 << 3 | 5, 4 << 3 | 1, random.nextInt(64)}[random.nextInt(3)];
                };
        // Fog, both alpha bits, flips, clamps, point or bilinear, and the shading instruction.
        int tsp = factors << 26 | random.nextInt() & 0x00DFA0C0;
        return new Strip(list, flags, isp, tsp, points(3 + random.nextInt(6)));
    }

    /** Half pixels put many centres exactly on edges, and level strips share a few depths. */
    private List<Point> points(int count) {
        double level = random.nextBoolean() ? 1 + random.nextInt(3) : 0;
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            points.add(new Point(
                    random.nextInt(2 * Rig.WIDTH + 80) / 2.0 - 20,
                    random.nextInt(2 * Rig.HEIGHT + 80) / 2.0 - 20,
                    level > 0 ? level : 0.5f + 3 * random.nextFloat(),
                    4 * random.nextFloat() - 2,
                    4 * random.nextFloat() - 2,
                    random.nextInt(),
                    random.nextInt()));
        }
        return points;
    }
}
