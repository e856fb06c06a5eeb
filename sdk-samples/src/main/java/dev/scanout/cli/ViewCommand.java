package dev.scanout.cli;

import dev.scanout.bus.Machine;
import dev.scanout.cli.play.Playable;
import dev.scanout.cli.play.ProgramTake;
import dev.scanout.cli.replay.Replay;
import dev.scanout.device.Button;
import dev.scanout.device.Input;
import dev.scanout.device.view.DeviceWindow;
import dev.scanout.image.Image;
import dev.scanout.internal.SafeFiles;
import dev.scanout.runner.Runner;
import dev.scanout.samples.Sample;
import dev.scanout.samples.SampleRun;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Parameters;

@Command(
        name = "view",
        description = {
            "Plays a sample, a trace, a program or a model in a window, at the refresh rate of its video mode.",
            "Space pauses, N steps, + and - or 1 to 8 zoom, S saves a PNG file in the current folder, and Q quits.",
            "A program's pad: the arrows; Z, X, C and V for A, B, X and Y; D and F for L and R; Enter for Start and"
                    + " Backspace for Select; I, J, K and L for the stick. The mouse is the stylus."
        })
final class ViewCommand extends ShowingCommand {
    @Parameters(paramLabel = "SAMPLE|TRACE|PROGRAM|MODEL", description = "A name from 'scanout list', or a file.")
    private String name = "";

    @Override
    public Integer call() throws IOException {
        Playable playable = showable(name);
        if (playable instanceof Playable.OfProgram program) {
            ProgramTake take = load(program.file(), false, line -> out().println(line));
            requireDisplay("'scanout run' saves a program's frames, and --gif an animation");
            play(take.skip());
            return report(take);
        }
        if (playable instanceof Playable.OfSample sample) {
            requireDisplay("'scanout run " + name + "' saves its frames, and --gif an animation");
            play(sample.sample());
        } else {
            Replay replay = Replay.of(Path.of(name));
            requireDisplay("'scanout replay' saves a trace's frames, as 'scanout run' does a sample's");
            play(replay);
        }
        return ExitCode.OK;
    }

    /** The last picture of a program that has ended stays up. */
    private void play(ProgramTake take) {
        Runner runner = take.runner();
        try (DeviceWindow window = DeviceWindow.open(name, take.device())) {
            boolean open = true;
            while (open && take.isRunning()) {
                take.play(controlsOf(runner.machine(), window.input()));
                open = window.show(runner.screens().stream().map(runner::screen).toList());
            }
            window.awaitClose();
        }
    }

    /** A Dreamcast has no Select and no touch screen. */
    private static Input controlsOf(Machine machine, Input input) {
        if (machine != Machine.DREAMCAST) {
            return input;
        }
        Button[] held = input.buttons().stream()
                .filter(button -> button != Button.SELECT && button != Button.TOUCH)
                .toArray(Button[]::new);
        return Input.of(held).withStick(input.stickX(), input.stickY());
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
