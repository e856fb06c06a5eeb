package dev.scanout.bus;

/** A wait that would never end on the real machine. The message names what was awaited and why it cannot come. */
public final class HangException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** A hang with its cause. */
    public HangException(String message) {
        super(message);
    }
}
