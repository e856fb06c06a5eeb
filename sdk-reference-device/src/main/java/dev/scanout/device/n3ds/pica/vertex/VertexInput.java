package dev.scanout.device.n3ds.pica.vertex;

import static dev.scanout.device.n3ds.pica.shader.ShaderUnit.VERTEX_LANES;
import static dev.scanout.n3ds.pica.VertexRegisters.CONFIGURING;
import static dev.scanout.n3ds.pica.VertexRegisters.FIXEDATTRIB_INDEX;
import static dev.scanout.n3ds.pica.VertexRegisters.FIXED_ATTRIBUTE;
import static dev.scanout.n3ds.pica.VertexRegisters.GEOMETRY_MODE;
import static dev.scanout.n3ds.pica.VertexRegisters.GSH_MISC0;
import static dev.scanout.n3ds.pica.VertexRegisters.LAST_INPUT;
import static dev.scanout.n3ds.pica.VertexRegisters.NUMVERTICES;
import static dev.scanout.n3ds.pica.VertexRegisters.START_DRAW_FUNC0;
import static dev.scanout.n3ds.pica.VertexRegisters.VSH_NUM_ATTR;

import dev.scanout.device.n3ds.pica.fragment.FragmentMemories;
import dev.scanout.device.n3ds.pica.shader.ShaderMemory;
import dev.scanout.device.n3ds.pica.state.Job;
import dev.scanout.device.n3ds.pica.state.PicaHazard;
import dev.scanout.device.n3ds.pica.state.Registers;
import dev.scanout.device.n3ds.pica.state.VectorPort;

/** The three ways to send vertices: arrays, indices, and immediate vectors in the command list. */
public final class VertexInput {

    private static final int IMMEDIATE_MODE = 15;

    /** A console would be at it for seconds, so a count this large is a mistake. */
    private static final long MOST_VERTICES = 1 << 26;

    /** Paid before a draw starts. */
    private static final long WORK_PER_VERTEX = 30;

    private final Registers registers;
    private final Job job;
    private final ShaderMemory vertexShader;
    private final VertexPipeline pipeline;
    private final VectorPort port = new VectorPort();
    private final float[][] fixedValues = new float[16][4];

    private boolean afterGeometryShader;

    /** Immediate vertices wait in the shader's lanes until those are full or anything else is written. */
    private int waitingVertices;

    private final float[][] immediate = new float[16][4];
    private int waitingAttributes;
    private int firstWaitingCommand;

    public VertexInput(
            Registers registers,
            ShaderMemory vertexShader,
            ShaderMemory geometryShader,
            FragmentMemories memories,
            Job job) {
        this.registers = registers;
        this.job = job;
        this.vertexShader = vertexShader;
        this.pipeline = new VertexPipeline(registers, vertexShader, geometryShader, memories, job);
    }

    public void restartPrimitive() {
        pipeline.restartPrimitive();
    }

    public void endList() {
        pipeline.endList();
        afterGeometryShader = false;
    }

    /** DRAWARRAYS or DRAWELEMENTS was written. */
    public void draw(boolean indexed) {
        long count = Integer.toUnsignedLong(registers.get(NUMVERTICES));
        if (count > MOST_VERTICES) {
            throw job.stall(PicaHazard.TOO_MUCH_WORK, "a draw has " + count + " vertices");
        }
        if (count > 0) {
            job.draw(() -> {
                job.spend(count * WORK_PER_VERTEX);
                setUp(indexed);
                AttributeLoader loader = new AttributeLoader(registers, vertexShader.inputCount(), fixedValues, job);
                pipeline.draw(new VertexSource(registers, loader, (int) count, indexed, job));
            });
        }
    }

    /** FIXEDATTRIB_INDEX was written. */
    public void selectAttribute() {
        port.reset();
        waitingAttributes = 0;
    }

    /** Takes a word from FIXEDATTRIB_DATA. */
    public void writeAttribute(int word) {
        if (!port.accept(word, false)) {
            return;
        }
        if (port.holdsNaN()) {
            job.report(PicaHazard.NAN_PARAMETER, () -> "a fixed or immediate attribute is set to NaN");
        }
        int attribute = registers.get(FIXEDATTRIB_INDEX, FIXED_ATTRIBUTE);
        if (attribute == IMMEDIATE_MODE) {
            takeImmediate(port.vector());
        } else {
            System.arraycopy(port.vector(), 0, fixedValues[attribute], 0, 4);
            registers.advance(FIXEDATTRIB_INDEX, FIXED_ATTRIBUTE);
        }
    }

    /** Draws the immediate vertices that wait, in the name of the command that completed the first. */
    public void drawWaiting() {
        if (waitingVertices == 0) {
            return;
        }
        int count = waitingVertices;
        int command = job.commandOffset();
        waitingVertices = 0;
        job.atCommand(firstWaitingCommand);
        job.draw(() -> {
            setUp(false);
            pipeline.drawLanes(count);
        });
        job.atCommand(command);
    }

    private void takeImmediate(float[] vector) {
        System.arraycopy(vector, 0, immediate[waitingAttributes++], 0, 4);
        if (waitingAttributes <= registers.get(VSH_NUM_ATTR, LAST_INPUT)) {
            return;
        }
        for (int attribute = 0; attribute < waitingAttributes; attribute++) {
            for (int component = 0; component < 4; component++) {
                pipeline.unit().input(attribute, component)[waitingVertices] = immediate[attribute][component];
            }
        }
        waitingAttributes = 0;
        if (waitingVertices++ == 0) {
            firstWaitingCommand = job.commandOffset();
        }
        if (waitingVertices == VERTEX_LANES) {
            drawWaiting();
        }
    }

    private void setUp(boolean indexed) {
        if (registers.isSet(START_DRAW_FUNC0, CONFIGURING)) {
            job.report(PicaHazard.DRAW_WHILE_CONFIGURING, () -> "a draw starts while START_DRAW_FUNC0 is 1");
        }
        boolean geometry = VertexPipeline.usesGeometryShader(registers);
        if (indexed && afterGeometryShader && !geometry) {
            job.report(
                    PicaHazard.INDEXED_DRAW_AFTER_GEOMETRY, () -> "an indexed draw follows one with a geometry shader");
        }
        if (geometry && !indexed && registers.isSet(GSH_MISC0, GEOMETRY_MODE)) {
            job.report(
                    PicaHazard.GEOMETRY_WITHOUT_INDICES,
                    () -> "the geometry mode is " + GEOMETRY_MODE.format(registers.get(GSH_MISC0))
                            + " in a draw without indices");
        }
        afterGeometryShader = geometry;
        pipeline.setUp();
    }
}
