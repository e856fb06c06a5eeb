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
 * The sync pulse generator. Its position is the number of pixel clocks since the timing last changed.
 *
 * <p>Interlaced, SPG_STATUS and SPG_VBLANK count half lines, so all of SPG_LOAD's lines in each field. Events and
 * VO_STARTY count a field's whole lines: line N starts at status line 2N in one field and 2N + 1 in the other.
 */
public final class Beam {
    private final Clock clock;
    private final RegisterFile registers;
    private final Interrupts interrupts;
    private long startTime;
    private int clocksPerLine;
    private int lines;
    private int fields;
    private int clocksPerTwoMicroseconds;
    private long lineWatched;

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
        int newFields = PvrRegisters.SYNC_INTERLACE.isSet(registers.get(SPG_CONTROL)) ? 2 : 1;
        int newRate = PvrRegisters.READ_FULL_CLOCK.isSet(registers.get(FB_R_CTRL)) ? 54 : 27;
        if (newClocks != clocksPerLine
                || newLines != lines
                || newFields != fields
                || newRate != clocksPerTwoMicroseconds) {
            clocksPerLine = newClocks;
            lines = newLines;
            fields = newFields;
            clocksPerTwoMicroseconds = newRate;
            startTime = clock.now();
            lineWatched = Long.MIN_VALUE;
        }
    }

    /** Lines in a frame. */
    public int frameLines() {
        return lines;
    }

    /** Fields in a frame. */
    public int fields() {
        return fields;
    }

    /** The lines that an event can name: those of the first field, which has the odd one. */
    public int lines() {
        return (lines + fields - 1) / fields;
    }

    public int clocksPerLine() {
        return clocksPerLine;
    }

    /** The whole lines since the timing last changed. */
    public long line() {
        return position() / clocksPerLine;
    }

    /** The lines whose horizontal blank has ended. */
    public long linesBegun() {
        int blankEnd = PvrRegisters.HBLANK_END.get(registers.get(SPG_HBLANK));
        return line() + (position() % clocksPerLine >= blankEnd ? 1 : 0);
    }

    /** The field in which the current line began, 0 or 1. */
    public int field() {
        return (int) (line() % lines) / lines();
    }

    public int lineInField() {
        return (int) (line() % lines) % lines();
    }

    /** Whether SPG_STATUS was read, or the horizontal event came, in this line or the last. */
    public boolean isWatched() {
        return lineWatched >= line() - 1;
    }

    public double fieldsPerSecond() {
        return clocksPerTwoMicroseconds * 500_000.0 * fields / clocksPerFrame();
    }

    public boolean inSecondField() {
        return PvrRegisters.SYNC_FORCE_FIELD_2.isSet(registers.get(SPG_CONTROL)) || statusLines() / lines % fields == 1;
    }

    /** SPG_STATUS. The blank and the syncs read low while they last. */
    public int status() {
        lineWatched = line();
        int line = (int) (statusLines() % lines);
        int x = (int) (position() % clocksPerLine);
        int widths = registers.get(SPG_WIDTH);
        return PvrRegisters.STATUS_LINE.of(line)
                | PvrRegisters.STATUS_FIELD.of(inSecondField())
                | PvrRegisters.STATUS_BLANK.of(!isBlanked(x, line))
                | PvrRegisters.STATUS_HSYNC.of(x > PvrRegisters.HSYNC_WIDTH.get(widths))
                | PvrRegisters.STATUS_VSYNC.of(line >= PvrRegisters.VSYNC_WIDTH.get(widths));
    }

    /** Whether the signal is black at a clock of a status line. */
    public boolean isBlanked(int x, int line) {
        int across = registers.get(SPG_HBLANK);
        int down = registers.get(SPG_VBLANK);
        return isBetween(x, PvrRegisters.HBLANK_START.get(across), PvrRegisters.HBLANK_END.get(across))
                || isBetween(line, PvrRegisters.VBLANK_START.get(down), PvrRegisters.VBLANK_END.get(down));
    }

    /** When the beam next starts a line of a field; never, if no field has such a line. */
    public long nextStartOf(int line) {
        return timeOf(nextVisit(position(), line, 0));
    }

    /** When SPG_STATUS next changes, or a raster event comes. */
    public long nextChange() {
        int x = (int) (position() % clocksPerLine);
        int blank = registers.get(SPG_HBLANK);
        int next = clocksPerLine;
        for (int edge : new int[] {
            PvrRegisters.HSYNC_WIDTH.get(registers.get(SPG_WIDTH)) + 1,
            PvrRegisters.HBLANK_END.get(blank),
            (clocksPerLine + fields - 1) / fields,
            PvrRegisters.HBLANK_START.get(blank)
        }) {
            next = edge > x ? Math.min(next, edge) : next;
        }
        return Math.min(timeOf(position() - x + next), nextEventTime());
    }

    /** When the next of the three raster events comes. */
    public long nextEventTime() {
        long now = position();
        return timeOf(Math.min(Math.min(nextBlankIn(now), nextBlankOut(now)), nextHorizontalEvent(now)));
    }

    /** Raises the raster events that the beam has passed since a moment. */
    public void raiseEventsSince(long time) {
        long from = positionAt(time);
        long now = position();
        if (nextBlankIn(from) <= now) {
            interrupts.raise(HollyRegisters.VBLANK_IN);
        }
        if (nextBlankOut(from) <= now) {
            interrupts.raise(HollyRegisters.VBLANK_OUT);
        }
        long horizontal = nextHorizontalEvent(from);
        if (horizontal <= now) {
            lineWatched = Math.max(lineWatched, horizontal / clocksPerLine);
            interrupts.raise(HollyRegisters.HBLANK);
        }
    }

    private long nextBlankIn(long after) {
        return nextVisit(after, PvrRegisters.VBLANK_IN_LINE.get(registers.get(SPG_VBLANK_INT)), 0);
    }

    private long nextBlankOut(long after) {
        return nextVisit(after, PvrRegisters.VBLANK_OUT_LINE.get(registers.get(SPG_VBLANK_INT)), 0);
    }

    private long nextHorizontalEvent(long after) {
        int setting = registers.get(SPG_HBLANK_INT);
        int line = PvrRegisters.HBLANK_EVENT_LINE.get(setting);
        int x = PvrRegisters.HBLANK_EVENT_CLOCK.get(setting);
        int mode = PvrRegisters.HBLANK_EVENT_MODE.get(setting);
        if (mode == 0) {
            return nextVisit(after, line, x);
        }
        int every = mode == 1 ? Math.max(1, line) : 1;
        int current = (int) (after / clocksPerLine % lines) % lines();
        int previous = current - current % every;
        return Math.min(
                nextVisit(after, 0, x), Math.min(nextVisit(after, previous, x), nextVisit(after, previous + every, x)));
    }

    /** The first position after another that is at a clock of a line, in whichever field. */
    private long nextVisit(long after, int line, int x) {
        long next = Interrupts.NEVER;
        if (line < lines() && x < clocksPerLine) {
            for (int frameLine = line; frameLine < lines; frameLine += lines()) {
                long wait = Math.floorMod((long) frameLine * clocksPerLine + x - after - 1, clocksPerFrame());
                next = Math.min(next, after + 1 + wait);
            }
        }
        return next;
    }

    private long statusLines() {
        return position() * fields / clocksPerLine;
    }

    private long clocksPerFrame() {
        return (long) clocksPerLine * lines;
    }

    private long position() {
        return positionAt(clock.now());
    }

    private long positionAt(long time) {
        return (time - startTime) * clocksPerTwoMicroseconds / 2000;
    }

    private long timeOf(long position) {
        return position == Interrupts.NEVER
                ? Interrupts.NEVER
                : startTime + (position * 2000 + clocksPerTwoMicroseconds - 1) / clocksPerTwoMicroseconds;
    }

    /** Blanking mostly wraps round the end of the line or the field. */
    private static boolean isBetween(int value, int start, int end) {
        return start <= end ? value >= start && value < end : value >= start || value < end;
    }
}
