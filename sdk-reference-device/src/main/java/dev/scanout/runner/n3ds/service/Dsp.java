package dev.scanout.runner.n3ds.service;

import dev.scanout.internal.LittleEndian;
import dev.scanout.runner.n3ds.kernel.Kernel;
import dev.scanout.runner.n3ds.kernel.Request;
import dev.scanout.runner.n3ds.kernel.Service;
import dev.scanout.runner.n3ds.kernel.Signal;
import dev.scanout.runner.n3ds.kernel.Ticks;
import dev.scanout.runner.n3ds.memory.Ram;
import dev.scanout.runner.n3ds.memory.Region;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The sound processor as NDSP sees it, whatever firmware is loaded. It mixes nothing, but plays through each channel's
 * buffers in time. The program and it take turns at two copies of their shared structures.
 */
public final class Dsp implements Service {
    /** Where NDSP looks for the firmware. A file of zeros will do. */
    public static final String FIRMWARE = "/3ds/dspfirm.cdc";

    static final int FRAME_SAMPLES = 160;

    private static final int FRAME_TICKS = FRAME_SAMPLES * 8192;
    private static final int MEMORY = 0x1FF40000;
    private static final int SECOND_COPY = 0x20000;
    private static final int CHANNELS = 24;
    private static final int AUDIO_PIPE = 2;
    private static final int START = 0;
    private static final int RESUME = 2;

    /** Of the first copy, as offsets in memory. */
    private static final int COUNTER = 0x17FFE;

    private static final int CONFIGURATIONS = 0x10000;
    private static final int STATUSES = 0x11400;

    /** What the firmware announces. Those that it never reads here only need room. */
    private static final int[] STRUCTURES = {
        COUNTER,
        CONFIGURATIONS,
        STATUSES,
        0x11800,
        0x11C00,
        0x12000,
        0x13400,
        0x14000,
        0x14000,
        0x14000,
        0x14000,
        0x14000,
        0x14000,
        0x14000,
        0x14000
    };

    private final Kernel kernel;
    private final Ram memory = new Ram(2 * SECOND_COPY);
    private List<DspChannel> channels = List.of();
    private byte[] pipe = {};
    private @Nullable Signal interrupt;
    private long nextFrame = Ticks.NEVER;
    private int lastCounter;

    public Dsp(Kernel kernel) {
        this.kernel = kernel;
        kernel.memory().map(new Region(MEMORY, memory.size(), Region.READ_WRITE, Region.State.STATIC, memory, 0));
    }

    @Override
    public void serve(Request request) {
        switch (request.command()) {
            case 0x01 -> request.reply(nextFrame == Ticks.NEVER ? 1 : 0);
            case 0x02, 0x04, 0x11 -> request.reply(1); // Ready, empty, and the firmware is loaded.
            case 0x0C -> request.reply(MEMORY + 2 * request.word(1));
            case 0x0D -> {
                if (request.word(1) == AUDIO_PIPE) {
                    setState(request.read(4, 1)[0]);
                }
            }
            case 0x0E, 0x10 -> readPipe(request, Math.min(request.word(3) & 0xFFFF, pipe.length));
            case 0x15 -> {
                if (request.word(2) == AUDIO_PIPE) {
                    interrupt = request.word(4) == 0 ? null : kernel.handles().get(request.word(4), Signal.class);
                }
            }
            case 0x16 -> request.withHandles(new Signal("the DSP's semaphore", Signal.ONE_SHOT));
            case 0x1F -> request.reply(0); // No headphones.
            case 0x07, 0x12, 0x13, 0x14, 0x17 -> {} // Its semaphore, unloading, and the cache.
            default -> request.unknown();
        }
    }

    public long nextEvent() {
        return nextFrame;
    }

    /** Plays the frame that is due. */
    public void playFrame() {
        nextFrame += FRAME_TICKS;
        int first = memory.get(COUNTER, 2);
        int second = memory.get(COUNTER + SECOND_COPY, 2);
        int newer = (short) (second - first) > 0 ? SECOND_COPY : 0;
        boolean statusWasRead = memory.get(COUNTER + newer, 2) != lastCounter;
        lastCounter = memory.get(COUNTER + newer, 2);
        for (int i = 0; i < channels.size(); i++) {
            DspChannel channel = channels.get(i);
            if (statusWasRead) {
                channel.configure(memory, newer + CONFIGURATIONS + i * DspChannel.CONFIGURATION_BYTES);
            }
            channel.play();
            memory.put(STATUSES + i * DspChannel.STATUS_BYTES, channel.status());
            memory.put(SECOND_COPY + STATUSES + i * DspChannel.STATUS_BYTES, channel.status());
        }
        signal();
    }

    private void setState(int state) {
        nextFrame = state == START || state == RESUME ? kernel.now() + FRAME_TICKS : Ticks.NEVER;
        if (state == START) {
            memory.clear(0, memory.size());
            channels = Stream.generate(DspChannel::new).limit(CHANNELS).toList();
            kernel.host().note("sound is played in time, but silently");
        }
        pipe = new byte[2 + 2 * STRUCTURES.length];
        LittleEndian.put16(pipe, 0, STRUCTURES.length);
        for (int i = 0; i < STRUCTURES.length; i++) {
            LittleEndian.put16(pipe, 2 + 2 * i, STRUCTURES[i] / 2);
        }
        signal();
    }

    private void readPipe(Request request, int length) {
        request.reply(request.receive(Arrays.copyOf(pipe, length)));
        pipe = Arrays.copyOfRange(pipe, length, pipe.length);
    }

    private void signal() {
        if (interrupt != null) {
            kernel.signal(interrupt);
        }
    }
}
