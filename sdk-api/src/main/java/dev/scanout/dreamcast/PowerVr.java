package dev.scanout.dreamcast;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Event;
import dev.scanout.bus.Machine;
import dev.scanout.image.Color;
import dev.scanout.image.Palette;
import dev.scanout.internal.Checks;
import dev.scanout.internal.bus.BusChecks;
import dev.scanout.register.RegisterWrites;

/**
 * The PowerVR2's driver: start-up, video memory, bins and double buffering. The renderer reads palettes, fog and the like as
 * it draws, so each such setting is held back until the next frame's render starts, and holds for all of that frame.
 */
public final class PowerVr {
    private static final int YUV_INPUT = 0x10800000;

    private final Bus bus;
    private final VideoMode mode;
    private final VideoMemory memory = new VideoMemory();
    private final PaletteMemory palettes = new PaletteMemory();
    private final TextureStore textures = new TextureStore(memory, palettes);
    private final FramePipeline pipeline;
    private RegisterWrites.Builder heldBack = RegisterWrites.builder();
    private Background background = Background.solid(Color.BLACK);
    private int shadowScale = 128;
    private boolean dither;

    private PowerVr(Bus bus, VideoMode mode, Bins bins) {
        this.bus = BusChecks.machine(bus, Machine.DREAMCAST);
        this.mode = mode;
        this.pipeline = new FramePipeline(bus, mode, bins, memory);
    }

    /** Resets the chip and shows a black screen in a mode, with {@link Bins#DEFAULT}. */
    public static PowerVr open(Bus bus, VideoMode mode) {
        return open(bus, mode, Bins.DEFAULT);
    }

    /** Resets the chip and shows a black screen in a mode, with two sets of those bins. */
    public static PowerVr open(Bus bus, VideoMode mode, Bins bins) {
        PowerVr pvr = new PowerVr(bus, mode, bins);
        Checks.multiple("a rendered line's length in bytes", mode.framebufferBytes() / mode.height(), 8);
        Startup.WRITES.writeTo(bus);
        bus.load(pvr.frontBuffer().busAddress(), new byte[mode.framebufferBytes()]);
        mode.show(pvr.frontBuffer()).writeTo(bus);
        mode.toRegisters().writeTo(bus);
        return pvr;
    }

    /** The bus, for raw writes. */
    public Bus bus() {
        return bus;
    }

    /** The video mode. */
    public VideoMode mode() {
        return mode;
    }

    /** The video memory that the driver allocates from, for room of one's own. */
    public VideoMemory memory() {
        return memory;
    }

    /** The framebuffer that is being shown. */
    public Address32 frontBuffer() {
        return pipeline.front();
    }

    /** Copies a texture to video memory, and its palette, if it has one, to a free bank. */
    public VramTexture upload(PvrTexture texture) {
        TextureStore.Entry entry = textures.place(texture);
        bus.load(entry.data().busAddress(), texture.toBytes());
        texture.palette().ifPresent(palette -> setPalette(entry.texture(), palette));
        return entry.texture();
    }

    /**
     * Makes a black, untwiddled texture for {@link #render} or {@link #convert} to fill. Its width is a power of two or a
     * multiple of 32; where a side is no power of two, coordinates from 0 to 1 span the next one up.
     */
    public VramTexture createTexture(int width, int height, TextureFormat format) {
        TextureStore.Entry entry = textures.placeRows(format, width, height);
        bus.load(entry.data().busAddress(), new byte[entry.bytes()]);
        return entry.texture();
    }

    /** Gives back a texture's memory and palette bank, once no render is reading them. */
    public void free(VramTexture texture) {
        pipeline.awaitRender();
        textures.free(texture);
    }

    /** Fills a YUV422 texture from {@link #createTexture} through the YUV converter, once no render is reading it. */
    public void convert(YuvFrame frame, VramTexture texture) {
        TextureStore.Entry entry = textures.get(texture);
        checkArgument(
                texture.format() == TextureFormat.YUV422
                        && isRows(texture)
                        && entry.width() == frame.width()
                        && entry.height() >= frame.height(),
                "%s needs an untwiddled YUV422 texture of its size, not %s",
                frame,
                texture);
        pipeline.awaitRender();
        frame.toRegisters(entry.data()).writeTo(bus);
        bus.stream(YUV_INPUT, frame.toBytes());
        bus.await(Event.YUV_DONE);
    }

    /** Sets palette entries, and the format of all of them, which is ARGB8888 at first. Other entries keep their colours. */
    public void setPalette(PvrPalette palette) {
        palettes.setFormat(palette.format());
        palettes.set(palette.firstEntry(), palette.palette());
    }

    /** Sets the colours of a paletted texture's bank. */
    public void setPalette(VramTexture texture, Palette palette) {
        checkArgument(texture.format().isPaletted(), "a %s texture has no palette", texture.format());
        int bankSize = 1 << texture.format().bitsPerTexel();
        Checks.range("the size of a " + texture.format() + " palette", palette.size(), 1, bankSize);
        palettes.set(texture.paletteBank() * bankSize, palette);
    }

