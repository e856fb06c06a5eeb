package dev.scanout.device.n3ds.pica.vertex;

import static dev.scanout.n3ds.pica.VertexRegisters.GEOMETRY_SHADER_USE;
import static dev.scanout.n3ds.pica.VertexRegisters.GEOSTAGE_CONFIG;
import static dev.scanout.n3ds.pica.VertexRegisters.PRIMITIVE;
import static dev.scanout.n3ds.pica.VertexRegisters.PRIMITIVE_CONFIG;

import dev.scanout.device.internal.Tally;
import dev.scanout.device.n3ds.pica.fragment.DrawState;
import dev.scanout.device.n3ds.pica.fragment.FragmentMemories;
import dev.scanout.device.n3ds.pica.fragment.Renderer;
import dev.scanout.device.n3ds.pica.raster.TriangleAssembler;
import dev.scanout.device.n3ds.pica.raster.Vertices;
import dev.scanout.device.n3ds.pica.shader.ShaderMemory;
import dev.scanout.device.n3ds.pica.shader.ShaderUnit;
import dev.scanout.device.n3ds.pica.state.Job;
import dev.scanout.device.n3ds.pica.state.PicaHazard;
import dev.scanout.device.n3ds.pica.state.Registers;
import dev.scanout.n3ds.pica.Primitive;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Takes vertices from the vertex shader's inputs to the renderer. A draw is {@link #setUp}, and then batches: each is
 * {@link #beginBatch}, {@link #shade} as often as the lanes are filled, and {@link #endBatch}.
 */
final class VertexPipeline {
    private static final int WORK_PER_DRAW = 20_000;

    /** As much as clipping and setting up a triangle can take. */
    private static final int WORK_PER_VERTEX = 30;

    /** A geometry shader's triangles are drawn when they have this many vertices. */
    private static final int EMITTED_VERTEX_LIMIT = 4096;

    private static final int[] AS_EMITTED = {0, 1, 2};
    private static final int[] REVERSED = {1, 0, 2};

    private record Draw(
            DrawState state,
            OutputMap map,
            Primitive primitive,
            @Nullable GeometryStage geometry,
            @Nullable Tally tally) {}

    private final Registers registers;
    private final Job job;
    private final ShaderMemory vertexShader;
    private final ShaderMemory geometryShader;
    private final FragmentMemories memories;
    private final ShaderUnit unit;
    private final TriangleAssembler assembler = new TriangleAssembler();
    private final Renderer renderer;
    private final PictureChecks pictureChecks;
    private @Nullable GeometryStage geometry;
    private @Nullable Draw draw;
    private int firstShaded;
    private int shadedCount;

    VertexPipeline(
            Registers registers,
            ShaderMemory vertexShader,
            ShaderMemory geometryShader,
            FragmentMemories memories,
            Job job) {
        this.registers = registers;
        this.job = job;
        this.vertexShader = vertexShader;
        this.geometryShader = geometryShader;
        this.memories = memories;
        this.unit = ShaderUnit.forVertices(vertexShader, job);
        this.renderer = new Renderer(memories, job);
        this.pictureChecks = new PictureChecks(job);
    }

    static boolean usesGeometryShader(Registers registers) {
        return registers.get(GEOSTAGE_CONFIG, GEOMETRY_SHADER_USE) == 2;
    }

    /** The unit whose inputs are to be filled. */
    ShaderUnit unit() {
        return unit;
    }

    void restartPrimitive() {
        assembler.restart();
        if (geometry != null) {
            geometry.restart();
        }
    }

    void endList() {
        pictureChecks.endList();
    }

    void setUp() {
        job.spend(WORK_PER_DRAW);
        if (!vertexShader.hasCode()) {
            throw job.stall(PicaHazard.NO_PROGRAM, "a draw starts, but no shader has been loaded");
        }
        boolean twoShaders = usesGeometryShader(registers);
        if (twoShaders && geometry == null) {
            geometry = new GeometryStage(geometryShader, job, () -> draw().map, this::addEmitted);
        }
        ShaderMemory last = twoShaders ? geometryShader : vertexShader;
        OutputMap map = new OutputMap(registers, last.outputCount());
        DrawState state = new DrawState(registers, memories, job);
        Tally tally = job.draws().begin(job.origin(), "triangle");
        if (tally != null) {
            state.explain(tally);
        }
        if (state.hasTarget()) {
            new MirrorChecks(registers, job).check(vertexShader, last, map);
        }
        pictureChecks.check(state, map, last);
        draw = new Draw(state, map, registers.choice(PRIMITIVE_CONFIG, PRIMITIVE), twoShaders ? geometry : null, tally);
        long used = map.components(Vertices.POSITION_SLOTS | state.varyings());
        unit.setUp(twoShaders ? new ShaderUnit.Role(-1, -1, null) : new ShaderUnit.Role(-1, used, geometryShader));
        if (draw.geometry != null) {
            draw.geometry.setUp(registers, vertexShader.outputCount(), used);
        }
    }

    void beginBatch() {
        beginTriangles();
        firstShaded = assembler.vertices().count();
        shadedCount = 0;
    }

    /** Shades the vertices in the unit's first lanes, which take the next places in the batch. */
    void shade(int count) {
        unit.run(count);
        Draw current = draw();
        if (current.geometry != null) {
            current.geometry.keep(unit, shadedCount, count);
        } else {
            Vertices vertices = assembler.vertices();
            int first = vertices.add(count);
            for (int slot : vertices.liveSlots()) {
                current.map.copy(unit, slot, vertices.slot(slot), first, count);
            }
        }
        shadedCount += count;
    }

    /** Draws the batch's vertices in an order, given as their places. {@code indices} has the index of each place. */
    void endBatch(int[] places, int count, int[] indices) {
        job.spend((long) count * WORK_PER_VERTEX);
        GeometryStage stage = draw().geometry;
        if (stage == null) {
            assembler.submit(places, count, firstShaded);
        } else {
            for (int i = 0; i < count; i++) {
                stage.take(places[i], indices[places[i]]);
            }
        }
        drawTriangles();
    }

    /** Emitted vertices are joined as any others are; only the geometry primitive heeds their winding flag. */
    private void addEmitted(float[][] corners, boolean reversed) {
        job.spend(20 * WORK_PER_VERTEX);
        Vertices vertices = assembler.vertices();
        int first = vertices.count();
        for (float[] corner : corners) {
            vertices.add(corner);
        }
        assembler.submit(reversed && draw().primitive == Primitive.GEOMETRY ? REVERSED : AS_EMITTED, 3, first);
        if (vertices.count() > EMITTED_VERTEX_LIMIT) {
            drawTriangles();
            beginTriangles();
        }
    }

    private void beginTriangles() {
        DrawState state = draw().state;
        assembler.begin(state.raster(), draw().primitive, state.varyings());
    }

    private void drawTriangles() {
        DrawState state = draw().state;
        job.spend((long) assembler.vertices().count() * WORK_PER_VERTEX);
        Tally tally = draw().tally;
        assembler.end(state.raster(), tally, triangles -> renderer.render(state, triangles, tally));
    }

    private Draw draw() {
        return Objects.requireNonNull(draw, "no draw is set up");
    }
}
