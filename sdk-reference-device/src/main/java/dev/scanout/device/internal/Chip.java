package dev.scanout.device.internal;

import dev.scanout.bus.Event;
import dev.scanout.bus.HangException;
import dev.scanout.bus.Screen;
import dev.scanout.device.HazardRule;
import dev.scanout.image.Image;
import dev.scanout.internal.Names;
import dev.scanout.register.Register;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A machine's address map and the units behind it. The device has checked events and screens, and aligned single
 * accesses. Whatever the addresses and bytes, a method ends soon and throws nothing but {@link HangException}.
 */
public interface Chip {
    /** More steps than two frames of the tallest mode take, at four steps a line. */
    int IDLE_POLL_STEPS = 40_000;

    int read32(int address);

    /** Fills the zeroed array from consecutive addresses. */
    void read(int address, byte[] bytes);

    /** Writes 1, 2 or 4 bytes. */
    void write(int address, int size, int value);

    /** Must neither keep nor change the array. */
    void load(int address, byte[] data);

    /** Must neither keep nor change the array. */
    void stream(int address, byte[] words);

    default void gx(byte[] command) {
        throw new UnsupportedOperationException("only the 3DS has a GX queue");
    }

    void await(Event event);

    Image frame(Screen screen);

    double refreshRate(Screen screen);

    /** Lets time pass to the next moment at which a register can read differently. */
    void advance();

    /** Whether some unit is doing work that will end. A hung unit is not busy. */
    boolean isBusy();

    /** Why a unit will never finish, if one will not. */
    default Optional<String> hangCause() {
        return Optional.empty();
    }

    /** Once nothing is busy only the beam moves, so a value not seen within two frames never will be. */
    default void poll(int address, int mask, int value) {
        int idleSteps = 0;
        for (int word = read32(address); (word & mask) != value; word = read32(address)) {
            idleSteps = isBusy() ? 0 : idleSteps + 1;
            if (idleSteps > IDLE_POLL_STEPS || (value & ~mask) != 0) {
                String register = registerAt(address).map(Register::name).orElse(Names.hex(address));
                throw new HangException("the poll can never end: " + register + " reads " + Names.hex(word)
                        + ", and under mask " + Names.hex(mask) + " will never be " + Names.hex(value)
                        + hangCause().map(cause -> ": " + cause).orElse(""));
            }
            advance();
        }
    }

    /** The register at a bus address or at any alias of it, for listings and messages. */
    Optional<Register> registerAt(int address);

    /**
     * The memory at a bus address, in the one spelling that a {@link Probe} is given; empty if it is not memory. The
     * default will do for a machine whose video memory has no aliases.
     */
    default OptionalInt memoryAt(int address) {
        return registerAt(address).isPresent() ? OptionalInt.empty() : OptionalInt.of(address);
    }

    /** What was drawn so far only as an approximation, through no fault of the program. */
    default List<String> notes() {
        return List.of();
    }

    /** The chip's own rules. */
    List<? extends HazardRule> hazardRules();
}
