package dev.scanout.device.permedia2.fifo;

import static dev.scanout.permedia2.ControlRegisters.INT_ERROR;

import dev.scanout.register.Field;
import lombok.Getter;

/** IntFlags and ErrorFlags: units set bits, and the host clears them. */
@Getter
public final class StatusFlags {
    private int interrupts;
    private int errors;

    public void interrupt(Field flag) {
        interrupts |= flag.mask();
    }

    public void error(Field flag) {
        errors |= flag.mask();
        interrupt(INT_ERROR);
    }

    public void clearInterrupts(int bits) {
        interrupts &= ~bits;
    }

    public void clearErrors(int bits) {
        errors &= ~bits;
    }
}
