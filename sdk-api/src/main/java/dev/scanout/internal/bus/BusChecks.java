package dev.scanout.internal.bus;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Event;
import dev.scanout.bus.Machine;
import dev.scanout.bus.Screen;
import dev.scanout.internal.Names;

/** Checks that a call suits the machine. Each returns what it checked. */
public final class BusChecks {
    private BusChecks() {}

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
