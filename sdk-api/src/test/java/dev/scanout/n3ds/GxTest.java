package dev.scanout.n3ds;

import static dev.scanout.n3ds.Fixtures.HEAP;
import static dev.scanout.n3ds.Fixtures.VRAM;
import static dev.scanout.n3ds.Fixtures.assertRefused;
import static dev.scanout.n3ds.FramebufferFormat.RGB565;
import static dev.scanout.n3ds.FramebufferFormat.RGB8;
import static dev.scanout.n3ds.FramebufferFormat.RGBA8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.image.Color;
import dev.scanout.image.Image;
import java.util.List;
import org.junit.jupiter.api.Test;

class GxTest {
    private final LoggingBus bus = new LoggingBus();

    @Test
    void openingPrimesTheTransferEngineAndStartsBothScreens() {
        Gx gx = Gx.open(bus, VideoMode.BOTTOM.withFormat(RGB565));
        List<String> log = bus.take();
        assertEquals("write 10400004 70100", log.get(0));
        assertEquals(List.of("write 10401914 1", "gx4 30000000 30000010 10 0 0", "wait ppf"), log.subList(11, 14));
        assertEquals(gx.top().config(), FramebufferConfig.fromRegisters(bus.writes()));
        assertEquals(PhysicalAddress.fcram(0), gx.top().config().bufferA0());
        assertEquals("write 10400574 10501", log.get(log.size() - 1));
        assertEquals(RGB565, gx.bottom().mode().format());
        assertEquals(bus, gx.bus());
        assertRefused("must be for TOP and BOTTOM", () -> Gx.open(bus, VideoMode.BOTTOM, VideoMode.BOTTOM));
        assertRefused("must be for TOP and BOTTOM", () -> Gx.open(bus, VideoMode.TOP_2D, VideoMode.TOP_2D));
    }

    @Test
    void noInterruptIsLeftToFireTwice() {
        Gx gx = open(VideoMode.TOP_2D);
        gx.submit(TextureCopy.of(HEAP, VRAM, 16));
        gx.submit(RequestDma.of(HEAP, VRAM, 1));
        gx.run(TextureCopy.of(HEAP, VRAM, 32));
        gx.finish();
        assertEquals(
                List.of(
                        "gx4 14000000 1F000000 10 0 0",
                        "gx0 14000000 1F000000 1 0 0",
                        "wait ppf",
                        "wait dma",
                        "gx4 14000000 1F000000 20 0 0",
                        "wait ppf"),
                bus.take());
    }

    @Test
    void theCpuWaitsForTheGpuBeforeTouchingMemory() {
        Gx gx = open(VideoMode.TOP_2D);
        PixelBuffer tiles = gx.allocateTiled(8, 8, RGBA8);
        Image black = Image.filled(8, 8, Color.TRANSPARENT);
        List<Runnable> uses = List.of(
                () -> gx.write(tiles, black),
                () -> assertEquals(black, gx.read(tiles)),
                () -> gx.free(tiles.physicalAddress()));
        for (Runnable use : uses) {
            gx.submit(MemoryFill.of(tiles, Color.TRANSPARENT));
            use.run();
        }
        gx.write(PhysicalAddress.fcram(0), new byte[0]);
        assertEquals(
                List.of(
                        "wait psc0",
                        "load 18000000 256",
                        "wait psc0",
                        "read 18000000 256",
                        "wait psc0",
                        "load 20000000 0"),
                bus.take().stream().filter(call -> !call.startsWith("gx2")).toList());
        assertRefused("memory ends", () -> gx.write(PhysicalAddress.vram(0x5FFFFF), new byte[2]));
    }

    @Test
    void noAllocationStraddlesTheHalvesOfVram() {
        Gx gx = Gx.open(bus);
        PhysicalAddress first = gx.allocateVram(0x200001);
        assertEquals(PhysicalAddress.vram(0x200080), gx.allocateVram(16));
        PhysicalAddress second = gx.allocateVram(0x100000);
        assertEquals(PhysicalAddress.vram(0x300000), second);
        assertThrows(IllegalStateException.class, () -> gx.allocateVram(0x200001));
        assertRefused("1 to 3145728", () -> gx.allocateVram(0x300001));
        gx.free(first);
        gx.free(second);
        assertEquals(0x600000 - 16, gx.freeVramBytes());
        assertEquals(
                "4x2 linear RGB8 at 0x300FD200", gx.allocateLinear(4, 2, RGB8).toString());
    }

