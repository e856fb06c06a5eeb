package dev.scanout.dreamcast;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.bus.Encoded;
import dev.scanout.internal.Checks;
import dev.scanout.register.RegisterWrites;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.Getter;
import lombok.Value;
import lombok.With;

/**
 * How tiles are scaled and filtered as they are written out. Vertices are in the picture that is drawn, which
 * {@link #drawnWidth} and {@link #drawnHeight} give.
 */
@Value
@AllArgsConstructor(access = AccessLevel.PRIVATE)
public class Scaler implements Encoded {
    private static final int ONE = 0x400;
    private static final int FILTER_ONLY = ONE + 1;

    /** Tiles are written as they are drawn. */
    public static final Scaler NONE = new Scaler(false, ONE);

    /** Whether the picture is drawn twice as wide, and each pair of pixels averaged. */
    @With
    boolean antiAliasing;

    @Getter(AccessLevel.NONE)
    int factor;

    /** The scaler that some writes set. */
    public static Scaler fromRegisters(RegisterWrites writes) {
        int control = writes.get(PvrRegisters.SCALER_CTL);
        checkArgument(
                !PvrRegisters.SCALE_INTERLACE.isSet(control), "SCALER_CTL renders one field, which a Scaler cannot");
        return NONE.withAntiAliasing(PvrRegisters.SCALE_HALVE_WIDTH.isSet(control))
                .withVerticalScale((float) PvrRegisters.SCALE_VERTICAL.get(control) / ONE);
    }

    /** The scaler of {@link #toBytes()}. */
    public static Scaler fromBytes(byte[] bytes) {
        return fromRegisters(RegisterWrites.fromBytes(bytes));
    }

    /** The lines drawn for each row written: 2 halves the height, and 0.5 doubles it. */
    public float verticalScale() {
        return (float) factor / ONE;
    }

    /** This scaler with 0.25 to 32 lines drawn for each row, to the nearest 1,024th. Above 1 it also filters. */
    public Scaler withVerticalScale(float linesPerRow) {
        checkArgument(
                linesPerRow >= 0.25f && linesPerRow <= 32, "verticalScale is %s, but must be 0.25 to 32", linesPerRow);
        return new Scaler(antiAliasing, Math.round(linesPerRow * ONE));
    }

    /** Whether each line is mixed 1-2-1 with its neighbours, so that fine detail does not flicker when interlaced. */
    public boolean flickerFilter() {
        return factor > ONE;
    }

    /**
     * This scaler with the flicker filter on or off. The chip filters when it shrinks, and only then, so at full height
     * the filter is a scale of 1025/1024, which loses the last row of 480.
     *
     * @throws IllegalArgumentException if another vertical scale decides it the other way
     */
    public Scaler withFlickerFilter(boolean on) {
        if (factor == ONE || factor == FILTER_ONLY) {
            return new Scaler(antiAliasing, on ? FILTER_ONLY : ONE);
        }
        checkArgument(
                on == flickerFilter(),
                "at a vertical scale of %s the flicker filter is always %s",
                verticalScale(),
                on ? "off" : "on");
        return this;
    }

    /** The width to draw for a target of that width. */
    public int drawnWidth(int width) {
        return Checks.range("width", width, 1, 2048) * (antiAliasing ? 2 : 1);
    }

    /** The height to draw for a target of that height. */
    public int drawnHeight(int height) {
        Checks.range("height", height, 1, 1024);
        return factor == FILTER_ONLY ? height : (height * factor + ONE - 1) / ONE;
    }

    /** The writes that set it between renders. They reset the renderer, which would otherwise hang. */
    public RegisterWrites toRegisters() {
        return RegisterWrites.builder()
                .write(
                        PvrRegisters.SCALER_CTL,
                        PvrRegisters.SCALE_VERTICAL.of(factor) | PvrRegisters.SCALE_HALVE_WIDTH.of(antiAliasing))
                .write(PvrRegisters.SOFTRESET, PvrRegisters.RESET_RENDERER.of(true))
                .write(PvrRegisters.SOFTRESET, 0)
                .build();
    }

    @Override
    public byte[] toBytes() {
        return toRegisters().toBytes();
    }

    boolean scalesVertically() {
        return factor != ONE;
    }

    /** The rows that come of a grid's lines: the last lies at or above the last line. */
    int rowsWritten(TileGrid grid) {
        return ONE * (grid.lines() - 1) / factor + 1;
    }
}
