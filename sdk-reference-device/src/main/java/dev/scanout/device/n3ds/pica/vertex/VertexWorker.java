package dev.scanout.device.n3ds.pica.vertex;

import dev.scanout.device.n3ds.memory.Window;
import dev.scanout.device.n3ds.pica.shader.ShaderMemory;
import dev.scanout.device.n3ds.pica.shader.ShaderUnit;
import dev.scanout.device.n3ds.pica.state.Job;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One thread's vertex shader unit. It shades a batch, and then knows in which order the batch names its vertices. */
final class VertexWorker {
    /** A batch of a strip starts with the last two vertices of the one before. */
    private static final int CAPACITY = VertexSource.BATCH + 2;

    private static final int[] IN_ORDER = IntStream.range(0, CAPACITY).toArray();
    private static final int WORK_PER_ATTRIBUTE = 4;

    /** Where shaded vertices go. */
    interface Sink {
        /** Takes the unit's outputs for so many vertices, as the batch's from {@code first} on. */
        void keep(ShaderUnit unit, int first, int count);
    }

    final Job job;
    final ShaderUnit unit;

    /** The index or number of each distinct vertex. */
    private final int[] vertices = new int[CAPACITY];

    private final int[] indices = new int[CAPACITY];
    private final int[] offsets = new int[ShaderUnit.VERTEX_LANES];
    private int[] places = IN_ORDER;
    private @Nullable VertexCache cache;

    VertexWorker(ShaderMemory shader, Job job) {
        this.job = job;
        this.unit = ShaderUnit.forVertices(shader, job);
    }

    /** For each vertex of the batch in turn, its place among those that were shaded. */
    int[] places() {
        return places;
    }

    int indexAt(int place) {
        return vertices[place];
    }

    /** Shades the vertices that have been put in the unit's lanes, as a batch of their own. */
    void shadeLanes(int count, Sink sink) {
        places = IN_ORDER;
        System.arraycopy(IN_ORDER, 0, vertices, 0, count);
        unit.run(count);
        sink.keep(unit, 0, count);
    }

    void shade(VertexSource source, VertexSource.Batch batch, Sink sink) {
        int distinct = gather(source, batch);
        job.spend((long) distinct * source.loader.attributeCount() * WORK_PER_ATTRIBUTE);
        for (int from = 0; from < distinct; from += ShaderUnit.VERTEX_LANES) {
            int n = Math.min(ShaderUnit.VERTEX_LANES, distinct - from);
            source.loader.load(batch.reach(), vertices, from, n, unit, offsets);
            unit.run(n);
            sink.keep(unit, from, n);
        }
    }

    private int gather(VertexSource source, VertexSource.Batch batch) {
        Window window = batch.indices();
        if (window == null) {
            places = IN_ORDER;
            int first = batch.reach().first();
            for (int i = 0; i < batch.count(); i++) {
                vertices[i] = first + IN_ORDER[i];
            }
            return batch.count();
        }
        if (cache == null) {
            cache = new VertexCache();
        }
        places = indices;
        source.readIndices(batch, window, indices);
        return cache.gather(indices, batch.count(), vertices);
    }
}
