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
    /** Set after the first run, so that a shader can do some things only once. */
    private static final int HAS_RUN = 15;

    /** Where emitted triangles go. */
    interface Sink {
        /** Takes three vertices, each a value for every slot. */
        void accept(float[][] corners, boolean reversed);
    }

    private final ShaderMemory memory;
    private final ShaderUnit unit;
    private final Supplier<OutputMap> outputMap;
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

    GeometryStage(ShaderMemory memory, Job job, Supplier<OutputMap> outputMap, Sink sink) {
        this.memory = memory;
        this.unit = ShaderUnit.forGeometry(memory, job, this::emit);
        this.outputMap = outputMap;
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
        unit.setUp(new ShaderUnit.Role(outputMap.get().components(-1), usedOutputs, null));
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

    /** Takes the next vertex of the draw: its place in the batch, and the index that named it. */
    void take(int vertex, int index) {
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
        memory.setBoolean(HAS_RUN);
    }

    private void emit(int setEmit) {
        int slot = EMIT_SLOT.get(setEmit);
        OutputMap map = outputMap.get();
        for (int i = 0; slot < emitted.length && i < Vertices.SLOTS; i++) {
            map.copy(unit, i, emitted[slot], i, 1);
        }
        if (EMIT_TRIANGLE.isSet(setEmit)) {
            sink.accept(emitted, EMIT_REVERSED.isSet(setEmit));
        }
    }
}
