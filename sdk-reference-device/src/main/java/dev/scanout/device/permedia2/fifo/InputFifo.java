package dev.scanout.device.permedia2.fifo;

import static dev.scanout.permedia2.ControlRegisters.INPUT_FIFO_SIZE;

import dev.scanout.device.Origin;

/** The queue of tags and values before the core. Each entry knows where it came from, for hazards. */
public final class InputFifo {
    private final int[] tags = new int[INPUT_FIFO_SIZE];
    private final int[] values = new int[INPUT_FIFO_SIZE];
    private final long[] calls = new long[INPUT_FIFO_SIZE];
    private final Origin[] origins = new Origin[INPUT_FIFO_SIZE];
    private int head;
    private int size;

    public int space() {
        return INPUT_FIFO_SIZE - size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public void add(int tag, int value, Origin origin, long call) {
        int tail = (head + size++) & (INPUT_FIFO_SIZE - 1);
        tags[tail] = tag;
        values[tail] = value;
        origins[tail] = origin;
        calls[tail] = call;
    }

    /** The oldest entry's tag. */
    public int tag() {
        return tags[head];
    }

    public Origin origin() {
        return origins[head];
    }

    public long call() {
        return calls[head];
    }

    /** Removes the oldest entry, and returns its value. */
    public int take() {
        int value = values[head];
        head = (head + 1) & (INPUT_FIFO_SIZE - 1);
        size--;
        return value;
    }
}
