package dev.scanout.samples.permedia2;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Machine;
import dev.scanout.samples.Animation;
import dev.scanout.samples.Sample;
import java.util.List;
import java.util.function.Function;

/** The samples for the Permedia 2. */
public final class Permedia2Samples {
    private Permedia2Samples() {}

    public static List<Sample> all() {
        return List.of(
                sample("triangle", "One Gouraud triangle, set up by the Delta unit", Triangle::new),
                sample("tearing", "The manual's wrong buffer swap beside the right one", Tearing::new),
                sample("palette", "An 8-bit picture, drawn once and moved by its palette", PaletteCycle::new),
                sample("desktop", "Windows made of block fills, text, stipples, lines and copies", Desktop::new),
                sample("cursor", "The hardware cursor, in three colours and inverting", Cursors::new),
                sample("showcase", "A textured temple with depth, fog, reflections and glow", Showcase::new));
    }

    private static Sample sample(String title, String summary, Function<Bus, Animation> start) {
        return new Sample(Machine.PERMEDIA2, title, summary, 1, start);
    }
}
