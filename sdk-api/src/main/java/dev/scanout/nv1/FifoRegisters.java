package dev.scanout.nv1;

import dev.scanout.register.EnumField;
import dev.scanout.register.Field;
import dev.scanout.register.Layout;
import dev.scanout.register.Register;
import dev.scanout.register.Register.Access;
import dev.scanout.register.RegisterTable;

/** PFIFO, which queues methods, looks handles up in RAMHT and feeds the NV1's graphics engine. */
public final class FifoRegisters {
    private static final RegisterTable.Builder T = RegisterTable.builder("NV1 PFIFO", 0);

    public static final Register INTR = T.register(0x2100, "PFIFO_INTR", "Pending interrupts; a 1 written clears one.");
    public static final Field PULLER_ERROR = T.flag(0, "pullerError", "A handle or an object needs software.");
    public static final Field RUNOUT = T.flag(4, "runout", "A write was refused and put in RAMRO.");
    public static final Field RUNOUT_OVERFLOW =
            T.flag(8, "runoutOverflow", "RAMRO was full, so a refused write is lost.");

    public static final Register INTR_ENABLE =
            T.register(0x2140, "PFIFO_INTR_ENABLE", "Which interrupts reach the processor.");

    public static final Register CONFIG = T.register(0x2200, "PFIFO_CONFIG", "How to lie about free space; keep 0.");

    public static final Register RUNOUT_PUT =
            T.register(0x2410, "RUNOUT_PUT", "Where in RAMRO the next refused write goes.");

    public static final Register RUNOUT_GET = T.register(
            0x2420, "RUNOUT_GET", "How far software has read RAMRO. Until it catches up, writes are refused.");

    public static final Register CHANNEL_SWITCH =
            T.register(0x2500, "CHANNEL_SWITCH", "1 lets another channel take an empty FIFO.");

    public static final Register CACHE0_PUSH =
            T.register(0x3000, "CACHE0_PUSH", "1 opens the one-word cache that software injects through.");

    public static final Register CACHE0_CHANNEL = T.register(0x3010, "CACHE0_CHANNEL", "That cache's channel.");

    public static final Register CACHE0_PULL = T.register(0x3040, "CACHE0_PULL", "1 lets that cache drain.");

    public static final Register PUSH = T.register(0x3200, "CACHE1_PUSH", "The FIFO's entrance.");
    public static final Field PUSH_ENABLE = T.flag(0, "enable", "Writes are taken.");

    public static final Register CHANNEL = T.register(0x3210, "CACHE1_CHANNEL", "The channel that owns the FIFO.");
    public static final Field CHANNEL_ID = T.unsigned(6, 0, "id", "Its number.");

    public static final Register STATUS =
            T.register(0x3220, "CACHE1_STATUS", Access.READ_ONLY, "How full the FIFO is.");
    public static final Field RAN_OUT = T.flag(0, "ranOut", "Writes are going to RAMRO.");
    public static final Field EMPTY = T.flag(4, "empty", "Nothing waits.");
    public static final Field FULL = T.flag(8, "full", "31 words wait.");

    public static final Register PUT = T.register(0x3230, "CACHE1_PUT", "The write pointer; start-up zeroes it.");

    public static final Register PULL = T.register(0x3240, "CACHE1_PULL", "The FIFO's exit.");
    public static final Field PULL_ENABLE = T.flag(0, "enable", "Methods go on to the engine. An error clears it.");
    public static final Field HASH_FAILED = T.flag(4, "hashFailed", "A handle was not in RAMHT.");
    public static final Field SOFTWARE_OBJECT = T.flag(8, "softwareObject", "The object is none of the engine's.");

    public static final Register PULL_STATE = T.register(0x3250, "CACHE1_PULL_STATE", "What the engine was last told.");
    public static final Field LAST_SUBCHANNEL = T.unsigned(2, 0, "subchannel", "The subchannel last used.");
    public static final Field CONTEXT_DIRTY = T.flag(4, "dirty", "The contexts differ from their copy in RAMFC.");
    public static final Field OBJECT_CHANGED = T.flag(8, "objectChanged", "The engine must be sent the options again.");

    public static final Register GET = T.register(0x3270, "CACHE1_GET", "The read pointer; start-up zeroes it.");

    public static final Register CONTEXTS =
            T.array(0x3280, "CACHE1_CONTEXT", Access.READ_WRITE, 8, 16, "The object bound to each subchannel.");

    public static final Register FREE = T.array(
            0x800010, "FREE", Access.READ_ONLY, 1024, 0x2000, "The room in the FIFO, as each subchannel shows it.");
    public static final Field FREE_BYTES = T.address(6, 2, "bytes", "At most 0x7C, which is 31 words.");

    public static final Layout USER_ADDRESS = T.word("USER_ADDRESS", "The address of a write to the FIFO.");
    public static final Field USER_METHOD =
            T.address(12, 2, "method", "0 binds a handle; from 0x100 they go to the object.");
    public static final Field USER_SUBCHANNEL = T.unsigned(15, 13, "subchannel", "Which of eight bound objects.");
    public static final Field USER_CHANNEL = T.unsigned(22, 16, "channel", "Which of 128 programs.");
    public static final Field USER_AREA = T.flag(23, "user", "Always set.");

    public static final Layout CONTEXT = T.word("CONTEXT", "An object: the word after its handle in RAMHT.");
    public static final Field CONTEXT_OPTIONS = T.hex(15, 0, "options", "As in CTX_SWITCH.");
    public static final EnumField<ObjectClass> CONTEXT_CLASS = T.choice(
            22,
            16,
            "class",
            ObjectClass.class,
            type -> 0x40 + type.code(),
            "Bits 22-16 of the class window's address.");
    public static final Field CONTEXT_CHANNEL = T.unsigned(30, 24, "channel", "The channel that owns it.");
    public static final Field CONTEXT_FREE_LIE = T.flag(31, "freeLie", "Lie about free space.");

    /** All of the above. */
    public static final RegisterTable TABLE = T.build();

    private FifoRegisters() {}
}
