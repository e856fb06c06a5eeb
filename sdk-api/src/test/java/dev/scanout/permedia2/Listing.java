package dev.scanout.permedia2;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.Names;
import dev.scanout.permedia2.internal.DmaDecoder;
import dev.scanout.register.RegisterWrites;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.function.Executable;

/** Writes as short text, so that a test can spell out every word. */
final class Listing {
    private Listing() {}

    static String of(DisplayList.Builder list) {
        return of(list.build().toRegisters());
    }

    /** Core registers by name and others by address, each with its value in hex. */
    static String of(RegisterWrites writes) {
        return IntStream.range(0, writes.size())
                .mapToObj(i -> write(writes.address(i), writes.value(i)))
                .collect(Collectors.joining(" "));
    }

    static String write(int address, int value) {
        String name = address < 0x8000
                ? hex(address)
                : DmaDecoder.layoutOf((address - 0x8000) / 8).name();
        return name + "=" + hex(value);
    }

    static String words(byte[] bytes) {
        return Arrays.stream(LittleEndian.toWords(bytes)).mapToObj(Listing::hex).collect(Collectors.joining(" "));
    }

    static String hex(int value) {
        return Names.shortHex(value).substring(2);
    }

    static void assertHas(String expected, String listing) {
        assertTrue((" " + listing + " ").contains(" " + expected + " "), () -> expected + " is not in " + listing);
    }

    static void assertRefused(String cause, Executable action) {
        String message = assertThrows(IllegalArgumentException.class, action).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
