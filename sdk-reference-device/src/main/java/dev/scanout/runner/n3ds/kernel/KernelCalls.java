package dev.scanout.runner.n3ds.kernel;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.Names;
import dev.scanout.n3ds.internal.AddressMap;
import dev.scanout.runner.core.Stop;
import dev.scanout.runner.n3ds.kernel.Handles.Token;
import dev.scanout.runner.n3ds.kernel.Service.Session;
import dev.scanout.runner.n3ds.memory.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The SVCs, by number. Arguments are in r0 to r5; r0 returns the result, and outputs start at r1. */
final class KernelCalls {
    private static final int CALL_TICKS = 200;
    private static final int REQUEST_TICKS = 2000;
    private static final int TICKS_A_PAGE = 4;
    private static final int LOWEST_PRIORITY = 0x3F;
    private static final int MAX_WAITED = 256;
    private static final int MAX_LOGGED = 1 << 16;
    private static final int PROCESS_ID = 0x28;
    private static final int MEMORY_LIMIT = 1;
    private static final int LINEAR_OFFSET_INFO = 20;
    private static final List<String> BREAKS = List.of("a panic", "a failed assertion", "a break of its own");

    private final Kernel kernel;
    private final Scheduler scheduler;
    private final Handles handles;
    private final MemoryManager heaps;
    private final int[] r = new int[6];

    KernelCalls(Kernel kernel) {
        this.kernel = kernel;
        this.scheduler = kernel.scheduler;
        this.handles = kernel.handles();
        this.heaps = kernel.heaps;
    }

    void call(int number) {
        ProgramThread thread = caller();
        for (int i = 0; i < r.length; i++) {
            r[i] = thread.cpu.get(i);
        }
        thread.cpu.set(0, 0);
        thread.cpu.clearExclusive();
        scheduler.charge(thread, CALL_TICKS);
        try {
            dispatch(number, thread);
        } catch (Refusal refusal) {
            thread.cpu.set(0, refusal.result());
        }
    }

    private void dispatch(int number, ProgramThread thread) {
        long now = scheduler.now();
        switch (number) {
            case 0x01 -> out(controlMemory(r[0], r[1], r[4]));
            case 0x02 -> out(heaps.query(r[2]));
            case 0x03 -> throw Stop.exit(0);
            case 0x08 -> createThread();
            case 0x09 -> scheduler.end(thread);
            case 0x0A -> sleep(wide(0, 1));
            case 0x0B -> out(object(1, ProgramThread.class).priority);
            case 0x0C -> setPriority(object(0, ProgramThread.class), r[1]);
            case 0x0F -> out(object(1, ProgramThread.class).core);
            case 0x11 -> thread.cpu.set(0, thread.core);
            case 0x13 -> createMutex(r[1] != 0);
            case 0x14 -> thenWake(() -> object(0, Mutex.class).release(thread));
            case 0x15 -> out(handles.add(new Semaphore(r[1], r[2])));
            case 0x16 -> thenWake(() -> out(object(1, Semaphore.class).release(r[2])));
            case 0x17 -> out(handles.add(new Signal("an event", r[1])));
            case 0x18 -> kernel.signal(object(0, Signal.class));
            case 0x19, 0x1D -> thenWake(() -> object(0, Signal.class).clear(now));
            case 0x1A -> out(handles.add(new Signal("a timer", r[1])));
            case 0x1B -> setTimer(Ticks.after(now, wide(2, 3)), Ticks.of(wide(1, 4)));
            case 0x1C -> setTimer(Ticks.NEVER, 0);
            case 0x1E -> out(handles.add(heaps.createBlock(r[1], r[2])));
            case 0x1F -> heaps.mapBlock(object(0, MemoryBlock.class), r[1], r[2]);
            case 0x20 -> heaps.unmapBlock(object(0, MemoryBlock.class), r[1]);
            case 0x21 -> out(handles.add(Token.ARBITER));
            case 0x22 -> arbitrate(r[1], r[2], r[3]);
            case 0x23 -> handles.close(r[0]);
            case 0x24 -> await(Wait.Kind.ANY, List.of(object(0, Waitable.class)), wide(2, 3));
            case 0x25 -> await(r[3] != 0 ? Wait.Kind.ALL : Wait.Kind.ANY, waitables(r[1], r[2]), wide(0, 4));
            case 0x27 -> out(handles.add(object(1, Object.class)));
            case 0x28 -> giveTime(scheduler.coreTime(thread));
            case 0x2A -> out(r[1] == 0 && r[2] <= 1 ? heaps.committed() : 0, 0);
            case 0x2B -> out(r[2] == LINEAR_OFFSET_INFO ? AddressMap.FCRAM - AddressMap.LINEAR_HEAP : 0, 0);
            case 0x2D -> connect(new String(kernel.memory().readText(r[1], 12), US_ASCII));
            case 0x32 -> send(object(0, Session.class));
            case 0x35, 0x36 -> out(PROCESS_ID);
            case 0x37 -> out(object(1, ProgramThread.class).id);
            case 0x38 -> out(handles.add(Token.RESOURCE_LIMIT));
            case 0x39 -> giveResources(MemoryManager.APPLICATION_BYTES);
            case 0x3A -> giveResources(heaps.committed());
            case 0x3C -> breakOff(r[0]);
            case 0x3D -> log(r[0], Math.max(0, Math.min(r[1], MAX_LOGGED)));
            case 0x53, 0x54 -> kernel.cache.flush(r[1], r[2]);
            case 0x70 -> controlMemory(r[4], r[1], r[5]);
            // From 0x80 on they are Luma3DS's.
            case 0x91 -> kernel.cache.flush(r[0], r[1]);
            case 0x92 -> kernel.cache.flush(AddressMap.LINEAR_HEAP, AddressMap.FCRAM_SIZE);
            case 0x52, 0x93, 0x94 -> {} // Invalidations, of caches that are never stale here.
            default -> {
                kernel.host().notModelled("kernel call " + Names.shortHex(number) + ", which fails");
                throw new Refusal(Refusal.NOT_IMPLEMENTED);
            }
        }
    }

