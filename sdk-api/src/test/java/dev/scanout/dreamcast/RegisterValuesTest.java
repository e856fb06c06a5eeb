package dev.scanout.dreamcast;

import static dev.scanout.Refusals.assertRefused;
import static dev.scanout.Refusals.assertRefusedWith;
import static dev.scanout.dreamcast.Fixtures.assertWords;
import static dev.scanout.dreamcast.Fixtures.text;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import dev.scanout.image.Color;
import dev.scanout.image.Palette;
import dev.scanout.register.Register;
import dev.scanout.register.RegisterWrites;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Video modes, fog, palettes, render targets and YUV frames. */
class RegisterValuesTest {
    @Test
    void fieldsCoverTheBitsThatReadBackInHardwareTests() {
        String masks =
                "008=7 020=F00000 02C=FFFFFC 030=10101 040=1FFFFFF 044=FFFF7F 048=FFFF0F 04C=1FF 050=FFFFFC 054=FFFFFC "
                        + "05C=3FFFFFFF 060=1FFFFFC 064=1FFFFFC 068=7FF07FF 06C=3FF03FF 074=1FF 078=7FFFFFFF 07C=3FFFFF 080=7 "
                        + "084=7FFFFFFF 088=FFFFFFF0 08C=1FFFFFFF 098=FFFFF9 0A0=FF 0A4=3FFFFF 0A8=1FFFFFFF 0B0=FFFFFF 0B4=FFFFFF "
                        + "0B8=FFFF 0BC=FFFFFFFF 0C0=FFFFFFFF 0C8=3FF33FF 0CC=3FF03FF 0D0=3FF 0D4=3FF03FF 0D8=3FF03FF 0DC=3FF03FF "
                        + "0E0=FFFFFF7F 0E4=31F1F 0E8=3F01FF 0EC=3FF 0F0=3FF03FF 0F4=7FFFF 108=3 110=FFF3F 118=FFFF 11C=FF "
                        + "124=FFFFE0 128=FFFFFC 12C=FFFFE0 130=FFFFFC 13C=F003F 140=133333 148=FFFFF8 14C=1013F3F 164=FFFFE0 "
                        + "200=FFFF 1000=FFFFFFFF";
        assertEquals(
                Splitter.on(' ').splitToList(masks),
                PvrRegisters.TABLE.registers().stream()
                        .filter(register -> register.access() == Register.Access.READ_WRITE)
                        .map(register -> Fixtures.write(register.address(), register.mask()))
                        .toList());
    }

    @Test
    void presetSignals() {
        signal(VideoMode.VGA_640X480, 59.94, "100 0D8=20C0359 0D4=7E0345 0DC=280208 0E0=3F1933F 0EC=A8 0F0=280028");
        signal(VideoMode.NTSC_640X480, 59.94, "150 0D8=20C0359 0D4=7E0345 0DC=240204 0E0=7D6C63F 0EC=A4 0F0=120012");
        signal(VideoMode.NTSC_320X240, 59.83, "140 0D8=1060359 0D4=7E0345 0DC=120102 0E0=3F1933F 0EC=A4 0F0=120011");
        signal(VideoMode.PAL_640X480, 50, "190 0D8=270035F 0D4=8D034B 0DC=2C026C 0E0=7D6A53F 0EC=AE 0F0=2E002D");
        signal(VideoMode.PAL_640X240, 49.92, "180 0D8=138035F 0D4=8D034B 0DC=160134 0E0=3F1F33F 0EC=AE 0F0=2E002E");
    }

    private static void signal(VideoMode mode, double hertz, String writes) {
        assertTrue(text(mode.toRegisters()).contains("0D0=" + writes), text(mode.toRegisters()));
        assertEquals(hertz, mode.refreshRate(), 0.005);
        assertEquals(mode, VideoMode.fromBytes(mode.toBytes()));
    }

    @Test
    void aModeIsSetWhileBlanked() {
        RasterEvents events = RasterEvents.at(500, 20)
                .withHorizontalMode(RasterEvents.HorizontalMode.EVERY_LINE)
                .withHorizontalLine(3)
                .withHorizontalClock(4);
        VideoTiming timing = VideoTiming.VGA.toBuilder()
                .positiveHSync(true)
                .positiveVSync(true)
                .rasterEvents(events)
                .build();
        VideoMode mode = VideoMode.of(320, 240, timing)
                .withFormat(DisplayFormat.RGB888)
                .withConcat(7)
                .withBorder(Color.RED);
        assertEquals(
                "0E8=160108 044=80007A 040=FF0000 05C=13BCEF 0D0=103 0D8=20C0359 0D4=7E0345 0DC=280208 0E0=3F1933F 0EC=A8 0F0=280028 0CC=1401F4 0C8=42003 0E8=160100 044=80007B",
                text(mode.toRegisters()));
        assertEquals(mode, VideoMode.fromBytes(mode.toBytes()));
        assertEquals(events, RasterEvents.fromBytes(events.toBytes()));
        assertEquals("050=100 054=600", text(VideoMode.PAL_640X480.show(new Address32(0x100))));
        assertEquals(0x1413BD3F, VideoMode.PAL_640X480.toRegisters().get(PvrRegisters.FB_R_SIZE));
        assertTrue(VideoMode.of(432, 240, VideoTiming.PAL_PROGRESSIVE).pixelDouble());
        assertTrue(VideoMode.of(640, 262, VideoTiming.VGA).lineDouble());
    }

