package dev.scanout.device.permedia2.fragment;

import dev.scanout.device.internal.Tally;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

/** One thread's share of a batch: every so many bands of rows. */
final class Stripe {
    private static final int LOG_BAND_ROWS = 2;

    /** Rows lie from 0 to 2048. */
    private static final int ROWS = 2049;

    private final Fragments fragments = new Fragments();

    // For each row, the columns that hold all its waiting fragments, if its round is this one.
    private final int[] lefts = new int[ROWS];
    private final int[] rights = new int[ROWS];
    private final long[] rounds = new long[ROWS];
    private long round = 1;

    /** Some scanlines of a shape. */
    @RequiredArgsConstructor
    static final class Job {
        final Shader shader;
        final Shape shape;
        final @Nullable Tally tally;
        final int start;
        int end;
    }

    /** Draws share {@code index} of a {@code count} that is a power of two. */
    void draw(List<Job> jobs, int index, int count) {
        for (int i = 0; i < jobs.size(); i++) {
            Job job = jobs.get(i);
            for (int scanline = job.start; scanline < job.end; scanline++) {
                if ((job.shape.rowOf(scanline) >> LOG_BAND_ROWS & (count - 1)) == index) {
                    draw(job, scanline);
                }
            }
            Job next = i + 1 < jobs.size() ? jobs.get(i + 1) : null;
            if (next == null || next.shader != job.shader || next.tally != job.tally) {
                shade(job.shader);
                fragments.tally(job.tally);
            }
        }
    }

    private void draw(Job job, int scanline) {
        Shader shader = job.shader;
        Span span = fragments.span;
        span.take(job.shape.open(scanline, span));
        if (!shader.scissor.cut(span)) {
            return;
        }
        if (shader.readsBack) {
            claimColumns(shader, span.y, span.left(), span.right());
        }
        shader.add(job.shape.slopes(), fragments);
        if (fragments.count >= Fragments.WORTH_SHADING) {
            shade(shader);
        }
    }

    private void claimColumns(Shader shader, int y, int left, int right) {
        if (rounds[y] == round && left <= rights[y] && right >= lefts[y]) {
            shade(shader);
        }
        boolean shared = rounds[y] == round;
        lefts[y] = shared ? Math.min(lefts[y], left) : left;
        rights[y] = shared ? Math.max(rights[y], right) : right;
        rounds[y] = round;
    }

    private void shade(Shader shader) {
        shader.shade(fragments, false);
        round++;
    }
}
