package dev.scanout.device.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicIntegerArray;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class WorkersTest {
    @Property(seed = "64", tries = 50)
    void eachPieceRunsOnceAndNoWorkerRunsTwoAtOnce(
            @ForAll @IntRange(min = 1, max = 8) int threads, @ForAll @IntRange(max = 100) int count) {
        int[] runs = new int[count];
        AtomicIntegerArray busy = new AtomicIntegerArray(threads);
        new Workers(threads).forEach(count, (worker, index) -> {
            assertEquals(1, busy.incrementAndGet(worker));
            runs[index]++;
            busy.decrementAndGet(worker);
        });
        for (int run : runs) {
            assertEquals(1, run);
        }
    }

    @Test
    void piecesRunSideBySideAndAHelpersFailureReachesTheCaller() {
        CountDownLatch bothStarted = new CountDownLatch(2);
        RuntimeException failure = new IllegalStateException();
        Workers.Piece piece = (worker, index) -> {
            bothStarted.countDown();
            assertTrue(Uninterruptibles.awaitUninterruptibly(bothStarted, Duration.ofMinutes(1)));
            if (worker == 1) {
                throw failure;
            }
        };
        assertSame(failure, assertThrows(IllegalStateException.class, () -> new Workers(2).forEach(2, piece)));
    }

    @Test
    void aWatchedBoardDrawsOnOneThread() {
        Board board = new Board();
        board.setThreads(4);
        assertEquals(4, board.workers().threads());
        board.setProbe(new Probe() {});
        assertEquals(1, board.workers().threads());
    }
}
