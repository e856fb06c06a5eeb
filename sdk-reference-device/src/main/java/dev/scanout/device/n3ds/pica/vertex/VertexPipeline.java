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
import dev.scanout.device.n3ds.pica.raster.Triangles;
import dev.scanout.device.n3ds.pica.raster.Vertices;
import dev.scanout.device.n3ds.pica.shader.ShaderMemory;
import dev.scanout.device.n3ds.pica.shader.ShaderUnit;
import dev.scanout.device.n3ds.pica.state.Job;
import dev.scanout.device.n3ds.pica.state.PicaHazard;
import dev.scanout.device.n3ds.pica.state.Registers;
import dev.scanout.n3ds.pica.Primitive;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Takes vertices from memory or the vertex shader's inputs to the renderer. A large draw goes in rounds: threads shade,
 * join and clip a batch each, and then the renderer has them all. The batches are the same for any number of threads.
 */
final class VertexPipeline {
    private static final int WORK_PER_DRAW = 20_000;

    /** As much as clipping and setting up a triangle can take. */
    private static final int WORK_PER_VERTEX = 30;

    /** A geometry shader's triangles are drawn when they have this many vertices. */
    private static final int EMITTED_VERTEX_LIMIT = 4096;

    private static final int BATCHES_A_ROUND = 8;

    private record Draw(
            DrawState state,
            OutputMap map,
            Primitive primitive,
            ShaderUnit.Role role,
            @Nullable GeometryStage geometry,
            @Nullable Tally tally) {}

    private final Registers registers;
    private final Job job;
    private final ShaderMemory vertexShader;
    private final ShaderMemory geometryShader;
    private final FragmentMemories memories;
    private final List<VertexWorker> workers = new ArrayList<>();

    /** One for each batch of a round. The first holds the vertices that wait for the next round or draw. */
    private final List<TriangleAssembler> assemblers = new ArrayList<>(List.of(new TriangleAssembler()));

