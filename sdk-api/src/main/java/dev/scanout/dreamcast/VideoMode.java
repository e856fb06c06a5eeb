package dev.scanout.dreamcast;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.bus.Encoded;
import dev.scanout.image.Color;
import dev.scanout.internal.Checks;
import dev.scanout.register.RegisterWrites;
import lombok.Value;
import lombok.With;

/** A framebuffer's size and format, and the signal that shows it. */
@Value
public class VideoMode implements Encoded {
    /** The monitor mode. */
    public static final VideoMode VGA_640X480 = of(640, 480, VideoTiming.VGA);

    /** On a monitor, with pixels and lines doubled. */
    public static final VideoMode VGA_320X240 = of(320, 240, VideoTiming.VGA);

    /** Interlaced, at 60 Hz. */
    public static final VideoMode NTSC_640X480 = of(640, 480, VideoTiming.NTSC_INTERLACED);

    /** Progressive, at 60 Hz. */
    public static final VideoMode NTSC_640X240 = of(640, 240, VideoTiming.NTSC_PROGRESSIVE);

    /** Progressive, at 60 Hz, with pixels doubled. */
    public static final VideoMode NTSC_320X240 = of(320, 240, VideoTiming.NTSC_PROGRESSIVE);

    /** Interlaced, at 50 Hz. */
    public static final VideoMode PAL_640X480 = of(640, 480, VideoTiming.PAL_INTERLACED);

    /** Progressive, at 50 Hz. */
    public static final VideoMode PAL_640X240 = of(640, 240, VideoTiming.PAL_PROGRESSIVE);

    /** Progressive, at 50 Hz, with pixels doubled. */
    public static final VideoMode PAL_320X240 = of(320, 240, VideoTiming.PAL_PROGRESSIVE);

    private static final int CLOCK_DELAY = 22;

    /** The framebuffer's width in pixels. A line must be a whole number of words. */
    int width;

    /** The framebuffer's height in pixels, both fields together. */
    int height;

    /** The signal. */
    @With
    VideoTiming timing;

    /** The framebuffer's format; RGB565 by default. */
    @With
    DisplayFormat format;

    /** Whether each pixel is sent twice. */
    @With
    boolean pixelDouble;

    /** Whether each line is sent twice. */
    @With
    boolean lineDouble;

    /** The low bits, 0 to 7, that widen 5-bit and 6-bit channels. At 0, the default, white is F8 FC F8. */
    @With
    int concat;

    /** The colour around the picture; black by default. */
    @With
    Color border;

    private VideoMode(
            int width,
            int height,
            VideoTiming timing,
            DisplayFormat format,
            boolean pixelDouble,
            boolean lineDouble,
            int concat,
            Color border) {
        this.width = Checks.range("width", width, 1, timing.clocksPerLine() / (pixelDouble ? 2 : 1));
        this.height = Checks.range("height", height, 1, timing.lines() / (lineDouble ? 2 : 1));
        this.timing = timing;
        this.format = format;
        this.pixelDouble = pixelDouble;
        this.lineDouble = lineDouble;
        this.concat = Checks.range("concat", concat, 0, 7);
        checkArgument(border.alpha() == 255, "the border is %s, but must be opaque", border);
        this.border = border;
        Checks.multiple("a line's length in bytes", lineBytes(), 4);
        Checks.multiple("an interlaced height", height, fields());
        sizeWord();
    }

    /** A mode in RGB565, with pixels doubled if twice the width fits a line, and likewise lines on a monitor. */
    public static VideoMode of(int width, int height, VideoTiming timing) {
        boolean pixelDouble = width <= timing.clocksPerLine() / 2;
        boolean lineDouble = timing.signal() == VideoSignal.VGA && height <= timing.lines() / 2;
        return new VideoMode(width, height, timing, DisplayFormat.RGB565, pixelDouble, lineDouble, 0, Color.BLACK);
    }