    @Test
    void modesThatCannotBeShownAreRefused() {
        VideoMode vga = VideoMode.VGA_640X480;
        assertRefused("width is 640, but must be 1 to 429", () -> vga.withPixelDouble(true));
        assertRefused("height is 480, but must be 1 to 262", () -> vga.withLineDouble(true));
        assertRefusedWith("concat is 8", () -> vga.withConcat(8));
        assertRefusedWith("the border is", () -> vga.withBorder(Color.TRANSPARENT));
        assertRefusedWith("a line's length in bytes is 1278", () -> VideoMode.of(639, 480, VideoTiming.VGA));
        assertRefusedWith("an interlaced height is 479", () -> VideoMode.of(640, 479, VideoTiming.PAL_INTERLACED));
        assertRefused(
                "framebuffer address is 7774212, but must be 0 to 7774208", () -> vga.show(new Address32(7774212)));
        assertRefusedWith("a timing needs", () -> VideoTiming.builder().build());
        assertRefusedWith(
                "syncWidths has bit 7", () -> timing().syncWidths(0x80).build());
        outside("hBlankStart", 858, timing().hBlankStart(858));
        outside("hBlankEnd", 858, timing().hBlankEnd(858));
        outside("startX", 858, timing().startX(858));
        outside("vBlankEnd", 525, timing().vBlankEnd(525));
        outside("startY", 525, timing().startY(525));
        outside("secondFieldStartY", 525, timing().secondFieldStartY(525));
        outside("blankInLine", 525, timing().rasterEvents(RasterEvents.at(525, 0)));
        outside("blankOutLine", 525, timing().rasterEvents(RasterEvents.at(0, 525)));
        outside(
                "horizontalLine",
                525,
                timing().rasterEvents(RasterEvents.at(0, 0).withHorizontalLine(525)));
        outside(
                "horizontalClock",
                858,
                timing().rasterEvents(RasterEvents.at(0, 0).withHorizontalClock(858)));
    }

    private static VideoTiming.Builder timing() {
        return VideoTiming.VGA.toBuilder();
    }

    private static void outside(String name, int value, VideoTiming.Builder timing) {
        assertRefused(name + " is " + value + ", but must be 0 to " + (value - 1), timing::build);
    }

    @Test
    void linearFog() {
        Fog fog = Fog.linear(Color.RED, 20, 100.2);
        assertTrue(
                text(fog.toRegisters()).startsWith("0B0=FF0000 0B8=C806 200=FFEC 204=ECDB"), text(fog.toRegisters()));
        assertEquals(
                List.of(255, 95, 15, 0, 0),
                IntStream.of(0, 16, 32, 48, 128).mapToObj(fog::level).toList());
        assertEquals(Color.RED, fog.color());
        assertEquals("Fog(" + Color.RED + ", 255/255 at 100.0)", fog.toString());
        assertEquals(161, Fog.exponential(Color.RED, 0.5, 4).level(16));
        assertEquals(250, Fog.exponentialSquared(Color.RED, 0.5, 4).level(0));
    }

    @Test
    void fogRefusals() {
        assertRefusedWith("the fog starts at 5.0, but must", () -> Fog.linear(Color.RED, 5, 5));
        assertRefused(
                "the fog starts at 1000.0, but the chip's eight bits bring its end in to 1000.0",
                () -> Fog.linear(Color.RED, 1000, 1003));
        assertRefusedWith("the far distance is 0.0", () -> Fog.exponential(Color.RED, 1, 0));
        assertRefusedWith("the fog colour", () -> Fog.linear(Color.TRANSPARENT, 0, 1));
        assertRefusedWith("a fog table takes 129", () -> Fog.of(Color.RED, 1, 0.5));
        assertRefusedWith("fog amount 0 is 1.5", () -> Fog.generate(Color.RED, 1, distance -> 1.5));
        assertRefusedWith("fog step is 129", () -> Fog.linear(Color.RED, 0, 1).level(129));
        assertRefused("FOG_TABLE is not whole", () -> Fog.fromBytes(new byte[0]));
    }

    @Test
    void palettes() {
        PvrPalette palette = PvrPalette.of(Palette.of(Color.RED, Color.BLUE), PaletteFormat.RGB565);
        assertWords("F800 1F", palette.toBytes());
        assertEquals(
                "108=1 1FF8=F800 1FFC=1F", text(palette.withFirstEntry(1022).toRegisters()));
        assertEquals(palette, PvrPalette.fromBytes(PaletteFormat.RGB565, palette.toBytes()));
        assertEquals(
                palette,
                PvrPalette.fromRegisters(RegisterWrites.builder()
                        .append(palette.toRegisters())
                        .append(palette.withFirstEntry(9).toRegisters())
                        .build()));
        assertRefused("firstEntry is 1023, but must be 0 to 1022", () -> palette.withFirstEntry(1023));
    }

