package dev.scanout.register;

import dev.scanout.internal.Checks;

/** A word with an address, or an evenly spaced array of such words. */
public final class Register extends Layout {
    /** What a program may do with a register. */
    public enum Access {
        /** It holds what is written. */
        READ_WRITE,
        /** The hardware sets it. */
        READ_ONLY,
        /** Writing acts, and nothing reads back. */
        WRITE_ONLY
    }

    private final int address;
    private final Access access;
    private final int count;
    private final int stride;

    Register(String name, int address, Access access, int count, int stride, String description) {
        super(name, description);
        this.address = address;
        this.access = access;
        this.count = Checks.range(name + "'s count", count, 1, Integer.MAX_VALUE);
        this.stride = Checks.range(name + "'s stride", stride, 1, Integer.MAX_VALUE);
    }

    /** Its address on the bus; for a register that only command streams reach, its number or tag in them. */
    public int address() {
        return address;
    }

    /** The address of an element of an array. */
    public int address(int index) {
        boolean exists = index >= 0 && index < count;
        return address + (exists ? index : Checks.range(name() + " index", index, 0, count - 1)) * stride;
    }

    /** What a program may do with it. */
    public Access access() {
        return access;
    }

    /** The number of elements; 1 unless it is an array. */
    public int count() {
        return count;
    }

    /** Which element lies at an address, or -1 if none does. */
    public int indexOf(int elementAddress) {
        long distance = Integer.toUnsignedLong(elementAddress - address);
        return distance % stride == 0 && distance / stride < count ? (int) (distance / stride) : -1;
    }
}
