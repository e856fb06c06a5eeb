package dev.scanout.runner.dreamcast;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.Names;
import dev.scanout.runner.core.Stop;
import java.util.Arrays;

/** The 16 MiB of main memory, as DMA and the BIOS reach it: by any of its mirrors. */
final class Ram {
    static final int BYTES = 16 << 20;
    static final int MASK = BYTES - 1;

    private static final int MAX_TEXT = 1024;

    final byte[] bytes = new byte[BYTES];

    /** Area 3, in any segment but the on-chip one. */
    static boolean holds(int address) {
        return (address & 0x1C000000) == 0x0C000000 && address >>> 29 != 7;
    }

    static boolean holds(int address, int length) {
        return holds(address) && length >= 0 && length <= BYTES - (address & MASK);
    }

    int word(int address) {
        return LittleEndian.get32(bytes, offset(address, 4));
    }

    void setWords(int address, int... words) {
        write(address, LittleEndian.toBytes(words));
    }

    byte[] read(int address, int length) {
        int offset = offset(address, length);
        return Arrays.copyOfRange(bytes, offset, offset + length);
    }

    void write(int address, byte[] data) {
        System.arraycopy(data, 0, bytes, offset(address, data.length), data.length);
    }

    String text(int address) {
        int start = offset(address, 1);
        int end = start;
        while (end < Math.min(BYTES, start + MAX_TEXT) && bytes[end] != 0) {
            end++;
        }
        return new String(bytes, start, end - start, UTF_8);
    }

    private static int offset(int address, int length) {
        if (length != 0 && !holds(address, length)) {
            throw Stop.crash("a DMA transfer or a system call is given " + Integer.toUnsignedString(length)
                    + " bytes at " + Names.hex(address) + ", which are not in main memory");
        }
        return address & MASK;
    }
}
