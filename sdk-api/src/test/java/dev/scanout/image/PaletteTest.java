package dev.scanout.image;

import static dev.scanout.Refusals.assertRefused;
import static dev.scanout.image.Color.BLACK;
import static dev.scanout.image.Color.BLUE;
import static dev.scanout.image.Color.GREEN;
import static dev.scanout.image.Color.RED;
import static dev.scanout.image.Color.WHITE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class PaletteTest {
    private final Palette primaries = Palette.of(RED, GREEN, BLUE);

    @Test
    void aColourHasFourChannels() {
        Color color = Color.rgba(0x12, 0x34, 0x56, 0x9A);
        assertEquals("0x9A123456", color.toString());
        assertEquals(
                List.of(0x12, 0x34, 0x56, 0x9A, 0x123456),
                List.of(color.red(), color.green(), color.blue(), color.alpha(), color.rgb()));
        assertEquals(Color.rgb(0x123456), color.withAlpha(255));
        assertRefused("green is 256, but must be 0 to 255", () -> Color.rgb(0, 256, 0));
        assertRefused(
                "rgb is 0x01000000, but must be 0 to 0xFFFFFF; new Color(argb) takes an alpha",
                () -> Color.rgb(0x1000000));
    }

    @Test
    void mixingRoundsAndStopsAtTheEnds() {
        assertEquals(new Color(0x40404040), Color.TRANSPARENT.mix(WHITE, 0.25));
        assertEquals(List.of(RED, BLUE), List.of(RED.mix(BLUE, -1), RED.mix(BLUE, 2)));
    }

    @Test
    void aGradientPassesThroughEachStop() {
        assertEquals(
                Palette.of(BLACK, Color.rgb(0x800000), RED, Color.rgb(0xFF8080), WHITE),
                Palette.gradient(5, BLACK, RED, WHITE));
        assertEquals(Palette.of(BLACK), Palette.gradient(1, BLACK, WHITE));
    }

    @Test
    void changesGiveANewPalette() {
        assertEquals(List.of(BLUE, RED, GREEN), primaries.rotate(1).colors());
        assertEquals(primaries.rotate(2), primaries.rotate(-1));
        assertEquals(Palette.of(List.of(RED, GREEN, WHITE)), primaries.with(2, WHITE));
        assertEquals("Palette[0xFFFF0000, 0xFF00FF00, 0xFF0000FF]", primaries.toString());
    }

    @Test
    void bytesAreLittleEndianPixels() {
        byte[] bytes = HexFormat.of().parseHex("00f8e0071f00");
        assertArrayEquals(bytes, primaries.toBytes(PixelFormat.RGB565));
        assertEquals(primaries, Palette.fromBytes(PixelFormat.RGB565, bytes));
    }

    @Test
    void whatDoesNotFitIsRefused() {
        assertRefused("palette size is 0, but must be 1 to 65536", () -> Palette.of());
        assertRefused("palette size is 65537, but must be 1 to 65536", () -> Palette.generate(65_537, i -> RED));
        assertRefused("number of stops is 1, but must be 2 to 65536", () -> Palette.gradient(4, RED));
        assertRefused("palette index is 3, but must be 0 to 2", () -> primaries.get(3));
        assertRefused("palette index is 3, but must be 0 to 2", () -> primaries.with(3, RED));
        assertRefused(
                "length of a palette in RGB888 is 4, but must be a multiple of 3",
                () -> Palette.fromBytes(PixelFormat.RGB888, new byte[4]));
    }
}
