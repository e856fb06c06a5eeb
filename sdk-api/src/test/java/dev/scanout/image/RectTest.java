package dev.scanout.image;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RectTest {
    @Test
    void intersects() {
        Rect area = new Rect(-2, 3, 10, 20);
        assertEquals(new Rect(5, 3, 3, 4), area.intersect(new Rect(5, 0, 100, 7)));
        assertTrue(area.intersect(new Rect(8, 3, 1, 1)).isEmpty());
        assertTrue(area.intersect(new Rect(0, 40, 1, 1)).isEmpty());
    }

    @ParameterizedTest
    @CsvSource({
        "-32769, 0, 1, 1, x is -32769",
        "0, 32768, 1, 1, y is 32768",
        "0, 0, -1, 1, width is -1",
        "0, 0, 1, 65536, height is 65536"
    })
    void refusesWhatNoChipTakes(int x, int y, int width, int height, String cause) {
        String message = assertThrows(IllegalArgumentException.class, () -> new Rect(x, y, width, height))
                .getMessage();
        assertTrue(message.startsWith(cause), message);
    }
}
