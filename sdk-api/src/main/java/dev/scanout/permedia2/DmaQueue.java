package dev.scanout.permedia2;

import static dev.scanout.permedia2.ControlRegisters.DMA_ADDRESS;
import static dev.scanout.permedia2.ControlRegisters.DMA_COUNT;
import static dev.scanout.permedia2.ControlRegisters.DMA_WORDS;
import static dev.scanout.permedia2.ControlRegisters.HOST_MEMORY;

import dev.scanout.bus.Bus;
import dev.scanout.internal.LittleEndian;
import dev.scanout.permedia2.internal.Packet;
import dev.scanout.register.RegisterWrites;
import java.util.Arrays;
import lombok.RequiredArgsConstructor;

/** Sends buffers by DMA from two slots in host memory, filling one while the chip reads the other. */
@RequiredArgsConstructor
final class DmaQueue {
    private static final int SLOT_BYTES = 1 << 18;
    private static final int MOST_BYTES = 4 * DMA_WORDS.mask();

    private final Bus bus;
    private int slot;

    void send(RegisterWrites writes) {
        send(DisplayList.fromRegisters(writes));
    }

    /** Returns once the last transfer has started. */
    void send(DisplayList list) {
        byte[] bytes = list.toBytes();
        if (hasPacketTooLong(bytes)) {
            bytes = list.packed(DmaPacking.SHORTEST).toBytes();
        }
        int start = 0;
        int end = 0;
        while (end < bytes.length) {
            int next = end + packetBytes(bytes, end);
            if (next - start > MOST_BYTES) {
                transfer(bytes, start, end);
                start = end;
            }
            end = next;
        }
        if (end > start) {
            transfer(bytes, start, end);
        }
    }

    /** A foreign buffer's packets may be longer than a transfer; ours never are. */
    private static boolean hasPacketTooLong(byte[] bytes) {
        int at = 0;
        while (at < bytes.length && packetBytes(bytes, at) <= MOST_BYTES) {
            at += packetBytes(bytes, at);
        }
        return at < bytes.length;
    }

    private static int packetBytes(byte[] bytes, int at) {
        return 4 + 4 * Packet.length(LittleEndian.get32(bytes, at));
    }

    private void transfer(byte[] bytes, int start, int end) {
        int address = HOST_MEMORY + slot * SLOT_BYTES;
        slot ^= 1;
        bus.load(address, Arrays.copyOfRange(bytes, start, end));
        bus.poll(DMA_COUNT.address(), DMA_WORDS.mask(), 0);
        bus.write32(DMA_ADDRESS.address(), address);
        bus.write32(DMA_COUNT.address(), (end - start) / 4);
    }
}
