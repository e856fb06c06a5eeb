package dev.scanout.nv1;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.IndexedImage;
import dev.scanout.image.Palette;
import dev.scanout.internal.LittleEndian;
import dev.scanout.register.RegisterWrites;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Nv1ValuesTest {
    private static final VideoMode VGA = VideoMode.VGA_640X480;

    static void refused(String cause, Executable call) {
        String message = assertThrows(RuntimeException.class, call).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @ParameterizedTest
    @CsvSource({
        "MIB_1, 0x10001100, 0x400011, 2, 0x35",
        "MIB_2, 0x10001201, 0x400011, 2, 0x39",
        "MIB_4, 0x10000202, 0x900011, 3, 0x39"
    })
    void eachBoardHasItsMemorySettings(VramSize size, int config, int delay0, int delay1, int dac) {
        RegisterWrites writes =
                VGA.withDepth(ColorDepth.INDEXED_8).withVramSize(size).toRegisters();
        assertEquals(
                List.of(config, delay0, delay1, 0x10000, dac, 0x1110, 0x330000),
                List.of(
                        writes.get(PfbRegisters.VRAM_CONFIG),
                        writes.get(PfbRegisters.DELAY_0),
                        writes.get(PfbRegisters.DELAY_1),
                        writes.get(PfbRegisters.DEBUG),
                        new DacWrites(writes).get(DacIndexedRegisters.CONFIG_0, 0),
                        writes.get(PfbRegisters.CONFIG),
                        writes.get(PfbRegisters.POWER_SYNC)));
    }

    @Test
    void presetsHaveTheirSizesRatesAndBuffers() {
        assertEquals(60.0, VGA.refreshRate(), 0.001);
        assertEquals(614_400, VGA.framebufferBytes());
        assertEquals(0x1200000, VGA.buffer(1).busAddress());
        assertEquals(240, VGA.withDoubleScan(true).height());
        assertEquals(0x02000250, VideoMode.SXGA_1280X1024.toRegisters().get(PfbRegisters.CONFIG));
        assertEquals(0x02001240, VideoMode.XGA_1152X864.toRegisters().get(PfbRegisters.CONFIG));
        assertEquals(
                0x100,
                VGA.withStart(new VramAddress(0x100)).addressSites().get(0).address());
    }

    @Property(seed = "1")
    void aModeDecodesFromItsBytes(
            @ForAll ColorDepth depth,
            @ForAll CanvasWidth canvas,
            @ForAll PowerLevel power,
            @ForAll SyncPolarity polarity,
            @ForAll boolean flag,
            @ForAll @IntRange(min = 1008, max = 170_000) int kilohertz,
            @ForAll @IntRange(max = 1000) int start) {
        VideoMode mode = VGA.withDepth(depth)
                .withCanvasWidth(canvas)
                .withPower(power)
                .withHorizontal(new Timing(320, 1, 2, 3, polarity))
                .withClock(Pll.nearest(kilohertz))
                .withStart(new VramAddress(2 * start))
                .withDoubleScan(flag)
                .withDoubleBuffered(!flag)
                .withCompositeSync(flag);
        assertEquals(mode, VideoMode.fromBytes(mode.toBytes()));
    }

    @Property(seed = "2")
    void anObjectDecodesFromItsContext(
            @ForAll ObjectClass type,
            @ForAll Operation operation,
            @ForAll ColorFormat format,
            @ForAll Target target,
            @ForAll byte flags) {
        GraphicsObject object = GraphicsObject.of(type)
                .withOperation(operation)
                .withFormat(target == Target.NONE ? ColorFormat.A1R5G5B5 : format)
                .withTarget(target)
                .withChromaKeyed((flags & 1) != 0)
                .withPlaneMasked((flags & 2) != 0)
                .withClipped((flags & 4) != 0)
                .withAlpha((flags & 8) != 0)
                .withHighBitFirst((flags & 16) != 0);
        assertEquals(object, GraphicsObject.fromContext(object.toContext(5)));
    }

    @ParameterizedTest
    @CsvSource({
        "false, 0, 0x1FFFFC",
        "false, 1, 0x1FFFFD",
        "false, 0x1234, 0x1FEDC8",
        "true, 0x100, 0x0FFFFC",
        "true, 0x200, 0x1FFEFC"
    })
    void raminCountsDownFromTheTop(boolean doubleBuffered, int offset, int address) {
        assertEquals(address, VramSize.MIB_2.locateRamin(offset, doubleBuffered));
    }

    @Test
    void aPaletteIsItsIndexAndThenEachChannel() {
        RamdacPalette palette = new RamdacPalette(254, Palette.of(Color.rgb(1, 2, 3), Color.rgb(4, 5, 6)));
        assertArrayEquals(
                new int[] {0x609000, 254, 0x609004, 1, 0x609004, 2, 0x609004, 3, 0x609004, 4, 0x609004, 5, 0x609004, 6},
                LittleEndian.toWords(palette.toBytes()));
        assertEquals(palette, RamdacPalette.fromBytes(palette.toBytes()));
    }

    @ParameterizedTest
    @CsvSource({
        "A1R5G5B5, FFFF8421, FF080808",
        "A8R8G8B8, FF080808, FF080808",
        "A2R10G10B10, C2008020, FF080808",
        "A8Y8, 0000FF08, FF080808",
        "A16Y16, FFFF0808, FF080808"
    })
    void texturesArePackedLowestFirst(ColorFormat format, String firstWord, String color) {
        Image image =
                Image.generate(2, 1, (x, y) -> x == 0 ? new Color(Integer.parseUnsignedInt(color, 16)) : Color.WHITE);
        Nv1Texture texture = Nv1Texture.encode(image).format(format).dither().build();
        assertEquals(Integer.parseUnsignedInt(firstWord, 16), LittleEndian.get32(texture.toBytes(), 0));
        assertEquals(image, texture.toImage());
        assertEquals(texture, Nv1Texture.fromBytes(format, 2, 1, texture.toBytes()));
        assertEquals("2x1 " + format, texture.toString());
    }

    @Test
    void rowsOfIndicesAreNotPadded() {
        assertArrayEquals(
                new byte[] {0, 1, 2, 10, 11, 12, 0, 0},
                Nv1Texture.of(IndexedImage.generate(3, 2, (x, y) -> x + 10 * y)).toBytes());
    }

    @Test
    void whatDoesNotFitIsRefused() {
        refused("front porch is 2048, but must be 1 to 2047", () -> new Timing(1, 2048, 1, 1, SyncPolarity.NEGATIVE));
        refused("a buffer has 518144", () -> VGA.withVramSize(VramSize.MIB_1));
        refused("aligned to 2", () -> VGA.withStart(new VramAddress(1)));
        refused("must be 0 to 3579904", () -> VGA.withStart(new VramAddress(0x3FFFFE)));
        refused(
                "multiple of 2",
                () -> VGA.withDoubleScan(true).withVertical(new Timing(3, 1, 1, 1, SyncPolarity.NEGATIVE)));
        refused("needs a clock", () -> VideoMode.builder().build());
        refused("buffer is 1", () -> VideoMode.UXGA_1600X1200.buffer(1));
        refused("0 to 4194303", () -> new VramAddress(4 << 20));
        refused("0 to 255", () -> new RamdacPalette(256, Palette.of(Color.RED)));
        refused("opaque", () -> new RamdacPalette(0, Palette.of(Color.TRANSPARENT)));
        refused("0 to 0xFF", () -> new Rop(256));
        refused("marks a free entry", () -> GraphicsObject.of(ObjectClass.LINE).toRegisters(0, 0));
        refused(
                "must be A1R5G5B5",
                () -> GraphicsObject.of(ObjectClass.LINE)
                        .withTarget(Target.NONE)
                        .withFormat(ColorFormat.A8Y8));
        refused("is 8 bytes, not 4", () -> Nv1Texture.fromBytes(ColorFormat.A1R5G5B5, 3, 1, new byte[4]));
        refused("oscillator", () -> new Pll(12, 8, 1, 1));
        refused("x is 32768", () -> Vertex.at(32768, 0));
    }
}
