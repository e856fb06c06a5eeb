package dev.scanout.device.n3ds.pica.fragment;

import dev.scanout.device.Origin;
import dev.scanout.device.internal.Probe;
import dev.scanout.device.internal.Surface;
import dev.scanout.device.internal.Tally;
import dev.scanout.device.internal.Workers;
import dev.scanout.device.n3ds.memory.Window;
import dev.scanout.device.n3ds.pica.fragment.FragmentPipeline.Target;
import dev.scanout.device.n3ds.pica.merger.DepthHistory;
import dev.scanout.device.n3ds.pica.raster.PixelGrid;
import dev.scanout.device.n3ds.pica.raster.Triangles;
import dev.scanout.device.n3ds.pica.state.Job;
import dev.scanout.device.n3ds.pica.state.PicaHazard;
import dev.scanout.image.PixelFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Draws triangles into the render target. Threads take bands of rows, and each band sees the triangles in order, so the
 * picture is the same for any number of them.
 */
public final class Renderer {
    /** Work below this is done before another thread would have woken. */
    private static final int LEAST_SHARED_WORK = 200_000;

    private static final int TILE_ROWS = 8;
    private static final int WORK_PER_TRIANGLE = 100;

    private record Rows(int lowest, int highest) {}

    private final FragmentMemories memories;
    private final Job job;
    private final DepthHistory depths;
    private final List<FragmentPipeline> pipelines = new ArrayList<>();

    public Renderer(FragmentMemories memories, Job job) {
        this.memories = memories;
        this.job = job;
        this.depths = new DepthHistory(job);
    }

    /** Draws some batches of one draw, in order. */
    public void render(DrawState state, List<Triangles> batches, @Nullable Tally tally) {
        long work = 0;
        int lowest = Integer.MAX_VALUE;
        int highest = 0;
        for (Triangles triangles : batches) {
            work += triangles.pixelEstimate() * state.workPerFragment() + (long) triangles.count() * WORK_PER_TRIANGLE;
            lowest = Math.min(lowest, triangles.lowestRow());
            highest = Math.max(highest, triangles.highestRow());
        }
        if (work > 0) {
            job.spend(work);
            draw(state, batches, new Rows(lowest, highest), work >= LEAST_SHARED_WORK, tally);
        }
        if (tally != null) {
            batches.forEach(triangles -> triangles.addTo(tally));
        }
    }

    private void draw(DrawState state, List<Triangles> batches, Rows rows, boolean large, @Nullable Tally tally) {
        checkRows(state, rows);
        state.checkTextures(job);
        int pixels = state.grid.pixelCount();
        Window color =
                state.colorBytes() > 0 ? memories.color().open(state.colorAddress, pixels * state.colorBytes()) : null;
        Window depth =
                state.depthBytes() > 0 ? memories.depth().open(state.depthAddress, pixels * state.depthBytes()) : null;
        boolean stale = depth != null && depths.isStale(depth, state.depthStencil);
        Target target = new Target(color, depth, color == null ? null : watcher(state));
        if (!large || job.workers().threads() == 1 || overlap(color, depth)) {
            pipeline(0).draw(state, target, batches, rows.lowest, rows.highest);
        } else {
            drawInBands(state, target, batches, rows);
        }
        boolean anyFailedDepth = false;
        for (FragmentPipeline pipeline : pipelines) {
            anyFailedDepth |= pipeline.counts.anyFailedDepth();
            if (tally != null) {
                pipeline.counts.addTo(tally, color != null);
            }
            pipeline.counts.clear();
        }
        if (color != null) {
            memories.color().close(color);
        }
        if (depth != null) {
            memories.depth().close(depth);
            depths.noteDraw(depth, state.colorAddress, stale, anyFailedDepth);
        }
    }

    private void drawInBands(DrawState state, Target target, List<Triangles> batches, Rows rows) {
        Workers workers = job.workers();
        pipeline(workers.threads() - 1);
        int[] edges = bandEdges(rows, workers.threads());
        workers.forEach(
                edges.length - 1,
                (worker, band) -> pipelines.get(worker).draw(state, target, batches, edges[band], edges[band + 1] - 1));
    }

    /** Tall bands come first, as they cut few triangles, and thin ones last, so that the threads end together. */
    private static int[] bandEdges(Rows rows, int threads) {
        IntStream.Builder edges = IntStream.builder();
        int row = rows.lowest & -TILE_ROWS;
        while (row <= rows.highest) {
            edges.add(row);
            row += ((rows.highest - row) / (threads + 1) & -TILE_ROWS) + TILE_ROWS;
        }
        return edges.add(row).build().toArray();
    }

    private FragmentPipeline pipeline(int worker) {
        while (pipelines.size() <= worker) {
            pipelines.add(new FragmentPipeline());
        }
        return pipelines.get(worker);
    }

    /** Then one band's depths could be another's colours. */
    private static boolean overlap(@Nullable Window color, @Nullable Window depth) {
        return color != null
                && depth != null
                && color.address() < (long) depth.address() + depth.length()
                && depth.address() < (long) color.address() + color.length();
    }

    /** Shows the target to the probe, if there is one, and gives what tells it of each pixel. */
    private @Nullable IntConsumer watcher(DrawState state) {
        Probe probe = job.probe();
        if (probe == null) {
            return null;
        }
        Origin origin = job.origin();
        PixelGrid grid = state.grid;
        PixelFormat format = state.shadowWriter == null ? state.colorWriter.format() : PixelFormat.RGBA8888;
        int start = state.colorAddress;
        int size = format.bytesPerPixel();
        probe.target(new Surface(
                "tiled " + format,
                grid.width(),
                grid.height(),
                (x, y) -> start + grid.pixelAt(x, y) * size,
                address -> format.unpack(job.memory().read32(address))));
        return pixel -> probe.pixelDrawn(start + pixel * size, origin);
    }

    private void checkRows(DrawState state, Rows rows) {
        int side = DrawState.LARGEST_SIDE;
        int firstInMemory = state.grid.topFirst() ? side - 1 - rows.highest : rows.lowest;
        if (state.grid.width() == side && state.grid.height() == side && firstInMemory < TILE_ROWS) {
            job.report(
                    PicaHazard.EDGE_OF_LARGEST_TARGET,
                    () -> "a triangle reaches row " + firstInMemory + " of a 1024x1024 target");
        }
    }
}
