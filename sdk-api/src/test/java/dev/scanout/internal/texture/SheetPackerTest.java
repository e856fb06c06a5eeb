package dev.scanout.internal.texture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.image.Rect;
import dev.scanout.internal.texture.SheetPacker.Sheet;
import dev.scanout.internal.texture.SheetPacker.Size;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SheetPackerTest {
    private static final List<Size> SHEETS = SheetPacker.powersOfTwo(8, 1024);

    @Test
    void anExactFitIsFound() {
        List<Size> cells = List.of(new Size(16, 32), new Size(48, 16), new Size(16, 16), new Size(32, 16));
        assertEquals(
                new Size(64, 32),
                SheetPacker.pack(cells, SHEETS, false).orElseThrow().size());
        assertEquals(Optional.empty(), SheetPacker.pack(Collections.nCopies(5, new Size(512, 512)), SHEETS, true));
    }

    @Test
    void aCellIsTurnedOnlyIfAllowed() {
        List<Size> cells = List.of(new Size(32, 8), new Size(8, 32));
        assertEquals(
                new Size(32, 16),
                SheetPacker.pack(cells, SHEETS, true).orElseThrow().size());
        assertEquals(
                new Size(64, 32),
                SheetPacker.pack(cells, SHEETS, false).orElseThrow().size());
    }

    @Test
    void nothingIsTurnedIfAnotherSheetOfTheSameAreaWillDo() {
        Size tall = new Size(8, 64);
        assertEquals(
                tall,
                SheetPacker.pack(List.of(tall), SHEETS, true).orElseThrow().size());
    }

    @Test
    void placesLieOnTheSheetAndItsGridAndNeverOverlap() {
        Random random = new Random(21);
        for (int round = 0; round < 40; round++) {
            List<Size> cells = Stream.generate(() -> new Size(4 + 4 * random.nextInt(20), 4 + 4 * random.nextInt(9)))
                    .limit(1 + round)
                    .toList();
            Sheet sheet = SheetPacker.pack(cells, SHEETS, round % 2 == 0).orElseThrow();
            Rect whole = new Rect(0, 0, sheet.size().width(), sheet.size().height());
            for (int i = 0; i < cells.size(); i++) {
                Rect place = sheet.places().get(i);
                assertEquals(place, whole.intersect(place));
                assertEquals(0, (place.x() | place.y()) % 4);
                assertTrue(cells.get(i).equals(new Size(place.width(), place.height()))
                        || (round % 2 == 0 && cells.get(i).equals(new Size(place.height(), place.width()))));
                assertTrue(sheet.places().subList(0, i).stream()
                        .allMatch(other -> other.intersect(place).isEmpty()));
            }
        }
    }
}
