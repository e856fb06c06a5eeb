package dev.scanout.n3ds.internal;

import dev.scanout.n3ds.Lcd;
import dev.scanout.n3ds.LcdRegisters;
import dev.scanout.n3ds.Timing;
import dev.scanout.register.Register;
import java.util.function.ObjIntConsumer;
import java.util.function.ToIntFunction;

/** The timing registers of one direction of a display controller, and the rules that their values must keep. */
public record AxisRegisters(
        Register total,
        Register dataStart,
        Register trailingBorder,
        Register frontPorch,
        Register sync,
        Register backPorch,
        Register leadingBorder,
        Register interrupt,
        Register window) {
    public static final AxisRegisters HORIZONTAL = new AxisRegisters(
            LcdRegisters.H_TOTAL,
            LcdRegisters.H_START,
            LcdRegisters.H_BORDER,
            LcdRegisters.H_BLANK,
            LcdRegisters.H_SYNC,
            LcdRegisters.H_BACK_PORCH,
            LcdRegisters.H_LEFT_BORDER,
            LcdRegisters.H_INTERRUPT,
            LcdRegisters.H_WINDOW);

    public static final AxisRegisters VERTICAL = new AxisRegisters(
            LcdRegisters.V_TOTAL,
            LcdRegisters.V_START,
            LcdRegisters.V_BORDER,
            LcdRegisters.V_BLANK,
            LcdRegisters.V_SYNC,
            LcdRegisters.V_BACK_PORCH,
            LcdRegisters.V_TOP_BORDER,
            LcdRegisters.V_INTERRUPT,
            LcdRegisters.V_WINDOW);

    private static final double GPU_HERTZ = 268_111_856;

    /** Pixel clocks a second. The top controller runs twice as fast when it drives all 800 lines one by one. */
    public static double pixelClock(Lcd lcd, boolean doubleLines) {
        return GPU_HERTZ / (lcd == Lcd.TOP && !doubleLines ? 12 : 24);
    }

    /**
     * The timing that the registers hold.
     *
     * @throws IllegalArgumentException if it breaks the rules
     */
    public Timing read(ToIntFunction<Register> values) {
        ToIntFunction<Register> count = register -> LcdRegisters.COUNT.get(values.applyAsInt(register));
        return Timing.builder()
                .total(count.applyAsInt(total))
                .sync(count.applyAsInt(sync))
                .backPorch(count.applyAsInt(backPorch))
                .leadingBorder(count.applyAsInt(leadingBorder))
                .windowStart(LcdRegisters.RANGE_START.get(values.applyAsInt(window)))
                .dataStart(count.applyAsInt(dataStart))
                .windowEnd(LcdRegisters.RANGE_END.get(values.applyAsInt(window)))
                .trailingBorder(count.applyAsInt(trailingBorder))
                .frontPorch(count.applyAsInt(frontPorch))
                .interruptStart(LcdRegisters.RANGE_START.get(values.applyAsInt(interrupt)))
                .interruptEnd(LcdRegisters.RANGE_END.get(values.applyAsInt(interrupt)))
                .build();
    }

    public void write(Timing timing, ObjIntConsumer<Register> writes) {
        writes.accept(total, timing.total());
        writes.accept(dataStart, timing.dataStart());
        writes.accept(trailingBorder, timing.trailingBorder());
        writes.accept(frontPorch, timing.frontPorch());
        writes.accept(sync, timing.sync());
        writes.accept(backPorch, timing.backPorch());
        writes.accept(leadingBorder, timing.leadingBorder());
        writes.accept(interrupt, range(timing.interruptStart(), timing.interruptEnd()));
        writes.accept(window, range(timing.windowStart(), timing.windowEnd()));
    }

    public static int range(int start, int end) {
        return LcdRegisters.RANGE_START.of(start) | LcdRegisters.RANGE_END.of(end);
    }
}
