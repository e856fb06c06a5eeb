package dev.scanout.dreamcast;

import dev.scanout.bus.AddressSite;
import dev.scanout.bus.Encoded;
import dev.scanout.internal.Checks;
import dev.scanout.register.RegisterWrites;
import java.util.List;
import lombok.Value;
import lombok.With;

/** Where and how the renderer writes its tiles. At a 64-bit address the result is an untwiddled texture. */
@Value
@With
public class RenderTarget implements Encoded {
    /** The address of pixel 0, 0; a multiple of 4. */
    VramAddress address;

    /** The pixel format. */
    RenderFormat format;

    /** Bytes from line to line: a multiple of 8 up to 4,088, and by default a line's length. */
    int strideBytes;

    /** The first column that is written; 0 by default. It does not move the origin. */
    int left;

    /** The first row that is written; 0 by default. */
    int top;

    /** One more than the last column that is written. */
    int width;

    /** One more than the last row that is written. */
    int height;

    /** Whether the 16-bit formats are dithered; off by default. */
    boolean dither;

    /** The top bits of the K formats, 0 to 255; 0 by default. */
    int k;

    /** The lowest alpha that sets ARGB1555's top bit; 128 by default. */
    int alphaThreshold;

    private RenderTarget(
            VramAddress address,
            RenderFormat format,
            int strideBytes,
            int left,
            int top,
            int width,
            int height,
            boolean dither,
            int k,
            int alphaThreshold) {
        this.width = Checks.range("width", width, 1, 2048);
        this.height = Checks.range("height", height, 1, 1024);
        this.left = Checks.range("left", left, 0, width - 1);
        this.top = Checks.range("top", top, 0, height - 1);
        int lineBytes = width * format.pixelFormat().bytesPerPixel();
        this.strideBytes = Checks.multiple("strideBytes", Checks.range("strideBytes", strideBytes, lineBytes, 4088), 8);
        int bytes = strideBytes * (height - 1) + lineBytes;
        Checks.aligned("render target address", address.offset(), 4);
        Checks.range("render target address", address.offset(), 0, VramAddress.MEMORY_BYTES - bytes);
        this.address = address;
        this.format = format;
        this.dither = dither;
        this.k = Checks.range("k", k, 0, 255);
        this.alphaThreshold = Checks.range("alphaThreshold", alphaThreshold, 0, 255);
    }

    /** A target whose lines follow one another. */
    public static RenderTarget of(VramAddress address, int width, int height, RenderFormat format) {
        int stride = width * format.pixelFormat().bytesPerPixel();
        return new RenderTarget(address, format, stride, 0, 0, width, height, false, 0, 128);
    }

    /** The target that some writes set. */
    public static RenderTarget fromRegisters(RegisterWrites writes) {
        int start = writes.get(PvrRegisters.FB_W_SOF1);
        int offset = PvrRegisters.WRITE_ADDRESS_1.get(start);
        int control = writes.get(PvrRegisters.FB_W_CTRL);
        int columns = writes.get(PvrRegisters.FB_X_CLIP);
        int rows = writes.get(PvrRegisters.FB_Y_CLIP);
        return new RenderTarget(
                PvrRegisters.WRITE_TEXTURE_PATH_1.isSet(start) ? new Address64(offset) : new Address32(offset),
                PvrRegisters.WRITE_FORMAT.decode(control),
                PvrRegisters.WRITE_STRIDE.get(writes.get(PvrRegisters.FB_W_LINESTRIDE)) * 8,
                PvrRegisters.CLIP_FIRST_X.get(columns),
                PvrRegisters.CLIP_FIRST_Y.get(rows),
                PvrRegisters.CLIP_LAST_X.get(columns) + 1,
                PvrRegisters.CLIP_LAST_Y.get(rows) + 1,
                PvrRegisters.WRITE_DITHER.isSet(control),
                PvrRegisters.WRITE_K.get(control),
                PvrRegisters.WRITE_ALPHA_THRESHOLD.get(control));
    }

    /** The target of {@link #toBytes()}. */
    public static RenderTarget fromBytes(byte[] bytes) {
        return fromRegisters(RegisterWrites.fromBytes(bytes));
    }

    /** The writes that aim the next render at it. */
    public RegisterWrites toRegisters() {
        int offset = address.offset();
        int start = PvrRegisters.WRITE_ADDRESS_1.of(offset)
                | PvrRegisters.WRITE_TEXTURE_PATH_1.of(address instanceof Address64);
        AddressSite site = Sites.of(address, PvrRegisters.WRITE_ADDRESS_1);
        return RegisterWrites.builder()
                .write(
                        PvrRegisters.FB_W_CTRL,
                        PvrRegisters.WRITE_FORMAT.of(format)
                                | PvrRegisters.WRITE_DITHER.of(dither)
                                | PvrRegisters.WRITE_K.of(k)
                                | PvrRegisters.WRITE_ALPHA_THRESHOLD.of(alphaThreshold))
                .write(PvrRegisters.FB_W_LINESTRIDE, PvrRegisters.WRITE_STRIDE.of(strideBytes / 8))
                .writePointer(PvrRegisters.FB_W_SOF1.address(), start, site)
                .writePointer(PvrRegisters.FB_W_SOF2.address(), start, site)
                .write(
                        PvrRegisters.FB_X_CLIP,
                        PvrRegisters.CLIP_FIRST_X.of(left) | PvrRegisters.CLIP_LAST_X.of(width - 1))
                .write(
                        PvrRegisters.FB_Y_CLIP,
                        PvrRegisters.CLIP_FIRST_Y.of(top) | PvrRegisters.CLIP_LAST_Y.of(height - 1))
                .build();
    }

    @Override
    public byte[] toBytes() {
        return toRegisters().toBytes();
    }

    @Override
    public List<AddressSite> addressSites() {
        return toRegisters().addressSites();
    }
}
