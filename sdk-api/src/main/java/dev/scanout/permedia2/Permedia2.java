package dev.scanout.permedia2;

import static com.google.common.base.Preconditions.checkArgument;
import static dev.scanout.permedia2.ControlRegisters.FIFO;
import static dev.scanout.permedia2.ControlRegisters.OUTPUT_FIFO_SIZE;
import static dev.scanout.permedia2.ControlRegisters.OUT_FIFO_WORDS;
import static dev.scanout.permedia2.DepthRegisters.LB_WINDOW_BASE;
import static dev.scanout.permedia2.FifoRegisters.FILTER_MODE;
import static dev.scanout.permedia2.FifoRegisters.PASS_COLOR;
import static dev.scanout.permedia2.FifoRegisters.PASS_SYNC;
import static dev.scanout.permedia2.FifoRegisters.SUSPEND_UNTIL_FRAME_BLANK;
import static dev.scanout.permedia2.FifoRegisters.SYNC;
import static dev.scanout.permedia2.FramebufferRegisters.CONFIG;
import static dev.scanout.permedia2.FramebufferRegisters.CONFIG_READ_DESTINATION;
import static dev.scanout.permedia2.FramebufferRegisters.CONFIG_WRITE;
import static dev.scanout.permedia2.FramebufferRegisters.FB_READ_MODE;
import static dev.scanout.permedia2.FramebufferRegisters.UPLOAD;
import static dev.scanout.permedia2.RamdacIndexedRegisters.COLOR_KEY_CONTROL;
import static dev.scanout.permedia2.RamdacIndexedRegisters.CURSOR_CONTROL;
import static dev.scanout.permedia2.RasterizerRegisters.HEIGHT;
import static dev.scanout.permedia2.RasterizerRegisters.RECTANGLE_ORIGIN;
import static dev.scanout.permedia2.RasterizerRegisters.RECTANGLE_SIZE;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER_PRIMITIVE;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER_X_RISING;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER_Y_RISING;
import static dev.scanout.permedia2.RasterizerRegisters.WAIT_FOR_COMPLETION;
import static dev.scanout.permedia2.RasterizerRegisters.WIDTH;
import static dev.scanout.permedia2.VideoRegisters.HOST_PENDING;
import static dev.scanout.permedia2.VideoRegisters.SCREEN_BASE;
import static dev.scanout.permedia2.VideoRegisters.VIDEO_CONTROL;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Machine;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.Palette;
import dev.scanout.image.Rect;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.WordBuffer;
import dev.scanout.internal.bus.BusChecks;
import dev.scanout.internal.bus.CullAware;
import dev.scanout.register.RegisterWrites;
import org.jspecify.annotations.Nullable;

/**
 * A driver for one card: sets a mode, shares out video memory, sends lists by DMA and swaps two buffers without tearing.
 * It uses the first 512 KiB of host memory. Use it from one thread.
 */
public final class Permedia2 {
    private static final int PASS_TAG = 1;
    private static final int PASS_DATA = 2;

    private final Bus bus;
    private final VideoMode mode;
    private final DmaQueue dma;
    private final VideoHeap heap;
    private Surface front;
    private Surface back;
    private @Nullable Surface depthBuffer;

    private Permedia2(Bus bus, VideoMode mode, int memoryBytes) {
        this.heap = new VideoHeap(memoryBytes);
        this.bus = bus;
        this.mode = mode;
        this.dma = new DmaQueue(bus);
        this.front = allocate(mode.width(), mode.height(), mode.format());
        boolean twoFit = front.byteSize() + VramAddress.alignment(mode.format().size()) <= heap.freeBytes();
        this.back = twoFit ? allocate(mode.width(), mode.height(), mode.format()) : front;
    }

    /**
     * Resets the card and sets a mode, with black buffers. INDEX8 starts with a ramp of greys. The memory's timing, size
     * and clock stay as the card's BIOS left them; a card that nothing has set up is taken for the 8 MiB reference board.
     *
     * @throws IllegalStateException if the board's memory cannot hold the mode; the card is then left as it was
     */
    public static Permedia2 open(Bus bus, VideoMode mode) {
        Startup startup = new Startup(BusChecks.machine(bus, Machine.PERMEDIA2));
        Permedia2 card = new Permedia2(bus, mode, startup.memoryBytes());
        startup.run(mode);
        if (mode.format() == FramebufferFormat.INDEX8) {
            card.setPalette(Palette.gradient(256, Color.BLACK, Color.WHITE));
        }
        card.dma.send(Startup.core(card.front));
        DisplayList black = DisplayList.builder(mode)
                .fill(card.front.bounds(), Paint.ofPixel(0))
                .build();
        card.submit(black, card.front);
        card.submit(black);
        card.finish();
        return card;
    }

