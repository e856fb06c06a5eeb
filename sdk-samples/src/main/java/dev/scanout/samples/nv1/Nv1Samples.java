package dev.scanout.samples.nv1;

import static dev.scanout.bus.Machine.NV1;

import dev.scanout.samples.Sample;
import java.util.List;

/** The NV1's samples. */
public final class Nv1Samples {
    private Nv1Samples() {}

    public static List<Sample> all() {
        return List.of(
                new Sample(
                        NV1, "palette", "A tunnel of triangles, drawn once and moved by its palette", 1, Tunnel::new),
                new Sample(NV1, "harbor", "A page-flipped scene of ROPs, patterns, blits and blends", 1, Harbor::new),
                new Sample(NV1, "cursor", "The hardware cursor, in three colours and inverting", 1, Cursors::new),
                new Sample(NV1, "showcase", "A flying carpet of lit quadratic patches", 1, Showcase::new));
    }
}
