package dev.scanout.device.dreamcast;

import static dev.scanout.device.dreamcast.Rig.BACKGROUND_COLOR;
import static dev.scanout.device.dreamcast.Rig.GREATER_OR_EQUAL;
import static dev.scanout.device.dreamcast.Rig.OPAQUE;
import static dev.scanout.device.dreamcast.Rig.OPAQUE_MODIFIER;
import static dev.scanout.device.dreamcast.Rig.PLAIN;
import static dev.scanout.device.dreamcast.Rig.PUNCH_THROUGH;
import static dev.scanout.device.dreamcast.Rig.RED;
import static dev.scanout.device.dreamcast.Rig.TEXTURE;
import static dev.scanout.device.dreamcast.Rig.TEXTURED;
import static dev.scanout.device.dreamcast.Rig.TRANSLUCENT;
import static dev.scanout.device.dreamcast.Rig.TRANSLUCENT_MODIFIER;
import static dev.scanout.device.dreamcast.Rig.bits;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.dreamcast.Blend;
import dev.scanout.dreamcast.BlendFactor;
import dev.scanout.dreamcast.DisplayList;
import dev.scanout.dreamcast.Polygon;
import dev.scanout.dreamcast.PowerVr;
import dev.scanout.dreamcast.PvrRegisters;
import dev.scanout.dreamcast.Sprite;
import dev.scanout.dreamcast.VideoMode;
import dev.scanout.image.Color;
import dev.scanout.internal.LittleEndian;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The rules measured on a console that the naive model's scenes do not reach, each with its right values. */
class MeasuredRulesTest {
    private static final int NONE = 1 << 31;
    private static final int TIMES_DESTINATION = 0x40800000;
    private static final int FROM_SECONDARY = PLAIN | 1 << 25;

    private final Rig rig = new Rig();

    @Test
    void anOpaquePolygonThatAddsSeesNoEarlierTile() {
        DreamcastDevice console = new DreamcastDevice();
        Color dim = Color.rgb(0x404040);
        PowerVr.open(console, VideoMode.VGA_320X240)
                .present(DisplayList.builder()
                        .opaque(list -> list.sprites(
                                        Polygon.colored().withBlend(new Blend(BlendFactor.ONE, BlendFactor.ONE)), dim)
                                .sprite(Sprite.rectangle(0, 0, 320, 240, 1)))
                        .build());
        assertEquals(
                1,
                Arrays.stream(console.frame().crop(4, 4, 300, 220).toArgb())
                        .distinct()
                        .count());
    }

    @Test
    void edgesSaturateFarFromTheScreen() {
        int[] powers = {116, 118, 120, 122};
        long[] covered = new long[powers.length];
        rig.set(PvrRegisters.FB_W_LINESTRIDE, 320).set(PvrRegisters.FB_X_CLIP, 639 << 16);
        rig.set(PvrRegisters.FB_Y_CLIP, 479 << 16).store(Rig.BLOCKS, 0x80200000, 0xF0000000);
        for (int tile = 0; tile < 300; tile++) {
            int control = (tile == 299 ? NONE : 0) | tile / 20 << 8 | tile % 20 << 2;
            rig.store(Rig.REGIONS + 24 * (1 + tile), control, Rig.BLOCKS, NONE, NONE, NONE, NONE);
        }
        for (int i = 0; i < powers.length; i++) {
            double m = Math.scalb(1.0, powers[i]);
            rig.store(0, 0xE0000000, PLAIN, 0, bits(-4 * m), bits(-3 * m), bits(1), RED);
            rig.store(28, bits(4 * m), bits(3 * m), bits(1), RED, bits(-3 * m), bits(4 * m), bits(1), RED);
            covered[i] = Arrays.stream(rig.render().words(Rig.TARGET, 640 * 480))
                    .filter(pixel -> pixel != BACKGROUND_COLOR)
                    .count();
        }
        assertArrayEquals(new long[] {153_600, 15_019, 705, 15}, covered);
    }

