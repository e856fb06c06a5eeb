package dev.scanout.runner.dreamcast;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.common.base.Strings;
import com.google.common.primitives.Ints;
import dev.scanout.internal.LittleEndian;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/** A device on the Maple bus. Function codes and their data are as the little-endian words that the bus delivers. */
abstract class Peripheral {
    static final int GET_CONDITION = 9;
    static final Reply DONE = Reply.of(7);
    static final Reply UNKNOWN = Reply.of(-3);

    private static final int IDENTITY_BYTES = 112;

    private final int[] identity;

    record Reply(int code, List<Integer> words) {
        static Reply of(int code, int... words) {
            return new Reply(code, Ints.asList(words));
        }

        static Reply data(int... words) {
            return of(8, words);
        }
    }

    /** The functions, then a word for each that describes it. */
    Peripheral(String name, int... functions) {
        ByteBuffer bytes = ByteBuffer.allocate(IDENTITY_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(functions);
        bytes.put(16, (byte) 0xFF).put(18, Strings.padEnd(name, 90, ' ').getBytes(US_ASCII));
        identity = LittleEndian.toWords(
                bytes.putShort(108, (short) 430).putShort(110, (short) 500).array());
    }

    final Reply answer(int command, int[] data) {
        return switch (command) {
            case 1 -> Reply.of(5, identity);
            case 2 -> Reply.of(6, identity);
            case 3, 4 -> DONE;
            default -> data.length == 0 ? UNKNOWN : serve(command, data[0], data);
        };
    }

    /** A command for one function, which is also the first word of the data. */
    abstract Reply serve(int command, int function, int[] data);
}