    /** Sets the fog of {@link FogMode#TABLE} polygons. */
    public void setFog(Fog fog) {
        heldBack.append(fog.toRegisters());
    }

    /** Sets the fog colour of {@link FogMode#VERTEX} polygons, whose alpha is unused; black at first. */
    public void setVertexFogColor(Color color) {
        heldBack.write(PvrRegisters.FOG_COL_VERT, color.rgb());
    }

    /** Sets the range of each channel for {@link Material#colorClamp()}; all of it at first. */
    public void setColorClamp(Color min, Color max) {
        heldBack.write(PvrRegisters.FOG_CLAMP_MIN, min.argb()).write(PvrRegisters.FOG_CLAMP_MAX, max.argb());
    }

    /** Sets the lowest alpha, 0 to 255, at which a punch-through pixel is drawn; 128 at first. */
    public void setPunchThroughAlpha(int alpha) {
        heldBack.write(PvrRegisters.PT_ALPHA_REF, PvrRegisters.PUNCH_THROUGH_ALPHA.of(alpha));
    }

    /** Sets how bright a {@link Polygon#shadowed()} polygon is within a volume, in 256ths; 128 at first. */
    public void setShadowScale(int scale) {
        shadowScale = PvrRegisters.SHADOW_SCALE.of(scale);
    }

    /** Sets what frames are cleared to; black at first. */
    public void setBackground(Background newBackground) {
        background = newBackground;
    }

    /** Sets whether 16-bit frames and textures are dithered as they are rendered; off at first. */
    public void setDither(boolean on) {
        dither = on;
    }

    /** Sets the border, whose alpha is unused, at once. */
    public void setBorder(Color color) {
        bus.write32(PvrRegisters.VO_BORDER_COL.address(), color.rgb());
    }

    /** Moves the raster events at once. The driver swaps buffers at the blank-in event, so keep it below the picture. */
    public void setRasterEvents(RasterEvents events) {
        mode.timing().checkReached(events).toRegisters().writeTo(bus);
    }

    /** Draws a frame and shows it: the next picture scanned out is this one. */
    public void present(DisplayList frame) {
        submit(frame);
        finish();
    }

    /**
     * Draws a frame at the chip's full rate. It is binned while the frame before is rendered; that one is then shown, and
     * this one is left rendering, to be shown by the next call or by {@link #finish()}.
     *
     * @throws IllegalStateException if the chip reports that the frame does not fit the bins
     */
    public void submit(DisplayList frame) {
        BinLayout layout = pipeline.bin(frame, mode.width(), mode.height());
        pipeline.flip();
        pipeline.render(layout, settings(frame), background, backBuffer());
    }

    /** Draws into an RGB565, ARGB1555 or ARGB4444 texture from {@link #createTexture}, for the frames that follow. */
    public void render(DisplayList frame, VramTexture texture) {
        TextureStore.Entry entry = textures.get(texture);
        checkArgument(isRows(texture), "the renderer writes plain rows, so it needs a texture from createTexture");
        RenderFormat format =
                switch (texture.format()) {
                    case RGB565 -> RenderFormat.RGB565;
                    case ARGB1555 -> RenderFormat.ARGB1555;
                    case ARGB4444 -> RenderFormat.ARGB4444;
                    default -> throw new IllegalArgumentException("the renderer cannot write " + texture.format());
                };
        render(
                frame,
                RenderTarget.of(entry.data(), entry.width(), entry.height(), format)
                        .withDither(dither));
    }

    /** Starts to draw into any target, such as room from {@link #memory()}. {@link #finish()} waits for it. */
    public void render(DisplayList frame, RenderTarget target) {
        BinLayout layout = pipeline.bin(frame, target.width(), target.height());
        pipeline.awaitRender();
        pipeline.render(layout, settings(frame), background, target);
    }

    /** Waits for all drawing, and shows the last frame submitted. */
    public void finish() {
        pipeline.flip();
    }

    private static boolean isRows(VramTexture texture) {
        return texture.untwiddled() && !texture.vq();
    }

    private RenderTarget backBuffer() {
        return RenderTarget.of(
                        pipeline.front().inOtherBank(),
                        mode.width(),
                        mode.height(),
                        mode.format().renderFormat())
                .withDither(dither);
    }

    private RegisterWrites settings(DisplayList frame) {
        RegisterWrites.Builder settings = heldBack.append(palettes.takeChanges())
                .write(
                        PvrRegisters.FPU_SHAD_SCALE,
                        shadowScale | PvrRegisters.SHADOW_INTENSITY.of(!frame.hasInsideMaterials()));
        textures.stride()
                .ifPresent(
                        width -> settings.write(PvrRegisters.TEXT_CONTROL, PvrRegisters.TEXTURE_STRIDE.of(width / 32)));
        heldBack = RegisterWrites.builder();
        return settings.build();
    }
}
