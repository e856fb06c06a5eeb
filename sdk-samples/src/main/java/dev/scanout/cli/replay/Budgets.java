package dev.scanout.cli.replay;

import dev.scanout.device.internal.Probe;
import dev.scanout.device.internal.TimeEstimate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The worst frame's use of each buffer that can overflow, the fullest tile of any frame, and the slowest frame. */
public final class Budgets implements Probe {
    private final Map<String, Budget> worst = new LinkedHashMap<>();
    private @Nullable Tile fullestTile;
    private @Nullable TimeEstimate slowestFrame;

    public record Budget(String buffer, int usedBytes, int limitBytes) {
        /** How much of the buffer was used; over 1 if it overflowed. */
        public double share() {
            return (double) usedBytes / Math.max(1, limitBytes);
        }
    }

    /** A tile by its column and row. */
    public record Tile(int x, int y, int primitives) {}

    @Override
    public void budget(String buffer, int usedBytes, int limitBytes) {
        worst.merge(
                buffer,
                new Budget(buffer, usedBytes, limitBytes),
                (old, next) -> next.share() > old.share() ? next : old);
    }

    @Override
    public void tileLoad(int across, int down, int[] primitives) {
        for (int tile = 0; tile < across * down; tile++) {
            if (fullestTile == null || primitives[tile] > fullestTile.primitives()) {
                fullestTile = new Tile(tile % across, tile / across, primitives[tile]);
            }
        }
    }

    @Override
    public void frameTime(TimeEstimate estimate) {
        if (slowestFrame == null || estimate.share() > slowestFrame.share()) {
            slowestFrame = estimate;
        }
    }

    public Optional<TimeEstimate> slowestFrame() {
        return Optional.ofNullable(slowestFrame);
    }

    /** All of it in words, a line for each part. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        for (Budget budget : worst.values()) {
            lines.add(String.format(
                    Locale.ROOT,
                    "%s: %d of %d bytes (%.1f%%)",
                    budget.buffer(),
                    budget.usedBytes(),
                    budget.limitBytes(),
                    100 * budget.share()));
        }
        fullestTile()
                .ifPresent(tile -> lines.add("fullest tile: " + tile.primitives() + " primitives, in column " + tile.x()
                        + " of row " + tile.y()));
        slowestFrame().ifPresent(time -> lines.addAll(describe(time)));
        return lines;
    }

    private static List<String> describe(TimeEstimate time) {
        return List.of(
                String.format(
                        Locale.ROOT,
                        "time: %.2f of %.2f ms (%.1f%%) on a console, bound by %s",
                        time.nanos() / 1e6,
                        time.availableNanos() / 1e6,
                        100 * time.share(),
                        time.boundBy()),
                time.stageNanos().entrySet().stream()
                        .map(stage -> String.format(Locale.ROOT, "%s %.2f ms", stage.getKey(), stage.getValue() / 1e6))
                        .collect(Collectors.joining(", ", "stages: ", "")),
                time.costliestTiles().stream()
                        .map(tile -> String.format(
                                Locale.ROOT,
                                "%d,%d %.0f us (%s)",
                                tile.x(),
                                tile.y(),
                                tile.nanos() / 1e3,
                                tile.boundBy()))
                        .collect(Collectors.joining(", ", "costliest tiles: ", "")));
    }

    public List<Budget> buffers() {
        return List.copyOf(worst.values());
    }

    public Optional<Tile> fullestTile() {
        return Optional.ofNullable(fullestTile);
    }
}