    @Test
    void presentingAlternatesBuffersAndWaitsOnlyToReuseOne() {
        Display top = open(VideoMode.TOP_2D).top();
        top.present(top.canvas());
        assertEquals(List.of("load 20046500 288000", "gx5 30046500 46500 0 0 0", "write 10400478 70001"), bus.take());
        top.backBuffer();
        top.present(PixelBuffer.tiled(VRAM, 240, 400, RGBA8));
        assertEquals(
                List.of(
                        "poll 10400478 10 10",
                        "gx3 1F000000 30000000 19000F0 19000F0 1000",
                        "wait ppf",
                        "write 10400478 70000"),
                bus.take());
        assertRefused("the screen is 400x240", () -> top.present(Canvas.of(400, 200)));
        assertRefused("the screen is 400x240", () -> top.present(Canvas.of(320, 240)));
        assertThrows(IllegalStateException.class, () -> top.backBuffer(Eye.RIGHT));
    }

    @Test
    void largerRenderTargetsAreDownscaledAndCropped() {
        Display top = open(VideoMode.TOP_2D).top();
        int[][] sizes = {{256, 400, 0x1004}, {240, 512, 0x1004}, {480, 400, 0x1001000}, {480, 800, 0x2001000}};
        for (int[] size : sizes) {
            top.draw(Eye.LEFT, PixelBuffer.tiled(VRAM, size[0], size[1], RGBA8));
            List<String> log = bus.take();
            assertTrue(log.get(log.size() - 1).endsWith(" %X".formatted(size[2])), log.toString());
        }
    }

    @Test
    void eachEyeHasItsOwnBuffers() {
        Display top = open(VideoMode.TOP_STEREO).top();
        assertEquals("240x400 linear RGB8 at 0x30046500", top.backBuffer().toString());
        assertEquals(0x300D2F00, top.backBuffer(Eye.RIGHT).address().value());
        top.present(top.canvas());
        assertEquals(
                2, bus.take().stream().filter(call -> call.startsWith("load")).count());
        assertEquals(0x3008CA00, top.backBuffer(Eye.RIGHT).address().value());
        Display swapped = open(VideoMode.TOP_STEREO.withInterlace(Interlace.BA)).top();
        assertEquals(0x300D2F00, swapped.backBuffer(Eye.LEFT).address().value());
    }

    @Test
    void aNewModeKeepsTheColorTableAndFreesTheOldBuffers() {
        Gx gx = open(VideoMode.TOP_2D);
        ColorTable dim = ColorTable.IDENTITY.fadeTo(Color.BLACK, 0.5);
        gx.top().setPalette(dim);
        assertEquals(List.of("write 10400480 0", "stream 10400484 1024"), bus.take());
        gx.top().setMode(VideoMode.TOP_WIDE);
        assertEquals("wait vblank-top", bus.take().get(0));
        FramebufferConfig written = FramebufferConfig.fromRegisters(bus.writes());
        assertEquals(List.of(VideoMode.TOP_WIDE, dim), List.of(written.mode(), written.colorTable()));
        assertEquals(PhysicalAddress.fcram(0), gx.allocateLinear(16));
        assertRefused("this screen is TOP", () -> gx.top().setMode(VideoMode.BOTTOM));
    }

    @Test
    void columnsAreLinesOfTheBeam() {
        Gx gx = open(VideoMode.TOP_STEREO);
        gx.top().waitForColumn(399);
        gx.bottom().waitForColumn(1);
        assertEquals(List.of("poll 10400454 FFF 320", "poll 10400554 FFF 53"), bus.take());
        assertRefused("x is 400", () -> gx.top().waitForColumn(400));
    }

    private Gx open(VideoMode mode) {
        Gx gx = Gx.open(bus, mode);
        bus.take();
        return gx;
    }
}
