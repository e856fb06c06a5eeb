package dev.scanout.n3ds;

import static dev.scanout.n3ds.Fixtures.assertRefused;
import static dev.scanout.n3ds.Fixtures.listing;
import static dev.scanout.n3ds.Fixtures.siteOffsets;
import static dev.scanout.n3ds.FramebufferFormat.RGBA4;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.image.Color;
import dev.scanout.image.Palette;
import dev.scanout.internal.LittleEndian;
import dev.scanout.n3ds.internal.LcdInterrupt;
import dev.scanout.register.RegisterWrites;
import java.util.List;
import org.junit.jupiter.api.Test;

class FramebufferConfigTest {
    private final PhysicalAddress vram = PhysicalAddress.vram(0);
    private final FramebufferConfig top = FramebufferConfig.of(VideoMode.TOP_2D, vram);

    @Test
    void theTopScreenIsSetUpAndThenStarted() {
        String writes = listing(top.withBufferA1(vram.plus(16))
                .withOverscanColor(Color.rgb(0x112233))
                .toRegisters());
        assertEquals(
                "400=1C2 404=D1 408=1C1 40C=1C1 410=0 414=CF 418=D1 41C=1C501C1 460=1C100D1 420=10000"
                        + " 424=19D 428=2 42C=192 430=192 434=192 438=1 43C=2 440=1960192 464=1920002 444=0 448=0"
                        + " 44C=332211 45C=19000F0 49C=0 468=18000000 46C=18000010 494=18000000 498=18000000 490=2D0"
                        + " 470=80341 480=0 484=0 484=10101",
                writes.substring(0, writes.indexOf(" 484=20202")));
        assertTrue(writes.endsWith("484=FFFFFF 478=0 474=10501"), writes);
        assertEquals(List.of(196, 204, 212, 220), siteOffsets(top));
    }

    @Test
    void thePresetsHaveTheirSizesRatesAndFormats() {
        List<VideoMode> modes = List.of(VideoMode.TOP_2D, VideoMode.TOP_STEREO, VideoMode.TOP_WIDE, VideoMode.BOTTOM);
        assertEquals(
                List.of(400, 400, 800, 320),
                modes.stream().map(VideoMode::width).toList());
        assertEquals(
                List.of(false, true, false, false),
                modes.stream().map(VideoMode::isStereo).toList());
        assertEquals(
                List.of(0x141, 0x121, 0x101, 0x101),
                modes.stream()
                        .map(mode -> FramebufferConfig.of(mode, PhysicalAddress.fcram(0))
                                .formatWord())
                        .toList());
        modes.forEach(mode -> assertEquals(59.831, mode.refreshRate(), 0.001));
        assertEquals(50.040660858, VideoMode.TOP_2D.withVerticalTotal(494).refreshRate(), 1e-8);
        assertTrue(
                listing(top.withMode(VideoMode.BOTTOM).toRegisters()).contains("540=1980194 564=1920052 544=0 548=11"));
        assertTrue(listing(top.withMode(VideoMode.TOP_WIDE).toRegisters()).contains("440=3260322 464=3220002"));
    }

    @Test
    void everySettingDecodesBack() {
        Timing line = Timing.builder()
                .total(500)
                .sync(10)
                .backPorch(20)
                .leadingBorder(25)
                .windowStart(30)
                .dataStart(35)
                .windowEnd(270)
                .trailingBorder(280)
                .frontPorch(290)
                .interruptStart(300)
                .interruptEnd(310)
                .build();
        for (VideoMode preset : List.of(VideoMode.TOP_2D, VideoMode.BOTTOM.withInterlace(Interlace.BA))) {
            FramebufferConfig config = FramebufferConfig.builder()
                    .mode(preset.withHorizontal(line).withFormat(RGBA4))
                    .bufferA0(vram.plus(0x100000))
                    .bufferA1(vram.plus(0x200000))
                    .bufferB0(vram.plus(0x300000))
                    .bufferB1(vram.plus(0x400000))
                    .strideBytes(-512)
                    .dmaSize(DmaSize.BYTES_128)
                    .colorTable(ColorTable.IDENTITY.fadeTo(Color.RED, 0.5))
                    .overscanColor(Color.BLUE)
                    .lineInterrupt(true)
                    .build();
            assertEquals(config, FramebufferConfig.fromBytes(config.toBytes()));
            assertEquals(config, config.toBuilder().build());
        }
        assertEquals(top, FramebufferConfig.fromRegisters(top.toRegisters()));
        assertRefused("FORMAT is not written", () -> FramebufferConfig.fromBytes(new byte[0]));
    }

