package dev.scanout.benchmarks;

import dev.scanout.dreamcast.Vertex;
import dev.scanout.dreamcast.VramTexture;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** From Dreamcast vertices to the bytes of their list: 50,250 vertices in SMALL, and 5,100 in TENTH. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(2)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
public class EncodeBenchmark {
    @Param({"SMALL", "TENTH"})
    public Workload workload;

    private List<List<Vertex>> strips;
    private VramTexture texture;

    @Setup
    public void load() {
        strips = DreamcastRenderer.strips(workload);
        texture = DreamcastRenderer.anyTexture();
    }

    @Benchmark
    public byte[] encode() {
        return DreamcastRenderer.encode(strips, texture, false).toBytes();
    }
}
