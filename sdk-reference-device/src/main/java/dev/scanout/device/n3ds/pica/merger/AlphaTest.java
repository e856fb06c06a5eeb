package dev.scanout.device.n3ds.pica.merger;

import static dev.scanout.n3ds.pica.FramebufferRegisters.ALPHA_FUNCTION;
import static dev.scanout.n3ds.pica.FramebufferRegisters.ALPHA_REFERENCE;
import static dev.scanout.n3ds.pica.FramebufferRegisters.ALPHA_TEST_ENABLE;
import static dev.scanout.n3ds.pica.FramebufferRegisters.FRAGOP_ALPHA_TEST;

import dev.scanout.device.internal.Loss;
import dev.scanout.device.internal.Tally;
import dev.scanout.device.n3ds.pica.state.Registers;
import dev.scanout.n3ds.pica.Comparison;

/** The alpha test, decoded for a draw. */
public final class AlphaTest {
    private final Condition test;
    private final Comparison comparison;
    private final int reference;

    public AlphaTest(Registers registers) {
        comparison = registers.isSet(FRAGOP_ALPHA_TEST, ALPHA_TEST_ENABLE)
                ? registers.choice(FRAGOP_ALPHA_TEST, ALPHA_FUNCTION)
                : Comparison.ALWAYS;
        test = Condition.of(comparison);
        reference = registers.get(FRAGOP_ALPHA_TEST, ALPHA_REFERENCE);
    }

    public boolean canFail() {
        return !test.equals(Condition.ALWAYS);
    }

    public void explain(Tally tally) {
        tally.explain(
                Loss.ALPHA,
                "(" + comparison + " against " + reference + ")",
                "check alphaTest(..), and the alpha that combiners(..) gives");
    }

    /** Lists the fragments that pass, and gives their number. */
    public int apply(int[] argb, int[] survivors, int n, PixelCounts counts) {
        int passed = 0;
        for (int i = 0; i < n; i++) {
            survivors[passed] = i;
            passed += test.holds(argb[i] >>> 24, reference) ? 1 : 0;
        }
        counts.failedAlpha += n - passed;
        return passed;
    }
}
