package dev.scanout.device.dreamcast.timing;

import static dev.scanout.dreamcast.PvrRegisters.FB_R_CTRL;
import static dev.scanout.dreamcast.PvrRegisters.SPG_CONTROL;
import static dev.scanout.dreamcast.PvrRegisters.SPG_HBLANK;
import static dev.scanout.dreamcast.PvrRegisters.SPG_HBLANK_INT;
import static dev.scanout.dreamcast.PvrRegisters.SPG_LOAD;
import static dev.scanout.dreamcast.PvrRegisters.SPG_VBLANK;
import static dev.scanout.dreamcast.PvrRegisters.SPG_VBLANK_INT;
import static dev.scanout.dreamcast.PvrRegisters.SPG_WIDTH;

import dev.scanout.device.dreamcast.memory.RegisterFile;
import dev.scanout.device.internal.Clock;
import dev.scanout.dreamcast.HollyRegisters;
import dev.scanout.dreamcast.PvrRegisters;

/**
 * The sync pulse generator. Its position is the number of pixel clocks since the timing last changed. In interlaced
 * modes the line counter runs through all of SPG_LOAD's lines in each field, so it counts at twice the rate.
 */
public final class Beam {
    private final Clock clock;
    private final RegisterFile registers;
    private final Interrupts interrupts;
    private long startTime;
    private int clocksPerLine;
    private int lines;
    private int clocksPerTwoMicroseconds;

    public Beam(Clock clock, RegisterFile registers, Interrupts interrupts) {
        this.clock = clock;
        this.registers = registers;
        this.interrupts = interrupts;
        retime();
    }

    /** Takes up the timing registers. If they give a new timing, the beam starts again from the top. */
    public void retime() {
        int newClocks = PvrRegisters.LAST_CLOCK.get(registers.get(SPG_LOAD)) + 1;
        int newLines = PvrRegisters.LAST_LINE.get(registers.get(SPG_LOAD)) + 1;
        int newRate = (PvrRegisters.READ_FULL_CLOCK.isSet(registers.get(FB_R_CTRL)) ? 54 : 27) * fields();
        if (newClocks != clocksPerLine || newLines != lines || newRate != clocksPerTwoMicroseconds) {
            clocksPerLine = newClocks;
            lines = newLines;
            clocksPerTwoMicroseconds = newRate;
            startTime = clock.now();
        }
    }

    public int lines() {
        return lines;
    }

    /** Fields in a frame. */
    public int fields() {
        return PvrRegisters.SYNC_INTERLACE.isSet(registers.get(SPG_CONTROL)) ? 2 : 1;
    }

    public double fieldsPerSecond() {
        return clocksPerTwoMicroseconds * 500_000.0 / clocksPerField();
    }

    public boolean inSecondField() {
        return PvrRegisters.SYNC_FORCE_FIELD_2.isSet(registers.get(SPG_CONTROL))
                || position() / clocksPerField() % fields() == 1;
    }

    /** SPG_STATUS. */
    public int status() {
        int line = (int) (position() / clocksPerLine % lines);
        int x = (int) (position() % clocksPerLine);
        int widths = registers.get(SPG_WIDTH);
        return PvrRegisters.STATUS_LINE.of(line)
                | PvrRegisters.STATUS_FIELD.of(inSecondField())
                | PvrRegisters.STATUS_BLANK.of(isBlanked(x, line))
                | PvrRegisters.STATUS_HSYNC.of(x <= PvrRegisters.HSYNC_WIDTH.get(widths))
                | PvrRegisters.STATUS_VSYNC.of(line < PvrRegisters.VSYNC_WIDTH.get(widths) * fields());
    }

    public boolean isBlanked(int x, int line) {
        int across = registers.get(SPG_HBLANK);
        int down = registers.get(SPG_VBLANK);
        return isBetween(x, PvrRegisters.HBLANK_START.get(across), PvrRegisters.HBLANK_END.get(across))
                || isBetween(line, PvrRegisters.VBLANK_START.get(down), PvrRegisters.VBLANK_END.get(down));
    }

    /** When the beam next starts a line; never, if the raster has no such line. */
    public long nextStartOf(int line) {
        return line < lines ? timeOf(nextVisit(position(), line, 0)) : Interrupts.NEVER;
    }

    /** When SPG_STATUS next changes. */
    public long nextChange() {
        int x = (int) (position() % clocksPerLine);
        int blank = registers.get(SPG_HBLANK);
        int next = clocksPerLine;
        for (int edge : new int[] {
            PvrRegisters.HSYNC_WIDTH.get(registers.get(SPG_WIDTH)) + 1,
            PvrRegisters.HBLANK_END.get(blank),
            PvrRegisters.HBLANK_START.get(blank)
        }) {
            next = edge > x ? Math.min(next, edge) : next;
        }
        return timeOf(position() - x + next);
    }

    /** Raises the raster events that the beam has passed since a moment. */
    public void raiseEventsSince(long time) {
        long from = positionAt(time);
        int vertical = registers.get(SPG_VBLANK_INT);
        if (passed(from, PvrRegisters.VBLANK_IN_LINE.get(vertical), 0)) {
            interrupts.raise(HollyRegisters.VBLANK_IN);
        }
        if (passed(from, PvrRegisters.VBLANK_OUT_LINE.get(vertical), 0)) {
            interrupts.raise(HollyRegisters.VBLANK_OUT);
        }
        if (passedHorizontalEvent(from)) {
            interrupts.raise(HollyRegisters.HBLANK);
        }
    }

    private boolean passedHorizontalEvent(long from) {
        int setting = registers.get(SPG_HBLANK_INT);
        int line = PvrRegisters.HBLANK_EVENT_LINE.get(setting);
        int x = PvrRegisters.HBLANK_EVENT_CLOCK.get(setting);
        int mode = PvrRegisters.HBLANK_EVENT_MODE.get(setting);
        if (mode == 0) {
            return passed(from, line, x);
        }
        int every = mode == 1 ? Math.max(1, line) : 1;
        int fromLine = (int) (from / clocksPerLine % lines);
        int previous = fromLine - fromLine % every;
        return passed(from, previous, x) || passed(from, previous + every < lines ? previous + every : 0, x);
    }

    private boolean passed(long from, int line, int x) {
        return line < lines && x < clocksPerLine && nextVisit(from, line, x) <= position();
    }

    private long nextVisit(long after, int line, int x) {
        return after + 1 + Math.floorMod((long) line * clocksPerLine + x - after - 1, clocksPerField());
    }

    private long clocksPerField() {
        return (long) clocksPerLine * lines;
    }

    private long position() {
        return positionAt(clock.now());
    }

    private long positionAt(long time) {
        return (time - startTime) * clocksPerTwoMicroseconds / 2000;
    }

    private long timeOf(long position) {
        return startTime + (position * 2000 + clocksPerTwoMicroseconds - 1) / clocksPerTwoMicroseconds;
    }

    /** Blanking mostly wraps round the end of the line or the field. */
    private static boolean isBetween(int value, int start, int end) {
        return start <= end ? value >= start && value < end : value >= start || value < end;
    }
}
