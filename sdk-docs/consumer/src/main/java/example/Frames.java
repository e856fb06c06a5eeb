package example;

import dev.scanout.bus.VideoBus;
import dev.scanout.dreamcast.Background;
import dev.scanout.dreamcast.PowerVr;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.Rect;
import dev.scanout.n3ds.Gx;
import dev.scanout.nv1.Nv1;
import dev.scanout.permedia2.Permedia2;

/** Fills the screen of each machine with one colour. */
public final class Frames {
    private Frames() {}

    public static Image fill(VideoBus bus, Color color) {
        switch (bus.machine()) {
            case DREAMCAST -> {
                PowerVr pvr = PowerVr.open(bus, dev.scanout.dreamcast.VideoMode.VGA_640X480);
                pvr.setBackground(Background.solid(color));
                pvr.present(dev.scanout.dreamcast.DisplayList.builder().build());
            }
            case N3DS -> {
                Gx gx = Gx.open(bus);
                gx.top().present(gx.top().canvas().fill(new Rect(0, 0, 400, 240), color));
            }
            case NV1 ->
                Nv1.open(bus, dev.scanout.nv1.VideoMode.VGA_640X480)
                        .present(dev.scanout.nv1.DisplayList.builder()
                                .clear(color)
                                .build());
            case PERMEDIA2 ->
                Permedia2.open(bus, dev.scanout.permedia2.VideoMode.VGA_640X480)
                        .present(dev.scanout.permedia2.DisplayList.builder()
                                .clear(color)
                                .build());
        }
        return bus.frame();
    }
}
