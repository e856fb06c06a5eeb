package dev.scanout.device.permedia2.fragment;

import static dev.scanout.permedia2.DepthRegisters.ON_DEPTH_FAIL;
import static dev.scanout.permedia2.DepthRegisters.ON_PASS;
import static dev.scanout.permedia2.DepthRegisters.ON_STENCIL_FAIL;
import static dev.scanout.permedia2.DepthRegisters.STENCIL;
import static dev.scanout.permedia2.DepthRegisters.STENCIL_COMPARE_MASK;
import static dev.scanout.permedia2.DepthRegisters.STENCIL_COMPARISON;
import static dev.scanout.permedia2.DepthRegisters.STENCIL_DATA;
import static dev.scanout.permedia2.DepthRegisters.STENCIL_ENABLE;
import static dev.scanout.permedia2.DepthRegisters.STENCIL_MODE;
import static dev.scanout.permedia2.DepthRegisters.STENCIL_REFERENCE;
import static dev.scanout.permedia2.DepthRegisters.STENCIL_SOURCE;
import static dev.scanout.permedia2.DepthRegisters.STENCIL_WRITE_MASK;

import dev.scanout.device.internal.Loss;
import dev.scanout.device.internal.Tally;
import dev.scanout.device.permedia2.hazard.CurrentCommand;
import dev.scanout.permedia2.Comparison;
import dev.scanout.permedia2.StencilOp;

/** The test of the local buffer's one stencil bit, and what becomes of that bit. */
final class StencilUnit {
    private final CoreState state;
    private final int mode;
    private final int data;
    private final StencilOp onPass;
    private final StencilOp onDepthFail;
    private final StencilOp onStencilFail;

    StencilUnit(CoreState state, CurrentCommand command) {
        this.state = state;
        mode = STENCIL_ENABLE.isSet(state.get(STENCIL_MODE)) ? state.get(STENCIL_MODE) : 0;
        data = state.get(STENCIL_DATA);
        onPass = command.choice(ON_PASS, mode);
        onDepthFail = command.choice(ON_DEPTH_FAIL, mode);
        onStencilFail = command.choice(ON_STENCIL_FAIL, mode);
    }

    boolean isEnabled() {
        return mode != 0;
    }

    Comparison comparison() {
        return STENCIL_COMPARISON.decode(mode);
    }

    boolean passes(int stored) {
        int mask = STENCIL_COMPARE_MASK.get(data);
        return !isEnabled() || holds(STENCIL_COMPARISON.get(mode), STENCIL_REFERENCE.get(data) & mask, stored & mask);
    }

    /** The new bit, given the stored one and the source's. */
    int update(boolean bothPass, int stored, int source) {
        if (!STENCIL_WRITE_MASK.isSet(data)) {
            return stored;
        }
        return switch (STENCIL_SOURCE.get(mode)) {
            case 0 ->
                switch (bothPass ? onPass : passes(stored) ? onDepthFail : onStencilFail) {
                    case KEEP -> stored;
                    case ZERO, DECREMENT -> 0;
                    case REPLACE -> STENCIL_REFERENCE.get(data);
                    case INCREMENT -> 1;
                    case INVERT -> stored ^ 1;
                };
            case 1 -> state.get(STENCIL);
            case 2 -> stored;
            default -> source;
        };
    }

    void explain(Tally tally) {
        tally.explain(
                Loss.STENCIL,
                "(" + comparison() + " against a reference of " + STENCIL_REFERENCE.get(data) + ")",
                "check Material.withStencil; clearDepth sets every stencil bit to 0");
    }

    /** A comparison's code has a bit each for less, equal and greater. */
    static boolean holds(int comparison, int fragment, int stored) {
        return (comparison >> (1 + Integer.signum(fragment - stored)) & 1) != 0;
    }
}
