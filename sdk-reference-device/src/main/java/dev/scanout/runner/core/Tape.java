package dev.scanout.runner.core;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Event;
import dev.scanout.bus.Machine;
import dev.scanout.bus.Screen;
import dev.scanout.bus.VideoBus;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.trace.Trace;
import dev.scanout.trace.TraceException;
import dev.scanout.trace.TraceRecorder;
import java.io.ByteArrayOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes a small trace of a running program. It drives no device: the console tells it what was written, and of each
 * event as it comes, which keeps the order on a replay without any of the program's reads.
 */
public final class Tape {
    private static final int MAX_STREAM = 8 << 20;

    private final TraceRecorder kept;
    private final ByteArrayOutputStream streamed = new ByteArrayOutputStream();
    private TraceRecorder recorder;
    private int port;
    private @Nullable Event blank;

    public Tape(Machine machine) {
        kept = new TraceRecorder(new Nowhere(machine));
        recorder = kept;
    }

    /** Where to record writes, loads, GX commands and events. */
    public Bus bus() {
        endStream();
        endBlank();
        return recorder;
    }

    /** Words for a FIFO. Those that follow each other become one statement. */
    public void stream(int address, byte[] words) {
        if (address != port || blank != null || streamed.size() >= MAX_STREAM) {
            endStream();
            endBlank();
        }
        port = address;
        streamed.writeBytes(words);
    }

    /** A vertical blank. Several with nothing between them are one, and a frame stands for the one before it. */
    public void blank(Event event) {
        endStream();
        blank = event;
    }

    public void frame(Screen screen, String name) {
        keepAll();
        blank = null;
        kept.frame(screen, name);
    }

    public Trace trace() {
        keepAll();
        return kept.trace();
    }

    /** Notes a place to come back to, until the next frame or mark. */
    public void mark() {
        keepAll();
        recorder = new TraceRecorder(new Nowhere(kept.machine()));
    }

    /** Forgets all since the mark, if there still is one. */
    public void rewindToMark() {
        endStream();
        recorder = kept;
    }

    private void keepAll() {
        endStream();
        if (!recorder.equals(kept)) {
            try {
                recorder.trace().replay(kept);
            } catch (TraceException e) {
                throw new IllegalStateException(e.reason(), e);
            }
            recorder = kept;
        }
    }

    private void endStream() {
        if (streamed.size() > 0) {
            recorder.stream(port, streamed.toByteArray());
            streamed.reset();
        }
    }

    private void endBlank() {
        if (blank != null) {
            recorder.await(blank);
            blank = null;
        }
    }

    private record Nowhere(Machine machine) implements VideoBus {
        @Override
        public int read32(int address) {
            return 0;
        }

        @Override
        public byte[] read(int address, int length) {
            return new byte[length];
        }

        @Override
        public void write8(int address, int value) {}

        @Override
        public void write16(int address, int value) {}

        @Override
        public void write32(int address, int value) {}

        @Override
        public void load(int address, byte[] data) {}

        @Override
        public void stream(int address, byte[] words) {}

        @Override
        public void gx(byte[] command) {}

        @Override
        public void await(Event event) {}

        @Override
        public void poll(int address, int mask, int value) {}

        @Override
        public Image frame(Screen screen) {
            return Image.filled(1, 1, Color.BLACK);
        }
    }
}
