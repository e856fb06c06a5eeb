package dev.scanout.device.internal;

import dev.scanout.device.Origin;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The draws' tallies, frame by frame. Use it from the calling thread alone. */
public final class DrawLog {
    /** A beginner's black screen shows in these: both buffers of both screens, and each drawn over once. */
    private static final int OPENING_FRAMES = 4;

    private static final int MAX_DRAWS = 50_000;

    private final HazardLog hazards;
    private final Deque<Tally> kept = new ArrayDeque<>();
    private final Deque<Tally> ofFrame = new ArrayDeque<>();
    private boolean counting;
    private boolean frameHasDraws;
    private boolean frameIsWhole = true;
    private int frame;

    DrawLog(HazardLog hazards) {
        this.hazards = hazards;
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
        frameIsWhole &= ofFrame.size() < MAX_DRAWS;
        if (frameIsWhole) {
            ofFrame.add(tally);
        }
        if (counting) {
            if (kept.size() == MAX_DRAWS) {
                kept.removeFirst();
            }
            kept.add(tally);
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
    }

    /** The latest draws since counting was turned on, oldest first. */
    public List<Tally> tallies() {
        return List.copyOf(kept);
    }

    void reset() {
        kept.clear();
        ofFrame.clear();
        frameHasDraws = false;
        frameIsWhole = true;
        frame = 0;
    }
}
