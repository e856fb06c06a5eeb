package dev.scanout.n3ds.pica;

import static dev.scanout.n3ds.pica.CombinerRegisters.FOG_COLOR;
import static dev.scanout.n3ds.pica.CombinerRegisters.FOG_FLIP;
import static dev.scanout.n3ds.pica.CombinerRegisters.FOG_LUT_DATA;
import static dev.scanout.n3ds.pica.CombinerRegisters.FOG_LUT_INDEX;
import static dev.scanout.n3ds.pica.CombinerRegisters.FOG_MODE;
import static dev.scanout.n3ds.pica.CombinerRegisters.FOG_STEP;
import static dev.scanout.n3ds.pica.CombinerRegisters.FOG_VALUE;
import static dev.scanout.n3ds.pica.CombinerRegisters.TEXENV_UPDATE_BUFFER;

import dev.scanout.image.Color;
import dev.scanout.register.RegisterWrites;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import lombok.EqualsAndHashCode;
import lombok.ToString;
import lombok.Value;
import lombok.With;

/**
 * Mixes a colour into fragments by their depth, through a table of 128 straight pieces. Perspective crowds distant
 * depths into the first few pieces, so keep the near plane as far out as the scene allows.
 */
@Value
@With
@EqualsAndHashCode(callSuper = false)
public class Fog extends PicaState {
    private static final int ENTRIES = 128;
    private static final int ONE = 2048;

    /** The fog's colour; its alpha is not used. */
    Color color;

    /** Whether the table is indexed by 1 - depth. */
    boolean flipped;

    /** The words of the table: each how much of the fragment's own colour stays, and the step to the next. */
    @ToString.Exclude
    List<Integer> entries;

    private Fog(Color color, boolean flipped, List<Integer> entries) {
        this.color = color.withAlpha(255);
        this.flipped = flipped;
        this.entries = PicaChecks.size("fog entries", entries, ENTRIES, ENTRIES);
    }

    /** Fog by a function from depth, 0 to 1, to how much of the fragment's own colour stays, 0 to 1. */
    public static Fog of(Color color, DoubleUnaryOperator clarityAtDepth) {
        List<Integer> entries = new ArrayList<>();
        for (int i = 0; i < ENTRIES; i++) {
            float value = PicaChecks.sample(clarityAtDepth, (double) i / ENTRIES);
            float step = PicaChecks.sample(clarityAtDepth, (i + 1.0) / ENTRIES) - value;
            entries.add(FOG_VALUE.of(Math.min(ONE - 1, (int) (value * ONE))) | FOG_STEP.of((int) (step * ONE)));
        }
        return new Fog(color, false, entries);
    }

    /** Fog by distance from the eye, under a perspective with those planes and {@link DepthMap#NEAR_IS_ONE}. */
    public static Fog byDistance(Color color, double near, double far, DoubleUnaryOperator clarityAtDistance) {
        Matrix4.checkPlanes(near, far);
        return of(color, depth -> clarityAtDistance.applyAsDouble(far * near / (depth * (far - near) + near)));
    }

    /** Fog that leaves {@code exp(-(density * distance) ^ gradient)} of a fragment's colour, as citro3d's does. */
    public static Fog exponential(Color color, double density, double gradient, double near, double far) {
        return byDistance(color, near, far, distance -> Math.exp(-Math.pow(density * distance, gradient)));
    }

    /** The fog that these writes set. */
    public static Fog fromRegisters(RegisterWrites writes) {
        return new Fog(
                Commands.color(writes.get(FOG_COLOR)),
                FOG_FLIP.isSet(writes.get(TEXENV_UPDATE_BUFFER)),
                Writes.table(writes, FOG_LUT_INDEX, 0, FOG_LUT_DATA, ENTRIES));
    }

    /** The fog that these commands set. */
    public static Fog fromBytes(byte[] commands) {
        return fromRegisters(unpack(commands));
    }

    static void writeMode(Commands out, FogMode mode, boolean flipped) {
        out.writeBytes(
                TEXENV_UPDATE_BUFFER, FOG_MODE.mask() | FOG_FLIP.mask(), FOG_MODE.of(mode) | FOG_FLIP.of(flipped));
    }

    @Override
    void writeTo(Commands out) {
        writeMode(out, FogMode.FOG, flipped);
        out.write(FOG_COLOR, Commands.abgr(color.withAlpha(0)));
        out.write(FOG_LUT_INDEX, 0);
        out.feed(FOG_LUT_DATA, entries);
    }
}
