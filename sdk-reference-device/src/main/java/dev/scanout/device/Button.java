package dev.scanout.device;

/** A button of a console's pad. */
public enum Button {
    /** Face button A. */
    A,
    /** Face button B. */
    B,
    /** Face button X. */
    X,
    /** Face button Y. */
    Y,
    /** Start. */
    START,
    /** Select, which the Dreamcast lacks. */
    SELECT,
    /** Up on the cross. */
    UP,
    /** Down on the cross. */
    DOWN,
    /** Left on the cross. */
    LEFT,
    /** Right on the cross. */
    RIGHT,
    /** The left shoulder button, or the left trigger pulled all the way. */
    L,
    /** The right shoulder button, or the right trigger pulled all the way. */
    R,
    /** The stylus on the touch screen, or the mouse button, at the place that {@link Input} gives. */
    TOUCH
}
