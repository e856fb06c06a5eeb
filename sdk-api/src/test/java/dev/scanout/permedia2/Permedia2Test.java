package dev.scanout.permedia2;

import static dev.scanout.permedia2.DepthRegisters.DEPTH_MODE;
import static dev.scanout.permedia2.DepthRegisters.LB_WRITE_MODE;
import static dev.scanout.permedia2.DepthRegisters.STENCIL_MODE;
import static dev.scanout.permedia2.Listing.assertHas;
import static dev.scanout.permedia2.Listing.assertRefused;
import static dev.scanout.permedia2.RasterizerRegisters.COUNT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Event;
import dev.scanout.bus.Machine;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.PixelFormat;
import dev.scanout.image.Rect;
import dev.scanout.internal.LittleEndian;
import dev.scanout.register.Register;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the driver says on the bus. What a card makes of it is tested with the device. */
class Permedia2Test {
    private static final String SYNC_WAIT = "[FilterMode=400 Sync=0] poll 20&FFFFFFFF=1 read 2000";
    private static final DisplayList DOT = DisplayList.builder().write(COUNT, 1).build();

    private final LoggingBus bus = new LoggingBus();
    private final Permedia2 card = Permedia2.open(bus, VideoMode.VGA_640X480);
    private final String opening = bus.take();

    private static String aimAt(String pixelOffset) {
        return "[ScreenSize=1E00280 DitherMode=10400 LBReadMode=E4 FBReadMode=E4 FBPixelOffset=" + pixelOffset
                + " FBReadPixel=1 Config=2 WaitForCompletion=0 Config=8]";
    }

    @Test
    void openingResetsThenSetsClocksMemoryModeAndCore() {
        assertTrue(
                opening.startsWith("read 1040 read 1080 read 10C0 read 70 0=0 poll 0&80000000=0"
                        + " 68=1 40=80 70=0 8=0 60=0 50=0 58=0 3078=0 4010=FF 4000=6 4050=0"),
                opening);
        assertHas(
                "4000=32 4050=0 4000=30 4050=FB 4000=31 4050=C 4000=32 4050=A 4000=33 poll 4050&10=10"
                        + " 1040=0 1080=20 10C0=E6002021 1100=FFFFFFFF 1140=FFFFFFFF "
                        + Listing.of(card.mode().toRegisters()) + " 4000=29 poll 4050&10=10 [AreaStippleMode=0",
                opening);
        String clear = " [Config=8 RectangleOrigin=0 RectangleSize=1E00280 FBBlockColor=0 Render=C8] ";
        assertHas(
                "FBSoftwareWriteMask=FFFFFFFF RasterizerMode=0 AlphaBlendMode=0 DitherMode=10400 LBReadMode=E4 LBWriteMode=0"
                        + " Window=0 StencilMode=0 DepthMode=0 FBHardwareWriteMask=FFFFFFFF ScissorMode=2 ColorDDAMode=0] "
                        + aimAt("0") + clear + aimAt("4B000") + clear + SYNC_WAIT,
                opening);
        assertFalse(opening.contains("4008="));
        assertSame(bus, card.bus());
        Permedia2.open(bus, VideoMode.VGA_640X480.withFormat(FramebufferFormat.INDEX8));
        assertHas("4008=FF 4008=FF 4008=FF 4000=40 4050=0", bus.take());
    }

    @Test
    void theThreeSwapsAlternateTheBuffers() {
        card.present(DOT);
        assertEquals(aimAt("4B000") + " [Count=1] " + SYNC_WAIT + " SuspendUntilFrameBlank=12C00", bus.take());
        card.submit(DOT);
        card.swap();
        assertEquals(aimAt("0") + " [Count=1] [SuspendUntilFrameBlank=0]", bus.take());
        card.swapAndWait();
        assertEquals(SYNC_WAIT + " 3000=12C00 poll 3058&80=0", bus.take());
        assertEquals(
                List.of(0x12C00, 0),
                List.of(card.frontBuffer().screenBase(), card.backBuffer().screenBase()));
    }

    @Test
    void aModeTooLargeForTwoBuffersHasOne() {
        Permedia2 large = Permedia2.open(bus, VideoMode.UXGA_1600X1200.withFormat(FramebufferFormat.RGB888));
        assertEquals(large.frontBuffer(), large.backBuffer());
    }

