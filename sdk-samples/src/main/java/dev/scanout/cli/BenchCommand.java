package dev.scanout.cli;

import com.google.common.math.Quantiles;
import com.google.common.math.Stats;
import dev.scanout.bus.Screen;
import dev.scanout.cli.play.Playable;
import dev.scanout.cli.play.ProgramTake;
import dev.scanout.cli.replay.ForwardingBus;
import dev.scanout.device.Device;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.internal.SafeFiles;
import dev.scanout.runner.Ending;
import dev.scanout.trace.Trace;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "bench",
        description = {
            "Prints NAME MILLISECONDS for each trace: the median time of one warm replay. For a program, it is the mean time of one warm frame.",
            "One device serves every replay of a trace, without a reset. The files are in memory, and the dump and"
                    + " frame statements are left out."
        })
final class BenchCommand extends PlayingCommand {
    private static final int MIN_REPLAYS = 3;
    private static final int MAX_REPLAYS = 100_000;
    private static final int MAX_SECONDS = 600;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Draw with 1 to 64 threads (default: one a processor).")
    private @Nullable Integer threads;

    @Option(
            names = "--cpu-time",
            description = "Report the calling thread's processor time, which a busy machine disturbs less. Other"
                    + " drawing threads are not counted, so use it with --threads 1.")
    private boolean cpuTime;

    @Option(
            names = "--seconds",
            paramLabel = "S",
            description = "The time to spend on each trace, two thirds of it warming up (default: 4.5).")
    private double seconds = 4.5;

    @Parameters(paramLabel = "TRACE|PROGRAM", arity = "1..*", description = "Files. One that fails stops no other.")
    private List<Path> traces = List.of();

    @Override
    public Integer call() {
        if (threads != null && (threads < 1 || threads > 64)) {
            throw usage("--threads is " + threads + ", but must be 1 to 64");
        }
        if (!(seconds >= 0 && seconds <= MAX_SECONDS)) {
            throw usage("--seconds is " + seconds + ", but must be 0 to " + MAX_SECONDS);
        }
        return forEachTrace(traces, file -> {
            if (Playable.of(file) instanceof Playable.OfProgram) {
                ProgramTake take = load(file, false, line -> {});
                print(take.stem(), frameNanos(take));
            } else {
                print(traceName(file), replayNanos(file));
            }
        });
    }

    private void print(String name, double nanos) {
        out().println(String.format(Locale.ROOT, "%s %.4f", name, nanos / 1e6));
    }

    /** The mean, since a program that draws at 30 Hz has cheap and dear frames in turn. */
    private double frameNanos(ProgramTake take) throws IOException {
        if (threads != null) {
            take.device().setThreads(threads);
        }
        take.warmUp();
        return Stats.meanOf(warmTimes(take.file(), () -> {
            take.pass(1);
            Optional<Ending> ending = take.runner().ending();
            if (ending.isPresent()) {
                throw SafeFiles.failure(
                        take.file(),
                        "cannot be timed, as it stops: " + ending.get().reason());
            }
        }));
    }

    private double replayNanos(Path file) throws IOException {
        Trace trace = Trace.read(file);
        Device device = Device.create(trace.machine());
        if (threads != null) {
            device.setThreads(threads);
        }
        WithoutOutputs bus = new WithoutOutputs(device);
        return Quantiles.median().compute(warmTimes(file, () -> trace.replay(bus)));
    }

    private List<Long> warmTimes(Path file, Work work) throws IOException {
        progress().show(file.toString(), 0, 3);
        repeatFor(seconds * 2 / 3, work);
        progress().show(file.toString(), 2, 3);
        return repeatFor(seconds / 3, work);
    }

    /** The nanoseconds that each round took. */
    private List<Long> repeatFor(double duration, Work work) throws IOException {
        LongSupplier clock = cpuTime ? ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime : System::nanoTime;
        List<Long> times = new ArrayList<>();
        long begun = clock.getAsLong();
        long now = begun;
        while (times.size() < MIN_REPLAYS || (now - begun < duration * 1e9 && times.size() < MAX_REPLAYS)) {
            long start = clock.getAsLong();
            work.run();
            now = clock.getAsLong();
            times.add(now - start);
        }
        return times;
    }

    private interface Work {
        void run() throws IOException;
    }

    private static final class WithoutOutputs extends ForwardingBus {
        private static final Image NO_PICTURE = Image.filled(1, 1, Color.BLACK);

        WithoutOutputs(Device device) {
            super(device);
        }

        @Override
        public byte[] read(int address, int length) {
            return new byte[0];
        }

        @Override
        public Image frame(Screen screen) {
            return NO_PICTURE;
        }
    }
}
