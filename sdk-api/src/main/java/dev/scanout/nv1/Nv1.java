package dev.scanout.nv1;

import static com.google.common.base.Preconditions.checkState;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Event;
import dev.scanout.bus.Machine;
import dev.scanout.image.Color;
import dev.scanout.image.Palette;
import dev.scanout.internal.WordBuffer;
import dev.scanout.internal.bus.BusChecks;
import dev.scanout.nv1.internal.AddressMap;
import dev.scanout.register.RegisterWrites;

/** The NV1's driver: start-up, the objects in RAMHT, room in the FIFO, and page flipping. */
public final class Nv1 {
    private final Bus bus;
    private final VideoMode mode;
    private int front;

    private Nv1(Bus bus, VideoMode mode) {
        this.bus = bus;
        this.mode = mode;
    }

    /**
     * Resets the card and sets a mode, with black buffers and a palette of greys. The bus must reach the card's window;
     * its BIOS need not have run. Memory is set up for the mode's {@link VideoMode#vramSize()}, which must be the board's.
     */
    public static Nv1 open(Bus bus, VideoMode mode) {
        Nv1 card = new Nv1(BusChecks.machine(bus, Machine.NV1), mode);
        Startup.run(bus, mode);
        card.setPalette(Palette.gradient(256, Color.BLACK, Color.WHITE));
        bus.load(card.frontBuffer().busAddress(), new byte[mode.framebufferBytes()]);
        if (mode.doubleBuffered()) {
            bus.load(card.backBuffer().busAddress(), new byte[mode.framebufferBytes()]);
        }
        return card;
    }

    /** The bus, for raw access. Call {@link #finish()} before touching the engine or video memory through it. */
    public Bus bus() {
        return bus;
    }

    /** The mode that was set. */
    public VideoMode mode() {
        return mode;
    }

    /** The buffer that is shown. */
    public VramAddress frontBuffer() {
        return mode.buffer(front);
    }

    /** The buffer that lists draw to. With only one, it is the front buffer. */
    public VramAddress backBuffer() {
        return mode.buffer(back());
    }

    /** Sets the first colours of the palette, at once. */
    public void setPalette(Palette palette) {
        setPalette(new RamdacPalette(0, palette));
    }

    /** Sets a run of the palette, at once. What a palette does to direct colour is not known. */
    public void setPalette(RamdacPalette palette) {
        palette.toRegisters().writeTo(bus);
    }

    /** Loads the hardware cursor and shows it, at once. It starts in the top left corner. */
    public void setCursor(RamdacCursor cursor) {
        cursor.toRegisters().writeTo(bus);
    }

    /** Puts the cursor's top left corner at a pixel of the screen. It may lie partly or wholly off it. */
    public void moveCursor(int x, int y) {
        RamdacCursor.position(x, y).writeTo(bus);
    }

    /** Hides the cursor until the next {@link #setCursor}. */
    public void hideCursor() {
        DacWrites.of(DacIndexedRegisters.CURSOR_CONTROL, 0).writeTo(bus);
    }

    /** Waits for drawing to end, and sets whether wider colours are dithered onto an RGB555 canvas; off at first. */
    public void setDither(boolean on) {
        finish();
        bus.write32(
                GraphRegisters.CANVAS_CONFIG.address(),
                GraphRegisters.REPLICATE.of(true) | GraphRegisters.DITHER.of(on));
    }

    /** Puts a list's objects in RAMHT, aimed at the back buffer, and sends it. Its last methods may still be queued. */
    public void submit(DisplayList list) {
        checkState(
                mode.depth() != ColorDepth.INDEXED_4, "the engine cannot draw INDEXED_4; write video memory instead");
        checkState(
                mode.canvasWidth().pixels() == mode.width(),
                "the canvas is %s wide and the picture %s, so drawing would be sheared; write video memory instead",
                mode.canvasWidth().pixels(),
                mode.width());
        finish();
        list.objects()
                .forEach((handle, object) -> (back() == 0 ? object : object.flipped())
                        .toRegisters(handle, 0)
                        .writeTo(bus));
        RegisterWrites methods = list.toRegisters();
        for (int first = 0; first < methods.size(); first += AddressMap.FIFO_WORDS) {
            if (first > 0) {
                finish();
            }
            send(methods, first, Math.min(methods.size(), first + AddressMap.FIFO_WORDS));
        }
    }

    /** Waits for drawing to end and for the next vertical blank, then shows the back buffer. */
    public void swap() {
        finish();
        bus.await(Event.VBLANK);
        if (mode.doubleBuffered()) {
            front = back();
            bus.write32(PfbRegisters.START.address(), frontBuffer().offset());
        }
    }

    /** Draws a list and swaps, so that the next whole frame shows it. */
    public void present(DisplayList list) {
        submit(list);
        swap();
    }

    /** Waits until the FIFO is empty and the engine idle. */
    public void finish() {
        bus.await(Event.IDLE);
    }

    private int back() {
        return mode.doubleBuffered() ? 1 - front : 0;
    }

    /** Each run of words for one method goes as one stream. */
    private void send(RegisterWrites methods, int first, int end) {
        WordBuffer run = new WordBuffer();
        for (int i = first; i < end; i++) {
            run.add(methods.value(i));
            if (i + 1 == end || methods.address(i + 1) != methods.address(i)) {
                bus.stream(methods.address(i), run.toBytes());
                run.truncate(0);
            }
        }
    }
}
