package dev.scanout.runner.n3ds.kernel;

import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.Names;
import dev.scanout.runner.n3ds.memory.AddressSpace;
import java.util.Arrays;

/** A command for a service, from a thread's IPC buffer, and the reply that will overwrite it. */
public final class Request {
    private static final int BUFFER = 0x80;
    private static final int WORDS = 64;
    private static final int RECEIVE_BUFFERS = 0x180;

    /** Copying takes time, or one frame could hold any amount of it. */
    private static final int BYTES_A_TICK = 16;

    private final Kernel kernel;
    private final AddressSpace memory;
    private final int localStorage;
    private final String service;
    private final int[] words;
    private int result;
    private int[] values = {};
    private int[] translated = {};
    private long bytesMoved;

    Request(Kernel kernel, ProgramThread thread, String service) {
        this.kernel = kernel;
        this.memory = kernel.memory();
        this.localStorage = thread.localStorage;
        this.service = service;
        this.words = LittleEndian.toWords(memory.read(localStorage + BUFFER, 4 * WORDS));
    }

    public int command() {
        return words[0] >>> 16;
    }

    /** A word of the request; the header is word 0. */
    public int word(int index) {
        return words[index];
    }

    public long wide(int index) {
        return Integer.toUnsignedLong(words[index]) | (long) words[index + 1] << 32;
    }

    /** Reads the buffer that a word points to. */
    public byte[] read(int pointerWord, int length) {
        Refusal.unless(length >= 0 && length <= MemoryManager.APPLICATION_BYTES, Refusal.OUT_OF_RANGE);
        bytesMoved += length;
        return memory.read(words[pointerWord], length);
    }

    /** Fills the buffer that a word points to. */
    public void write(int pointerWord, byte[] data) {
        bytesMoved += data.length;
        memory.write(words[pointerWord], data);
    }

    /** Fills the thread's first receive buffer, as far as there is room, and returns how far. */
    public int receive(byte[] data) {
        int length = Math.min(data.length, memory.read32(localStorage + RECEIVE_BUFFERS) >>> 14);
        memory.write(memory.read32(localStorage + RECEIVE_BUFFERS + 4), Arrays.copyOf(data, length));
        return length;
    }

    /** Sets the words after the result. */
    public Request reply(int... plainWords) {
        values = plainWords;
        return this;
    }

    public void replyWide(long value) {
        reply((int) value, (int) (value >> 32));
    }

    /** Adds a new handle to each object after the words. */
    public Request withHandles(Object... objects) {
        translated = new int[objects.length + 1];
        translated[0] = (objects.length - 1) << 26;
        for (int i = 0; i < objects.length; i++) {
            translated[i + 1] = kernel.handles().add(objects[i]);
        }
        return this;
    }

    public void withResult(int code) {
        result = code;
    }

    /** The command is not known. It is named once, and succeeds with zeros. */
    public void unknown() {
        kernel.host().notModelled("command " + Names.hex(words[0]) + " of " + service + ", which answers with zeros");
        values = new int[8];
    }

    /** Has a service answer, and returns the ticks that copying took. */
    long sendTo(Service target) {
        try {
            target.serve(this);
        } catch (Refusal refusal) {
            result = refusal.result();
        }
        int[] reply = new int[WORDS];
        reply[0] = command() << 16 | (1 + values.length) << 6 | translated.length;
        reply[1] = result;
        System.arraycopy(values, 0, reply, 2, values.length);
        System.arraycopy(translated, 0, reply, 2 + values.length, translated.length);
        memory.write(localStorage + BUFFER, LittleEndian.toBytes(reply));
        return bytesMoved / BYTES_A_TICK;
    }
}
