package dev.scanout.samples.n3ds;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Machine;
import dev.scanout.samples.Animation;
import dev.scanout.samples.Sample;
import java.util.List;
import java.util.function.Function;

/** The samples for the Nintendo 3DS. */
public final class N3dsSamples {
    private N3dsSamples() {}

    public static List<Sample> all() {
        return List.of(
                sample(
                        "screens",
                        "Both screens: a canvas on top, a tiled picture transferred below",
                        1,
                        BothScreens::new),
                sample("stereo", "A picture for each eye, and an anaglyph of the two", 1, Stereo::new),
                sample("wide", "The top screen's 800-line mode, above what 400 lines make of it", 1, WideMode::new),
                sample("fade", "Dusk to night by the colour table alone", 60, ColorTableFade::new),
                sample("scroller", "Three-layer parallax, drawn only by TextureCopy", 1, Scroller::new),
                sample("raster", "A braid from one line of memory: stride zero, racing the beam", 1, RasterBraid::new));
    }

    static Sample sample(String title, String summary, int frames, Function<Bus, Animation> start) {
        return new Sample(Machine.N3DS, title, summary, frames, start);
    }
}
