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
import java.util.Optional;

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
    private final PaletteBanks banks = new PaletteBanks();
    private final TextureStore textures = new TextureStore(memory, banks);
    private final FramePipeline pipeline;
    private RegisterWrites.Builder heldBack = RegisterWrites.builder();
    private Background background = Background.solid(Color.BLACK);
    private int shadowScale = 128;
    private boolean dither;
    private Scaler scaler;

    private PowerVr(Bus bus, VideoMode mode, Bins bins) {
        this.bus = BusChecks.machine(bus, Machine.DREAMCAST);
        this.mode = mode;
        this.pipeline = new FramePipeline(bus, mode, bins, memory);
        this.scaler = Scaler.NONE.withFlickerFilter(mode.timing().interlaced() && mode.height() <= TileGrid.MAX_LINES);
        Checks.multiple("a rendered line's length in bytes", mode.framebufferBytes() / mode.height(), 8);
    }

    /** Resets the chip and shows a black screen in a mode, with {@link Bins#DEFAULT}. The cable stays as the BIOS set it. */
    public static PowerVr open(Bus bus, VideoMode mode) {
        return open(bus, mode, Bins.DEFAULT);
    }

    /** Resets the chip and shows a black screen in a mode, with two sets of those bins. */
    public static PowerVr open(Bus bus, VideoMode mode, Bins bins) {
        return new PowerVr(bus, mode, bins).start();
    }

    /** As {@link #open(Bus, VideoMode, Bins, Cable)}, with {@link Bins#DEFAULT}. */
    public static PowerVr open(Bus bus, VideoMode mode, Cable cable) {
        return open(bus, mode, Bins.DEFAULT, cable);
    }

    /**
     * Tells the video encoder which cable is plugged in, then resets the chip and shows a black screen.
     *
     * @throws IllegalArgumentException if the cable cannot carry the mode
     */
    public static PowerVr open(Bus bus, VideoMode mode, Bins bins, Cable cable) {
        PowerVr pvr = new PowerVr(bus, mode, bins);
        Startup.setCable(bus, cable, mode);
        return pvr.start();
    }

    private PowerVr start() {
        Startup.WRITES.writeTo(bus);
        bus.load(frontBuffer().busAddress(), new byte[mode.framebufferBytes()]);
        mode.show(frontBuffer()).writeTo(bus);
        mode.toRegisters().writeTo(bus);
        return this;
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

    /** Copies a texture to video memory, and its palette to a free bank. Without colours, it names bank 0. */
    public VramTexture upload(PvrTexture texture) {
        VramTexture handle = load(texture, textures.place(texture, null));
        texture.palette().ifPresent(palette -> setPalette(handle, palette));
        return handle;
    }

    /** Copies a paletted texture to video memory, to take its colours from a reserved bank and not its own. */
    public VramTexture upload(PvrTexture texture, PaletteBank bank) {
        banks.check(bank);
        return load(texture, textures.place(texture, bank));
    }

    /** Takes a free bank for PAL4 or PAL8 textures, and sets its colours. */
    public PaletteBank reservePalette(TextureFormat format, Palette palette) {
        PaletteMemory.checkSize(format, palette);
        PaletteBank bank = textures.reserveBank(format);
        palettes.set(bank, palette);
        return bank;
    }

    /** Gives back a bank, once the textures that were uploaded with it are freed. */
    public void free(PaletteBank bank) {
        textures.freeBank(bank);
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

    /**
     * Sets the colours of a paletted texture's bank, which it holds from then on if that was free.
     *
     * @throws IllegalArgumentException if another texture holds the bank
     */
    public void setPalette(VramTexture texture, Palette palette) {
        PaletteMemory.checkSize(texture.format(), palette);
        Optional.ofNullable(texture.lease).ifPresent(textures::check);
        palettes.set(banks.claim(texture), palette);
    }

    /** Sets the colours of a reserved bank, for all its textures. */
    public void setPalette(PaletteBank bank, Palette palette) {
        banks.check(bank);
        palettes.set(bank, palette);
    }

    /** How frames for the screen are scaled: not at all at first, but with the flicker filter if interlaced. */
    public Scaler scaler() {
        return scaler;
    }

    /** Sets how the following frames for the screen are scaled. Other targets never are. */
    public void setScaler(Scaler newScaler) {
        if (newScaler.scalesVertically()) {
            Checks.range(
                    "the height drawn for a vertical scale or filter",
                    newScaler.drawnHeight(mode.height()),
                    1,
                    TileGrid.MAX_LINES);
        }
        pipeline.makeRoomFor(screenGrid(newScaler));
        scaler = newScaler;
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

    /**
     * Waits until the beam is about to show a row, so that a change of the border or of the address shown starts there.
     * Interlaced, it waits for that row or its neighbour, whichever the field has.
     */
    public void awaitRow(int row) {
        Checks.range("row", row, 0, mode.height() - 1);
        int line = row * (mode.lineDouble() ? 2 : 1);
        int mask = PvrRegisters.STATUS_LINE.mask();
        if (mode.timing().interlaced()) {
            line = line + 2 * mode.timing().startY() & ~1;
            mask &= ~1;
        } else {
            line += mode.timing().startY();
        }
        checkArgument(line < mode.timing().lines(), "row %s lies below the last line of the raster", row);
        bus.poll(PvrRegisters.SPG_STATUS.address(), mask, line);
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
     * @throws IllegalArgumentException if it has a texture that was freed, or that another driver uploaded
     * @throws IllegalStateException if the chip reports that the frame does not fit the bins
     */
    public void submit(DisplayList frame) {
        checkTextures(frame);
        TileGrid grid = screenGrid(scaler);
        pipeline.draw(new Band(frame, background, backBuffer(), grid), scaler, () -> {
            pipeline.flip();
            pipeline.clearBackBufferFrom(scaler.rowsWritten(grid));
            return settings(frame);
        });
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
        checkTextures(frame);
        TileGrid grid = TileGrid.covering(target.width(), target.height());
        pipeline.draw(new Band(frame, background, target, grid), Scaler.NONE, () -> settings(frame));
    }

    /** Waits for all drawing, and shows the last frame submitted. */
    public void finish() {
        pipeline.flip();
    }

    private VramTexture load(PvrTexture texture, TextureStore.Entry entry) {
        bus.load(entry.data().busAddress(), texture.toBytes());
        return entry.texture();
    }

    private void checkTextures(DisplayList frame) {
        frame.leases.forEach(textures::check);
        background.material().lease().ifPresent(textures::check);
    }

    private TileGrid screenGrid(Scaler scaling) {
        return TileGrid.covering(scaling.drawnWidth(mode.width()), scaling.drawnHeight(mode.height()));
    }

    private static boolean isRows(VramTexture texture) {
        return texture.untwiddled() && !texture.vq();
    }

    private RenderTarget backBuffer() {
        return RenderTarget.of(
                        pipeline.nextBack(),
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
