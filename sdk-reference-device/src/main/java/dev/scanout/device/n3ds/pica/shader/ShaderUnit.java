package dev.scanout.device.n3ds.pica.shader;

import static dev.scanout.n3ds.internal.ShaderWords.COUNT;
import static dev.scanout.n3ds.internal.ShaderWords.JOIN;
import static dev.scanout.n3ds.internal.ShaderWords.TARGET;
import static dev.scanout.n3ds.internal.ShaderWords.UNIFORM_NUMBER;
import static dev.scanout.n3ds.internal.ShaderWords.WANTED_X;
import static dev.scanout.n3ds.internal.ShaderWords.WANTED_Y;
import static dev.scanout.n3ds.pica.ShaderRegisters.INTEGER_X;
import static dev.scanout.n3ds.pica.ShaderRegisters.INTEGER_Y;
import static dev.scanout.n3ds.pica.ShaderRegisters.INTEGER_Z;

import dev.scanout.device.n3ds.pica.state.Job;
import dev.scanout.device.n3ds.pica.state.PicaHazard;
import dev.scanout.n3ds.internal.Opcode;
import dev.scanout.n3ds.internal.ShaderWords.Join;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Runs a shader on many vertices at once. Where their conditions differ, the lanes are sorted into two ranges that each
 * go their own way. A geometry unit is the same, but that its registers last from run to run.
 */
public final class ShaderUnit {
    /** The most vertices in one run. */
    public static final int VERTEX_LANES = 512;

    /** After this many backward jumps one lane goes ahead alone, so that an endless loop is found cheaply. */
    private static final int SUSPECT_JUMPS = 512;

    private static final int WORK_PER_CYCLE_CHECK = 60;

    /**
     * What a draw asks of the unit. Outputs are four bits for each packed one, with x lowest.
     *
     * @param required the components that must be written
     * @param used those that make a difference to the picture
     * @param fourthUnit the geometry unit's memory, while that unit is shading vertices too
     */
    public record Role(long required, long used, @Nullable ShaderMemory fourthUnit) {}

    /** Where a geometry shader's vertices go. */
    public interface Emitter {
        /** Takes the unit's outputs as they stand, as the word of the last SETEMIT asks. */
        void emit(int setEmit);
    }

    private final ShaderMemory memory;
    private final Job job;
    private final @Nullable Emitter emitter;
    private final Lanes lanes;
    private final Alu alu;
    private final ShaderChecks checks;
    private final Doubts doubts;
    private final Deque<Path> waiting = new ArrayDeque<>();

    private @Nullable Carryover carryover;
    private int laneCount;
    private int setEmit;

    private ShaderUnit(ShaderMemory memory, Job job, int laneLimit, @Nullable Emitter emitter) {
        this.memory = memory;
        this.job = job;
        this.emitter = emitter;
        this.lanes = new Lanes(laneLimit, emitter == null ? 1 : 2);
        this.alu = new Alu(memory, lanes, laneLimit);
        this.checks = new ShaderChecks(memory, job);
        this.doubts = new Doubts(memory, lanes, checks);
    }

    public static ShaderUnit forVertices(ShaderMemory memory, Job job) {
        return new ShaderUnit(memory, job, VERTEX_LANES, null);
    }

    public static ShaderUnit forGeometry(ShaderMemory memory, Job job, int lanes, Emitter emitter) {
        return new ShaderUnit(memory, job, lanes, emitter);
    }

    /** Where to put a component of an attribute, one vertex in each element. */
    public float[] input(int attribute, int component) {
        return lanes.input(memory.inputRegister(attribute), component);
    }

    /** Copies a component of one of the packed outputs, for each vertex of the last run. */
    public void copyOutput(int output, int component, float[] target, int offset) {
        lanes.copyOutput(memory.outputRegister(output), component, laneCount, target, offset);
    }

    /** The same for a unit with one lane. */
    public float output(int output, int component) {
        return lanes.output(memory.outputRegister(output), component)[0];
    }

    public void setUp(Role role) {
        checks.setUp(role);
        doubts.setUp(role);
    }

    /** Runs the shader on the first {@code count} lanes. */
    public void run(int count) {
        laneCount = count;
        if (emitter == null) {
            lanes.reset(count, memory.fedInputs());
        }
        waiting.clear();
        waiting.push(new Path(memory.entry(), count));
        while (!waiting.isEmpty()) {
            follow(waiting.pop());
        }
    }

    /** Runs a geometry shader once, and says whether its next runs must go the same way and need nothing from this. */
    public boolean runAsTrial() {
        Carryover watcher = new Carryover(memory);
        carryover = watcher;
        try {
            run(1);
        } finally {
            carryover = null;
        }
        return !watcher.found();
    }

    private void follow(Path path) {
        while (true) {
            checks.beforeFetch(path);
            int address = path.address;
            Instruction instruction = memory.instruction(address);
            job.spend(work(instruction.opcode, path.to - path.from));
            checks.beforeInstruction(instruction, path);
            if (carryover != null) {
                carryover.watch(instruction, checks.missingOutputs(path) != 0);
            }
            if (instruction.opcode == Opcode.END) {
                if (emitter == null) {
                    checks.checkAllWritten(PicaHazard.OUTPUT_NOT_WRITTEN, path);
                    doubts.checkOutputs(path);
                }
                return;
            }
            if (instruction.sources.length > 0) {
                compute(instruction, path);
            } else {
                control(instruction, path);
            }
            checks.afterInstruction(address, path);
        }
    }

