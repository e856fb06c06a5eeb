package dev.scanout.samples.permedia2;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Screen;
import dev.scanout.permedia2.DisplayList;
import dev.scanout.permedia2.Permedia2;
import dev.scanout.permedia2.RamdacCursor;
import dev.scanout.permedia2.VideoMode;
import dev.scanout.samples.Animation;
import dev.scanout.samples.Camera;
import dev.scanout.samples.Pointers;
import org.jspecify.annotations.Nullable;

/** The picture is drawn once. After that only the cursor's registers change. */
final class Cursors implements Animation {
    private static final RamdacCursor ARROW = RamdacCursor.of(Pointers.ARROW);
    private static final RamdacCursor LENS = RamdacCursor.of(Pointers.RING, Pointers.DISC);

    private final Permedia2 card;

    private @Nullable RamdacCursor loaded;

    Cursors(Bus bus) {
        card = Permedia2.open(bus, VideoMode.VGA_640X480);
        DisplayList.Builder list = DisplayList.builder();
        Pointers.tiles(list::fill);
        card.present(list.build());
    }

    @Override
    public void frame(int number, Camera camera) {
        RamdacCursor wanted = Pointers.showsArrow(number) ? ARROW : LENS;
        if (!wanted.equals(loaded)) {
            card.setCursor(wanted);
            loaded = wanted;
        }
        card.moveCursor(Pointers.x(number), Pointers.y(number));
        camera.capture(Screen.MAIN);
    }
}
