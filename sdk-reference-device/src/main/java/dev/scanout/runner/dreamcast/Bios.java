package dev.scanout.runner.dreamcast;

import dev.scanout.runner.core.Host;
import dev.scanout.runner.core.Stop;
import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import lombok.RequiredArgsConstructor;

/**
 * The calls that the BIOS and dcload leave pointers to in low memory. Each pointer leads to an address in the ROM: the
 * call is served when that is fetched, and the processor is given {@code rts} and {@code nop}.
 */
final class Bios {
    private static final int ENTRIES = 0x80001000;
    private static final int ENTRY_BYTES = 16;
    private static final List<Call> CALLS = List.of(Call.values());
    private static final int RTS = 0x000B;
    private static final int NOP = 0x0009;
    private static final int CONSOLE_ID = 0x8C000068;
    private static final int CALL_NANOS = 2000;

    /** Where a program that returns from its entry point goes. */
    static final int EXIT = ENTRIES + CALLS.size() * ENTRY_BYTES;

    private final Host host;
    private final Units units;
    private final Drive drive;
    private final Dcload dcload;

    @RequiredArgsConstructor
    private enum Call {
        SYSTEM_INFORMATION(0x8C0000B0),
        FONT(0x8C0000B4),
        FLASH(0x8C0000B8),
        DISC(0x8C0000BC),
        DISC_ONLY(0x8C0000C0),
        MENU(0x8C0000E0),
        DCLOAD(0x8C004008);

        private final int pointer;
    }

    Bios(Host host, Units units) throws IOException {
        this.host = host;
        this.units = units;
        this.drive = new Drive(host, units);
        this.dcload = new Dcload(host, units);
    }

    /** After the program is loaded, since a default link puts the ELF's headers over these. */
    void install() {
        for (Call call : CALLS) {
            units.ram.setWords(call.pointer, ENTRIES + CALLS.indexOf(call) * ENTRY_BYTES);
        }
        units.ram.setWords(Call.DCLOAD.pointer - 4, 0xDEADBEEF);
        units.ram.setWords(CONSOLE_ID, 0x6E616353, 0x0074756F);
    }

    /** The instruction at an address outside main memory, if it is the BIOS's. */
    OptionalInt fetch(int address) {
        int offset = (address & 0x1FFFFFFF | 0x80000000) - ENTRIES;
        // A jump to the reset vector, through the uncached segment, restarts the console.
        if (offset == EXIT - ENTRIES || address == 0xA0000000) {
            throw Stop.exit(0);
        }
        if (offset < 0 || offset >= EXIT - ENTRIES || offset % ENTRY_BYTES > 2) {
            return OptionalInt.empty();
        }
        if (offset % ENTRY_BYTES == 2) {
            return OptionalInt.of(NOP);
        }
        units.timeline.stall(CALL_NANOS);
        units.processor.setRegister(0, serve(CALLS.get(offset / ENTRY_BYTES)));
        return OptionalInt.of(RTS);
    }

    private int serve(Call call) {
        int a = units.processor.register(4);
        int b = units.processor.register(5);
        int c = units.processor.register(6);
        int function = units.processor.register(7);
        return switch (call) {
            case SYSTEM_INFORMATION -> function == 3 ? CONSOLE_ID : function == 0 ? 0 : lacking("the BIOS's icons");
            case FONT -> units.processor.register(1) == 0 ? 0xA0000000 | Rom.FONT : 0;
            case FLASH -> units.rom.serveFlash(units.ram, function, a, b, c);
            case DISC -> c == 0 ? drive.serve(function, a, b) : 0;
            case DISC_ONLY -> drive.serve(function, a, b);
            case MENU -> throw Stop.exit(0);
            case DCLOAD -> {
                if (a == Dcload.EXIT) {
                    throw Stop.exit(passesNoStatus() ? 0 : b);
                }
                yield dcload.serve(a, b, c, function);
            }
        };
    }

    /** Older KallistiOS ends with {@code mov.l @r0,r0; jsr @r0; mov #15,r4}, and R5 as it happens to be. */
    private boolean passesNoStatus() {
        int call = units.processor.lastJump();
        return Ram.holds(call - 2, 6)
                && units.ram.word(call) == 0xE40F400B
                && (units.ram.word(call - 2) & 0xFFFF) == 0x6002;
    }

    private int lacking(String what) {
        host.notModelled(what);
        return -1;
    }
}
