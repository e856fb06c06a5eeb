package dev.scanout.device.n3ds.pica.merger;

import static dev.scanout.n3ds.pica.FramebufferRegisters.ALPHA_EQUATION;
import static dev.scanout.n3ds.pica.FramebufferRegisters.BLEND_COLOR;
import static dev.scanout.n3ds.pica.FramebufferRegisters.BLEND_ENABLE;
import static dev.scanout.n3ds.pica.FramebufferRegisters.BLEND_FUNC;
import static dev.scanout.n3ds.pica.FramebufferRegisters.COLOR_EQUATION;
import static dev.scanout.n3ds.pica.FramebufferRegisters.COLOR_OPERATION;
import static dev.scanout.n3ds.pica.FramebufferRegisters.DESTINATION_ALPHA_FACTOR;
import static dev.scanout.n3ds.pica.FramebufferRegisters.DESTINATION_COLOR_FACTOR;
import static dev.scanout.n3ds.pica.FramebufferRegisters.LOGIC_FUNCTION;
import static dev.scanout.n3ds.pica.FramebufferRegisters.LOGIC_OP;
import static dev.scanout.n3ds.pica.FramebufferRegisters.SOURCE_ALPHA_FACTOR;
import static dev.scanout.n3ds.pica.FramebufferRegisters.SOURCE_COLOR_FACTOR;

import dev.scanout.device.n3ds.pica.raster.Channels;
import dev.scanout.device.n3ds.pica.raster.Fragments;
import dev.scanout.device.n3ds.pica.raster.Limits;
import dev.scanout.device.n3ds.pica.state.Registers;
import dev.scanout.n3ds.pica.BlendEquation;
import dev.scanout.n3ds.pica.BlendFactor;
import dev.scanout.n3ds.pica.LogicOp;
import dev.scanout.register.EnumField;
import java.util.Arrays;

/** Blending or the logic op, decoded for a draw. It joins runs of colours, given as 0xAARRGGBB, in vectorised loops. */
final class Blender {
    private record Rule(BlendEquation equation, BlendFactor source, BlendFactor destination) {
        static final Rule REPLACE = new Rule(BlendEquation.ADD, BlendFactor.ONE, BlendFactor.ZERO);
    }

    /** A thread's arrays to work in. */
    static final class Room {
        private final int[] source = new int[Fragments.CAPACITY];
        private final int[] destination = new int[Fragments.CAPACITY];
        private final int[] factors = new int[Fragments.CAPACITY];
        private final int[] result = new int[Fragments.CAPACITY];
    }

    private final boolean blends;
    private final Rule color;
    private final Rule alpha;
    private final int constant;
    private final LogicOp logicOp;

    Blender(Registers registers) {
        blends = registers.isSet(COLOR_OPERATION, BLEND_ENABLE);
        color = blends ? rule(registers, COLOR_EQUATION, SOURCE_COLOR_FACTOR, DESTINATION_COLOR_FACTOR) : Rule.REPLACE;
        alpha = blends ? rule(registers, ALPHA_EQUATION, SOURCE_ALPHA_FACTOR, DESTINATION_ALPHA_FACTOR) : Rule.REPLACE;
        constant = registers.argb(BLEND_COLOR);
        logicOp = blends ? LogicOp.COPY : registers.choice(LOGIC_OP, LOGIC_FUNCTION);
    }

    /** Whether the result is always the source. */
    boolean replaces() {
        return logicOp == LogicOp.COPY && color.equals(Rule.REPLACE) && alpha.equals(Rule.REPLACE);
    }

    /** The results for elements {@code from} to {@code to}, in an array of the room's. */
    int[] apply(int[] sources, int[] destinations, Room room, int from, int to) {
        if (!blends) {
            applyLogic(sources, destinations, room.result, from, to);
            return room.result;
        }
        Arrays.fill(room.result, from, to, 0);
        for (int shift = 0; shift < 32; shift += 8) {
            Rule rule = shift == 24 ? alpha : color;
            weigh(sources, rule.source, sources, destinations, shift, room, room.source, from, to);
            weigh(destinations, rule.destination, sources, destinations, shift, room, room.destination, from, to);
            join(rule.equation, room.source, room.destination, from, to);
            insert(room.source, shift, room.result, from, to);
        }
        return room.result;
    }

    private static Rule rule(
            Registers registers,
            EnumField<BlendEquation> equation,
            EnumField<BlendFactor> source,
            EnumField<BlendFactor> destination) {
        return new Rule(
                equation.find(registers.get(BLEND_FUNC)).orElse(BlendEquation.ADD),
                registers.choice(BLEND_FUNC, source, BlendFactor.ONE),
                registers.choice(BLEND_FUNC, destination, BlendFactor.ZERO));
    }

