package dev.scanout.samples.mistakes;

import dev.scanout.bus.Event;
import dev.scanout.bus.Machine;
import dev.scanout.device.dreamcast.DreamcastDevice;
import dev.scanout.dreamcast.Bins;
import dev.scanout.dreamcast.ColorType;
import dev.scanout.dreamcast.Comparison;
import dev.scanout.dreamcast.CullMode;
import dev.scanout.dreamcast.DisplayList;
import dev.scanout.dreamcast.Polygon;
import dev.scanout.dreamcast.PowerVr;
import dev.scanout.dreamcast.PvrTexture;
import dev.scanout.dreamcast.TextureFormat;
import dev.scanout.dreamcast.UserClip;
import dev.scanout.dreamcast.Vertex;
import dev.scanout.dreamcast.VideoMode;
import dev.scanout.dreamcast.VideoTiming;
import dev.scanout.dreamcast.VramTexture;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

final class DreamcastMistakes {
    private static final VideoMode MODE = VideoMode.of(96, 64, VideoTiming.VGA);
    private static final Polygon PLAIN = Polygon.colored();
    private static final List<Vertex> CLOCKWISE = corners(0, 1, 1);

    static final Mistake NONE = of("none", "", pvr -> draw(pvr, Polygon.textured(upload(pvr)), CLOCKWISE));

    private DreamcastMistakes() {}

    static List<Mistake> all() {
        return List.of(
                of(
                        "wrong winding",
                        "was culled as clockwise",
                        pvr -> draw(pvr, PLAIN.withCull(CullMode.CLOCKWISE), CLOCKWISE)),
                of(
                        "a LESS depth test",
                        "failed the depth test.*GREATER",
                        pvr -> draw(pvr, PLAIN.withDepthTest(Comparison.LESS), CLOCKWISE)),
                of("off the screen", "off the screen", pvr -> draw(pvr, PLAIN, corners(700, 1, 1))),
                of("coordinates from 0 to 1", "covered no pixel", pvr -> draw(pvr, PLAIN, corners(0, 0.004f, 1))),
                of("a depth of 0", "pvr-vertex-behind-eye", pvr -> draw(pvr, PLAIN, corners(0, 1, 0))),
                of(
                        "a depth behind the background",
                        "pvr-behind-background",
                        pvr -> draw(pvr, PLAIN, corners(0, 1, 1e-6f))),
                of("a division by zero", "must be a finite number", pvr -> draw(pvr, PLAIN, corners(0, 1, Float.NaN))),
                of("a strip of two", "needs at least 3", pvr -> draw(pvr, PLAIN, CLOCKWISE.subList(0, 2))),
                of(
                        "colours of the wrong kind",
                        "PACKED.*FLOAT|FLOAT.*PACKED",
                        pvr -> draw(pvr, PLAIN.withColorType(ColorType.FLOAT), colored(Color.RED))),
                of(
                        "a user clip with no rectangle",
                        "PolygonList.clip",
                        pvr -> draw(pvr, PLAIN.withUserClip(UserClip.INSIDE), CLOCKWISE)),
                of(
                        "punch-through with no alpha",
                        "failed the alpha test",
                        pvr -> pvr.present(DisplayList.builder()
                                .punchThrough(list -> list.polygon(Polygon.textured(upload(pvr)))
                                        .strip(colored(Color.TRANSPARENT)))
                                .build())),
                of("drawing with a freed texture", "freed", pvr -> {
                    VramTexture texture = upload(pvr);
                    pvr.free(texture);
                    draw(pvr, Polygon.textured(texture), CLOCKWISE);
                }),
                of("freeing twice", "freed", pvr -> {
                    VramTexture texture = upload(pvr);
                    pvr.free(texture);
                    pvr.createTexture(16, 16, TextureFormat.ARGB1555);
                    pvr.free(texture);
                }),
                of(
                        "another console's texture",
                        "another|other driver",
                        pvr -> draw(
                                pvr, Polygon.textured(upload(PowerVr.open(new DreamcastDevice(), MODE))), CLOCKWISE)),
                of(
                        "a texture that is no power of two",
                        "power of two",
                        pvr -> pvr.upload(PvrTexture.encode(Image.filled(20, 20, Color.RED))
                                .build())),
                of("a palette that was never set", "pvr-empty-palette", pvr -> {
                    PvrTexture indices = texture(TextureFormat.PAL4);
                    draw(
                            pvr,
                            Polygon.textured(pvr.upload(PvrTexture.fromBytes(indices.layout(), indices.toBytes()))),
                            CLOCKWISE);
                }),
                of(
                        "more textures than memory",
                        "no room",
                        pvr -> Stream.of(1, 2, 3, 4)
                                .forEach(nth -> pvr.createTexture(1024, 1024, TextureFormat.RGB565))),
                of(
                        "a byte written to video memory",
                        "pvr-byte-write",
                        pvr -> pvr.bus().write8(pvr.frontBuffer().busAddress(), 1)),
                of(
                        "waiting for a render that was not started",
                        "can never come",
                        pvr -> pvr.bus().await(Event.RENDER_DONE)),
                new Mistake(
                        Machine.DREAMCAST,
                        "bins too small",
                        "Bins|pvr-parameters-full",
                        device -> draw(
                                PowerVr.open(device, MODE, Bins.DEFAULT.withParameterBytes(1024)),
                                PLAIN,
                                Stream.generate(() -> CLOCKWISE)
                                        .limit(100)
                                        .flatMap(List::stream)
                                        .toList())));
    }

    private static Mistake of(String name, String named, Consumer<PowerVr> program) {
        return new Mistake(Machine.DREAMCAST, name, named, device -> program.accept(PowerVr.open(device, MODE)));
    }

    private static List<Vertex> corners(float left, float scale, float z) {
        return List.of(
                Vertex.at(left + 48 * scale, 8 * scale, z),
                Vertex.at(left + 88 * scale, 56 * scale, z),
                Vertex.at(left + 8 * scale, 56 * scale, z));
    }

    private static List<Vertex> colored(Color color) {
        return CLOCKWISE.stream().map(corner -> corner.withColor(color)).toList();
    }

    private static PvrTexture texture(TextureFormat format) {
        return PvrTexture.encode(Image.filled(8, 8, Color.RED)).format(format).build();
    }

    private static VramTexture upload(PowerVr pvr) {
        return pvr.upload(texture(TextureFormat.RGB565));
    }

    private static void draw(PowerVr pvr, Polygon polygon, List<Vertex> strip) {
        pvr.present(DisplayList.builder()
                .opaque(list -> list.polygon(polygon).strip(strip))
                .build());
    }
}
