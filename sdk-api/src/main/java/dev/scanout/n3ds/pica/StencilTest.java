package dev.scanout.n3ds.pica;

import static dev.scanout.n3ds.pica.FramebufferRegisters.ON_DEPTH_FAIL;
import static dev.scanout.n3ds.pica.FramebufferRegisters.ON_PASS;
import static dev.scanout.n3ds.pica.FramebufferRegisters.ON_STENCIL_FAIL;
import static dev.scanout.n3ds.pica.FramebufferRegisters.STENCIL_COMPARE_MASK;
import static dev.scanout.n3ds.pica.FramebufferRegisters.STENCIL_ENABLE;
import static dev.scanout.n3ds.pica.FramebufferRegisters.STENCIL_FUNCTION;
import static dev.scanout.n3ds.pica.FramebufferRegisters.STENCIL_OP;
import static dev.scanout.n3ds.pica.FramebufferRegisters.STENCIL_REFERENCE;
import static dev.scanout.n3ds.pica.FramebufferRegisters.STENCIL_TEST;
import static dev.scanout.n3ds.pica.FramebufferRegisters.STENCIL_WRITE_MASK;

import dev.scanout.internal.Checks;
import dev.scanout.register.RegisterWrites;
import java.util.Objects;
import lombok.EqualsAndHashCode;
import lombok.Value;
import lombok.With;

/** The stencil test and what it stores. It works only with {@link DepthFormat#DEPTH24_STENCIL8}. */
@Value
@With
@EqualsAndHashCode(callSuper = false)
public class StencilTest extends PicaState {
    /** No test. */
    public static final StencilTest OFF =
            of(Comparison.ALWAYS, 0).withEnabled(false).withWriteMask(0);

    /** Whether fragments are tested. */
    boolean enabled;

    /** Of the reference with the stored value. */
    Comparison comparison;

    /** 0 to 255. */
    int reference;

    /** The bits that are compared. */
    int compareMask;

    /** The bits that may change. */
    int writeMask;

    /** What happens to the stored value if the stencil test fails. */
    StencilOp onStencilFail;

    /** What happens if it passes and the depth test fails. */
    StencilOp onDepthFail;

    /** What happens if both pass. */
    StencilOp onPass;

    @lombok.Builder(toBuilder = true)
    private StencilTest(
            boolean enabled,
            Comparison comparison,
            int reference,
            int compareMask,
            int writeMask,
            StencilOp onStencilFail,
            StencilOp onDepthFail,
            StencilOp onPass) {
        this.enabled = enabled;
        this.comparison = Objects.requireNonNull(comparison, "comparison");
        this.reference = Checks.range("stencil reference", reference, 0, 255);
        this.compareMask = Checks.range("stencil compare mask", compareMask, 0, 255);
        this.writeMask = Checks.range("stencil write mask", writeMask, 0, 255);
        this.onStencilFail = Objects.requireNonNull(onStencilFail, "onStencilFail");
        this.onDepthFail = Objects.requireNonNull(onDepthFail, "onDepthFail");
        this.onPass = Objects.requireNonNull(onPass, "onPass");
    }

    /** Tests all eight bits, and keeps the stored value. */
    public static StencilTest of(Comparison comparison, int reference) {
        return new StencilTest(true, comparison, reference, 0xFF, 0xFF, StencilOp.KEEP, StencilOp.KEEP, StencilOp.KEEP);
    }

    /** The test that these writes set. */
    public static StencilTest fromRegisters(RegisterWrites writes) {
        int test = writes.get(STENCIL_TEST);
        int ops = writes.get(STENCIL_OP);
        return new StencilTest(
                STENCIL_ENABLE.isSet(test),
                STENCIL_FUNCTION.decode(test),
                STENCIL_REFERENCE.get(test),
                STENCIL_COMPARE_MASK.get(test),
                STENCIL_WRITE_MASK.get(test),
                ON_STENCIL_FAIL.decode(ops),
                ON_DEPTH_FAIL.decode(ops),
                ON_PASS.decode(ops));
    }

    /** The test that these commands set. */
    public static StencilTest fromBytes(byte[] commands) {
        return fromRegisters(unpack(commands));
    }

    @Override
    void writeTo(Commands out) {
        out.run(
                STENCIL_TEST,
                STENCIL_ENABLE.of(enabled)
                        | STENCIL_FUNCTION.of(comparison)
                        | STENCIL_REFERENCE.of(reference)
                        | STENCIL_COMPARE_MASK.of(compareMask)
                        | STENCIL_WRITE_MASK.of(writeMask),
                ON_STENCIL_FAIL.of(onStencilFail) | ON_DEPTH_FAIL.of(onDepthFail) | ON_PASS.of(onPass));
    }
}
