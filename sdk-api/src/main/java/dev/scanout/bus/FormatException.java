package dev.scanout.bus;

import java.io.IOException;

/** Bytes that are damaged, cut off or not of the expected format. The message gives the offset and the cause. */
public final class FormatException extends IOException {
    private static final long serialVersionUID = 1;

    private final long offset;

    /** A fault at a byte offset. */
    public FormatException(long offset, String cause) {
        super("offset 0x" + Long.toHexString(offset) + ": " + cause);
        this.offset = offset;
    }

    /** The byte offset of the fault. */
    public long offset() {
        return offset;
    }
}
