package dev.scanout.export;

import static dev.scanout.export.CText.hex;

import dev.scanout.bus.Event;
import dev.scanout.bus.Machine;
import dev.scanout.internal.LittleEndian;

/** Waits on a PC card by polling its status registers, and lets the port say where its DMA memory is. */
final class CardCBus extends CBus {
    private static final int NV1_CACHE1_STATUS = 0x3220;
    private static final int NV1_FIFO_EMPTY = 1 << 4;
    private static final int NV1_PGRAPH_STATUS = 0x4006B0;
    private static final int NV1_PFB_CONFIG = 0x600200;
    private static final int NV1_IN_BLANK = 1;

    private static final int P2_INT_FLAGS = 0x10;
    private static final int P2_RETRACE = 1 << 4;
    private static final int P2_IN_FIFO_SPACE = 0x18;
    private static final int P2_FIFO_ENTRIES = 256;
    private static final int P2_DMA_ADDRESS = 0x28;
    private static final int P2_DMA_COUNT = 0x30;
    private static final int P2_FIFO_DISCON = 0x68;
    private static final int P2_CORE_BUSY = 1 << 31;

    private final Machine machine;

    CardCBus(Machine machine, CFunction function) {
        super(function);
        this.machine = machine;
    }

    @Override
    public Machine machine() {
        return machine;
    }

    @Override
    String port() {
        return machine == Machine.NV1 ? Ports.NV1 : Ports.PERMEDIA2;
    }

    @Override
    void write(int address, int size, int value) {
        if (isDmaAddress(address) && size == Integer.BYTES) {
            call("WRITE32", hex(address), "SCANOUT_DMA_ADDRESS(" + hex(value) + ")");
        } else {
            super.write(address, size, value);
        }
    }

    @Override
    public void stream(int address, byte[] words) {
        if (isDmaAddress(address)) {
            for (int word : LittleEndian.toWords(words)) {
                write32(address, word);
            }
        } else {
            super.stream(address, words);
        }
    }

    @Override
    public void await(Event event) {
        if (machine == Machine.NV1) {
            awaitNv1(event);
        } else {
            awaitPermedia2(event);
        }
    }

    private boolean isDmaAddress(int address) {
        return machine == Machine.PERMEDIA2 && address == P2_DMA_ADDRESS;
    }

    private void awaitNv1(Event event) {
        if (event == Event.IDLE) {
            poll(NV1_CACHE1_STATUS, NV1_FIFO_EMPTY, NV1_FIFO_EMPTY);
            poll(NV1_PGRAPH_STATUS, -1, 0);
        } else {
            poll(NV1_PFB_CONFIG, NV1_IN_BLANK, 0);
            poll(NV1_PFB_CONFIG, NV1_IN_BLANK, NV1_IN_BLANK);
        }
    }

    private void awaitPermedia2(Event event) {
        if (event == Event.IDLE) {
            poll(P2_DMA_COUNT, 0xFFFF, 0);
            poll(P2_IN_FIFO_SPACE, P2_FIFO_ENTRIES, P2_FIFO_ENTRIES);
            poll(P2_FIFO_DISCON, P2_CORE_BUSY, 0);
        } else {
            write32(P2_INT_FLAGS, P2_RETRACE);
            poll(P2_INT_FLAGS, P2_RETRACE, P2_RETRACE);
            write32(P2_INT_FLAGS, P2_RETRACE);
        }
    }
}
