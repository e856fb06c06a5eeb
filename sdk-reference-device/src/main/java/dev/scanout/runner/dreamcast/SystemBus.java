package dev.scanout.runner.dreamcast;

import dev.scanout.dreamcast.HollyRegisters;
import java.util.HashMap;
import java.util.Map;

/**
 * The system chip's registers from 0x005F6800, and its interrupt controller, whose status it shares with the graphics
 * chip. A register that starts nothing holds what is written.
 */
final class SystemBus {
    static final int START = 0x005F6800;
    static final int END = 0x005F8000;
    static final int ISTNRM = 0x005F6900;

    private static final int LMMODE0 = 0x005F6884;
    private static final int LMMODE1 = 0x005F6888;
    private static final int FIFO_STATUS = 0x005F688C;
    private static final int REVISION = 0x005F689C;
    private static final int ISTEXT = 0x005F6904;
    private static final int ISTERR = 0x005F6908;
    private static final int MASKS = 0x005F6910;
    private static final int SYSTEM_TYPE = 0x005F74B0;
    private static final int DRIVE_UNLOCKED = 0x005F74EC;

    private final Graphics graphics;
    private final int[] registers = new int[(END - START) / 4];
    private final Map<Integer, Runnable> starters = new HashMap<>();
    private int events;
    private int errors;

    SystemBus(Graphics graphics) {
        this.graphics = graphics;
    }

    /** Makes a register one that starts a transfer, and reads 1 until {@link #finish}. */
    void onStart(int address, Runnable transfer) {
        starters.put(address, transfer);
    }

    /** Ends a transfer with a bit of SB_ISTNRM. */
    void finish(int startRegister, int event) {
        set(startRegister, 0);
        raise(event);
    }

    void raise(int event) {
        events |= 1 << event;
    }

    void raiseError(int bit) {
        errors |= 1 << bit;
    }

    int get(int address) {
        return registers[address - START >> 2];
    }

    void set(int address, int value) {
        registers[address - START >> 2] = value;
    }

    int read(int address) {
        if (address == ISTNRM || address == ISTERR) {
            graphics.catchUp();
        }
        return switch (address) {
            case ISTNRM -> allEvents() | (errors != 0 ? Integer.MIN_VALUE : 0);
            case ISTERR -> allErrors();
            case FIFO_STATUS, ISTEXT, SYSTEM_TYPE -> 0;
            case REVISION -> 0x0B;
            case DRIVE_UNLOCKED -> 3;
            default -> get(address);
        };
    }

    void write(int address, int value) {
        Runnable transfer = starters.get(address);
        if (transfer != null) {
            if ((value & 1) != 0 && get(address) == 0) {
                set(address, 1);
                transfer.run();
            }
            return;
        }
        set(address, value);
        switch (address) {
            case ISTNRM -> {
                events &= ~value;
                graphics.acknowledge(HollyRegisters.SB_ISTNRM, value);
            }
            case ISTERR -> {
                errors &= ~value;
                graphics.acknowledge(HollyRegisters.SB_ISTERR, value);
            }
            case LMMODE0, LMMODE1 -> {
                if (graphics.port().peek(address == LMMODE0 ? HollyRegisters.SB_LMMODE0 : HollyRegisters.SB_LMMODE1)
                        != (value & 1)) {
                    graphics.writeRegister(address, 4, value);
                }
            }
            default -> {}
        }
    }

    /** The most urgent request as its level << 12 | its code; 0 for none. */
    int request() {
        for (int set = 2; set >= 0; set--) {
            int masks = MASKS + 16 * set;
            if ((allEvents() & get(masks) & 0x3FFFFF | allErrors() & get(masks + 8)) != 0) {
                return 2 + 2 * set << 12 | 0x3A0 - 0x40 * set;
            }
        }
        return 0;
    }

    private int allEvents() {
        return events | graphics.port().events();
    }

    private int allErrors() {
        return errors | graphics.port().errors();
    }
}
