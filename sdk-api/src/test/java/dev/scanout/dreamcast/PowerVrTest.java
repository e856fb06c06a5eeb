package dev.scanout.dreamcast;

import static dev.scanout.Refusals.assertRefused;
import static dev.scanout.Refusals.assertRefusedWith;
import static dev.scanout.dreamcast.Fixtures.COLORED;
import static dev.scanout.dreamcast.Fixtures.TRIANGLE;
import static dev.scanout.dreamcast.Fixtures.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Event;
import dev.scanout.bus.Machine;
import dev.scanout.image.Color;
import dev.scanout.image.Palette;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the driver sends over the bus. */
class PowerVrTest {
    private static final VideoMode MODE = VideoMode.of(32, 32, VideoTiming.VGA);
    private static final Bins BINS =
            Bins.fitting(32, 32, TRIANGLE).withBlockSize(ListType.TRANSLUCENT, BlockSize.WORDS_8);
    private static final String SEND =
            "13C=0 140=103 144=80000000 read:A05F8144 stream:10000000:160 opaque-done stream:10000000:64 translucent-done read:A05F6908";

    private final RecordingBus bus = new RecordingBus();
    private final PowerVr pvr = PowerVr.open(bus, MODE, BINS);
    private final String opening = bus.take();

    @Test
    void opening() {
        assertEquals(
                "008=3 008=0 0A8=15D1C951 0A0=20 110=93F39 030=101 098=800408 07C=27DF77 080=7 078=3A800000 084=0 0C0=0 0BC=FFFFFFFF 0B4=0 11C=80 0E4=0 0F4=400 118=8040 A05F6900=FFFFFFFF A05F6908=FFFFFFFF load:A500BA40:2048 050=BA40 054=BA40 "
                        + text(MODE.toRegisters()),
                opening);
        assertSame(bus, pvr.bus());
        assertSame(MODE, pvr.mode());
        assertEquals(
                PowerVr.open(bus, MODE, Bins.DEFAULT).frontBuffer(),
                PowerVr.open(bus, MODE).frontBuffer());
        assertRefusedWith("a rendered line's length", () -> PowerVr.open(bus, VideoMode.of(34, 32, VideoTiming.VGA)));
    }

    @Test
    void aFrameIsBinnedWhileTheLastIsRendered() {
        pvr.submit(TRIANGLE);
        assertEquals(
                "008=1 008=0 128=0 130=40 124=40 164=E0 12C=1E0 " + SEND
                        + " load:A5000260:48 load:A50002A0:60 074=180 02C=260 020=0 08C=1000540 088=38D1B710 048=800001 04C=8 060=40BA40 064=40BA40 068=1F0000 06C=1F0000 014=1",
                bus.take());
        pvr.submit(TRIANGLE);
        assertSent("128=400000", SEND + " render-done 050=40BA40 054=40BA40 vblank load:A5400260:48", "060=BA40");
        pvr.present(TRIANGLE);
        assertSent("vblank 074=180", "014=1 render-done 050=40BA40 054=40BA40 vblank");
        pvr.finish();
        assertEquals("", bus.take());
    }

    @Test
    void settingsWaitForTheNextRender() {
        Fog fog = Fog.linear(Color.RED, 0, 1);
        pvr.setFog(fog);
        pvr.setVertexFogColor(Color.BLUE);
        pvr.setColorClamp(new Color(1), new Color(2));
        pvr.setPunchThroughAlpha(3);
        pvr.setShadowScale(4);
        pvr.setDither(true);
        pvr.setPalette(PvrPalette.of(Palette.of(Color.RED, Color.BLUE), PaletteFormat.RGB565)
                .withFirstEntry(2));
        pvr.setBorder(Color.GREEN);
        pvr.setRasterEvents(RasterEvents.at(1, 2));
        assertEquals("040=FF00 0CC=20001 0C8=0", bus.take());
        pvr.present(TRIANGLE);
        assertSent(text(fog.toRegisters()) + " 0B4=FF 0C0=1 0BC=2 11C=3 108=1 1008=F800 100C=1F 074=104", "048=800009");
        pvr.setPalette(PvrPalette.of(Palette.of(Color.RED, Color.GREEN), PaletteFormat.RGB565)
                .withFirstEntry(2));
        pvr.present(DisplayList.builder()
                .opaque(list -> list.polygon(COLORED.withInsideMaterial(Material.colored())))
                .build());
        assertSent(":60 108=1 100C=7E0 074=4 ");
        pvr.setBackground(Background.solid(Color.RED));
        pvr.present(TRIANGLE);
        assertSent("read:A05F6908 load:A50002A0:60 074=104");
    }

