package dev.scanout.samples;

import dev.scanout.internal.Names;
import dev.scanout.samples.dreamcast.DreamcastSamples;
import dev.scanout.samples.n3ds.N3dsSamples;
import dev.scanout.samples.n3ds.PicaSamples;
import dev.scanout.samples.nv1.Nv1Samples;
import dev.scanout.samples.permedia2.Permedia2Samples;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Every sample. */
public final class Samples {
    private Samples() {}

    public static List<Sample> all() {
        List<Sample> samples = new ArrayList<>();
        samples.addAll(DreamcastSamples.all());
        samples.addAll(N3dsSamples.all());
        samples.addAll(PicaSamples.all());
        samples.addAll(Nv1Samples.all());
        samples.addAll(Permedia2Samples.all());
        return List.copyOf(samples);
    }

    public static Optional<Sample> find(String name) {
        return all().stream()
                .filter(sample -> sample.name().equalsIgnoreCase(name))
                .findFirst();
    }

    /** The message for a name that {@link #find} does not know. */
    public static String unknown(String name) {
        return "there is no sample " + Names.quote(name) + "; 'scanout list' shows them all";
    }
}
