package dev.scanout.device.n3ds.lcd;

import static dev.scanout.n3ds.LcdRegisters.CONTROL;
import static dev.scanout.n3ds.LcdRegisters.DOUBLE_LINES;
import static dev.scanout.n3ds.LcdRegisters.ENABLE;
import static dev.scanout.n3ds.LcdRegisters.FORMAT;
import static dev.scanout.n3ds.LcdRegisters.H_COUNT;
import static dev.scanout.n3ds.LcdRegisters.H_INTERRUPT;
import static dev.scanout.n3ds.LcdRegisters.H_TOTAL;
import static dev.scanout.n3ds.LcdRegisters.H_WINDOW;
import static dev.scanout.n3ds.LcdRegisters.MASK_H;
import static dev.scanout.n3ds.LcdRegisters.MASK_V;
import static dev.scanout.n3ds.LcdRegisters.NEXT_PAIR;
import static dev.scanout.n3ds.LcdRegisters.RANGE_END;
import static dev.scanout.n3ds.LcdRegisters.RANGE_START;
import static dev.scanout.n3ds.LcdRegisters.SELECT;
import static dev.scanout.n3ds.LcdRegisters.SHOWN_PAIR;
import static dev.scanout.n3ds.LcdRegisters.STATUS_H;
import static dev.scanout.n3ds.LcdRegisters.STATUS_V;
import static dev.scanout.n3ds.LcdRegisters.TABLE_DATA;
import static dev.scanout.n3ds.LcdRegisters.TABLE_ENTRY;
import static dev.scanout.n3ds.LcdRegisters.TABLE_INDEX;
import static dev.scanout.n3ds.LcdRegisters.V_COUNT;
import static dev.scanout.n3ds.LcdRegisters.V_INTERRUPT;
import static dev.scanout.n3ds.LcdRegisters.V_TOTAL;
import static dev.scanout.n3ds.LcdRegisters.V_WINDOW;

import dev.scanout.bus.HangException;
import dev.scanout.bus.Screen;
import dev.scanout.device.Origin;
import dev.scanout.device.internal.Board;
import dev.scanout.device.internal.Probe;
import dev.scanout.device.n3ds.memory.Arbiter;
import dev.scanout.device.n3ds.memory.Memory;
import dev.scanout.device.n3ds.memory.RegisterBank;
import dev.scanout.device.n3ds.rules.GxHazard;
import dev.scanout.device.n3ds.timing.Engine;
import dev.scanout.image.Image;
import dev.scanout.internal.Names;
import dev.scanout.n3ds.Lcd;
import dev.scanout.n3ds.internal.AddressMap;
import dev.scanout.n3ds.internal.AxisRegisters;
import dev.scanout.n3ds.internal.LcdInterrupt;
import dev.scanout.register.Register;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A display controller (PDC). Its beam always runs, but lines are turned into pixels only for a frame that may be asked
 * for: one that is being captured, or one in which the program has waited for the beam.
 */
public final class DisplayController {
    /** Beyond this no panel could follow, and a picture would only waste memory. */
    private static final int MAX_SIDE = 1024;

    private final Lcd lcd;
    private final Board board;
    private final Memory memory;
    private final RegisterBank registers = new RegisterBank();
    private final ColorLookup colors = new ColorLookup();
    private final Beam beam = new Beam();
    private final LcdChecks checks;
    private Latched latched = Latched.from(registers);
    private int status;
    private @Nullable Scan scan;

    /** The last whole frame, if the program raced the beam through it. */
    private @Nullable Scan raced;

    /** The lines of this frame's picture on which the program has waited for the beam. */
    private final BitSet racedLines = new BitSet();

    public DisplayController(Lcd lcd, Board board, Memory memory, Arbiter arbiter) {
        this.lcd = lcd;
        this.board = board;
        this.memory = memory;
        this.checks = new LcdChecks(lcd, board, memory, arbiter, registers);
        retime();
    }

    public int read(Register register) {
        if (register == H_COUNT || register == V_COUNT) {
            return register == H_COUNT ? beam.h() : beam.v();
        }
        if (register == SELECT) {
            return (registers.get(SELECT) & NEXT_PAIR.mask()) | SHOWN_PAIR.of(latched.pair()) | status;
        }
        return register == TABLE_DATA ? colors.read() : registers.get(register);
    }