    @Test
    void threeEqualCornersDrawARowOfTheirTile() {
        rig.header(OPAQUE).vertex(40, 5.25, 1, false).vertex(40, 5.25, 1, false);
        rig.vertex(40, 5.25, 1, 0, 0, 0xFF00FF00, true).end(OPAQUE).render();

        assertEquals(
                32, Arrays.stream(rig.pixels()).filter(p -> p == 0xFF00FF00).count());
        assertEquals(0xFF00FF00, rig.pixel(63, 5));
    }

    @Test
    void aNegativeDepthIsDrawnBlack() {
        rig.header(OPAQUE, 0, 7 << 29, PLAIN, 0).vertex(0, 0, -1, false).vertex(30, 0, -1, false);
        assertEquals(
                0xFF000000, rig.vertex(0, 30, -1, true).end(OPAQUE).render().pixel(3, 3));
    }

    @Test
    void punchThroughBlendsWithTheOpaquePixelAndAgainInsideAVolume() {
        rig.regions(0, OPAQUE, OPAQUE_MODIFIER, PUNCH_THROUGH).header(OPAQUE);
        rig.rectangle(64, 64, 0xFFC8A050).end(OPAQUE);
        rig.header(PUNCH_THROUGH, Rig.SHADOW, 0, TIMES_DESTINATION, 0);
        square(0, 0, 64, 2, 0xFF80FF40).end(PUNCH_THROUGH);
        volume(OPAQUE_MODIFIER).render();

        assertEquals(List.of(0xFF649F14, 0xFF194E02), List.of(rig.pixel(30, 30), rig.pixel(3, 3)));
    }

    @Test
    void aPresortedTileIgnoresTranslucentVolumes() {
        rig.regions(1 << 29, TRANSLUCENT, TRANSLUCENT_MODIFIER);
        rig.header(TRANSLUCENT, Rig.SHADOW, GREATER_OR_EQUAL, PLAIN, 0);
        rig.rectangle(64, 64, 0xFFC0C0C0).end(TRANSLUCENT);

        assertEquals(0xFFC0C0C0, volume(TRANSLUCENT_MODIFIER).render().pixel(3, 3));
    }

    @Test
    void aPointSampleOnATexelsEdgeTakesTheTexelBefore() {
        byte[] texels = new byte[128];
        for (int i = 0; i < 64; i++) {
            LittleEndian.put16(texels, 2 * i, 0xF000 | i / 8 << 4 | i % 8);
        }
        rig.device.load(Rig.VRAM_64 + TEXTURE, texels);
        rig.header(OPAQUE, TEXTURED, GREATER_OR_EQUAL, PLAIN, 2 << 27 | 1 << 26 | TEXTURE / 8);

        assertEquals(0xFF004422, rig.rectangle(4, 4, RED).end(OPAQUE).render().pixel(1, 2));
    }

    @Test
    void theSecondaryBufferStartsAsTheTileBeforeEvenAcrossRendersAndThreads() {
        for (int threads : new int[] {1, 4}) {
            rig.device.setThreads(threads);
            rig.setUp();
            rig.header(OPAQUE);
            square(64, 32, 32, 1, 0xFF000000 + threads).end(OPAQUE).render();
            rig.regions(0, TRANSLUCENT).begin().header(TRANSLUCENT, 0, 0, FROM_SECONDARY, 0);
            rig.rectangle(64, 8, RED).end(TRANSLUCENT).render();

            assertEquals(0xFF000000 + threads, rig.pixel(3, 3));
            assertEquals(0xFF000000 + threads, rig.pixel(35, 3));
        }
    }

    @Test
    void aKeptTileAfterAWriteOutDrawsOnThePictureFromTwoBack() {
        rig.header(OPAQUE).rectangle(8, 8, 0xFF00FF00);
        square(80, 16, 8, 1, RED).end(OPAQUE);
        rig.store(Rig.REGIONS + 24 * 3, 1 << 30 | 2 << 2).render();

        assertEquals(List.of(0xFF00FF00, RED), List.of(rig.pixel(67, 3), rig.pixel(82, 18)));
    }

