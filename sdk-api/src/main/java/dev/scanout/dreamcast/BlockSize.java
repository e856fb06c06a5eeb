package dev.scanout.dreamcast;

/** The size of a list's pointer blocks, or bins. The last word of a block can only link to a spare one. */
public enum BlockSize {
    /** The list is disabled. */
    NONE(0),
    /** Seven pointers. */
    WORDS_8(8),
    /** 15 pointers. */
    WORDS_16(16),
    /** 31 pointers. */
    WORDS_32(32);

    private final int words;

    BlockSize(int words) {
        this.words = words;
    }

    /** The size of a block in 32-bit words. */
    public int words() {
        return words;
    }
}