    /** The bus, for raw access. Call {@link #finish()} before touching the core or video memory through it. */
    public Bus bus() {
        return bus;
    }

    /** The mode that was set. */
    public VideoMode mode() {
        return mode;
    }

    /** The buffer that is shown once the swaps so far have happened. */
    public Surface frontBuffer() {
        return front;
    }

    /** The buffer that {@link #submit(DisplayList)} draws to. If video memory holds only one, it is the front buffer. */
    public Surface backBuffer() {
        return back;
    }

    /** The bytes of video memory not yet in use. The depth buffer takes its share when a list first needs it. */
    public int freeVramBytes() {
        return heap.freeBytes();
    }

    /** Sets the first colours of the palette. In a direct mode it then serves as a gamma table for each channel. */
    public void setPalette(Palette palette) {
        setPalette(new RamdacPalette(0, palette));
    }

    /** Sets a run of the palette, at once. In a direct mode a channel's top bits then pick from its own column. */
    public void setPalette(RamdacPalette palette) {
        RegisterWrites.Builder writes = RegisterWrites.builder().append(palette.toRegisters());
        ModeCodec.indexed(writes, COLOR_KEY_CONTROL, 0);
        writes.build().writeTo(bus);
    }

    /** Loads the hardware cursor and shows it, at once. It starts in the top left corner. */
    public void setCursor(RamdacCursor cursor) {
        cursor.toRegisters().writeTo(bus);
    }

    /** Puts the cursor's top left corner at a pixel of the screen, from -64 to 1983. It may lie partly or wholly off it. */
    public void moveCursor(int x, int y) {
        RamdacCursor.position(x, y).writeTo(bus);
    }

    /** Hides the cursor until the next {@link #setCursor}. */
    public void hideCursor() {
        RegisterWrites.Builder writes = RegisterWrites.builder();
        ModeCodec.indexed(writes, CURSOR_CONTROL, 0);
        writes.build().writeTo(bus);
    }

    /**
     * Copies a texture into free video memory.
     *
     * @throws IllegalStateException if there is no room
     */
    public VramTexture upload(Permedia2Texture texture) {
        checkArgument(
                texture.palette().isPresent() || !texture.format().isPaletted(),
                "a %s texture needs a palette",
                texture.format());
        byte[] bytes = texture.toBytes();
        Lease lease = heap.allocate(bytes.length, texture.format().size());
        bus.load(lease.address.busAddress(), bytes);
        return VramTexture.of(texture, lease.address).withLease(lease);
    }

    /**
     * Takes free video memory for a surface that is not shown. Its pixels are as they happen to be.
     *
     * @throws IllegalStateException if there is no room
     */
    public Surface allocate(int width, int height, FramebufferFormat format) {
        Surface shape = Surface.of(new VramAddress(0), width, height, format);
        Lease lease = heap.allocate(shape.byteSize(), format.size());
        return shape.withAddress(lease.address).withLease(lease);
    }

    /** Waits for drawing to end, and gives a texture's memory back. From then on it is refused, as are lists that use it. */
    public void free(VramTexture texture) {
        check(texture);
        release(texture.address());
    }

    /** Waits for drawing to end, and gives back the memory of a surface from {@link #allocate}. */
    public void free(Surface surface) {
        check(surface);
        release(surface.address());
    }

    /** Queues a list for the back buffer, without waiting for it to be drawn. */
    public void submit(DisplayList list) {
        submit(list, back);
    }

    /** Queues a list for any surface. All share one depth buffer, of the screen's size. */
    public void submit(DisplayList list, Surface target) {
        check(target);
        list.checkSuits(target);
        list.textures().forEach(this::check);
        RegisterWrites.Builder writes = RegisterWrites.builder().append(target.toRegisters());
        if (list.usesDepthBuffer()) {
            depthBufferFor(target).address().writeInPixels(writes, LB_WINDOW_BASE, PixelSize.BITS_16);
        }
        dma.send(settleReads(writes).write(CONFIG, CONFIG_WRITE.mask()).build());
        dma.send(list);
        if (bus instanceof CullAware device) {
            list.reportCulling(device);
        }
    }