    private int controlMemory(int operation, int address, int rights) {
        int result = heaps.control(operation, address, r[2], r[3], rights);
        scheduler.charge(caller(), (long) TICKS_A_PAGE * (r[3] >> Page.SHIFT));
        return result;
    }

    /** Cores -1 and -2 are any and the default. */
    private void createThread() {
        Refusal.unless(r[0] >= 0 && r[0] <= LOWEST_PRIORITY, Refusal.OUT_OF_RANGE);
        Refusal.unless(r[4] >= -2 && r[4] < Scheduler.CORES, Refusal.OUT_OF_RANGE);
        ProgramThread thread = kernel.createThread(r[1], r[3], r[0], Math.max(0, r[4]));
        thread.cpu.set(0, r[2]);
        out(handles.add(thread));
    }

    private void sleep(long nanoseconds) {
        scheduler.requeue(caller());
        await(Wait.Kind.SLEEP, List.of(), nanoseconds);
    }

    private void setPriority(ProgramThread thread, int priority) {
        Refusal.unless(priority >= 0 && priority <= LOWEST_PRIORITY, Refusal.OUT_OF_RANGE);
        thread.priority = priority;
        scheduler.requeue(thread);
    }

    private void createMutex(boolean locked) {
        Mutex mutex = new Mutex();
        if (locked) {
            mutex.acquire(caller(), scheduler.now());
        }
        out(handles.add(mutex));
    }

    private void setTimer(long first, long period) {
        thenWake(() -> object(0, Signal.class).schedule(scheduler.now(), first, period));
    }

    /** Type 0 wakes. The others wait if the word is less than the value: 2 and 4 count it down, 3 and 4 time out. */
    private void arbitrate(int address, int type, int value) {
        Refusal.unless(type >= 0 && type <= 4, Refusal.OUT_OF_RANGE);
        if (type == 0) {
            scheduler.wake(address, value);
            return;
        }
        int word = kernel.memory().read32(address);
        if (word < value) {
            if (type % 2 == 0) {
                kernel.memory().write32(address, word - 1);
            }
            long deadline = Ticks.after(scheduler.now(), type >= 3 ? wide(4, 5) : -1);
            scheduler.block(caller(), new Wait(Wait.Kind.ADDRESS, List.of(), address, deadline));
        }
    }

    private void await(Wait.Kind kind, List<Waitable> objects, long nanoseconds) {
        scheduler.block(caller(), new Wait(kind, objects, 0, Ticks.after(scheduler.now(), nanoseconds)));
    }

    private List<Waitable> waitables(int address, int count) {
        Refusal.unless(count >= 0 && count <= MAX_WAITED, Refusal.OUT_OF_RANGE);
        List<Waitable> objects = new ArrayList<>();
        for (int handle : LittleEndian.toWords(kernel.memory().read(address, 4 * count))) {
            objects.add(handles.get(handle, Waitable.class));
        }
        return objects;
    }

    private void giveTime(long ticks) {
        caller().cpu.set(0, (int) ticks);
        out((int) (ticks >> 32));
    }

    private void connect(String port) {
        Service service = kernel.ports.get(port);
        if (service == null) {
            kernel.host().notModelled("the port " + Names.quote(port) + ", which is refused");
            throw new Refusal(Refusal.NOT_FOUND);
        }
        out(handles.add(new Session(port, service)));
    }

    private void send(Session session) {
        long copying = new Request(kernel, caller(), session.name()).sendTo(session.service());
        scheduler.charge(caller(), REQUEST_TICKS + copying);
    }

    /** Of the resources that have limits, only memory is counted. */
    private void giveResources(int memory) {
        Refusal.unless(r[3] >= 0 && r[3] <= MAX_WAITED, Refusal.OUT_OF_RANGE);
        for (int i = 0; i < r[3]; i++) {
            int value = kernel.memory().read8(r[2] + 4 * i) == MEMORY_LIMIT ? memory : 0;
            kernel.memory().write(r[0] + 8 * i, LittleEndian.toBytes(value, 0));
        }
    }

    /** Reasons 3 and 4 only tell a debugger of a module. */
    private void breakOff(int reason) {
        if (reason != 3 && reason != 4) {
            String kind = BREAKS.get(reason == 0 || reason == 1 ? reason : 2);
            throw Stop.failure("the program called svcBreak for " + kind);
        }
    }

    /** Each call is a line, whether or not it ends one. */
    private void log(int address, int length) {
        kernel.host().log().write(kernel.memory().read(address, length));
        kernel.host().log().flush();
        scheduler.charge(caller(), REQUEST_TICKS + length);
    }

    private void thenWake(Runnable change) {
        change.run();
        scheduler.wake();
    }

    private <T> T object(int register, Class<T> kind) {
        return r[register] == Handles.THIS_THREAD && kind.isInstance(caller())
                ? kind.cast(caller())
                : handles.get(r[register], kind);
    }

    private long wide(int low, int high) {
        return Integer.toUnsignedLong(r[low]) | (long) r[high] << 32;
    }

    private void out(int... values) {
        for (int i = 0; i < values.length; i++) {
            caller().cpu.set(i + 1, values[i]);
        }
    }

    private ProgramThread caller() {
        return Objects.requireNonNull(scheduler.running());
    }
}
