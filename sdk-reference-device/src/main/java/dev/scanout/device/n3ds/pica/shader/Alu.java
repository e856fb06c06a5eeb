package dev.scanout.device.n3ds.pica.shader;

import dev.scanout.device.n3ds.pica.shader.Instruction.Source;
import dev.scanout.n3ds.internal.Opcode;
import dev.scanout.n3ds.internal.ShaderWords;
import dev.scanout.n3ds.internal.ShaderWords.Index;
import java.util.Arrays;

/** Runs the instructions that compute, each on a range of lanes at once. */
final class Alu {
    private static final float LITP_LIMIT = 0x7FFF / 256f;

    private final ShaderMemory memory;
    private final Lanes lanes;

    /** Room for operands that are not in a register as they stand: uniforms, and what is negated. */
    private final float[][][] operands;

    /** Room for results while the destination is still being read. */
    private final float[][] results;

    private final float[] ones;
    private final float[][] left = new float[4][];
    private final float[][] right = new float[4][];
    private int from;
    private int to;
    private int loopCounter;

    Alu(ShaderMemory memory, Lanes lanes, int laneCount) {
        this.memory = memory;
        this.lanes = lanes;
        this.operands = new float[3][4][laneCount];
        this.results = new float[4][laneCount];
        this.ones = new float[laneCount];
        Arrays.fill(ones, 1);
    }

    void execute(Instruction instruction, Path path) {
        from = path.from;
        to = path.to;
        loopCounter = path.loopCounter;
        switch (instruction.opcode) {
            case CMP -> {
                compare(instruction, 0, ShaderWords.COMPARE_X.get(instruction.word));
                compare(instruction, 1, ShaderWords.COMPARE_Y.get(instruction.word));
            }
            case MOVA -> loadAddress(instruction);
            case DP3, DP4, DPH, DPHI, RCP, RSQ, EX2, LG2 -> broadcast(instruction);
            case LITP -> {
                flagNotNegative(operand(instruction, 0, 0), lanes.flags[0]);
                flagNotNegative(operand(instruction, 0, 3), lanes.flags[1]);
                eachComponent(instruction);
            }
            default -> eachComponent(instruction);
        }
    }

    private void eachComponent(Instruction instruction) {
        boolean staged = instruction.readsItsDestination;
        for (int component = 0; component < 4; component++) {
            if (instruction.writes(component)) {
                float[] result = staged ? results[component] : lanes.destination(instruction.destination, component);
                compute(instruction, component, result);
            }
        }
        for (int component = 0; staged && component < 4; component++) {
            if (instruction.writes(component)) {
                copy(results[component], lanes.destination(instruction.destination, component));
            }
        }
    }

    private void compute(Instruction instruction, int component, float[] result) {
        float[] a = operand(instruction, 0, component);
        float[] b = instruction.sources.length > 1 ? operand(instruction, 1, component) : a;
        switch (instruction.opcode) {
            case MOV -> copy(a, result);
            case ADD -> LaneMath.add(a, b, result, from, to);
            case MUL -> LaneMath.multiply(a, b, result, from, to);
            case MAD, MADI -> LaneMath.multiplyAdd(a, b, operand(instruction, 2, component), result, from, to);
            case MAX -> LaneMath.max(a, b, result, from, to);
            case MIN -> LaneMath.min(a, b, result, from, to);
            case SGE, SGEI -> LaneMath.greaterOrEqual(a, b, result, from, to);
            case SLT, SLTI -> LaneMath.less(a, b, result, from, to);
            case FLR -> LaneMath.floor(a, result, from, to);
            case DST, DSTI -> distanceVector(component, a, b, result);
            case LITP -> lightingVector(component, a, result);
            default -> throw new AssertionError(instruction.opcode);
        }
    }

    private void distanceVector(int component, float[] a, float[] b, float[] result) {
        switch (component) {
            case 0 -> copy(ones, result);
            case 1 -> LaneMath.multiply(a, b, result, from, to);
            case 2 -> copy(a, result);
            default -> copy(b, result);
        }
    }

