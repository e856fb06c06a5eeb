package dev.scanout.cli.replay;

import dev.scanout.device.internal.Loss;
import dev.scanout.device.internal.Tally;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A draw's counts as the tools write them in JSON. The names are those of {@code DrawCounts}, and stay. */
public record Draw(
        int line,
        @Nullable Integer offset,
        int frame,
        long primitives,
        long clipped,
        long culled,
        long offScreen,
        long empty,
        long failedAlpha,
        long failedStencil,
        long failedDepth,
        long masked,
        long written) {
    public static Draw of(Tally tally) {
        OptionalInt offset = tally.origin().offset();
        return new Draw(
                tally.origin().line(),
                offset.isPresent() ? offset.getAsInt() : null,
                tally.frame(),
                tally.primitives(),
                tally.lost(Loss.CLIPPED),
                tally.lost(Loss.CULLED),
                tally.lost(Loss.OFF_SCREEN),
                tally.lost(Loss.EMPTY),
                tally.lost(Loss.ALPHA),
                tally.lost(Loss.STENCIL),
                tally.lost(Loss.DEPTH),
                tally.lost(Loss.MASKED),
                tally.written());
    }
}
