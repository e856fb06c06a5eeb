package dev.scanout.samples.dreamcast;

import static dev.scanout.bus.Machine.DREAMCAST;

import dev.scanout.samples.Sample;
import java.util.List;

/** The Dreamcast's samples. */
public final class DreamcastSamples {
    private DreamcastSamples() {}

    public static List<Sample> all() {
        return List.of(
                new Sample(DREAMCAST, "triangle", "One Gouraud triangle", 1, Triangle::new),
                new Sample(DREAMCAST, "showcase", "A temple with fog, glass and shadow volumes", 1, Showcase::new),
                new Sample(
                        DREAMCAST, "palette", "A plasma that moves by palette cycling alone", 1, PaletteCycling::new),
                new Sample(
                        DREAMCAST,
                        "raster",
                        "A lake made by moving the framebuffer under the beam",
                        1,
                        RasterEffects::new),
                new Sample(DREAMCAST, "sprites", "Punch-through coins and glowing sparks", 1, Sprites::new),
                new Sample(
                        DREAMCAST,
                        "render-to-texture",
                        "A live picture on each face of a cube",
                        1,
                        RenderToTexture::new));
    }
}
