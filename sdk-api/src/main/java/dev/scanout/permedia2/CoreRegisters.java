package dev.scanout.permedia2;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.internal.Checks;
import dev.scanout.internal.Names;
import dev.scanout.register.Register;
import dev.scanout.register.RegisterTable;
import java.util.List;
import java.util.Optional;

/**
 * The graphics core's registers as a whole. Each has a tag, by which DMA buffers name it, and the bus address
 * {@code 0x8000 + 8 * tag}. Either way a write goes through the FIFO.
 */
public final class CoreRegisters {
    /** The number of tags. */
    public static final int TAGS = 1024;

    private static final int BASE = 0x8000;

    private CoreRegisters() {}

    /** The table of each unit. */
    public static List<RegisterTable> tables() {
        return List.of(
                RasterizerRegisters.TABLE,
                TextureRegisters.TABLE,
                ColorRegisters.TABLE,
                DepthRegisters.TABLE,
                FramebufferRegisters.TABLE,
                FifoRegisters.TABLE,
                DeltaRegisters.TABLE);
    }

    /** A core register's tag; for an array, that of its first element. */
    public static int tag(Register register) {
        int tag = (register.address() - BASE) >> 3;
        checkArgument(tag >= 0 && tag < TAGS, "%s is not a core register, so it has no tag", register);
        return tag;
    }

    /** A tag's bus address. */
    public static int address(int tag) {
        return BASE + 8 * Checks.range("tag", tag, 0, TAGS - 1);
    }

    static int tagAt(int address) {
        int tag = (address - BASE) >> 3;
        if (tag < 0 || tag >= TAGS || address % 8 != 0) {
            throw new IllegalArgumentException(Names.hex(address) + " is not the address of a core register");
        }
        return tag;
    }

    /** The register, or the array, that has a tag. */
    public static Optional<Register> find(int tag) {
        return tables().stream()
                .flatMap(table -> table.find(address(tag)).stream())
                .findFirst();
    }
}
