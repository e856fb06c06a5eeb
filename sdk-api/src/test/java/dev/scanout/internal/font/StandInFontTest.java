package dev.scanout.internal.font;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StandInFontTest {
    @Test
    void everyPromisedCharacterHasAShapeOfItsOwn() {
        Set<String> shapes = new HashSet<>();
        shapes.add(Arrays.toString(StandInFont.rows(StandInFont.MISSING)));
        IntStream.concat(
                        IntStream.concat(IntStream.rangeClosed(' ', '~'), IntStream.rangeClosed(0xA1, 0xFF)),
                        IntStream.rangeClosed(0xE000, 0xE007))
                .forEach(c -> assertTrue(shapes.add(Arrays.toString(StandInFont.rows(c))), Integer.toHexString(c)));
    }

    @Test
    void whatIsMissingIsABox() {
        for (int c : new int[] {-1, 0, 0x3042, 0xD800, 0x1F600, 0x110000}) {
            assertFalse(StandInFont.has(c));
            assertArrayEquals(StandInFont.rows(StandInFont.MISSING), StandInFont.rows(c));
        }
    }
}
