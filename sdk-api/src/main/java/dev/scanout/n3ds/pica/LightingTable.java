package dev.scanout.n3ds.pica;

import static com.google.common.base.Preconditions.checkArgument;
import static dev.scanout.n3ds.pica.LightingRegisters.ENTRY_STEP;
import static dev.scanout.n3ds.pica.LightingRegisters.ENTRY_STEP_NEGATIVE;
import static dev.scanout.n3ds.pica.LightingRegisters.ENTRY_VALUE;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import lombok.ToString;
import lombok.Value;
import lombok.With;

/** A curve of fragment lighting, as 256 straight pieces, and the cosine that it is a function of. */
@Value
@With
public class LightingTable {
    static final int ENTRIES = 256;

    /** The cosine that indexes it. */
    LightingInput input;

    /** Whether it spans inputs from -1 to 1, rather than from 0 to 1. */
    boolean signed;

    /** What its result, 0 to 1, is multiplied by. */
    LightingScale scale;

    /** The words of the table: each a value and the step to the next. */
    @ToString.Exclude
    List<Integer> entries;

    LightingTable(LightingInput input, boolean signed, LightingScale scale, List<Integer> entries) {
        this.input = input;
        this.signed = signed;
        this.scale = scale;
        this.entries = PicaChecks.size("lighting table entries", entries, ENTRIES, ENTRIES);
    }

    /** Samples a function over inputs from 0 to 1. Its values are held to 0 to 1. */
    public static LightingTable of(LightingInput input, DoubleUnaryOperator curve) {
        return new LightingTable(
                input,
                false,
                LightingScale.X1,
                IntStream.range(0, ENTRIES)
                        .mapToObj(i -> entry(curve, i, ENTRIES))
                        .toList());
    }

    /** Samples a function over inputs from -1 to 1. The table's index is then a signed byte. */
    public static LightingTable ofSigned(LightingInput input, DoubleUnaryOperator curve) {
        return new LightingTable(
                input,
                true,
                LightingScale.X1,
                IntStream.range(0, ENTRIES)
                        .mapToObj(i -> entry(curve, (byte) i, ENTRIES / 2))
                        .toList());
    }

    /** A Blinn-Phong highlight: the cosine between normal and half vector, to a power. */
    public static LightingTable phong(double shininess) {
        return of(LightingInput.NORMAL_HALF, cosine -> Math.pow(cosine, shininess));
    }

    /** A spotlight's cone: full within one angle from its axis, fading to nothing at another, in radians. */
    public static LightingTable cone(double innerAngle, double outerAngle) {
        checkArgument(
                0 <= innerAngle && innerAngle < outerAngle && outerAngle <= Math.PI,
                "the cone's angles are %s and %s, but must rise from 0 to pi",
                innerAngle,
                outerAngle);
        double inner = Math.cos(innerAngle);
        double outer = Math.cos(outerAngle);
        return ofSigned(LightingInput.LIGHT_SPOT, cosine -> (cosine - outer) / (inner - outer));
    }

    private static int entry(DoubleUnaryOperator curve, int index, double piecesInOne) {
        float value = PicaChecks.sample(curve, index / piecesInOne);
        float step = PicaChecks.sample(curve, (index + 1) / piecesInOne) - value;
        return ENTRY_VALUE.of(Math.min(4095, (int) (value * 4096)))
                | ENTRY_STEP.of(Math.min(2047, (int) (Math.abs(step) * 2048)))
                | ENTRY_STEP_NEGATIVE.of(step < 0);
    }
}
