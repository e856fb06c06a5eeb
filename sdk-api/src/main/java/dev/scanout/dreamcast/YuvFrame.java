package dev.scanout.dreamcast;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.bus.Encoded;
import dev.scanout.internal.Checks;
import dev.scanout.register.RegisterWrites;
import java.io.ByteArrayOutputStream;
import lombok.EqualsAndHashCode;

/** A frame of video as the 16x16 macroblocks that the YUV converter turns into an untwiddled YUV422 texture. */
@EqualsAndHashCode
public final class YuvFrame implements Encoded {
    /** How many chroma samples a frame has. */
    public enum Chroma {
        /** One for each 2x2 pixels. */
        YUV420,
        /** One for each two pixels in a row. */
        YUV422
    }

    private final int width;
    private final int height;
    private final Chroma chroma;
    private final byte[] macroblocks;

    private YuvFrame(int width, int height, Chroma chroma, byte[] macroblocks) {
        this.width = width;
        this.height = height;
        this.chroma = chroma;
        this.macroblocks = macroblocks;
    }

    /** A frame from three planes, each row by row. Its sides are multiples of 16 up to 1,024. */
    public static YuvFrame of(int width, int height, Chroma chroma, byte[] y, byte[] u, byte[] v) {
        int chromaBytes = chromaBytes(width, height, chroma);
        checkArgument(y.length == width * height, "the Y plane is %s bytes, but must be %s", y.length, width * height);
        checkArgument(u.length == chromaBytes, "the U plane is %s bytes, but must be %s", u.length, chromaBytes);
        checkArgument(v.length == chromaBytes, "the V plane is %s bytes, but must be %s", v.length, chromaBytes);
        int rowsPerChroma = chroma == Chroma.YUV420 ? 2 : 1;
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (int top = 0; top < height; top += 16) {
            for (int left = 0; left < width; left += 16) {
                for (int row = top; row < top + 16; row += 8) {
                    if (row % (8 * rowsPerChroma) == 0) {
                        writeBlock(out, u, width / 2, left / 2, row / rowsPerChroma);
                        writeBlock(out, v, width / 2, left / 2, row / rowsPerChroma);
                    }
                    writeBlock(out, y, width, left, row);
                    writeBlock(out, y, width, left + 8, row);
                }
            }
        }
        return new YuvFrame(width, height, chroma, out.toByteArray());
    }

    /** The frame of {@link #toBytes()}. */
    public static YuvFrame fromBytes(int width, int height, Chroma chroma, byte[] macroblocks) {
        int size = 2 * chromaBytes(width, height, chroma) + width * height;
        checkArgument(macroblocks.length == size, "the frame is %s bytes, but must be %s", macroblocks.length, size);
        return new YuvFrame(width, height, chroma, macroblocks.clone());
    }

    /** The width in pixels. */
    public int width() {
        return width;
    }

    /** The height in pixels. */
    public int height() {
        return height;
    }

    /** How many chroma samples it has. */
    public Chroma chroma() {
        return chroma;
    }

    /** The writes that make the converter ready for this frame, with its texture at a multiple of 8. */
    public RegisterWrites toRegisters(Address64 texture) {
        return RegisterWrites.builder()
                .append(Sites.write(PvrRegisters.TA_YUV_TEX_BASE, PvrRegisters.YUV_ADDRESS, texture))
                .write(
                        PvrRegisters.TA_YUV_TEX_CTRL,
                        PvrRegisters.YUV_LAST_X.of(width / 16 - 1)
                                | PvrRegisters.YUV_LAST_Y.of(height / 16 - 1)
                                | PvrRegisters.YUV_422.of(chroma == Chroma.YUV422))
                .build();
    }

    @Override
    public byte[] toBytes() {
        return macroblocks.clone();
    }

    @Override
    public int alignment() {
        return DisplayList.BURST_BYTES;
    }

    @Override
    public String toString() {
        return "YuvFrame(" + width + "x" + height + ", " + chroma + ")";
    }

    private static int chromaBytes(int width, int height, Chroma chroma) {
        Checks.multiple("width", Checks.range("width", width, 16, 1024), 16);
        Checks.multiple("height", Checks.range("height", height, 16, 1024), 16);
        return width * height / (chroma == Chroma.YUV420 ? 4 : 2);
    }

    private static void writeBlock(ByteArrayOutputStream out, byte[] plane, int pitch, int left, int top) {
        for (int row = top; row < top + 8; row++) {
            out.write(plane, row * pitch + left, 8);
        }
    }
}
