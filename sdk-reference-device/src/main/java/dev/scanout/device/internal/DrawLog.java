package dev.scanout.device.internal;

import dev.scanout.device.Origin;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The draws' tallies, frame by frame. Use it from the calling thread alone. */
public final class DrawLog {
    /** A beginner's black screen shows in these: both buffers of both screens, and each drawn over once. */
    private static final int OPENING_FRAMES = 4;

    private static final int MAX_KEPT = 10_000;

    /** A frame with more draws is not explained. */
    private static final int MAX_OF_FRAME = 50_000;

    private final HazardLog hazards;
    private final Consumer<Tally> watcher;
    private final Deque<Tally> kept = new ArrayDeque<>();
    private final Deque<Tally> ofFrame = new ArrayDeque<>();
    private boolean counting;
    private boolean frameHasDraws;
    private boolean frameIsWhole = true;
    private int frame;
    private long dropped;

    DrawLog(HazardLog hazards, Consumer<Tally> watcher) {
        this.hazards = hazards;
        this.watcher = watcher;
    }

    /** Whether {@link #begin} would give a tally. */
    public boolean isCounting() {
        return counting || (frame < OPENING_FRAMES && frameIsWhole);
    }

    /**
     * Starts a draw. Clears, fills of the whole screen, copies and shadow volumes are not draws.
     *
     * @param noun the primitive's name in the singular
     * @return null nearly always, and then no time is to be spent on counting
     */
    public @Nullable Tally begin(Origin origin, String noun) {
        frameHasDraws = true;
        if (!isCounting()) {
            frameIsWhole = false;
            return null;
        }
        Tally tally = new Tally(origin, noun, frame);
        frameIsWhole &= ofFrame.size() < MAX_OF_FRAME;
        if (frameIsWhole) {
            ofFrame.add(tally);
        }
        if (counting) {
            if (kept.size() == MAX_KEPT) {
                dropped++;
                kept.removeFirst();
            }
            kept.add(tally);
            watcher.accept(tally);
        }
        return tally;
    }

    /** Says that the draws so far are complete and make a picture. Without a draw since the last, it does nothing. */
    public void endFrame() {
        if (!frameHasDraws) {
            return;
        }
        if (frameIsWhole) {
            BlankFrame.report(List.copyOf(ofFrame), hazards);
        }
        ofFrame.clear();
        frameHasDraws = false;
        frameIsWhole = true;
        frame++;
    }

    public void setCounting(boolean on) {
        counting = on;
        kept.clear();
        dropped = 0;
    }

    /** The latest draws since counting was turned on, oldest first. */
    public List<Tally> tallies() {
        return List.copyOf(kept);
    }

    /** How many counted draws came before those of {@link #tallies}. */
    public long dropped() {
        return dropped;
    }

    void reset() {
        kept.clear();
        dropped = 0;
        ofFrame.clear();
        frameHasDraws = false;
        frameIsWhole = true;
        frame = 0;
    }
}
