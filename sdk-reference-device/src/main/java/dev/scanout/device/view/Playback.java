package dev.scanout.device.view;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** Holds a program back to its refresh rate, or altogether while paused. The window's thread gives the orders. */
final class Playback {
    private final LongSupplier clock;
    private boolean paused;
    private boolean closed;
    private int steps;
    private long due;

    Playback(LongSupplier clock) {
        this.clock = clock;
        this.due = clock.getAsLong();
    }

    synchronized boolean isPaused() {
        return paused;
    }

    synchronized boolean isClosed() {
        return closed;
    }

    synchronized void togglePause() {
        paused = !paused;
        steps = 0;
        notifyAll();
    }

    /** Pauses; if paused already, lets one frame through. */
    synchronized void step() {
        steps = paused ? steps + 1 : 0;
        paused = true;
        notifyAll();
    }

    synchronized void close() {
        closed = true;
        notifyAll();
    }

    /** Waits until the frame that has just gone up has had its time. Returns false once closed. */
    synchronized boolean awaitNextFrame(Duration period) {
        long end = schedule(period);
        long left = end - clock.getAsLong();
        while (!closed && (paused ? steps == 0 : left > 0)) {
            sleep(paused ? Long.MAX_VALUE : left);
            left = end - clock.getAsLong();
        }
        steps = Math.max(0, steps - 1);
        return !closed;
    }

    /** When the frame ends. A late frame does not make the next ones hurry. */
    synchronized long schedule(Duration period) {
        long now = clock.getAsLong();
        due += period.toNanos();
        if (due - now < 0) {
            due = now;
        }
        return due;
    }

    synchronized void awaitClose() {
        while (!closed) {
            sleep(Long.MAX_VALUE);
        }
    }

    /** Until an order comes, or that long at most. An interrupt ends the playback. */
    private void sleep(long nanos) {
        try {
            TimeUnit.NANOSECONDS.timedWait(this, nanos);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            closed = true;
        }
    }
}
