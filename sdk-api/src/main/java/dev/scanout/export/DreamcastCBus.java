package dev.scanout.export;

import static com.google.common.base.Preconditions.checkArgument;
import static dev.scanout.export.CText.hex;

import dev.scanout.bus.Event;
import dev.scanout.bus.Machine;
import dev.scanout.internal.Checks;
import dev.scanout.internal.LittleEndian;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** Waits through Holly's event register, and gathers what goes to the Tile Accelerator into whole bursts. */
final class DreamcastCBus extends CBus {
    private static final int SB_ISTNRM = 0xA05F6900;
    private static final int BURST_BYTES = 32;
    private static final int PHYSICAL = 0x1FFFFFFF;
    private static final int UNCACHED = 0xA0000000;

    /** From here 64 MiB take only bursts: the TA, the YUV converter and two paths to video memory. */
    private static final int BURST_AREA = 0x10000000;

    private static final int TO_VIDEO_MEMORY = 0x01000000;
    private static final int TO_YUV_CONVERTER = 0x00800000;

    /** The store queues' address runs on, and must stay inside the port's 8 MiB. */
    private static final int LONGEST_BURST = 1 << 20;

    private final ByteArrayOutputStream held = new ByteArrayOutputStream();
    private int heldFor;

    DreamcastCBus(CFunction function) {
        super(function);
        // A console has run before, and an event left from then would end the first wait early.
        write32(SB_ISTNRM, -1);
    }

    @Override
    public Machine machine() {
        return Machine.DREAMCAST;
    }

    @Override
    String port() {
        return Ports.DREAMCAST;
    }

    @Override
    int portAddress(int address) {
        return UNCACHED | (address & PHYSICAL);
    }

    @Override
    void write(int address, int size, int value) {
        if (takesBursts(address)) {
            hold(address, Arrays.copyOf(LittleEndian.toBytes(value), size));
        } else {
            super.write(address, size, value);
        }
    }

    @Override
    public void load(int address, byte[] data) {
        if (takesBursts(address)) {
            hold(address, data);
        } else {
            super.load(address, data);
        }
    }

    @Override
    public void stream(int address, byte[] words) {
        if (takesBursts(address)) {
            checkArgument(
                    (address & TO_VIDEO_MEMORY) == 0, "the store queues cannot stream to one word of video memory");
            hold(address, words);
        } else {
            super.stream(address, words);
        }
    }

    @Override
    public void await(Event event) {
        int bits =
                switch (event) {
                    case RENDER_DONE -> 0b111; // The ISP's, the TSP's and the video pass's.
                    case VBLANK -> 1 << 3;
                    case YUV_DONE -> 1 << 6;
                    case OPAQUE_DONE -> 1 << 7;
                    case OPAQUE_MODIFIER_DONE -> 1 << 8;
                    case TRANSLUCENT_DONE -> 1 << 9;
                    case TRANSLUCENT_MODIFIER_DONE -> 1 << 10;
                    default -> 1 << 21;
                };
        if (event == Event.VBLANK) {
            write32(SB_ISTNRM, bits);
        }
        // Of a render's three bits, KallistiOS waits for the TSP's.
        int awaited = Integer.highestOneBit(bits);
        poll(SB_ISTNRM, awaited, awaited);
        write32(SB_ISTNRM, bits);
    }

    private static boolean takesBursts(int address) {
        return (address & PHYSICAL & -(64 << 20)) == BURST_AREA;
    }

    private void hold(int address, byte[] bytes) {
        checkArgument((address | bytes.length) % 4 == 0, "the store queues send only whole words");
        boolean memory = (address & TO_VIDEO_MEMORY) != 0;
        int target = memory ? address & PHYSICAL : BURST_AREA | (address & TO_YUV_CONVERTER);
        if (target != heldFor + (memory ? held.size() : 0)) {
            checkArgument(held.size() == 0, "the burst before this has only %s of its 32 bytes", held.size());
            heldFor = Checks.aligned("the address of a burst", target, BURST_BYTES);
        }
        held.writeBytes(bytes);
        sendWholeBursts();
    }

    /** A part of a burst waits for the rest, as it would in a store queue. */
    private void sendWholeBursts() {
        byte[] bytes = held.toByteArray();
        int whole = bytes.length & -BURST_BYTES;
        for (int done = 0; done < whole; done += LONGEST_BURST) {
            int length = Math.min(LONGEST_BURST, whole - done);
            call("BURST", hex(heldFor), block(Arrays.copyOfRange(bytes, done, done + length)), length + "u");
            heldFor += (heldFor & TO_VIDEO_MEMORY) != 0 ? length : 0;
        }
        held.reset();
        held.write(bytes, whole, bytes.length - whole);
    }
}
