package dev.scanout.n3ds;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.n3ds.internal.AxisRegisters;
import lombok.Value;
import lombok.With;

/** How a panel is driven. The presets have the timings of libn3ds and libctru, show RGB8, and run at 59.83 Hz. */
@Value
@With
@lombok.Builder(toBuilder = true)
public class VideoMode {
    private static final Timing TOP_LINE = Timing.builder()
            .total(450)
            .sync(0)
            .backPorch(207)
            .leadingBorder(209)
            .windowStart(209)
            .dataStart(209)
            .windowEnd(449)
            .trailingBorder(449)
            .frontPorch(449)
            .interruptStart(449)
            .interruptEnd(453)
            .build();

    /** The top screen at 400x240. */
    public static final VideoMode TOP_2D =
            new VideoMode(Lcd.TOP, FramebufferFormat.RGB8, TOP_LINE, topFrame(413, 400), Interlace.NONE, true, false);

    /** The top screen at 800x240, with pixels half as wide as they are tall. */
    public static final VideoMode TOP_WIDE =
            TOP_2D.withVertical(topFrame(827, 800)).withDoubleLines(false);

    /** The top screen at 400x240 for each eye. */
    public static final VideoMode TOP_STEREO = TOP_WIDE.withInterlace(Interlace.AB);

    /** The bottom screen at 320x240. */
    public static final VideoMode BOTTOM = new VideoMode(
            Lcd.BOTTOM,
            FramebufferFormat.RGB8,
            TOP_LINE.withSync(205),
            topFrame(413, 400).toBuilder()
                    .sync(79)
                    .backPorch(80)
                    .leadingBorder(82)
                    .windowStart(82)
                    .dataStart(82)
                    .interruptStart(404)
                    .interruptEnd(408)
                    .build(),
            Interlace.NONE,
            false,
            true);

    /** The panel. */
    Lcd lcd;

    /** The framebuffers' pixels. Alpha is not shown. */
    FramebufferFormat format;

    /** The timing of a line, which runs up the screen. */
    Timing horizontal;

    /** The timing of a frame, whose lines go from left to right. */
    Timing vertical;

    /** Which buffer each line comes from. */
    Interlace interlace;

    /** Whether each line lights two of the top panel's 800, at half the pixel clock. */
    boolean doubleLines;

    /** Whether both sync pulses are active high, as the bottom panel needs. */
    boolean syncActiveHigh;

    private VideoMode(
            Lcd lcd,
            FramebufferFormat format,
            Timing horizontal,
            Timing vertical,
            Interlace interlace,
            boolean doubleLines,
            boolean syncActiveHigh) {
        checkArgument(
                lcd != null && format != null && horizontal != null && vertical != null && interlace != null,
                "a mode needs lcd, format, horizontal, vertical and interlace; start from a preset's toBuilder()");
        checkArgument(
                vertical.interruptFires(),
                "the vertical interruptEnd is %s, but must be below the total, %s, or vblank never comes",
                vertical.interruptEnd(),
                vertical.total());
        checkArgument(
                interlace == Interlace.NONE || vertical.visible() % 2 == 0,
                "the picture has %s lines, but interlace needs an even number",
                vertical.visible());
        this.lcd = lcd;
        this.format = format;
        this.horizontal = horizontal;
        this.vertical = vertical;
        this.interlace = interlace;
        this.doubleLines = doubleLines;
        this.syncActiveHigh = syncActiveHigh;
    }

    /** The width of the upright picture, for one eye: the number of lines in a framebuffer. */
    public int width() {
        return interlace == Interlace.NONE ? vertical.visible() : vertical.visible() / 2;
    }

    /** The height of the upright picture: the number of pixels in a line. */
    public int height() {
        return horizontal.visible();
    }

    /** Whether each eye has a buffer of its own. */
    public boolean isStereo() {
        return interlace == Interlace.AB || interlace == Interlace.BA;
    }

    /** Frames a second. */
    public double refreshRate() {
        return AxisRegisters.pixelClock(lcd, doubleLines) / (horizontal.total() + 1) / (vertical.total() + 1);
    }

    /** This mode with another last line, and so another rate: 494 in place of 413 gives 50.04 Hz. */
    public VideoMode withVerticalTotal(int total) {
        return withVertical(vertical.withTotal(total));
    }

    private static Timing topFrame(int total, int lines) {
        int end = 2 + lines;
        return Timing.builder()
                .total(total)
                .backPorch(1)
                .leadingBorder(2)
                .windowStart(2)
                .dataStart(2)
                .windowEnd(end)
                .trailingBorder(end)
                .frontPorch(end)
                .sync(end)
                .interruptStart(end)
                .interruptEnd(end + 4)
                .build();
    }
}
