package dev.scanout.permedia2.internal;

import dev.scanout.permedia2.CoreRegisters;
import dev.scanout.register.Register;

/** Takes writes to core registers. */
@FunctionalInterface
public interface TagSink {
    void write(int tag, int value);

    default void write(Register register, int value) {
        write(CoreRegisters.tag(register), value);
    }
}
