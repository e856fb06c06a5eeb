package dev.scanout.n3ds;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.bus.AddressSite;
import dev.scanout.bus.Encoded;
import dev.scanout.internal.LittleEndian;
import dev.scanout.register.RegisterWrites;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.function.Executable;

/** Short ways to say what the tests of this package say often. */
final class Fixtures {
    static final VirtualAddress VRAM = new VirtualAddress(0x1F000000);
    static final VirtualAddress HEAP = new VirtualAddress(0x14000000);

    private Fixtures() {}

    static void assertRefused(String message, Executable action) {
        String actual = String.valueOf(
                assertThrows(IllegalArgumentException.class, action).getMessage());
        assertTrue(actual.contains(message), actual);
    }

    /** Checks a command's words, the rest being zero, and that it decodes from them. */
    static void assertWords(GxCommand command, int... words) {
        assertArrayEquals(Arrays.copyOf(words, 8), LittleEndian.toWords(command.toBytes()));
        assertEquals(command, GxCommand.fromBytes(command.toBytes()));
    }

    static GxCommand decode(int... words) {
        return GxCommand.fromBytes(LittleEndian.toBytes(Arrays.copyOf(words, 8)));
    }

    /** Writes as {@code offset=value} in hex, the offsets being from 0x10400000. */
    static String listing(RegisterWrites writes) {
        return String.join(
                " ",
                IntStream.range(0, writes.size())
                        .mapToObj(i -> "%X=%X".formatted(writes.address(i) - 0x10400000, writes.value(i)))
                        .toList());
    }

    static List<Integer> siteOffsets(Encoded value) {
        byte[] bytes = value.toBytes();
        for (AddressSite site : value.addressSites()) {
            int word = LittleEndian.get32(bytes, site.offset());
            assertEquals(word, site.patch(0, site.address()), site.toString());
        }
        return value.addressSites().stream().map(AddressSite::offset).toList();
    }
}
