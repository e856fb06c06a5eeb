package dev.scanout.runner.dreamcast;

import com.google.common.primitives.Ints;
import dev.scanout.internal.LittleEndian;
import dev.scanout.runner.core.Host;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The sound chip with no sound and no ARM processor: its memory, its clock, play positions that advance, and the side
 * of KallistiOS's sound driver that the SH-4 sees.
 */
final class Sound {
    private static final int REGISTERS = 0x00700000;
    private static final int CALENDAR = 0x00710000;
    private static final int MEMORY_BYTES = 2 << 20;
    private static final int MONITORED_CHANNEL = 0x280C;
    private static final int MONITORED_POSITION = 0x2814;
    private static final int ARM_RESET = 0x2C00;
    private static final int CHANNELS = 64;

    /** The first second of 2000, counted from 1950. */
    private static final long EPOCH = 1_577_836_800;

    private static final int COMMAND_QUEUE = 0x10000;
    private static final int REPLY_QUEUE = 0x18000;
    private static final int QUEUE_BYTES = 0x7FE8;
    private static final int QUEUE_HEADER = 24;
    private static final int CHANNEL_STATES = 0x20000;
    private static final int DRIVER_CLOCK = 0x21000;

    private final Timeline timeline;
    private final byte[] memory = new byte[MEMORY_BYTES];
    private final byte[] registers = new byte[0x8000];
    private final @Nullable Voice[] voices = new Voice[CHANNELS];
    private boolean driverRuns;

    private record Voice(long start, int rate, int loopStart, int end, boolean loops) {
        int position(long now) {
            long played = (now - start) / 1000 * rate / 1_000_000;
            if (played < end) {
                return (int) played;
            }
            return loops && end > loopStart ? loopStart + (int) ((played - end) % (end - loopStart)) : 0;
        }
    }

    Sound(Host host, Timeline timeline) {
        this.timeline = timeline;
        host.soil(memory);
        registers[ARM_RESET] = 1;
    }

    static boolean holds(int physical) {
        return physical >= REGISTERS && physical < 0x01000000;
    }

    static boolean holdsMemory(int physical) {
        return physical >>> 23 == 1;
    }

    int read(int physical, int size) {
        if (holdsMemory(physical)) {
            int offset = physical % MEMORY_BYTES;
            if (driverRuns && offset >= COMMAND_QUEUE && offset <= DRIVER_CLOCK) {
                runDriver();
            }
            return LittleEndian.get(memory, offset, size);
        }
        if (physical >= CALENDAR) {
            long seconds = EPOCH + timeline.now() / 1_000_000_000;
            return (int) (physical == CALENDAR ? seconds >> 16 : physical == CALENDAR + 4 ? seconds : 0) & 0xFFFF;
        }
        int offset = physical % registers.length;
        return offset == MONITORED_POSITION
                ? position(registers[MONITORED_CHANNEL + 1] & CHANNELS - 1)
                : LittleEndian.get(registers, offset, size);
    }

    void write(int physical, int size, int value) {
        if (holdsMemory(physical)) {
            LittleEndian.put(memory, physical % MEMORY_BYTES, size, value);
        } else if (physical < CALENDAR) {
            int offset = physical % registers.length;
            boolean wasReset = (registers[ARM_RESET] & 1) != 0;
            LittleEndian.put(registers, offset, size, value);
            if (wasReset != ((registers[ARM_RESET] & 1) != 0)) {
                startDriver(wasReset);
            } else if (offset < CHANNELS * 0x80 && offset % 0x80 < 2) {
                keyOnOrOff(offset / 0x80);
            }
        }
    }

    byte[] readMemory(int physical, int length) {
        int offset = physical % MEMORY_BYTES;
        return Arrays.copyOfRange(memory, offset, offset + length);
    }

    void writeMemory(int physical, byte[] data) {
        int offset = physical % MEMORY_BYTES;
        System.arraycopy(data, 0, memory, offset, Math.min(data.length, MEMORY_BYTES - offset));
    }

    /** The driver serves its queue whenever the program looks, and at each blank. */
    void runDriver() {
        if (!driverRuns) {
            return;
        }
        int head = Math.floorMod(word(COMMAND_QUEUE), QUEUE_BYTES) & ~3;
        int tail = Math.floorMod(word(COMMAND_QUEUE + 4), QUEUE_BYTES) & ~3;
        for (int left = Math.floorMod(head - tail, QUEUE_BYTES); word(COMMAND_QUEUE + 16) != 0 && left > 0; ) {
            int bytes = 4 * Ints.constrainToRange(queued(tail, 0), 1, left / 4);
            obey(tail);
            tail = (tail + bytes) % QUEUE_BYTES;
            left -= bytes;
            setWord(COMMAND_QUEUE + 4, tail);
        }
        for (int channel = 0; channel < CHANNELS; channel++) {
            setWord(CHANNEL_STATES + 0x40 * channel + 0x28, position(channel));
        }
        setWord(DRIVER_CLOCK, (int) (timeline.now() / 1_000_000));
    }

    private void startDriver(boolean runs) {
        driverRuns = runs;
        for (int queue = COMMAND_QUEUE; runs && queue <= REPLY_QUEUE; queue += REPLY_QUEUE - COMMAND_QUEUE) {
            byte[] header = LittleEndian.toBytes(0, 0, QUEUE_BYTES, 1, 1, queue + QUEUE_HEADER);
            System.arraycopy(header, 0, memory, queue, header.length);
        }
    }

    /** Command 2 is for a channel. Its number is word 3; from word 8 come start or stop, the loop and the rate. */
    private void obey(int command) {
        int action = queued(command, 8);
        if (queued(command, 1) != 2 || (action & 15) == 3) {
            return;
        }
        int channel = queued(command, 3);
        if ((action & 0x200000) != 0) {
            // Channels set up earlier start together. Here they have been running since then.
            return;
        }
        voices[channel & CHANNELS - 1] = (action & 15) != 1
                ? null
                : new Voice(
                        timeline.now(),
                        queued(command, 15) & 0xFFFFF,
                        queued(command, 13) & 0xFFFF,
                        queued(command, 14) & 0xFFFF,
                        queued(command, 12) != 0);
    }

    /** For programs that drive the channels themselves. The pitch is an octave and a fraction of 44.1 kHz. */
    private void keyOnOrOff(int channel) {
        int base = channel * 0x80;
        int control = LittleEndian.get16(registers, base);
        int pitch = LittleEndian.get16(registers, base + 0x18);
        int rate = (int) Math.scalb(44_100.0 * (1024 + (pitch & 1023)) / 1024, pitch << 17 >> 28);
        if ((control & 0x4000) == 0) {
            voices[channel] = null;
        } else if (voices[channel] == null) {
            int loopStart = LittleEndian.get16(registers, base + 8);
            int end = LittleEndian.get16(registers, base + 12);
            voices[channel] = new Voice(timeline.now(), rate, loopStart, end, (control & 0x200) != 0);
        }
    }

    private int position(int channel) {
        Voice voice = voices[channel];
        return voice == null ? 0 : voice.position(timeline.now());
    }

    private int queued(int command, int index) {
        return word(COMMAND_QUEUE + QUEUE_HEADER + (command + 4 * index) % QUEUE_BYTES);
    }

    private int word(int offset) {
        return LittleEndian.get32(memory, offset);
    }

    private void setWord(int offset, int value) {
        LittleEndian.put32(memory, offset, value);
    }
}
