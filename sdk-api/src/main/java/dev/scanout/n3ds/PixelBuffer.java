package dev.scanout.n3ds;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.PixelFormat;
import dev.scanout.internal.Checks;
import dev.scanout.internal.LittleEndian;
import dev.scanout.n3ds.internal.Lease;
import dev.scanout.n3ds.internal.Tiling;
import lombok.Value;
import lombok.With;

/**
 * A picture in memory, as the engines see it: rows without gaps, or 8x8 tiles. One for a screen lies on its side, 240
 * pixels wide; {@link Canvas} hides that.
 */
@Value
@With
public class PixelBuffer {
    private static final int MAX_SIDE = 0xFFF8;

    /** The first byte, aligned to 16. */
    VirtualAddress address;

    /** The pixels in a row; a multiple of 8 if tiled. */
    int width;

    /** The rows; a multiple of 8 if tiled. */
    int height;

    /** The pixels' format. */
    FramebufferFormat format;

    /** Whether it is in tiles, as the 3D core draws and samples; else in rows, as the screens read. */
    boolean tiled;

    PixelBuffer(VirtualAddress address, int width, int height, FramebufferFormat format, boolean tiled) {
        int step = tiled ? Tiling.TILE : 1;
        this.width = Checks.multiple("width", Checks.range("width", width, step, MAX_SIDE), step);
        this.height = Checks.multiple("height", Checks.range("height", height, step, MAX_SIDE), step);
        this.address = Commands.reachable("address", address, (long) width * height * format.bytesPerPixel(), 16);
        this.format = format;
        this.tiled = tiled;
    }

    /** A picture in rows. */
    public static PixelBuffer linear(VirtualAddress address, int width, int height, FramebufferFormat format) {
        return new PixelBuffer(address, width, height, format, false);
    }

    /** A picture in tiles. */
    public static PixelBuffer tiled(VirtualAddress address, int width, int height, FramebufferFormat format) {
        return new PixelBuffer(address, width, height, format, true);
    }

    /** Where the GPU's registers find it. */
    public PhysicalAddress physicalAddress() {
        return Lease.pass(address, address.toPhysical());
    }

    /** The memory that it takes. */
    public int byteSize() {
        return width * height * format.bytesPerPixel();
    }

    /** How many bytes into the buffer a pixel lies. */
    public int offsetOf(int x, int y) {
        Checks.range("x", x, 0, width - 1);
        Checks.range("y", y, 0, height - 1);
        return (tiled ? Tiling.index(x, y, width) : y * width + x) * format.bytesPerPixel();
    }

    /** The buffer's bytes for a picture of its size. The picture's top row is row 0. */
    public byte[] encode(Image image) {
        checkArgument(
                image.width() == width && image.height() == height,
                "the picture is %sx%s, but the buffer is %sx%s",
                image.width(),
                image.height(),
                width,
                height);
        PixelFormat pixels = format.pixelFormat();
        byte[] bytes = new byte[byteSize()];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                LittleEndian.put(bytes, offsetOf(x, y), pixels.bytesPerPixel(), pixels.pack(image.argb(x, y)));
            }
        }
        return bytes;
    }

    /** The picture in the buffer's bytes. */
    public Image decode(byte[] bytes) {
        checkArgument(bytes.length == byteSize(), "the buffer is %s bytes, not %s", byteSize(), bytes.length);
        PixelFormat pixels = format.pixelFormat();
        return Image.generate(
                width,
                height,
                (x, y) -> new Color(pixels.unpack(LittleEndian.get(bytes, offsetOf(x, y), pixels.bytesPerPixel()))));
    }

    @Override
    public String toString() {
        return width + "x" + height + (tiled ? " tiled " : " linear ") + format + " at " + address;
    }
}
