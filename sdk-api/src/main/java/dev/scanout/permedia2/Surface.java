package dev.scanout.permedia2;

import static com.google.common.base.Preconditions.checkArgument;
import static dev.scanout.permedia2.ColorRegisters.DITHER_MODE;
import static dev.scanout.permedia2.ColorRegisters.PIXEL_FORMAT;
import static dev.scanout.permedia2.ColorRegisters.PIXEL_FORMAT_HIGH;
import static dev.scanout.permedia2.ColorRegisters.PIXEL_RGB;
import static dev.scanout.permedia2.DepthRegisters.LB_READ_MODE;
import static dev.scanout.permedia2.FramebufferRegisters.FB_ADDRESS;
import static dev.scanout.permedia2.FramebufferRegisters.FB_PIXEL_OFFSET;
import static dev.scanout.permedia2.FramebufferRegisters.FB_READ_MODE;
import static dev.scanout.permedia2.FramebufferRegisters.FB_READ_PIXEL;
import static dev.scanout.permedia2.FramebufferRegisters.PIXEL_SIZE;
import static dev.scanout.permedia2.RasterizerRegisters.HEIGHT;
import static dev.scanout.permedia2.RasterizerRegisters.SCREEN_SIZE;
import static dev.scanout.permedia2.RasterizerRegisters.WIDTH;

import dev.scanout.bus.AddressSite;
import dev.scanout.bus.Encoded;
import dev.scanout.image.Rect;
import dev.scanout.internal.Checks;
import dev.scanout.permedia2.internal.ColorFormat;
import dev.scanout.register.RegisterWrites;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lombok.AccessLevel;
import lombok.EqualsAndHashCode;
import lombok.Getter;
import lombok.Value;
import lombok.With;
import org.jspecify.annotations.Nullable;

/** A picture in video memory that can be drawn to and shown. */
@Value
@With
public class Surface implements Encoded {
    private static final int MAX_SIDE = 2047;

    /** Its first pixel: a multiple of 8 bytes, and of 24 for 24-bit pixels. */
    VramAddress address;

    /** The pixel format. */
    FramebufferFormat format;

    /** The width, 1 to 2047 pixels. Rows are padded to the next {@link RowWidth}. */
    int width;

    /** The height, 1 to 2047 rows. */
    int height;

    @Getter(AccessLevel.PACKAGE)
    @With(AccessLevel.PACKAGE)
    @EqualsAndHashCode.Exclude
    @Nullable
    Lease lease;

    @lombok.Builder(toBuilder = true)
    private Surface(VramAddress address, FramebufferFormat format, int width, int height) {
        this(address, format, width, height, null);
    }

    private Surface(VramAddress address, FramebufferFormat format, int width, int height, @Nullable Lease lease) {
        checkArgument(address != null && format != null, "a surface needs an address and a format");
        this.address = address;
        this.format = format;
        this.lease = Lease.at(address, lease);
        this.width = Checks.range("surface width", width, 1, MAX_SIDE);
        this.height = Checks.range("surface height", height, 1, MAX_SIDE);
        address.inPixels(format.size(), RowWidth.atLeast(width).pixels() * height);
    }

    /** A surface at an address. */
    public static Surface of(VramAddress address, int width, int height, FramebufferFormat format) {
        return new Surface(address, format, width, height);
    }

    /** The surface that {@link #toRegisters()} gave. */
    public static Surface fromRegisters(RegisterWrites writes) {
        int dither = writes.get(DITHER_MODE);
        Optional<ColorFormat> named = ColorFormat.find(PIXEL_FORMAT.get(dither), PIXEL_FORMAT_HIGH.isSet(dither));
        FramebufferFormat format = Arrays.stream(FramebufferFormat.values())
                .filter(candidate -> named.equals(Optional.of(candidate.colorFormat())))
                .findFirst()
                .orElseThrow(
                        () -> new IllegalArgumentException(DITHER_MODE.describe(dither) + " is no surface's format"));
        int size = writes.get(SCREEN_SIZE);
        VramAddress address = new VramAddress(FB_ADDRESS.get(writes.get(FB_PIXEL_OFFSET)) * format.bytesPerPixel());
        return new Surface(address, format, WIDTH.get(size), HEIGHT.get(size));
    }

    /** The surface that {@link #toBytes()} gave. */
    public static Surface fromBytes(byte[] bytes) {
        return fromRegisters(RegisterWrites.fromBytes(bytes));
    }

    /** The pixels from one row to the next. */
    public RowWidth rowWidth() {
        return RowWidth.atLeast(width);
    }

    /** The bytes from one row to the next. */
    public int strideBytes() {
        return rowWidth().pixels() * format.bytesPerPixel();
    }

    /** The video memory that it takes. */
    public int byteSize() {
        return strideBytes() * height;
    }

    /** The value of FBPixelOffset that draws to it, in pixels. */
    public int pixelOffset() {
        return address.inPixels(format.size(), 0);
    }

    /** The value of ScreenBase or SuspendUntilFrameBlank that shows it, in units of 8 bytes. */
    public int screenBase() {
        return address.offset() / 8;
    }

    /** All of it. */
    public Rect bounds() {
        return new Rect(0, 0, width, height);
    }

    /** The writes to the core that make it the target of drawing, with colour formatting off. */
    public RegisterWrites toRegisters() {
        RegisterWrites.Builder writes = RegisterWrites.builder()
                .write(SCREEN_SIZE, WIDTH.of(width) | HEIGHT.of(height))
                .write(DITHER_MODE, ditherFormat())
                .write(LB_READ_MODE, rowWidth().code())
                .write(FB_READ_MODE, rowWidth().code());
        address.writeInPixels(writes, FB_PIXEL_OFFSET, format.size());
        return writes.write(FB_READ_PIXEL, PIXEL_SIZE.of(format.size())).build();
    }

    @Override
    public byte[] toBytes() {
        return toRegisters().toBytes();
    }

    @Override
    public List<AddressSite> addressSites() {
        return toRegisters().addressSites();
    }

    /** The fields of DitherMode that name its format. */
    int ditherFormat() {
        ColorFormat colors = format.colorFormat();
        return PIXEL_FORMAT.of(colors.lowBits()) | PIXEL_FORMAT_HIGH.of(colors.fifthBit()) | PIXEL_RGB.mask();
    }

    /** All that a list depends on. */
    String shape() {
        return width + "x" + height + " " + format;
    }

    @Override
    public String toString() {
        return shape() + " at " + address;
    }
}
