package dev.scanout.nv1;

import dev.scanout.internal.Checks;
import java.util.Locale;

/**
 * A setting of one of the DAC's clock generators, which gives 12.096 MHz x N / (M x P).
 *
 * @param m divides the crystal, 7 to 12
 * @param n multiplies it, 8 to 255
 * @param o 1 to 15; leaves the output alone, but must put the oscillator, 12.096 MHz x N x O / M, above 64 MHz and at
 *     170 MHz or less (135 MHz on an STG1732)
 * @param p divides the output: 1, 2, 4 or 8 itself, not a shift
 */
public record Pll(int m, int n, int o, int p) {
    private static final int CRYSTAL_KHZ = 12_096;
    private static final int MIN_OSCILLATOR_KHZ = 64_000;
    private static final int MAX_KHZ = 170_000;
    private static final int MIN_KHZ = 1_008;

    /** Checks each part, and the oscillator's range. */
    public Pll {
        Checks.range("PLL M", m, 7, 12);
        Checks.range("PLL N", n, 8, 255);
        Checks.range("PLL O", o, 1, 15);
        Checks.powerOfTwo("PLL P", p, 1, 8);
        if (!oscillates(m, n, o)) {
            throw new IllegalArgumentException("the PLL's oscillator is at " + CRYSTAL_KHZ * n * o / m
                    + " kHz, but must be above " + MIN_OSCILLATOR_KHZ + " and at most " + MAX_KHZ);
        }
    }

    /** The setting closest to a frequency. Among equals it is the one that XFree86 takes. */
    public static Pll nearest(int kilohertz) {
        Checks.range("the clock in kHz", kilohertz, MIN_KHZ, MAX_KHZ);
        Pll best = new Pll(12, 8, 8, 1);
        for (int p = 1; p <= 8; p *= 2) {
            for (int n = 8; n <= 255; n++) {
                for (int m = 12; m >= 7; m--) {
                    int o = MIN_OSCILLATOR_KHZ * m / (CRYSTAL_KHZ * n) + 1;
                    if (oscillates(m, n, o)
                            && Math.abs(kilohertz(m, n, p) - kilohertz) < Math.abs(best.kilohertz() - kilohertz)) {
                        best = new Pll(m, n, o, p);
                    }
                }
            }
        }
        return best;
    }

    /** The output frequency. */
    public double kilohertz() {
        return kilohertz(m, n, p);
    }

    private static double kilohertz(int m, int n, int p) {
        return (double) CRYSTAL_KHZ * n / (m * p);
    }

    private static boolean oscillates(int m, int n, int o) {
        double oscillator = kilohertz(m, n * o, 1);
        return oscillator > MIN_OSCILLATOR_KHZ && oscillator <= MAX_KHZ;
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%.3f MHz (M %d, N %d, O %d, P %d)", kilohertz() / 1000, m, n, o, p);
    }
}
