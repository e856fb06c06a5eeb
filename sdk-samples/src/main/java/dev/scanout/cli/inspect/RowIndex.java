package dev.scanout.cli.inspect;

import java.util.Arrays;
import java.util.function.IntToLongFunction;

/** The latest row with each key. It holds only the rows' numbers, as a map of objects would take twenty times the room. */
final class RowIndex {
    private final IntToLongFunction keyOfRow;
    private final int[] slots;

    RowIndex(int maxRows, IntToLongFunction keyOfRow) {
        this.keyOfRow = keyOfRow;
        this.slots = new int[4 * Integer.highestOneBit(maxRows)];
        Arrays.fill(slots, Rows.NONE);
    }

    void put(int row) {
        slots[slotOf(keyOfRow.applyAsLong(row))] = row;
    }

    /** {@link Rows#NONE} if there is none. */
    int get(long key) {
        return slots[slotOf(key)];
    }

    private int slotOf(long key) {
        int slot = (int) (key * 0x9E3779B97F4A7C15L >>> 32) & (slots.length - 1);
        while (slots[slot] != Rows.NONE && keyOfRow.applyAsLong(slots[slot]) != key) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }
}
