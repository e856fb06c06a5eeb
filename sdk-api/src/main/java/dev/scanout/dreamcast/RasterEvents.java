package dev.scanout.dreamcast;

import dev.scanout.bus.Encoded;
import dev.scanout.internal.Checks;
import dev.scanout.register.RegisterWrites;
import lombok.Value;
import lombok.With;

/**
 * Where the beam raises its events, which are bits of {@link HollyRegisters#SB_ISTNRM}. Lines are those of a field:
 * interlaced, line N is where SPG_STATUS reads 2N or 2N + 1.
 */
@Value
@With
public class RasterEvents implements Encoded {
    /** On which lines the horizontal event comes. */
    public enum HorizontalMode {
        /** On the line given. */
        AT_LINE,
        /** Every so many lines. */
        EVERY_N_LINES,
        /** On each line. */
        EVERY_LINE
    }

    /** The line of the event below the picture, which {@code Event.VBLANK} waits for. */
    int blankInLine;

    /** The line of the event above the picture. */
    int blankOutLine;

    /** On which lines the horizontal event comes; one line by default. */
    HorizontalMode horizontalMode;

    /** That line, or that count of lines; 0 by default. */
    int horizontalLine;

    /** The clock within the line; 0 by default. */
    int horizontalClock;

    private RasterEvents(
            int blankInLine, int blankOutLine, HorizontalMode horizontalMode, int horizontalLine, int horizontalClock) {
        this.blankInLine = Checks.range("blankInLine", blankInLine, 0, 1023);
        this.blankOutLine = Checks.range("blankOutLine", blankOutLine, 0, 1023);
        this.horizontalMode = horizontalMode;
        this.horizontalLine = Checks.range("horizontalLine", horizontalLine, 0, 1023);
        this.horizontalClock = Checks.range("horizontalClock", horizontalClock, 0, 1023);
    }

    /** The two vertical events. */
    public static RasterEvents at(int blankInLine, int blankOutLine) {
        return new RasterEvents(blankInLine, blankOutLine, HorizontalMode.AT_LINE, 0, 0);
    }

    /** The events that some writes set. */
    public static RasterEvents fromRegisters(RegisterWrites writes) {
        int vertical = writes.get(PvrRegisters.SPG_VBLANK_INT);
        int horizontal = writes.get(PvrRegisters.SPG_HBLANK_INT);
        return new RasterEvents(
                PvrRegisters.VBLANK_IN_LINE.get(vertical),
                PvrRegisters.VBLANK_OUT_LINE.get(vertical),
                PvrRegisters.HBLANK_EVENT_MODE.decode(horizontal),
                PvrRegisters.HBLANK_EVENT_LINE.get(horizontal),
                PvrRegisters.HBLANK_EVENT_CLOCK.get(horizontal));
    }

    /** The events of {@link #toBytes()}. */
    public static RasterEvents fromBytes(byte[] bytes) {
        return fromRegisters(RegisterWrites.fromBytes(bytes));
    }

    /** The writes that set them. */
    public RegisterWrites toRegisters() {
        return RegisterWrites.builder()
                .write(
                        PvrRegisters.SPG_VBLANK_INT,
                        PvrRegisters.VBLANK_IN_LINE.of(blankInLine) | PvrRegisters.VBLANK_OUT_LINE.of(blankOutLine))
                .write(
                        PvrRegisters.SPG_HBLANK_INT,
                        PvrRegisters.HBLANK_EVENT_MODE.of(horizontalMode)
                                | PvrRegisters.HBLANK_EVENT_LINE.of(horizontalLine)
                                | PvrRegisters.HBLANK_EVENT_CLOCK.of(horizontalClock))
                .build();
    }

    @Override
    public byte[] toBytes() {
        return toRegisters().toBytes();
    }
}
