package dev.scanout.device.dreamcast.render;

import dev.scanout.device.internal.TimeEstimate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Adds up the times of a frame: its renders to textures, and the render to a framebuffer that ends it. */
public final class FrameTimer {
    private static final int TILES_NAMED = 5;

    /** Bounds a frame of a program that never renders to a framebuffer. */
    private static final int MAX_RENDERS = 64;

    private final List<Part> parts = new ArrayList<>();
    private long availableNanos;

    private record Part(Target target, List<Region> regions, RenderTime time, long binningNanos) {}

    /** The frame of the last render, so far. */
    public Optional<TimeEstimate> estimate() {
        if (parts.isEmpty()) {
            return Optional.empty();
        }
        Map<String, Long> stages = new LinkedHashMap<>();
        long render = 0;
        for (Part part : parts) {
            stages.merge("binning", part.binningNanos, Long::sum);
            stages.merge("isp", part.time.ispNanos(), Long::sum);
            stages.merge("tsp", part.time.tspNanos(), Long::sum);
            stages.merge("write-out", part.time.writeOutNanos(), Long::sum);
            render += part.time.nanos();
        }
        long binning = stages.getOrDefault("binning", 0L);
        String slowest = stages.entrySet().stream()
                .skip(binning > render ? 0 : 1)
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        Part longest = Collections.max(parts, Comparator.comparingLong(part -> part.time.nanos()));
        return Optional.of(new TimeEstimate(
                Math.max(binning, render), availableNanos, slowest, render, stages, costliestTiles(longest.regions)));
    }

    /** Returns how long the render takes. */
    long add(Render render, long binningNanos, double refreshRate) {
        Target target = render.target;
        if (parts.size() == MAX_RENDERS
                || parts.stream().anyMatch(part -> !part.target.wide || part.target.base == target.base)) {
            parts.clear();
        }
        RenderTime time =
                RenderTime.of(render.regions, target.format.pixelFormat().bytesPerPixel());
        parts.add(new Part(target, render.regions, time, binningNanos));
        availableNanos = Math.round(1e9 / refreshRate);
        return time.nanos();
    }

    /** The write-out costs every tile the same, so it is left out; so is the dummy entry. */
    private static List<TimeEstimate.Tile> costliestTiles(List<Region> regions) {
        Map<List<Integer>, long[]> clocks = new LinkedHashMap<>();
        for (Region region : regions) {
            if (region.writesOut() || !region.lists().isEmpty()) {
                long[] sums = clocks.computeIfAbsent(List.of(region.column(), region.row()), tile -> new long[2]);
                sums[0] += region.work().ispClocks();
                sums[1] += region.work().tspClocks();
            }
        }
        List<TimeEstimate.Tile> tiles = new ArrayList<>();
        clocks.forEach((tile, sums) -> tiles.add(new TimeEstimate.Tile(
                tile.get(0),
                tile.get(1),
                RenderTime.NANOS_PER_CLOCK * Math.max(sums[0], sums[1]),
                sums[0] > sums[1] ? "isp" : "tsp")));
        return tiles.stream()
                .sorted(Comparator.comparingLong(tile -> -tile.nanos()))
                .limit(TILES_NAMED)
                .toList();
    }
}
