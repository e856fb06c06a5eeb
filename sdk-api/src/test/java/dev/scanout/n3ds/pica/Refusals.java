package dev.scanout.n3ds.pica;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.Supplier;

/** Asserts how a mistake is refused. */
final class Refusals {
    private Refusals() {}

    static void assertRefused(String start, Supplier<?> action) {
        assertRefused(IllegalArgumentException.class, start, action);
    }

    static void assertRefused(Class<? extends RuntimeException> type, String start, Supplier<?> action) {
        String message = String.valueOf(assertThrows(type, action::get, start).getMessage());
        assertTrue(message.startsWith(start), message);
    }
}
