package dev.scanout.device.internal;

import dev.scanout.device.Origin;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLongArray;
import lombok.Getter;

/** What became of one draw. Workers may add to the counts at once; sum in locals, and add once a tile or a band. */
@SuppressWarnings("EnumOrdinal") // the counts never leave this class by index
public final class Tally {
    private static final int PRIMITIVES = Loss.values().length;
    private static final int WRITTEN = PRIMITIVES + 1;

    @Getter
    private final Origin origin;

    /** The primitive's name in the singular, such as {@code triangle}. */
    @Getter
    private final String noun;

    @Getter
    private final int frame;

    private final AtomicLongArray counts = new AtomicLongArray(WRITTEN + 1);
    private final Map<Loss, Reason> reasons = new EnumMap<>(Loss.class);

    record Reason(String detail, String mend) {}

    Tally(Origin origin, String noun, int frame) {
        this.origin = origin;
        this.noun = noun;
        this.frame = frame;
    }

    /** Counts primitives as they come in, before any stage can lose them. */
    public void addPrimitives(long count) {
        counts.addAndGet(PRIMITIVES, count);
    }

    public void addLost(Loss loss, long count) {
        counts.addAndGet(loss.ordinal(), count);
    }

    /** Counts pixels that passed every test, though a later draw may cover them. */
    public void addWritten(long count) {
        counts.addAndGet(WRITTEN, count);
    }

    /**
     * Gives the state behind a loss, for the day that it takes a whole frame. Call it from the calling thread alone.
     *
     * @param detail follows the loss's verb, as {@code as clockwise} follows {@code were culled}; may be empty
     * @param mend what to do about it, naming the API's method
     */
    public void explain(Loss loss, String detail, String mend) {
        reasons.put(loss, new Reason(detail, mend));
    }

    public long primitives() {
        return counts.get(PRIMITIVES);
    }

    public long lost(Loss loss) {
        return counts.get(loss.ordinal());
    }

    public long written() {
        return counts.get(WRITTEN);
    }

    Reason reason(Loss loss) {
        return reasons.getOrDefault(loss, new Reason("", loss.mend()));
    }
}
