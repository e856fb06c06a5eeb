package dev.scanout.permedia2;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.bus.AddressSite;
import dev.scanout.bus.Encoded;
import dev.scanout.internal.Checks;
import dev.scanout.register.RegisterWrites;
import java.util.List;
import lombok.Value;
import lombok.With;
import org.jspecify.annotations.Nullable;

/** A clock, two timings and a pixel format. The presets are VESA's, in RGB565 at 60 Hz unless named otherwise. */
@Value
@With
public class VideoMode implements Encoded {
    private static final int MOST_KILOBYTES_PER_SECOND = 500_000;

    /** 640x480 at 60 Hz. */
    public static final VideoMode VGA_640X480 = vesa(25_175, low(640, 16, 96, 48), low(480, 10, 2, 33));

    /** 640x480 at 72 Hz. */
    public static final VideoMode VGA_640X480_72 = vesa(31_500, low(640, 24, 40, 128), low(480, 9, 3, 28));

    /** 640x480 at 75 Hz. */
    public static final VideoMode VGA_640X480_75 = vesa(31_500, low(640, 16, 64, 120), low(480, 1, 3, 16));

    /** 640x480 at 85 Hz. */
    public static final VideoMode VGA_640X480_85 = vesa(36_000, low(640, 56, 56, 80), low(480, 1, 3, 25));

    /** 800x600 at 56 Hz. */
    public static final VideoMode SVGA_800X600_56 = vesa(36_000, high(800, 24, 72, 128), high(600, 1, 2, 22));

    /** 800x600 at 60 Hz. */
    public static final VideoMode SVGA_800X600 = vesa(40_000, high(800, 40, 128, 88), high(600, 1, 4, 23));

    /** 800x600 at 72 Hz. */
    public static final VideoMode SVGA_800X600_72 = vesa(50_000, high(800, 56, 120, 64), high(600, 37, 6, 23));

    /** 800x600 at 75 Hz. */
    public static final VideoMode SVGA_800X600_75 = vesa(49_500, high(800, 16, 80, 160), high(600, 1, 3, 21));

    /** 800x600 at 85 Hz. */
    public static final VideoMode SVGA_800X600_85 = vesa(56_250, high(800, 32, 64, 152), high(600, 1, 3, 27));

    /** 1024x768 at 60 Hz. */
    public static final VideoMode XGA_1024X768 = vesa(65_000, low(1024, 24, 136, 160), low(768, 3, 6, 29));

    /** 1024x768 at 70 Hz. */
    public static final VideoMode XGA_1024X768_70 = vesa(75_000, low(1024, 24, 136, 144), low(768, 3, 6, 29));

    /** 1024x768 at 75 Hz. */
    public static final VideoMode XGA_1024X768_75 = vesa(78_750, high(1024, 16, 96, 176), high(768, 1, 3, 28));

    /** 1024x768 at 85 Hz. */
    public static final VideoMode XGA_1024X768_85 = vesa(94_500, high(1024, 48, 96, 208), high(768, 1, 3, 36));

    /** 1152x864 at 75 Hz. */
    public static final VideoMode XGA_1152X864_75 = vesa(108_000, high(1152, 64, 128, 256), high(864, 1, 3, 32));

    /** 1280x1024 at 60 Hz. */
    public static final VideoMode SXGA_1280X1024 = vesa(108_000, high(1280, 48, 112, 248), high(1024, 1, 3, 38));

    /** 1280x1024 at 75 Hz. */
    public static final VideoMode SXGA_1280X1024_75 = vesa(135_000, high(1280, 16, 144, 248), high(1024, 1, 3, 38));

    /** 1600x1200 at 60 Hz. */
    public static final VideoMode UXGA_1600X1200 = vesa(162_000, high(1600, 64, 192, 304), high(1200, 1, 3, 46));

    /** The pixel clock. Scan-out may take up to 500 MB/s. */
    Pll clock;

    /** Across. Each part must be a whole number of the RAMDAC's bus words, as a multiple of 8 pixels always is. */
    Timing horizontal;

    /** Down. */
    Timing vertical;

    /** The pixel format; RGB565 by default. */
    FramebufferFormat format;

    @lombok.Builder(toBuilder = true)
    private VideoMode(Pll clock, Timing horizontal, Timing vertical, @Nullable FramebufferFormat format) {
        checkArgument(
                clock != null && horizontal != null && vertical != null, "a video mode needs a clock and two timings");
        this.clock = clock;
        this.horizontal = horizontal;
        this.vertical = vertical;
        this.format = format != null ? format : FramebufferFormat.RGB565;
        Checks.range(
                "scan-out in kB/s",
                (long) clock.kilohertz() * this.format.bytesPerPixel(),
                1,
                MOST_KILOBYTES_PER_SECOND);
        // Encoding checks that the timings fit their registers.
        ModeCodec.encode(this);
    }

    /** Every preset. */
    public static List<VideoMode> presets() {
        return List.of(
                VGA_640X480,
                VGA_640X480_72,
                VGA_640X480_75,
                VGA_640X480_85,
                SVGA_800X600_56,
                SVGA_800X600,
                SVGA_800X600_72,
                SVGA_800X600_75,
                SVGA_800X600_85,
                XGA_1024X768,
                XGA_1024X768_70,
                XGA_1024X768_75,
                XGA_1024X768_85,
                XGA_1152X864_75,
                SXGA_1280X1024,
                SXGA_1280X1024_75,
                UXGA_1600X1200);
    }

    /** The mode that {@link #toRegisters()} gave. */
    public static VideoMode fromRegisters(RegisterWrites writes) {
        return ModeCodec.decode(writes);
    }

    /** The mode that {@link #toBytes()} gave. */
    public static VideoMode fromBytes(byte[] bytes) {
        return fromRegisters(RegisterWrites.fromBytes(bytes));
    }

    /** The picture's width in pixels. */
    public int width() {
        return horizontal.active();
    }

    /** Its height in lines. */
    public int height() {
        return vertical.active();
    }

    /** Frames a second. */
    public double refreshRate() {
        return 1000.0 * clock.kilohertz() / horizontal.total() / vertical.total();
    }

    /** A buffer for this mode at the start of video memory, which is what {@link #toRegisters()} shows. */
    public Surface surface() {
        return Surface.of(new VramAddress(0), width(), height(), format);
    }

    /** The writes to the timing generator and the RAMDAC. Wait for the clock to lock after them. */
    public RegisterWrites toRegisters() {
        return ModeCodec.encode(this);
    }

    @Override
    public byte[] toBytes() {
        return toRegisters().toBytes();
    }

    @Override
    public List<AddressSite> addressSites() {
        return toRegisters().addressSites();
    }

    @Override
    public String toString() {
        return width() + "x" + height() + " " + format + " at " + Math.round(refreshRate()) + " Hz";
    }

    private static VideoMode vesa(int kilohertz, Timing horizontal, Timing vertical) {
        return new VideoMode(Pll.nearest(kilohertz), horizontal, vertical, null);
    }

    private static Timing low(int active, int frontPorch, int sync, int backPorch) {
        return new Timing(active, frontPorch, sync, backPorch, false);
    }

    private static Timing high(int active, int frontPorch, int sync, int backPorch) {
        return new Timing(active, frontPorch, sync, backPorch, true);
    }
}