    @Test
    void theFlickerFilterWeighsLinesOneTwoOneAndDropsTheLast() {
        oneColumn(0x401).header(OPAQUE);
        rig.vertex(0, 31, 1, false).vertex(32, 31, 1, false).vertex(0, 32, 1, false);
        rig.vertex(32, 32, 1, true).end(OPAQUE).render();

        assertEquals(
                List.of(BACKGROUND_COLOR, 0xFF4B1824, 0xFF871018, 0xFF4B1824, BACKGROUND_COLOR, 0),
                List.of(29, 30, 31, 32, 62, 63).stream()
                        .map(y -> rig.pixel(9, y))
                        .toList());
    }

    @Test
    void theScalerAveragesPairsAndStretchesLines() {
        oneColumn(0x10200)
                .header(OPAQUE)
                .rectangle(5, 4, 0xFF906050)
                .end(OPAQUE)
                .render();

        assertEquals(
                List.of(0xFF906050, 0xFF504040, 0xFF504040, BACKGROUND_COLOR, 0),
                List.of(rig.pixel(1, 6), rig.pixel(2, 6), rig.pixel(1, 7), rig.pixel(15, 8), rig.pixel(16, 0)));
    }

    @Test
    void aDecalLostToRoundingIsReportedAndTheFactorGivenMendsIt() {
        Random random = new Random(3);
        int lost = 0;
        for (int i = 0; i < 90; i++) {
            double x = 40 + 40 * random.nextDouble();
            double y = 20 + 30 * random.nextDouble();
            float z = 0.1f + random.nextFloat();
            int floor = i % 3 == 2 ? TRANSLUCENT : OPAQUE;
            int list = i % 3 == 0 ? OPAQUE : TRANSLUCENT;
            long missing = missingOfDecal(floor, list, x, y, z, z);
            Matcher factor = Pattern.compile("2\\^-\\d+ \\(([\\d.]+)\\)")
                    .matcher(rig.device.hazards().toString());
            boolean reported = factor.find();
            assertEquals(missing > 0, reported, "decal " + i + " lacks " + missing);
            if (reported) {
                lost++;
                assertEquals(0, missingOfDecal(floor, list, x, y, z, z * Float.parseFloat(factor.group(1))));
                assertEquals(List.of(), rig.hazards());
            }
            assertEquals(49, missingOfDecal(floor, list, x, y, z, z * 0.9999f));
            assertEquals(List.of(), rig.hazards(), "a polygon that really lies behind is no decal");
        }
        assertTrue(lost > 6, lost + " decals were reported");
    }

    private long missingOfDecal(int floor, int list, double x, double y, float floorZ, float decalZ) {
        rig.setUp();
        rig.device.clearHazards();
        rig.regions(0, floor, list).header(floor);
        square(-3, -7, 130, floorZ, 0xFF0000FF);
        if (list != floor) {
            rig.end(floor).header(list);
        }
        square(x, y, 7, decalZ, RED).end(list).render();
        return 49 - Arrays.stream(rig.pixels()).filter(pixel -> pixel == RED).count();
    }

    private Rig square(double x, double y, double side, double z, int color) {
        for (int corner = 0; corner < 4; corner++) {
            rig.vertex(x + side * (corner & 1), y + side * (corner >> 1), z, 0, 0, color, corner == 3);
        }
        return rig;
    }

    /** One face in front of the first tile's top left corner. */
    private Rig volume(int list) {
        rig.header(list, Rig.VOLUME, 1 << 29, 0, 0);
        return rig.send(0xF0000000, 0, 0, bits(9), bits(20), 0, bits(9), 0, bits(20), bits(9))
                .end(list);
    }

    private Rig oneColumn(int scalerControl) {
        rig.store(Rig.REGIONS + 48, NONE | 1 << 8, Rig.block(OPAQUE, Rig.ACROSS));
        return rig.set(PvrRegisters.SCALER_CTL, scalerControl).set(PvrRegisters.Y_COEFF, 0x8040);
    }
}
