package dev.scanout.cli;

import dev.scanout.bus.Machine;
import dev.scanout.cli.play.Playable;
import dev.scanout.model.Model;
import dev.scanout.samples.Sample;
import dev.scanout.samples.model.ModelSample;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that also takes a model, and plays it as a sample. */
abstract class ShowingCommand extends PlayingCommand {
    @Option(
            names = "--machine",
            paramLabel = "NAME",
            converter = MachineName.class,
            description = "For a model: dreamcast (the default), 3ds, nv1 or permedia2.")
    private @Nullable Machine machine;

    final Playable showable(String name) throws IOException {
        Path file = Path.of(name);
        if (!Model.isModelFile(file)) {
            if (machine != null) {
                throw usage("--machine is only for a model: an .obj, .gltf or .glb file");
            }
            return playable(name);
        }
        Sample sample = ModelSample.of(
                ModelCommand.stem(file), ModelCommand.read(file, err()), machine == null ? Machine.DREAMCAST : machine);
        err().println(file + ": note: " + sample.summary());
        return checked(new Playable.OfSample(sample));
    }
}