    public void write(Register register, int value, Origin origin) {
        if (register == TABLE_INDEX) {
            colors.seek(TABLE_ENTRY.get(value));
            return;
        }
        if (register == TABLE_DATA) {
            colors.write(value);
            return;
        }
        boolean wasRunning = isRunning();
        int before = registers.get(register);
        registers.set(register, value, origin);
        if (register == SELECT) {
            status &= ~value;
        } else if (wasRunning != isRunning()) {
            startOrStop(origin);
        } else if (register == H_TOTAL || register == V_TOTAL || register == FORMAT) {
            if (registers.get(register) != before) {
                retime();
            }
        }
    }

    /** Whether an interrupt that is not masked waits to be acknowledged. */
    public boolean isFlagged() {
        int control = registers.get(CONTROL);
        return (STATUS_H.isSet(status) && !MASK_H.isSet(control)) || (STATUS_V.isSet(status) && !MASK_V.isSet(control));
    }

    public double refreshRate() {
        return beam.refreshRate();
    }

    /** Moves the beam on. Nothing that it reads may have changed since it last moved. */
    public void runUntil(long moment) {
        if (!isRunning()) {
            return;
        }
        status |= STATUS_H.of(nextLineInterrupt() <= moment) | STATUS_V.of(nextFrameInterrupt() <= moment);
        boolean newPicture = nextPicture() <= moment;
        if (newPicture || nextBlank() <= moment) {
            latched = Latched.from(registers);
        }
        if (newPicture) {
            raced = racedLines.cardinality() < 2 ? null : scan;
            if (raced != null) {
                raced.scanTo(MAX_SIDE);
            }
            scan = null;
            racedLines.clear();
        }
        beam.moveTo(moment);
        if (scan != null) {
            scan.scanTo(linesPassed());
        }
    }

    /** When a register that is being polled may next read differently; for any but the counters, the status bits. */
    public long nextChange(@Nullable Register polled) {
        if (!isRunning()) {
            return Engine.NEVER;
        }
        if (polled == H_COUNT || polled == V_COUNT) {
            return beam.nextCount(polled == H_COUNT ? beam.h() + 1 : 0);
        }
        long line = STATUS_H.isSet(status) ? Engine.NEVER : nextLineInterrupt();
        long frame = STATUS_V.isSet(status) ? Engine.NEVER : nextFrameInterrupt();
        boolean swapping = NEXT_PAIR.get(registers.get(SELECT)) != latched.pair();
        return Math.min(Math.min(line, frame), swapping ? Math.min(nextBlank(), nextPicture()) : Engine.NEVER);
    }

    /** The program has waited for the beam. If that is in the picture, the frame is kept in case it is racing. */
    public void beamAwaited() {
        if (isRunning() && isInPicture(beam.v()) && hasPicture()) {
            racedLines.set(beam.v());
            currentScan().scanTo(linesPassed());
        }
    }

    /** When the vblank interrupt next comes. */
    public long nextVblank() {
        String never = lcd.vblank().id() + " can never come: ";
        requireRunning(never);
        checks.checkTiming();
        if (MASK_V.isSet(registers.get(CONTROL))) {
            throw new HangException(never + "bit 9 of the controller's CONTROL masks it");
        }
        if (nextFrameInterrupt() == Engine.NEVER) {
            throw new HangException(never + V_INTERRUPT.describe(registers.get(V_INTERRUPT)) + " does not lie below "
                    + V_TOTAL.describe(registers.get(V_TOTAL)));
        }
        return nextFrameInterrupt();
    }

    /**
     * The next whole frame; or, if the program has followed the beam to two lines of this one, this one. {@code waiter}
     * lets time pass until a moment.
     */
    public Image frame(Screen screen, LongConsumer waiter) {
        String never = "screen " + screen.id() + " never shows a frame: ";
        requireRunning(never);
        checks.checkTiming();
        if (!hasPicture()) {
            throw new HangException(
                    never + "its windows make a picture of " + Scan.length(registers.get(V_WINDOW)) + " lines of "
                            + Scan.length(registers.get(H_WINDOW)) + " pixels, but each must be 1 to " + MAX_SIDE);
        }
        if (racedLines.cardinality() < 2 || !isInPicture(beam.v())) {
            if (beam.h() != 0 || beam.v() != firstLine()) {
                waiter.accept(nextPicture());
            }
            latched = Latched.from(registers);
            scan = null;
        }
        Scan frame = currentScan();
        checks.checkPicture(frame, colors);
        board.draws().endFrame();
        waiter.accept(nextBlank());
        scan = null;
        racedLines.clear();
        Probe probe = board.probe();
        if (probe != null) {
            probe.palette(Names.id(lcd) + " screen's colour table", colors.toPalette());
        }
        return frame.finish(screen, probe);
    }

