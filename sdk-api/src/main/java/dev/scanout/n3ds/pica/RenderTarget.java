package dev.scanout.n3ds.pica;

import static com.google.common.base.Preconditions.checkArgument;
import static dev.scanout.n3ds.pica.FramebufferRegisters.BUFFER_ADDRESS_DIV8;
import static dev.scanout.n3ds.pica.FramebufferRegisters.COLORBUFFER_FORMAT;
import static dev.scanout.n3ds.pica.FramebufferRegisters.COLORBUFFER_LOC;
import static dev.scanout.n3ds.pica.FramebufferRegisters.COLORBUFFER_READ;
import static dev.scanout.n3ds.pica.FramebufferRegisters.COLOR_ACCESS;
import static dev.scanout.n3ds.pica.FramebufferRegisters.COLOR_FORMAT;
import static dev.scanout.n3ds.pica.FramebufferRegisters.COLOR_PIXEL_SIZE;
import static dev.scanout.n3ds.pica.FramebufferRegisters.DEPTHBUFFER_FORMAT;
import static dev.scanout.n3ds.pica.FramebufferRegisters.DEPTHBUFFER_LOC;
import static dev.scanout.n3ds.pica.FramebufferRegisters.DEPTHBUFFER_READ;
import static dev.scanout.n3ds.pica.FramebufferRegisters.DEPTHBUFFER_WRITE;
import static dev.scanout.n3ds.pica.FramebufferRegisters.DEPTH_ACCESS;
import static dev.scanout.n3ds.pica.FramebufferRegisters.DEPTH_FORMAT;
import static dev.scanout.n3ds.pica.FramebufferRegisters.FRAMEBUFFER_BLOCK32;
import static dev.scanout.n3ds.pica.FramebufferRegisters.FRAMEBUFFER_DIM;
import static dev.scanout.n3ds.pica.FramebufferRegisters.FRAMEBUFFER_INVALIDATE;
import static dev.scanout.n3ds.pica.FramebufferRegisters.FRAMEBUFFER_LAST_ROW;
import static dev.scanout.n3ds.pica.FramebufferRegisters.FRAMEBUFFER_TOP_FIRST;
import static dev.scanout.n3ds.pica.FramebufferRegisters.FRAMEBUFFER_WIDTH;
import static dev.scanout.n3ds.pica.FramebufferRegisters.STENCIL_ACCESS;
import static dev.scanout.n3ds.pica.RasterizerRegisters.RENDERBUF_DIM;

import dev.scanout.internal.Checks;
import dev.scanout.n3ds.FramebufferFormat;
import dev.scanout.n3ds.PhysicalAddress;
import dev.scanout.n3ds.PixelBuffer;
import dev.scanout.register.RegisterWrites;
import lombok.EqualsAndHashCode;
import lombok.Value;
import lombok.With;
import org.jspecify.annotations.Nullable;

/** A colour buffer to draw in, and perhaps a depth buffer. Both are in 8x8 tiles, with the top row first. */
@Value
@With
@EqualsAndHashCode(callSuper = false)
public class RenderTarget extends PicaState {
    /** A multiple of 8 up to 1024. The screens lie on their side, so theirs is 240. */
    int width;

    /** A multiple of 8 up to 1024. */
    int height;

    /** The format of a pixel. */
    ColorFormat colorFormat;

    /** Where the colour buffer is: in VRAM, aligned to 16 bytes. */
    PhysicalAddress colorAddress;

    /** The format of the depth buffer, if there is one. */
    DepthFormat depthFormat;

    /** Where the depth buffer is, like the colour buffer; null for none. */
    @Nullable
    PhysicalAddress depthAddress;

    @lombok.Builder(toBuilder = true)
    private RenderTarget(
            int width,
            int height,
            ColorFormat colorFormat,
            PhysicalAddress colorAddress,
            DepthFormat depthFormat,
            @Nullable PhysicalAddress depthAddress) {
        this.width = Checks.multiple("target width", Checks.range("target width", width, 8, 1024), 8);
        this.height = Checks.multiple("target height", Checks.range("target height", height, 8, 1024), 8);
        this.colorFormat = colorFormat;
        this.depthFormat = depthAddress == null ? DepthFormat.DEPTH24 : depthFormat;
        this.colorAddress = inVram("the colour buffer", colorAddress, colorBytes());
        this.depthAddress = depthAddress;
        if (depthAddress != null) {
            int distance =
                    inVram("the depth buffer", depthAddress, depthBytes()).value() - colorAddress.value();
            checkArgument(
                    distance >= colorBytes() || -distance >= depthBytes(),
                    "the colour buffer at %s and the depth buffer at %s overlap",
                    colorAddress,
                    depthAddress);
        }
    }

