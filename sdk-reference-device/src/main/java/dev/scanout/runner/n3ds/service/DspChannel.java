package dev.scanout.runner.n3ds.service;

import dev.scanout.internal.LittleEndian;
import dev.scanout.runner.n3ds.memory.Ram;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.stream.IntStream;

/** One of the sound processor's voices: which buffer it is in, and how far. Its 32-bit counts have their halves swapped. */
final class DspChannel {
    static final int CONFIGURATION_BYTES = 192;
    static final int STATUS_BYTES = 12;

    /** Bits of the configuration's first word, which say what is new. */
    private static final int NEW_ENABLE = 1 << 16;

    private static final int NEW_RATE = 1 << 18;
    private static final int NEW_QUEUE = 1 << 19;
    private static final int NEW_SYNC = 1 << 28;
    private static final int RESET = 1 << 29;
    private static final int NEW_FIRST_BUFFER = 1 << 30;

    private static final int RATE = 52;
    private static final int QUEUED_MASK = 74;
    private static final int QUEUE = 76;
    private static final int QUEUE_SLOTS = 4;
    private static final int QUEUE_SLOT_BYTES = 20;
    private static final int ENABLE = 160;
    private static final int SYNC = 162;
    private static final int FIRST_SAMPLES = 176;
    private static final int FIRST_FLAGS = 188;
    private static final int FIRST_ID = 190;
    private static final int MAX_BUFFERS = 16;

    private final Deque<Buffer> buffers = new ArrayDeque<>();
    private boolean enabled;
    private boolean movedOn;
    private double rate = 1;
    private double position;
    private int sync;
    private int lastId;

    private record Buffer(int id, long samples, boolean loops) {}

    /** Takes what is new. The program has read the last status before it wrote this. */
    void configure(Ram memory, int at) {
        int news = memory.get(at, 4);
        memory.put(at, 4, 0);
        movedOn = false;
        if ((news & (RESET | NEW_FIRST_BUFFER)) != 0) {
            buffers.clear();
            position = 0;
        }
        if ((news & NEW_FIRST_BUFFER) != 0) {
            boolean loops = (memory.get(at + FIRST_FLAGS, 2) & 2) != 0;
            buffers.add(new Buffer(memory.get(at + FIRST_ID, 2), count(memory, at + FIRST_SAMPLES), loops));
        }
        if ((news & NEW_QUEUE) != 0) {
            enqueue(memory, at);
        }
        if ((news & NEW_RATE) != 0) {
            float asked = Float.intBitsToFloat(memory.get(at + RATE, 4));
            rate = asked > 0 && Float.isFinite(asked) ? asked : 1;
        }
        sync = (news & NEW_SYNC) != 0 ? memory.get(at + SYNC, 2) : sync;
        enabled = (news & NEW_ENABLE) != 0 ? memory.get(at + ENABLE, 1) != 0 : enabled;
    }

    void play() {
        if (!enabled || buffers.isEmpty()) {
            return;
        }
        position += rate * Dsp.FRAME_SAMPLES;
        while (!buffers.isEmpty() && position >= buffers.element().samples()) {
            Buffer buffer = buffers.element();
            if (buffer.loops() && buffer.samples() > 0) {
                position %= (double) buffer.samples();
            } else {
                position -= (double) buffer.samples();
                lastId = buffers.remove().id();
                movedOn = true;
            }
        }
        enabled = !buffers.isEmpty();
    }

    byte[] status() {
        return LittleEndian.toBytes(
                (enabled ? 1 : 0) | (movedOn ? 0x100 : 0) | sync << 16,
                buffers.isEmpty() ? 0 : Integer.rotateLeft((int) position, 16),
                (buffers.isEmpty() ? 0 : buffers.element().id()) | lastId << 16);
    }

    /** The slots are a ring, so the order is that of the ids, which wrap too. */
    private void enqueue(Ram memory, int at) {
        int mask = memory.get(at + QUEUED_MASK, 2);
        memory.put(at + QUEUED_MASK, 2, 0);
        if (buffers.isEmpty()) {
            enabled = true;
            position = 0;
        }
        int previous = buffers.isEmpty() ? lastId : buffers.getLast().id();
        IntStream.range(0, QUEUE_SLOTS)
                .filter(slot -> (mask >> slot & 1) != 0)
                .map(slot -> at + QUEUE + slot * QUEUE_SLOT_BYTES)
                .mapToObj(slot ->
                        new Buffer(memory.get(slot + 16, 2), count(memory, slot + 4), memory.get(slot + 15, 1) != 0))
                .sorted(Comparator.comparingInt(buffer -> (buffer.id() - previous) & 0xFFFF))
                .limit(MAX_BUFFERS - buffers.size())
                .forEachOrdered(buffers::add);
    }

    private static long count(Ram memory, int at) {
        return Integer.toUnsignedLong(Integer.rotateLeft(memory.get(at, 4), 16));
    }
}
