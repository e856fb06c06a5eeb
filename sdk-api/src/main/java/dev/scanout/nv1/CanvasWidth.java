package dev.scanout.nv1;

import java.util.Arrays;
import java.util.Optional;

/** The line lengths that the graphics engine can draw with. It has no pitch register. */
public enum CanvasWidth {
    /** 576 pixels. */
    W576(576),
    /** 640 pixels. */
    W640(640),
    /** 800 pixels. */
    W800(800),
    /** 1024 pixels. */
    W1024(1024),
    /** 1152 pixels. */
    W1152(1152),
    /** 1280 pixels. */
    W1280(1280),
    /** 1600 pixels. */
    W1600(1600),
    /** 1856 pixels, which envytools found and NVIDIA does not list. */
    W1856(1856);

    private final int pixels;

    CanvasWidth(int pixels) {
        this.pixels = pixels;
    }

    /** The canvas of exactly that width, if there is one. */
    public static Optional<CanvasWidth> of(int pixels) {
        return Arrays.stream(values()).filter(width -> width.pixels == pixels).findFirst();
    }

    /** The width in pixels. */
    public int pixels() {
        return pixels;
    }
}
