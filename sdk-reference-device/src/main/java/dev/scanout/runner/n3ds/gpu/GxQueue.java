package dev.scanout.runner.n3ds.gpu;

import dev.scanout.device.Origin;
import dev.scanout.n3ds.GxCommandId;
import dev.scanout.n3ds.GxWords;
import dev.scanout.n3ds.internal.AddressMap;
import dev.scanout.n3ds.internal.Gsp;
import dev.scanout.runner.n3ds.memory.AddressSpace;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The processor's side of GX commands: their cache flushes, and DMA of memory that the GPU cannot reach. The device is
 * given one at a time, as libctru's headers ask, so each sees memory as it is when its turn comes.
 */
public final class GxQueue {
    /** FCRAM that no program is given, through which such DMA goes. */
    private static final int STAGE = 0x28000000;

    private static final int MAX_STAGED = 32 << 20;
    private static final int FLUSH_FIRST = 7;
    private static final int BOTTOM_PIXELS = 320 * 240;

    private final Gpu gpu;
    private final AddressSpace space;
    private final Deque<Submission> waiting = new ArrayDeque<>();

    public GxQueue(Gpu gpu, AddressSpace space) {
        this.gpu = gpu;
        this.space = space;
    }

    public boolean isFull() {
        return waiting.size() >= Gsp.QUEUE_SLOTS;
    }

    public void add(Submission command) {
        waiting.add(command);
    }

    /** Starts commands until one is running. */
    public void start() {
        while (!waiting.isEmpty() && !gpu.isBusy()) {
            Submission next = waiting.remove();
            start(next.words().toArray(), next.origin());
        }
    }

    /** Flushes the processor's cache, by virtual address. */
    public void flush(int address, int length) {
        int physical = AddressMap.toPhysical(address);
        // gfxFlushBuffers sizes the bottom framebuffer by the top one's format. What it misses is not the program's
        // fault, and devkitPro's own examples count on it doing no harm.
        boolean bottomScreen = length == 2 * BOTTOM_PIXELS || length == 3 * BOTTOM_PIXELS;
        long bytes = bottomScreen ? 4L * BOTTOM_PIXELS : Integer.toUnsignedLong(length);
        gpu.memory().flush(physical, (int) Math.min(bytes, AddressMap.room(physical)));
    }

    private void start(int[] words, Origin origin) {
        GxCommandId id = GxWords.COMMAND.find(words[0]).orElse(null);
        if (id == GxCommandId.FLUSH_CACHE_REGIONS) {
            for (int i = 1; i < FLUSH_FIRST && words[i + 1] != 0; i += 2) {
                flush(words[i], words[i + 1]);
            }
            return;
        }
        if (words[FLUSH_FIRST] != 0 && (id == GxCommandId.PROCESS_COMMAND_LIST || id == GxCommandId.REQUEST_DMA)) {
            flush(words[1], words[id == GxCommandId.REQUEST_DMA ? 3 : 2]);
        }
        if (id == GxCommandId.REQUEST_DMA && words[3] > 0 && words[3] <= MAX_STAGED) {
            copy(words, origin);
        } else {
            gpu.submit(words, origin);
        }
    }

    private void copy(int[] words, Origin origin) {
        int[] staged = words.clone();
        int window = AddressMap.LINEAR_HEAP - AddressMap.FCRAM;
        if (AddressMap.toPhysical(words[1]) == 0) {
            gpu.memory().put(STAGE, space.read(words[1], words[3]));
            staged[1] = STAGE + window;
        }
        if (AddressMap.toPhysical(words[2]) == 0) {
            staged[2] = STAGE + MAX_STAGED + window;
        }
        gpu.submit(staged, origin);
        if (staged[2] != words[2]) {
            space.write(words[2], gpu.read(STAGE + MAX_STAGED, words[3]));
        }
    }
}