    private static int work(Opcode opcode, int laneCount) {
        return 50 + laneCount * (opcode == Opcode.EX2 || opcode == Opcode.LG2 ? 20 : 5);
    }

    private void compute(Instruction instruction, Path path) {
        doubts.follow(instruction, path);
        alu.execute(instruction, path);
        if (instruction.writesOutput()) {
            long components = (long) instruction.components << 4 * instruction.destination;
            if (emitter == null) {
                checks.checkFirstWrite(components, path);
            }
            path.outputsWritten |= components;
        }
        path.advance(path.address + 1, false);
    }

    private void control(Instruction instruction, Path path) {
        int word = instruction.word;
        int target = TARGET.get(word);
        int next = path.address + 1;
        boolean breaking = false;
        switch (instruction.opcode) {
            case CALL, CALLC, CALLU -> {
                if (isTaken(instruction, path)) {
                    checks.checkBlockEnd(instruction, path, next);
                    path.enterCall(target + COUNT.get(word));
                    next = target;
                }
            }
            case JMPC, JMPU -> {
                if (isTaken(instruction, path)) {
                    checks.checkBlockEnd(instruction, path, next);
                    next = target;
                }
            }
            case IFC, IFU -> {
                checks.checkBlockEnd(instruction, path, target + COUNT.get(word));
                if (isTaken(instruction, path)) {
                    path.enterIf(target, target + COUNT.get(word));
                } else {
                    next = target;
                }
            }
            case LOOP -> {
                checks.checkBlockEnd(instruction, path, target + 1);
                int integer = memory.integer(UNIFORM_NUMBER.get(word));
                path.enterLoop(target + 1, INTEGER_X.get(integer), INTEGER_Y.get(integer), INTEGER_Z.get(integer));
            }
            case BREAK, BREAKC -> {
                breaking = isTaken(instruction, path);
                if (breaking) {
                    checks.checkBreak(instruction, path);
                }
            }
            case SETEMIT, EMIT -> emit(instruction, path);
            default -> {}
        }
        boolean backward = next <= path.address;
        path.advance(next, breaking);
        if (backward) {
            countBackwardJump(path);
        }
    }

    private void countBackwardJump(Path path) {
        if (++path.backwardJumps < SUSPECT_JUMPS) {
            return;
        }
        if (path.to - path.from > 1) {
            waiting.push(path.splitAt(path.from + 1));
        }
        if (path.cycles == null) {
            path.cycles = new CycleFinder();
        }
        job.spend(WORK_PER_CYCLE_CHECK);
        if (path.cycles.repeats(path, lanes)) {
            throw checks.stall(
                    PicaHazard.ENDLESS_SHADER, path, "never ends: it comes back in the same state to the loop");
        }
    }

    private void emit(Instruction instruction, Path path) {
        if (emitter == null) {
            checks.reportAstray(PicaHazard.EMIT_IN_VERTEX_SHADER, path, () -> "runs " + instruction.opcode);
        } else if (instruction.opcode == Opcode.SETEMIT) {
            setEmit = instruction.word;
        } else {
            checks.checkAllWritten(PicaHazard.STALE_GEOMETRY_OUTPUT, path);
            doubts.checkOutputs(path);
            path.outputsWritten = 0;
            emitter.emit(setEmit);
            lanes.swapOutputs();
        }
    }

    private boolean isTaken(Instruction instruction, Path path) {
        int word = instruction.word;
        return switch (instruction.opcode) {
            case CALL, BREAK -> true;
            case CALLU, IFU -> memory.bool(UNIFORM_NUMBER.get(word));
            case JMPU -> memory.bool(UNIFORM_NUMBER.get(word)) == (COUNT.get(word) % 2 == 0);
            default -> keepAgreeingLanes(word, path);
        };
    }

    /** The condition of the path's first lane. Lanes that disagree are split off, to meet this instruction again. */
    private boolean keepAgreeingLanes(int word, Path path) {
        Join join = JOIN.decode(word);
        boolean outcome = holds(word, join, path.from);
        int end = path.to;
        for (int lane = path.from + 1; lane < end; lane++) {
            if (holds(word, join, lane) != outcome) {
                do {
                    end--;
                } while (end > lane && holds(word, join, end) != outcome);
                if (end > lane) {
                    job.spend(100);
                    lanes.swap(lane, end);
                }
            }
        }
        if (end < path.to) {
            waiting.push(path.splitAt(end));
        }
        return outcome;
    }

    private boolean holds(int word, Join join, int lane) {
        boolean x = lanes.flags[0][lane] == WANTED_X.isSet(word);
        boolean y = lanes.flags[1][lane] == WANTED_Y.isSet(word);
        return switch (join) {
            case OR -> x || y;
            case AND -> x && y;
            case X_ONLY -> x;
            case Y_ONLY -> y;
        };
    }
}