    /**
     * Queues a swap with SuspendUntilFrameBlank, and does not wait. The chip shows the back buffer at the first blank
     * after it is drawn, and holds later lists until then.
     */
    public void swap() {
        dma.send(RegisterWrites.builder()
                .write(SUSPEND_UNTIL_FRAME_BLANK, exchange())
                .build());
    }

    /** Swaps from the host: waits for drawing to end, writes ScreenBase, and waits until the blank has taken it. */
    public void swapAndWait() {
        finish();
        bus.write32(SCREEN_BASE.address(), exchange());
        bus.poll(VIDEO_CONTROL.address(), HOST_PENDING.mask(), 0);
    }

    /** Draws a list, waits for it and queues the swap, so that the next whole frame shows it. */
    public void present(DisplayList list) {
        submit(list);
        finish();
        bus.write32(SUSPEND_UNTIL_FRAME_BLANK.address(), exchange());
    }

    /** Waits, with a Sync, until all that is queued has been done, swaps included. */
    public void finish() {
        dma.send(RegisterWrites.builder()
                .write(FILTER_MODE, PASS_SYNC.of(PASS_TAG))
                .write(SYNC, 0)
                .build());
        bus.poll(OUT_FIFO_WORDS.address(), -1, 1);
        bus.read32(FIFO.address());
    }

    /** Waits for drawing to end, and reads a surface from video memory. The picture is opaque; indices give greys. */
    public Image read(Surface surface) {
        check(surface);
        finish();
        byte[] bytes = bus.read(surface.address().busAddress(), surface.byteSize());
        FramebufferFormat format = surface.format();
        int stride = surface.strideBytes();
        int size = format.bytesPerPixel();
        return Image.generate(
                surface.width(),
                surface.height(),
                (x, y) -> format.unpack(LittleEndian.get(bytes, y * stride + x * size, size)));
    }

    /** Has the core send a part of a surface through the output FIFO, which the manual calls an upload. Pixels are raw. */
    public int[] readPixels(Surface surface, Rect area) {
        check(surface);
        checkArgument(
                area.intersect(surface.bounds()).equals(area),
                "the area is %s, but must lie within the %s surface",
                area,
                surface.shape());
        dma.send(settleReads(RegisterWrites.builder()
                        .append(surface.toRegisters())
                        .write(FB_READ_MODE, surface.rowWidth().code() | UPLOAD.mask()))
                .write(FILTER_MODE, PASS_COLOR.of(PASS_DATA))
                .write(RECTANGLE_ORIGIN, Coordinates.pack(area.x(), area.y()))
                .write(RECTANGLE_SIZE, WIDTH.of(area.width()) | HEIGHT.of(area.height()))
                .write(
                        RENDER,
                        RENDER_PRIMITIVE.of(Primitive.RECTANGLE) | RENDER_X_RISING.mask() | RENDER_Y_RISING.mask())
                .build());
        WordBuffer pixels = new WordBuffer();
        for (int left = area.width() * area.height(); left > 0; left -= OUTPUT_FIFO_SIZE) {
            int count = Math.min(left, OUTPUT_FIFO_SIZE);
            bus.poll(OUT_FIFO_WORDS.address(), -1, count);
            pixels.addAll(LittleEndian.toWords(bus.read(FIFO.address(), 4 * count)));
        }
        return pixels.toArray();
    }

    /** Turns reads on and writes off, and waits, so that what follows sees all that was drawn before. */
    private static RegisterWrites.Builder settleReads(RegisterWrites.Builder writes) {
        return writes.write(CONFIG, CONFIG_READ_DESTINATION.mask()).write(WAIT_FOR_COMPLETION, 0);
    }

    /** Exchanges the buffers' roles, and returns the ScreenBase that shows the new front one. */
    private int exchange() {
        Surface drawn = back;
        back = front;
        front = drawn;
        return drawn.screenBase();
    }

    private Surface depthBufferFor(Surface target) {
        if (depthBuffer == null) {
            depthBuffer = allocate(mode.width(), mode.height(), FramebufferFormat.RGB565);
        }
        checkArgument(
                2 * target.rowWidth().pixels() * target.height() <= depthBuffer.byteSize(),
                "the %s surface is too large for the depth buffer, which is the screen's size",
                target.shape());
        return depthBuffer;
    }

    private void check(VramTexture texture) {
        heap.check("texture", texture, texture.lease());
    }

    private void check(Surface surface) {
        heap.check("surface", surface, surface.lease());
    }

    private void release(VramAddress address) {
        checkArgument(
                !address.equals(front.address()) && !address.equals(back.address()),
                "the screen's own buffers cannot be freed");
        heap.free(address);
        finish();
    }
}
