package dev.scanout.device.dreamcast.render;

import dev.scanout.device.dreamcast.hazard.PvrHazard;

/** A render that will never finish. */
final class Runaway extends Exception {
    private static final long serialVersionUID = 1;

    final PvrHazard rule;
    final String cause;

    Runaway(PvrHazard rule, String cause) {
        super(cause, null, false, false);
        this.rule = rule;
        this.cause = cause;
    }
}
