package dev.scanout.permedia2;

import static dev.scanout.permedia2.DepthRegisters.ON_DEPTH_FAIL;
import static dev.scanout.permedia2.DepthRegisters.ON_PASS;
import static dev.scanout.permedia2.DepthRegisters.ON_STENCIL_FAIL;
import static dev.scanout.permedia2.DepthRegisters.STENCIL_COMPARE_MASK;
import static dev.scanout.permedia2.DepthRegisters.STENCIL_COMPARISON;
import static dev.scanout.permedia2.DepthRegisters.STENCIL_ENABLE;
import static dev.scanout.permedia2.DepthRegisters.STENCIL_REFERENCE;
import static dev.scanout.permedia2.DepthRegisters.STENCIL_WRITE_MASK;

/**
 * A test of the one stencil bit, and what it then becomes.
 *
 * @param comparison the reference against the stored bit
 * @param reference the bit that is compared, and that REPLACE writes
 * @param onPass when both this and the depth test pass
 * @param onDepthFail when only the depth test fails
 * @param onStencilFail when this test fails
 */
public record Stencil(
        Comparison comparison, boolean reference, StencilOp onPass, StencilOp onDepthFail, StencilOp onStencilFail) {
    /** Sets the bit wherever it draws. */
    public static final Stencil MARK =
            new Stencil(Comparison.ALWAYS, true, StencilOp.REPLACE, StencilOp.KEEP, StencilOp.KEEP);

    /** Draws only where the bit is as given. */
    public static Stencil where(boolean bit) {
        return new Stencil(Comparison.EQUAL, bit, StencilOp.KEEP, StencilOp.KEEP, StencilOp.KEEP);
    }

    int modeWord() {
        return STENCIL_ENABLE.mask()
                | ON_PASS.of(onPass)
                | ON_DEPTH_FAIL.of(onDepthFail)
                | ON_STENCIL_FAIL.of(onStencilFail)
                | STENCIL_COMPARISON.of(comparison);
    }

    int dataWord() {
        return STENCIL_REFERENCE.of(reference) | STENCIL_COMPARE_MASK.mask() | STENCIL_WRITE_MASK.mask();
    }
}
