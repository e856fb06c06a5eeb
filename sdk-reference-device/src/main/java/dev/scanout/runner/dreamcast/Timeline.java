package dev.scanout.runner.dreamcast;

import dev.scanout.runner.sh4.Sh4;
import java.util.Comparator;
import java.util.PriorityQueue;

/** The processor's time, and the work of the stand-ins that is due later. Times are in nanoseconds. */
final class Timeline {
    static final long NEVER = Long.MAX_VALUE;

    /** The processor runs at 200 MHz, and with its cache misses takes about this long for an instruction. */
    static final int NANOS_PER_INSTRUCTION = 7;

    private final Sh4 processor;
    private final PriorityQueue<Task> tasks =
            new PriorityQueue<>(Comparator.comparingLong(Task::time).thenComparingLong(Task::order));
    private long scheduled;

    private record Task(long time, long order, Runnable work) {}

    Timeline(Sh4 processor) {
        this.processor = processor;
    }

    /** The processor's first step at or after a moment. */
    static long stepAt(long time) {
        return (time + NANOS_PER_INSTRUCTION - 1) / NANOS_PER_INSTRUCTION;
    }

    long now() {
        return processor.steps() * NANOS_PER_INSTRUCTION;
    }

    /** Holds the processor up. */
    void stall(long nanos) {
        processor.skipTo(stepAt(now() + nanos));
    }

    void after(long nanos, Runnable work) {
        tasks.add(new Task(now() + nanos, scheduled++, work));
        processor.pause();
    }

    long nextDueTime() {
        return tasks.isEmpty() ? NEVER : tasks.element().time();
    }

    void runDue() {
        while (nextDueTime() <= now()) {
            tasks.remove().work().run();
        }
    }
}
