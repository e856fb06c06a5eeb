package dev.scanout.n3ds;

import dev.scanout.bus.Encoded;
import dev.scanout.bus.Event;
import dev.scanout.internal.LittleEndian;
import dev.scanout.n3ds.internal.Gsp;
import dev.scanout.register.RegisterWrites;
import java.util.Optional;

/** One of the six 32-byte commands that a program hands to the GSP service. Its bytes are those that libctru sends. */
public sealed interface GxCommand extends Encoded
        permits RequestDma, ProcessCommandList, MemoryFill, DisplayTransfer, TextureCopy, FlushCacheRegions {
    /**
     * The command in 32 bytes. Bits that the hardware does not use, and the header's scheduling flags, are dropped.
     *
     * @throws IllegalArgumentException if it is one that could not have been built
     */
    static GxCommand fromBytes(byte[] bytes) {
        return switch (Commands.idOf(bytes)) {
            case REQUEST_DMA -> RequestDma.fromBytes(bytes);
            case PROCESS_COMMAND_LIST -> ProcessCommandList.fromBytes(bytes);
            case MEMORY_FILL -> MemoryFill.fromBytes(bytes);
            case DISPLAY_TRANSFER -> DisplayTransfer.fromBytes(bytes);
            case TEXTURE_COPY -> TextureCopy.fromBytes(bytes);
            case FLUSH_CACHE_REGIONS -> FlushCacheRegions.fromBytes(bytes);
        };
    }

    /** The one interrupt that tells of its end, if any does. */
    Optional<Event> event();

    /** The writes that GSP makes of it, for a program without GSP; none for the two commands that the CPU does. */
    default RegisterWrites toRegisters() {
        byte[] bytes = toBytes();
        return Gsp.registerWrites(Commands.idOf(bytes), LittleEndian.toWords(bytes));
    }
}
