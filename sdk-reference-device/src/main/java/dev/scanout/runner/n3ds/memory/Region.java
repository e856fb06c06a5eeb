package dev.scanout.runner.n3ds.memory;

import lombok.Getter;
import lombok.RequiredArgsConstructor;

/** Whole pages of the address space with the same rights, and what lies behind them from {@code offset} on. */
public record Region(int base, int size, int rights, State state, Backing backing, int offset) {
    public static final int READ = 1;
    public static final int WRITE = 2;
    public static final int READ_WRITE = READ | WRITE;
    public static final int EXECUTE = 4;

    /** With the numbers that QueryMemory gives. */
    @Getter
    @RequiredArgsConstructor
    public enum State {
        IO(2),
        STATIC(3),
        CODE(4),
        PRIVATE(5),
        SHARED(6),
        CONTINUOUS(7),
        ALIAS(9);

        private final int number;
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
