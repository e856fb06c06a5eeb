package dev.scanout.runner.n3ds.memory;

/** Whole pages of the address space with the same rights, and what lies behind them from {@code offset} on. */
public record Region(int base, int size, int rights, State state, Backing backing, int offset) {
    public static final int READ = 1;
    public static final int WRITE = 2;
    public static final int READ_WRITE = READ | WRITE;
    public static final int EXECUTE = 4;

    /** In the order of the numbers that QueryMemory gives. */
    public enum State {
        FREE,
        RESERVED,
        IO,
        STATIC,
        CODE,
        PRIVATE,
        SHARED,
        CONTINUOUS,
        ALIASED,
        ALIAS
    }

    public int end() {
        return base + size;
    }

    /** The part that lies between two addresses. */
    public Region clip(int from, int to) {
        int start = Math.max(base, from);
        return new Region(start, Math.min(end(), to) - start, rights, state, backing, offset + start - base);
    }

    public Region movedTo(int address, int newRights, State newState) {
        return new Region(address, size, newRights, newState, backing, offset);
    }
}