    @Test
    void texturesTakeMemoryAndBanksAndGiveThemBack() {
        int free = pvr.memory().freeBytes();
        PvrTexture indexed =
                blank(TextureLayout.twiddled(TextureFormat.PAL4, 8, 8)).withPalette(Palette.of(Color.RED));
        VramTexture first = pvr.upload(indexed);
        VramTexture second = pvr.upload(indexed);
        assertEquals("load:A4018480:32 load:A40184A0:32", bus.take());
        pvr.submit(TRIANGLE);
        assertSent("108=3 1000=FFFF0000 1040=FFFF0000");
        pvr.free(second);
        assertEquals("render-done", bus.take());
        VramTexture again = pvr.upload(indexed);
        assertEquals(second, again);
        assertRefusedWith("this driver has no texture", () -> pvr.free(second));
        pvr.free(first);
        pvr.free(again);
        assertEquals(free, pvr.memory().freeBytes());
        assertRefusedWith("this driver has no texture", () -> pvr.free(first));
        assertRefused(
                "the size of a PAL4 palette is 17, but must be 1 to 16",
                () -> pvr.setPalette(first, Palette.generate(17, Color::new)));
        assertRefused("a RGB565 texture has no palette", () -> pvr.setPalette(Fixtures.TEXTURE, Palette.of(Color.RED)));
    }

    @Test
    void aTextureWithNoBankLeftTakesNoMemory() {
        PvrTexture indexed =
                blank(TextureLayout.twiddled(TextureFormat.PAL8, 8, 8)).withPalette(Palette.of(Color.RED));
        for (int bank = 0; bank < 4; bank++) {
            assertEquals(bank, pvr.upload(indexed).paletteBank());
        }
        int free = pvr.memory().freeBytes();
        assertThrows(IllegalStateException.class, () -> pvr.upload(indexed));
        assertEquals(free, pvr.memory().freeBytes());
    }

    @Test
    void aShortCodebookNeverTakesTheAddressOfAnotherTexture() {
        int free = pvr.memory().freeBytes();
        TextureLayout layout = TextureLayout.twiddled(TextureFormat.RGB565, 8, 8);
        VramTexture plain = pvr.upload(blank(layout));
        VramTexture compressed = pvr.upload(PvrTexture.fromBytes(layout.withCodebookSize(240), filled(1936)));
        assertNotEquals(plain.address(), compressed.address());
        assertSent("load:%08X:1952".formatted(compressed.address().busAddress() + 128));
        pvr.free(plain);
        pvr.free(compressed);
        assertEquals(free, pvr.memory().freeBytes());
    }

    @Test
    void renderingToATextureSwapsNothing() {
        VramTexture texture = pvr.createTexture(96, 4, TextureFormat.ARGB4444);
        assertEquals(
                VramTexture.builder()
                        .address(new Address64(0x18480))
                        .format(TextureFormat.ARGB4444)
                        .width(128)
                        .height(8)
                        .untwiddled(true)
                        .strided(true)
                        .build(),
                texture);
        assertEquals("load:A4018480:768", bus.take());
        pvr.render(TRIANGLE, texture);
        assertSent("0E4=3", "048=800002 04C=18 060=1018480 064=1018480 068=5F0000 06C=30000");
        pvr.render(TRIANGLE, pvr.createTexture(512, 512, TextureFormat.ARGB1555));
        assertSent("read:A05F6908 render-done", "048=800003");
        pvr.finish();
        assertEquals("render-done", bus.take());
        assertRefusedWith(
                IllegalStateException.class,
                "a strided texture is 160 wide",
                () -> pvr.createTexture(160, 8, TextureFormat.RGB565));
        assertRefusedWith("a width that is no power of two", () -> pvr.createTexture(48, 8, TextureFormat.RGB565));
        assertRefusedWith("a PAL8 texture is twiddled", () -> pvr.createTexture(8, 8, TextureFormat.PAL8));
        assertRefusedWith(
                "a target of 1024x512", () -> pvr.render(TRIANGLE, pvr.createTexture(1024, 512, TextureFormat.RGB565)));
        assertRefused(
                "the renderer cannot write BUMP",
                () -> pvr.render(TRIANGLE, pvr.createTexture(8, 8, TextureFormat.BUMP)));
        assertRefusedWith(
                "the renderer writes plain rows",
                () -> pvr.render(TRIANGLE, pvr.upload(blank(TextureLayout.twiddled(TextureFormat.RGB565, 8, 8)))));
    }

