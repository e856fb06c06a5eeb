package dev.scanout.samples.n3ds;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Screen;
import dev.scanout.image.Image;
import dev.scanout.n3ds.Canvas;
import dev.scanout.n3ds.FramebufferFormat;
import dev.scanout.n3ds.Gx;
import dev.scanout.n3ds.PixelBuffer;
import dev.scanout.n3ds.TextureCopy;
import dev.scanout.samples.Animation;
import dev.scanout.samples.Camera;

/** A wide picture is uploaded once. Each frame, the transfer engine copies three bands of it, each at its own pace. */
final class Scroller implements Animation {
    private static final int SCREEN_WIDTH = 400;

    private final Gx gx;
    private final PixelBuffer world;

    Scroller(Bus bus) {
        gx = Gx.open(bus);
        byte[] sideways = Canvas.of(Image.generate(Landscape.WIDTH, 240, Landscape::colorAt))
                .toBytes(FramebufferFormat.RGB8);
        world = PixelBuffer.linear(
                gx.allocateVram(sideways.length).toVirtual(), 240, Landscape.WIDTH, FramebufferFormat.RGB8);
        gx.write(world.physicalAddress(), sideways);
    }

    @Override
    public void frame(int number, Camera camera) {
        PixelBuffer screen = gx.top().backBuffer();
        // On its side, x runs up from the forest to the sky, and y is the way that the picture scrolls.
        for (int band = 0; band < 3; band++) {
            int x = band * Landscape.BAND;
            int scroll = ((number + 320) * 4 >> 2 * band) % Landscape.WIDTH;
            int beforeSeam = Math.min(SCREEN_WIDTH, Landscape.WIDTH - scroll);
            gx.submit(TextureCopy.rectangle(world, x, scroll, Landscape.BAND, beforeSeam)
                    .to(screen, x, 0));
            if (beforeSeam < SCREEN_WIDTH) {
                gx.submit(TextureCopy.rectangle(world, x, 0, Landscape.BAND, SCREEN_WIDTH - beforeSeam)
                        .to(screen, x, beforeSeam));
            }
        }
        gx.top().swap();
        camera.capture(Screen.TOP);
    }
}
