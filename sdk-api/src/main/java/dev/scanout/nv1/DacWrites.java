package dev.scanout.nv1;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.register.Register;
import dev.scanout.register.RegisterWrites;
import java.util.HashMap;
import java.util.Map;

/** The DAC's inner registers, which are reached through an index that steps with every access. */
final class DacWrites {
    private final Map<Integer, Integer> values = new HashMap<>();

    /** What some writes leave in the inner registers. */
    DacWrites(RegisterWrites writes) {
        int index = 0;
        for (int i = 0; i < writes.size(); i++) {
            int address = writes.address(i);
            if (address == DacRegisters.INDEX_LOW.address()) {
                index = index & 0xFF00 | writes.value(i);
            } else if (address == DacRegisters.INDEX_HIGH.address()) {
                index = index & 0xFF | writes.value(i) << 8;
            } else if (address == DacRegisters.INDEX_DATA.address()) {
                values.put(index++, writes.value(i));
            }
        }
    }

    static RegisterWrites of(Register first, int... bytes) {
        return from(first.address(), bytes);
    }

    static RegisterWrites from(int index, int... bytes) {
        RegisterWrites.Builder writes = RegisterWrites.builder()
                .write(DacRegisters.INDEX_LOW, index & 0xFF)
                .write(DacRegisters.INDEX_HIGH, index >> 8);
        for (int value : bytes) {
            writes.write(DacRegisters.INDEX_DATA, value);
        }
        return writes.build();
    }

    static RegisterWrites of(Register pll, Pll setting) {
        return of(pll, setting.m(), setting.n(), setting.o(), setting.p());
    }

    Pll pll(Register pll) {
        return new Pll(get(pll, 0), get(pll, 1), get(pll, 2), get(pll, 3));
    }

    int get(Register register, int element) {
        Integer value = values.get(register.address(element));
        checkArgument(value != null, "%s is not written", register);
        return value;
    }
}
