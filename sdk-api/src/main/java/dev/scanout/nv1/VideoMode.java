package dev.scanout.nv1;

import static com.google.common.base.Preconditions.checkArgument;
import static dev.scanout.nv1.SyncPolarity.NEGATIVE;
import static dev.scanout.nv1.SyncPolarity.POSITIVE;
import static java.util.Objects.requireNonNullElse;

import dev.scanout.bus.AddressSite;
import dev.scanout.bus.Encoded;
import dev.scanout.internal.Checks;
import dev.scanout.nv1.internal.RaminArea;
import dev.scanout.register.RegisterWrites;
import java.util.List;
import lombok.Value;
import lombok.With;
import org.jspecify.annotations.Nullable;

/**
 * The whole framebuffer configuration. The depth, the bus width and the clock ratio go to both PFB and the DAC from this
 * one value, so the two cannot disagree. The presets are RGB555 on a 4 MiB card, with two buffers where they fit.
 */
@Value
@With
public class VideoMode implements Encoded {
    /** 70 Hz. */
    public static final VideoMode VGA_640X400 =
            preset(25_175, new Timing(640, 16, 96, 48, NEGATIVE), new Timing(400, 12, 2, 35, POSITIVE));

    /** 60 Hz. */
    public static final VideoMode VGA_640X480 =
            preset(25_175, new Timing(640, 16, 96, 48, NEGATIVE), new Timing(480, 10, 2, 33, NEGATIVE));

    /** 60 Hz. */
    public static final VideoMode SVGA_800X600 =
            preset(40_000, new Timing(800, 40, 128, 88, POSITIVE), new Timing(600, 1, 4, 23, POSITIVE));

    /** 60 Hz. */
    public static final VideoMode XGA_1024X768 =
            preset(65_000, new Timing(1024, 24, 136, 160, NEGATIVE), new Timing(768, 3, 6, 29, NEGATIVE));

    /** 75 Hz. */
    public static final VideoMode XGA_1152X864 =
            preset(108_000, new Timing(1152, 64, 128, 256, POSITIVE), new Timing(864, 1, 3, 32, POSITIVE));

    /** 60 Hz, with one buffer. */
    public static final VideoMode SXGA_1280X1024 =
            preset(108_000, new Timing(1280, 48, 112, 248, POSITIVE), new Timing(1024, 1, 3, 38, POSITIVE));

    /** 60 Hz, with one buffer. It needs the 170 MHz DAC. */
    public static final VideoMode UXGA_1600X1200 =
            preset(162_000, new Timing(1600, 64, 192, 304, POSITIVE), new Timing(1200, 1, 3, 46, POSITIVE));

    /** The pixel clock. The memory clock and the clock ratio follow from it. */
    Pll clock;

    /** The line. Scan-out has no pitch: it reads each line straight after the last. */
    Timing horizontal;

    /** The frame. */
    Timing vertical;

    /** The pixels; RGB555 by default. */
    ColorDepth depth;

    /** The card's memory; 4 MiB by default. */
    VramSize vramSize;

    /** Whether memory is two buffers, a half each; off by default. */
    boolean doubleBuffered;

    /** Whether each stored line is shown twice; off by default. */
    boolean doubleScan;

    /** The line length that the engine draws with: by default the display's, or 576 if no canvas is that wide. */
    CanvasWidth canvasWidth;

    /** The first pixel shown, at an even offset; 0 by default. */
    VramAddress start;

    /** How much of the controller runs; all of it by default. */
    PowerLevel power;

    /** Whether both syncs go out on one line; off by default. */
    boolean compositeSync;

    @lombok.Builder(toBuilder = true)
    private VideoMode(
            Pll clock,
            Timing horizontal,
            Timing vertical,
            @Nullable ColorDepth depth,
            @Nullable VramSize vramSize,
            boolean doubleBuffered,
            boolean doubleScan,
            @Nullable CanvasWidth canvasWidth,
            @Nullable VramAddress start,
            @Nullable PowerLevel power,
            boolean compositeSync) {
        checkArgument(clock != null && horizontal != null && vertical != null, "a mode needs a clock and both timings");
        this.clock = clock;
        this.horizontal = horizontal;
        this.vertical = vertical;
        this.depth = requireNonNullElse(depth, ColorDepth.RGB555);
        this.vramSize = requireNonNullElse(vramSize, VramSize.MIB_4);
        this.doubleBuffered = doubleBuffered;
        this.doubleScan = doubleScan;
        this.canvasWidth = requireNonNullElse(
                canvasWidth, CanvasWidth.of(horizontal.active()).orElse(CanvasWidth.W576));
        this.start = requireNonNullElse(start, new VramAddress(0));
        this.power = requireNonNullElse(power, PowerLevel.ON);
        this.compositeSync = compositeSync;
        Checks.multiple("the output lines of a double-scanned mode", vertical.active(), doubleScan ? 2 : 1);
        checkArgument(
                framebufferBytes() <= usableBytes(),
                "the picture is %s bytes, but a buffer has %s below the chip's tables; use fewer bits or one buffer",
                framebufferBytes(),
                usableBytes());
        Checks.range(
                "start",
                Checks.aligned("start", this.start.offset(), 2),
                0,
                this.vramSize.bytes() - framebufferBytes());
    }

    private static VideoMode preset(int kilohertz, Timing horizontal, Timing vertical) {
        VideoMode single = builder()
                .clock(Pll.nearest(kilohertz))
                .horizontal(horizontal)
                .vertical(vertical)
                .build();
        return single.withDoubleBuffered(2 * single.framebufferBytes() <= single.usableBytes());
    }

    /** The mode that some writes set. */
    public static VideoMode fromRegisters(RegisterWrites writes) {
        return ModeRegisters.decode(writes);
    }

    /** The mode of {@link #toBytes()}. */
    public static VideoMode fromBytes(byte[] bytes) {
        return fromRegisters(RegisterWrites.fromBytes(bytes));
    }

    /** The stored picture's width in pixels. */
    public int width() {
        return horizontal.active();
    }

    /** The stored picture's height in pixels. */
    public int height() {
        return doubleScan ? vertical.active() / 2 : vertical.active();
    }

    /** Frames a second. */
    public double refreshRate() {
        return 1000 * clock.kilohertz() / (horizontal.total() * vertical.total());
    }

    /** The size of one picture. */
    public int framebufferBytes() {
        return width() * height() * depth.bits() / 8;
    }

    /** Where buffer 0 or, with two, buffer 1 starts. */
    public VramAddress buffer(int index) {
        return new VramAddress(Checks.range("buffer", index, 0, doubleBuffered ? 1 : 0) * vramSize.bytes() / 2);
    }

    /** The writes to PFB and the DAC that set the mode. Power comes last. */
    public RegisterWrites toRegisters() {
        return ModeRegisters.encode(this);
    }

    @Override
    public byte[] toBytes() {
        return toRegisters().toBytes();
    }

    @Override
    public List<AddressSite> addressSites() {
        return toRegisters().addressSites();
    }

    private int usableBytes() {
        return (vramSize.bytes() - RaminArea.end(0)) / (doubleBuffered ? 2 : 1);
    }
}
