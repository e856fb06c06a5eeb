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
import static dev.scanout.n3ds.FramebufferFormat.RGBA4;
import static dev.scanout.n3ds.FramebufferFormat.RGBA8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.scanout.bus.Event;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.internal.LittleEndian;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class DisplayTransferTest {
    private final PixelBuffer target = PixelBuffer.tiled(VRAM, 240, 400, RGBA8);
    private final PixelBuffer screen = PixelBuffer.linear(HEAP, 240, 400, RGB8);

    @Test
    void aRenderTargetGoesToAScreen() {
        DisplayTransfer show = DisplayTransfer.from(target).to(screen).build();
        assertWords(show, 0x01000103, 0x1F000000, 0x14000000, 0x019000F0, 0x019000F0, 0x1000);
        assertEquals(
                "C00=3000000 C04=4000000 C0C=19000F0 C08=19000F0 C10=1000 C14=0 C18=1", listing(show.toRegisters()));
        assertEquals(Optional.of(Event.PPF), show.event());
        assertEquals(List.of(4, 8), siteOffsets(show));
        assertEquals(List.of(4, 12), siteOffsets(show.toRegisters()));
    }

    @Test
    void theOutputSizeIsSentUnscaled() {
        DisplayTransfer.Builder retail =
                DisplayTransfer.from(target.withWidth(512)).to(screen);
        assertWords(
                retail.downscale(Downscale.BOX_2X1).crop().build(),
                0x01000103,
                0x1F000000,
                0x14000000,
                0x01900200,
                0x019001E0,
                0x01001004);
        assertWords(
                DisplayTransfer.from(target.withWidth(480).withHeight(800))
                        .to(screen)
                        .downscale(Downscale.BOX_2X2)
                        .flip()
                        .build(),
                0x01000103,
                0x1F000000,
                0x14000000,
                0x032001E0,
                0x032001E0,
                0x02001001);
    }

    @Test
    void theLayoutsChooseTheOrder() {
        assertWords(
                build(false, true, 64, 64, RGB565, Downscale.NONE),
                0x01000103,
                0x1F000000,
                0x14000000,
                0x400040,
                0x400040,
                0x2202);
        assertEquals(
                0x02000020, build(true, true, 64, 32, RGBA8, Downscale.BOX_2X2).flags());
        assertRefused("use a TextureCopy", () -> build(false, false, 64, 64, RGBA8, Downscale.NONE));
    }

    @Test
    void tenPairsOfFormatsAreRefusedWithTheWayOut() {
        List<String> refused = new ArrayList<>();
        for (FramebufferFormat from : FramebufferFormat.values()) {
            for (FramebufferFormat to : FramebufferFormat.values()) {
                try {
                    DisplayTransfer.from(target.withFormat(from))
                            .to(screen.withFormat(to))
                            .build();
                } catch (IllegalArgumentException e) {
                    refused.add(from + ">" + to);
                    assertEquals(
                            "a transfer from " + from + " to " + to + " hangs the console; make the output "
                                    + (from == RGB8 ? "RGB8" : "a 16-bit format") + ", or the input RGBA8",
                            e.getMessage());
                }
            }
        }
        assertEquals(
                "[RGB8>RGBA8, RGB8>RGB565, RGB8>RGB5A1, RGB8>RGBA4, RGB565>RGBA8, RGB565>RGB8, RGB5A1>RGBA8, RGB5A1>RGB8,"
                        + " RGBA4>RGBA8, RGBA4>RGB8]",
                refused.toString());
    }

    @Test
    void sizesMustAgree() {
        assertRefused(
                "output is 240x400, but a 2x2 downscale of 240x400 gives 120x200",
                () -> DisplayTransfer.from(target)
                        .to(screen)
                        .downscale(Downscale.BOX_2X2)
                        .build());
        assertRefused(
                "a transfer of 256x400 gives 256x400; crop()",
                () -> DisplayTransfer.from(target.withWidth(256)).to(screen).build());
        assertRefused(
                "; crop()",
                () -> DisplayTransfer.from(target.withHeight(408)).to(screen).build());
        assertRefused(
                "output is",
                () -> DisplayTransfer.from(target.withHeight(392))
                        .to(screen)
                        .crop()
                        .build());
        assertRefused(
                "output is",
                () -> DisplayTransfer.from(target.withWidth(232))
                        .to(screen)
                        .crop()
                        .build());
        assertRefused(
                "writes past",
                () -> DisplayTransfer.from(target.withWidth(256))
                        .to(screen)
                        .crop()
                        .flip()
                        .build());
        assertEquals(
                0x1005,
                DisplayTransfer.from(target.withHeight(408))
                        .to(screen)
                        .crop()
                        .flip()
                        .build()
                        .flags());
        assertThrows(
                IllegalStateException.class, () -> DisplayTransfer.from(target).build());
    }

    @Test
    void theConsolesLimitsAreKept() {
        assertEquals(0, build(true, false, 64, 16, RGBA8, Downscale.NONE).flags());
        assertEquals(0, build(true, false, 72, 24, RGBA8, Downscale.NONE).flags());
        assertEquals(
                0x02000000, build(true, false, 80, 24, RGBA8, Downscale.BOX_2X2).flags());
        assertRefused(
                "56x16, but tiled RGBA8 to linear RGBA8 needs at least 64x16, in steps of 8x8",
                () -> build(true, false, 56, 16, RGBA8, Downscale.NONE));
        assertRefused("at least 64x16", () -> build(true, false, 64, 8, RGBA8, Downscale.NONE));
        assertRefused("steps of 16x8", () -> build(true, false, 72, 16, RGB8, Downscale.NONE));
        assertRefused("steps of 16x8", () -> build(true, false, 72, 16, RGBA8, Downscale.BOX_2X1));
        assertRefused(
                "with BOX_2X1 needs at least 64x16, in steps of 32x8",
                () -> build(true, false, 80, 16, RGB8, Downscale.BOX_2X1));
        assertRefused("at least 64x32, in steps of 64x16", () -> build(true, true, 32, 32, RGBA8, Downscale.BOX_2X2));
        assertRefused("steps of 128x16", () -> build(true, true, 64, 32, RGBA4, Downscale.BOX_2X2));
        assertRefused("steps of 8x8", () -> decode(3, 0x1F000000, 0x14000000, 0x400040, 0x3C0040));
        assertRefused("ask for a TextureCopy", () -> decode(3, 0x1F000000, 0x14000000, 0x400040, 0x400040, 8));
    }

    @Test
    void tilingIsKeptToWhatIsKnownToWork() {
        assertRefused("64x64 or more", () -> build(false, true, 64, 56, RGBA8, Downscale.NONE));
        assertRefused("64x64 or more", () -> build(false, true, 8, 8, RGB8, Downscale.NONE));
        DisplayTransfer tile = build(false, true, 64, 64, RGBA8, Downscale.NONE);
        assertRefused(
                "keep one pixel size",
                () -> tile.withDestination(tile.destination().withFormat(RGB565)));
        assertRefused(
                "source width is 68",
                () -> tile.withCrop(true).withSource(tile.source().withWidth(68)));
    }

    @Test
    void blocksOf32NeedSizesInThirtyTwos() {
        DisplayTransfer blocks = DisplayTransfer.from(target.withWidth(64).withHeight(32))
                .to(screen.withWidth(64).withHeight(32))
                .blocks32()
                .build();
        assertWords(blocks, 0x01000103, 0x1F000000, 0x14000000, 0x200040, 0x200040, 0x11000);
        assertRefused(
                "multiple of 32",
                () -> DisplayTransfer.from(target).to(screen).blocks32().build());
        assertRefused(
                "steps of 32x32",
                () -> build(true, false, 64, 40, RGBA8, Downscale.NONE).withBlocks32(true));
        assertRefused(
                "steps of 64x64",
                () -> build(true, false, 64, 32, RGBA8, Downscale.BOX_2X2).withBlocks32(true));
    }

    @Test
    void aBufferEncodesPicturesInItsOwnOrder() {
        PixelBuffer tiled = PixelBuffer.tiled(VRAM, 16, 8, RGB8);
        Image picture = Image.generate(16, 8, (x, y) -> Color.rgb(x, y, 9));
        byte[] bytes = tiled.encode(picture);
        assertEquals(0x0B0209, LittleEndian.get(bytes, 77 * 3, 3));
        assertEquals(picture, tiled.decode(bytes));
        assertEquals(43 * 3, tiled.withTiled(false).offsetOf(11, 2));
        assertEquals("16x8 tiled RGB8 at 0x1F000000", tiled.toString());
        assertRefused("x is 16", () -> tiled.offsetOf(16, 0));
        assertRefused("y is 8", () -> tiled.offsetOf(0, 8));
        assertRefused("the buffer is 16x16", () -> tiled.withHeight(16).encode(picture));
        assertRefused("the buffer is 8x8", () -> tiled.withWidth(8).encode(picture));
        assertRefused("384 bytes, not 1", () -> tiled.decode(new byte[1]));
        assertRefused("multiple of 8", () -> tiled.withWidth(12));
        assertRefused("needs 384 bytes", () -> tiled.withAddress(VRAM.plus(0x5FFF00)));
    }

    private static DisplayTransfer build(
            boolean fromTiles, boolean toTiles, int width, int height, FramebufferFormat format, Downscale downscale) {
        return DisplayTransfer.from(new PixelBuffer(VRAM, width, height, format, fromTiles))
                .to(new PixelBuffer(HEAP, width / downscale.across(), height / downscale.down(), format, toTiles))
                .downscale(downscale)
                .build();
    }
}
