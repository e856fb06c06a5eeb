package dev.scanout.n3ds;

import dev.scanout.register.EnumField;
import dev.scanout.register.Field;
import dev.scanout.register.Layout;
import dev.scanout.register.RegisterTable;

/** The words of GX commands and of their queue, other than those that GSP copies to {@link GxRegisters} unchanged. */
public final class GxWords {
    private static final RegisterTable.Builder T = RegisterTable.builder("3DS GX command words", 0);

    public static final Layout HEADER = T.word("GX_HEADER", "Word 0 of every command.");
    public static final EnumField<GxCommandId> COMMAND = T.choice(7, 0, "command", GxCommandId.class, "What it is.");
    public static final Field HEADER_UNUSED = T.unsigned(15, 8, "unused", "Not read; libctru writes 1.");
    public static final Field HALT_AFTER = T.flag(16, "haltAfter", "Halt the queue after this command.");
    public static final Field EXCLUSIVE =
            T.unsigned(31, 24, "exclusive", "Not zero: run beside no other command. Zero: beside other kinds only.");

    public static final Layout FILL_CONTROLS = T.word("GX_FILL_CONTROLS", "Word 7 of a MemoryFill.");
    public static final Field CONTROL_0 = T.hex(15, 0, "unit0", "Unit 0's PSC_CONTROL, with the start bit.");
    public static final Field CONTROL_1 = T.hex(31, 16, "unit1", "Unit 1's.");

    public static final Layout QUEUE_HEADER = T.word("GX_QUEUE_HEADER", "The start of a client's command queue.");
    public static final Field QUEUE_NEXT = T.unsigned(7, 0, "next", "The slot that GSP takes next, 0 to 14.");
    public static final Field QUEUE_PENDING = T.unsigned(15, 8, "pending", "How many commands wait; 15 is full.");
    public static final Field QUEUE_STATUS = T.hex(23, 16, "status", "1 when halted, 0x80 after an error.");
    public static final Field QUEUE_HALT = T.flag(24, "halt", "Asks GSP to halt.");

    /** All of the above. */
    public static final RegisterTable TABLE = T.build();

    private GxWords() {}
}
