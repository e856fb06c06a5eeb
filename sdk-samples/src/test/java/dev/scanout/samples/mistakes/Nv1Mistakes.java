package dev.scanout.samples.mistakes;

import dev.scanout.bus.Machine;
import dev.scanout.image.Color;
import dev.scanout.image.Rect;
import dev.scanout.nv1.ColorDepth;
import dev.scanout.nv1.DisplayList;
import dev.scanout.nv1.Nv1;
import dev.scanout.nv1.Paint;
import dev.scanout.nv1.Vertex;
import dev.scanout.nv1.VideoMode;
import dev.scanout.nv1.VramSize;
import java.util.List;
import java.util.function.UnaryOperator;

final class Nv1Mistakes {
    private static final Paint RED = Paint.of(Color.RED);

    static final Mistake NONE = of("none", "", list -> triangle(list, 0, RED));

    private Nv1Mistakes() {}

    static List<Mistake> all() {
        return List.of(
                of("off the screen", "off the screen", list -> triangle(list, 900, RED)),
                of("a clip left elsewhere", "clip", list -> triangle(list.clip(new Rect(300, 300, 8, 8)), 0, RED)),
                of(
                        "drawing in the chroma key",
                        "[Cc]hromaKey|chroma key",
                        list -> triangle(list.chromaKey(RED), 0, RED)),
                of("a transparent paint", "alpha", list -> triangle(list, 0, RED.clear())),
                of("a coordinate out of range", "must be|nv1-coordinate-range", list -> triangle(list, 100_000, RED)),
                of("a blend beyond 255", "must be 0 to 255", list -> list.blend(500)),
                new Mistake(
                        Machine.NV1,
                        "a mode too large for the card",
                        "use fewer bits",
                        device -> Nv1.open(
                                device,
                                VideoMode.XGA_1024X768
                                        .withVramSize(VramSize.MIB_1)
                                        .withDepth(ColorDepth.RGB101010))));
    }

    private static Mistake of(String name, String named, UnaryOperator<DisplayList.Builder> draws) {
        return new Mistake(
                Machine.NV1,
                name,
                named,
                device -> Nv1.open(device, VideoMode.VGA_640X400)
                        .present(draws.apply(DisplayList.builder().clear(Color.BLUE))
                                .build()));
    }

    private static DisplayList.Builder triangle(DisplayList.Builder list, float left, Paint paint) {
        return list.triangle(Vertex.at(left + 30, 8), Vertex.at(left + 56, 40), Vertex.at(left + 8, 40), paint);
    }
}