    private final Renderer renderer;
    private final PictureChecks pictureChecks;
    private @Nullable GeometryStage geometry;
    private @Nullable Draw draw;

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
        workers.add(new VertexWorker(vertexShader, job.newHelper()));
        this.renderer = new Renderer(memories, job);
        this.pictureChecks = new PictureChecks(job);
    }

    static boolean usesGeometryShader(Registers registers) {
        return registers.get(GEOSTAGE_CONFIG, GEOMETRY_SHADER_USE) == 2;
    }

    /** The unit whose inputs are to be filled. */
    ShaderUnit unit() {
        return workers.get(0).unit;
    }

    void restartPrimitive() {
        assemblers.get(0).restart();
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
            geometry = new GeometryStage(geometryShader, job, new Emitted());
        }
        ShaderMemory last = twoShaders ? geometryShader : vertexShader;
        OutputMap map = new OutputMap(registers, last.outputCount());
        DrawState state = new DrawState(registers, memories, job);
        Tally tally = job.draws().begin(job.origin(), "triangle");
        if (tally != null) {
            state.explain(tally);
        }
        int read = Vertices.POSITION_SLOTS | state.varyings();
        if (state.hasTarget()) {
            new MirrorChecks(registers, job).check(vertexShader, last, map, read);
        }
        pictureChecks.check(state, map, last);
        long used = map.components(read);
        draw = new Draw(
                state,
                map,
                registers.choice(PRIMITIVE_CONFIG, PRIMITIVE),
                twoShaders ? new ShaderUnit.Role(-1, -1, null) : new ShaderUnit.Role(-1, used, geometryShader),
                twoShaders ? geometry : null,
                tally);
        if (draw.geometry != null) {
            draw.geometry.setUp(registers, vertexShader.outputCount(), used);
        }
    }

    /** Draws the vertices in the first lanes of {@link #unit()}. */
    void drawLanes(int count) {
        drawAlone(count, (worker, sink) -> worker.shadeLanes(count, sink));
    }

    void draw(VertexSource source) {
        int size = source.batchSize();
        boolean apart = current().geometry == null && assemblers.get(0).startsAfresh(current().primitive);
        for (int from = 0; from < source.count; from += apart ? size * BATCHES_A_ROUND : size) {
            if (apart && source.count - from > size) {
                drawRound(source, from, size);
            } else {
                VertexSource.Batch batch = source.batch(from, Math.min(source.count, from + size));
                drawAlone(batch.count(), (worker, sink) -> worker.shade(source, batch, sink));
            }
        }
    }

    private void drawAlone(int count, BiConsumer<VertexWorker, VertexWorker.Sink> shading) {
        VertexWorker worker = workers.get(0);
        TriangleAssembler assembler = assemblers.get(0);
        GeometryStage stage = current().geometry;
        if (stage == null) {
            job.share(1, first -> worker.job, (first, only) -> assemble(worker, assembler, count, shading));
        } else {
            worker.unit.setUp(current().role);
            job.share(1, first -> worker.job, (first, only) -> shading.accept(worker, stage::keep));
            job.spend((long) count * WORK_PER_VERTEX);
            begin(assembler);
            stage.take(worker, count);
            end(assembler, job);
        }
        render(1);
    }

    private void drawRound(VertexSource source, int start, int size) {
        int leadIn = current().primitive == Primitive.TRIANGLE_STRIP ? 2 : 0;
        List<VertexSource.Batch> batches = new ArrayList<>();
        for (int from = start; from < source.count && batches.size() < BATCHES_A_ROUND; from += size) {
            if (batches.size() == assemblers.size()) {
                assemblers.add(new TriangleAssembler());
            }
            if (from > start) {
                assemblers.get(batches.size()).restart();
            }
            batches.add(source.batch(from > start ? from - leadIn : from, Math.min(source.count, from + size)));
        }
        while (workers.size() < Math.min(job.workers().threads(), batches.size())) {
            workers.add(new VertexWorker(vertexShader, job.newHelper()));
        }
        job.share(batches.size(), thread -> workers.get(thread).job, (thread, number) -> {
            VertexSource.Batch batch = batches.get(number);
            assemble(
                    workers.get(thread),
                    assemblers.get(number),
                    batch.count(),
                    (worker, sink) -> worker.shade(source, batch, sink));
        });
        render(batches.size());
        Collections.swap(assemblers, 0, batches.size() - 1);
    }

    /** On any thread. */
    private void assemble(
            VertexWorker worker,
            TriangleAssembler assembler,
            int count,
            BiConsumer<VertexWorker, VertexWorker.Sink> shading) {
        begin(assembler);
        Vertices vertices = assembler.vertices();
        int held = vertices.count();
        worker.unit.setUp(current().role);
        shading.accept(worker, (unit, first, shaded) -> {
            vertices.add(shaded);
            for (int slot : vertices.liveSlots()) {
                current().map.copy(unit, slot, vertices.slot(slot), held + first, shaded);
            }
        });
        worker.job.spend((long) count * WORK_PER_VERTEX);
        assembler.submit(worker.places(), count, held);
        end(assembler, worker.job);
    }

    private final class Emitted implements GeometryStage.Sink {
        private final int[] corners = new int[3];

        @Override
        public OutputMap map() {
            return current().map;
        }

        @Override
        public Vertices vertices() {
            return assemblers.get(0).vertices();
        }

        /** Emitted vertices are joined as any others are; only the geometry primitive heeds their winding flag. */
        @Override
        public void join(int a, int b, int c, boolean reversed) {
            job.spend(20 * WORK_PER_VERTEX);
            boolean turned = reversed && current().primitive == Primitive.GEOMETRY;
            corners[0] = turned ? b : a;
            corners[1] = turned ? a : b;
            corners[2] = c;
            assemblers.get(0).submit(corners, 3, 0);
        }

        @Override
        public void drawIfFull() {
            if (vertices().count() > EMITTED_VERTEX_LIMIT) {
                end(assemblers.get(0), job);
                render(1);
                begin(assemblers.get(0));
            }
        }
    }

    private void begin(TriangleAssembler assembler) {
        DrawState state = current().state;
        assembler.begin(state.raster(), current().primitive, state.varyings());
    }

    private void end(TriangleAssembler assembler, Job payer) {
        payer.spend((long) assembler.vertices().count() * WORK_PER_VERTEX);
        assembler.end(current().state.raster(), current().tally != null);
    }

    private void render(int batches) {
        List<Triangles> triangles = new ArrayList<>();
        assemblers.subList(0, batches).forEach(assembler -> triangles.add(assembler.triangles()));
        renderer.render(current().state, triangles, current().tally);
    }

    private Draw current() {
        return Objects.requireNonNull(draw, "no draw is set up");
    }
}
