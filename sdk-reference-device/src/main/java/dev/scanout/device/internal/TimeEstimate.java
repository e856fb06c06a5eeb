package dev.scanout.device.internal;

import java.util.List;
import java.util.Map;

/**
 * How long a frame would take on the real chip.
 *
 * @param nanos the longer of binning and rendering, which overlap from frame to frame
 * @param availableNanos the time from one refresh to the next
 * @param boundBy the stage that takes longest
 * @param stageNanos how long each stage is busy, in the pipeline's order
 */
public record TimeEstimate(
        long nanos,
        long availableNanos,
        String boundBy,
        long renderNanos,
        Map<String, Long> stageNanos,
        List<Tile> costliestTiles) {
    /** A tile by its column and row, with the time of its slowest stage. */
    public record Tile(int x, int y, long nanos, String boundBy) {}

    /** How much of the time available it takes; over 1 if the frame rate drops. */
    public double share() {
        return (double) nanos / Math.max(1, availableNanos);
    }
}
