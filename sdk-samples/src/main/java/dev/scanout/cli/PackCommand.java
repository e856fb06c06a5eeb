package dev.scanout.cli;

import dev.scanout.cli.play.Playable;
import dev.scanout.cli.play.Take;
import dev.scanout.image.Image;
import dev.scanout.internal.Names;
import dev.scanout.pack.BootFile;
import dev.scanout.samples.Samples;
import dev.scanout.trace.Trace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "pack",
        description = {
            "Writes a sample or a trace as a file that a console boots. It loops, and leaves on Start.",
            "The name picks the format: .elf for dcload and emulators, .bin (scrambled if 1ST_READ.BIN), or .3dsx."
        })
final class PackCommand extends Subcommand {
    private static final int SAMPLE_FRAMES = 60;
    private static final int MAX_FRAMES = 3000;

    @Parameters(
            paramLabel = "SAMPLE|TRACE",
            arity = "1..*",
            description = "One; or with --verify, any number of traces.")
    private List<String> names = List.of();

    @Option(
            names = {"-o", "--out"},
            required = true,
            paramLabel = "FILE",
            description = "The file to write.")
    private Path output = Path.of("");

    @Option(
            names = "--frames",
            paramLabel = "N",
            description = "How many frames (default: " + SAMPLE_FRAMES + " of a sample, and all of a trace).")
    private @Nullable Integer frames;

    @Option(
            names = "--verify",
            description = "Make a hardware test, which compares each dump with the reference device's and reports.")
    private boolean verify;

    @Option(names = "--title", paramLabel = "TEXT", description = "A 3DSX's title (default: the file's name).")
    private @Nullable String title;

    @Option(names = "--icon", paramLabel = "PICTURE", description = "A 3DSX's icon (default: its first frame).")
    private @Nullable Path icon;

    @Override
    public Integer call() throws IOException {
        if (frames != null && (frames < 1 || frames > MAX_FRAMES)) {
            throw usage("--frames is " + frames + ", but must be 1 to " + MAX_FRAMES);
        }
        if (names.size() > 1 && !verify) {
            throw usage("a file plays one sample or trace; only --verify takes more");
        }
        Map<String, Trace> traces = new LinkedHashMap<>();
        for (String name : names) {
            // A console's screen has no room for paths.
            String label = verify ? traceName(Path.of(name)) : name;
            traces.put(traces.containsKey(label) ? name : label, traceOf(name));
        }
        BootFile file = verify
                ? BootFile.verifying(traces)
                : BootFile.playing(names.get(0), Objects.requireNonNull(traces.get(names.get(0))));
        file = frames == null ? file : file.withFrames(frames);
        file = title == null ? file : file.withTitle(title);
        file = icon == null ? file : file.withIcon(Image.read(icon));
        file.write(output);
        out().println(output);
        return ExitCode.OK;
    }

    private Trace traceOf(String name) throws IOException {
        Playable playable = Playable.named(name).orElseThrow(() -> usage(Samples.unknown(name)));
        if (playable instanceof Playable.OfProgram) {
            throw usage(Names.quote(name) + " is a program already; 'scanout run --trace' records one");
        }
        if (!(playable instanceof Playable.OfSample sample)) {
            return Trace.read(Path.of(name));
        }
        Take take = Take.of(sample.sample(), true);
        int count = frames == null ? SAMPLE_FRAMES : frames;
        for (int frame = 0; frame < count; frame++) {
            progress().show(name, frame, count);
            take.nextFrame();
        }
        return take.trace();
    }
}
