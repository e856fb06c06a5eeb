package dev.scanout.n3ds;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.internal.Checks;
import dev.scanout.n3ds.internal.LcdInterrupt;
import lombok.Value;
import lombok.With;

/**
 * When each phase of a line starts, in pixel clocks, or each phase of a frame, in lines. The counter runs from 0 to
 * {@code total} and wraps. Going round from the sync, the phases must come in this order: sync &lt; backPorch &le;
 * windowStart &le; dataStart &le; windowEnd &le; trailingBorder &le; frontPorch &le; sync.
 */
@Value
@With
@lombok.Builder(toBuilder = true)
public class Timing {
    private static final int MAX_COUNT = 0xFFF;

    /** The last count, which is one less than the length: HTotal or VTotal. */
    int total;

    /** The start of the sync pulse. */
    int sync;

    /** The end of the sync pulse. */
    int backPorch;

    /** Where the panel starts to be sent pixels, no later than the window. */
    int leadingBorder;

    /** The start of the picture. */
    int windowStart;

    /** The start of pixel data; any picture before it shows the overscan colour. */
    int dataStart;

    /** The end of the picture. */
    int windowEnd;

    /** The start of the border after the picture. */
    int trailingBorder;

    /** The start of blanking. */
    int frontPorch;

    /** Where the interrupt is raised. */
    int interruptStart;

    /** Where it is lowered. At {@code total} or beyond it never fires, which is how the presets silence each line's. */
    int interruptEnd;

    private Timing(
            int total,
            int sync,
            int backPorch,
            int leadingBorder,
            int windowStart,
            int dataStart,
            int windowEnd,
            int trailingBorder,
            int frontPorch,
            int interruptStart,
            int interruptEnd) {
        this.total = Checks.range("total", total, 1, MAX_COUNT);
        this.sync = Checks.range("sync", sync, 0, total);
        this.backPorch = Checks.range("backPorch", backPorch, 0, total);
        this.windowStart = Checks.range("windowStart", windowStart, 0, total - 1);
        this.leadingBorder = Checks.range("leadingBorder", leadingBorder, 0, windowStart);
        this.dataStart = Checks.range("dataStart", dataStart, 0, total);
        this.windowEnd = Checks.range("windowEnd", windowEnd, windowStart + 1, total);
        this.trailingBorder = Checks.range("trailingBorder", trailingBorder, 0, total);
        this.frontPorch = Checks.range("frontPorch", frontPorch, 0, total);
        this.interruptStart = Checks.range("interruptStart", interruptStart, 0, MAX_COUNT - 1);
        this.interruptEnd = Checks.range("interruptEnd", interruptEnd, interruptStart + 1, MAX_COUNT);
        checkArgument(backPorch != sync, "backPorch and sync are both %s, so there is no sync pulse", sync);
        checkOrder("backPorch", backPorch, "windowStart", windowStart);
        checkOrder("windowStart", windowStart, "dataStart", dataStart);
        checkOrder("dataStart", dataStart, "windowEnd", windowEnd);
        checkOrder("windowEnd", windowEnd, "trailingBorder", trailingBorder);
        checkOrder("trailingBorder", trailingBorder, "frontPorch", frontPorch);
    }

    /** The pixels or lines of the picture. */
    public int visible() {
        return windowEnd - windowStart;
    }

    /** Whether the interrupt ever fires. */
    public boolean interruptFires() {
        return LcdInterrupt.fires(interruptStart, interruptEnd, total);
    }

    /** This timing with a short interrupt at a count. */
    public Timing withInterruptAt(int count) {
        Checks.range("interrupt position", count, 0, total - 2);
        return toBuilder().interruptStart(count).interruptEnd(count + 1).build();
    }

    private void checkOrder(String earlierName, int earlier, String laterName, int later) {
        checkArgument(
                sinceSync(earlier) <= sinceSync(later),
                "%s is %s, but going round from the sync at %s it must not come before %s, which is %s",
                laterName,
                later,
                sync,
                earlierName,
                earlier);
    }

    /** A phase that starts with the sync counts as the last of the round. */
    private int sinceSync(int count) {
        return Math.floorMod(count - sync - 1, total + 1);
    }
}
