package dev.scanout.cli;

import dev.scanout.cli.replay.Replay;
import dev.scanout.device.view.DeviceWindow;
import dev.scanout.image.Image;
import dev.scanout.internal.Names;
import dev.scanout.internal.SafeFiles;
import dev.scanout.samples.Sample;
import dev.scanout.samples.SampleRun;
import dev.scanout.samples.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Parameters;

@Command(
        name = "view",
        description = {
            "Plays a sample or a trace in a window, at the refresh rate of its video mode.",
            "Space pauses, N steps, + and - or 1 to 8 zoom, S saves a PNG file in the current folder, and Q quits."
        })
final class ViewCommand extends Subcommand {
    @Parameters(paramLabel = "SAMPLE|TRACE", description = "A name from 'scanout list', or a trace file.")
    private String name = "";

    @Override
    public Integer call() throws IOException {
        Optional<Sample> sample = Samples.find(name);
        if (sample.isPresent()) {
            requireDisplay("'scanout run " + sample.get().name() + "' saves its frames, and --gif an animation");
            play(sample.get());
        } else if (Files.exists(Path.of(name)) || name.contains(".")) {
            Replay replay = Replay.of(Path.of(name));
            requireDisplay("'scanout replay' saves a trace's frames, as 'scanout run' does a sample's");
            play(replay);
        } else {
            throw usage("there is no file or sample " + Names.quote(name) + "; 'scanout list' shows the samples");
        }
        return ExitCode.OK;
    }

    private static void requireDisplay(String alternative) {
        if (!DeviceWindow.hasDisplay()) {
            throw new IllegalStateException("there is no display to open a window on; " + alternative);
        }
    }

    private void play(Sample sample) {
        SampleRun run = new SampleRun(sample, false);
        try (DeviceWindow window = DeviceWindow.open(sample.name(), run.device())) {
            for (boolean open = true; open; ) {
                open = window.show(views(run.nextFrame()));
            }
        } finally {
            printHazards(err(), sample.name(), run.device());
        }
    }

    /** A picture that the sample composed already holds those that it captured. */
    private static List<Image> views(List<SampleRun.Picture> pictures) {
        boolean composed = pictures.stream().anyMatch(picture -> !picture.captured());
        return pictures.stream()
                .filter(picture -> picture.captured() != composed)
                .map(SampleRun.Picture::image)
                .toList();
    }

    /** An animation loops. A single picture stays up, as does the last before a hang. */
    private void play(Replay replay) throws IOException {
        try (DeviceWindow window = DeviceWindow.open(name, replay.device())) {
            TracePlayer player = new TracePlayer(replay, window::show);
            TracePlayer.Pass pass = player.play();
            printHazards(err(), name, replay.device());
            while (pass.loops()) {
                pass = player.play();
            }
            if (pass.shown() == 0 && !pass.hung()) {
                throw SafeFiles.failure(replay.file(), "has no frame statement and draws nothing to show");
            }
            window.awaitClose();
            if (pass.hung()) {
                throw SafeFiles.failure(replay.file(), "was played only up to its hang");
            }
        }
    }
}
