package dev.scanout.cli;

import com.google.common.math.Quantiles;
import dev.scanout.bus.Screen;
import dev.scanout.cli.replay.ForwardingBus;
import dev.scanout.device.Device;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.trace.Trace;
import dev.scanout.trace.TraceException;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "bench",
        description = {
            "Prints NAME MILLISECONDS for each trace: the median time of one warm replay.",
            "One device serves every replay of a trace, without a reset. The files are in memory, and the dump and"
                    + " frame statements are left out."
        })
final class BenchCommand extends Subcommand {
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

    @Parameters(paramLabel = "TRACE", arity = "1..*", description = "Trace files. One that fails stops no other.")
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
            double milliseconds = milliseconds(file);
            out().println(String.format(Locale.ROOT, "%s %.4f", traceName(file), milliseconds));
        });
    }

    private double milliseconds(Path file) throws IOException {
        Trace trace = Trace.read(file);
        Device device = Device.create(trace.machine());
        if (threads != null) {
            device.setThreads(threads);
        }
        WithoutOutputs bus = new WithoutOutputs(device);
        progress().show(file.toString(), 0, 3);
        replayFor(seconds * 2 / 3, trace, bus);
        progress().show(file.toString(), 2, 3);
        return Quantiles.median().compute(replayFor(seconds / 3, trace, bus)) / 1e6;
    }

    /** The nanoseconds that each replay took. */
    private List<Long> replayFor(double duration, Trace trace, WithoutOutputs bus) throws TraceException {
        LongSupplier clock = cpuTime ? ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime : System::nanoTime;
        List<Long> times = new ArrayList<>();
        long begun = clock.getAsLong();
        long now = begun;
        while (times.size() < MIN_REPLAYS || (now - begun < duration * 1e9 && times.size() < MAX_REPLAYS)) {
            long start = clock.getAsLong();
            trace.replay(bus);
            now = clock.getAsLong();
            times.add(now - start);
        }
        return times;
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