    /** With no time passing: the last frame if it was raced, or else what the next would show, if there would be one. */
    public Optional<Image> frameNow(Screen screen) {
        checks.checkTiming();
        if (!isRunning() || !hasPicture()) {
            return Optional.empty();
        }
        Scan frame = raced != null ? raced : new Scan(memory, colors, registers, Latched.from(registers));
        checks.checkPicture(frame, colors);
        return Optional.of(frame.finish(screen, board.probe()));
    }

    private Scan currentScan() {
        if (scan == null) {
            scan = new Scan(memory, colors, registers, latched);
        }
        return scan;
    }

    private void startOrStop(Origin origin) {
        if (!isRunning() && isInPicture(beam.v()) && AddressMap.isFcram(latched.bufferA())) {
            int line = beam.v();
            board.report(
                    GxHazard.LCD_STOPPED_IN_PICTURE,
                    origin,
                    () -> Names.id(lcd) + " screen: the beam is on line " + line);
        }
        beam.restart(board.clock().now());
        latched = Latched.from(registers);
        scan = null;
        racedLines.clear();
    }

    private void retime() {
        beam.retime(
                board.clock().now(),
                registers.get(H_TOTAL) + 1,
                registers.get(V_TOTAL) + 1,
                AxisRegisters.pixelClock(lcd, DOUBLE_LINES.isSet(registers.get(FORMAT))));
    }

    private void requireRunning(String never) {
        if (!isRunning()) {
            throw new HangException(
                    never + "the display controller is off; set bit 0 of " + Names.hex(CONTROL.address(lcd.index())));
        }
    }

    private boolean isRunning() {
        return ENABLE.isSet(registers.get(CONTROL));
    }

    private boolean hasPicture() {
        int pixels = Scan.length(registers.get(H_WINDOW));
        int lines = Scan.length(registers.get(V_WINDOW));
        return Math.min(pixels, lines) > 0 && Math.max(pixels, lines) <= MAX_SIDE;
    }

    private int firstLine() {
        return RANGE_START.get(registers.get(V_WINDOW));
    }

    private boolean isInPicture(int line) {
        return line >= firstLine() && line < RANGE_END.get(registers.get(V_WINDOW));
    }

    /** A line is read as the beam enters its window. */
    private int linesPassed() {
        if (!isInPicture(beam.v())) {
            return MAX_SIDE;
        }
        return beam.v() - firstLine() + (beam.h() > RANGE_START.get(registers.get(H_WINDOW)) ? 1 : 0);
    }

    private long nextPicture() {
        return beam.nextLine(firstLine());
    }

    /** The blank is taken to start with its interrupt, which on the bottom screen is two lines after the picture. */
    private long nextBlank() {
        int line = RANGE_START.get(registers.get(V_INTERRUPT));
        boolean marked = fires(AxisRegisters.VERTICAL) && !isInPicture(line);
        return beam.nextLine(marked ? line : RANGE_END.get(registers.get(V_WINDOW)));
    }

    private long nextLineInterrupt() {
        return fires(AxisRegisters.HORIZONTAL)
                ? beam.nextCount(RANGE_START.get(registers.get(H_INTERRUPT)))
                : Engine.NEVER;
    }

    private long nextFrameInterrupt() {
        return fires(AxisRegisters.VERTICAL)
                ? beam.nextLine(RANGE_START.get(registers.get(V_INTERRUPT)))
                : Engine.NEVER;
    }

    private boolean fires(AxisRegisters axis) {
        int range = registers.get(axis.interrupt());
        return LcdInterrupt.fires(RANGE_START.get(range), RANGE_END.get(range), registers.get(axis.total()));
    }
}
