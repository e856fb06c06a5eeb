package dev.scanout.device.nv1.graph;

import dev.scanout.device.nv1.common.Nv1Hazard;

/**
 * Which of an object's values have been sent, a bit each. A reset forgets them. Whether a mere change of subchannel does
 * is not known, so they are then kept, but a draw that counts on one is reported.
 */
final class Sent {
    private int valid;
    private int fresh;

    void add(int bits) {
        valid |= bits;
        fresh |= bits;
    }

    void remove(int bits) {
        valid &= ~bits;
    }

    boolean has(int bits) {
        return (valid & bits) == bits;
    }

    void objectSelected(boolean reset) {
        valid = reset ? 0 : valid;
        fresh = 0;
    }

    /** Returns whether the values are there, and traps if not. */
    boolean require(Engine engine, int bits, String what) {
        if (!engine.require(has(bits), what)) {
            return false;
        }
        expect(engine, bits, what);
        return true;
    }

    /** Warns unless the values were sent to the current object. */
    void expect(Engine engine, int bits, String what) {
        if ((fresh & bits) != bits) {
            engine.report(
                    Nv1Hazard.STALE_STATE,
                    () -> "draws, but the object has not been sent " + what + " since it was selected");
        }
    }
}
