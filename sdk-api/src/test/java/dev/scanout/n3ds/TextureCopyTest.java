package dev.scanout.n3ds;

import static dev.scanout.n3ds.Fixtures.HEAP;
import static dev.scanout.n3ds.Fixtures.VRAM;
import static dev.scanout.n3ds.Fixtures.assertRefused;
import static dev.scanout.n3ds.Fixtures.assertWords;
import static dev.scanout.n3ds.Fixtures.decode;
import static dev.scanout.n3ds.Fixtures.listing;
import static dev.scanout.n3ds.Fixtures.siteOffsets;
import static dev.scanout.n3ds.FramebufferFormat.RGB565;
import static dev.scanout.n3ds.FramebufferFormat.RGB8;
import static dev.scanout.n3ds.FramebufferFormat.RGBA8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.scanout.bus.Event;
import dev.scanout.n3ds.internal.CopyLines;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class TextureCopyTest {
    private final TextureCopy plain = TextureCopy.of(HEAP, VRAM, 192);

    @Test
    void oneRunHasNoLinesAndNoGapFlag() {
        assertWords(plain, 0x01000104, 0x14000000, 0x1F000000, 192, 0, 0, 8);
        assertEquals(Optional.of(Event.PPF), plain.event());
        assertEquals(List.of(4, 8), siteOffsets(plain));
    }

    @Test
    void linesAndGapsCountInSixteens() {
        TextureCopy gather = plain.withInputLine(48).withInputGap(32);
        assertWords(gather, 0x01000104, 0x14000000, 0x1F000000, 192, 0x00020003, 0, 0xC);
        assertWords(
                plain.withOutputLine(16).withOutputGap(80),
                0x01000104,
                0x14000000,
                0x1F000000,
                192,
                0,
                0x00050001,
                0xC);
        assertEquals("C00=4000000 C04=3000000 C20=C0 C24=20003 C28=0 C10=C C18=1", listing(gather.toRegisters()));
    }

    @Test
    void aLinearRectangleHasALineForEachRow() {
        TextureCopy copy = TextureCopy.rectangle(PixelBuffer.linear(HEAP, 96, 64, RGB565), 16, 5, 56, 45)
                .to(PixelBuffer.linear(VRAM, 128, 96, RGB565), 40, 31);
        assertWords(copy, 0x01000104, 0x140003E0, 0x1F001F50, 0x13B0, 0x00050007, 0x00090007, 0xC);
    }

    @Test
    void aTiledRectangleHasALineForEachRowOfTiles() {
        PixelBuffer source = PixelBuffer.tiled(HEAP, 64, 64, RGBA8);
        PixelBuffer destination = PixelBuffer.tiled(VRAM, 128, 64, RGBA8);
        assertWords(
                TextureCopy.rectangle(source, 8, 8, 40, 40).to(destination, 72, 16),
                0x01000104,
                0x14000900,
                0x1F002900,
                0x1900,
                0x00300050,
                0x00B00050,
                0xC);
        assertWords(
                TextureCopy.rectangle(source, 56, 56, 8, 8).to(destination, 120, 56),
                0x01000104,
                0x14003F00,
                0x1F007F00,
                0x100,
                0x10,
                0x10,
                8);
        assertEquals(
                0x4000,
                TextureCopy.rectangle(source, 0, 0, 64, 64)
                        .to(source.withAddress(VRAM), 0, 0)
                        .bytes());
    }

    @Test
    void rectanglesMustFitAndFallOnBlocks() {
        PixelBuffer rows = PixelBuffer.linear(HEAP, 32, 32, RGB8);
        PixelBuffer tiles = rows.withTiled(true);
        assertRefused("width is 8, but must be a multiple of 16", () -> TextureCopy.rectangle(rows, 0, 0, 8, 32));
        assertRefused("multiple of 4", () -> TextureCopy.rectangle(rows.withFormat(RGBA8), 2, 0, 8, 32));
        assertRefused("source x is 32, but must be 0 to 16", () -> TextureCopy.rectangle(rows, 32, 0, 16, 32));
        assertRefused("source y is 3, but must be 0 to 2", () -> TextureCopy.rectangle(rows, 0, 3, 16, 30));
        assertRefused("source y is 4, but must be a multiple of 8", () -> TextureCopy.rectangle(tiles, 0, 4, 8, 8));
        assertRefused("height is 4", () -> TextureCopy.rectangle(tiles, 0, 0, 8, 4));
        TextureCopy.Rectangle whole = TextureCopy.rectangle(rows, 0, 0, 32, 32);
        assertRefused("destination width is 40", () -> whole.to(rows.withWidth(40), 0, 0));
        assertRefused("does not fit", () -> whole.to(rows.withWidth(16), 0, 0));
        assertRefused("does not fit", () -> whole.to(rows.withHeight(31), 0, 0));
        assertRefused("use a DisplayTransfer", () -> whole.to(tiles, 0, 0));
        assertRefused("use a DisplayTransfer", () -> whole.to(rows.withFormat(RGBA8), 0, 0));
    }

    @Test
    void whatHangsIsRefusedWithTheWayOut() {
        assertEquals(16, plain.withBytes(16).bytes());
        assertRefused("use RequestDma", () -> plain.withBytes(15));
        assertRefused("multiple of 16", () -> plain.withBytes(24));
        assertRefused("line width of 0", () -> plain.withInputGap(16));
        assertRefused("line width of 0", () -> plain.withOutputGap(16));
        assertRefused(
                "at least 192", () -> plain.withInputLine(16).withInputGap(16).withBytes(176));
        assertRefused(
                "at least 192", () -> plain.withOutputLine(16).withOutputGap(16).withBytes(176));
        assertRefused("0 to 1048560", () -> plain.withInputLine(0x100000));
        assertRefused("source is not set", () -> TextureCopy.builder().bytes(16).build());
        assertRefused("lack bit 3", () -> decode(4, 0x14000000, 0x1F000000, 16));
    }

    @Test
    void gapsCountTowardTheEndOfMemoryButTheLastDoesNot() {
        TextureCopy toTheEnd = plain.withOutputLine(96).withOutputGap(32).withDestination(VRAM.plus(0x600000 - 224));
        assertRefused("needs 240 bytes", () -> toTheEnd.withOutputGap(48));
        assertEquals(32, new CopyLines(96, 32).runAfter(160));
        assertEquals(Long.MAX_VALUE, new CopyLines(96, 0).runAfter(160));
    }
}
