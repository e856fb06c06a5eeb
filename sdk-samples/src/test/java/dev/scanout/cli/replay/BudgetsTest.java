package dev.scanout.cli.replay;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class BudgetsTest {
    private final Budgets budgets = new Budgets();

    @Test
    void theWorstFrameIsTheOneNearestItsLimit() {
        budgets.budget("parameters", 500, 1000);
        budgets.budget("object lists", 1, 0);
        budgets.budget("parameters", 90, 100);
        budgets.budget("parameters", 800, 1000);
        assertEquals(
                List.of(new Budgets.Budget("parameters", 90, 100), new Budgets.Budget("object lists", 1, 0)),
                budgets.buffers());
    }

    @Test
    void theFullestTileIsOfAnyFrame() {
        assertEquals(Optional.empty(), budgets.fullestTile());
        budgets.tileLoad(3, 2, new int[] {1, 2, 3, 4, 5, 9});
        budgets.tileLoad(1, 1, new int[] {8});
        assertEquals(Optional.of(new Budgets.Tile(2, 1, 9)), budgets.fullestTile());
    }
}
