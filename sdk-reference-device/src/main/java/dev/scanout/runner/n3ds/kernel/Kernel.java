package dev.scanout.runner.n3ds.kernel;

import dev.scanout.device.Origin;
import dev.scanout.internal.Names;
import dev.scanout.runner.arm.CodeCache;
import dev.scanout.runner.arm.Cpu;
import dev.scanout.runner.arm.Fault;
import dev.scanout.runner.core.Host;
import dev.scanout.runner.core.Stop;
import dev.scanout.runner.n3ds.memory.AddressSpace;
import dev.scanout.runner.n3ds.memory.Ram;
import dev.scanout.runner.n3ds.memory.Region;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import lombok.Getter;
import org.jspecify.annotations.Nullable;

/** A stand-in for the 3DS's kernel, with one process. */
public final class Kernel {
    private static final int LOCAL_STORAGE = 0x1FF82000;
    private static final int LOCAL_STORAGE_BYTES = 0x200;
    private static final int MAX_THREADS = 64;
    private static final int MAIN_PRIORITY = 0x30;

    /** Flush to zero and default NaN, as libctru sets them. */
    private static final int FPSCR = 0x03000000;

    @Getter
    private final Host host;

    @Getter
    private final AddressSpace memory;

    @Getter
    private final Handles handles = new Handles();

    final Scheduler scheduler;
    final MemoryManager heaps;
    final Cache cache;
    final Map<String, Service> ports = new HashMap<>();

    private final Ram localStorage = new Ram(MAX_THREADS * LOCAL_STORAGE_BYTES);
    private final Map<Integer, Consumer<Cpu>> landmarks = new HashMap<>();
    private final CodeCache code;
    private final IntConsumer calls;
    private @Nullable ProgramThread main;
    private int threadsMade;

    /** The processor's data cache. */
    @FunctionalInterface
    public interface Cache {
        void flush(int address, int length);
    }

    public Kernel(Host host, AddressSpace memory, MemoryManager heaps, Cache cache) {
        this.host = host;
        this.memory = memory;
        this.heaps = heaps;
        this.cache = cache;
        this.scheduler = new Scheduler(memory);
        this.code = new CodeCache(memory);
        this.calls = new KernelCalls(this)::call;
        memory.map(new Region(
                LOCAL_STORAGE, localStorage.size(), Region.READ_WRITE, Region.State.STATIC, localStorage, 0));
    }

    public void addPort(String name, Service service) {
        ports.put(name, service);
    }

    /** Has something done whenever a thread calls or returns to an address. Set these before the start. */
    public void watch(int address, Consumer<Cpu> action) {
        landmarks.put(address, action);
    }

    public void start(int entry, int stackTop, int returnAddress) {
        main = createThread(entry, stackTop, MAIN_PRIORITY, 0);
        main.cpu.set(Cpu.LR, returnAddress);
    }

    public long now() {
        return scheduler.now();
    }

    public long instructions() {
        return scheduler.executed();
    }

    /** Lets time pass, no further than a moment, and no further than one kernel call. */
    public void step(long limit) {
        scheduler.step(limit, calls);
    }

    public void signal(Signal event) {
        event.set();
        scheduler.wake();
        event.endPulse(now());
        scheduler.breakExclusive();
    }

    /** Whether the application's core has nothing to do but wait. */
    public boolean isAtRest() {
        return scheduler.isAtRest();
    }

    /** Where the running thread is; between two, the main thread. */
    public Origin origin() {
        return originOf(Objects.requireNonNullElse(scheduler.running(), Objects.requireNonNull(main)));
    }

    /** The crash that a fault is, at the instruction that met it. */
    public Stop crash(Fault fault) {
        ProgramThread thread = scheduler.running();
        String cause = String.valueOf(fault.getMessage());
        if (thread == null) {
            return Stop.crash(cause + ", by a GX command");
        }
        return Stop.crash(
                cause + ", at " + Names.hex(thread.cpu.pc()) + (thread == main ? "" : " in " + thread.name()));
    }

    /** The hang of the oldest thread, which is the main one while that lives. */
    public Stop hang(String symptom, String afterword) {
        ProgramThread thread = scheduler.threads().stream()
                .min(Comparator.comparingInt(each -> each.id))
                .orElseThrow();
        String doing = thread.waiting != null
                ? thread.waiting.describe()
                : (thread.idle.isSpinning() ? "spins at " : "is busy at ") + Names.hex(thread.cpu.pc());
        return Stop.hang(symptom + ": " + thread.name() + " " + doing + afterword)
                .at(originOf(thread));
    }

    ProgramThread createThread(int entry, int stackTop, int priority, int core) {
        int storage = IntStream.range(0, MAX_THREADS)
                .map(slot -> LOCAL_STORAGE + slot * LOCAL_STORAGE_BYTES)
                .filter(address -> scheduler.threads().stream().noneMatch(other -> other.localStorage == address))
                .findFirst()
                .orElseThrow(() -> new Refusal(Refusal.OUT_OF_MEMORY));
        localStorage.put(storage - LOCAL_STORAGE, new byte[LOCAL_STORAGE_BYTES]);
        ProgramThread thread = new ProgramThread(++threadsMade, core, storage, code, landmarks);
        thread.priority = priority;
        thread.cpu.setThreadId(storage);
        thread.cpu.setFpscr(FPSCR);
        thread.cpu.set(Cpu.SP, stackTop & ~7);
        thread.cpu.start(entry);
        scheduler.add(thread);
        return thread;
    }

    private Origin originOf(ProgramThread thread) {
        return host.origin(thread.cpu.pc(), thread.calls.top());
    }
}
