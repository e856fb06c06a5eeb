package dev.scanout.pack.script;

import com.google.common.io.ByteSource;
import com.google.common.primitives.Ints;
import dev.scanout.bus.Event;
import dev.scanout.bus.Machine;
import dev.scanout.bus.Screen;
import dev.scanout.bus.VideoBus;
import dev.scanout.device.Device;
import dev.scanout.device.internal.Probes;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.internal.LittleEndian;
import dev.scanout.trace.LineAware;
import dev.scanout.trace.ReplayListener;
import dev.scanout.trace.Trace;
import dev.scanout.trace.TraceException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import lombok.Getter;

/** A trace as steps, each with its line. It has run on the reference device, so every wait in it ends. */
public final class Steps {
    @Getter
    private final String name;

    private final List<Step> steps = new ArrayList<>();
    private final List<Integer> lines = new ArrayList<>();

    /** The step with which each frame is complete: all its screens have been shown. */
    private final List<Integer> frameEnds = new ArrayList<>();

    /** Plain blue if it shows none. */
    @Getter
    private Image firstPicture = Image.filled(1, 1, Color.BLUE);

    private Steps(String name) {
        this.name = name;
    }

    /** What a player makes of a step. It refuses one with an {@link IllegalArgumentException}. */
    public interface Visitor {
        void visit(int index, Step step);
    }

    public static Steps of(String name, Trace trace, int maxFrames) throws TraceException {
        Steps steps = new Steps(name);
        Collector collector = steps.new Collector(Device.create(trace.machine()), maxFrames);
        try {
            trace.replay(collector, collector);
        } catch (CancellationException enoughFrames) {
            steps.steps
                    .subList(steps.frameEnds.get(maxFrames - 1) + 1, steps.steps.size())
                    .clear();
        }
        return steps;
    }

    public List<Step> all() {
        return Collections.unmodifiableList(steps);
    }

    public int frames() {
        return frameEnds.size();
    }

    public int line(int index) {
        return lines.get(index);
    }

    /** Visits each step, and gives a refusal the line at fault; or, once the pool is full, the frames that fit. */
    public void forEach(Visitor visitor) throws IOException {
        for (int i = 0; i < steps.size(); i++) {
            try {
                visitor.visit(i, steps.get(i));
            } catch (Pool.Full full) {
                int at = i;
                long fit = frameEnds.stream().filter(end -> end < at).count();
                throw new IOException(
                        name + ": " + full.getMessage() + "; " + fit + " of its " + frames() + " frames would fit",
                        full);
            } catch (IllegalArgumentException e) {
                throw new IOException(name + ":" + lines.get(i) + ": " + e.getMessage(), e);
            }
        }
    }

    /**
     * Whether the player must wait for a blank at a frame. A driver that swaps at the blank waits for one anyway before
     * its next frame, and a second wait would halve the rate.
     */
    public boolean needsBlank(int index) {
        if (steps.get(index) instanceof Step.Frame frame && !frame.settled()) {
            return true;
        }
        for (Step later : steps.subList(index + 1, steps.size())) {
            if (later instanceof Step.Wait wait && wait.event().id().startsWith("vblank")) {
                return false;
            }
            if (later instanceof Step.Frame || later instanceof Step.Dump) {
                return frameEnds.contains(index);
            }
        }
        return true;
    }

    private final class Collector implements VideoBus, LineAware, ReplayListener {
        private final Device device;
        private final int maxFrames;
        private final Set<Screen> shown = EnumSet.noneOf(Screen.class);
        private int line;
        private int readAddress;

        Collector(Device device, int maxFrames) {
            this.device = device;
            this.maxFrames = maxFrames;
        }

        private void add(Step step) {
            steps.add(step);
            lines.add(line);
        }

        @Override
        public void atLine(int number) {
            line = number;
        }

        @Override
        public Machine machine() {
            return device.machine();
        }

        @Override
        public int read32(int address) {
            return device.read32(address);
        }

        @Override
        public byte[] read(int address, int length) {
            readAddress = address;
            return device.read(address, length);
        }

        @Override
        public void dump(String file, byte[] bytes) {
            add(new Step.Dump(readAddress, ByteSource.wrap(bytes), file));
        }

        @Override
        public void write8(int address, int value) {
            add(new Step.Write(
                    address, ByteSource.wrap(LittleEndian.toBytes(value)).slice(0, 1)));
            device.write8(address, value);
        }

        @Override
        public void write16(int address, int value) {
            add(new Step.Write(
                    address & ~1, ByteSource.wrap(LittleEndian.toBytes(value)).slice(0, 2)));
            device.write16(address, value);
        }

        @Override
        public void write32(int address, int value) {
            add(new Step.Write(address & ~3, ByteSource.wrap(LittleEndian.toBytes(value))));
            device.write32(address, value);
        }

        /** A trace's arrays never change, so they can be kept. */
        @Override
        public void load(int address, byte[] data) {
            add(new Step.Write(address, ByteSource.wrap(data)));
            device.load(address, data);
        }

        @Override
        public void stream(int address, byte[] words) {
            add(new Step.Stream(address & ~3, ByteSource.wrap(words)));
            device.stream(address, words);
        }

        @Override
        public void gx(byte[] command) {
            add(new Step.Gx(Ints.asList(LittleEndian.toWords(command))));
            device.gx(command);
        }

        @Override
        public void await(Event event) {
            add(new Step.Wait(event));
            device.await(event);
        }

        /** An empty mask stands for a read whose value made no difference to what was recorded. */
        @Override
        public void poll(int address, int mask, int value) {
            if (mask != 0) {
                add(new Step.Poll(address & ~3, mask, value));
            }
            device.poll(address, mask, value);
        }

        /** A new frame starts when a screen comes round again. */
        @Override
        public Image frame(Screen screen) {
            if (frameEnds.isEmpty() || !shown.add(screen)) {
                if (frameEnds.size() == maxFrames) {
                    throw new CancellationException();
                }
                shown.clear();
                shown.add(screen);
                frameEnds.add(0);
            }
            frameEnds.set(frameEnds.size() - 1, steps.size());
            add(new Step.Frame(screen, !Probes.insides(device).chip().isBusy()));
            Image picture = device.frame(screen);
            firstPicture = frameEnds.size() == 1 && shown.size() == 1 ? picture : firstPicture;
            return picture;
        }
    }
}
