package dev.scanout.device.n3ds.pica.merger;

import dev.scanout.device.n3ds.memory.Memory;
import dev.scanout.device.n3ds.memory.Window;
import dev.scanout.device.n3ds.pica.state.Job;
import dev.scanout.device.n3ds.pica.state.PicaHazard;
import dev.scanout.internal.Names;
import java.util.HashMap;
import java.util.Map;
import lombok.RequiredArgsConstructor;

/** Finds depth buffers that still hold the depths of a frame that has been shown. */
@RequiredArgsConstructor
public final class DepthHistory {
    private static final int MOST_BUFFERS = 64;

    /** The last draw that used a depth buffer. {@code stamp} is memory's, as that draw left it. */
    private record Use(int colorAddress, long stamp, boolean stale) {}

    private final Job job;
    private final Map<Integer, Use> uses = new HashMap<>();

    /** Ask before a draw's pixels are written. */
    public boolean isStale(Window depth, DepthStencil tests) {
        Use last = uses.get(depth.address());
        Memory memory = job.memory();
        return last != null
                && !tests.replacesDepth()
                && !memory.overwrittenSince(depth.address(), depth.length(), last.stamp)
                && (last.stale || memory.transfers().wasShownSince(last.colorAddress, last.stamp));
    }

    /** Follows the draw, with what {@link #isStale} said of it. */
    public void noteDraw(Window depth, int colorAddress, boolean stale, boolean anyFailed) {
        if (uses.size() == MOST_BUFFERS) {
            uses.clear();
        }
        uses.put(depth.address(), new Use(colorAddress, job.memory().stamp(), stale));
        if (stale && anyFailed) {
            job.report(
                    PicaHazard.DEPTH_NOT_CLEARED,
                    () -> "pixels fail the depth test, and the depth buffer at " + Names.hex(depth.address())
                            + " has not been cleared since its picture was last shown");
        }
    }
}
