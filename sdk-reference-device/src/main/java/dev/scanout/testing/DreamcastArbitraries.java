package dev.scanout.testing;

import dev.scanout.bus.Machine;
import dev.scanout.dreamcast.Address64;
import dev.scanout.dreamcast.Background;
import dev.scanout.dreamcast.Bins;
import dev.scanout.dreamcast.DisplayFormat;
import dev.scanout.dreamcast.DisplayList;
import dev.scanout.dreamcast.Fog;
import dev.scanout.dreamcast.ListType;
import dev.scanout.dreamcast.PaletteFormat;
import dev.scanout.dreamcast.Polygon;
import dev.scanout.dreamcast.PowerVr;
import dev.scanout.dreamcast.PvrPalette;
import dev.scanout.dreamcast.PvrTexture;
import dev.scanout.dreamcast.TextureFormat;
import dev.scanout.dreamcast.Vertex;
import dev.scanout.dreamcast.VideoMode;
import dev.scanout.dreamcast.VideoTiming;
import dev.scanout.dreamcast.VramTexture;
import dev.scanout.image.Color;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Legal Dreamcast values for jqwik properties. */
public final class DreamcastArbitraries {
    private static final VideoMode SMALL_MODE = VideoMode.of(96, 64, VideoTiming.VGA);

    /** Programs put their texture at the top of memory, clear of what the driver allocates. */
    private static final Address64 PROGRAM_TEXTURE = new Address64(0x7F0000);

    private DreamcastArbitraries() {}

    /** Frames of a few strips, sprites and volumes in any of the five lists, on and around a 640x480 screen. */
    public static Arbitrary<DisplayList> displayLists() {
        return new DreamcastScenes(640, 480, vramTextures(), false).frames();
    }

    /** Headers of every type, for a list of polygons. */
    public static Arbitrary<Polygon> polygons() {
        DreamcastHeaders headers = new DreamcastHeaders(vramTextures(), false);
        return Arbitraries.of(false, true).flatMap(twoSets -> headers.polygons(ListType.TRANSLUCENT, twoSets));
    }

    /** Vertices that suit a header, on and around a 640x480 screen. */
    public static Arbitrary<Vertex> vertices(Polygon polygon) {
        return new DreamcastScenes(640, 480, vramTextures(), false).vertices(polygon);
    }

    /** Modes on each preset timing, in every format. */
    public static Arbitrary<VideoMode> videoModes() {
        Arbitrary<VideoTiming> timings = Arbitraries.of(
                VideoTiming.VGA,
                VideoTiming.NTSC_INTERLACED,
                VideoTiming.NTSC_PROGRESSIVE,
                VideoTiming.PAL_INTERLACED,
                VideoTiming.PAL_PROGRESSIVE);
        return timings.flatMap(timing -> Combinators.combine(
                        Arbitraries.integers().between(1, 80),
                        Arbitraries.integers().between(1, timing.lines() < 480 ? 120 : 240),
                        Arbitraries.of(DisplayFormat.class),
                        Arbitraries.integers().between(0, 7),
                        ImageArbitraries.opaqueColors())
                .as((eights, pairs, format, concat, border) -> VideoMode.of(8 * eights, 2 * pairs, timing)
                        .withFormat(format)
                        .withConcat(concat)
                        .withBorder(border)));
    }

    /** Palettes in each format, anywhere in palette memory. */
    public static Arbitrary<PvrPalette> palettes() {
        return Combinators.combine(
                        ImageArbitraries.palettes(1, 256),
                        Arbitraries.of(PaletteFormat.class),
                        Arbitraries.integers().between(0, 768))
                .as((colors, format, first) -> PvrPalette.of(colors, format).withFirstEntry(first));
    }

    /** Linear fog over a range of distances. */
    public static Arbitrary<Fog> fogs() {
        return Combinators.combine(
                        ImageArbitraries.opaqueColors(), Arbitraries.integers().between(1, 1000))
                .as((color, far) -> Fog.linear(color, far / 8.0, far));
    }

    /** Small textures of every format and layout. */
    public static Arbitrary<PvrTexture> textures() {
        return layouts(32)
                .flatMap(layout -> ImageArbitraries.images(layout.width(), layout.height())
                        .map(image -> {
                            PvrTexture.Builder texture =
                                    PvrTexture.encode(image).format(layout.format());
                            texture = layout.mipmaps() ? texture.mipmaps() : texture;
                            texture = layout.untwiddled() ? texture.untwiddled() : texture;
                            return (layout.vq() ? texture.vq() : texture).build();
                        }));
    }

    /** What a header can say of a texture, of any size, in the upper half of memory. */
    public static Arbitrary<VramTexture> vramTextures() {
        return Combinators.combine(
                        layouts(1024),
                        Arbitraries.integers().between(0, 0x20000),
                        Arbitraries.integers().between(0, 3))
                .as((layout, place, bank) -> layout.withAddress(new Address64(0x400000 + 8 * place))
                        .withPaletteBank(layout.format().isPaletted() ? bank : 0));
    }

    /** Programs that open the driver in a small mode, draw one textured and fogged frame, and capture it. */
    public static Arbitrary<Program> programs() {
        return textures().flatMap(texture -> {
            VramTexture placed = VramTexture.builder()
                    .address(PROGRAM_TEXTURE)
                    .format(texture.format())
                    .width(texture.width())
                    .height(texture.height())
                    .untwiddled(texture.untwiddled())
                    .mipmaps(texture.mipmaps())
                    .vq(texture.vq())
                    .build();
            return Combinators.combine(
                            new DreamcastScenes(
                                            SMALL_MODE.width(), SMALL_MODE.height(), Arbitraries.just(placed), false)
                                    .frames(),
                            Arbitraries.of(DisplayFormat.class),
                            fogs(),
                            ImageArbitraries.opaqueColors())
                    .as((frame, format, fog, clear) ->
                            program(SMALL_MODE.withFormat(format), texture, placed, fog, clear, frame));
        });
    }

    private static Program program(
            VideoMode mode, PvrTexture texture, VramTexture placed, Fog fog, Color clear, DisplayList frame) {
        String description = mode.format() + " cleared to " + clear + ", " + texture + ", " + fog + "\n" + frame;
        return Program.of(Machine.DREAMCAST, description, bus -> {
            PowerVr pvr = PowerVr.open(bus, mode, Bins.fitting(mode.width(), mode.height(), frame));
            bus.load(PROGRAM_TEXTURE.busAddress() + texture.addressBias(), texture.toBytes());
            texture.palette().ifPresent(palette -> pvr.setPalette(placed, palette));
            pvr.setFog(fog);
            pvr.setBackground(Background.solid(clear));
            pvr.present(frame);
            bus.read(pvr.frontBuffer().busAddress(), mode.framebufferBytes());
            bus.frame();
        });
    }

    static Arbitrary<VramTexture> layouts(int maxSide) {
        Arbitrary<Integer> sides = Arbitraries.integers()
                .between(3, Integer.numberOfTrailingZeros(maxSide))
                .map(shift -> 1 << shift);
        Arbitrary<Boolean> flags = Arbitraries.of(false, true);
        return Combinators.combine(Arbitraries.of(TextureFormat.class), sides, sides, flags, flags, flags)
                .as((format, width, height, mipmaps, untwiddled, vq) -> VramTexture.builder()
                        .address(new Address64(0))
                        .format(format)
                        .width(width)
                        .height(mipmaps ? width : height)
                        .mipmaps(mipmaps)
                        .untwiddled(untwiddled && !mipmaps && !format.isPaletted())
                        .vq(vq)
                        .build());
    }
}
