package dev.scanout.n3ds.pica;

import static dev.scanout.n3ds.pica.FramebufferRegisters.DEPTH_COLOR_MASK;
import static dev.scanout.n3ds.pica.FramebufferRegisters.DEPTH_FUNCTION;
import static dev.scanout.n3ds.pica.FramebufferRegisters.DEPTH_TEST_ENABLE;
import static dev.scanout.n3ds.pica.FramebufferRegisters.WRITE_ALPHA;
import static dev.scanout.n3ds.pica.FramebufferRegisters.WRITE_BLUE;
import static dev.scanout.n3ds.pica.FramebufferRegisters.WRITE_DEPTH;
import static dev.scanout.n3ds.pica.FramebufferRegisters.WRITE_GREEN;
import static dev.scanout.n3ds.pica.FramebufferRegisters.WRITE_RED;

import dev.scanout.register.RegisterWrites;
import java.util.Objects;
import lombok.EqualsAndHashCode;
import lombok.Value;
import lombok.With;

/** The depth test and the write masks, which share a register. */
@Value
@With
@EqualsAndHashCode(callSuper = false)
public class DepthTest extends PicaState {
    /** No test, and no depth written. */
    public static final DepthTest OFF = of(Comparison.ALWAYS).withEnabled(false).withWritesDepth(false);

    /** Whether fragments are tested. */
    boolean enabled;

    /** Of the new depth with the stored one. */
    Comparison comparison;

    /** Whether depth is stored, which happens even with the test off. */
    boolean writesDepth;

    /** Whether red is stored. */
    boolean writesRed;

    /** Whether green is stored. */
    boolean writesGreen;

    /** Whether blue is stored. */
    boolean writesBlue;

    /** Whether alpha is stored. */
    boolean writesAlpha;

    @lombok.Builder(toBuilder = true)
    private DepthTest(
            boolean enabled,
            Comparison comparison,
            boolean writesDepth,
            boolean writesRed,
            boolean writesGreen,
            boolean writesBlue,
            boolean writesAlpha) {
        this.enabled = enabled;
        this.comparison = Objects.requireNonNull(comparison, "comparison");
        this.writesDepth = writesDepth;
        this.writesRed = writesRed;
        this.writesGreen = writesGreen;
        this.writesBlue = writesBlue;
        this.writesAlpha = writesAlpha;
    }

    /** Tests, and writes everything. */
    public static DepthTest of(Comparison comparison) {
        return new DepthTest(true, comparison, true, true, true, true, true);
    }

    /** The test that these writes set. */
    public static DepthTest fromRegisters(RegisterWrites writes) {
        int word = writes.get(DEPTH_COLOR_MASK);
        return new DepthTest(
                DEPTH_TEST_ENABLE.isSet(word),
                DEPTH_FUNCTION.decode(word),
                WRITE_DEPTH.isSet(word),
                WRITE_RED.isSet(word),
                WRITE_GREEN.isSet(word),
                WRITE_BLUE.isSet(word),
                WRITE_ALPHA.isSet(word));
    }

    /** The test that these commands set. */
    public static DepthTest fromBytes(byte[] commands) {
        return fromRegisters(unpack(commands));
    }

    /** With all four colour channels stored, or none. */
    public DepthTest withWritesColor(boolean writes) {
        return new DepthTest(enabled, comparison, writesDepth, writes, writes, writes, writes);
    }

    @Override
    void writeTo(Commands out) {
        out.write(
                DEPTH_COLOR_MASK,
                DEPTH_TEST_ENABLE.of(enabled)
                        | DEPTH_FUNCTION.of(comparison)
                        | WRITE_DEPTH.of(writesDepth)
                        | WRITE_RED.of(writesRed)
                        | WRITE_GREEN.of(writesGreen)
                        | WRITE_BLUE.of(writesBlue)
                        | WRITE_ALPHA.of(writesAlpha));
    }
}
