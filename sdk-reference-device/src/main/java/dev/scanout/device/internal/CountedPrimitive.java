package dev.scanout.device.internal;

import lombok.Getter;
import org.jspecify.annotations.Nullable;

/** A primitive that is drawn piece by piece. It counts as lost until a piece gets through, so the tally is always true. */
public final class CountedPrimitive {
    @Getter
    private final Tally tally;

    private @Nullable Loss loss;

    public CountedPrimitive(Tally tally, Loss loss) {
        this.tally = tally;
        this.loss = loss;
        tally.addPrimitives(1);
        tally.addLost(loss, 1);
    }

    /** Gives another cause, unless a piece has got through. */
    public void lostAs(Loss cause) {
        if (loss != null) {
            arrived();
            loss = cause;
            tally.addLost(cause, 1);
        }
    }

    /** A piece has reached the tests of its pixels. */
    public void arrived() {
        if (loss != null) {
            tally.addLost(loss, -1);
            loss = null;
        }
    }
}
