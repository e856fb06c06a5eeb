package dev.scanout.device.dreamcast.render;

import dev.scanout.device.dreamcast.isp.EntryWork;
import java.util.List;

/**
 * The time of one render, in nanoseconds. Each region entry goes through the ISP, the TSP and the write-out in turn,
 * and each of those takes the entries in order.
 */
record RenderTime(long nanos, long ispNanos, long tspNanos, long writeOutNanos) {
    static final int NANOS_PER_CLOCK = 10;

    private static final int START_CLOCKS = 335;

    /** How many runs of pixels the ISP can be ahead of the TSP. */
    private static final int QUEUED_RUNS = 512;

    static RenderTime of(List<Region> regions, int pixelBytes) {
        int writeOut = pixelBytes == 2 ? 1045 : pixelBytes == 3 ? 1105 : 1357;
        long[] tspStarts = new long[regions.size()];
        long ispEnd = 0;
        long tspEnd = 0;
        long writeEnd = 0;
        long earlierWriteEnd = 0;
        long isp = 0;
        long tsp = 0;
        long written = 0;
        int oldest = 0;
        long queued = 0;
        for (int i = 0; i < regions.size(); i++) {
            for (; queued > QUEUED_RUNS; oldest++) {
                ispEnd = Math.max(ispEnd, tspStarts[oldest]);
                queued -= regions.get(oldest).work().runs();
            }
            EntryWork work = regions.get(i).work();
            ispEnd += work.ispClocks();
            queued += work.runs();
            // Of the two colour buffers, this entry needs the one that was written out before the last.
            tspStarts[i] = Math.max(Math.max(ispEnd, tspEnd), earlierWriteEnd);
            tspEnd = tspStarts[i] + work.tspClocks();
            if (regions.get(i).writesOut()) {
                earlierWriteEnd = writeEnd;
                writeEnd = Math.max(tspEnd, writeEnd) + writeOut;
                written += writeOut;
            }
            isp += work.ispClocks();
            tsp += work.tspClocks();
        }
        return new RenderTime(
                NANOS_PER_CLOCK * (START_CLOCKS + Math.max(tspEnd, writeEnd)),
                NANOS_PER_CLOCK * isp,
                NANOS_PER_CLOCK * tsp,
                NANOS_PER_CLOCK * written);
    }
}
