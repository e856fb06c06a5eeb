package dev.scanout.device.nv1.graph;

import dev.scanout.device.Origin;
import dev.scanout.device.internal.Probe;
import dev.scanout.device.nv1.memory.Geometry;
import dev.scanout.internal.LittleEndian;
import dev.scanout.nv1.internal.AddressMap;
import lombok.Getter;
import org.jspecify.annotations.Nullable;

/** Clips spans, and runs their pixels through the pipeline into each target buffer. */
final class Painter {
    private static final int DITHER_PERIOD = 16;

    private final byte[] memory;
    private final int[] buffers;
    private final int pixelBytes;
    private final int wrap;
    private final WorkBudget budget;
    private @Nullable Probe probe;
    private Origin origin = Origin.ofLine(0);

    @Getter
    private final Geometry geometry;

    @Getter
    private final Clipper clipper;

    @Getter
    private final PixelPipeline pipeline;

    /** The highest offset in a buffer that the current draw has written, or -1. */
    @Getter
    private int highestOffset;

    // What became of the current draw's pixels: written, dropped for their colour, or kept out by a mask.
    @Getter
    private int written;

    @Getter
    private int dropped;

    @Getter
    private int masked;

    Painter(
            byte[] memory,
            Geometry geometry,
            int[] buffers,
            Clipper clipper,
            PixelPipeline pipeline,
            WorkBudget budget) {
        this.memory = memory;
        this.geometry = geometry;
        this.buffers = buffers;
        this.clipper = clipper;
        this.pipeline = pipeline;
        this.budget = budget;
        pixelBytes = geometry.pixelBytes();
        wrap = geometry.bufferBytes() - 1;
    }

    void begin(Origin author, @Nullable Probe watcher) {
        origin = author;
        probe = watcher;
        highestOffset = -1;
        written = 0;
        dropped = 0;
        masked = 0;
    }

    boolean isOutOfTime() {
        return budget.isSpent();
    }

    void point(int x, int y, long source) {
        if (budget.spend(1) && clipper.bounds().contains(x, y)) {
            int offset = geometry.offsetOf(x, y);
            masked += buffers.length == 0 ? 1 : 0;
            for (int buffer : buffers) {
                paint(buffer, offset, x, y, source);
            }
        }
    }

    /** Draws from {@code from} up to {@code to}, on a line that lies within the bounds. */
    void span(int y, long from, long to, long source) {
        int left = (int) Math.max(from, clipper.bounds().left());
        int right = (int) Math.min(to, clipper.bounds().right());
        if (!budget.spend(2 + Math.max(0, right - left) * buffers.length) || left >= right) {
            return;
        }
        int first = geometry.offsetOf(left, y);
        masked += buffers.length == 0 ? right - left : 0;
        for (int buffer : buffers) {
            if (!fill(buffer, first, left, right, y, source)) {
                for (int x = left, offset = first; x < right; x++, offset = (offset + pixelBytes) & wrap) {
                    paint(buffer, offset, x, y, source);
                }
            }
        }
    }

    private void paint(int buffer, int offset, int x, int y, long source) {
        if (!clipper.rectanglesPass(buffer, x, y) || pipeline.writesNothing()) {
            masked++;
            return;
        }
        int at = geometry.bufferStart(buffer) + offset;
        int pixel = pipeline.shade(x, y, source, LittleEndian.get(memory, at, pixelBytes));
        if (pixel == PixelPipeline.UNTOUCHED) {
            dropped++;
        } else {
            written++;
            LittleEndian.put(memory, at, pixelBytes, pixel);
            highestOffset = Math.max(highestOffset, offset);
            if (probe != null) {
                probe.pixelDrawn(AddressMap.VRAM + at, origin);
            }
        }
    }

    /** Where a span is one period of the dither over and over, draws that period and copies it along. */
    private boolean fill(int buffer, int first, int left, int right, int y, long source) {
        int length = (right - left) * pixelBytes;
        if (right - left <= DITHER_PERIOD
                || !pipeline.ignoresDestination()
                || probe != null
                || clipper.hasRectangles(buffer)
                || first + length > geometry.bufferBytes()
                || pipeline.shade(left, y, source, 0) == PixelPipeline.UNTOUCHED) {
            return false;
        }
        for (int i = 0; i < DITHER_PERIOD; i++) {
            paint(buffer, first + i * pixelBytes, left + i, y, source);
        }
        int start = geometry.bufferStart(buffer) + first;
        for (int done = DITHER_PERIOD * pixelBytes; done < length; done *= 2) {
            System.arraycopy(memory, start, memory, start + done, Math.min(done, length - done));
        }
        highestOffset = Math.max(highestOffset, first + length - pixelBytes);
        written += right - left - DITHER_PERIOD;
        return true;
    }
}
