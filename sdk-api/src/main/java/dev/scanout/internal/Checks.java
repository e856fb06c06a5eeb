package dev.scanout.internal;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Event;
import dev.scanout.bus.Machine;
import dev.scanout.bus.Screen;

/** Argument checks whose messages name the thing, its value and what is legal. Each returns what it checked. */
public final class Checks {
    private Checks() {}

    public static int range(String name, long value, int min, int max) {
        if (value < min || value > max) {
            throw new IllegalArgumentException(name + " is " + value + ", but must be " + min + " to " + max);
        }
        return (int) value;
    }

    public static int multiple(String name, int value, int unit) {
        if (value % unit != 0) {
            throw new IllegalArgumentException(name + " is " + value + ", but must be a multiple of " + unit);
        }
        return value;
    }

    public static int aligned(String name, int address, int alignment) {
        if ((address & (alignment - 1)) != 0) {
            throw new IllegalArgumentException(
                    name + " is " + Names.hex(address) + ", but must be aligned to " + alignment + " bytes");
        }
        return address;
    }

    public static int powerOfTwo(String name, int value, int min, int max) {
        if (value < min || value > max || Integer.bitCount(value) != 1) {
            throw new IllegalArgumentException(
                    name + " is " + value + ", but must be a power of two from " + min + " to " + max);
        }
        return value;
    }

    public static float finite(String name, float value) {
        if (!Float.isFinite(value)) {
            throw new IllegalArgumentException(name + " is " + value + ", but must be a finite number");
        }
        return value;
    }

    /** Refuses a bus to another machine than the one that a driver or trace is for. */
    public static <B extends Bus> B machine(B bus, Machine expected) {
        if (bus.machine() != expected) {
            throw new IllegalArgumentException(
                    "the bus leads to machine " + bus.machine().id() + ", but " + expected.id() + " is needed");
        }
        return bus;
    }

    public static Event event(Machine machine, Event event) {
        if (!machine.events().contains(event)) {
            throw new IllegalArgumentException(machine.id() + " has no event " + event.id() + "; it has "
                    + Names.list(machine.events(), Event::id));
        }
        return event;
    }

    public static Screen screen(Machine machine, Screen screen) {
        if (!machine.screens().contains(screen)) {
            throw new IllegalArgumentException(machine.id() + " has no screen " + screen.id() + "; it has "
                    + Names.list(machine.screens(), Screen::id));
        }
        return screen;
    }

    public static byte[] gxCommand(Machine machine, byte[] command) {
        if (machine != Machine.N3DS) {
            throw new UnsupportedOperationException(machine.id() + " has no GX queue; only 3ds has");
        }
        if (command.length != 32) {
            throw new IllegalArgumentException("a GX command is 32 bytes, not " + command.length);
        }
        return command;
    }
}