    /** One channel of some colours times a factor. Each factor is a byte of some array, perhaps inverted. */
    private void weigh(
            int[] colors,
            BlendFactor factor,
            int[] sources,
            int[] destinations,
            int shift,
            Room room,
            int[] products,
            int from,
            int to) {
        int[] factors =
                switch (factor) {
                    case SOURCE_COLOR, ONE_MINUS_SOURCE_COLOR, SOURCE_ALPHA, ONE_MINUS_SOURCE_ALPHA -> sources;
                    case DESTINATION_COLOR,
                            ONE_MINUS_DESTINATION_COLOR,
                            DESTINATION_ALPHA,
                            ONE_MINUS_DESTINATION_ALPHA -> destinations;
                    case ZERO, ONE -> filled(room.factors, 0, from, to);
                    case CONSTANT_COLOR, ONE_MINUS_CONSTANT_COLOR, CONSTANT_ALPHA, ONE_MINUS_CONSTANT_ALPHA ->
                        filled(room.factors, constant, from, to);
                    case SOURCE_ALPHA_SATURATE ->
                        shift == 24
                                ? filled(room.factors, -1, from, to)
                                : saturated(sources, destinations, room.factors, from, to);
                };
        int factorShift =
                switch (factor) {
                    case SOURCE_COLOR, ONE_MINUS_SOURCE_COLOR -> shift;
                    case DESTINATION_COLOR, ONE_MINUS_DESTINATION_COLOR -> shift;
                    case CONSTANT_COLOR, ONE_MINUS_CONSTANT_COLOR -> shift;
                    default -> 24;
                };
        // The odd codes are one minus the code before.
        int inversion = SOURCE_COLOR_FACTOR.get(SOURCE_COLOR_FACTOR.of(factor)) % 2 * 0xFF;
        multiply(colors, shift, factors, factorShift, inversion, products, from, to);
    }

    private static int[] filled(int[] values, int value, int from, int to) {
        Arrays.fill(values, from, to, value);
        return values;
    }

    private static int[] saturated(int[] sources, int[] destinations, int[] alphas, int from, int to) {
        for (int i = from; i < to; i++) {
            alphas[i] = Limits.min(sources[i] >>> 24, ~destinations[i] >>> 24) << 24;
        }
        return alphas;
    }

    private static void multiply(
            int[] colors, int shift, int[] factors, int factorShift, int inversion, int[] products, int from, int to) {
        for (int i = from; i < to; i++) {
            products[i] = (colors[i] >>> shift & 0xFF) * (factors[i] >>> factorShift & 0xFF ^ inversion);
        }
    }

    /** Leaves the result in {@code source}. */
    private static void join(BlendEquation equation, int[] source, int[] destination, int from, int to) {
        switch (equation) {
            case ADD -> sum(source, 1, destination, 1, from, to);
            case SUBTRACT -> sum(source, 1, destination, -1, from, to);
            case REVERSE_SUBTRACT -> sum(source, -1, destination, 1, from, to);
            case MIN -> least(source, destination, 1, from, to);
            case MAX -> least(source, destination, -1, from, to);
        }
    }

    private static void sum(int[] a, int signA, int[] b, int signB, int from, int to) {
        for (int i = from; i < to; i++) {
            a[i] = Limits.notNegative(a[i] * signA + b[i] * signB);
        }
    }

    /** With a sign of -1, the greatest. */
    private static void least(int[] a, int[] b, int sign, int from, int to) {
        for (int i = from; i < to; i++) {
            a[i] = Limits.min(a[i] * sign, b[i] * sign) * sign;
        }
    }

    private static void insert(int[] products, int shift, int[] colors, int from, int to) {
        for (int i = from; i < to; i++) {
            colors[i] |= Limits.min(Channels.divideBy255(products[i]), 255) << shift;
        }
    }

    /** An op is its truth table: which of the four pairs of bits give a one. */
    private void applyLogic(int[] sources, int[] destinations, int[] results, int from, int to) {
        int both = logic(-1, -1);
        int sourceOnly = logic(-1, 0);
        int destinationOnly = logic(0, -1);
        int neither = logic(0, 0);
        for (int i = from; i < to; i++) {
            int s = sources[i];
            int d = destinations[i];
            results[i] = s & (d & both | ~d & sourceOnly) | ~s & (d & destinationOnly | ~d & neither);
        }
    }

    private int logic(int s, int d) {
        return switch (logicOp) {
            case CLEAR -> 0;
            case AND -> s & d;
            case AND_REVERSE -> s & ~d;
            case COPY -> s;
            case SET -> -1;
            case COPY_INVERTED -> ~s;
            case NO_OP -> d;
            case INVERT -> ~d;
            case NAND -> ~(s & d);
            case OR -> s | d;
            case NOR -> ~(s | d);
            case XOR -> s ^ d;
            case EQUIVALENT -> ~(s ^ d);
            case AND_INVERTED -> ~s & d;
            case OR_REVERSE -> s | ~d;
            case OR_INVERTED -> ~s | d;
        };
    }
}
