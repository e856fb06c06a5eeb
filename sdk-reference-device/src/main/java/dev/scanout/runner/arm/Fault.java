package dev.scanout.runner.arm;

/** An instruction that cannot be completed: it is undefined, or its access aborts. */
public final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The cause is a phrase in lower case. */
    public Fault(String cause) {
        super(cause, null, false, false);
    }
}
