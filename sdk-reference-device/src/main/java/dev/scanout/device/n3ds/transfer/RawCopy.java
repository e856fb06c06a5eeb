package dev.scanout.device.n3ds.transfer;

import dev.scanout.device.Origin;
import dev.scanout.device.internal.Probe;
import dev.scanout.device.n3ds.memory.Arbiter.Use;
import dev.scanout.device.n3ds.memory.Memory;
import dev.scanout.n3ds.internal.CopyLines;
import org.jspecify.annotations.Nullable;

/** A copy of bytes, each side with its own lines and gaps: a TextureCopy, or without gaps a DMA. */
public record RawCopy(int source, int destination, long bytes, CopyLines input, CopyLines output) {
    public static RawCopy contiguous(int source, int destination, long bytes) {
        return new RawCopy(source, destination, bytes, CopyLines.of(0), CopyLines.of(0));
    }

    public Use reads() {
        return Use.read("copy input", source, input.extent(bytes)).withGaps(input.gap() != 0);
    }

    public Use writes() {
        return Use.write("copy output", destination, output.extent(bytes)).withGaps(output.gap() != 0);
    }

    /** The engine knows nothing of pixels here, so a probe hears of every byte. */
    public void run(Memory memory, @Nullable Probe probe, Origin origin) {
        for (long done = 0; done < bytes; ) {
            int run = (int) Math.min(bytes - done, Math.min(input.runAfter(done), output.runAfter(done)));
            int from = source + (int) input.offsetOf(done);
            int to = destination + (int) output.offsetOf(done);
            memory.copy(from, to, run);
            for (int i = 0; probe != null && i < run; i++) {
                probe.pixelCopied(from + i, to + i, origin);
            }
            done += run;
        }
    }
}
