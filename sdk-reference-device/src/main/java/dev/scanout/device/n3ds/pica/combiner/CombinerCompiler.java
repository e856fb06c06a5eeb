package dev.scanout.device.n3ds.pica.combiner;

import static dev.scanout.device.n3ds.pica.raster.Channels.ALPHA;
import static dev.scanout.n3ds.pica.CombinerRegisters.ALPHA_OP;
import static dev.scanout.n3ds.pica.CombinerRegisters.ALPHA_SCALE;
import static dev.scanout.n3ds.pica.CombinerRegisters.BUFFER_ALPHA_STAGES;
import static dev.scanout.n3ds.pica.CombinerRegisters.BUFFER_COLOR_STAGES;
import static dev.scanout.n3ds.pica.CombinerRegisters.COLOR_OP;
import static dev.scanout.n3ds.pica.CombinerRegisters.COLOR_SCALE;
import static dev.scanout.n3ds.pica.CombinerRegisters.TEXENV_BUFFER_COLOR;
import static dev.scanout.n3ds.pica.CombinerRegisters.TEXENV_COLOR;
import static dev.scanout.n3ds.pica.CombinerRegisters.TEXENV_COMBINER;
import static dev.scanout.n3ds.pica.CombinerRegisters.TEXENV_OPERAND;
import static dev.scanout.n3ds.pica.CombinerRegisters.TEXENV_SCALE;
import static dev.scanout.n3ds.pica.CombinerRegisters.TEXENV_SOURCE;
import static dev.scanout.n3ds.pica.CombinerRegisters.TEXENV_UPDATE_BUFFER;

import dev.scanout.device.n3ds.pica.raster.Channels;
import dev.scanout.device.n3ds.pica.state.Registers;
import dev.scanout.n3ds.pica.AlphaOperand;
import dev.scanout.n3ds.pica.ColorOperand;
import dev.scanout.n3ds.pica.CombinerOp;
import dev.scanout.n3ds.pica.CombinerRegisters;
import dev.scanout.n3ds.pica.CombinerScale;
import dev.scanout.n3ds.pica.CombinerSource;
import dev.scanout.register.EnumField;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Turns the six stages into steps on single channels. Choosing a source or an operand, an idle stage and the buffer only
 * rename planes, so they cost a fragment nothing.
 */
public final class CombinerCompiler {
    private static final int STAGES = 6;
    private static final List<EnumField<CombinerSource>> COLOR_SOURCES = List.of(
            CombinerRegisters.COLOR_SOURCE_A, CombinerRegisters.COLOR_SOURCE_B, CombinerRegisters.COLOR_SOURCE_C);
    private static final List<EnumField<CombinerSource>> ALPHA_SOURCES = List.of(
            CombinerRegisters.ALPHA_SOURCE_A, CombinerRegisters.ALPHA_SOURCE_B, CombinerRegisters.ALPHA_SOURCE_C);
    private static final List<EnumField<ColorOperand>> COLOR_OPERANDS = List.of(
            CombinerRegisters.COLOR_OPERAND_A, CombinerRegisters.COLOR_OPERAND_B, CombinerRegisters.COLOR_OPERAND_C);
    private static final List<EnumField<AlphaOperand>> ALPHA_OPERANDS = List.of(
            CombinerRegisters.ALPHA_OPERAND_A, CombinerRegisters.ALPHA_OPERAND_B, CombinerRegisters.ALPHA_OPERAND_C);

    private final Registers registers;
    private final Map<Step, Integer> planes = new LinkedHashMap<>();

    /** The plane of each channel. */
    private int[] previous = constant(0);

    private int[] buffer = previous;
    private int stage;

    private CombinerCompiler(Registers registers) {
        this.registers = registers;
    }

    public static CombinerProgram compile(Registers registers) {
        return new CombinerCompiler(registers).compile();
    }

    private CombinerProgram compile() {
        int[] nextBuffer = constant(registers.argb(TEXENV_BUFFER_COLOR));
        int colorWriters = registers.get(TEXENV_UPDATE_BUFFER, BUFFER_COLOR_STAGES);
        int alphaWriters = registers.get(TEXENV_UPDATE_BUFFER, BUFFER_ALPHA_STAGES);
        for (stage = 0; stage < STAGES; stage++) {
            previous = compileStage();
            // The buffer lags: what this stage writes is read by the one after the next.
            buffer = nextBuffer.clone();
            for (int channel = 0; channel < 4; channel++) {
                if (((channel == ALPHA ? alphaWriters : colorWriters) >> stage & 1) != 0) {
                    nextBuffer[channel] = previous[channel];
                }
            }
        }
        return new CombinerProgram(List.copyOf(planes.keySet()), previous);
    }

