package dev.scanout.cli.play;

import dev.scanout.bus.Screen;
import dev.scanout.device.Device;
import dev.scanout.device.Input;
import dev.scanout.runner.Runner;
import dev.scanout.samples.SampleRun;
import dev.scanout.trace.Trace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import lombok.Getter;

/** A program run as the command line asks. */
public final class ProgramTake implements Take {
    /** One blank to swap to a finished render, and one to have scanned it out. */
    private static final int BLANKS_TO_SHOW = 2;

    @Getter
    private final Path file;

    @Getter
    private final Runner runner;

    private final ProgramOptions options;
    private final List<Cue> cues;
    private int shots;

    /** Loads the program; no time passes. */
    public ProgramTake(Path file, ProgramOptions options, boolean record, Consumer<String> log) throws IOException {
        this.file = file;
        this.options = options;
        this.cues = options.cues();
        this.runner = Runner.load(
                file, options.console().trace(record).logListener(log).build());
        // A control that this console lacks is refused now, not minutes in.
        cues.forEach(cue -> runner.hold(cue.applyTo(Input.NONE, cue.first())));
        runner.hold(Input.NONE);
    }

    /** Runs as far as the options say; if they do not, past the last cue and on to a picture. */
    public ProgramTake warmUp() {
        if (options.renders == null && options.blanks == null) {
            pass(cues.stream().mapToInt(Cue::end).max().orElse(0));
            runner.hold(Input.NONE).awaitPicture();
            return this;
        }
        return skip();
    }

    /** Runs as far as the options say, if they do. */
    public ProgramTake skip() {
        while (options.renders != null && runner.renders() < options.renders && isRunning()) {
            hold(Input.NONE).awaitRenders(1);
        }
        // A wait for renders ends at a blank, which is the first after them.
        boolean waited = runner.renders() > 0;
        int blanks = options.blanks != null ? options.blanks : waited ? BLANKS_TO_SHOW : 0;
        pass(waited ? blanks - 1 : blanks);
        return this;
    }

    public void pass(int frames) {
        for (int i = 0; i < frames && isRunning(); i++) {
            play(Input.NONE);
        }
    }

    /** One frame, with a live player's input added to the cues. */
    public void play(Input live) {
        hold(live).step(1);
    }

    public boolean isRunning() {
        return runner.ending().isEmpty();
    }

    @Override
    public Device device() {
        return runner.device();
    }

    @Override
    public String stem() {
        String name = String.valueOf(file.getFileName());
        String stem = name.replaceFirst("\\.[^.]*$", "");
        return stem.matches("\\.*") ? "program" : stem;
    }

    /** The first frame is the one that the program has got to. */
    @Override
    public List<SampleRun.Picture> nextFrame() {
        if (shots > 0 && !isRunning()) {
            return List.of();
        }
        pass(shots > 0 ? 1 : 0);
        List<SampleRun.Picture> pictures = new ArrayList<>();
        for (Screen screen : runner.screens()) {
            String name = SampleRun.fileName(stem(), screen.id(), shots);
            pictures.add(new SampleRun.Picture(screen.id(), name, runner.capture(screen, name), true));
        }
        shots++;
        return pictures;
    }

    @Override
    public Trace trace() {
        return runner.trace();
    }

    /** Saves what the program wrote, if the options name a folder, and returns the files. */
    public List<Path> saveWrites() throws IOException {
        return options.writes == null ? List.of() : runner.saveFiles(options.writes);
    }

    /** Each hazard as {@code file: frame N: severity: rule-id: message}, ending with its call chain. */
    public List<String> hazardLines() {
        return runner.hazards().stream()
                .map(hazard -> file + ": frame " + hazard.origin().frame().orElse(0) + ": "
                        + hazard.describe().replace(" (command at +0x0)", "") + "; in "
                        + String.join(", from ", hazard.origin().callers()))
                .toList();
    }

    private Runner hold(Input live) {
        Input input = live;
        for (Cue cue : cues) {
            input = cue.applyTo(input, runner.frames());
        }
        return runner.hold(input);
    }
}
