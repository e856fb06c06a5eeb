package dev.scanout.device.nv1;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.scanout.image.Bitmask;
import dev.scanout.image.IndexedImage;
import dev.scanout.image.Rect;
import dev.scanout.nv1.ColorDepth;
import dev.scanout.nv1.DisplayList;
import dev.scanout.nv1.Nv1;
import dev.scanout.nv1.Nv1Texture;
import dev.scanout.nv1.Paint;
import dev.scanout.nv1.Patch;
import dev.scanout.nv1.PatternShape;
import dev.scanout.nv1.Rop;
import dev.scanout.nv1.Vertex;
import dev.scanout.nv1.VramSize;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class Nv1PropertiesTest {
    private static final int WIDTH = 640;
    private static final int HEIGHT = 32;
    private static final int NOTHING = -1;

    /** The bits that each register keeps, by NVIDIA's headers and envytools' tests. */
    private static final Map<Integer, Integer> KEPT_BITS = Map.ofEntries(
            Map.entry(0x600000, 0x11131303),
            Map.entry(0x600040, 0x03F3331F),
            Map.entry(0x600044, 0x00030333),
            Map.entry(0x600080, 0xFF111111),
            Map.entry(0x6000C0, 0x01330003),
            Map.entry(0x600204, 0x1),
            Map.entry(0x600400, 0x003FFFFE),
            Map.entry(0x600500, 0x7FF),
            Map.entry(0x600570, 0x7FF),
            Map.entry(0x400600, 0x3FFFFFFF),
            Map.entry(0x400604, 0xFF),
            Map.entry(0x40061C, 0x7FFFFFFF),
            Map.entry(0x400634, 0x01111011),
            Map.entry(0x40068C, 0x0FFF0FFF),
            Map.entry(0x4006A0, 0x113));

    @Property(seed = "1", tries = 50)
    void aRegisterKeepsJustItsBits(@ForAll int value) {
        Nv1Device device = new Nv1Device();
        device.write32(0x4006A4, 0x0F000100);
        KEPT_BITS.forEach((address, mask) -> {
            device.write32(address, value);
            assertEquals(value & mask, device.read32(address));
        });
        device.write32(0x600200, value);
        assertEquals(value & 0x17171370, device.read32(0x600200) & ~1);
    }

    @Property(seed = "2")
    void raminMapsOneToOne(@ForAll VramSize size, @ForAll boolean doubleBuffered) {
        BitSet seen = new BitSet();
        for (int offset = 0; offset < 1 << 20; offset++) {
            seen.set(size.locateRamin(offset, doubleBuffered));
        }
        assertEquals(1 << 20, seen.cardinality());
        assertEquals(size.bytes(), seen.length());
    }

    @Property(seed = "3", tries = 100)
    void theObjectsDrawWhatAPlainModelDoes(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] canvas = new byte[WIDTH * HEIGHT];
        DisplayList.Builder list = DisplayList.builder();
        for (int draw = 0; draw < 8; draw++) {
            int rop = random.nextInt(256);
            int mask = random.nextBoolean() ? 255 : random.nextInt(256);
            int key = random.nextInt(256);
            long pattern = random.nextLong();
            int[] clip = random.ints(4, -4, 40).map(Math::abs).toArray();
            list.rop(new Rop(rop))
                    .pattern(PatternShape.SQUARE_8X8, pattern, Paint.ofPixel(0x35), Paint.ofPixel(0xC9))
                    .planeMask(Paint.ofPixel(mask))
                    .chromaKey(Paint.ofPixel(key))
                    .clip(new Rect(clip[0] - 20, clip[1] - 20, clip[2] + 20, clip[3] + 20));
            IntBinaryOperator source = addShape(list, random, canvas.clone());
            for (int y = Math.max(0, clip[1] - 20); y < Math.min(HEIGHT, clip[1] + clip[3]); y++) {
                for (int x = Math.max(0, clip[0] - 20); x < clip[0] + clip[2]; x++) {
                    int s = source.applyAsInt(x, y);
                    int d = canvas[y * WIDTH + x] & 255;
                    int p = (pattern >>> (y % 8 * 8 + x % 8) & 1) == 0 ? 0x35 : 0xC9;
                    int result = 0;
                    for (int bit = 0; bit < 8; bit++) {
                        result |= (rop >> ((d >> bit & 1) + 2 * (s >> bit & 1) + 4 * (p >> bit & 1)) & 1) << bit;
                    }
                    if (s != NOTHING && result != key) {
                        canvas[y * WIDTH + x] = (byte) ((result & mask) | (d & ~mask));
                    }
                }
            }
        }
        Nv1Device device = new Nv1Device();
        Nv1 card = Nv1.open(device, Nv1HazardTest.MODE.withDepth(ColorDepth.INDEXED_8));
        card.present(list.build());
        assertArrayEquals(canvas, device.read(card.frontBuffer().busAddress(), canvas.length));
    }

    /** Adds a draw, and returns its source index at each pixel. */
    private static IntBinaryOperator addShape(DisplayList.Builder list, Random random, byte[] before) {
        int[] at = random.ints(6, -6, 40).toArray();
        int width = 1 + random.nextInt(36);
        int height = 1 + random.nextInt(12);
        int ink = random.nextInt(256);
        Paint paint = Paint.ofPixel(ink);
        IntBinaryOperator inBox =
                (x, y) -> x >= at[0] && x < at[0] + width && y >= at[1] && y < at[1] + height ? 0 : NOTHING;
        return switch (random.nextInt(7)) {
            case 0 -> {
                list.fill(new Rect(at[0], at[1], width, height), paint);
                yield (x, y) -> inBox.applyAsInt(x, y) | ink;
            }
            case 1 -> {
                list.point(at[0], at[1], paint);
                yield (x, y) -> x == at[0] && y == at[1] ? ink : NOTHING;
            }
            case 2 -> {
                // An odd number of steps never lands on a half, where the chip's rule is disputed.
                int steps = width | 1;
                int rise = Math.min(steps, height);
                list.line(vertex(at[0], at[1]), vertex(at[0] + steps, at[1] + rise), paint);
                yield (x, y) ->
                        x >= at[0] && x <= at[0] + steps && y == at[1] + Math.round((double) rise * (x - at[0]) / steps)
                                ? ink
                                : NOTHING;
            }
            case 3 -> {
                list.triangle(vertex(at[0], at[1]), vertex(at[2], at[3]), vertex(at[4], at[5]), paint);
                yield (x, y) -> covers(at, x, y) ? ink : NOTHING;
            }
            case 4 -> {
                list.image(
                        at[0],
                        at[1],
                        Nv1Texture.of(IndexedImage.generate(width, height, (x, y) -> (ink + x + 37 * y) & 255)));
                yield (x, y) -> inBox.applyAsInt(x, y) | ((ink + x - at[0] + 37 * (y - at[1])) & 255);
            }
            case 5 -> {
                list.bitmask(at[0], at[1], Bitmask.generate(width, height, (x, y) -> (x * y + x) % 3 == 0), paint);
                yield (x, y) -> inBox.applyAsInt(x, y) | ((x - at[0]) * (y - at[1] + 1) % 3 == 0 ? ink : NOTHING);
            }
            default -> {
                int fromY = Math.abs(at[3]) % (HEIGHT - height);
                list.copy(new Rect(Math.abs(at[2]), fromY, width, height), at[0], at[1]);
                yield (x, y) -> inBox.applyAsInt(x, y) == NOTHING
                        ? NOTHING
                        : before[(fromY + y - at[1]) * WIDTH + Math.abs(at[2]) + x - at[0]] & 255;
            }
        };
    }

    /** Left and flat top edges belong to a triangle, so a sample nudged right, and less far down, decides. */
    private static boolean covers(int[] corners, int x, int y) {
        int turns = 0;
        for (int i = 0; i < 6; i += 2) {
            double dx = corners[(i + 2) % 6] - corners[i];
            double dy = corners[(i + 3) % 6] - corners[i + 1];
            turns += (int) Math.signum(dx * (y + 1e-6 - corners[i + 1]) - dy * (x + 1e-3 - corners[i]));
        }
        return Math.abs(turns) == 3;
    }

    private static Vertex vertex(int x, int y) {
        return Vertex.at((float) x, (float) y);
    }

    @Example
    void aPatchIsDrawnWithANoteThatItIsApproximate() {
        Nv1Device device = new Nv1Device();
        Nv1 card = Nv1.open(device, Nv1HazardTest.MODE.withDepth(ColorDepth.INDEXED_8));
        assertEquals(List.of(), device.notes());
        Nv1Texture texture = Nv1Texture.of(IndexedImage.generate(4, 4, (x, y) -> 1 + x + 4 * y));
        card.present(DisplayList.builder()
                .patch(Patch.linear(texture, vertex(0, 0), vertex(4, 0), vertex(0, 4), vertex(4, 4)))
                .build());
        assertArrayEquals(
                new byte[] {5, 6, 7, 8, 0}, device.read(card.frontBuffer().busAddress() + WIDTH, 5));
        assertFalse(device.notes().isEmpty());
        assertEquals(List.of(), device.hazards());
    }
}
