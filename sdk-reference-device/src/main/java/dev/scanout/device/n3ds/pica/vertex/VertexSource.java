package dev.scanout.device.n3ds.pica.vertex;

import static dev.scanout.n3ds.pica.VertexRegisters.FIRST_VERTEX;
import static dev.scanout.n3ds.pica.VertexRegisters.INDEXBUFFER_CONFIG;
import static dev.scanout.n3ds.pica.VertexRegisters.INDEX_16_BIT;
import static dev.scanout.n3ds.pica.VertexRegisters.INDEX_OFFSET;
import static dev.scanout.n3ds.pica.VertexRegisters.VERTEX_OFFSET;

import com.google.common.math.IntMath;
import dev.scanout.device.n3ds.memory.Window;
import dev.scanout.device.n3ds.pica.state.Job;
import dev.scanout.device.n3ds.pica.state.Registers;
import dev.scanout.internal.LittleEndian;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** A draw's vertices in memory, in order or by indices, and the batches that they are shaded in. */
final class VertexSource {
    /** The most vertices or indices in a batch: few enough to stay in the cache, and whole triangles of list or strip. */
    static final int BATCH = 6144;

    /** A smaller draw is done before another thread would have woken. */
    private static final int LEAST_SHARED = 3000;

    /** A run of the draw, with the memory that it needs. Without indices, its vertices start at the reach's first. */
    record Batch(
            int count,
            AttributeLoader.Reach reach,
            @Nullable Window indices) {}

    final AttributeLoader loader;
    final int count;
    private final Job job;
    private final int firstVertex;
    private final int indexAddress;
    private final int indexBytes;
    private final AttributeLoader.@Nullable Reach indexed;
    private int highest;

    VertexSource(Registers registers, AttributeLoader loader, int count, boolean byIndices, Job job) {
        this.loader = loader;
        this.count = count;
        this.job = job;
        firstVertex = registers.get(VERTEX_OFFSET, FIRST_VERTEX);
        indexAddress = AttributeLoader.baseAddress(registers) + registers.get(INDEXBUFFER_CONFIG, INDEX_OFFSET);
        indexBytes = registers.isSet(INDEXBUFFER_CONFIG, INDEX_16_BIT) ? 2 : 1;
        indexed = byIndices ? reachIndexed() : null;
    }

    /** The size that cuts the draw into an even number of batches, if it is worth cutting. */
    int batchSize() {
        int batches = count < LEAST_SHARED ? 1 : 2 * IntMath.divide(count, 2 * BATCH, RoundingMode.UP);
        return 6 * IntMath.divide(count, 6 * batches, RoundingMode.UP);
    }

    Batch batch(int from, int to) {
        return indexed == null
                ? new Batch(to - from, loader.reach(firstVertex + from, to - from), null)
                : new Batch(to - from, indexed, fetchIndices(from, to));
    }

    /** A draw can paint over its own indices after their range was taken, so each is held to it. Any thread may ask. */
    void readIndices(Batch batch, Window window, int[] indices) {
        int lowest = batch.reach.first();
        for (int i = 0; i < batch.count; i++) {
            indices[i] = Math.min(Math.max(index(window, i), lowest), highest);
        }
    }

    private AttributeLoader.Reach reachIndexed() {
        int least = Integer.MAX_VALUE;
        int most = 0;
        for (int from = 0; from < count; from += BATCH) {
            int n = Math.min(BATCH, count - from);
            Window window = fetchIndices(from, from + n);
            for (int i = 0; i < n; i++) {
                least = Math.min(least, index(window, i));
                most = Math.max(most, index(window, i));
            }
        }
        highest = most;
        return loader.reach(least, most - least + 1);
    }

    private Window fetchIndices(int from, int to) {
        return job.fetch("index buffer", indexAddress + from * indexBytes, (to - from) * indexBytes);
    }

    private int index(Window window, int place) {
        return indexBytes == 2
                ? LittleEndian.get16(window.bytes(), window.offset() + 2 * place)
                : window.bytes()[window.offset() + place] & 0xFF;
    }
}