    @Test
    void theDepthBufferIsTakenOnceWhenFirstNeeded() {
        int free = card.freeVramBytes();
        assertEquals((8 << 20) - 2 * 614_400, free);
        card.submit(DisplayList.builder().write(DEPTH_MODE, 0x10).build());
        assertEquals(free, card.freeVramBytes());
        for (Register register : List.of(DEPTH_MODE, STENCIL_MODE, LB_WRITE_MODE)) {
            bus.take();
            card.submit(DisplayList.builder().write(register, 1).build());
            assertHas("LBWindowBase=96000", bus.take());
        }
        assertEquals(free - 614_400, card.freeVramBytes());
        Surface tall = card.allocate(640, 481, FramebufferFormat.INDEX8);
        assertRefused(
                "too large for the depth buffer",
                () -> card.submit(DisplayList.builder(tall).clearDepth().build(), tall));
        assertRefused("built for 640x480 RGB565, but the surface is 640x481 INDEX8", () -> card.submit(DOT, tall));
    }

    @Test
    void longListsAreSplitBetweenPacketsAndSlotsAlternate() {
        int[] words = new int[0x10001];
        words[0] = 0xFFFF00FE;
        bus.transfers.clear();
        card.submit(DisplayList.fromBytes(LittleEndian.toBytes(words)));
        card.submit(DisplayList.builder().build());
        assertEquals(List.of("10000000+10", "10040000+FFFF", "10000000+3", "10040000+10"), bus.transfers);
    }

    @Test
    void texturesAreAlignedForTheirTexelsAndFreedOnlyAfterDrawing() {
        Image dot = Image.filled(1, 1, Color.RED);
        VramTexture small = card.upload(
                Permedia2Texture.encode(dot).format(TextureFormat.RGB332).build());
        VramTexture packed = card.upload(
                Permedia2Texture.encode(dot).format(TextureFormat.RGB888).build());
        assertEquals("load 112C000+20 load 112C030+60", bus.take());
        card.free(packed);
        card.free(small);
        assertEquals(SYNC_WAIT + " " + SYNC_WAIT, bus.take());
        card.free(card.allocate(5, 5, FramebufferFormat.RGB888));
        assertEquals((8 << 20) - 2 * 614_400, card.freeVramBytes());
        assertRefused("nothing is allocated", () -> card.free(small.withAddress(packed.address())));
        assertRefused("cannot be freed", () -> card.free(card.frontBuffer()));
        assertRefused("cannot be freed", () -> card.free(card.backBuffer()));
        assertRefused(
                "needs a palette",
                () -> card.upload(Permedia2Texture.fromBytes(TextureFormat.PAL8, 1, 1, new byte[32])));
        assertThrows(IllegalStateException.class, () -> card.allocate(2047, 1000, FramebufferFormat.ARGB8888));
    }

    @Test
    void freedAndForeignHandlesAreRefusedBeforeAnythingIsSent() {
        Permedia2Texture dot =
                Permedia2Texture.encode(Image.filled(1, 1, Color.RED)).build();
        VramTexture stale = card.upload(dot);
        DisplayList builtEarlier = textured(stale);
        card.free(stale);
        VramTexture live = card.upload(dot);
        assertEquals(stale, live);
        Surface gone = card.allocate(640, 480, FramebufferFormat.RGB565);
        card.free(gone);
        card.allocate(640, 480, FramebufferFormat.RGB565);
        Permedia2 other = Permedia2.open(bus, VideoMode.VGA_640X480);
        assertEquals(live, other.upload(dot));
        bus.take();

        assertRefused("has been freed", () -> card.free(stale));
        assertRefused("has been freed", () -> card.free(stale.withWidth(2)));
        assertRefused("has been freed", () -> card.submit(builtEarlier.packed(DmaPacking.PAIRS)));
        assertRefused("has been freed", () -> card.present(textured(live, stale)));
        assertRefused("has been freed", () -> card.free(gone));
        assertRefused("has been freed", () -> card.submit(DOT, gone));
        assertRefused("has been freed", () -> card.read(gone));
        assertRefused("has been freed", () -> card.readPixels(gone, gone.bounds()));
        assertRefused("another Permedia2", () -> other.free(live));
        assertRefused("another Permedia2", () -> other.submit(textured(live)));
        assertRefused("another Permedia2", () -> other.submit(DOT, card.backBuffer()));
        assertEquals("", bus.take());

        card.submit(textured(stale, live));
        card.submit(textured(VramTexture.of(dot, new VramAddress(4 << 20))));
        card.free(live);
    }

