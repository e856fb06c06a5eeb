package dev.scanout.n3ds.pica;

import static dev.scanout.n3ds.pica.FramebufferRegisters.ALPHA_FUNCTION;
import static dev.scanout.n3ds.pica.FramebufferRegisters.ALPHA_REFERENCE;
import static dev.scanout.n3ds.pica.FramebufferRegisters.ALPHA_TEST_ENABLE;
import static dev.scanout.n3ds.pica.FramebufferRegisters.FRAGOP_ALPHA_TEST;

import dev.scanout.internal.Checks;
import dev.scanout.register.RegisterWrites;
import java.util.Objects;
import lombok.EqualsAndHashCode;
import lombok.Value;
import lombok.With;

/** Drops fragments by their alpha, before the stencil and depth tests. */
@Value
@With
@EqualsAndHashCode(callSuper = false)
public class AlphaTest extends PicaState {
    /** No test. */
    public static final AlphaTest OFF = new AlphaTest(false, Comparison.ALWAYS, 0);

    /** Whether fragments are tested. */
    boolean enabled;

    /** Of the fragment's alpha with the reference. */
    Comparison comparison;

    /** 0 to 255. */
    int reference;

    private AlphaTest(boolean enabled, Comparison comparison, int reference) {
        this.enabled = enabled;
        this.comparison = Objects.requireNonNull(comparison, "comparison");
        this.reference = Checks.range("alpha reference", reference, 0, 255);
    }

    /** Keeps fragments whose alpha compares so with the reference. */
    public static AlphaTest of(Comparison comparison, int reference) {
        return new AlphaTest(true, comparison, reference);
    }

    /** The test that these writes set. */
    public static AlphaTest fromRegisters(RegisterWrites writes) {
        int word = writes.get(FRAGOP_ALPHA_TEST);
        return new AlphaTest(ALPHA_TEST_ENABLE.isSet(word), ALPHA_FUNCTION.decode(word), ALPHA_REFERENCE.get(word));
    }

    /** The test that these commands set. */
    public static AlphaTest fromBytes(byte[] commands) {
        return fromRegisters(unpack(commands));
    }

    @Override
    void writeTo(Commands out) {
        out.write(
                FRAGOP_ALPHA_TEST,
                ALPHA_TEST_ENABLE.of(enabled) | ALPHA_FUNCTION.of(comparison) | ALPHA_REFERENCE.of(reference));
    }
}