    @Test
    void buffersMustLieInMemoryWhateverTheStride() {
        assertEquals(
                0,
                FramebufferConfig.of(VideoMode.TOP_2D, vram.plus(0x600000 - 288000))
                        .withStrideBytes(0)
                        .strideBytes());
        assertRefused("bufferA1", () -> top.withBufferA1(vram.plus(0x600000 - 288000 + 16)));
        FramebufferConfig mirrored =
                FramebufferConfig.of(VideoMode.TOP_2D, vram.plus(399 * 720)).withStrideBytes(-720);
        assertRefused("-720 bytes apart", () -> mirrored.withBufferB0(vram.plus(399 * 720 - 16)));
        assertRefused("multiple of 16", () -> top.withStrideBytes(728));
        assertRefused("aligned to 16", () -> top.withBufferB1(vram.plus(8)));
        assertRefused("shows black", () -> top.withBufferB1(PhysicalAddress.fcram(0)));
        assertRefused("opaque", () -> top.withOverscanColor(Color.TRANSPARENT));
        assertRefused("withInterruptAt", () -> top.withLineInterrupt(true));
        assertRefused("mode is not set", () -> FramebufferConfig.builder().build());
        assertRefused(
                "bufferA0 is not set",
                () -> FramebufferConfig.builder().mode(VideoMode.BOTTOM).build());
    }

    @Test
    void timingsMustGoRoundInOrder() {
        Timing line = VideoMode.BOTTOM.horizontal();
        assertRefused("no sync pulse", () -> line.withSync(207));
        assertRefused("windowStart is 209, but going round from the sync at 205", () -> line.withBackPorch(210));
        assertRefused("dataStart is 208", () -> line.withDataStart(208));
        assertRefused("windowEnd is 449", () -> line.withDataStart(450));
        assertRefused("trailingBorder is 448", () -> line.withTrailingBorder(448));
        assertRefused("frontPorch is 206", () -> line.withFrontPorch(206));
        assertEquals(205, line.withFrontPorch(205).withTrailingBorder(0).frontPorch());
        assertEquals(450, line.withFrontPorch(0).withTrailingBorder(450).trailingBorder());
        assertRefused(
                "trailingBorder, which is 0",
                () -> line.withFrontPorch(0).withTrailingBorder(0).withFrontPorch(450));
        assertRefused("leadingBorder is 210", () -> line.withLeadingBorder(210));
        assertRefused("windowStart is 450, but must be 0 to 449", () -> line.withWindowStart(450));
        assertRefused("windowEnd is 209, but must be 210 to 450", () -> line.withWindowEnd(209));
        assertRefused("total is 4096", () -> line.withTotal(4096));
        assertRefused("interruptEnd is 449", () -> line.withInterruptEnd(449));
    }

    @Test
    void anInterruptMustEndBeforeTheTotal() {
        Timing line = VideoMode.TOP_2D.horizontal();
        assertFalse(line.interruptFires());
        assertFalse(line.withInterruptEnd(450).interruptFires());
        assertFalse(LcdInterrupt.fires(5, 5, 450));
        assertEquals(449, line.withInterruptAt(448).interruptEnd());
        assertRefused("0 to 448", () -> line.withInterruptAt(449));
        assertEquals(407, VideoMode.TOP_2D.withVerticalTotal(407).vertical().total());
        assertRefused("vblank never comes", () -> VideoMode.TOP_2D.withVerticalTotal(406));
        assertRefused(
                "even number",
                () -> VideoMode.TOP_STEREO.withVertical(
                        VideoMode.TOP_STEREO.vertical().withWindowEnd(801)));
        assertRefused("preset", () -> VideoMode.builder().build());
    }

    @Test
    void aColorTableIsRedInTheLowByte() {
        ColorTable table = ColorTable.of(Palette.generate(256, i -> Color.rgb(i, 1, 2)));
        assertEquals(0x020107, LittleEndian.get32(table.toBytes(), 28));
        assertEquals(table, ColorTable.fromBytes(table.toBytes()));
        assertEquals(table, ColorTable.of(table.toPalette()));
        assertEquals(Color.rgb(50, 1, 1), table.fadeTo(Color.BLACK, 0.5).get(100));
        assertEquals("ColorTable(0xFF000102 .. 0xFF800102 .. 0xFFFF0102)", table.toString());
        assertEquals("ColorTable.IDENTITY", ColorTable.IDENTITY.toString());
        RegisterWrites patched = RegisterWrites.builder()
                .append(table.toRegisters(Lcd.BOTTOM))
                .write(0x10400580, 255)
                .write(0x10400584, 0xFF)
                .write(0x10400584, 0xFF00)
                .build();
        assertEquals(
                table.toPalette().with(255, Color.RED).with(0, Color.GREEN),
                ColorTable.fromRegisters(Lcd.BOTTOM, patched).toPalette());
        assertRefused("set 0 of", () -> ColorTable.fromRegisters(Lcd.TOP, patched));
        assertRefused("needs 256", () -> ColorTable.of(Palette.of(Color.RED)));
        assertRefused("1024 bytes", () -> ColorTable.fromBytes(new byte[4]));
        assertRefused("level is 256", () -> table.get(256));
    }
}
