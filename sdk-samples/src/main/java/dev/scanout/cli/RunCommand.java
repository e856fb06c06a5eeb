package dev.scanout.cli;

import com.google.common.io.Closer;
import dev.scanout.samples.Sample;
import dev.scanout.samples.SampleRun;
import dev.scanout.samples.Samples;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Runs a sample on the reference device, and saves its frames as PNG files.")
final class RunCommand extends Subcommand {
    private static final int MAX_FRAMES = 3000;
    private static final int GIF_FRAMES = 60;

    @Parameters(paramLabel = "SAMPLE", description = "A name from 'scanout list'.")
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
        Sample sample = Samples.find(name).orElseThrow(() -> usage(Samples.unknown(name)));
        int count = frames != null ? frames : Math.max(sample.frames(), gif ? GIF_FRAMES : 1);
        if (count < 1 || count > MAX_FRAMES) {
            throw usage("--frames is " + count + ", but must be 1 to " + MAX_FRAMES);
        }
        SampleRun run = new SampleRun(sample, trace);
        if (gif) {
            saveAnimations(run, count);
        } else {
            savePictures(run, count);
        }
        String source = sample.name();
        if (trace) {
            Path file = folder.resolve(run.stem() + ".trace");
            run.trace().write(file);
            out().println(file);
            source = file.toString();
        }
        printHazards(err(), source, run.device());
        return ExitCode.OK;
    }

    private void savePictures(SampleRun run, int count) throws IOException {
        for (int frame = 0; frame < count; frame++) {
            progress().show(name, frame, count);
            for (SampleRun.Picture picture : run.nextFrame()) {
                Path file = folder.resolve(picture.fileName());
                picture.image().writePng(file);
                out().println(file);
            }
        }
    }

    private void saveAnimations(SampleRun run, int count) throws IOException {
        Map<Path, GifWriter> animations = new LinkedHashMap<>();
        try (Closer unfinished = Closer.create()) {
            for (int frame = 0; frame < count; frame++) {
                progress().show(name, frame, count);
                for (SampleRun.Picture picture : run.nextFrame()) {
                    Path file = folder.resolve(run.stem(picture.view()) + ".gif");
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
