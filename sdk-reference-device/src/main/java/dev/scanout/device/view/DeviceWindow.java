package dev.scanout.device.view;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.bus.Screen;
import dev.scanout.device.Device;
import dev.scanout.device.Input;
import dev.scanout.image.Image;
import dev.scanout.image.Rect;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/**
 * A window that plays what a device shows at the refresh rate of its video mode, with pause, step, zoom and save. The
 * program keeps its own loop, and the window holds it back:
 *
 * <pre>{@code
 * try (DeviceWindow window = DeviceWindow.open("My demo", console)) {
 *     do {
 *         pvr.present(nextScene(window.input()));
 *     } while (window.show());
 * }
 * }</pre>
 *
 * <p>Use it from the thread that uses the device, which must not be Swing's. It keeps only the latest picture.
 */
public final class DeviceWindow implements AutoCloseable {
    private static final double FALLBACK_RATE = 60;

    private final Device device;
    private final Playback playback = new Playback(System::nanoTime);
    private final AtomicReference<PlayerFrame.@Nullable Shot> waiting = new AtomicReference<>();
    private final Controls controls = new Controls();
    private final PlayerFrame player;
    private long frames;

    private DeviceWindow(String title, Device device) {
        this.device = device;
        this.player = CompletableFuture.supplyAsync(
                        () -> new PlayerFrame(title, playback, controls), SwingUtilities::invokeLater)
                .join();
    }

    /** Whether there is a display to open a window on. */
    public static boolean hasDisplay() {
        try {
            return !GraphicsEnvironment.isHeadless()
                    && GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length > 0;
        } catch (AWTError | LinkageError unreachableOrNotInstalled) {
            return false;
        }
    }

    /**
     * Opens a window for a device. It appears with its first picture.
     *
     * @throws IllegalStateException if there is no display, or if this is Swing's thread
     */
    public static DeviceWindow open(String title, Device device) {
        if (!hasDisplay()) {
            throw new IllegalStateException("there is no display to open a window on; save frames with writePng");
        }
        if (SwingUtilities.isEventDispatchThread()) {
            throw new IllegalStateException("a window holds its program back, so open it off Swing's thread");
        }
        return new DeviceWindow(title, device);
    }

    /**
     * Shows the next frame of the device's first screen; see {@link #show(List)}.
     *
     * @return false once the window is closed
     */
    public boolean show() {
        return show(device.machine().screens().get(0));
    }

    /**
     * Shows the next frame of each screen; see {@link #show(List)}.
     *
     * @return false once the window is closed
     */
    public boolean show(Screen... screens) {
        return show(Arrays.stream(screens).map(device::frame).toList());
    }

    /**
     * Shows pictures, one above another. It returns when the next frame is due, and not while the user has paused.
     *
     * @return false once the window is closed
     */
    public boolean show(List<Image> pictures) {
        checkArgument(!pictures.isEmpty(), "there is no picture to show");
        Image picture = stack(pictures);
        Image lowest = pictures.get(pictures.size() - 1);
        controls.setLowestPicture(new Rect(
                (picture.width() - lowest.width()) / 2,
                picture.height() - lowest.height(),
                lowest.width(),
                lowest.height()));
        double rate = refreshRate();
        int hazards = device.hazards().size();
        String caption = String.format(
                Locale.ROOT,
                "frame %d   %dx%d   %.2f Hz%s",
                frames++,
                picture.width(),
                picture.height(),
                rate,
                hazards == 0 ? "" : "   hazards: " + hazards);
        // If Swing falls behind, a newer picture takes the place of the one that waits.
        if (!playback.isClosed() && waiting.getAndSet(new PlayerFrame.Shot(picture, caption)) == null) {
            SwingUtilities.invokeLater(this::paint);
        }
        return playback.awaitNextFrame(Duration.ofNanos((long) (1e9 / rate)));
    }

    /**
     * What the user holds now, or has tapped since the last call. The arrows are the cross; Z, X, C and V are A, B, X and
     * Y; D and F are L and R; Enter is Start and Backspace Select; I, J, K and L move the stick. The mouse points in the
     * lowest picture, and its button is {@code TOUCH}.
     */
    public Input input() {
        return controls.read();
    }

    /** Keeps the last picture up until the user closes the window. */
    public void awaitClose() {
        if (frames > 0) {
            playback.awaitClose();
        }
    }

    /** Closes the window, if the user has not. */
    @Override
    public void close() {
        playback.close();
        SwingUtilities.invokeLater(player::close);
    }

    private void paint() {
        PlayerFrame.Shot shot = waiting.getAndSet(null);
        if (shot != null && !playback.isClosed()) {
            player.show(shot);
        }
    }

    /** A device whose video is not set up has no rate of its own. */
    private double refreshRate() {
        double rate = device.refreshRate(device.machine().screens().get(0));
        return rate >= 1 && rate <= 1000 ? rate : FALLBACK_RATE;
    }

    static Image stack(List<Image> pictures) {
        if (pictures.size() == 1) {
            return pictures.get(0);
        }
        int width = pictures.stream().mapToInt(Image::width).max().orElseThrow();
        int height = pictures.stream().mapToInt(Image::height).sum();
        int[] argb = new int[width * height];
        Arrays.fill(argb, 0xFF000000);
        int at = 0;
        for (Image picture : pictures) {
            int[] pixels = picture.toArgb();
            for (int y = 0; y < picture.height(); y++, at += width) {
                System.arraycopy(
                        pixels, y * picture.width(), argb, at + (width - picture.width()) / 2, picture.width());
            }
        }
        return Image.ofArgb(width, height, argb);
    }
}
