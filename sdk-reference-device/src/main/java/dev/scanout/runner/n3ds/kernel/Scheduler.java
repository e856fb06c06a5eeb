package dev.scanout.runner.n3ds.kernel;

import dev.scanout.runner.arm.Cpu;
import dev.scanout.runner.core.Stop;
import dev.scanout.runner.n3ds.memory.AddressSpace;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Two cores and their threads. On each, the lowest priority number runs until it waits, with no time slices. When both
 * have work they take turns of about 20 microseconds, and each keeps its own time.
 */
final class Scheduler {
    static final int CORES = 2;

    private static final int TURN_TICKS = 5000;
    private static final Comparator<ProgramThread> RANK =
            Comparator.<ProgramThread>comparingInt(thread -> thread.priority).thenComparingLong(thread -> thread.turn);

    private final AddressSpace memory;

    /** Kept in order of rank. */
    private final List<ProgramThread> threads = new ArrayList<>();

    /** For each core, the time up to which it has worked. */
    private final long[] busyUntil = new long[CORES];

    private @Nullable ProgramThread running;
    private @Nullable ProgramThread lastRun;
    private long now;
    private long turns;
    private long executedByEnded;
    private long nextChance = Ticks.NEVER;

    Scheduler(AddressSpace memory) {
        this.memory = memory;
    }

    long now() {
        return now;
    }

    /** The thread whose instruction or call is being carried out. */
    @Nullable
    ProgramThread running() {
        return running;
    }

    List<ProgramThread> threads() {
        return threads;
    }

    long executed() {
        return executedByEnded
                + threads.stream().mapToLong(thread -> thread.cpu.executed()).sum();
    }

    /** Lets time pass, no further than a moment, and no further than one kernel call. */
    void step(long limit, IntConsumer kernelCall) {
        long until = Math.min(limit, nextChance);
        ProgramThread first = readyOn(0);
        ProgramThread second = readyOn(1);
        ProgramThread thread = second == null || (first != null && busyUntil[0] <= busyUntil[1]) ? first : second;
        now = Math.max(now, thread == null ? until : Math.min(until, busyUntil[thread.core]));
        if (thread != null && now < until) {
            run(thread, first != null && second != null, until, kernelCall);
        }
        if (now >= nextChance) {
            wake();
        }
    }

    /** The time on the running thread's core, which may be a turn ahead. */
    long coreTime(ProgramThread thread) {
        return busyUntil[thread.core];
    }

    void charge(ProgramThread thread, long ticks) {
        busyUntil[thread.core] += ticks;
    }

    void add(ProgramThread thread) {
        threads.add(thread);
        requeue(thread);
    }

    /** Sends a thread to the back of those of its priority. */
    void requeue(ProgramThread thread) {
        thread.turn = ++turns;
        threads.sort(RANK);
    }

    void end(ProgramThread thread) {
        thread.ended = true;
        threads.remove(thread);
        executedByEnded += thread.cpu.executed();
        if (threads.isEmpty()) {
            throw Stop.exit(0);
        }
        wake();
    }

    void block(ProgramThread thread, Wait wait) {
        wait.endPulses(now);
        if (!wait.tryEnd(thread, now)) {
            thread.waiting = wait;
            nextChance = Math.min(nextChance, wait.nextChance());
            requeue(thread);
        }
    }

    /** Ends every wait that can end, best thread first. */
    void wake() {
        nextChance = Ticks.NEVER;
        for (ProgramThread thread : threads) {
            if (thread.waiting != null && thread.waiting.tryEnd(thread, now)) {
                resume(thread);
            } else if (thread.waiting != null) {
                nextChance = Math.min(nextChance, thread.waiting.nextChance());
            }
        }
        threads.sort(RANK);
    }

    /** Wakes that many of the threads that sleep on an address, or all if the count is negative. */
    void wake(int address, int count) {
        int left = count;
        for (ProgramThread thread : threads) {
            Wait wait = thread.waiting;
            if (left != 0 && wait != null && wait.kind() == Wait.Kind.ADDRESS && wait.address() == address) {
                resume(thread);
                left = Math.max(-1, left - 1);
            }
        }
        threads.sort(RANK);
    }

    /** A service has written to memory that a thread may be in the middle of changing. */
    void breakExclusive() {
        if (lastRun != null) {
            lastRun.cpu.clearExclusive();
        }
    }

    boolean isAtRest() {
        ProgramThread thread = readyOn(0);
        return thread == null || thread.idle.isSpinning();
    }

    private void resume(ProgramThread thread) {
        thread.waiting = null;
        thread.turn = ++turns;
    }

    private void run(ProgramThread thread, boolean sharing, long until, IntConsumer kernelCall) {
        if (thread != lastRun) {
            breakExclusive();
        }
        lastRun = thread;
        running = thread;
        long end = sharing ? Math.min(until, now + TURN_TICKS) : until;
        long before = thread.cpu.executed();
        int call = thread.idle.run(thread.cpu, memory, (int) Math.min(end - now, Integer.MAX_VALUE));
        busyUntil[thread.core] = thread.idle.isSpinning() ? end : now + thread.cpu.executed() - before;
        if (!sharing) {
            now = busyUntil[thread.core];
        }
        if (call != Cpu.NO_CALL) {
            kernelCall.accept(call);
        }
        running = null;
    }

    private @Nullable ProgramThread readyOn(int core) {
        for (ProgramThread thread : threads) {
            if (thread.core == core && thread.waiting == null) {
                return thread;
            }
        }
        return null;
    }
}
