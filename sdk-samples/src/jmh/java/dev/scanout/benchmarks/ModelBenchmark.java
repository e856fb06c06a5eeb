package dev.scanout.benchmarks;

import dev.scanout.bus.Encoded;
import dev.scanout.bus.Machine;
import dev.scanout.device.Device;
import dev.scanout.dreamcast.PowerVr;
import dev.scanout.dreamcast.PvrRenderer;
import dev.scanout.dreamcast.VideoMode;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.internal.scene.Projector;
import dev.scanout.model.Geometry;
import dev.scanout.model.Model;
import dev.scanout.model.Shapes;
import dev.scanout.permedia2.DisplayList;
import dev.scanout.permedia2.Permedia2;
import dev.scanout.permedia2.Permedia2Renderer;
import dev.scanout.scene.Camera;
import dev.scanout.scene.Scene;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Triangles a second, from a lit and textured ring that crosses the near plane to a finished display list. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@OperationsPerInvocation(ModelBenchmark.SIDES * ModelBenchmark.SIDES)
public class ModelBenchmark {
    static final int SIDES = 140;

    private final Geometry ring = Shapes.torus(0.4f, SIDES);
    private final Scene scene = Scene.builder()
            .camera(Camera.at(0, 2, 3).withNear(2.5f))
            .model(Model.of(ring).withTexture(Image.filled(64, 64, Color.RED)))
            .build();
    private final PvrRenderer dreamcast =
            PvrRenderer.on(PowerVr.open(Device.create(Machine.DREAMCAST), VideoMode.VGA_640X480));
    private final Permedia2Renderer permedia2 = Permedia2Renderer.on(
            Permedia2.open(Device.create(Machine.PERMEDIA2), dev.scanout.permedia2.VideoMode.VGA_640X480));

    @Benchmark
    public Encoded dreamcast() {
        return dreamcast.draw(scene);
    }

    @Benchmark
    public Encoded permedia2() {
        return permedia2.draw(scene, DisplayList.builder()).build();
    }

    /** The stage that both share, without either's encoding. */
    @Benchmark
    public int transformLightCullAndClip() {
        int[] vertices = {0};
        new Projector(scene, 640, 480, 1024)
                .project(scene.parts().get(0), (all, indices, from, to) -> vertices[0] += to - from);
        return vertices[0];
    }
}
