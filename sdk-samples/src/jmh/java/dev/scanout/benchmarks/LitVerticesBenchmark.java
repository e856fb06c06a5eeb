package dev.scanout.benchmarks;

import static com.google.common.base.Preconditions.checkState;

import dev.scanout.device.n3ds.N3dsDevice;
import dev.scanout.image.Color;
import dev.scanout.n3ds.pica.Combiner;
import dev.scanout.n3ds.pica.CombinerOp;
import dev.scanout.n3ds.pica.CombinerSource;
import dev.scanout.n3ds.pica.CommandList;
import dev.scanout.n3ds.pica.CullMode;
import dev.scanout.n3ds.pica.Light;
import dev.scanout.n3ds.pica.Lighting;
import dev.scanout.n3ds.pica.LightingTable;
import dev.scanout.n3ds.pica.Matrix4;
import dev.scanout.n3ds.pica.Mesh;
import dev.scanout.n3ds.pica.MeshBinding;
import dev.scanout.n3ds.pica.Pica;
import dev.scanout.n3ds.pica.VertexFormat;
import dev.scanout.n3ds.shader.ShaderProgram;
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

/** A 3DS frame of 220,800 vertices without indices: twenty rings under fragment lighting, with two lamps. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(2)
@Warmup(iterations = 5, time = 3)
@Measurement(iterations = 5, time = 1)
public class LitVerticesBenchmark {
    private static final int RINGS = 20;
    private static final int ALONG = 80;
    private static final int AROUND = 23;

    private static final ShaderProgram LIT = ShaderProgram.assemble("""
            .fvec projection[4], modelView[4]
            .constf k(0, 1, 0.001, 0)
            .out position position
            .out quaternion normalquat
            .out view view
            .out color color
            .proc main
                dp4 r0.x, modelView[0], v0
                dp4 r0.y, modelView[1], v0
                dp4 r0.z, modelView[2], v0
                dp4 r0.w, modelView[3], v0
                dp4 position.x, projection[0], r0
                dp4 position.y, projection[1], r0
                dp4 position.z, projection[2], r0
                dp4 position.w, projection[3], r0
                mov view, -r0
                mov color, k.y
                dp3 r1.x, modelView[0], v1
                dp3 r1.y, modelView[1], v1
                dp3 r1.z, modelView[2], v1
                dp3 r2, r1, r1
                rsq r2, r2
                mul r1, r1, r2
                mov r2.x, -r1.y
                mov r2.y, r1.x
                mov r2.z, k.x
                add r2.w, k.y, r1.z
                max r2.w, k.z, r2.w
                dp4 r3, r2, r2
                rsq r3, r3
                mul quaternion, r2, r3
                end
            .end
            """);

    @Param({"1", "2"})
    public int threads;

    private Pica pica;
    private CommandList list;

    @Setup
    public void load() {
        N3dsDevice device = new N3dsDevice();
        device.setThreads(threads);
        pica = Pica.open(device);
        MeshBinding ring = pica.upload(ring());
        CommandList.Builder frame = pica.begin(pica.top())
                .program(LIT)
                .uniform(
                        "projection",
                        Matrix4.perspective(0.8, 400.0 / 240, 1, 30).tilted())
                .cull(CullMode.CLOCKWISE)
                .lighting(Lighting.of(Light.at(-5, 5, 0, Color.WHITE), Light.at(5, -2, -3, Color.rgb(0x4060C0)))
                        .withDistribution0(LightingTable.phong(30)))
                .combiners(Combiner.of(CombinerOp.ADD, CombinerSource.LIGHT_PRIMARY, CombinerSource.LIGHT_SECONDARY));
        for (int i = 0; i < RINGS; i++) {
            Matrix4 place = Matrix4.IDENTITY.translated(2.2 * (i % 5 - 2), 1.6 * Math.floorDiv(i, 5) - 2.4, -8);
            frame.uniform("modelView", place.rotatedX(0.3 * i)).draw(ring);
        }
        list = frame.build();
        PicaRenderer.showOpeningFrames(pica, this::draw);
        checkState(device.hazards().isEmpty(), "the frame is not sound: %s", device.hazards());
    }

    @Benchmark
    public void draw() {
        pica.clear(pica.top(), Color.BLACK);
        pica.submit(list);
        pica.finish();
    }

    private static Mesh ring() {
        Mesh.Builder mesh = Mesh.builder(VertexFormat.floats(3, 3));
        for (int quad = 0; quad < ALONG * AROUND; quad++) {
            for (int corner : new int[] {0, 1, 2, 2, 1, 3}) {
                double u = 2 * Math.PI * (quad % ALONG + corner % 2) / ALONG;
                double v = 2 * Math.PI * (quad / ALONG + corner / 2) / AROUND;
                double radius = 0.8 + 0.35 * Math.cos(v);
                mesh.vertex(
                        radius * Math.cos(u),
                        radius * Math.sin(u),
                        0.35 * Math.sin(v),
                        Math.cos(v) * Math.cos(u),
                        Math.cos(v) * Math.sin(u),
                        Math.sin(v));
            }
        }
        return mesh.build();
    }
}
