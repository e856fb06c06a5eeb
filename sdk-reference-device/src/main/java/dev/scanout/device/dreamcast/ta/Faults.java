package dev.scanout.device.dreamcast.ta;

import dev.scanout.device.HazardRule;
import dev.scanout.device.Origin;
import dev.scanout.device.internal.Board;
import java.util.function.Supplier;

/** Reports one frame's mistakes, but not what merely follows from them. */
final class Faults {
    private final Board board;
    private final BinnedFrame frame;
    private boolean outOfStep;

    Faults(Board board, BinnedFrame frame) {
        this.board = board;
        this.frame = frame;
    }

    void report(HazardRule rule, Origin origin, Supplier<String> message) {
        if (!outOfStep) {
            board.report(rule, origin, message);
        }
    }

    /** A mistake that leaves the lists in memory unsound, so that whatever a render finds in them is its doing. */
    void spoil(HazardRule rule, Origin origin, Supplier<String> message) {
        report(rule, origin, message);
        frame.spoilt = true;
    }

    /** A mistake after which the rest of the frame's input cannot be judged either. */
    void derail(HazardRule rule, Origin origin, Supplier<String> message) {
        spoil(rule, origin, message);
        outOfStep = true;
    }
}
