package dev.scanout.device.nv1.common;

import dev.scanout.register.Field;
import dev.scanout.register.Register;
import java.util.Arrays;

/** The stored values of one unit's registers. Each keeps only the bits that its table declares. */
public final class RegisterFile {
    private final int base;
    private final int[] values;

    /** Covers {@code span} addresses from a base. */
    public RegisterFile(int base, int span) {
        this.base = base;
        this.values = new int[span];
    }

    public int get(Register register) {
        return values[register.address() - base];
    }

    public int get(Register register, int index) {
        return values[register.address(index) - base];
    }

    public int at(int address) {
        return values[address - base];
    }

    public void set(Register register, int value) {
        set(register, 0, value);
    }

    public void set(Register register, int index, int value) {
        values[register.address(index) - base] = value & register.mask();
    }

    public void raise(Register register, Field flag) {
        set(register, get(register) | flag.mask());
    }

    public void lower(Register register, int bits) {
        set(register, get(register) & ~bits);
    }

    public void clear() {
        Arrays.fill(values, 0);
    }
}
