package dev.scanout.device.dreamcast;

import dev.scanout.bus.Machine;
import dev.scanout.device.Device;
import dev.scanout.device.dreamcast.board.DreamcastChip;
import dev.scanout.image.Image;
import java.util.Optional;

/**
 * A Dreamcast's PowerVR2 with its 8 MiB of video memory. The Tile Accelerator writes real object lists and parameters
 * there, and the renderer reads nothing but that memory and the registers. Binning and rendering take a console's time: a
 * render's pixels reach memory when {@code render-done} comes. A program that watches the beam and changes the display
 * under it gets that frame from {@link #frame()}, rather than the next.
 */
public final class DreamcastDevice extends Device {
    /** A device as at power-on: every unit in reset, the picture blanked. */
    public DreamcastDevice() {
        super(Machine.DREAMCAST, DreamcastChip::new);
    }

    /**
     * Lets the next frame be scanned out, as {@link #frame()} does, and returns the whole raster: one pixel for each
     * clock and line of SPG_LOAD, with the picture where VO_STARTX and VO_STARTY put it, the border around it, and
     * black where the signal is blanked.
     */
    public Image raster() {
        return dreamcast().raster();
    }

    /** What the frame binned last needed of the Tile Accelerator's buffers; empty until a list has been opened. */
    public Optional<FrameBudget> budget() {
        return dreamcast().lastBinnedFrame().map(FrameBudget::new);
    }

    /** How long a console would take over the frame rendered last; empty until a render has been started. */
    public Optional<FrameTime> frameTime() {
        return dreamcast().lastFrameTime().map(FrameTime::new);
    }

    private DreamcastChip dreamcast() {
        return (DreamcastChip) chip();
    }
}
