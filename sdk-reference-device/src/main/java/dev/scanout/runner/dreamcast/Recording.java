package dev.scanout.runner.dreamcast;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Event;
import dev.scanout.bus.Machine;
import dev.scanout.device.dreamcast.board.ProcessorPort;
import dev.scanout.device.dreamcast.memory.Vram;
import dev.scanout.dreamcast.PvrRegisters;
import dev.scanout.runner.core.Tape;
import java.util.BitSet;

/**
 * A tape that learns of video memory late. A twiddled texture or a line of text is thousands of scattered stores, so
 * only their places are noted, and what is there is recorded before the next thing that could use it.
 */
final class Recording {
    private static final int WIDE_PATH = 0xA4000000;
    private static final int PATH_WORDS = 0x01000000 / 4;

    /** Runs this near each other are cheaper as one. */
    private static final int BRIDGED_WORDS = 16;

    private static final int NO_LINE = -1;

    private final Tape tape = new Tape(Machine.DREAMCAST);
    private final ProcessorPort chip;
    private final BitSet touched = new BitSet();
    private int lineSeen = NO_LINE;

    Recording(ProcessorPort chip) {
        this.chip = chip;
    }

    void touched(int address, int length) {
        int offset = address - WIDE_PATH;
        int end = Math.min(offset + length, (offset | Vram.BYTES - 1) + 1);
        touched.set(offset / 4, (end + 3) / 4);
    }

    void sawBeam(int status) {
        lineSeen = PvrRegisters.STATUS_LINE.get(status);
    }

    /** A write that the program timed by the beam is timed so on a replay, which keeps a raster effect. */
    void writeRegister(int address, int value) {
        Bus bus = tape().bus();
        if (lineSeen != NO_LINE) {
            bus.poll(PvrRegisters.SPG_STATUS.address(), PvrRegisters.STATUS_LINE.mask(), lineSeen);
            lineSeen = NO_LINE;
        }
        bus.write32(address, value);
    }

    /** Memory is left for later: a texture may be half written. */
    void blank() {
        lineSeen = NO_LINE;
        tape.blank(Event.VBLANK);
    }

    /** The tape, with memory up to date. */
    Tape tape() {
        for (int first = touched.isEmpty() ? -1 : touched.nextSetBit(0); first >= 0; ) {
            int end = touched.nextClearBit(first);
            int next = touched.nextSetBit(end);
            for (; next >= 0 && next - end <= BRIDGED_WORDS; next = touched.nextSetBit(end)) {
                end = touched.nextClearBit(next);
            }
            byte[] content = chip.peek(4 * (first % PATH_WORDS), first < PATH_WORDS, 4 * (end - first));
            tape.bus().load(WIDE_PATH + 4 * first, content);
            first = next;
        }
        touched.clear();
        return tape;
    }
}