    /** A colour buffer alone. */
    public static RenderTarget of(int width, int height, ColorFormat format, PhysicalAddress address) {
        return new RenderTarget(width, height, format, address, DepthFormat.DEPTH24, null);
    }

    /** The target that these writes set. */
    public static RenderTarget fromRegisters(RegisterWrites writes) {
        int size = writes.get(FRAMEBUFFER_DIM);
        RenderTarget target = of(
                FRAMEBUFFER_WIDTH.get(size),
                FRAMEBUFFER_LAST_ROW.get(size) + 1,
                COLOR_FORMAT.decode(writes.get(COLORBUFFER_FORMAT)),
                address(writes.get(COLORBUFFER_LOC)));
        return DEPTH_ACCESS.isSet(writes.get(DEPTHBUFFER_READ) | writes.get(DEPTHBUFFER_WRITE))
                ? target.withDepth(
                        DEPTH_FORMAT.decode(writes.get(DEPTHBUFFER_FORMAT)), address(writes.get(DEPTHBUFFER_LOC)))
                : target;
    }

    /** The target that these commands set. */
    public static RenderTarget fromBytes(byte[] commands) {
        return fromRegisters(unpack(commands));
    }

    /** With a depth buffer of the same size. */
    public RenderTarget withDepth(DepthFormat format, PhysicalAddress address) {
        return new RenderTarget(width, height, colorFormat, colorAddress, format, address);
    }

    /** The size of the colour buffer. */
    public int colorBytes() {
        return width * height * colorFormat.bytesPerPixel();
    }

    /** The size of the depth buffer, if there is one. */
    public int depthBytes() {
        return width * height * depthFormat.bytesPerPixel();
    }

    /** The colour buffer as GX commands know it. */
    public PixelBuffer colorBuffer() {
        FramebufferFormat format = colorFormat == ColorFormat.RGBA5551
                ? FramebufferFormat.RGB5A1
                : FramebufferFormat.valueOf(colorFormat.name());
        return PixelBuffer.tiled(colorAddress.toVirtual(), width, height, format);
    }

    /** The colour buffer as a texture, for which its sides must be powers of two. */
    public TextureBinding asTexture() {
        return TextureBinding.of(
                TextureLayout.of(TextureFormat.valueOf(colorFormat.name()), width, height), colorAddress);
    }

    @Override
    void writeTo(Commands out) {
        int size = FRAMEBUFFER_WIDTH.of(width) | FRAMEBUFFER_LAST_ROW.of(height - 1) | FRAMEBUFFER_TOP_FIRST.of(true);
        int depthAccess = 0;
        out.write(FRAMEBUFFER_INVALIDATE, 1);
        if (depthAddress == null) {
            out.write(DEPTHBUFFER_LOC, 0);
        } else {
            out.pointer(DEPTHBUFFER_LOC.address(), BUFFER_ADDRESS_DIV8, depthAddress);
            depthAccess = DEPTH_ACCESS.of(true) | STENCIL_ACCESS.of(depthFormat == DepthFormat.DEPTH24_STENCIL8);
        }
        out.pointer(COLORBUFFER_LOC.address(), BUFFER_ADDRESS_DIV8, colorAddress);
        out.write(FRAMEBUFFER_DIM, size);
        out.write(RENDERBUF_DIM, size);
        out.run(
                DEPTHBUFFER_FORMAT,
                DEPTH_FORMAT.of(depthFormat),
                COLOR_FORMAT.of(colorFormat) | COLOR_PIXEL_SIZE.of(colorFormat.bytesPerPixel() - 2));
        out.write(FRAMEBUFFER_BLOCK32, 0);
        out.run(COLORBUFFER_READ, COLOR_ACCESS.mask(), COLOR_ACCESS.mask(), depthAccess, depthAccess);
    }

    private static PhysicalAddress address(int word) {
        return new PhysicalAddress(BUFFER_ADDRESS_DIV8.get(word) << 3);
    }

    private static PhysicalAddress inVram(String name, PhysicalAddress address, int bytes) {
        checkArgument(address.isVram(), "%s is at %s, but must be in VRAM", name, address);
        return PicaChecks.memory(name + "'s address", address, 16, bytes);
    }
}
