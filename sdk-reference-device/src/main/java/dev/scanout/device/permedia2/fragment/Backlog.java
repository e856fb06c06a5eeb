package dev.scanout.device.permedia2.fragment;

import dev.scanout.device.internal.Board;
import dev.scanout.device.internal.Tally;
import dev.scanout.device.internal.Workers;
import java.util.ArrayList;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

/**
 * Spans that the core has drawn in emulated time, but that are not in memory yet. They are drawn in batches, each split
 * among the threads by rows, while the core goes on. Whoever is about to touch memory calls {@link #finish} first.
 */
@RequiredArgsConstructor
public final class Backlog {
    /** Under a millisecond's drawing, which is still long beside waking a thread. */
    private static final int BATCH_FRAGMENTS = 32_000;

    private static final int WORTH_SHARING = 4_000;

    /** A span costs about as much as this many fragments. */
    private static final int SPAN_FRAGMENTS = 4;

    private static final int MOST_FOOTPRINTS = 32;

    private final Board board;
    private final List<Footprint> footprints = new ArrayList<>();
    private final List<Stripe> stripes = new ArrayList<>();
    private List<Stripe.Job> batch = new ArrayList<>();
    private int fragments;
    private Stripe.@Nullable Job last;
    private @Nullable Shader admitted;
    private Workers.@Nullable Job running;

    /** Takes some whole scanlines of a shape, and how many fragments they have. */
    void add(Shader shader, Shape shape, int start, int end, int count, @Nullable Tally tally) {
        if (shader != admitted) {
            admit(shader);
        }
        Stripe.Job job = last;
        if (job == null || !job.shape.equals(shape)) {
            job = new Stripe.Job(shader, shape, tally, start);
            last = job;
            batch.add(job);
        }
        job.end = end;
        fragments += SPAN_FRAGMENTS * (end - start) + count;
        if (fragments >= BATCH_FRAGMENTS) {
            startBatch();
        }
    }

    /** Puts all that has been drawn in memory. */
    public void finish() {
        if (admitted != null) {
            startBatch();
            awaitBatch();
            footprints.clear();
            admitted = null;
        }
    }

    /** The same, if any of it writes to some bytes. */
    public void finishWritesTo(int start, int end) {
        for (Footprint footprint : footprints) {
            if (footprint.written() && footprint.overlaps(start, end)) {
                finish();
                return;
            }
        }
    }

    private void admit(Shader shader) {
        for (Footprint next : shader.footprints) {
            if (footprints.size() > MOST_FOOTPRINTS || clashes(next)) {
                finish();
            }
        }
        for (Footprint next : shader.footprints) {
            if (!footprints.contains(next)) {
                footprints.add(next);
            }
        }
        admitted = shader;
    }

    private boolean clashes(Footprint next) {
        for (Footprint earlier : footprints) {
            if (earlier.clashesWith(next) && !earlier.sharesRowsWith(next)) {
                return true;
            }
        }
        return false;
    }

    private void startBatch() {
        awaitBatch();
        Workers workers = board.workers();
        while (stripes.size() < workers.threads()) {
            stripes.add(new Stripe());
        }
        List<Stripe.Job> jobs = batch;
        int count =
                workers.threads() == 1 || fragments < WORTH_SHARING ? 1 : Integer.highestOneBit(2 * workers.threads());
        batch = new ArrayList<>();
        fragments = 0;
        last = null;
        if (count == 1) {
            stripes.get(0).draw(jobs, 0, 1);
        } else {
            running =
                    workers.start(count, (worker, index) -> stripes.get(worker).draw(jobs, index, count));
        }
    }

    private void awaitBatch() {
        if (running != null) {
            running.finish();
            running = null;
        }
    }
}