    /** A triangle in the last of some textures. */
    private static DisplayList textured(VramTexture... textures) {
        DisplayList.Builder list = DisplayList.builder();
        Stream.of(textures).map(Material::textured).forEach(list::material);
        return list.triangle(Vertex.at(0, 0), Vertex.at(9, 0), Vertex.at(0, 9)).build();
    }

    @Test
    void pixelsComeBackThroughTheFifoOrTheAperture() {
        int[] pixels = card.readPixels(card.frontBuffer(), new Rect(7, 3, 5, 2));
        assertHas(
                "FBReadMode=80E4 Config=2 WaitForCompletion=0 FilterMode=200 RectangleOrigin=30007 RectangleSize=20005"
                        + " Render=6000C0] poll 20&FFFFFFFF=8 read 2000+20 poll 20&FFFFFFFF=2 read 2000+8",
                bus.take());
        assertEquals(10, pixels.length);
        assertEquals(0x07060504, pixels[9]);
        assertEquals(8, card.readPixels(card.frontBuffer(), new Rect(0, 0, 8, 1)).length);
        assertFalse(bus.take().contains("=0 read"));
        assertRefused("must lie within", () -> card.readPixels(card.frontBuffer(), new Rect(0, 479, 1, 2)));
        Image picture = card.read(Surface.of(new VramAddress(64), 2, 2, FramebufferFormat.RGB565));
        assertEquals(SYNC_WAIT + " read 1000040+80", bus.take());
        assertEquals(new Color(PixelFormat.RGB565.unpack(0x4342)), picture.color(1, 1));
    }

    /** Logs each DMA transfer as the writes in it. Blocks read as 0, 1, 2 and so on. */
    private static final class LoggingBus implements Bus {
        final List<String> transfers = new ArrayList<>();
        private final List<String> log = new ArrayList<>();
        private final Map<Integer, byte[]> buffers = new HashMap<>();
        private int dmaAddress;
        private boolean dmaIdle;

        String take() {
            String text = String.join(" ", log);
            log.clear();
            return text;
        }

        @Override
        public Machine machine() {
            return Machine.PERMEDIA2;
        }

        @Override
        public int read32(int address) {
            log.add("read " + Listing.hex(address));
            return 0;
        }

        @Override
        public byte[] read(int address, int length) {
            log.add("read " + Listing.hex(address) + "+" + Listing.hex(length));
            byte[] bytes = new byte[length];
            IntStream.range(0, length).forEach(i -> bytes[i] = (byte) i);
            return bytes;
        }

        @Override
        public void write32(int address, int value) {
            if (address == 0x28) {
                dmaAddress = value;
            } else if (address == 0x30) {
                assertTrue(dmaIdle, "DMACount was not polled");
                dmaIdle = false;
                byte[] buffer = buffers.remove(dmaAddress);
                assertEquals(buffer.length, 4 * value);
                transfers.add(Listing.hex(dmaAddress) + "+" + Listing.hex(value));
                log.add("[" + Listing.of(DisplayList.fromBytes(buffer).toRegisters()) + "]");
            } else {
                log.add(Listing.write(address, value));
            }
        }

        @Override
        public void load(int address, byte[] data) {
            if (address >= 0x10000000) {
                buffers.put(address, data.clone());
            } else {
                log.add("load " + Listing.hex(address) + "+" + Listing.hex(data.length));
            }
        }

        @Override
        public void poll(int address, int mask, int value) {
            if (address == 0x30 && mask == 0xFFFF && value == 0) {
                dmaIdle = true;
            } else {
                log.add("poll " + Listing.hex(address) + "&" + Listing.hex(mask) + "=" + Listing.hex(value));
            }
        }

        @Override
        public void write8(int address, int value) {
            throw new AssertionError("registers take whole words");
        }

        @Override
        public void write16(int address, int value) {
            throw new AssertionError("registers take whole words");
        }

        @Override
        public void stream(int address, byte[] words) {
            throw new AssertionError("lists go by DMA");
        }

        @Override
        public void await(Event event) {
            throw new AssertionError("a card has no events, only registers to poll");
        }
    }
}
