package dev.scanout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.function.Executable;

/** A refusal's words are part of the API, so tests pin them. */
public final class Refusals {
    private Refusals() {}

    public static void assertRefused(String message, Executable call) {
        assertEquals(message, assertThrows(IllegalArgumentException.class, call).getMessage());
    }

    /** Pins how the message starts. */
    public static void assertRefusedWith(String start, Executable call) {
        assertRefusedWith(IllegalArgumentException.class, start, call);
    }

    public static void assertRefusedWith(Class<? extends RuntimeException> type, String start, Executable call) {
        String message = String.valueOf(assertThrows(type, call, start).getMessage());
        assertTrue(message.startsWith(start), message);
    }
}
