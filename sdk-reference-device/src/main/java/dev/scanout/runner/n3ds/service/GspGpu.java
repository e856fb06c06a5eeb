package dev.scanout.runner.n3ds.service;

import com.google.common.primitives.ImmutableIntArray;
import dev.scanout.bus.Event;
import dev.scanout.bus.Screen;
import dev.scanout.internal.LittleEndian;
import dev.scanout.n3ds.Lcd;
import dev.scanout.n3ds.internal.AddressMap;
import dev.scanout.n3ds.internal.Gsp;
import dev.scanout.runner.n3ds.gpu.Gpu;
import dev.scanout.runner.n3ds.gpu.GxQueue;
import dev.scanout.runner.n3ds.gpu.Screens;
import dev.scanout.runner.n3ds.gpu.Screens.Framebuffer;
import dev.scanout.runner.n3ds.gpu.Submission;
import dev.scanout.runner.n3ds.kernel.Kernel;
import dev.scanout.runner.n3ds.kernel.MemoryBlock;
import dev.scanout.runner.n3ds.kernel.Refusal;
import dev.scanout.runner.n3ds.kernel.Request;
import dev.scanout.runner.n3ds.kernel.Service;
import dev.scanout.runner.n3ds.kernel.Signal;
import dev.scanout.runner.n3ds.kernel.Ticks;
import dev.scanout.runner.n3ds.memory.Page;
import dev.scanout.runner.n3ds.memory.Ram;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The GPU's service, with the page that it shares with its one client: interrupts, framebuffers and commands. */
public final class GspGpu implements Service {
    /** Success, for the first client, which is then to set up the screens. */
    private static final int FIRST_CLIENT = 0x2A07;

    private static final int BAD_REGISTERS = 0xE0E02A01;
    private static final int REGISTER_BASE = 0x10000000;
    private static final int MAX_REGISTER_BYTES = 0x80;

    private static final int RING = 0xC;
    private static final int RING_SLOTS = 0x34;
    private static final int FRAMEBUFFERS = 0x200;
    private static final int FRAMEBUFFER_BYTES = 28;
    private static final int COMMANDS = 0x800;
    private static final int MAX_ANNOUNCED = 256;

    /** In the order of their numbers in the ring. */
    private static final List<Event> INTERRUPTS =
            List.of(Event.PSC0, Event.PSC1, Event.VBLANK_TOP, Event.VBLANK_BOTTOM, Event.PPF, Event.P3D, Event.DMA);

    private final Kernel kernel;
    private final Gpu gpu;
    private final GxQueue queue;
    private final Screens screens;
    private final Ram shared = new Ram(Page.SIZE);
    private final Deque<Submission> announced = new ArrayDeque<>();
    private @Nullable Signal relay;
    private boolean hadClient;
    private long nextJobEnd = Ticks.NEVER;
    private long lists;

    public GspGpu(Kernel kernel, Gpu gpu, GxQueue queue, Screens screens) {
        this.kernel = kernel;
        this.gpu = gpu;
        this.queue = queue;
        this.screens = screens;
    }

    @Override
    public void serve(Request request) {
        switch (request.command()) {
            case 0x01 -> writeRegisters(request, 4, i -> -1);
            case 0x02 -> writeRegisters(request, 4, i -> LittleEndian.get32(request.read(6, 4 * i + 4), 4 * i));
            case 0x03 -> writeRegisters(request, 0, i -> -1);
            case 0x04 -> readRegisters(request);
            case 0x05 ->
                screens.present(request.word(1) == 0 ? Lcd.TOP : Lcd.BOTTOM, framebuffer(i -> request.word(2 + i)));
            case 0x08 -> queue.flush(request.word(1), request.word(2));
            case 0x0C -> catchUp();
            case 0x13 -> register(request);
            case 0x14 -> relay = null;
            case 0x18 -> request.reply(captureInfo());
            // Invalidating the cache, forcing black, the right to the GPU, saving VRAM for an applet, and the 3D LED.
            case 0x09, 0x0B, 0x15, 0x16, 0x17, 0x19, 0x1A, 0x1C -> {}
            default -> request.unknown();
        }
    }

    /** When the running job ends. */
    public long nextEvent() {
        return nextJobEnd;
    }

    /** How many command lists have ended. */
    public long lists() {
        return lists;
    }

    /** A program has put a command in a queue of its own, from which another thread may send it later. */
    public void announce(int[] words) {
        if (announced.size() == MAX_ANNOUNCED) {
            announced.remove();
        }
        announced.add(new Submission(ImmutableIntArray.copyOf(words), kernel.origin()));
    }

    /** Brings the device up to now, passes on its interrupts, and starts what can start. */
    public void catchUp() {
        gpu.runUntil(Ticks.toNanoseconds(kernel.now())).forEach(this::interrupt);
        do {
            takeCommands();
            queue.start();
        } while (shared.get(COMMANDS + 1, 1) > 0 && !queue.isFull());
        nextJobEnd = Ticks.of(gpu.nextJobEnd());
    }

