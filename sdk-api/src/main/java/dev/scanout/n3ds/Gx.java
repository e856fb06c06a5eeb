package dev.scanout.n3ds;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Event;
import dev.scanout.bus.Machine;
import dev.scanout.image.Image;
import dev.scanout.internal.bus.BusChecks;
import dev.scanout.n3ds.internal.Lease;
import dev.scanout.register.RegisterWrites;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The driver: starts the GPU and both screens, hands out memory, and sends GX commands and waits for them.
 *
 * <pre>{@code
 * Gx gx = Gx.open(console);
 * gx.top().present(gx.top().canvas().fill(Color.BLUE));
 * }</pre>
 */
public final class Gx {
    /** What libctru aligns its allocations to, which suits textures and render targets too. */
    private static final int ALIGNMENT = 128;

    private static final RegisterWrites START_UP = RegisterWrites.builder()
            .write(GxRegisters.CLOCKS, 0x70100)
            .write(GxRegisters.VRAM_CONTROL, 0)
            .write(GxRegisters.PRIORITY_0, 0x22221200)
            .write(GxRegisters.PRIORITY_1, 0xFF2)
            .write(GxRegisters.PSC_CONTROL.address(0), 0)
            .write(GxRegisters.PSC_CONTROL.address(1), 0)
            .write(GxRegisters.PPF_CONTROL, 0)
            .write(0x10401000, 0) // GPUREG_IRQ_ACK
            .write(0x10401080, 0x12345678) // GPUREG_IRQ_CMP: the word with which a list ends
            .write(0x104010C0, 0xFFFFFFF0) // GPUREG_IRQ_MASK
            .write(0x104010D0, 1) // GPUREG_IRQ_AUTOSTOP
            .write(0x10401914, 1) // GPUREG_START_DRAW_FUNC0: without it the first list hangs
            .build();

    private final Bus bus;
    private final Heaps heaps = new Heaps();
    private final Set<Event> awaited = new LinkedHashSet<>();
    private final Display top;
    private final Display bottom;

    private Gx(Bus bus, VideoMode topMode, VideoMode bottomMode) {
        this.bus = bus;
        START_UP.writeTo(bus);
        primeTransferEngine();
        this.top = new Display(this, topMode);
        this.bottom = new Display(this, bottomMode);
    }

    /** Starts a console, with the top screen in 2D. */
    public static Gx open(Bus bus) {
        return open(bus, VideoMode.TOP_2D);
    }

    /** Starts a console with one screen in a mode, and the other in its usual one. */
    public static Gx open(Bus bus, VideoMode mode) {
        return mode.lcd() == Lcd.TOP ? open(bus, mode, VideoMode.BOTTOM) : open(bus, VideoMode.TOP_2D, mode);
    }

    /** Starts a console with a mode for each screen. Both are double-buffered in the linear heap, as libctru has them. */
    public static Gx open(Bus bus, VideoMode top, VideoMode bottom) {
        checkArgument(
                top.lcd() == Lcd.TOP && bottom.lcd() == Lcd.BOTTOM,
                "the modes are for %s and %s, but must be for TOP and BOTTOM",
                top.lcd(),
                bottom.lcd());
        return new Gx(BusChecks.machine(bus, Machine.N3DS), top, bottom);
    }

    /** The bus, for raw writes. */
    public Bus bus() {
        return bus;
    }

    /** The top screen. */
    public Display top() {
        return top;
    }

    /** The bottom screen. */
    public Display bottom() {
        return bottom;
    }

    /** Takes VRAM, aligned to 128 bytes and within one 3 MiB half. */
    public PhysicalAddress allocateVram(int bytes) {
        return heaps.allocateVram(bytes, ALIGNMENT);
    }

    /** Takes FCRAM from the linear heap, aligned to 128 bytes. */
    public PhysicalAddress allocateLinear(int bytes) {
        return heaps.allocateLinear(bytes, ALIGNMENT);
    }

    /** Takes VRAM for a tiled picture, such as a render target. */
    public PixelBuffer allocateTiled(int width, int height, FramebufferFormat format) {
        PixelBuffer shape = PixelBuffer.tiled(PhysicalAddress.fcram(0).toVirtual(), width, height, format);
        return placed(shape, allocateVram(shape.byteSize()));
    }

    /** Takes FCRAM for a picture in rows. */
    public PixelBuffer allocateLinear(int width, int height, FramebufferFormat format) {
        PixelBuffer shape = PixelBuffer.linear(PhysicalAddress.fcram(0).toVirtual(), width, height, format);
        return placed(shape, allocateLinear(shape.byteSize()));
    }

    /** Gives back an allocation, once the commands that may use it have ended. */
    public void free(PhysicalAddress address) {
        checkLive(address);
        finish();
        heaps.free(address);
    }

    /**
     * Refuses an address that this driver gave out and has since freed, or that another driver gave out, with an {@link
     * IllegalArgumentException}. One that the program worked out itself passes.
     */
    public void checkLive(PhysicalAddress address) {
        heaps.checkLive(address);
    }

    /** How many bytes of VRAM are not allocated. */
    public int freeVramBytes() {
        return heaps.freeVramBytes();
    }

    /** Writes memory, after the commands sent so far have ended, and flushes it from the CPU's cache if it is FCRAM. */
    public void write(PhysicalAddress address, byte[] bytes) {
        Commands.reachable("the data", address.toVirtual(), bytes.length, 1);
        checkLive(address);
        finish();
        bus.load(address.value(), bytes);
        if (address.isFcram() && bytes.length > 0) {
            submit(FlushCacheRegions.of(address.toVirtual(), bytes.length));
        }
    }

    /** Writes a picture into a buffer of its size, tiling it if the buffer is tiled. */
    public void write(PixelBuffer buffer, Image picture) {
        write(buffer.physicalAddress(), buffer.encode(picture));
    }

    /** Reads a buffer, after the commands sent so far have ended. */
    public Image read(PixelBuffer buffer) {
        checkLive(buffer.physicalAddress());
        finish();
        return buffer.decode(bus.read(buffer.physicalAddress().value(), buffer.byteSize()));
    }

    /** Queues a command. Commands run one at a time, in order. */
    public void submit(GxCommand command) {
        // An interrupt is a flag, not a count: two left unanswered would be taken for one.
        Event event = command.event().orElse(null);
        if (event == null || awaited.contains(event)) {
            finish();
        }
        bus.gx(command.toBytes());
        if (event != null) {
            awaited.add(event);
        }
    }

    /** Queues a command, and waits for it and all before it. */
    public void run(GxCommand command) {
        submit(command);
        finish();
    }

    /** Waits for every command queued. */
    public void finish() {
        List<Event> events = List.copyOf(awaited);
        awaited.clear();
        events.forEach(bus::await);
    }

    private static PixelBuffer placed(PixelBuffer shape, PhysicalAddress address) {
        return shape.withAddress(Lease.pass(address, address.toVirtual()));
    }

    /** The engine can stay glitchy if its first job is a real copy or a small transfer. */
    private void primeTransferEngine() {
        PhysicalAddress scratch = allocateLinear(32);
        run(TextureCopy.of(scratch.toVirtual(), scratch.plus(16).toVirtual(), 16));
        free(scratch);
    }
}
