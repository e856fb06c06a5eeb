package dev.scanout.device.dreamcast;

import dev.scanout.device.internal.TimeEstimate;
import dev.scanout.internal.Names;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.Value;

/**
 * How long a console's graphics chip would take over one frame, renders to textures included. The processor's time is
 * not in it.
 */
@Value
public class FrameTime {
    /** The parts of the chip that a frame passes through. */
    public enum Stage {
        /** The Tile Accelerator, which pays for each vertex and for each tile of a bounding box. */
        BINNING,
        /** The depth tests, which pay for each triangle listed in a tile, seen or not. */
        ISP,
        /** The shading, which pays for each triangle seen and each pixel of each layer. */
        TSP,
        /** The writing of tiles, which pays for each tile, and more at 32 bits than at 16. */
        WRITE_OUT;

        private static Stage of(String id) {
            return Stream.of(values())
                    .filter(stage -> Names.id(stage).equals(id))
                    .findFirst()
                    .orElseThrow();
        }
    }

    /** What one tile costs the slower of the ISP and the TSP. */
    @Value
    @AllArgsConstructor(access = AccessLevel.PRIVATE)
    public static class Tile {
        /** Its column. */
        int x;

        /** Its row. */
        int y;

        /** The time of the slower. */
        Duration time;

        /** Which that is. */
        Stage boundBy;
    }

    /** The longer of binning and rendering, as one frame is binned while the last is rendered. */
    Duration time;

    /** The time from one refresh to the next, such as 16.7 or 20 ms. */
    Duration available;

    /** The time of binning, with input by DMA. */
    Duration binning;

    /** The time from the start of each render to its end. */
    Duration rendering;

    /** The stage that is busy longest, and so the one to relieve. */
    Stage boundBy;

    /** The five costliest tiles of its longest render, the worst first. */
    List<Tile> costliestTiles;

    FrameTime(TimeEstimate estimate) {
        time = Duration.ofNanos(estimate.nanos());
        available = Duration.ofNanos(estimate.availableNanos());
        binning = Duration.ofNanos(estimate.stageNanos().getOrDefault(Names.id(Stage.BINNING), 0L));
        rendering = Duration.ofNanos(estimate.renderNanos());
        boundBy = Stage.of(estimate.boundBy());
        costliestTiles = estimate.costliestTiles().stream()
                .map(tile -> new Tile(tile.x(), tile.y(), Duration.ofNanos(tile.nanos()), Stage.of(tile.boundBy())))
                .toList();
    }

    /** Whether the chip could draw such a frame for every refresh. */
    public boolean fits() {
        return time.compareTo(available) <= 0;
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%.2f of %.2f ms, bound by %s",
                time.toNanos() / 1e6,
                available.toNanos() / 1e6,
                Names.id(boundBy));
    }
}