    @Test
    void onlyStridedTexturesHoldTheStride() {
        pvr.createTexture(64, 8, TextureFormat.RGB565);
        pvr.free(pvr.createTexture(96, 8, TextureFormat.RGB565));
        pvr.createTexture(160, 8, TextureFormat.RGB565);
        pvr.present(TRIANGLE);
        assertSent("0E4=5");
    }

    @Test
    void yuvWaitsForTheRender() {
        VramTexture texture = pvr.createTexture(16, 16, TextureFormat.YUV422);
        YuvFrame frame = YuvFrame.fromBytes(16, 16, YuvFrame.Chroma.YUV420, new byte[384]);
        pvr.submit(TRIANGLE);
        bus.take();
        pvr.convert(frame, texture);
        assertEquals("render-done 148=18480 14C=0 stream:10800000:384 yuv-done", bus.take());
        for (VramTexture wrong : List.of(
                pvr.createTexture(16, 16, TextureFormat.RGB565),
                pvr.createTexture(32, 16, TextureFormat.YUV422),
                pvr.createTexture(16, 8, TextureFormat.YUV422))) {
            assertRefusedWith("YuvFrame(16x16, YUV420) needs", () -> pvr.convert(frame, wrong));
        }
    }

    @Test
    void aFrameThatDoesNotFitIsNotRendered() {
        assertRefusedWith(
                "the frame has a PUNCH_THROUGH list",
                () -> pvr.submit(DisplayList.builder().punchThrough(list -> {}).build()));
        bus.errors = 4;
        assertRefusedWith(
                IllegalStateException.class,
                "the frame does not fit the bins' parameterBytes of 64",
                () -> pvr.submit(TRIANGLE));
        assertTrue(bus.take().endsWith("read:A05F6908 A05F6908=4"));
        bus.errors = 8;
        assertRefusedWith(
                IllegalStateException.class,
                "the frame does not fit the bins' spareBlockBytes of 256",
                () -> pvr.submit(TRIANGLE));
        assertFalse(bus.take().contains("014=1"));
    }

    @Test
    void aRegionArrayIsWrittenAgainAfterARefusedFrameWasBinnedOverIt() {
        pvr.present(TRIANGLE);
        pvr.present(TRIANGLE);
        bus.errors = 4;
        assertThrows(
                IllegalStateException.class,
                () -> pvr.render(TRIANGLE, pvr.createTexture(512, 512, TextureFormat.RGB565)));
        bus.errors = 0;
        bus.take();
        pvr.present(TRIANGLE);
        assertSent("load:A5000260:48 load:A50002A0:60");
    }

    private static PvrTexture blank(TextureLayout layout) {
        return PvrTexture.fromBytes(layout, new byte[layout.byteSize()]);
    }

    private static byte[] filled(int length) {
        byte[] bytes = new byte[length];
        Arrays.fill(bytes, (byte) 0xFF);
        return bytes;
    }

    private void assertSent(String... runs) {
        String traffic = bus.take();
        for (String run : runs) {
            assertTrue(traffic.contains(run), () -> run + " is not in " + traffic);
        }
    }

    private static final class RecordingBus implements Bus {
        private final List<String> log = new ArrayList<>();
        private int errors;

        String take() {
            String traffic = String.join(" ", log);
            log.clear();
            return traffic;
        }

        @Override
        public Machine machine() {
            return Machine.DREAMCAST;
        }

        @Override
        public int read32(int address) {
            log.add("read:%08X".formatted(address));
            return errors;
        }

        @Override
        public void write32(int address, int value) {
            log.add(Fixtures.write(address, value));
        }

        @Override
        public void load(int address, byte[] data) {
            log.add("load:%08X:%s".formatted(address, data.length));
        }

        @Override
        public void stream(int address, byte[] words) {
            log.add("stream:%08X:%s".formatted(address, words.length));
        }

        @Override
        public void await(Event event) {
            log.add(event.id());
        }

        @Override
        public byte[] read(int address, int length) {
            throw new AssertionError("a block read");
        }

        @Override
        public void write8(int address, int value) {
            throw new AssertionError("a byte write");
        }

        @Override
        public void write16(int address, int value) {
            throw new AssertionError("a halfword write");
        }

        @Override
        public void poll(int address, int mask, int value) {
            throw new AssertionError("a poll");
        }
    }
}
