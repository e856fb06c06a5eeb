package dev.scanout.n3ds.pica;

import static dev.scanout.n3ds.pica.TextureRegisters.MAP_STEP;
import static dev.scanout.n3ds.pica.TextureRegisters.MAP_VALUE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A curve from 0..1 to 0..1 for the procedural texture, as 128 straight pieces.
 *
 * @param entries the words of the table: each a value and the step to the next
 */
public record ProceduralMap(List<Integer> entries) {
    /** Changes nothing. */
    public static final ProceduralMap LINEAR = of(x -> x);

    /** Eases in and out, which makes noise smooth. */
    public static final ProceduralMap SMOOTH = of(x -> x * x * (3 - 2 * x));

    private static final int ENTRIES = 128;
    private static final int ONE = 4095;

    /** Checks that there are 128 entries. */
    public ProceduralMap {
        entries = PicaChecks.size("map entries", entries, ENTRIES, ENTRIES);
    }

    /** Samples a function. A piece can rise or fall by at most a half; beyond that, the curve jumps at its end. */
    public static ProceduralMap of(DoubleUnaryOperator curve) {
        List<Integer> entries = new ArrayList<>();
        for (int i = 0; i < ENTRIES; i++) {
            int value = (int) (ONE * PicaChecks.sample(curve, (double) i / ENTRIES));
            int next = (int) (ONE * PicaChecks.sample(curve, (i + 1.0) / ENTRIES));
            entries.add(MAP_VALUE.of(value) | MAP_STEP.of(Math.max(-2048, Math.min(2047, next - value))));
        }
        return new ProceduralMap(entries);
    }

    @Override
    public String toString() {
        return "ProceduralMap(" + MAP_VALUE.get(entries.get(0)) + " to " + MAP_VALUE.get(entries.get(ENTRIES - 1))
                + ")";
    }
}
