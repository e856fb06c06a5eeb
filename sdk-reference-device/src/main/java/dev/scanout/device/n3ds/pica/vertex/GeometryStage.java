package dev.scanout.device.n3ds.pica.vertex;

import static dev.scanout.n3ds.internal.ShaderWords.EMIT_REVERSED;
import static dev.scanout.n3ds.internal.ShaderWords.EMIT_SLOT;
import static dev.scanout.n3ds.internal.ShaderWords.EMIT_TRIANGLE;
import static dev.scanout.n3ds.pica.VertexRegisters.FIXED_FIRST_UNIFORM;
import static dev.scanout.n3ds.pica.VertexRegisters.FIXED_LAST_VERTEX;
import static dev.scanout.n3ds.pica.VertexRegisters.GEOMETRY_MODE;
import static dev.scanout.n3ds.pica.VertexRegisters.GSH_MISC0;
import static dev.scanout.n3ds.pica.VertexRegisters.GSH_MISC1;
import static dev.scanout.n3ds.pica.VertexRegisters.VARIABLE_LAST_WHOLE_VERTEX;

import com.google.common.base.Suppliers;
import dev.scanout.device.n3ds.pica.raster.Vertices;
import dev.scanout.device.n3ds.pica.shader.ShaderMemory;
import dev.scanout.device.n3ds.pica.shader.ShaderUnit;
import dev.scanout.device.n3ds.pica.state.Job;
import dev.scanout.device.n3ds.pica.state.Registers;
import dev.scanout.n3ds.shader.GeometryMode;
import java.util.Arrays;
import java.util.function.Supplier;

/** Gathers the vertex shader's outputs into primitives, runs the geometry shader on each, and passes on its triangles. */
final class GeometryStage {
    /** Fewer primitives are not worth a trial. */
    private static final int LEAST_IN_LANES = 8;

    /** About the most vertices that one run of the lanes may emit. */
    private static final int MOST_EMITS = 8192;

    /** Where emitted triangles go. */
    interface Sink {
        OutputMap map();

        Vertices vertices();

        /** Takes three of the vertices. */
        void join(int a, int b, int c, boolean reversed);

        /** Lets the triangles so far be drawn, after which their vertices are gone. */
        void drawIfFull();
    }

    private final ShaderMemory memory;
    private final ShaderUnit unit;
    private final Supplier<GeometryLanes> lanes;
    private final Sink sink;
    private final float[][] emitted = new float[3][Vertices.SLOTS];

    /** The components of the packed outputs of a batch's vertices. */
    private final float[][] shaded = new float[16 * 4][0];

    private GeometryMode mode = GeometryMode.POINT;
    private int outputs;
    private int firstUniform;
    private int wholeVertices;

    /** How many vertices the primitive has; 0 while one of variable size waits to be told. */
    private int size;

    private int verticesTaken;
    private int vectorsTaken;

    private ShaderUnit.Role role = new ShaderUnit.Role(0, 0, null);

    // Of a trial run: its EMITs, the slots that it has filled, and whether a triangle took one that it had not.
    private int emits;
    private int slotsFilled;
    private boolean usedOldSlot;

    GeometryStage(ShaderMemory memory, Job job, Sink sink) {
        this.memory = memory;
        this.unit = ShaderUnit.forGeometry(memory, job, 1, this::emit);
        this.lanes = Suppliers.memoize(() -> new GeometryLanes(memory, job, sink));
        this.sink = sink;
    }

    /** Readies it for a draw whose vertices have that many outputs. A primitive that is not whole stays, if it can. */
    void setUp(Registers registers, int vertexOutputs, long usedOutputs) {
        GeometryMode wanted = registers.choice(GSH_MISC0, GEOMETRY_MODE, GeometryMode.POINT);
        if (wanted != mode || vertexOutputs != outputs) {
            restart();
        }
        mode = wanted;
        outputs = vertexOutputs;
        if (mode == GeometryMode.FIXED) {
            firstUniform = registers.get(GSH_MISC0, FIXED_FIRST_UNIFORM);
            size = registers.get(GSH_MISC0, FIXED_LAST_VERTEX) + 1;
            wholeVertices = size;
        } else {
            firstUniform = 1;
            wholeVertices = registers.get(GSH_MISC1, VARIABLE_LAST_WHOLE_VERTEX) + 1;
        }
        role = new ShaderUnit.Role(sink.map().components(-1), usedOutputs, null);
        unit.setUp(role);
    }

    /** Forgets a primitive that is not whole. */
    void restart() {
        size = 0;
        verticesTaken = 0;
        vectorsTaken = 0;
    }

