package dev.scanout.device.internal;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;

/** Runs independent pieces of a job, such as tiles or bands, on several threads. */
public final class Workers {
    static final Workers SINGLE = new Workers(1);

    private final int threads;

    Workers(int threads) {
        this.threads = threads;
    }

    /** One piece of a job. */
    @FunctionalInterface
    public interface Piece {
        /** {@code worker} is below {@link #threads()}, and no two pieces run with the same one at once. */
        void run(int worker, int index);
    }

    public int threads() {
        return threads;
    }

    /** Runs pieces 0 to {@code count - 1}, and returns when all have ended. The caller is worker 0. */
    public void forEach(int count, Piece piece) {
        if (threads == 1 || count <= 1) {
            for (int index = 0; index < count; index++) {
                piece.run(0, index);
            }
            return;
        }
        start(count, piece).finish();
    }

    /** Sets the other threads to work, and returns at once. The caller joins in when it finishes the job. */
    public Job start(int count, Piece piece) {
        Job job = new Job(count, piece);
        for (int helper = 1; helper < Math.min(threads, count); helper++) {
            int worker = helper;
            Pool.THREADS.execute(() -> job.work(worker));
        }
        return job;
    }

    /** Counts pieces, not threads, so that a helper that wakes late delays nothing. */
    public static final class Job {
        private static final int SPINS = 20_000;

        private final int count;
        private final Piece piece;
        private final AtomicInteger next = new AtomicInteger();
        private final CountDownLatch unfinished;
        private final AtomicReference<Throwable> failure = new AtomicReference<>();

        private Job(int count, Piece piece) {
            this.count = count;
            this.piece = piece;
            this.unfinished = new CountDownLatch(count);
        }

        /** Runs the pieces that are left, and returns when all have ended. */
        public void finish() {
            work(0);
            awaitEnd();
        }

        private void work(int worker) {
            for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                try {
                    piece.run(worker, index);
                } catch (RuntimeException | Error e) {
                    failure.compareAndSet(null, e);
                } finally {
                    unfinished.countDown();
                }
            }
        }

        private void awaitEnd() {
            // The last piece usually ends sooner than a parked thread could wake.
            for (int spin = 0; spin < SPINS && unfinished.getCount() > 0; spin++) {
                Thread.onSpinWait();
            }
            Uninterruptibles.awaitUninterruptibly(unfinished);
            Throwable thrown = failure.get();
            if (thrown != null) {
                Throwables.throwIfUnchecked(thrown);
            }
        }
    }

    /** Shared by all devices, which are made by the thousand in tests and never closed. */
    private static final class Pool {
        static final Executor THREADS = Executors.newCachedThreadPool(new ThreadFactoryBuilder()
                .setDaemon(true)
                .setNameFormat("scanout-draw-%d")
                .build());

        private Pool() {}
    }
}
