package dev.scanout.dreamcast;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.base.Splitter;
import dev.scanout.bus.Encoded;
import dev.scanout.internal.LittleEndian;
import dev.scanout.register.RegisterWrites;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Values that the tests share, and words as text: hexadecimal, or a float if it has a point. */
final class Fixtures {
    static final VramTexture TEXTURE = texture().build();
    static final Polygon COLORED = Polygon.colored();
    static final Polygon TEXTURED = Polygon.textured(TEXTURE);
    static final Vertex A = Vertex.at(1, 2, 3);
    static final Vertex B = Vertex.at(4, 5, 6);
    static final Vertex C = Vertex.at(7, 8, 9);
    static final DisplayList TRIANGLE = DisplayList.builder()
            .opaque(list -> list.polygon(COLORED).triangle(A, B, C))
            .build();

    private Fixtures() {}

    static VramTexture.Builder texture() {
        return VramTexture.builder()
                .address(new Address64(0x1000))
                .format(TextureFormat.RGB565)
                .width(64)
                .height(32);
    }

    static byte[] bytes(String words) {
        return LittleEndian.toBytes(Splitter.on(' ')
                .omitEmptyStrings()
                .splitToStream(words)
                .mapToInt(word -> word.contains(".")
                        ? Float.floatToRawIntBits(Float.parseFloat(word))
                        : Integer.parseUnsignedInt(word, 16))
                .toArray());
    }

    /** Parameters, each padded with zeros to a whole number of bursts. */
    static byte[] parameters(String... each) {
        return bytes(Arrays.stream(each)
                .map(words -> words + " 0".repeat(-bytes(words).length / 4 & 7))
                .collect(Collectors.joining(" ")));
    }

    static String hex(byte[] bytes) {
        return Arrays.stream(LittleEndian.toWords(bytes))
                .mapToObj("%08X"::formatted)
                .collect(Collectors.joining(" "));
    }

    static void assertWords(String expected, byte[] actual) {
        assertEquals(hex(bytes(expected)), hex(actual));
    }

    static void assertParameters(byte[] actual, String... expected) {
        assertEquals(hex(parameters(expected)), hex(actual));
    }

    /** A write as its offset from the PowerVR2's registers, or its whole address, and its value. */
    static String write(int address, int value) {
        return "%03X=%X".formatted(address >>> 13 == 0xA05F8000 >>> 13 ? address & 0x1FFF : address, value);
    }

    static String text(RegisterWrites writes) {
        return IntStream.range(0, writes.size())
                .mapToObj(i -> write(writes.address(i), writes.value(i)))
                .collect(Collectors.joining(" "));
    }

    static List<String> sites(Encoded value) {
        return value.addressSites().stream()
                .map(site -> "%s %s %X>>%s&%X"
                        .formatted(
                                site.offset(), site.space(), site.address() - site.base(), site.shift(), site.mask()))
                .toList();
    }
}
