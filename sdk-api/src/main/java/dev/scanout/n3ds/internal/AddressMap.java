package dev.scanout.n3ds.internal;

/** Where memory and the GPU's registers lie, physically and in a program's address space. */
public final class AddressMap {
    public static final int REGISTERS = 0x10400000;
    public static final int REGISTERS_SIZE = 0x2000;
    public static final int VRAM = 0x18000000;
    public static final int VRAM_SIZE = 6 << 20;
    public static final int FCRAM = 0x20000000;
    public static final int FCRAM_SIZE = 256 << 20;

    public static final int VIRTUAL_REGISTERS = 0x1EF00000;
    public static final int VIRTUAL_VRAM = 0x1F000000;
    public static final int OLD_LINEAR_HEAP = 0x14000000;
    public static final int OLD_LINEAR_HEAP_SIZE = 128 << 20;
    public static final int LINEAR_HEAP = 0x30000000;

    private AddressMap() {}

    public static boolean isVram(int physical) {
        return within(physical, VRAM, VRAM_SIZE);
    }

    public static boolean isFcram(int physical) {
        return within(physical, FCRAM, FCRAM_SIZE);
    }

    public static boolean isRegister(int physical) {
        return within(physical, REGISTERS, REGISTERS_SIZE);
    }

    /** How many bytes of memory run on from a physical address; 0 if it is not memory. */
    public static int room(int physical) {
        if (isVram(physical)) {
            return VRAM + VRAM_SIZE - physical;
        }
        return isFcram(physical) ? FCRAM + FCRAM_SIZE - physical : 0;
    }

    /** Translates as GSP does: an address that is neither VRAM nor linear heap becomes 0. */
    public static int toPhysical(int virtual) {
        if (within(virtual, VIRTUAL_VRAM, VRAM_SIZE)) {
            return virtual - VIRTUAL_VRAM + VRAM;
        }
        if (within(virtual, OLD_LINEAR_HEAP, OLD_LINEAR_HEAP_SIZE)) {
            return virtual - OLD_LINEAR_HEAP + FCRAM;
        }
        return within(virtual, LINEAR_HEAP, FCRAM_SIZE) ? virtual - LINEAR_HEAP + FCRAM : 0;
    }

    /** The physical address for one on the bus, which takes both kinds. Physical VRAM hides part of the old heap. */
    public static int resolve(int bus) {
        if (within(bus, VIRTUAL_REGISTERS, REGISTERS_SIZE)) {
            return bus - VIRTUAL_REGISTERS + REGISTERS;
        }
        int translated = isVram(bus) ? 0 : toPhysical(bus);
        return translated == 0 ? bus : translated;
    }

    private static boolean within(int address, int start, int size) {
        return Integer.compareUnsigned(address - start, size) < 0;
    }
}