    /** The mode that some writes set. */
    public static VideoMode fromRegisters(RegisterWrites writes) {
        VideoTiming timing = VideoTiming.decode(writes);
        int control = writes.get(PvrRegisters.FB_R_CTRL);
        int size = writes.get(PvrRegisters.FB_R_SIZE);
        DisplayFormat format = PvrRegisters.READ_FORMAT.decode(control);
        return new VideoMode(
                (PvrRegisters.READ_LAST_WORD.get(size) + 1)
                        * 4
                        / format.pixelFormat().bytesPerPixel(),
                (PvrRegisters.READ_LAST_LINE.get(size) + 1) * (timing.interlaced() ? 2 : 1),
                timing,
                format,
                PvrRegisters.OUTPUT_PIXEL_DOUBLE.isSet(writes.get(PvrRegisters.VO_CONTROL)),
                PvrRegisters.READ_LINE_DOUBLE.isSet(control),
                PvrRegisters.READ_CONCAT.get(control),
                Color.rgb(PvrRegisters.BORDER_RGB.get(writes.get(PvrRegisters.VO_BORDER_COL))));
    }

    /** The mode of {@link #toBytes()}. */
    public static VideoMode fromBytes(byte[] bytes) {
        return fromRegisters(RegisterWrites.fromBytes(bytes));
    }

    /** Frames a second; if interlaced, fields. */
    public double refreshRate() {
        return timing.refreshRate();
    }

    /** The size of one framebuffer. */
    public int framebufferBytes() {
        return lineBytes() * height;
    }

    /** The writes that blank the output, set the mode and show it again. They leave the framebuffer's address alone. */
    public RegisterWrites toRegisters() {
        int output = PvrRegisters.OUTPUT_CLOCK_DELAY.of(CLOCK_DELAY) | PvrRegisters.OUTPUT_PIXEL_DOUBLE.of(pixelDouble);
        int control = PvrRegisters.READ_FULL_CLOCK.of(timing.signal() == VideoSignal.VGA)
                | PvrRegisters.READ_CONCAT.of(concat)
                | PvrRegisters.READ_FORMAT.of(format)
                | PvrRegisters.READ_LINE_DOUBLE.of(lineDouble);
        return RegisterWrites.builder()
                .write(PvrRegisters.VO_CONTROL, output | PvrRegisters.OUTPUT_BLANK.of(true))
                .write(PvrRegisters.FB_R_CTRL, control)
                .write(PvrRegisters.VO_BORDER_COL, PvrRegisters.BORDER_RGB.of(border.rgb()))
                .write(PvrRegisters.FB_R_SIZE, sizeWord())
                .append(timing.toRegisters())
                .write(PvrRegisters.VO_CONTROL, output)
                .write(PvrRegisters.FB_R_CTRL, control | PvrRegisters.READ_ENABLE.of(true))
                .build();
    }

    /** The writes that show a framebuffer in this mode; if interlaced, the second field starts a line further on. */
    public RegisterWrites show(Address32 framebuffer) {
        int first = framebuffer.offset();
        Checks.range("framebuffer address", first, 0, VramAddress.MEMORY_BYTES - framebufferBytes());
        int second = first + lineBytes() * (fields() - 1);
        return RegisterWrites.builder()
                .append(Sites.write(PvrRegisters.FB_R_SOF1, PvrRegisters.READ_ADDRESS_1, framebuffer))
                .append(Sites.write(PvrRegisters.FB_R_SOF2, PvrRegisters.READ_ADDRESS_2, new Address32(second)))
                .build();
    }

    @Override
    public byte[] toBytes() {
        return toRegisters().toBytes();
    }

    private int lineBytes() {
        return width * format.pixelFormat().bytesPerPixel();
    }

    private int fields() {
        return timing.interlaced() ? 2 : 1;
    }

    /** Each field of an interlaced picture skips the other's lines. */
    private int sizeWord() {
        return PvrRegisters.READ_LAST_WORD.of(lineBytes() / 4 - 1)
                | PvrRegisters.READ_LAST_LINE.of(height / fields() - 1)
                | PvrRegisters.READ_MODULO.of(lineBytes() / 4 * (fields() - 1) + 1);
    }
}
