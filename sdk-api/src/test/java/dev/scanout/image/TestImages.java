package dev.scanout.image;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.SharedVectors;
import dev.scanout.internal.texture.Psnr;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.function.Executable;

/** Pictures and assertions for the tests of textures and their files. */
public final class TestImages {
    private TestImages() {}

    /** Smooth hues, hard edges and a little grain, as a photograph has. */
    public static Image scene(int width, int height) {
        Random grain = new Random(1);
        return Image.generate(width, height, (x, y) -> {
            int light = ((x + y / 2) / 11 % 2 == 0 ? 60 : 0) + grain.nextInt(8);
            return Color.rgb(light + 180 * x / width, light + 180 * y / height, light + 90 - 90 * x / width);
        });
    }

    /** The scene, clear at the left and opaque at the right, with a ramp between. */
    public static Image fading(int side) {
        Image scene = scene(side, side);
        return Image.generate(
                side, side, (x, y) -> scene.color(x, y).withAlpha(Math.max(0, Math.min(255, 510 * x / side - 127))));
    }

    /** Columns of opaque red and clear green. */
    public static Image redOnHiddenGreen(int side) {
        return Image.generate(side, side, (x, y) -> x % 2 == 0 && x < side / 2 ? Color.RED : Color.GREEN.withAlpha(0));
    }

    public static Image noise(int width, int height, long seed) {
        return Image.ofArgb(
                width, height, new Random(seed).ints((long) width * height).toArray());
    }

    public static Image shared(String name) throws IOException {
        return Image.read(SharedVectors.path(name));
    }

    public static double mean(Image image, IntUnaryOperator channel) {
        return Arrays.stream(image.toArgb()).map(channel).average().orElseThrow();
    }

    public static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits.replaceAll("\\s", ""));
    }

    public static byte[] patched(byte[] bytes, int at, int... values) {
        byte[] copy = bytes.clone();
        for (int i = 0; i < values.length; i++) {
            copy[at + i] = (byte) values[i];
        }
        return copy;
    }

    public static void assertStartsWith(String digits, byte[] bytes) {
        byte[] expected = hex(digits);
        assertEquals(HexFormat.of().formatHex(expected), HexFormat.of().formatHex(bytes, 0, expected.length));
    }

    public static void assertPixels(Image expected, Image actual, String what) {
        assertEquals(expected.toString(), actual.toString(), what);
        assertArrayEquals(expected.toArgb(), actual.toArgb(), what);
    }

    public static void assertPsnrAtLeast(double decibels, Image source, Image shown, String what) {
        double psnr = Psnr.between(source, shown);
        assertTrue(psnr >= decibels, () -> what + " has " + psnr + " dB, under " + decibels);
    }

    public static void assertRefused(String part, Executable action) {
        assertContains(part, assertThrows(IllegalArgumentException.class, action));
    }

    public static void assertFault(String part, Executable action) {
        assertContains(part, assertThrows(IOException.class, action));
    }

    private static void assertContains(String part, Exception failure) {
        assertTrue(String.valueOf(failure.getMessage()).contains(part), failure::getMessage);
    }
}
