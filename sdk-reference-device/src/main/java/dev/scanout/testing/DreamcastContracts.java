package dev.scanout.testing;

import dev.scanout.bus.Event;
import dev.scanout.bus.Machine;
import dev.scanout.bus.VideoBus;
import dev.scanout.dreamcast.Address32;
import dev.scanout.dreamcast.Address64;
import dev.scanout.dreamcast.Background;
import dev.scanout.dreamcast.BinLayout;
import dev.scanout.dreamcast.Bins;
import dev.scanout.dreamcast.DisplayFormat;
import dev.scanout.dreamcast.DisplayList;
import dev.scanout.dreamcast.Fog;
import dev.scanout.dreamcast.ListType;
import dev.scanout.dreamcast.PowerVr;
import dev.scanout.dreamcast.PvrTexture;
import dev.scanout.dreamcast.RenderTarget;
import dev.scanout.dreamcast.TextureFormat;
import dev.scanout.dreamcast.VideoMode;
import dev.scanout.dreamcast.VideoTiming;
import dev.scanout.dreamcast.VramTexture;
import dev.scanout.dreamcast.internal.TaDecoder;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import java.util.Arrays;
import net.jqwik.api.Arbitraries;

/** The Dreamcast's contracts. They stream an encoder's bytes as they are, so that a broken stream shows its hazards. */
final class DreamcastContracts {
    private static final VideoMode MODE = VideoMode.of(96, 64, VideoTiming.VGA).withFormat(DisplayFormat.XRGB8888);
    private static final int END_OF_LIST_BYTES = 32;
    private static final VramTexture TEXTURE = VramTexture.builder()
            .address(new Address64(0x7F0000))
            .format(TextureFormat.ARGB4444)
            .width(32)
            .height(16)
            .build();
    private static final byte[] TEXELS = PvrTexture.encode(
                    Image.generate(32, 16, (x, y) -> Color.rgba(8 * x, 16 * y, (x ^ y) % 2 * 255, 255 - 4 * x)))
            .format(TextureFormat.ARGB4444)
            .build()
            .toBytes();
    private static final DreamcastScenes SCENES =
            new DreamcastScenes(MODE.width(), MODE.height(), Arbitraries.just(TEXTURE));

    private DreamcastContracts() {}

    static Contract<DreamcastStrip> strips() {
        return new Contract<>(
                new Contract.Subject<>(
                        "dreamcast strips",
                        Machine.DREAMCAST,
                        strip -> {
                            byte[] list = frameOf(strip).toBytes();
                            return Arrays.copyOf(list, list.length - END_OF_LIST_BYTES);
                        },
                        new TaDecoder(),
                        (bus, strip, bytes) ->
                                draw(bus, frameOf(strip), Arrays.copyOf(bytes, bytes.length + END_OF_LIST_BYTES)),
                        true),
                new DreamcastHeaders(SCENES.textures())
                        .polygons(ListType.OPAQUE, false)
                        .flatMap(polygon -> SCENES.vertices(polygon)
                                .list()
                                .ofMinSize(3)
                                .ofMaxSize(6)
                                .map(vertices -> new DreamcastStrip(polygon, vertices))));
    }

    static Contract<DisplayList> lists() {
        return new Contract<>(
                new Contract.Subject<>(
                        "dreamcast lists",
                        Machine.DREAMCAST,
                        DisplayList::toBytes,
                        new TaDecoder(),
                        DreamcastContracts::draw,
                        true),
                SCENES.frames());
    }

    private static DisplayList frameOf(DreamcastStrip strip) {
        return DisplayList.builder()
                .opaque(list -> list.polygon(strip.polygon()).strip(strip.vertices()))
                .build();
    }

    private static Image draw(VideoBus bus, DisplayList frame, byte[] stream) {
        Bins bins = Bins.fitting(MODE.width(), MODE.height(), frame)
                .withParameterBytes(64 << 10)
                .withSpareBlockBytes(64 << 10);
        PowerVr pvr = PowerVr.open(bus, MODE, bins);
        bus.load(TEXTURE.address().busAddress(), TEXELS);
        pvr.setFog(Fog.linear(Color.GREEN, 0, 8));
        // Drawing Scanout's frame out of sight leaves the renderer's settings as that frame needs them.
        RenderTarget shown = RenderTarget.of(
                pvr.frontBuffer(), MODE.width(), MODE.height(), MODE.format().renderFormat());
        pvr.render(frame, shown.withAddress(pvr.memory().allocate32(MODE.framebufferBytes())));
        pvr.finish();

        Address32 room = pvr.memory().allocate32(256 << 10);
        BinLayout layout = BinLayout.of(bins, MODE.width(), MODE.height(), room);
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
}
