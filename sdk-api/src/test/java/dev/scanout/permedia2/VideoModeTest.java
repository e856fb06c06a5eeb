package dev.scanout.permedia2;

import static dev.scanout.permedia2.ColorRegisters.DITHER_MODE;
import static dev.scanout.permedia2.Listing.assertHas;
import static dev.scanout.permedia2.Listing.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.bus.AddressSite;
import dev.scanout.image.Color;
import dev.scanout.image.Palette;
import dev.scanout.register.RegisterWrites;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class VideoModeTest {
    private static final VideoMode VGA = VideoMode.VGA_640X480;

    @Test
    void vgaIsTheseWrites() {
        assertEquals(
                "3010=C7 3018=28 3020=28 3028=4 3030=1C 3038=20C 3040=2D 3048=9 3050=B 3008=A0 3000=0 3058=10029"
                        + " 4000=1E 4050=E 4000=18 4050=B6 4000=40 4050=10"
                        + " 4000=22 4050=0 4000=20 4050=C5 4000=21 4050=E 4000=22 4050=B",
                Listing.of(VGA.toRegisters()));
        assertEquals(List.of(AddressSite.of(84, 0, 3, 0xFFFFF)), VGA.addressSites());
        assertEquals(59.96, VGA.refreshRate(), 0.005);
        assertEquals("640x480 RGB565 at 60 Hz", VGA.toString());
    }

    @Test
    void depthAndPolarityChangeTheirOwnWords() {
        String indexed = Listing.of(VGA.withFormat(FramebufferFormat.INDEX8).toRegisters());
        assertHas("3010=C7", indexed);
        assertHas("3008=50 3000=0 3058=29 4000=1E 4050=E 4000=18 4050=30 4000=40 4050=0", indexed);
        assertHas(
                "3010=12B 3018=3C 3020=3C 3028=6 3030=2A",
                Listing.of(VGA.withFormat(FramebufferFormat.RGB888).toRegisters()));
        assertHas("4000=1E 4050=2", Listing.of(VideoMode.SVGA_800X600.toRegisters()));
        assertHas(
                "4000=1E 4050=6",
                Listing.of(VGA.withVertical(new Timing(400, 12, 2, 35, true)).toRegisters()));
    }

    @Test
    void everyPresetDecodesBackInEveryFormatThatItCanHave() {
        assertEquals(17, VideoMode.presets().size());
        for (VideoMode preset : VideoMode.presets()) {
            for (FramebufferFormat format : FramebufferFormat.values()) {
                if (preset.clock().kilohertz() * format.bytesPerPixel() <= 500_000) {
                    VideoMode mode = preset.withFormat(format);
                    assertEquals(mode, VideoMode.fromBytes(mode.toBytes()));
                } else {
                    assertRefused("scan-out in kB/s", () -> preset.withFormat(format));
                }
            }
        }
    }

    @Test
    void timingsMustFitTheirRegisters() {
        assertRefused("needs a clock and two timings", () -> VideoMode.builder().build());
        assertRefused(
                "front porch in RGB565 is 6, but must be a multiple of 4",
                () -> VGA.withHorizontal(new Timing(640, 6, 96, 48, false)));
        VideoMode odd = VGA.withHorizontal(new Timing(640, 4, 96, 48, false));
        assertRefused("multiple of 8", () -> odd.withFormat(FramebufferFormat.RGB888));
        assertHas(
                "3038=7FF",
                Listing.of(VGA.withVertical(new Timing(2045, 1, 1, 1, false)).toRegisters()));
        assertRefused("a frame in lines is 2049", () -> VGA.withVertical(new Timing(2046, 1, 1, 1, false)));
        VideoMode deep = VGA.withFormat(FramebufferFormat.ARGB8888);
        assertHas(
                "3010=7FF",
                Listing.of(deep.withHorizontal(new Timing(1024, 1024, 1024, 1024, false))
                        .toRegisters()));
        assertRefused("bus words is 2049", () -> deep.withHorizontal(new Timing(1024, 1024, 1024, 1026, false)));
        assertRefused("active length is 2048", () -> new Timing(2048, 1, 1, 1, true));
        assertRefused("front porch is 0", () -> new Timing(1, 0, 1, 1, true));
        assertRefused("sync length is 0", () -> new Timing(1, 1, 0, 1, true));
        assertRefused("back porch is 0", () -> new Timing(1, 1, 1, 0, true));
    }

    @Test
    void foreignRegistersAreRefusedByName() {
        assertRefused("ColorMode is not written", () -> VideoMode.fromBytes(new byte[8]));
        RegisterWrites offset =
                RegisterWrites.builder().write(0x4000, 0x18).write(0x4050, 2).build();
        assertRefused("ColorMode.format is 2", () -> VideoMode.fromRegisters(offset));
    }

    @Test
    void theClockSearchKeepsToThePllsLimits() {
        assertEquals(new Pll(197, 14, 3), Pll.nearest(25_175));
        assertEquals(25_184, new Pll(197, 14, 3).kilohertz());
        assertEquals(new Pll(32, 2, 0), Pll.nearest(229_500));
        assertEquals(new Pll(197, 14, 4), Pll.nearest(12_588));
        assertEquals(new Pll(255, 13, 3), Pll.nearest(35_106));
        assertTrue(Pll.nearest(230_000).kilohertz() <= 230_000);
        assertEquals(9396, Pll.nearest(9375).kilohertz(), 25);
        assertRefused("9375 to 230000", () -> Pll.nearest(9374));
        assertRefused("9375 to 230000", () -> Pll.nearest(230_001));
        assertRefused("oscillator in kHz is 143180", () -> new Pll(20, 2, 0));
        assertRefused("oscillator in kHz is 300678", () -> new Pll(42, 2, 1));
        assertRefused("pixel clock in kHz is 236247", () -> new Pll(33, 2, 0));
        assertRefused("m is 256", () -> new Pll(256, 14, 1));
        assertRefused("n is 15", () -> new Pll(200, 15, 1));
        assertRefused("p is 5", () -> new Pll(197, 14, 5));
    }

    @Test
    void rowWidthsAreSumsOfThreeShifts() {
        assertEquals(0x0E4, new RowWidth(640).code());
        assertEquals(0x001, new RowWidth(32).code());
        assertEquals(0x049, new RowWidth(96).code());
        assertEquals(0x16E, new RowWidth(2048).code());
        assertEquals(640, RowWidth.fromCode(0x02B).pixels());
        assertEquals(32, RowWidth.atLeast(1).pixels());
        assertEquals(64, RowWidth.atLeast(33).pixels());
        assertRefused("the next is 512", () -> new RowWidth(480));
        assertRefused("row width is 2049", () -> RowWidth.atLeast(2049));
        assertRefused("code is 0", () -> RowWidth.fromCode(0));
    }

    @Test
    void aSurfaceCountsPixelsForTheCoreAndEightBytesForTheScreen() {
        Surface surface = Surface.of(new VramAddress(0x96000), 480, 100, FramebufferFormat.RGB565);
        assertEquals(0x4B000, surface.pixelOffset());
        assertEquals(0x12C00, surface.screenBase());
        assertEquals(0x01096000, surface.address().busAddress());
        assertEquals(102_400, surface.byteSize());
        assertEquals(
                "ScreenSize=6401E0 DitherMode=10400 LBReadMode=DC FBReadMode=DC FBPixelOffset=4B000 FBReadPixel=1",
                Listing.of(surface.toRegisters()));
        assertEquals(List.of(AddressSite.of(36, 0x96000, 1, 0xFFFFFF)), surface.addressSites());
        assertEquals(
                List.of(AddressSite.of(36, 0x96000, 0, 0xFFFFFF).withDivisor(3)),
                surface.withFormat(FramebufferFormat.RGB888).addressSites());
        assertEquals("480x100 RGB565 at video memory +0x96000", surface.toString());
        for (FramebufferFormat format : FramebufferFormat.values()) {
            assertEquals(
                    surface.withFormat(format),
                    Surface.fromBytes(surface.withFormat(format).toBytes()));
        }
        RegisterWrites yuv =
                RegisterWrites.builder().write(DITHER_MODE, 0x10008).build();
        assertRefused("no surface's format", () -> Surface.fromRegisters(yuv));
    }

    @Test
    void aSurfaceMustLieAlignedInMemory() {
        Surface last = Surface.of(new VramAddress(0x7FFFE0), 1, 1, FramebufferFormat.INDEX8);
        assertRefused("end of the buffer", () -> last.withHeight(2));
        assertRefused("multiple of 8", () -> last.withAddress(new VramAddress(4)));
        assertRefused(
                "multiple of 24", () -> last.withAddress(new VramAddress(8)).withFormat(FramebufferFormat.RGB888));
        assertRefused("surface width is 2048", () -> last.withWidth(2048));
        assertRefused("surface height is 0", () -> last.withHeight(0));
        assertRefused("needs an address", () -> Surface.builder().build());
        assertRefused("offset is 8388608", () -> new VramAddress(8 << 20));
    }

    @Test
    void formatsPackRedHigh() {
        Color color = new Color(0x80F84018);
        assertEquals(0xE8, FramebufferFormat.RGB332.pack(color));
        assertEquals(0xFD03, FramebufferFormat.ARGB1555.pack(color));
        assertEquals(0x8F41, FramebufferFormat.ARGB4444.pack(color));
        assertEquals(0xFA03, FramebufferFormat.RGB565.pack(color));
        assertEquals(0xF84018, FramebufferFormat.RGB888.pack(color));
        assertEquals(0x80F84018, FramebufferFormat.ARGB8888.pack(color));
        assertRefused("give an index", () -> FramebufferFormat.INDEX8.pack(color));
    }

    @Test
    void aPaletteIsAnAddressAndThenItsChannels() {
        RamdacPalette palette = new RamdacPalette(254, Palette.of(Color.rgb(0x010203), Color.rgb(0xFAFBFC)));
        assertEquals("4000=FE 4008=1 4008=2 4008=3 4008=FA 4008=FB 4008=FC", Listing.of(palette.toRegisters()));
        assertEquals(palette, RamdacPalette.fromBytes(palette.toBytes()));
        assertRefused("from entry 255 is 2", () -> new RamdacPalette(255, palette.colors()));
        assertRefused("entry is 256", () -> new RamdacPalette(256, palette.colors()));
        assertRefused("opaque", () -> new RamdacPalette(0, Palette.of(Color.TRANSPARENT)));
        assertRefused("multiple of 3", () -> RamdacPalette.fromBytes(Arrays.copyOf(palette.toBytes(), 40)));
    }
}
