package dev.scanout.cli;

import com.google.common.io.Closer;
import dev.scanout.cli.play.Playable;
import dev.scanout.cli.play.ProgramTake;
import dev.scanout.cli.play.Take;
import dev.scanout.internal.Names;
import dev.scanout.samples.SampleRun;
import dev.scanout.samples.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        description = {
            "Runs a sample, a homebrew program or a model on the reference device, and saves its frames as PNG files.",
            "A program's log is printed. Hazards do not fail a run; a crash, a hang, a failed assertion or an exit with"
                    + " a status other than 0 does."
        })
final class RunCommand extends ShowingCommand {
    private static final int MAX_FRAMES = 3000;
    private static final int GIF_FRAMES = 60;

    @Parameters(
            paramLabel = "SAMPLE|PROGRAM|MODEL",
            description = "A name from 'scanout list'; an ELF, 3DSX or .bin file; or an OBJ, glTF or GLB file.")
    private String name = "";

    @Option(names = "--out", paramLabel = "DIR", description = "The folder to write to (default: out).")
    private Path folder = Path.of("out");

    @Option(names = "--frames", paramLabel = "N", description = "How many frames, 1 to " + MAX_FRAMES + ".")
    private @Nullable Integer frames;

    @Option(names = "--trace", description = "Also save a trace that replays to the same pictures.")
    private boolean trace;

    @Option(
            names = "--gif",
            description =
                    "Save each view as one animated GIF, not as PNG files; of " + GIF_FRAMES + " frames unless told.")
    private boolean gif;

    @Override
    public Integer call() throws IOException {
        if (frames != null && (frames < 1 || frames > MAX_FRAMES)) {
            throw usage("--frames is " + frames + ", but must be 1 to " + MAX_FRAMES);
        }
        Playable playable = showable(name);
        if (playable instanceof Playable.OfProgram program) {
            ProgramTake take = load(program.file(), trace, line -> out().println(line));
            save(take.warmUp(), 1);
            return report(take);
        }
        if (!(playable instanceof Playable.OfSample sample)) {
            throw Files.exists(Path.of(name))
                    ? usage(Names.quote(name) + " is not a program; 'scanout replay' runs a trace")
                    : usage(Samples.unknown(name));
        }
        Take take = Take.of(sample.sample(), trace);
        Optional<Path> recording = save(take, sample.sample().frames());
        printHazards(err(), recording.map(Path::toString).orElse(sample.sample().name()), take.device());
        return ExitCode.OK;
    }

    /** Returns the trace's file, if one is asked for. */
    private Optional<Path> save(Take take, int usualFrames) throws IOException {
        int count = frames != null ? frames : Math.max(usualFrames, gif ? GIF_FRAMES : 1);
        if (gif) {
            saveAnimations(take, count);
        } else {
            savePictures(take, count);
        }
        if (!trace) {
            return Optional.empty();
        }
        Path file = folder.resolve(take.stem() + ".trace");
        take.trace().write(file);
        out().println(file);
        return Optional.of(file);
    }

    private void savePictures(Take take, int count) throws IOException {
        try (PictureSaver saver = new PictureSaver(file -> out().println(file))) {
            for (int frame = 0; frame < count; frame++) {
                progress().show(name, frame, count);
                for (SampleRun.Picture picture : take.nextFrame()) {
                    saver.save(picture.image(), folder.resolve(picture.fileName()));
                }
            }
        }
    }

    private void saveAnimations(Take take, int count) throws IOException {
        Map<Path, GifWriter> animations = new LinkedHashMap<>();
        try (Closer unfinished = Closer.create()) {
            for (int frame = 0; frame < count; frame++) {
                progress().show(name, frame, count);
                for (SampleRun.Picture picture : take.nextFrame()) {
                    Path file = folder.resolve(SampleRun.stem(take.stem(), picture.view()) + ".gif");
                    GifWriter animation = animations.get(file);
                    if (animation == null) {
                        animation = unfinished.register(new GifWriter(file));
                        animations.put(file, animation);
                    }
                    animation.add(picture.image());
                }
            }
            for (Map.Entry<Path, GifWriter> animation : animations.entrySet()) {
                animation.getValue().finish();
                out().println(animation.getKey());
            }
        }
    }
}
