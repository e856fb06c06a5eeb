package dev.scanout.runner.n3ds.service;

import dev.scanout.runner.n3ds.kernel.Kernel;
import dev.scanout.runner.n3ds.kernel.MemoryBlock;
import dev.scanout.runner.n3ds.kernel.Mutex;
import dev.scanout.runner.n3ds.kernel.Refusal;
import dev.scanout.runner.n3ds.kernel.Request;
import dev.scanout.runner.n3ds.kernel.Service;
import dev.scanout.runner.n3ds.kernel.Ticks;
import dev.scanout.runner.n3ds.memory.Page;
import dev.scanout.runner.n3ds.memory.Ram;

/** The older sound hardware. It is silent, and knows of each channel only when it will have played its buffer. */
public final class Csnd implements Service {
    private static final int FIRST_CHANNEL = 8;
    private static final int CHANNELS = 32;
    private static final int MAX_SHARED_BYTES = 0x10000;
    private static final int COMMAND_BYTES = 32;
    private static final int STATUS_BYTES = 12;
    private static final int TICKS_A_COUNT = 4;
    private static final int LOOPS = 1;

    /** For 8-bit, 16-bit and ADPCM samples; the fourth encoding is a tone, which never ends. */
    private static final int[] SAMPLE_BITS = {8, 16, 4};

    private final Kernel kernel;
    private final long[] durations = new long[CHANNELS];
    private final long[] ends = new long[CHANNELS];
    private Ram shared = new Ram(Page.SIZE);
    private int statuses;

    public Csnd(Kernel kernel) {
        this.kernel = kernel;
    }

    @Override
    public void serve(Request request) {
        switch (request.command()) {
            case 0x01 -> start(request, request.word(1), request.word(3));
            case 0x03 -> execute(request.word(1));
            case 0x05 -> request.reply(-1 << FIRST_CHANNEL);
            case 0x02, 0x06, 0x09, 0x0A, 0x0B, 0x0C -> {} // Ending, the cache, and reset.
            default -> request.unknown();
        }
    }

    private void start(Request request, int size, int statusOffset) {
        boolean fits = statusOffset >= 0 && statusOffset <= (long) size - STATUS_BYTES * CHANNELS;
        Refusal.unless(fits && size <= MAX_SHARED_BYTES, Refusal.OUT_OF_RANGE);
        shared = new Ram(size);
        statuses = statusOffset;
        request.withHandles(new Mutex(), MemoryBlock.of(shared));
        kernel.host().note("sound is played in time, but silently");
    }

    /** Commands are a linked list: the next one's offset, a number, a flag for done, and arguments from byte 8. */
    private void execute(int first) {
        int at = first;
        for (int left = shared.size() / COMMAND_BYTES; left > 0 && isCommand(at); left--) {
            int channel = shared.get(at + 8, 4) & (CHANNELS - 1);
            switch (shared.get(at + 2, 2)) {
                case 0x00, 0x01 -> play(channel, shared.get(at + 12, 4) != 0);
                case 0x0E -> configure(channel, shared.get(at + 8, 4), shared.get(at + 28, 4));
                default -> {}
            }
            shared.put(at + 4, 1, 1);
            at = shared.get(at, 2);
        }
        for (int channel = FIRST_CHANNEL; channel < CHANNELS; channel++) {
            shared.put(statuses + STATUS_BYTES * (channel - FIRST_CHANNEL), 1, kernel.now() < ends[channel] ? 1 : 0);
        }
    }

    private boolean isCommand(int at) {
        return at >= 0 && at < shared.size() && at % COMMAND_BYTES == 0;
    }

    private void configure(int channel, int flags, int bytes) {
        int encoding = flags >> 12 & 3;
        durations[channel] = (flags >> 10 & 3) == LOOPS || encoding == SAMPLE_BITS.length
                ? Ticks.NEVER / 2
                : Integer.toUnsignedLong(bytes) * Byte.SIZE / SAMPLE_BITS[encoding] * (flags >>> 16) * TICKS_A_COUNT;
        play(channel, (flags & 1 << 14) != 0);
    }

    private void play(int channel, boolean on) {
        ends[channel] = on ? kernel.now() + durations[channel] : 0;
    }
}