    @Test
    void renderTargets() {
        RenderTarget target = RenderTarget.of(new Address64(0x100), 64, 32, RenderFormat.ARGB1555)
                .withLeft(1)
                .withTop(2)
                .withDither(true)
                .withK(0x55)
                .withStrideBytes(256);
        assertEquals("048=80550B 04C=20 060=1000100 064=1000100 068=3F0001 06C=1F0002", text(target.toRegisters()));
        assertEquals(List.of("20 DREAMCAST_64 100>>0&FFFFFC", "28 DREAMCAST_64 100>>0&FFFFFC"), Fixtures.sites(target));
        assertRefused("left is 64, but must be 0 to 63", () -> target.withLeft(64));
        assertRefused("top is 32, but must be 0 to 31", () -> target.withTop(32));
        assertRefused("strideBytes is 120, but must be 128 to 4088", () -> target.withStrideBytes(120));
        assertRefusedWith("strideBytes is 132", () -> target.withStrideBytes(132));
        assertRefused(
                "render target address is 8380548, but must be 0 to 8380544",
                () -> target.withAddress(new Address32(8380548)));
    }

    @Property(seed = "2", tries = 40)
    void valuesDecodeToThemselves(
            @ForAll @IntRange(min = 1, max = 100) int size,
            @ForAll RenderFormat render,
            @ForAll DisplayFormat display,
            @ForAll PaletteFormat entries,
            @ForAll int argb,
            @ForAll boolean flag) {
        RenderTarget target = RenderTarget.of(
                        flag ? new Address32(4 * size) : new Address64(4 * size), 8 * size, size, render)
                .withDither(flag);
        assertEquals(target, RenderTarget.fromBytes(target.toBytes()));
        VideoMode mode = VideoMode.of(4 * size, 2 * size, flag ? VideoTiming.VGA : VideoTiming.PAL_INTERLACED)
                .withFormat(display);
        assertEquals(mode, VideoMode.fromBytes(mode.toBytes()));
        PvrPalette palette = PvrPalette.of(Palette.generate(size, i -> new Color(argb * i)), entries)
                .withFirstEntry(size);
        assertEquals(palette, PvrPalette.fromRegisters(palette.toRegisters()));
        Fog fog = Fog.linear(Color.rgb(argb & 0xFFFFFF), 0, size / 7.0);
        assertEquals(fog, Fog.fromBytes(fog.toBytes()));
    }

    @Test
    void yuvMacroblocks() {
        // Each 8x8 block of a plane holds its own number.
        YuvFrame half =
                YuvFrame.of(32, 32, YuvFrame.Chroma.YUV420, blocks(32, 32, 0), blocks(16, 16, 20), blocks(16, 16, 30));
        assertEquals(
                List.of(20, 30, 0, 1, 4, 5, 21, 31, 2, 3, 6, 7, 22, 32, 8, 9, 12, 13, 23, 33, 10, 11, 14, 15),
                order(half));
        YuvFrame full =
                YuvFrame.of(32, 16, YuvFrame.Chroma.YUV422, blocks(32, 16, 0), blocks(16, 16, 20), blocks(16, 16, 30));
        assertEquals(List.of(20, 30, 0, 1, 22, 32, 4, 5, 21, 31, 2, 3, 23, 33, 6, 7), order(full));
        assertEquals("148=108 14C=101", text(half.toRegisters(new Address64(0x108))));
        assertEquals("148=0 14C=1000001", text(full.toRegisters(new Address64(0))));
        assertArrayEquals(
                full.toBytes(),
                YuvFrame.fromBytes(full.width(), full.height(), full.chroma(), full.toBytes())
                        .toBytes());
        assertEquals(32, full.alignment());
        assertEquals("YuvFrame(32x16, YUV422)", full.toString());
        byte[] luma = new byte[256];
        byte[] chroma = new byte[64];
        assertRefused(
                "the Y plane is 64 bytes, but must be 256",
                () -> YuvFrame.of(16, 16, half.chroma(), chroma, chroma, chroma));
        assertRefusedWith("the U plane", () -> YuvFrame.of(16, 16, half.chroma(), luma, luma, chroma));
        assertRefusedWith("the V plane", () -> YuvFrame.of(16, 16, half.chroma(), luma, chroma, luma));
        assertRefused("the frame is 256 bytes, but must be 384", () -> YuvFrame.fromBytes(16, 16, half.chroma(), luma));
        assertRefusedWith("height is 24", () -> YuvFrame.fromBytes(16, 24, half.chroma(), luma));
    }

    private static byte[] blocks(int width, int height, int first) {
        byte[] plane = new byte[width * height];
        for (int i = 0; i < plane.length; i++) {
            plane[i] = (byte) (first + i / width / 8 * (width / 8) + i % width / 8);
        }
        return plane;
    }

    private static List<Integer> order(YuvFrame frame) {
        byte[] bytes = frame.toBytes();
        return IntStream.range(0, bytes.length / 64)
                .mapToObj(block -> (int) bytes[64 * block + 63])
                .toList();
    }
}
