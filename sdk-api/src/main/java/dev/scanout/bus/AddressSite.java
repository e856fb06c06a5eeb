package dev.scanout.bus;

import static com.google.common.base.Preconditions.checkArgument;

/**
 * A word of an encoded value that holds an address, as {@code (address >>> shift) & mask}.
 *
 * @param offset the word's byte offset in the value
 * @param address the address held now, in the address space that the word uses
 * @param shift how far right the address is shifted; negative for left
 * @param mask the bits of the word that hold it
 */
public record AddressSite(int offset, int address, int shift, int mask) {
    /** Checks that the site is a whole word. */
    public AddressSite {
        checkArgument(offset >= 0 && offset % 4 == 0, "offset is %s, but must be a multiple of 4 from 0", offset);
        checkArgument(shift > -32 && shift < 32, "shift is %s, but must be -31 to 31", shift);
    }

    /** The word, changed to point at another address. */
    public int patch(int word, int newAddress) {
        int stored = shift >= 0 ? newAddress >>> shift : newAddress << -shift;
        return (word & ~mask) | (stored & mask);
    }
}
