package dev.scanout.bus;

import static com.google.common.base.Preconditions.checkArgument;

import lombok.Value;
import lombok.With;

/** A word of an encoded value that holds an address, as {@code ((address - base) / divisor >>> shift) & mask}. */
@Value
@With
public class AddressSite {
    /** The word's byte offset in the value. */
    int offset;

    /** The address held now, in {@link #space}. */
    int address;

    /** How far right the address is shifted; negative for left. */
    int shift;

    /** The bits of the word that hold it. */
    int mask;

    /** What the address counts from; a card's video memory by default. */
    AddressSpace space;

    /** The address that the word counts from, as the PICA200's vertex buffers do; 0 by default. */
    int base;

    /** What it is divided by, which is 3 where a word counts 24-bit pixels; 1 by default. */
    int divisor;

    /** Whether the address is one past the last byte of what it belongs to; false by default. */
    boolean end;

    /** A site with the defaults. */
    public static AddressSite of(int offset, int address, int shift, int mask) {
        return new AddressSite(offset, address, shift, mask, AddressSpace.VIDEO_MEMORY, 0, 1, false);
    }

    private AddressSite(
            int offset, int address, int shift, int mask, AddressSpace space, int base, int divisor, boolean end) {
        checkArgument(offset >= 0 && offset % 4 == 0, "offset is %s, but must be a multiple of 4 from 0", offset);
        checkArgument(shift > -32 && shift < 32, "shift is %s, but must be -31 to 31", shift);
        checkArgument(divisor > 0, "divisor is %s, but must be at least 1", divisor);
        this.offset = offset;
        this.address = address;
        this.shift = shift;
        this.mask = mask;
        this.space = space;
        this.base = base;
        this.divisor = divisor;
        this.end = end;
    }

    /** The word, changed to point at another address. */
    public int patch(int word, int newAddress) {
        int units = Integer.divideUnsigned(newAddress - base, divisor);
        int stored = shift >= 0 ? units >>> shift : units << -shift;
        return (word & ~mask) | (stored & mask);
    }
}
