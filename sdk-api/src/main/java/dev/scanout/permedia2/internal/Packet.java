package dev.scanout.permedia2.internal;

import static dev.scanout.permedia2.FifoRegisters.TAG;
import static dev.scanout.permedia2.FifoRegisters.TAG_EXTENT;
import static dev.scanout.permedia2.FifoRegisters.TAG_FORMAT;

/** Walks the tags that a tag word gives to the data words after it. */
public final class Packet {
    public static final int HOLD = 0;
    public static final int INCREMENT = 1;
    public static final int INDEXED = 2;
    public static final int RESERVED = 3;

    private int format;
    private int tag;
    private int offsets;
    private int remaining;

    /** The number of data words that follow a tag word. */
    public static int length(int tagWord) {
        return switch (TAG_FORMAT.get(tagWord)) {
            case HOLD, INCREMENT -> TAG_EXTENT.get(tagWord) + 1;
            case INDEXED -> Integer.bitCount(TAG_EXTENT.get(tagWord));
            default -> 0;
        };
    }

    public void begin(int tagWord) {
        format = TAG_FORMAT.get(tagWord);
        tag = TAG.get(tagWord);
        offsets = TAG_EXTENT.get(tagWord);
        remaining = length(tagWord);
    }

    /** The data words still to come. At 0, the next word is a tag word. */
    public int remaining() {
        return remaining;
    }

    /** The tag of the next data word. */
    public int nextTag() {
        remaining--;
        if (format == INDEXED) {
            int offset = Integer.numberOfTrailingZeros(offsets);
            offsets &= offsets - 1;
            return (tag & ~15) | offset;
        }
        return format == HOLD ? tag : tag++ & TAG.mask();
    }
}
