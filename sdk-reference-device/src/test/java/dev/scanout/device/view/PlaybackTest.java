package dev.scanout.device.view;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.image.Image;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

class PlaybackTest {
    private static final Duration PERIOD = Duration.ofNanos(100);

    private long nanos;
    private final Playback playback = new Playback(() -> nanos);

    @Test
    void framesKeepTheBeatButDoNotHurryAfterALateOne() {
        nanos = 30;
        assertEquals(100, playback.schedule(PERIOD));
        nanos = 170;
        assertEquals(200, playback.schedule(PERIOD));
        nanos = 950;
        assertEquals(950, playback.schedule(PERIOD));
        assertEquals(1050, playback.schedule(PERIOD));
    }

    @Test
    void theFirstStepPausesAndEachLaterOneLetsAFrameThrough() throws Exception {
        playback.step();
        assertTrue(playback.isPaused());
        playback.step();
        assertTrue(playback.awaitNextFrame(PERIOD));

        FutureTask<Boolean> next = heldFrame();
        playback.step();
        assertTrue(next.get());
    }

    @Test
    void playingOrClosingReleasesAPausedProgram() throws Exception {
        playback.togglePause();
        FutureTask<Boolean> resumed = heldFrame();
        playback.togglePause();
        assertTrue(resumed.get());

        playback.togglePause();
        FutureTask<Boolean> closed = heldFrame();
        playback.close();
        assertFalse(closed.get());
    }

    @Test
    void screensAreStackedAndCentredOnBlack() {
        Image stack =
                DeviceWindow.stack(List.of(Image.ofArgb(3, 1, new int[] {1, 2, 3}), Image.ofArgb(1, 1, new int[] {4})));
        assertArrayEquals(new int[] {1, 2, 3, 0xFF000000, 4, 0xFF000000}, stack.toArgb());
    }

    /** Starts a program that waits for its next frame, and checks that it is held. */
    private FutureTask<Boolean> heldFrame() {
        FutureTask<Boolean> frame = new FutureTask<>(() -> playback.awaitNextFrame(Duration.ZERO));
        Thread program = new Thread(frame);
        program.start();
        while (program.isAlive() && program.getState() != Thread.State.TIMED_WAITING) {
            Thread.onSpinWait();
        }
        assertFalse(frame.isDone());
        return frame;
    }
}