    private int[] compileStage() {
        CombinerOp colorOp = registers.choice(TEXENV_COMBINER.get(stage), COLOR_OP, CombinerOp.REPLACE);
        int[] result = new int[4];
        for (int channel = 0; channel < 3; channel++) {
            result[channel] = isDot3(colorOp) ? dot3() : operation(colorOp, channel);
        }
        if (colorOp == CombinerOp.DOT3_RGBA) {
            result[ALPHA] = result[0];
        } else {
            CombinerOp alphaOp = registers.choice(TEXENV_COMBINER.get(stage), ALPHA_OP, CombinerOp.REPLACE);
            result[ALPHA] = isDot3(alphaOp) ? plane(new Step.Constant(0)) : operation(alphaOp, ALPHA);
        }
        int colorShift = shift(COLOR_SCALE);
        int alphaShift = shift(ALPHA_SCALE);
        for (int channel = 0; channel < 4; channel++) {
            int shift = channel == ALPHA ? alphaShift : colorShift;
            result[channel] = shift == 0 ? result[channel] : plane(new Step.Scale(result[channel], shift));
        }
        return result;
    }

    private static boolean isDot3(CombinerOp op) {
        return op == CombinerOp.DOT3_RGB || op == CombinerOp.DOT3_RGBA;
    }

    private int shift(EnumField<CombinerScale> field) {
        return switch (registers.choice(TEXENV_SCALE.get(stage), field, CombinerScale.X1)) {
            case X1 -> 0;
            case X2 -> 1;
            case X4 -> 2;
        };
    }

    private int operation(CombinerOp op, int channel) {
        if (op == CombinerOp.REPLACE) {
            return operand(0, channel);
        }
        List<Integer> operands = new ArrayList<>();
        for (int i = 0; i < op.operands(); i++) {
            operands.add(operand(i, channel));
        }
        return plane(new Step.Operation(op, operands));
    }

    private int dot3() {
        List<Integer> operands = new ArrayList<>();
        for (int channel = 0; channel < 3; channel++) {
            operands.add(operand(0, channel));
            operands.add(operand(1, channel));
        }
        return plane(new Step.Dot3(operands));
    }

    /** In both kinds of operand, bit 0 of the code asks for one minus the value, and the rest choose the channel. */
    private int operand(int number, int channel) {
        int code;
        int plane;
        if (channel == ALPHA) {
            code = registers.get(TEXENV_OPERAND.get(stage), ALPHA_OPERANDS.get(number));
            plane = source(ALPHA_SOURCES, number, code < 2 ? ALPHA : code / 2 - 1);
        } else {
            code = registers
                    .choice(TEXENV_OPERAND.get(stage), COLOR_OPERANDS.get(number), ColorOperand.COLOR)
                    .code();
            plane = source(COLOR_SOURCES, number, code < 2 ? channel : code < 4 ? ALPHA : code / 4 - 1);
        }
        return code % 2 == 0 ? plane : plane(new Step.OneMinus(plane));
    }

    private int source(List<EnumField<CombinerSource>> fields, int number, int channel) {
        CombinerSource source = registers.choice(TEXENV_SOURCE.get(stage), fields.get(number), CombinerSource.PREVIOUS);
        return switch (source) {
            case PREVIOUS -> stage == 0 && number != 2 ? source(fields, 2, channel) : previous[channel];
            case BUFFER -> buffer[channel];
            case CONSTANT -> plane(new Step.Constant(Channels.of(registers.argb(TEXENV_COLOR.get(stage)), channel)));
            default -> 4 * source.code() + channel;
        };
    }

    private int[] constant(int argb) {
        int[] channels = new int[4];
        for (int channel = 0; channel < 4; channel++) {
            channels[channel] = plane(new Step.Constant(Channels.of(argb, channel)));
        }
        return channels;
    }

    /** The plane that a step makes; a step that is already there is not added again. */
    private int plane(Step step) {
        return planes.computeIfAbsent(step, added -> Planes.SOURCE_PLANES + planes.size());
    }
}