    /** Keeps what the vertex unit has just shaded, as the batch's vertices from {@code first} on. */
    void keep(ShaderUnit vertexUnit, int first, int count) {
        for (int i = 0; i < 4 * outputs; i++) {
            if (shaded[i].length < first + count) {
                shaded[i] = Arrays.copyOf(shaded[i], 2 * (first + count));
            }
            vertexUnit.copyOutput(i / 4, i % 4, shaded[i], first);
        }
    }

    /** Takes the vertices of the batch that a worker has shaded, in the order of the draw. */
    void take(VertexWorker worker, int count) {
        int[] places = worker.places();
        for (int i = takeTogether(places, count); i < count; i++) {
            take(places[i], worker.indexAt(places[i]));
        }
    }

    /** Gives how many vertices it took. It leaves the last primitive, so that the unit ends as that leaves it. */
    private int takeTogether(int[] places, int count) {
        if (mode != GeometryMode.POINT || vectorsTaken != 0 || outputs == 0) {
            return 0;
        }
        int corners = (memory.inputCount() + outputs - 1) / outputs;
        int last = count / corners - 1;
        if (last < LEAST_IN_LANES) {
            return 0;
        }
        emits = 0;
        slotsFilled = 0;
        usedOldSlot = false;
        load(unit, places, corners, 0, 1);
        boolean alike = unit.runAsTrial() && !usedOldSlot;
        memory.noteRun();
        int step = Math.min(ShaderUnit.VERTEX_LANES, MOST_EMITS / (emits + 1));
        if (!alike || step == 0) {
            return corners;
        }
        lanes.get().unit.setUp(role);
        for (int first = 1; first < last; first += step) {
            int n = Math.min(step, last - first);
            load(lanes.get().unit, places, corners, first, n);
            lanes.get().run(n);
        }
        return last * corners;
    }

    /** Gives each of a unit's first lanes a primitive of so many corners, from one on. */
    private void load(ShaderUnit target, int[] places, int corners, int first, int n) {
        for (int i = 0; i < 4 * memory.inputCount(); i++) {
            float[] input = target.input(i / 4, i % 4);
            float[] values = shaded[i % (4 * outputs)];
            int corner = i / (4 * outputs);
            for (int lane = 0; lane < n; lane++) {
                input[lane] = values[places[(first + lane) * corners + corner]];
            }
        }
    }

    private void take(int vertex, int index) {
        if (mode == GeometryMode.POINT) {
            takeAsInputs(vertex);
        } else if (size == 0) {
            size = index;
            for (int component = 0; component < 4; component++) {
                memory.setUniform(0, component, (float) index);
            }
        } else {
            takeAsUniforms(vertex);
        }
    }

    private void takeAsInputs(int vertex) {
        for (int output = 0; output < outputs && vectorsTaken < memory.inputCount(); output++) {
            for (int component = 0; component < 4; component++) {
                unit.input(vectorsTaken, component)[0] = shaded[4 * output + component][vertex];
            }
            vectorsTaken++;
        }
        if (vectorsTaken >= memory.inputCount()) {
            run();
        }
    }

    private void takeAsUniforms(int vertex) {
        int vectors = verticesTaken < wholeVertices ? outputs : Math.min(1, outputs);
        for (int i = 0; i < 4 * vectors; i++) {
            memory.setUniform(firstUniform + vectorsTaken + i / 4, i % 4, shaded[i][vertex]);
        }
        vectorsTaken += vectors;
        if (++verticesTaken >= size) {
            size = mode == GeometryMode.FIXED ? size : 0;
            run();
        }
    }

    private void run() {
        verticesTaken = 0;
        vectorsTaken = 0;
        unit.run(1);
        memory.noteRun();
    }

    private void emit(int setEmit) {
        int slot = EMIT_SLOT.get(setEmit);
        OutputMap map = sink.map();
        emits++;
        slotsFilled |= 1 << slot;
        Vertices vertices = sink.vertices();
        if (slot < emitted.length) {
            for (int live : vertices.liveSlots()) {
                emitted[slot][live] = map.value(unit, live);
            }
        }
        if (EMIT_TRIANGLE.isSet(setEmit)) {
            usedOldSlot |= (slotsFilled & 7) != 7;
            sink.join(
                    vertices.add(emitted[0]),
                    vertices.add(emitted[1]),
                    vertices.add(emitted[2]),
                    EMIT_REVERSED.isSet(setEmit));
            sink.drawIfFull();
        }
    }
}