    /** The ticks from one blank to the next, kept within reason whatever the timing. */
    public long framePeriod() {
        return (long) (Ticks.A_SECOND / Math.max(20, Math.min(240, gpu.device().refreshRate(Screen.TOP))));
    }

    public void blank() {
        catchUp();
        for (Lcd lcd : Lcd.values()) {
            int header = FRAMEBUFFERS + 0x40 * lcd.index();
            if ((shared.get(header + 1, 1) & 1) != 0) {
                int entry = header + 4 + FRAMEBUFFER_BYTES * (shared.get(header, 1) & 1);
                shared.put(header + 1, 1, 0);
                screens.present(lcd, framebuffer(i -> shared.get(entry + 4 * i, 4)));
            }
        }
        screens.blank(kernel.isAtRest());
        interrupt(Event.VBLANK_TOP);
        interrupt(Event.VBLANK_BOTTOM);
    }

    private void register(Request request) {
        relay = kernel.handles().get(request.word(3), Signal.class);
        relay.rename("an interrupt from GSP");
        shared.clear(0, Page.SIZE);
        request.reply(0).withHandles(MemoryBlock.of(shared)).withResult(hadClient ? 0 : FIRST_CLIENT);
        hadClient = true;
    }

    private void interrupt(Event event) {
        lists += event == Event.P3D ? 1 : 0;
        if (relay == null) {
            return;
        }
        int count = shared.get(1, 1);
        boolean blank = event == Event.VBLANK_TOP || event == Event.VBLANK_BOTTOM;
        // Blanks that nobody collects leave room for the interrupts of jobs.
        if (count < (blank ? 0x20 : RING_SLOTS)) {
            shared.put(RING + (shared.get(0, 1) + count) % RING_SLOTS, 1, INTERRUPTS.indexOf(event));
            shared.put(1, 1, count + 1);
        }
        kernel.signal(relay);
    }

    private void takeCommands() {
        for (int count = shared.get(COMMANDS + 1, 1); count > 0 && !queue.isFull(); count--) {
            int slot = shared.get(COMMANDS, 1) % Gsp.QUEUE_SLOTS;
            int[] words = new int[Gsp.COMMAND_BYTES / 4];
            Arrays.setAll(words, i -> shared.get(COMMANDS + Gsp.COMMAND_BYTES * (slot + 1) + 4 * i, 4));
            shared.put(COMMANDS, 2, (slot + 1) % Gsp.QUEUE_SLOTS | (count - 1) << 8);
            queue.add(withOrigin(ImmutableIntArray.copyOf(words)));
        }
    }

    private Submission withOrigin(ImmutableIntArray words) {
        while (!announced.isEmpty()) {
            Submission oldest = announced.remove();
            if (oldest.words().equals(words)) {
                return oldest;
            }
        }
        return new Submission(words, kernel.origin());
    }

    private void writeRegisters(Request request, int step, IntUnaryOperator masks) {
        int first = firstRegister(request);
        int[] values = LittleEndian.toWords(request.read(4, request.word(2)));
        catchUp();
        for (int i = 0; i < values.length && reaches(first + step * i); i++) {
            int mask = masks.applyAsInt(i);
            int kept = mask == -1 ? 0 : gpu.read(first + step * i) & ~mask;
            gpu.control(first + step * i, kept | (values[i] & mask));
        }
        catchUp();
    }

    private void readRegisters(Request request) {
        int first = firstRegister(request);
        catchUp();
        request.receive(LittleEndian.toBytes(IntStream.range(0, request.word(2) / 4)
                .map(i -> reaches(first + 4 * i) ? gpu.read(first + 4 * i) : 0)
                .toArray()));
    }

    private static int firstRegister(Request request) {
        int bytes = request.word(2);
        Refusal.unless(
                ((request.word(1) | bytes) & 3) == 0 && bytes >= 0 && bytes <= MAX_REGISTER_BYTES, BAD_REGISTERS);
        return REGISTER_BASE + request.word(1);
    }

    private boolean reaches(int address) {
        if (!AddressMap.isRegister(address)) {
            kernel.host().notModelled("registers outside the GPU, such as the panels' fill colour and backlight");
        }
        return AddressMap.isRegister(address);
    }

    private int[] captureInfo() {
        return Stream.of(Lcd.values())
                .map(screens::shown)
                .flatMapToInt(shown -> IntStream.of(shown.left(), shown.right(), shown.format(), shown.stride()))
                .toArray();
    }

    private static Framebuffer framebuffer(IntUnaryOperator words) {
        int[] word = IntStream.range(0, 6).map(words).toArray();
        return new Framebuffer(word[0], word[1], word[2], word[3], word[4], word[5]);
    }
}
