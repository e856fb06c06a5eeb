package dev.scanout.runner;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import dev.scanout.bus.Machine;
import dev.scanout.bus.Screen;
import dev.scanout.device.Button;
import dev.scanout.device.Device;
import dev.scanout.device.Hazard;
import dev.scanout.device.Input;
import dev.scanout.device.Origin;
import dev.scanout.device.internal.Probes;
import dev.scanout.image.Image;
import dev.scanout.internal.Checks;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.bus.BusChecks;
import dev.scanout.runner.core.Computer;
import dev.scanout.runner.core.Host;
import dev.scanout.runner.core.Stop;
import dev.scanout.runner.core.Symbols;
import dev.scanout.runner.core.Tape;
import dev.scanout.trace.Trace;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A homebrew program running on a reference device, with no BIOS or firmware. The same file and the same calls give the
 * same pixels. Use it from one thread at a time.
 *
 * <pre>{@code
 * Runner game = Runner.load(Path.of("game.elf"));
 * game.awaitRenders(10).press(Button.START, 5).step(60);
 * assertEquals(1, game.read32("level"));
 * game.screen().writePng(Path.of("level-1.png"));
 * }</pre>
 *
 * <p>A frame ends at a vertical blank. A crash, a hang or an exit throws nothing: it gives an {@link #ending}, later
 * steps do nothing, and the screens keep their last picture.
 */
public final class Runner {
    /** The emulated time that a wait for a render or a picture may take before the program is taken to hang. */
    static final Duration PATIENCE = Duration.ofSeconds(20);

    private static final int MAX_READ = 64 << 20;

    private final Host host;
    private final Computer computer;
    private Input held = Input.NONE;
    private @Nullable Ending ending;
    private int captures;

    private Runner(Host host, Computer computer) {
        this.host = host;
        this.computer = computer;
    }

    /** Loads a program with the default options. */
    public static Runner load(Path program) throws IOException {
        return load(program, RunOptions.DEFAULT);
    }

    /**
     * Loads an ELF file of either console, a 3DSX, or a Dreamcast's flat or scrambled binary, told apart by content.
     *
     * @throws IOException with the file and the cause, if it is cut off, too large or something else
     */
    public static Runner load(Path program, RunOptions options) throws IOException {
        Host host = Loader.host(program, options);
        return new Runner(host, Loader.boot(program, host));
    }

    /** The console that the program is for. */
    public Machine machine() {
        return device().machine();
    }

    /** The graphics device, for its time, budgets and threads. A call on its bus disturbs the program. */
    public Device device() {
        return computer.device();
    }

    /** Lets frames pass. */
    public Runner step(int frames) {
        Checks.range("frames", frames, 0, Integer.MAX_VALUE);
        for (int i = 0; i < frames && ending == null; i++) {
            runToBlank();
            host.countFrame();
        }
        return this;
    }

    /**
     * Runs until that many more renders are done. Only a blank that follows a render counts as a frame, so that the
     * time that a program takes to load does not shift the numbers.
     */
    public Runner awaitRenders(int count) {
        long wanted = renders() + Checks.range("renders", count, 0, Integer.MAX_VALUE);
        while (ending == null && renders() < wanted) {
            long before = renders();
            if (!runUntil(() -> renders() > before)) {
                end(hang(before == 0 ? "nothing was rendered" : "nothing more was rendered"));
            }
            host.countFrame();
        }
        return this;
    }

    /**
     * Runs until there is something to see: a picture that is not one flat colour, after 30 renders or two seconds of
     * being shown. After 300 renders or 20 emulated seconds a flat picture will do; a black one with no render ends the
     * run.
     */
    public Runner awaitPicture() {
        PictureWatch watch = new PictureWatch(computer);
        boolean seen = runUntil(() -> {
            host.countFrame();
            return watch.isReady();
        });
        if (!seen && !watch.hasDrawn()) {
            Stop stop = hang("nothing was drawn");
            end(computer.isStuck() ? stop : stop.unproven());
        }
        return this;
    }

    /** Sets the buttons, the stick and the stylus until the next call. */
    public Runner hold(Input input) {
        computer.setInput(input);
        held = input;
        return this;
    }

    /** Holds a button while frames pass, and lets it go. */
    public Runner press(Button button, int frames) {
        Input before = held;
        return hold(before.with(button)).step(frames).hold(before);
    }

    /** How many frames have passed. */
    public int frames() {
        return host.frame();
    }

    /** How many renders are done: on the 3DS, command lists. */
    public long renders() {
        return computer.renders();
    }

    /** How many instructions the processor has executed; idle time is skipped and not counted. */
    public long instructions() {
        return computer.instructions();
    }

    /** The screens in use, the main one first. The right eye is among them in stereo. */
    public List<Screen> screens() {
        return computer.screens();
    }

    /** What the main screen shows now. */
    public Image screen() {
        return screen(machine().screens().get(0));
    }

    /** What a screen shows now. No time passes. */
    public Image screen(Screen screen) {
        return computer.screen(BusChecks.screen(machine(), screen));
    }

    /** As {@link #screen(Screen)}; a replay of the {@link #trace} also saves the picture, as {@code frame-000.png}. */
    public Image capture(Screen screen) {
        return capture(screen, String.format(Locale.ROOT, "frame-%03d.png", captures++));
    }

    /** As {@link #capture(Screen)}, under that name. */
    public Image capture(Screen screen, String name) {
        Image picture = screen(screen);
        computer.tape().ifPresent(tape -> tape.frame(screen, name));
        return picture;
    }

    /** All that the program wrote to the graphics hardware, with writes merged and reads left out. */
    public Trace trace() {
        Optional<Tape> tape = computer.tape();
        checkState(tape.isPresent(), "this run is not recorded; load it with RunOptions.builder().trace(true)");
        return tape.get().trace();
    }

    /** The last MiB of the program's log, free of control codes. */
    public String log() {
        return host.log().text();
    }

    /** The rules broken so far, each with its frame and call chain. */
    public List<Hazard> hazards() {
        return device().hazards();
    }

    /** What the program used that is not modelled, or only approximately; each thing once. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>(host.notes());
        notes.addAll(device().notes());
        return List.copyOf(notes);
    }

    /** How the program stopped; empty while it runs. */
    public Optional<Ending> ending() {
        return Optional.ofNullable(ending);
    }

    /** The address of a variable or function, by its name in C. */
    public int addressOf(String symbol) {
        return host.symbols().named(symbol).address();
    }

    /** Reads the program's memory. */
    public byte[] read(int address, int length) {
        return computer.read(address, Checks.range("length", length, 0, MAX_READ));
    }

    /** All the bytes of a variable. */
    public byte[] read(String symbol) {
        Symbols.Symbol found = host.symbols().named(symbol);
        checkArgument(found.size() > 0, "symbol '%s' has no size; use read(addressOf(symbol), length)", symbol);
        return read(found.address(), found.size());
    }

    /** The first word of a variable. */
    public int read32(String symbol) {
        return LittleEndian.get32(read(addressOf(symbol), 4), 0);
    }

    /** Saves the files that the program wrote, which are otherwise only in memory, below a folder. Returns them. */
    public List<Path> saveFiles(Path folder) throws IOException {
        return host.files().saveWritten(folder);
    }

    /** Returns false if patience ran out first. */
    private boolean runUntil(BooleanSupplier done) {
        Duration limit = device().elapsed().plus(PATIENCE);
        while (ending == null) {
            runToBlank();
            if (done.getAsBoolean()) {
                break;
            }
            if (device().elapsed().compareTo(limit) > 0) {
                return ending != null;
            }
        }
        return true;
    }

    private void runToBlank() {
        try {
            computer.runToBlank();
        } catch (Stop stop) {
            end(stop);
        }
    }

    private Stop hang(String what) {
        return computer.hang(what + " in " + PATIENCE.toSeconds() + " s of emulated time");
    }

    private void end(Stop stop) {
        Origin origin = stop.origin().orElseGet(computer::origin);
        ending = new Ending(stop.exitStatus(), stop.reason(), origin);
        host.log().flush();
        stop.rule().ifPresent(rule -> Probes.insides(device()).board().report(rule, origin, stop::reason));
    }
}
