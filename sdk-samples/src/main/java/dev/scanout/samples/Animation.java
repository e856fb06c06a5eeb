package dev.scanout.samples;

/** A running sample. */
@FunctionalInterface
public interface Animation {
    /** Draws a frame, counted from 0 at about sixty a second, and captures what it shows. */
    void frame(int number, Camera camera);
}
