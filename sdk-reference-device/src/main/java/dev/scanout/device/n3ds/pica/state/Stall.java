package dev.scanout.device.n3ds.pica.state;

/** Unwinds the pipeline when the core will never finish what it was asked to do. The message is the cause. */
public final class Stall extends RuntimeException {
    private static final long serialVersionUID = 1;

    Stall(String cause) {
        super(cause, null, false, false);
    }
}
