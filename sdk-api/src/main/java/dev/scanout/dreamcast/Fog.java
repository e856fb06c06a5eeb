package dev.scanout.dreamcast;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.bus.Encoded;
import dev.scanout.image.Color;
import dev.scanout.internal.Checks;
import dev.scanout.register.RegisterWrites;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.EqualsAndHashCode;

/**
 * Table fog: a colour, and how much of it there is at each distance w, where a vertex's z is 1/w. The table runs from a far
 * distance in to a 256th of it, with sixteen steps each time the distance halves. Beyond its ends the fog is constant.
 */
@EqualsAndHashCode
@AllArgsConstructor(access = AccessLevel.PRIVATE)
public final class Fog implements Encoded {
    /** The ends of the table's 128 entries. */
    private static final int LEVELS = 129;

    private final Color color;
    private final int densityWord;
    private final int[] levels;

    /** Fog that grows evenly from none at one distance to all at another. */
    public static Fog linear(Color color, double start, double end) {
        checkArgument(start < end, "the fog starts at %s, but must start before its end at %s", start, end);
        checkArgument(
                start < truncated(end),
                "the fog starts at %s, but the chip's eight bits bring its end in to %s",
                start,
                truncated(end));
        return generate(
                color, end, distance -> Math.max(0, Math.min(1, (distance - start) / (truncated(end) - start))));
    }

    /** Fog of {@code 1 - exp(-density * w)}, out to a far distance. */
    public static Fog exponential(Color color, double density, double far) {
        return generate(color, far, distance -> 1 - Math.exp(-density * distance));
    }

    /** Fog of {@code 1 - exp(-(density * w)^2)}, out to a far distance. */
    public static Fog exponentialSquared(Color color, double density, double far) {
        return generate(color, far, distance -> 1 - Math.exp(-Math.pow(density * distance, 2)));
    }

    /** Fog whose amount, 0 to 1, is a function of the distance. */
    public static Fog generate(Color color, double far, DoubleUnaryOperator amountAt) {
        double exactFar = truncated(far);
        double[] amounts = new double[LEVELS];
        Arrays.setAll(amounts, i -> amountAt.applyAsDouble(exactFar / Math.scalb(1 + i % 16 / 16.0, i / 16)));
        return of(color, far, amounts);
    }

    /** Fog from 129 amounts of 0 to 1, the farthest first. The far distance keeps its top eight bits. */
    public static Fog of(Color color, double far, double... amounts) {
        checkArgument(color.alpha() == 255, "the fog colour is %s, but must be opaque", color);
        checkArgument(amounts.length == LEVELS, "a fog table takes %s amounts, not %s", LEVELS, amounts.length);
        int[] levels = new int[LEVELS];
        for (int i = 0; i < LEVELS; i++) {
            checkArgument(amounts[i] >= 0 && amounts[i] <= 1, "fog amount %s is %s, but must be 0 to 1", i, (Object)
                    amounts[i]);
            levels[i] = (int) (amounts[i] * 255);
        }
        return new Fog(color, densityWord(far), levels);
    }

    /** The fog that some writes set. Each entry's near end is taken to be the next one's far end. */
    public static Fog fromRegisters(RegisterWrites writes) {
        int[] levels = new int[LEVELS];
        for (int i = 0; i < LEVELS - 1; i++) {
            int address = PvrRegisters.FOG_TABLE.address(i);
            int entry = writes.find(address).orElseThrow(() -> new IllegalArgumentException("FOG_TABLE is not whole"));
            levels[i] = PvrRegisters.FOG_FAR.get(entry);
            levels[i + 1] = PvrRegisters.FOG_NEAR.get(entry);
        }
        Color color = Color.rgb(PvrRegisters.TABLE_FOG_RGB.get(writes.get(PvrRegisters.FOG_COL_RAM)));
        return new Fog(color, writes.get(PvrRegisters.FOG_DENSITY), levels);
    }

    /** The fog of {@link #toBytes()}. */
    public static Fog fromBytes(byte[] bytes) {
        return fromRegisters(RegisterWrites.fromBytes(bytes));
    }

    /** The colour that pixels fade to. */
    public Color color() {
        return color;
    }

    /** The distance of the table's first entry, which FOG_DENSITY holds. */
    public double far() {
        return distance(densityWord);
    }

    /** The fog, 0 to 255, at one of the 129 steps; step 0 is the farthest. */
    public int level(int step) {
        return levels[Checks.range("fog step", step, 0, LEVELS - 1)];
    }

    /** The writes of the colour, the far distance and the table. */
    public RegisterWrites toRegisters() {
        RegisterWrites.Builder writes = RegisterWrites.builder()
                .write(PvrRegisters.FOG_COL_RAM, color.rgb())
                .write(PvrRegisters.FOG_DENSITY, densityWord);
        for (int i = 0; i < LEVELS - 1; i++) {
            writes.write(
                    PvrRegisters.FOG_TABLE.address(i),
                    PvrRegisters.FOG_FAR.of(levels[i]) | PvrRegisters.FOG_NEAR.of(levels[i + 1]));
        }
        return writes.build();
    }

    @Override
    public byte[] toBytes() {
        return toRegisters().toBytes();
    }

    @Override
    public String toString() {
        return "Fog(" + color + ", " + levels[0] + "/255 at " + far() + ")";
    }

    private static int densityWord(double far) {
        checkArgument(far > 0 && Double.isFinite(far), "the far distance is %s, but must be above 0", far);
        int exponent = Math.getExponent(far);
        return PvrRegisters.DENSITY_EXPONENT.of(exponent)
                | PvrRegisters.DENSITY_MANTISSA.of((int) Math.scalb(far, 7 - exponent));
    }

    private static double distance(int densityWord) {
        return Math.scalb(
                PvrRegisters.DENSITY_MANTISSA.get(densityWord) / 128.0, PvrRegisters.DENSITY_EXPONENT.get(densityWord));
    }

    private static double truncated(double far) {
        return distance(densityWord(far));
    }
}
