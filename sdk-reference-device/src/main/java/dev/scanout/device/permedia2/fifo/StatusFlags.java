package dev.scanout.device.permedia2.fifo;

import static dev.scanout.permedia2.ControlRegisters.ERROR_DMA;
import static dev.scanout.permedia2.ControlRegisters.ERROR_INPUT;
import static dev.scanout.permedia2.ControlRegisters.ERROR_MESSAGE;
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

    /** Whether words were lost or misread. What then goes wrong in the stream is no mistake of its own. */
    public boolean isStreamDamaged() {
        return (errors & (ERROR_INPUT.mask() | ERROR_MESSAGE.mask() | ERROR_DMA.mask())) != 0;
    }

    public void clearInterrupts(int bits) {
        interrupts &= ~bits;
    }

    public void clearErrors(int bits) {
        errors &= ~bits;
    }
}
