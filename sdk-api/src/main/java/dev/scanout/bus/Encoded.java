package dev.scanout.bus;

import java.util.List;

/** A value that has one exact form in hardware. */
public interface Encoded {
    /** The bytes that the hardware reads, in a new array. */
    byte[] toBytes();

    /** The alignment, in bytes, that the hardware or its DMA needs of a buffer that holds them. */
    default int alignment() {
        return Integer.BYTES;
    }

    /** Every place in {@link #toBytes()} that holds an address, so that a C program can move what it points at. */
    default List<AddressSite> addressSites() {
        return List.of();
    }
}
