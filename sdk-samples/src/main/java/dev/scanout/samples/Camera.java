package dev.scanout.samples;

import dev.scanout.bus.Screen;
import dev.scanout.image.Image;

/** Where a sample's pictures go: to files, or to a window. Each has a view name, the same in every frame. */
public interface Camera {
    /** Captures a screen's next frame as a view. */
    Image capture(Screen screen, String view);

    /** Captures a screen's next frame as a view named after the screen. */
    default Image capture(Screen screen) {
        return capture(screen, screen.id());
    }

    /** Adds a view that the sample composed from captured ones. */
    void show(String view, Image picture);
}
