package dev.scanout.device.dreamcast;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.bus.Event;
import dev.scanout.bus.HangException;
import dev.scanout.bus.Screen;
import dev.scanout.dreamcast.HollyRegisters;
import dev.scanout.dreamcast.PvrRegisters;
import dev.scanout.image.Image;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class VideoOutTest {
    private static final int EVENTS = HollyRegisters.SB_ISTNRM.address();

    private final Rig rig = new Rig().bin().render().show(Rig.TARGET, Rig.HEIGHT);

    @Test
    void theRasterHasThePictureInItsBorderInTheBlanking() {
        Image raster = rig.set(PvrRegisters.VO_BORDER_COL, 0x0000FF).device.raster();

        assertEquals(List.of(858, 525), List.of(raster.width(), raster.height()));
        assertEquals(rig.device.frame(), raster.crop(0xA8, 0x30, Rig.WIDTH, Rig.HEIGHT));
        assertEquals(Rig.RED, raster.argb(0xA8 + 5, 0x30 + 5));
        for (int[] border : new int[][] {{0x7E, 0x28}, {0x344, 0x207}, {0xA7, 0x30}, {0xA8 + Rig.WIDTH, 0x30}}) {
            assertEquals(0xFF0000FF, raster.argb(border[0], border[1]));
        }
        for (int[] blank : new int[][] {{0x7D, 0x28}, {0x7E, 0x27}, {0x345, 0x207}, {0x344, 0x208}}) {
            assertEquals(0xFF000000, raster.argb(blank[0], blank[1]));
        }
    }

    @Test
    void narrowChannelsAreFilledWithTheConcatField() {
        rig.store(Rig.TARGET, 0xFFFF).set(PvrRegisters.FB_R_CTRL, 0x00800055);

        assertEquals(0xFFFDFDFD, rig.device.frame().argb(0, 0));
        assertEquals(0xFF050105, rig.device.frame().argb(1, 0));
    }

    @Test
    void successiveFramesAreOneRefreshApart() {
        rig.device.await(Event.VBLANK);
        var before = rig.device.elapsed();
        rig.device.frame();

        assertEquals(59.94, rig.device.refreshRate(Screen.MAIN), 0.001);
        assertEquals(1e9 / 59.94006, (double) rig.device.elapsed().minus(before).toNanos(), 2);
        assertEquals(0x208, rig.get(PvrRegisters.SPG_STATUS) & 0x3FF);
    }

    private void interlacedPal() {
        rig.set(PvrRegisters.SPG_LOAD, 0x0270035F).set(PvrRegisters.SPG_CONTROL, 0x190);
        rig.set(PvrRegisters.SPG_WIDTH, 0x07D6A53F).set(PvrRegisters.SPG_VBLANK, 0x002C026C);
        rig.set(PvrRegisters.SPG_VBLANK_INT, 0x00150136).set(PvrRegisters.FB_R_CTRL, 0xD);
    }

    private int statusAtEvent(int bit) {
        rig.device.write32(EVENTS, -1);
        rig.device.poll(EVENTS, 1 << bit, 1 << bit);
        return rig.get(PvrRegisters.SPG_STATUS);
    }

    /** The values are those of lxdream's console test of the display. */
    @Test
    void interlacedEventsComeAtTwiceTheirLine() {
        interlacedPal();

        assertEquals(0x0000, rig.get(PvrRegisters.SPG_STATUS));
        assertEquals(List.of(0x202A, 0x226C), List.of(statusAtEvent(4), statusAtEvent(3)));
        rig.device.poll(PvrRegisters.SPG_STATUS.address(), 0x3FF, 0);
        assertEquals(0x1400, rig.get(PvrRegisters.SPG_STATUS));
        assertEquals(List.of(0x242B, 0x266D), List.of(statusAtEvent(4), statusAtEvent(3)));
        rig.set(PvrRegisters.SPG_HBLANK_INT, 100);
        assertEquals(List.of(200, 0x400 | 201), List.of(statusAtEvent(5) & 0x7FF, statusAtEvent(5) & 0x7FF));
    }

    @Test
    void anInterlacedEventPastHalfTheLinesNeverComes() {
        interlacedPal();
        rig.set(PvrRegisters.SPG_VBLANK_INT, 313);

        assertThrows(HangException.class, () -> rig.device.await(Event.VBLANK));
        assertThrows(HangException.class, () -> statusAtEvent(3));
    }

    @Test
    void theSyncsAndTheBlankReadLowWhileTheyLast() {
        interlacedPal();
        var top = rig.device.elapsed();
        rig.device.poll(PvrRegisters.SPG_STATUS.address(), 0x1000, 0x1000);
        assertEquals(4, rig.device.elapsed().minus(top).toNanos() / 1000);
        rig.device.poll(PvrRegisters.SPG_STATUS.address(), 0x2000, 0x2000);
        assertEquals(5, rig.get(PvrRegisters.SPG_STATUS) & 0x3FF);
        rig.device.poll(PvrRegisters.SPG_STATUS.address(), 0x800, 0x800);
        assertEquals(0x3800 | 44, rig.get(PvrRegisters.SPG_STATUS));
    }

    @Test
    void onlyOpaqueTexelsPunchThroughAtPowerOn() {
        assertEquals(0xFF, new DreamcastDevice().read32(PvrRegisters.PT_ALPHA_REF.address()));
    }

    @Test
    void interlacedFieldsTakeTurnsAtFiftyASecond() {
        interlacedPal();
        rig.device.await(Event.VBLANK);
        int field = rig.get(PvrRegisters.SPG_STATUS) & 0x400;
        rig.device.await(Event.VBLANK);

        assertNotEquals(field, rig.get(PvrRegisters.SPG_STATUS) & 0x400);
        assertEquals(50, rig.device.refreshRate(Screen.MAIN), 1e-9);
    }

    @Test
    void rasterEventsComeAtTheirLines() {
        rig.set(PvrRegisters.SPG_HBLANK_INT, 100);
        for (int[] event : new int[][] {{1 << 4, 0x15}, {1 << 5, 100}, {1 << 3, 0x208}}) {
            rig.device.write32(EVENTS, -1);
            rig.device.poll(EVENTS, event[0], event[0]);

            assertEquals(event[1], rig.get(PvrRegisters.SPG_STATUS) & 0x3FF);
        }
    }

    @Test
    void theHorizontalEventCanComeEverySoManyLines() {
        rig.set(PvrRegisters.SPG_HBLANK_INT, 1 << 12 | 50);
        for (int line = 50; line <= 150; line += 50) {
            rig.device.write32(EVENTS, -1);
            rig.device.poll(EVENTS, 1 << 5, 1 << 5);

            assertEquals(line, rig.get(PvrRegisters.SPG_STATUS) & 0x3FF);
        }
    }

    @Test
    void aProgramsOwnPollingLoopEnds() {
        rig.device.write32(EVENTS, -1);
        rig.show(0x300000, Rig.HEIGHT).start();
        int reads = 0;
        while ((rig.device.read32(EVENTS) & 7) != 7 && reads < 10_000) {
            reads++;
        }

        assertTrue(reads > 1 && reads < 10_000, reads + " reads");
    }

    @Test
    void aWaitThatCannotEndSaysWhy() {
        assertEquals(
                "render-done can never come: no render has been started",
                assertThrows(HangException.class, rig::finish).getMessage());
        assertEquals(
                "opaque-done can never come: the opaque list has had no end of list",
                assertThrows(
                                HangException.class,
                                () -> rig.begin().header(0).device.await(Event.OPAQUE_DONE))
                        .getMessage());
    }

    private void pollLine(int line) {
        rig.device.poll(PvrRegisters.SPG_STATUS.address(), 0x3FF, line);
    }

    @Test
    void aSwapUnderTheBeamSplitsThatFrameAlone() {
        pollLine(0x30 + 10);
        rig.set(PvrRegisters.FB_R_SOF1, 0x300000);
        Image torn = rig.device.frame();

        assertEquals(List.of(Rig.RED, 0xFF000000), List.of(torn.argb(5, 9), torn.argb(5, 10)));
        assertEquals(0xFF000000, rig.device.frame().argb(5, 9));
    }

    @Test
    void aSwapThatIgnoresTheBeamShowsInTheNextWholeFrame() {
        rig.set(PvrRegisters.SPG_VBLANK_INT, 0x30 + 10).device.await(Event.VBLANK);
        rig.set(PvrRegisters.SPG_VBLANK_INT, 0x208).set(PvrRegisters.FB_R_SOF1, 0x300000);

        assertEquals(0xFF000000, rig.device.frame().argb(5, 9));
    }

    @Test
    void theBorderChangesAtTheHorizontalEvent() {
        rig.set(PvrRegisters.SPG_HBLANK_INT, 1 << 12 | 100);
        for (int bar = 1; bar <= 3; bar++) {
            rig.device.write32(EVENTS, -1);
            rig.device.poll(EVENTS, 1 << 5, 1 << 5);
            rig.set(PvrRegisters.VO_BORDER_COL, bar);
        }
        Image raster = rig.device.raster();

        assertEquals(
                List.of(0, 1, 1, 2, 3),
                Stream.of(99, 100, 199, 200, 500)
                        .map(y -> raster.argb(0x80, y) & 0xFF)
                        .toList());
    }

    @Test
    void anInterlacedEffectShowsInTheFieldsThatHadIt() {
        interlacedPal();
        rig.set(PvrRegisters.FB_R_CTRL, 0xC);
        for (int field = 0; field < 2; field++) {
            pollLine(2 * 0x30 + field);
            rig.set(PvrRegisters.VO_BORDER_COL, 1);
            pollLine(2 * 0x35 + field);
            rig.set(PvrRegisters.VO_BORDER_COL, 2);
        }
        Image frame = rig.device.frame();

        assertEquals(
                List.of(1, 1, 2, 2),
                Stream.of(8, 9, 10, 11).map(y -> frame.argb(0, y) & 0xFF).toList());
    }

    @Test
    void aRenderIntoTheBufferShownTearsWhereItEnds() {
        rig.set(PvrRegisters.VO_STARTY, 0x28).store(Rig.TARGET, new int[Rig.WIDTH * Rig.HEIGHT]);
        pollLine(0x27);
        Image torn = rig.start().device.frame();

        assertEquals(List.of(0xFF000000, Rig.BACKGROUND_COLOR), List.of(torn.argb(90, 0), torn.argb(90, 63)));
    }
}
