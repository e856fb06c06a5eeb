package dev.scanout.cli.replay;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.scanout.bus.Event;
import dev.scanout.bus.HangException;
import dev.scanout.bus.VideoBus;
import dev.scanout.device.Device;
import dev.scanout.device.internal.Probes;
import dev.scanout.trace.ReplayListener;
import dev.scanout.trace.Trace;
import dev.scanout.trace.TraceException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import lombok.Getter;
import org.jspecify.annotations.Nullable;

/** A trace file, and a new device to replay it on. */
public final class Replay {
    @Getter
    private final Path file;

    @Getter
    private final Device device;

    private final Trace trace;
    private @Nullable List<String> recordedLines;
    private IntConsumer onLine = line -> {};

    private Replay(Path file, Trace trace) {
        this.file = file;
        this.trace = trace;
        this.device = Device.create(trace.machine());
    }

    public static Replay of(Path file) throws IOException {
        return new Replay(file, Headroom.read(file));
    }

    /** A program's recording, under the program's name. Its text exists only once it has been written. */
    public static Replay ofRecording(Path program, Trace recording) throws IOException {
        Path scratch = Files.createTempDirectory("scanout");
        try {
            Path text = scratch.resolve("program.trace");
            recording.write(text);
            Replay replay = new Replay(program, Trace.read(text));
            replay.recordedLines = new SourceLines(text);
            return replay;
        } finally {
            MoreFiles.deleteRecursively(scratch, RecursiveDeleteOption.ALLOW_INSECURE);
        }
    }

    /** The text as the user wrote it, comments and all. Line 1 is at index 0. */
    public List<String> sourceLines() throws IOException {
        return recordedLines != null ? recordedLines : new SourceLines(file);
    }

    /** Tells an observer of each line that is about to run. */
    public void onLine(IntConsumer observer) {
        onLine = observer;
    }

    /** Replays on the device, or on a bus that leads to it. */
    public void run(VideoBus bus, ReplayListener outputs) throws TraceException {
        VideoBus observed = new ForwardingBus(bus) {
            @Override
            public void atLine(int line) {
                if (line > 0) {
                    onLine.accept(line);
                }
                super.atLine(line);
            }
        };
        trace.replay(observed, outputs);
    }

    /** Replays without outputs. A wait that can never end stops it, becomes the device's last hazard, and is returned. */
    public Optional<TraceException> runUntilHang(VideoBus bus) throws TraceException {
        try {
            run(bus, new ReplayListener() {});
            drainQueues();
            return Optional.empty();
        } catch (TraceException e) {
            if (!(e.getCause() instanceof HangException)) {
                throw e;
            }
            Probes.reportHang(device, e.line(), e.reason());
            return Optional.of(e);
        }
    }

    /** A card draws what is still in its FIFO when a trace ends, and that can break rules too. */
    private void drainQueues() {
        try {
            if (device.machine().events().contains(Event.IDLE)) {
                device.await(Event.IDLE);
            }
        } catch (HangException stuck) {
            // The trace does not wait for this, and the device has reported why it is stuck.
        }
    }
}
