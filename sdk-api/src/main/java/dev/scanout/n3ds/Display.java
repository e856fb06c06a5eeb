package dev.scanout.n3ds;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;
import static dev.scanout.n3ds.LcdRegisters.NEXT_PAIR;
import static dev.scanout.n3ds.LcdRegisters.SELECT;
import static dev.scanout.n3ds.LcdRegisters.SHOWN_PAIR;

import dev.scanout.internal.Checks;
import dev.scanout.register.Register;
import java.util.List;

/** One screen of a {@link Gx}, double-buffered: draw into the back buffer, then swap. */
public final class Display {
    private final Gx gx;
    private FramebufferConfig config;

    /** The pair of buffers last asked for; the other is the back one. */
    private int front;

    private boolean swapPending;

    Display(Gx gx, VideoMode mode) {
        this.gx = gx;
        this.config = allocate(gx, mode);
        config.toRegisters().writeTo(gx.bus());
    }

    /** The mode that it is in. */
    public VideoMode mode() {
        return config.mode();
    }

    /** What its controller was set up with, and the colour table now. */
    public FramebufferConfig config() {
        return config;
    }

    /** Changes mode at the next vblank, with new buffers. The colour table stays. */
    public void setMode(VideoMode mode) {
        checkArgument(
                mode.lcd() == mode().lcd(), "the mode is for %s, but this screen is %s", mode.lcd(), mode().lcd());
        FramebufferConfig old = config;
        config = allocate(gx, mode).withColorTable(old.colorTable());
        waitForVblank();
        config.toRegisters().writeTo(gx.bus());
        front = 0;
        swapPending = true;
        gx.free(old.bufferA0());
    }

    /** Loads the colour table, which takes hold at once. */
    public void setPalette(ColorTable table) {
        config = config.withColorTable(table);
        gx.bus().write32(address(LcdRegisters.TABLE_INDEX), 0);
        gx.bus().stream(address(LcdRegisters.TABLE_DATA), table.toBytes());
    }

    /** A new black canvas of the screen's size. */
    public Canvas canvas() {
        return Canvas.of(mode().width(), mode().height());
    }

    /** The left eye's {@link #backBuffer(Eye)}, which outside stereo is the only one. */
    public PixelBuffer backBuffer() {
        return backBuffer(Eye.LEFT);
    }

    /** The buffer that the next swap shows, lying on its side. After a swap, this waits until it has left the screen. */
    public PixelBuffer backBuffer(Eye eye) {
        checkState(
                eye == Eye.LEFT || mode().isStereo(), "only a stereo mode has a right eye; use VideoMode.TOP_STEREO");
        if (swapPending) {
            gx.bus().poll(address(SELECT), SHOWN_PAIR.mask(), SHOWN_PAIR.of(front));
            swapPending = false;
        }
        boolean fromB = (eye == Eye.RIGHT) != (mode().interlace() == Interlace.BA);
        PhysicalAddress a = front == 0 ? config.bufferA1() : config.bufferA0();
        PhysicalAddress b = front == 0 ? config.bufferB1() : config.bufferB0();
        int pixels = mode().height();
        int lines = mode().width();
        return PixelBuffer.linear((fromB ? b : a).toVirtual(), pixels, lines, mode().format());
    }

    /** Writes a canvas of the screen's size to an eye's back buffer. */
    public void draw(Eye eye, Canvas canvas) {
        checkArgument(
                canvas.width() == mode().width() && canvas.height() == mode().height(),
                "the canvas is %sx%s, but the screen is %sx%s",
                canvas.width(),
                canvas.height(),
                mode().width(),
                mode().height());
        gx.write(backBuffer(eye).physicalAddress(), canvas.toBytes(mode().format()));
    }

    /**
     * Queues the transfer of a tiled render target to an eye's back buffer. The target lies on its side, 240x400 for the
     * top screen. One twice as wide, or twice as wide and tall, is downscaled; anything left over is cropped.
     */
    public void draw(Eye eye, PixelBuffer renderTarget) {
        gx.checkLive(renderTarget.physicalAddress());
        PixelBuffer screen = backBuffer(eye);
        Downscale downscale = Downscale.NONE;
        if (renderTarget.width() >= 2 * screen.width()) {
            downscale = renderTarget.height() >= 2 * screen.height() ? Downscale.BOX_2X2 : Downscale.BOX_2X1;
        }
        DisplayTransfer.Builder transfer =
                DisplayTransfer.from(renderTarget).to(screen).downscale(downscale);
        if (renderTarget.width() != screen.width() * downscale.across()
                || renderTarget.height() != screen.height() * downscale.down()) {
            transfer.crop();
        }
        gx.submit(transfer.build());
    }

    /** Draws a canvas, for both eyes if there are two, and swaps. */
    public void present(Canvas canvas) {
        eyes().forEach(eye -> draw(eye, canvas));
        swap();
    }

    /** Draws a render target, for both eyes if there are two, and swaps. */
    public void present(PixelBuffer renderTarget) {
        eyes().forEach(eye -> draw(eye, renderTarget));
        swap();
    }

    /** Waits for the queued commands, and shows the back buffers from the next frame on. */
    public void swap() {
        gx.finish();
        front ^= 1;
        swapPending = true;
        int acknowledge =
                LcdRegisters.STATUS_H.mask() | LcdRegisters.STATUS_V.mask() | LcdRegisters.STATUS_ERROR.mask();
        gx.bus().write32(address(SELECT), NEXT_PAIR.of(front) | acknowledge);
    }

    /** Waits for the start of the next vertical blank. */
    public void waitForVblank() {
        gx.bus().await(mode().lcd().vblank());
    }

    /**
     * Waits until the beam is about to show a column of the upright picture, for racing it. What is changed then, in
     * memory or the colour table, shows from that column on.
     */
    public void waitForColumn(int x) {
        int linesEach = mode().vertical().visible() / mode().width();
        int line = mode().vertical().windowStart() + Checks.range("x", x, 0, mode().width() - 1) * linesEach;
        gx.bus().poll(address(LcdRegisters.V_COUNT), LcdRegisters.COUNT.mask(), line);
    }

    private List<Eye> eyes() {
        return mode().isStereo() ? List.of(Eye.values()) : List.of(Eye.LEFT);
    }

    private int address(Register register) {
        return register.address(mode().lcd().index());
    }

    /** All the buffers are one allocation, which starts at buffer A0. */
    private static FramebufferConfig allocate(Gx gx, VideoMode mode) {
        int buffer = mode.width() * mode.height() * mode.format().bytesPerPixel();
        int toRight = mode.isStereo() ? 2 * buffer : 0;
        PhysicalAddress start = gx.allocateLinear(2 * buffer + toRight);
        return FramebufferConfig.builder()
                .mode(mode)
                .bufferA0(start)
                .bufferA1(start.plus(buffer))
                .bufferB0(start.plus(toRight))
                .bufferB1(start.plus(toRight + buffer))
                .build();
    }
}
