package dev.scanout.n3ds.pica;

import static dev.scanout.n3ds.pica.CommandRegisters.CMDBUF_ADDR;
import static dev.scanout.n3ds.pica.CommandRegisters.CMDBUF_ADDRESS_DIV8;
import static dev.scanout.n3ds.pica.CommandRegisters.CMDBUF_JUMP;
import static dev.scanout.n3ds.pica.CommandRegisters.CMDBUF_SIZE;
import static dev.scanout.n3ds.pica.CommandRegisters.CMDBUF_SIZE_DIV8;
import static dev.scanout.n3ds.pica.CommandRegisters.FINALIZE;
import static dev.scanout.n3ds.pica.RasterizerRegisters.FACECULLING_CONFIG;

import dev.scanout.n3ds.PhysicalAddress;

/**
 * Writes the ends of a list and its jumps. The hardware fetches 16 bytes at a time, so each run of commands is padded
 * to end on such a boundary with its jump or FINALIZE. Channel 0 leads away, and channel 1 holds the way back.
 */
final class Jumps {
    static final int ALIGNMENT = 16;
    static final int AWAY = 0;
    static final int BACK = 1;

    private static final int FINALIZE_VALUE = 0x12345678;

    private Jumps() {}

    static void finish(Commands out) {
        do {
            out.write(FINALIZE, FINALIZE_VALUE);
        } while (out.byteSize() % ALIGNMENT != 0);
    }

    static void aim(Commands out, int channel, PhysicalAddress address, int bytes) {
        out.run(CMDBUF_SIZE.address(channel), sizeWord(bytes));
        out.pointer(CMDBUF_ADDR.address(channel), CMDBUF_ADDRESS_DIV8, address);
    }

    static int sizeWord(int bytes) {
        return CMDBUF_SIZE_DIV8.of(bytes / 8);
    }

    static void jump(Commands out, int channel) {
        if (out.byteSize() % ALIGNMENT == 0) {
            // With no byte let through, this writes nothing.
            out.add(FACECULLING_CONFIG.address(), 0, false, 0);
        }
        out.run(CMDBUF_JUMP.address(channel), 1);
    }
}
