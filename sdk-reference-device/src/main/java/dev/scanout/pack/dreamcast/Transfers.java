package dev.scanout.pack.dreamcast;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Bytes;
import dev.scanout.internal.LittleEndian;
import dev.scanout.pack.script.Script;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Gets data into video memory and the chip's inputs by the accesses that a console takes there. */
final class Transfers {
    private static final int BURST = 32;
    private static final int PIECE = 32 << 10;

    private final Script script;
    private final Map<Integer, byte[]> partBursts = new HashMap<>();

    Transfers(Script script) {
        this.script = script;
    }

    /** An input takes whole bursts, so the rest of one waits for the words that complete it. */
    void feed(int input, byte[] words) {
        checkArgument(words.length % 4 == 0, "%s bytes are sent to an input that takes whole words", words.length);
        byte[] data = Bytes.concat(partBursts.getOrDefault(input, new byte[0]), words);
        int whole = data.length & -BURST;
        partBursts.put(input, Arrays.copyOfRange(data, whole, data.length));
        for (int at = 0; at < whole; at += PIECE) {
            bursts(input, Arrays.copyOfRange(data, at, Math.min(whole, at + PIECE)));
        }
    }

    void store(int address, byte[] data) {
        checkArgument((address | data.length) % 2 == 0, "a console cannot write a single byte to video memory");
        for (int at = 0, length; at < data.length; at += length) {
            int to = address + at;
            int left = data.length - at;
            length = to % BURST == 0 && left >= BURST
                    ? Math.min(PIECE, left & -BURST)
                    : to % 4 == 0 && left >= 4 ? 4 : 2;
            if (length >= BURST) {
                bursts(to, Arrays.copyOfRange(data, at, at + length));
            } else {
                script.add(
                        length == 4 ? "store_word" : "store_half", 0xA0000000 | to, LittleEndian.get(data, at, length));
            }
        }
    }

    void clear(int address, int length) {
        script.add("send_bursts", address, script.data(new byte[BURST]), length / BURST, -BURST);
    }

    /** One burst over and over is stored once. */
    private void bursts(int address, byte[] data) {
        boolean repeats = Arrays.equals(data, BURST, data.length, data, 0, data.length - BURST);
        int source = script.data(repeats ? Arrays.copyOf(data, BURST) : data);
        script.add("send_bursts", address, source, data.length / BURST, repeats ? -BURST : 0);
    }
}
