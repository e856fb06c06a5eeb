package dev.scanout.n3ds.pica;

import dev.scanout.register.Field;
import dev.scanout.register.Layout;
import dev.scanout.register.Register;
import dev.scanout.register.Register.Access;
import dev.scanout.register.RegisterTable;

/** The header of a command, and the registers that end a list or continue it elsewhere. */
public final class CommandRegisters {
    private static final RegisterTable.Builder T = RegisterTable.builder("PICA200 command processor", 0);

    public static final Layout HEADER = T.word("HEADER", "The second word of a command; the first value precedes it.");
    public static final Field HEADER_REGISTER =
            T.hex(15, 0, "register", "The register's number. Those above 0x2FF do nothing.");
    public static final Field HEADER_BYTE_MASK = T.hex(19, 16, "byteMask", "Which bytes of each value are written.");
    public static final Field HEADER_EXTRA_VALUES =
            T.unsigned(27, 20, "extraValues", "How many values follow the header.");
    public static final Field HEADER_CONSECUTIVE =
            T.flag(31, "consecutive", "Each value goes to the next register, not the same one.");

    public static final Register IRQ_ACK = T.register(0x000, "IRQ_ACK", "Write 0 to acknowledge the interrupt.");

    public static final Register FINALIZE =
            T.register(0x010, "FINALIZE", "Ends the list and raises P3D when a byte of it matches IRQ_CMP.");

    public static final Register IRQ_CMP =
            T.register(0x020, "IRQ_CMP", "What FINALIZE is compared with; 0x12345678 by custom.");

    public static final Register IRQ_MASK =
            T.register(0x030, "IRQ_MASK", "Set bits silence the comparison of a byte; 0xFFFFFFF0 by custom.");

    public static final Register IRQ_STAT = T.register(0x032, "IRQ_STAT", "Which bytes have matched.");

    public static final Register IRQ_AUTOSTOP =
            T.register(0x034, "IRQ_AUTOSTOP", "Whether the interrupt stops the list.");
    public static final Field AUTOSTOP = T.flag(0, "stop", "Stop.");

    public static final Register CMDBUF_SIZE =
            T.array(0x238, "CMDBUF_SIZE", Access.READ_WRITE, 2, 1, "The length of each channel's list.");
    public static final Field CMDBUF_SIZE_DIV8 = T.hex(20, 0, "sizeDiv8", "Bytes / 8; keep it even.");

    public static final Register CMDBUF_ADDR =
            T.array(0x23A, "CMDBUF_ADDR", Access.READ_WRITE, 2, 1, "Where each channel's list is.");
    public static final Field CMDBUF_ADDRESS_DIV8 =
            T.hex(28, 0, "addressDiv8", "The physical address / 8; keep it even.");

    public static final Register CMDBUF_JUMP = T.array(
            0x23C,
            "CMDBUF_JUMP",
            Access.WRITE_ONLY,
            2,
            1,
            "A write continues in that channel's list. Nothing returns by itself.");

    /** All of the above. */
    public static final RegisterTable TABLE = T.build();

    private CommandRegisters() {}
}
