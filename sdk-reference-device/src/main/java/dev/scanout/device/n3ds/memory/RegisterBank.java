package dev.scanout.device.n3ds.memory;

import dev.scanout.device.Origin;
import dev.scanout.device.internal.Board;
import dev.scanout.device.n3ds.rules.GxHazard;
import dev.scanout.internal.Names;
import dev.scanout.register.Register;
import java.util.HashMap;
import java.util.Map;

/** What was last written to one instance of a unit's registers, and by whom. */
public final class RegisterBank {
    private final Map<Register, Integer> written = new HashMap<>();
    private final Map<Register, Origin> writers = new HashMap<>();

    public void set(Register register, int value, Origin origin) {
        written.put(register, value);
        writers.put(register, origin);
    }

    /** The bits that exist. */
    public int get(Register register) {
        return asWritten(register) & register.mask();
    }

    /** The value with the bits that the hardware drops, for hazards. */
    public int asWritten(Register register) {
        return written.getOrDefault(register, 0);
    }

    /** The statement that last wrote a register, or the one given if none has. */
    public Origin writer(Register register, Origin otherwise) {
        return writers.getOrDefault(register, otherwise);
    }

    /** The physical address in an engine's register, which holds it over 8 and has no bit 0. */
    public int address(Register register, Board board, Origin origin) {
        int meant = asWritten(register) << 3;
        if ((meant & 8) != 0) {
            board.report(GxHazard.MISALIGNED, origin, () -> register + " points at " + Names.hex(meant));
        }
        return get(register) << 3;
    }
}
