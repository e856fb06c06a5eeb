package dev.scanout.n3ds.pica;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * How a light fades with distance: its table is indexed by {@code distance * scale + bias}, held to 0 to 1.
 *
 * @param scale a float20
 * @param bias a float20
 * @param entries the 256 words of the table, as in a {@link LightingTable}
 */
public record Attenuation(double scale, double bias, List<Integer> entries) {
    /** Cuts the numbers to what their registers hold. */
    public Attenuation {
        scale = PicaChecks.float20("the distance scale", scale);
        bias = PicaChecks.float20("the distance bias", bias);
        entries = PicaChecks.size("distance table entries", entries, LightingTable.ENTRIES, LightingTable.ENTRIES);
    }

    /** Samples a function of distance between two distances; outside them, it keeps its first and last values. */
    public static Attenuation of(double from, double to, DoubleUnaryOperator brightness) {
        checkArgument(from < to, "the distances are %s and %s, but must rise", from, to);
        LightingTable table =
                LightingTable.of(LightingInput.NORMAL_HALF, x -> brightness.applyAsDouble(from + x * (to - from)));
        return new Attenuation(1 / (to - from), (0 - from) / (to - from), table.entries());
    }

    /** OpenGL's {@code 1 / (1 + linear * distance + quadratic * distance^2)}. */
    public static Attenuation quadratic(double from, double to, double linear, double quadratic) {
        return of(from, to, distance -> 1 / (1 + linear * distance + quadratic * distance * distance));
    }

    @Override
    public String toString() {
        return "Attenuation(scale=" + scale + ", bias=" + bias + ")";
    }
}
