package dev.scanout.n3ds.internal;

import static dev.scanout.n3ds.GxRegisters.BLOCK_ADDRESS;
import static dev.scanout.n3ds.GxRegisters.FILL_WIDTH;
import static dev.scanout.n3ds.GxRegisters.PPF_CONTROL;
import static dev.scanout.n3ds.GxRegisters.PPF_COPY_SIZE;
import static dev.scanout.n3ds.GxRegisters.PPF_FLAGS;
import static dev.scanout.n3ds.GxRegisters.PPF_INPUT;
import static dev.scanout.n3ds.GxRegisters.PPF_INPUT_LINE;
import static dev.scanout.n3ds.GxRegisters.PPF_INPUT_SIZE;
import static dev.scanout.n3ds.GxRegisters.PPF_INTERVAL;
import static dev.scanout.n3ds.GxRegisters.PPF_OUTPUT;
import static dev.scanout.n3ds.GxRegisters.PPF_OUTPUT_LINE;
import static dev.scanout.n3ds.GxRegisters.PPF_OUTPUT_SIZE;
import static dev.scanout.n3ds.GxRegisters.PSC_CONTROL;
import static dev.scanout.n3ds.GxRegisters.PSC_END;
import static dev.scanout.n3ds.GxRegisters.PSC_START;
import static dev.scanout.n3ds.GxRegisters.PSC_VALUE;
import static dev.scanout.n3ds.GxRegisters.TRANSFER_BUSY;

import dev.scanout.bus.AddressSite;
import dev.scanout.bus.AddressSpace;
import dev.scanout.n3ds.FillWidth;
import dev.scanout.n3ds.GxCommandId;
import dev.scanout.n3ds.GxWords;
import dev.scanout.register.RegisterWrites;

/** What the GSP service makes of a GX command's eight words. */
public final class Gsp {
    public static final int COMMAND_BYTES = 32;
    public static final int QUEUE_SLOTS = 15;

    /** The 3D core's registers that start a list: GPUREG_IRQ_ACK and GPUREG_CMDBUF_SIZE0, ADDR0 and JUMP0. */
    private static final int LIST_ACKNOWLEDGE = 0x10401000;

    private static final int LIST_SIZE = 0x104018E0;
    private static final int LIST_ADDRESS = 0x104018E8;
    private static final int LIST_JUMP = 0x104018F0;

    private Gsp() {}

    /** One of the two buffers of a MemoryFill, by virtual address. */
    public record FillBuffer(int start, int value, int end, int control) {
        public static FillBuffer of(int[] words, int unit) {
            int control = (unit == 0 ? GxWords.CONTROL_0 : GxWords.CONTROL_1).get(words[7]);
            return new FillBuffer(words[1 + 3 * unit], words[2 + 3 * unit], words[3 + 3 * unit], control);
        }

        public boolean isUsed() {
            return start != 0;
        }

        /** The end may be the first byte past memory, so it is translated by way of the byte before. */
        public int physicalEnd() {
            int last = AddressMap.toPhysical(end - 1);
            return last == 0 ? 0 : last + 1;
        }
    }

    /** The width in a fill unit's control word, where code 3 acts as 1. */
    public static FillWidth fillWidth(int control) {
        return FILL_WIDTH.find(control).orElse(FillWidth.BITS_24);
    }

    public static RegisterWrites registerWrites(GxCommandId id, int[] words) {
        RegisterWrites.Builder writes = RegisterWrites.builder();
        switch (id) {
            case PROCESS_COMMAND_LIST -> {
                writes.write(LIST_ACKNOWLEDGE, 0).write(LIST_SIZE, words[2] >>> 3);
                point(writes, LIST_ADDRESS, AddressMap.toPhysical(words[1])).write(LIST_JUMP, 1);
            }
            case MEMORY_FILL -> {
                fill(writes, 0, FillBuffer.of(words, 0));
                fill(writes, 1, FillBuffer.of(words, 1));
            }
            case DISPLAY_TRANSFER ->
                route(writes, words)
                        .write(PPF_INPUT_SIZE, words[3])
                        .write(PPF_OUTPUT_SIZE, words[4])
                        .write(PPF_FLAGS, words[5])
                        .write(PPF_INTERVAL, 0)
                        .write(PPF_CONTROL, TRANSFER_BUSY.mask());
            case TEXTURE_COPY ->
                route(writes, words)
                        .write(PPF_COPY_SIZE, words[3])
                        .write(PPF_INPUT_LINE, words[4])
                        .write(PPF_OUTPUT_LINE, words[5])
                        .write(PPF_FLAGS, words[6])
                        .write(PPF_CONTROL, TRANSFER_BUSY.mask());
            case REQUEST_DMA, FLUSH_CACHE_REGIONS -> {} // The CPU does these.
        }
        return writes.build();
    }

    private static void fill(RegisterWrites.Builder writes, int unit, FillBuffer buffer) {
        if (buffer.isUsed()) {
            point(writes, PSC_START.address(unit), AddressMap.toPhysical(buffer.start()));
            writes.writePointer(
                            PSC_END.address(unit),
                            buffer.physicalEnd() >>> 3,
                            site(buffer.physicalEnd()).withEnd(true))
                    .write(PSC_VALUE.address(unit), buffer.value())
                    .write(PSC_CONTROL.address(unit), buffer.control());
        }
    }

    private static RegisterWrites.Builder route(RegisterWrites.Builder writes, int[] words) {
        point(writes, PPF_INPUT.address(), AddressMap.toPhysical(words[1]));
        return point(writes, PPF_OUTPUT.address(), AddressMap.toPhysical(words[2]));
    }

    private static RegisterWrites.Builder point(RegisterWrites.Builder writes, int register, int physical) {
        return writes.writePointer(register, physical >>> 3, site(physical));
    }

    private static AddressSite site(int physical) {
        return AddressSite.of(0, physical, 3, BLOCK_ADDRESS.mask()).withSpace(AddressSpace.N3DS_PHYSICAL);
    }
}
