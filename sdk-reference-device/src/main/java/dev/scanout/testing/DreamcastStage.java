package dev.scanout.testing;

import dev.scanout.bus.AddressSite;
import dev.scanout.bus.Event;
import dev.scanout.bus.VideoBus;
import dev.scanout.dreamcast.Address32;
import dev.scanout.dreamcast.Address64;
import dev.scanout.dreamcast.Background;
import dev.scanout.dreamcast.BinLayout;
import dev.scanout.dreamcast.Bins;
import dev.scanout.dreamcast.DisplayFormat;
import dev.scanout.dreamcast.DisplayList;
import dev.scanout.dreamcast.Fog;
import dev.scanout.dreamcast.PaletteFormat;
import dev.scanout.dreamcast.PowerVr;
import dev.scanout.dreamcast.PvrPalette;
import dev.scanout.dreamcast.PvrRegisters;
import dev.scanout.dreamcast.RenderTarget;
import dev.scanout.dreamcast.RenderWords;
import dev.scanout.dreamcast.VideoMode;
import dev.scanout.dreamcast.VideoTiming;
import dev.scanout.dreamcast.VramAddress;
import dev.scanout.dreamcast.VramTexture;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.internal.LittleEndian;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** A small screen on which every setting of a header shows: each texture is noise, and so is the palette. */
final class DreamcastStage {
    static final int WIDTH = 96;
    static final int HEIGHT = 64;

    private static final VideoMode MODE =
            VideoMode.of(WIDTH, HEIGHT, VideoTiming.VGA).withFormat(DisplayFormat.XRGB8888);
    private static final PvrPalette PALETTE = PvrPalette.fromBytes(PaletteFormat.ARGB8888, Noise.bytes(0, 4096));
    private static final int STRIDE = 96;
    private static final int CODEBOOK_BYTES = 2048;

    /** Above all that the stage allocates. */
    private static final int FIRST_TEXTURE = 0x200000;

    private DreamcastStage() {}

    /** Every format, size, layout and palette bank, anywhere that the stage leaves free. */
    static Arbitrary<VramTexture> textures() {
        return Combinators.combine(
                        DreamcastArbitraries.layouts(1024),
                        Arbitraries.of(false, true),
                        Noise.between(0, 63),
                        Noise.between(0, VramAddress.MEMORY_BYTES / 8))
                .as((layout, strided, bank, place) -> {
                    int room = VramAddress.MEMORY_BYTES - FIRST_TEXTURE - mostBytes(layout.width(), layout.height());
                    return layout.toBuilder()
                            .strided(strided && layout.untwiddled())
                            .paletteBank(
                                    layout.format().isPaletted()
                                            ? bank % (1024 >> layout.format().bitsPerTexel())
                                            : 0)
                            .address(new Address64(FIRST_TEXTURE + 8 * (place % (room / 8))))
                            .build();
                });
    }

    /** Draws a stream that stands for a frame. */
    static Image draw(VideoBus bus, DisplayList frame, byte[] stream) {
        Bins bins =
                Bins.fitting(WIDTH, HEIGHT, frame).withParameterBytes(64 << 10).withSpareBlockBytes(64 << 10);
        PowerVr pvr = PowerVr.open(bus, MODE, bins);
        loadTextures(pvr, frame);
        pvr.setFog(Fog.linear(Color.GREEN, 0, 8));
        pvr.setVertexFogColor(Color.BLUE);
        pvr.setColorClamp(Color.rgba(40, 30, 20, 10), Color.rgba(200, 210, 220, 230));
        // Drawing Scanout's frame out of sight leaves the renderer's settings as that frame needs them.
        RenderTarget shown =
                RenderTarget.of(pvr.frontBuffer(), WIDTH, HEIGHT, MODE.format().renderFormat());
        pvr.render(frame, shown.withAddress(pvr.memory().allocate32(MODE.framebufferBytes())));
        pvr.finish();

        Address32 room = pvr.memory().allocate32(256 << 10);
        BinLayout layout = BinLayout.of(bins, WIDTH, HEIGHT, room);
        Background background = Background.solid(Color.rgb(0x203040));
        bus.load(layout.regionArrayAddress().busAddress(), layout.regionArray().toBytes());
        bus.load(layout.backgroundAddress().busAddress(), background.toBytes());
        layout.startBinning().writeTo(bus);
        bus.stream(0x10000000, stream);
        bins.lists().forEach(list -> bus.await(list.doneEvent()));
        layout.startRender(background, shown).writeTo(bus);
        bus.await(Event.RENDER_DONE);
        return bus.frame();
    }

    private static void loadTextures(PowerVr pvr, DisplayList frame) {
        byte[] bytes = frame.toBytes();
        for (AddressSite site : frame.addressSites()) {
            int tsp = LittleEndian.get32(bytes, site.offset() - 4);
            int address = 8 * RenderWords.TEXTURE_ADDRESS.get(LittleEndian.get32(bytes, site.offset()));
            int size = mostBytes(8 << RenderWords.WIDTH_SHIFT.get(tsp), 8 << RenderWords.HEIGHT_SHIFT.get(tsp));
            pvr.bus()
                    .load(
                            new Address64(address).busAddress(),
                            Noise.bytes(address, Math.min(size, VramAddress.MEMORY_BYTES - address)));
        }
        pvr.setPalette(PALETTE);
        pvr.bus().write32(PvrRegisters.TEXT_CONTROL.address(), STRIDE / 32);
    }

    /** Enough for 16 bits a texel, with a stride, mipmaps or a codebook. */
    private static int mostBytes(int width, int height) {
        return 3 * Math.max(width, STRIDE) * height + CODEBOOK_BYTES;
    }
}
