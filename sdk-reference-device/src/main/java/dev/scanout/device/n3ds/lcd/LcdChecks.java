package dev.scanout.device.n3ds.lcd;

import static dev.scanout.n3ds.LcdRegisters.CONTROL;
import static dev.scanout.n3ds.LcdRegisters.DOUBLE_LINES;
import static dev.scanout.n3ds.LcdRegisters.FORMAT;
import static dev.scanout.n3ds.LcdRegisters.LATCH;
import static dev.scanout.n3ds.LcdRegisters.OUTPUT_ENABLE;
import static dev.scanout.n3ds.LcdRegisters.STRIDE;
import static dev.scanout.n3ds.LcdRegisters.V_STEP;
import static dev.scanout.n3ds.LcdRegisters.V_WINDOW;

import dev.scanout.device.internal.Board;
import dev.scanout.device.n3ds.memory.Arbiter;
import dev.scanout.device.n3ds.memory.Memory;
import dev.scanout.device.n3ds.memory.RegisterBank;
import dev.scanout.device.n3ds.rules.GxHazard;
import dev.scanout.internal.Names;
import dev.scanout.n3ds.ColorTable;
import dev.scanout.n3ds.FramebufferFormat;
import dev.scanout.n3ds.Lcd;
import dev.scanout.n3ds.internal.AxisRegisters;
import dev.scanout.register.Register;
import java.util.List;
import java.util.function.ToIntFunction;

/** The hazards of a display controller's settings. Each is blamed on the write that set the register at fault. */
final class LcdChecks {
    private final Lcd lcd;
    private final Board board;
    private final Memory memory;
    private final Arbiter arbiter;
    private final RegisterBank registers;

    LcdChecks(Lcd lcd, Board board, Memory memory, Arbiter arbiter, RegisterBank registers) {
        this.lcd = lcd;
        this.board = board;
        this.memory = memory;
        this.arbiter = arbiter;
        this.registers = registers;
    }

    void checkTiming() {
        checkTiming("horizontal", AxisRegisters.HORIZONTAL);
        checkTiming("vertical", AxisRegisters.VERTICAL);
    }

    void checkPicture(Scan scan, ColorLookup colors) {
        Latched settings = scan.settings();
        for (int field = 0; field < settings.fields(); field++) {
            Register buffer = settings.bufferRegister(field);
            checkAligned(buffer);
            checkFormat(settings.buffer(field), settings.format());
            arbiter.isReachable(scan.reads(field), registers.writer(buffer, board.origin()));
            if (settings.showsBlack(field)) {
                report(GxHazard.LCD_FCRAM_BURST, FORMAT, buffer + " is " + Names.hex(settings.buffer(field)));
            }
        }
        checkAligned(STRIDE);
        checkMode(settings);
        if (colors.loadedEntries() < ColorTable.SIZE) {
            report(GxHazard.LCD_COLOR_TABLE, CONTROL, colors.loadedEntries() + " of the 256 entries are loaded");
        }
        if (settings.doublesPixels()) {
            report(GxHazard.NOT_MODELLED, FORMAT, "sources disagree on formats 5 to 7; the device shows doubled RGBA8");
        }
        if (lcd == Lcd.BOTTOM && DOUBLE_LINES.isSet(settings.formatWord())) {
            report(GxHazard.NOT_MODELLED, FORMAT, "format bit 6 may double pixels here; the device ignores it");
        }
        if (!OUTPUT_ENABLE.isSet(registers.get(CONTROL))) {
            report(GxHazard.NOT_MODELLED, CONTROL, "control bit 16 is clear, which may blank the panel");
        }
        for (Register position : List.of(V_STEP, LATCH)) {
            if (registers.get(position) != 0) {
                report(GxHazard.NOT_MODELLED, position, position + " is not 0; the device acts as if it were");
            }
        }
    }

    private void checkTiming(String direction, AxisRegisters axis) {
        // The interrupt has no place in the order: a program may leave it off.
        ToIntFunction<Register> values =
                register -> register == axis.interrupt() ? AxisRegisters.range(0, 1) : registers.get(register);
        try {
            axis.read(values);
        } catch (IllegalArgumentException fault) {
            report(GxHazard.LCD_TIMING, axis.window(), direction + " " + fault.getMessage());
        }
    }

    private void checkFormat(int buffer, FramebufferFormat shown) {
        memory.transfers()
                .latestAt(buffer)
                .filter(picture -> picture.format() != shown
                        && !memory.overwrittenSince(buffer, picture.length(), picture.stamp()))
                .ifPresent(picture -> report(
                        GxHazard.LCD_FORMAT_MISMATCH,
                        FORMAT,
                        "the buffer at " + Names.hex(buffer) + " was written as " + picture.format()
                                + ", but is shown as " + shown));
    }

    /** The top panel has 800 lines, and the format word says whether each of the picture's lights two. */
    private void checkMode(Latched settings) {
        int lines = Scan.length(registers.get(V_WINDOW));
        boolean doubled = DOUBLE_LINES.isSet(settings.formatWord());
        if (lcd == Lcd.TOP && lines == (doubled ? 800 : 400)) {
            report(
                    GxHazard.LCD_MODE_MISMATCH,
                    FORMAT,
                    "the format word " + Names.shortHex(settings.formatWord()) + " needs " + (doubled ? 400 : 800)
                            + " lines, but the vertical timing has " + lines);
        }
    }

    private void checkAligned(Register register) {
        if (registers.asWritten(register) != registers.get(register)) {
            report(GxHazard.MISALIGNED, register, register + " is " + Names.hex(registers.asWritten(register)));
        }
    }

    private void report(GxHazard rule, Register culprit, String message) {
        board.report(rule, registers.writer(culprit, board.origin()), () -> Names.id(lcd) + " screen: " + message);
    }
}
