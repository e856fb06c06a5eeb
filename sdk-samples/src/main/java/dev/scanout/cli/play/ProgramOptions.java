package dev.scanout.cli.play;

import dev.scanout.dreamcast.Cable;
import dev.scanout.runner.RunOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

/** The options of every command that takes a program: how the console is set up, and how far the program is run first. */
public final class ProgramOptions {
    public static final String HEADING = "For a program:%n";

    private static final int MAX_SKIP = 100_000;

    @Option(names = "--skip-renders", paramLabel = "N", description = "First wait for N renders.")
    @Nullable
    Integer renders;

    @Option(
            names = "--skip",
            paramLabel = "N",
            description =
                    "Then let N vertical blanks pass (default after renders: 2). With neither, wait until there is a picture.")
    @Nullable
    Integer blanks;

    @Option(
            names = "--press",
            paramLabel = "BUTTON@FRAME+HOLD",
            converter = Press.class,
            description = "Hold a, b, x, y, start, select, up, down, left, right, l or r. Frames count from 0: the"
                    + " renders waited for, then the blanks.")
    private List<Cue> presses = List.of();

    @Option(
            names = "--stick",
            paramLabel = "X,Y@FRAME+HOLD",
            converter = Stick.class,
            description = "Hold the stick or the circle pad; 1,1 is right and up.")
    private List<Cue> sticks = List.of();

    @Option(
            names = "--touch",
            paramLabel = "X,Y@FRAME+HOLD",
            converter = Touch.class,
            description = "Touch the 3DS's bottom screen.")
    private List<Cue> touches = List.of();

    @Option(names = "--slider", paramLabel = "S", description = "The 3DS's 3D slider, 0 to 1 (default: 0).")
    private float slider;

    @Option(names = "--cable", paramLabel = "vga|rgb|composite", description = "The Dreamcast's (default: vga).")
    private Cable cable = Cable.VGA;

    @Option(
            names = "--files",
            paramLabel = "DIR",
            description = "All that it may read: /cd and /pc, or the SD card. A plain ISO file serves as /cd.")
    private @Nullable Path files;

    @Option(names = "--writes", paramLabel = "DIR", description = "Save the files that it writes there, at the end.")
    @Nullable
    Path writes;

    @Option(names = "--dirty", description = "Start with noise in memory, as on a console that ran something else.")
    private boolean dirty;

    static final class Press implements ITypeConverter<Cue> {
        @Override
        public Cue convert(String text) {
            return Cue.press(text);
        }
    }

    static final class Stick implements ITypeConverter<Cue> {
        @Override
        public Cue convert(String text) {
            return Cue.stick(text);
        }
    }

    static final class Touch implements ITypeConverter<Cue> {
        @Override
        public Cue convert(String text) {
            return Cue.touch(text);
        }
    }

    /** What is wrong with the values, if anything. */
    public Optional<String> fault() {
        if (Stream.of(renders, blanks).anyMatch(count -> count != null && (count < 0 || count > MAX_SKIP))) {
            return Optional.of("--skip and --skip-renders must be 0 to " + MAX_SKIP);
        }
        return slider >= 0 && slider <= 1
                ? Optional.empty()
                : Optional.of("--slider is " + slider + ", but must be 0 to 1");
    }

    List<Cue> cues() {
        return Stream.of(presses, sticks, touches).flatMap(List::stream).toList();
    }

    RunOptions.Builder console() {
        return RunOptions.builder().files(files).cable(cable).slider(slider).dirty(dirty);
    }
}