    private void lightingVector(int component, float[] a, float[] result) {
        switch (component) {
            case 1 -> LaneMath.clamp(a, -LITP_LIMIT, LITP_LIMIT, result, from, to);
            case 2 -> Arrays.fill(result, from, to, 0);
            default -> LaneMath.clamp(a, 0, Float.POSITIVE_INFINITY, result, from, to);
        }
    }

    /** The instructions that give one number to every component written. */
    private void broadcast(Instruction instruction) {
        float[] result = results[0];
        switch (instruction.opcode) {
            case RCP -> LaneMath.reciprocal(operand(instruction, 0, 0), result, from, to);
            case RSQ -> LaneMath.reciprocalRoot(operand(instruction, 0, 0), result, from, to);
            case EX2 -> LaneMath.exp2(operand(instruction, 0, 0), result, from, to);
            case LG2 -> LaneMath.log2(operand(instruction, 0, 0), result, from, to);
            default -> dot(instruction, result);
        }
        for (int component = 0; component < 4; component++) {
            if (instruction.writes(component)) {
                copy(result, lanes.destination(instruction.destination, component));
            }
        }
    }

    private void dot(Instruction instruction, float[] result) {
        int size = instruction.opcode == Opcode.DP3 ? 3 : 4;
        for (int component = 0; component < size; component++) {
            boolean homogeneous = component == 3 && instruction.opcode != Opcode.DP4;
            left[component] = homogeneous ? ones : operand(instruction, 0, component);
            right[component] = operand(instruction, 1, component);
        }
        LaneMath.dot(left, right, size, result, from, to);
    }

    private void compare(Instruction instruction, int component, int operator) {
        float[] a = operand(instruction, 0, component);
        float[] b = operand(instruction, 1, component);
        boolean[] flags = lanes.flags[component];
        for (int i = from; i < to; i++) {
            flags[i] = switch (operator) {
                case 0 -> a[i] == b[i];
                case 1 -> a[i] != b[i];
                case 2 -> a[i] < b[i];
                case 3 -> a[i] <= b[i];
                case 4 -> a[i] > b[i];
                case 5 -> a[i] >= b[i];
                default -> true;
            };
        }
    }

    private void flagNotNegative(float[] values, boolean[] flags) {
        for (int i = from; i < to; i++) {
            flags[i] = values[i] >= 0;
        }
    }

    private void loadAddress(Instruction instruction) {
        // Both are read first, as either may be indexed by the register that is about to change.
        left[0] = operand(instruction, 0, 0);
        left[1] = operand(instruction, 0, 1);
        for (int component = 0; component < 2; component++) {
            for (int i = from; i < to && instruction.writes(component); i++) {
                lanes.address[component][i] = (int) left[component][i];
            }
        }
    }

    /** One component of a source, after its swizzle and sign. */
    private float[] operand(Instruction instruction, int number, int place) {
        Source source = instruction.sources[number];
        int component = ShaderWords.selected(source.swizzle(), place);
        float[] room = operands[number][place];
        if (source.register() >= ShaderWords.FIRST_UNIFORM) {
            loadUniform(source, component, room);
            return room;
        }
        float[] values = lanes.source(source.register(), component);
        if (!source.negated()) {
            return values;
        }
        LaneMath.negate(values, room, from, to);
        return room;
    }

    private void loadUniform(Source source, int component, float[] values) {
        Index index = source.index();
        if (index == Index.NONE || index == Index.LOOP_COUNTER) {
            Arrays.fill(values, from, to, uniform(source, component, index == Index.NONE ? 0 : loopCounter));
            return;
        }
        int[] offsets = lanes.address[index == Index.A0_X ? 0 : 1];
        for (int i = from; i < to; i++) {
            values[i] = uniform(source, component, offsets[i]);
        }
    }

    private float uniform(Source source, int component, int offset) {
        float value = memory.uniforms[source.uniformAt(offset) * 4 + component];
        return source.negated() ? -value : value;
    }

    private void copy(float[] values, float[] target) {
        if (to - from == 1) {
            target[from] = values[from];
        } else {
            System.arraycopy(values, from, target, from, to - from);
        }
    }
}
