package dev.scanout.bus;

import dev.scanout.image.Image;

/** A bus whose video output can be captured. */
public interface VideoBus extends Bus {
    /**
     * Lets the next whole frame be scanned out, and returns its picture area. It ends at the start of a blank, so
     * successive calls give successive frames.
     *
     * @throws HangException if the screen never shows a frame
     */
    Image frame(Screen screen);

    /** The next frame of the machine's first screen. */
    default Image frame() {
        return frame(machine().screens().get(0));
    }
}
