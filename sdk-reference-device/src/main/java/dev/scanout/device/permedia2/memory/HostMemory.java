package dev.scanout.device.permedia2.memory;

import dev.scanout.internal.LittleEndian;
import java.util.Arrays;

/** The host memory that DMA can reach. It grows as it is written, and reads as zero beyond that. */
public final class HostMemory {
    public static final int SIZE = 32 << 20;

    private byte[] bytes = new byte[0];

    public int word(int offset) {
        return offset < bytes.length ? LittleEndian.get32(bytes, offset) : 0;
    }

    public void copyOut(int offset, byte[] into, int count) {
        if (offset < bytes.length) {
            System.arraycopy(bytes, offset, into, 0, Math.min(count, bytes.length - offset));
        }
    }

    public void copyIn(int offset, byte[] data, int count) {
        if (offset + count > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.min(SIZE, 2 * Integer.highestOneBit((offset + count) | 0x800)));
        }
        System.arraycopy(data, 0, bytes, offset, count);
    }
}
