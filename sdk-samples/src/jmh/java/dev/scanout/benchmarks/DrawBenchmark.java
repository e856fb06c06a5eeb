package dev.scanout.benchmarks;

import static com.google.common.base.Preconditions.checkState;

import dev.scanout.image.Image;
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

/** The devices against llvmpipe on the same triangles. Set-up fails unless the two draw the same picture. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(2)
@Warmup(iterations = 5, time = 3) // The JIT takes a core for about twelve seconds, which a second thread needs.
@Measurement(iterations = 5, time = 1)
public class DrawBenchmark {
    private static final double MOST_MEAN_ERROR = 6;

    @Param({"dreamcast", "3ds"})
    public String machine;

    @Param({"FILL", "SMALL", "BLEND"})
    public Workload workload;

    /** llvmpipe, or the device's number of threads. */
    @Param({"llvmpipe", "1", "2"})
    public String renderer;

    private Renderer timed;

    @Setup
    public void load() {
        int threads = renderer.equals("llvmpipe") ? 1 : Integer.parseInt(renderer);
        boolean dreamcast = machine.equals("dreamcast");
        Renderer device = dreamcast ? new DreamcastRenderer(workload, threads) : new PicaRenderer(workload, threads);
        Renderer peer = new Llvmpipe(workload, dreamcast ? 640 : 240, dreamcast ? 480 : 400);
        device.draw();
        peer.draw();
        double error = meanError(device.picture(), peer.picture());
        checkState(error < MOST_MEAN_ERROR, "the two pictures differ by %s a channel", error);
        timed = renderer.equals("llvmpipe") ? peer : device;
    }

    @Benchmark
    public void draw() {
        timed.draw();
    }

    private static double meanError(Image one, Image other) {
        int[] a = one.toArgb();
        int[] b = other.toArgb();
        long sum = 0;
        for (int i = 0; i < a.length; i++) {
            for (int shift = 0; shift < 24; shift += 8) {
                sum += Math.abs((a[i] >> shift & 255) - (b[i] >> shift & 255));
            }
        }
        return sum / (3.0 * a.length);
    }
}
