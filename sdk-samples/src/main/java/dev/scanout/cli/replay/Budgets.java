package dev.scanout.cli.replay;

import dev.scanout.device.internal.Probe;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The worst frame's use of each buffer that can overflow, and the fullest tile of any frame. */
public final class Budgets implements Probe {
    private final Map<String, Budget> worst = new LinkedHashMap<>();
    private @Nullable Tile fullestTile;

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

    public List<Budget> buffers() {
        return List.copyOf(worst.values());
    }

    public Optional<Tile> fullestTile() {
        return Optional.ofNullable(fullestTile);
    }
}
