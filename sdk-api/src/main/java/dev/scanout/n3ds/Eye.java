package dev.scanout.n3ds;

/** One of the two pictures of the top screen in stereo. */
public enum Eye {
    /** The first line of each pair, and the only picture outside stereo. */
    LEFT,
    /** The second line of each pair. */
    RIGHT
}
