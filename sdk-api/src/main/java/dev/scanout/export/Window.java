package dev.scanout.export;

import dev.scanout.bus.AddressSpace;
import java.util.List;
import java.util.OptionalLong;

/**
 * A range of a program's addresses through which it sees memory that the chip uses.
 *
 * @param start the program's address of its first byte
 * @param target the chip's address of that byte; on the 3DS, the physical one
 */
record Window(long start, long size, long target) {
    private static final long MIB = 1 << 20;

    private static final List<Window> CARD = List.of(new Window(0, 8 * MIB, 0), new Window(0x01000000, 8 * MIB, 0));

    /** The old linear heap is cut short where it would be taken for physical VRAM. */
    private static final List<Window> N3DS_VIRTUAL = List.of(
            new Window(0x1F000000, 6 * MIB, 0x18000000),
            new Window(0x14000000, 64 * MIB, 0x20000000),
            new Window(0x30000000, 256 * MIB, 0x20000000));

    private static final List<Window> N3DS_ANY = List.of(
            N3DS_VIRTUAL.get(0),
            N3DS_VIRTUAL.get(1),
            N3DS_VIRTUAL.get(2),
            new Window(0x18000000, 6 * MIB, 0x18000000),
            new Window(0x20000000, 256 * MIB, 0x20000000));

    /** The addresses that a C program may give for a buffer in a space. */
    static List<Window> onto(AddressSpace space) {
        return switch (space) {
            case VIDEO_MEMORY -> CARD;
            case DREAMCAST_32 -> sh4(0x05000000);
            case DREAMCAST_64 -> sh4(0x04000000);
            case N3DS_PHYSICAL -> N3DS_ANY;
            case N3DS_VIRTUAL -> N3DS_VIRTUAL;
        };
    }

    /** The chip's address for a program's, if that lies in the space's memory. */
    static OptionalLong resolve(AddressSpace space, int address) {
        return resolve(space == AddressSpace.N3DS_VIRTUAL ? N3DS_ANY : onto(space), address);
    }

    static OptionalLong resolve(List<Window> windows, int address) {
        long unsigned = Integer.toUnsignedLong(address);
        return windows.stream()
                .filter(window -> unsigned >= window.start && unsigned < window.start + window.size)
                .mapToLong(window -> unsigned - window.start + window.target)
                .findFirst();
    }

    /** Uncached, cached and physical. */
    private static List<Window> sh4(long area) {
        return List.of(
                new Window(0xA0000000L + area, 8 * MIB, 0),
                new Window(0x80000000L + area, 8 * MIB, 0),
                new Window(area, 8 * MIB, 0));
    }
}
