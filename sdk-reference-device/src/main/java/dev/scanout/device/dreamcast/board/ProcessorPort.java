package dev.scanout.device.dreamcast.board;

import dev.scanout.bus.Event;
import dev.scanout.device.dreamcast.timing.Interrupts;
import dev.scanout.dreamcast.ListType;
import dev.scanout.dreamcast.PvrRegisters;
import dev.scanout.image.Image;
import dev.scanout.register.Register;

/** What a processor needs of the chip beyond the bus: one clock, interrupt lines, and looks that take no time. */
public final class ProcessorPort {
    private final Units units;

    ProcessorPort(Units units) {
        this.units = units;
    }

    public void runUntil(long time) {
        units.runUntil(time);
    }

    /** When a bit of SB_ISTNRM may next be set. */
    public long nextEventTime() {
        return Math.min(units.beam.nextEventTime(), units.interrupts.nextDueTime());
    }

    /** When SPG_STATUS next changes. */
    public long nextStatusChange() {
        return units.beam.nextChange();
    }

    /** {@link Interrupts#NEVER} if the raster has no such line. */
    public long nextBlankTime() {
        return units.beam.nextStartOf(PvrRegisters.VBLANK_IN_LINE.get(peek(PvrRegisters.SPG_VBLANK_INT)));
    }

    /** SB_ISTNRM. */
    public int events() {
        return units.interrupts.events();
    }

    /** SB_ISTERR. */
    public int errors() {
        return units.interrupts.errors();
    }

    /** Whether a unit finished since this was last asked. */
    public boolean take(Event event) {
        return units.interrupts.take(event);
    }

    public String explainMissingEnd(ListType list) {
        return units.accelerator.explainMissingEvent(list);
    }

    public int peek(Register register) {
        return units.registers.get(register);
    }

    public boolean isRendering() {
        return units.renderer.isRunning();
    }

    /** Video memory from a byte to the end of its word. */
    public int peekBits(int offset, boolean wide) {
        return units.vram.bitsAt(offset, wide);
    }

    /** Video memory, by either path. It must not pass the end. */
    public byte[] peek(int offset, boolean wide, int length) {
        byte[] bytes = new byte[length];
        units.vram.read(offset, wide, bytes, 0, length);
        return bytes;
    }

    /** What the registers and memory would show, if they stayed as they are; in the blank after a raster effect, that. */
    public Image picture() {
        return units.scanOut.look().picture();
    }
}
