package dev.scanout.device.permedia2;

import static dev.scanout.permedia2.ControlRegisters.OUT_FIFO_WORDS;
import static dev.scanout.permedia2.FifoRegisters.SUSPEND_UNTIL_FRAME_BLANK;
import static dev.scanout.permedia2.FifoRegisters.SYNC;
import static dev.scanout.permedia2.FramebufferRegisters.CONFIG;
import static dev.scanout.permedia2.VideoRegisters.LINE_COUNT;
import static dev.scanout.permedia2.VideoRegisters.SCREEN_BASE;
import static dev.scanout.permedia2.VideoRegisters.VIDEO_CONTROL;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.bus.Event;
import dev.scanout.bus.Screen;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.permedia2.DisplayList;
import dev.scanout.permedia2.FramebufferFormat;
import dev.scanout.permedia2.LogicOp;
import dev.scanout.permedia2.Paint;
import dev.scanout.permedia2.Permedia2;
import dev.scanout.permedia2.VideoMode;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SwapTest {
    private static Color shade(int picture) {
        return Color.rgb(picture + 1, 0, 0);
    }

    /** A picture that is only whole at its end: it starts white, and takes longer with each coat. */
    private static DisplayList picture(Rig rig, int number, int coats) {
        DisplayList.Builder list = rig.list().clear(Color.WHITE);
        for (int coat = 0; coat < coats; coat++) {
            list.fill(rig.mode.surface().bounds(), Paint.ofPixel(0x100).withLogicOp(LogicOp.XOR));
        }
        return list.clear(shade(number)).build();
    }

    private static Image whole(int picture) {
        return Image.filled(64, 48, shade(picture));
    }

    @Test
    void theManualsSequenceShowsAnUnfinishedPicture() {
        Rig rig = new Rig(FramebufferFormat.ARGB8888);
        rig.device.await(Event.VBLANK);
        rig.set(SCREEN_BASE, 0).card.submit(picture(rig, 0, 1));
        rig.set(SCREEN_BASE, rig.card.backBuffer().screenBase());
        rig.card.submit(picture(rig, 1, 1), rig.card.frontBuffer());
        Image frame = rig.device.frame();
        assertNotEquals(shade(0), frame.color(0, 0));
        assertEquals(shade(0), frame.color(0, 47));
        assertEquals(List.of("p2-swap-before-drawn"), rig.hazards());
    }

    @Test
    void drawingBeforeTheBlankShowsInTheOldFrontBuffer() {
        Rig rig = new Rig(FramebufferFormat.ARGB8888);
        rig.device.poll(LINE_COUNT.address(), -1, 20);
        rig.set(SCREEN_BASE, rig.card.backBuffer().screenBase());
        rig.card.submit(picture(rig, 0, 0), rig.card.frontBuffer());
        rig.card.finish();
        assertEquals(0x80, rig.get(VIDEO_CONTROL) & 0x180);
        assertEquals(List.of("p2-draw-before-swap"), rig.hazards());
    }

    /** A coat is a third of a frame, and the host starts each picture at any line or at once. */
    @Property(seed = "30", tries = 40)
    void forAnyFrameTimesOnlyWholePicturesShowAndInOrder(@ForAll Random random) {
        Rig rig = new Rig(FramebufferFormat.ARGB8888);
        rig.card.present(picture(rig, 0, 0));
        int shown = 0;
        for (int number = 1; number <= 8; number++) {
            if (random.nextBoolean()) {
                rig.device.poll(LINE_COUNT.address(), -1, random.nextInt(56));
            }
            DisplayList list = picture(rig, number, random.nextInt(8));
            int method = random.nextInt(4);
            if (method == 0) {
                rig.card.present(list);
                assertEquals(whole(number), rig.device.frame());
            } else if (method == 1) {
                rig.card.submit(list);
                rig.card.swapAndWait();
            } else {
                rig.card.submit(list);
                rig.card.swap();
            }
            for (int frames = random.nextInt(4); frames > 0; frames--) {
                Image frame = rig.device.frame();
                int picture = frame.color(0, 0).red() - 1;
                assertEquals(whole(picture), frame);
                assertTrue(picture >= shown && picture <= number, "picture " + picture + " after " + shown);
                shown = picture;
            }
        }
        rig.card.finish();
        assertEquals(whole(8), rig.device.frame());
        assertEquals(List.of(), rig.hazards());
    }

    @Test
    void screenBaseIsTakenAsTheBlankEndsUnlessSwapsAreImmediate() {
        Rig rig = new Rig();
        rig.device.await(Event.VBLANK);
        rig.set(SUSPEND_UNTIL_FRAME_BLANK, 768).set(SYNC, 0).device.poll(VIDEO_CONTROL.address(), 0x180, 0x100);
        assertEquals(0, rig.get(OUT_FIFO_WORDS));
        rig.device.poll(VIDEO_CONTROL.address(), 0x180, 0);
        assertEquals(8, rig.get(LINE_COUNT));
        assertArrayEquals(new int[] {0x188}, rig.output());
        assertEquals(0, rig.set(VIDEO_CONTROL, 0x10229).set(SCREEN_BASE, 0).get(VIDEO_CONTROL) & 0x180);
    }

    @Test
    void drawingTakesTheTimeOfTheCostModel() {
        Rig rig = new Rig();
        assertEquals(12 * (3 + 48 * (4 + 64)), nanosFor(rig, Rig.RECTANGLE));
        assertEquals(12 * (3 + 48 * (4 + 1 + 4)), nanosFor(rig, Rig.BLOCK_FILL));
        assertEquals(12 * (3 + 48 * (4 + 128)), nanosFor(rig.set(CONFIG, 10).set(SYNC, 0), Rig.RECTANGLE));
    }

    private static long nanosFor(Rig rig, int render) {
        Duration start = rig.idle().device.elapsed();
        rig.rectangle(0, 0, 64, 48, render).set(SYNC, 0).idle();
        return rig.device.elapsed().minus(start).toNanos();
    }

    @Test
    void framesFollowTheModesClock() {
        Permedia2Device device = new Permedia2Device();
        VideoMode mode = VideoMode.SVGA_800X600_72.withFormat(FramebufferFormat.RGB888);
        Permedia2.open(device, mode);
        device.await(Event.VBLANK);
        Duration start = device.elapsed();
        Image frame = device.frame();
        assertEquals(List.of(800, 600), List.of(frame.width(), frame.height()));
        assertEquals(
                1e9 / mode.refreshRate(), (double) device.elapsed().minus(start).toNanos(), 1000);
        assertEquals(mode.refreshRate(), device.refreshRate(Screen.MAIN), 0.01);
    }
}
