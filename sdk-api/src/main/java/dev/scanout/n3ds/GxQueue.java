package dev.scanout.n3ds;

import static com.google.common.base.Preconditions.checkArgument;
import static dev.scanout.n3ds.GxWords.QUEUE_NEXT;
import static dev.scanout.n3ds.GxWords.QUEUE_PENDING;
import static dev.scanout.n3ds.internal.Gsp.COMMAND_BYTES;
import static dev.scanout.n3ds.internal.Gsp.QUEUE_SLOTS;

import dev.scanout.internal.Checks;
import dev.scanout.internal.LittleEndian;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One client's ring of 15 GX commands, in the 4 KiB that it shares with GSP. It works on the array that it is given. */
public final class GxQueue {
    /** The size of GSP's shared memory. */
    public static final int SHARED_MEMORY_BYTES = 0x1000;

    private static final int FIRST_QUEUE = 0x800;
    private static final int QUEUE_BYTES = 0x200;

    private final byte[] sharedMemory;
    private final int start;

    /** What became of a command. */
    public enum Outcome {
        /** It is queued behind others, which GSP is already working through. */
        QUEUED,
        /** It is the only one queued, so GSP must be woken with TriggerCmdReqQueue. */
        QUEUED_NEEDS_TRIGGER,
        /** Fifteen were waiting, and nothing was written. */
        FULL
    }

    private GxQueue(byte[] sharedMemory, int start) {
        this.sharedMemory = sharedMemory;
        this.start = start;
    }

    /** The queue of a client, 0 to 3. */
    public static GxQueue in(byte[] sharedMemory, int client) {
        checkArgument(
                sharedMemory.length == SHARED_MEMORY_BYTES,
                "GSP's shared memory is 4096 bytes, not %s",
                sharedMemory.length);
        return new GxQueue(sharedMemory, FIRST_QUEUE + QUEUE_BYTES * Checks.range("client", client, 0, 3));
    }

    /** Writes a command to the next free slot, and counts it in the header. */
    public Outcome submit(GxCommand command) {
        int waiting = waiting();
        if (waiting == QUEUE_SLOTS) {
            return Outcome.FULL;
        }
        System.arraycopy(command.toBytes(), 0, sharedMemory, slot(waiting), COMMAND_BYTES);
        LittleEndian.put32(sharedMemory, start, QUEUE_PENDING.set(header(), waiting + 1));
        return waiting == 0 ? Outcome.QUEUED_NEEDS_TRIGGER : Outcome.QUEUED;
    }

    /** The commands that wait, in the order that GSP will take them. */
    public List<GxCommand> pending() {
        return IntStream.range(0, waiting())
                .map(this::slot)
                .mapToObj(slot -> GxCommand.fromBytes(Arrays.copyOfRange(sharedMemory, slot, slot + COMMAND_BYTES)))
                .toList();
    }

    private int header() {
        return LittleEndian.get32(sharedMemory, start);
    }

    private int waiting() {
        return Checks.range("the queue's count of pending commands", QUEUE_PENDING.get(header()), 0, QUEUE_SLOTS);
    }

    /** The header takes the room of one command. */
    private int slot(int place) {
        return start + COMMAND_BYTES * (1 + (QUEUE_NEXT.get(header()) + place) % QUEUE_SLOTS);
    }
}
