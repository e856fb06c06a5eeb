package dev.scanout.permedia2;

import static java.util.Objects.requireNonNull;

import dev.scanout.internal.Checks;

/**
 * A setting of the RAMDAC's PLL, which gives 14.318 MHz * m / n / 2^p. Before the halvings it must run at 150 to 300 MHz.
 *
 * @param m the multiplier, 2 to 255
 * @param n the divisor, 2 to 14
 * @param p the number of halvings, 0 to 4
 */
public record Pll(int m, int n, int p) {
    private static final int CRYSTAL_KHZ = 14_318;
    private static final int SLOWEST_OSCILLATOR_KHZ = 150_000;
    private static final int FASTEST_OSCILLATOR_KHZ = 300_000;
    private static final int FASTEST_KHZ = 230_000;
    private static final int MAX_M = 255;
    private static final int MAX_N = 14;
    private static final int MAX_P = 4;

    /** Refuses a setting that would not lock, or that is too fast for the RAMDAC. */
    public Pll {
        Checks.range("m", m, 2, MAX_M);
        Checks.range("n", n, 2, MAX_N);
        Checks.range("p", p, 0, MAX_P);
        Checks.range("oscillator in kHz", oscillator(m, n), SLOWEST_OSCILLATOR_KHZ, FASTEST_OSCILLATOR_KHZ);
        Checks.range("pixel clock in kHz", oscillator(m, n) >> p, 1, FASTEST_KHZ);
    }

    /** The setting nearest to a clock of 9375 to 230000 kHz. Of equally near ones it takes the one that Linux does. */
    public static Pll nearest(int kilohertz) {
        Checks.range("pixel clock in kHz", kilohertz, SLOWEST_OSCILLATOR_KHZ >> MAX_P, FASTEST_KHZ);
        Pll best = null;
        int bestError = Integer.MAX_VALUE;
        for (int n = 2; n <= MAX_N; n++) {
            for (int m = 2; m <= MAX_M; m++) {
                int oscillator = oscillator(m, n);
                boolean locks = oscillator >= SLOWEST_OSCILLATOR_KHZ && oscillator <= FASTEST_OSCILLATOR_KHZ;
                for (int p = 0; locks && p <= MAX_P; p++) {
                    int error = Math.abs((oscillator >> p) - kilohertz);
                    if (error < bestError && oscillator >> p <= FASTEST_KHZ) {
                        best = new Pll(m, n, p);
                        bestError = error;
                    }
                }
            }
        }
        return requireNonNull(best);
    }

    /** The clock that it gives, in whole kHz. */
    public int kilohertz() {
        return oscillator(m, n) >> p;
    }

    private static int oscillator(int m, int n) {
        return CRYSTAL_KHZ * m / n;
    }
}
