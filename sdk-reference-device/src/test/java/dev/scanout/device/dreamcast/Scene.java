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
    static final int CLAMP_MIN = 0x20101830;
    static final int CLAMP_MAX = 0xF0E0C8D0;
    static final float CULL_VALUE = 1;

    /** The same ARGB4444 texels are read both in rows and as twiddled mipmaps. */
    private static final int TCW = 2 << 27 | Rig.TEXTURE / 8;

    final List<Strip> strips = new ArrayList<>();
    final int[] texels = new int[24 + SIDE * SIDE];
    final boolean presorted;
    private final Random random;

    record Point(double x, double y, double z, double u, double v, int color, int offset) {}

    /** In a modifier list, a triangle. */
    record Strip(int list, int flags, int isp, int tsp, boolean mipmaps, List<Point> points) {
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
                strips.add(new Strip(
                        list, last ? Rig.VOLUME : 0, last ? 1 + random.nextInt(4) / 3 << 29 : 0, 0, false, points(3)));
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
        rig.set(PvrRegisters.FOG_CLAMP_MIN, CLAMP_MIN).set(PvrRegisters.FOG_CLAMP_MAX, CLAMP_MAX);
        rig.set(PvrRegisters.FPU_CULL_VAL, bits(CULL_VALUE));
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
        rig.header(strip.list, strip.flags, strip.isp, strip.tsp, TCW | (strip.mipmaps ? 1 << 31 : 1 << 26));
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
        int stripLength = 1 << 23 | 3 << 18;
        int flags = stripLength | random.nextInt() & (Rig.SHADOW | Rig.TEXTURED | Rig.OFFSET_COLOR | Rig.GOURAUD);
        int isp = random.nextInt() & 0xFC100000;
        int factors =
                switch (list) {
                    case Rig.OPAQUE -> 1 << 3;
                    case Rig.PUNCH_THROUGH -> random.nextBoolean() ? 4 << 3 | 5 : random.nextInt(64);
                    default -> new int[] {4 << 3 | 5, 4 << 3 | 1, random.nextInt(64)}[random.nextInt(3)];
                };
        // All but the secondary buffer and the size; supersampling is the rarest.
        int tsp = factors << 26 | random.nextInt() & 0x00FFEFC0 | random.nextInt(6) / 5 << 12;
        return new Strip(list, flags, isp, tsp, random.nextBoolean(), points(3 + random.nextInt(3)));
    }

    /**
     * Half pixels put many centres exactly on edges, and a nudge off them makes edges that barely lean. Level strips
     * share a few depths, steep ones span many powers of two, and some colours have equal channels or corners.
     */
    private List<Point> points(int count) {
        double level = random.nextBoolean() ? 1 + random.nextInt(3) : 0;
        int steepness = random.nextInt(3) == 0 ? 7 : 0;
        float nudge = Math.scalb((float) random.nextInt(2), -random.nextInt(16));
        int varying = random.nextBoolean() ? -1 : random.nextInt() & 0x01010101;
        int common = random.nextBoolean() ? -1 : random.nextInt();
        float repeats = 1 << random.nextInt(7);
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int color = varying == -1 ? random.nextInt() : common & ~(255 * varying) | random.nextInt(256) * varying;
            float y = i > 0 && random.nextInt(4) == 0 ? (float) points.get(i - 1).y : halfPixel(Rig.HEIGHT);
            points.add(new Point(
                    halfPixel(Rig.WIDTH) + nudge * random.nextFloat(),
                    y + nudge * (random.nextFloat() - 0.5f),
                    level > 0 ? level : Math.scalb(0.5f + 3 * random.nextFloat(), random.nextInt(steepness + 1)),
                    repeats * (random.nextFloat() - 0.5f),
                    repeats * (random.nextFloat() - 0.5f),
                    color,
                    random.nextInt()));
        }
        return points;
    }

    private float halfPixel(int size) {
        return random.nextInt(2 * size + 80) / 2f - 20;
    }
}
