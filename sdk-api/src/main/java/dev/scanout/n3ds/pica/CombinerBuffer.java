package dev.scanout.n3ds.pica;

import static dev.scanout.n3ds.pica.CombinerRegisters.BUFFER_ALPHA_STAGES;
import static dev.scanout.n3ds.pica.CombinerRegisters.BUFFER_COLOR_STAGES;
import static dev.scanout.n3ds.pica.CombinerRegisters.TEXENV_BUFFER_COLOR;
import static dev.scanout.n3ds.pica.CombinerRegisters.TEXENV_UPDATE_BUFFER;

import dev.scanout.image.Color;
import dev.scanout.internal.Checks;
import dev.scanout.register.RegisterWrites;
import lombok.EqualsAndHashCode;
import lombok.Value;
import lombok.With;

/**
 * A colour that combiner stages can save and read later as {@link CombinerSource#BUFFER}. It lags: stage 0 reads zero,
 * stage 1 reads the starting colour, and what stage n saves is first read by stage n + 2.
 */
@Value
@With
@EqualsAndHashCode(callSuper = false)
public class CombinerBuffer extends PicaState {
    /** The colour before any stage saves one. */
    Color start;

    /** Bit n is set if stage n, 0 to 3, saves its colour. */
    int colorStages;

    /** Bit n is set if stage n, 0 to 3, saves its alpha. */
    int alphaStages;

    private CombinerBuffer(Color start, int colorStages, int alphaStages) {
        this.start = start;
        this.colorStages = Checks.range("the mask of stages that save colour", colorStages, 0, 15);
        this.alphaStages = Checks.range("the mask of stages that save alpha", alphaStages, 0, 15);
    }

    /** A buffer in which the given stages, 0 to 3, save both colour and alpha. */
    public static CombinerBuffer of(Color start, int... savingStages) {
        int mask = 0;
        for (int stage : savingStages) {
            mask |= 1 << Checks.range("a stage that saves", stage, 0, 3);
        }
        return new CombinerBuffer(start, mask, mask);
    }

    /** The buffer that these writes set. */
    public static CombinerBuffer fromRegisters(RegisterWrites writes) {
        int word = writes.get(TEXENV_UPDATE_BUFFER);
        return new CombinerBuffer(
                Commands.color(writes.get(TEXENV_BUFFER_COLOR)),
                BUFFER_COLOR_STAGES.get(word),
                BUFFER_ALPHA_STAGES.get(word));
    }

    /** The buffer that these commands set. */
    public static CombinerBuffer fromBytes(byte[] commands) {
        return fromRegisters(unpack(commands));
    }

    @Override
    void writeTo(Commands out) {
        out.writeBytes(
                TEXENV_UPDATE_BUFFER,
                BUFFER_COLOR_STAGES.mask(),
                BUFFER_COLOR_STAGES.of(colorStages) | BUFFER_ALPHA_STAGES.of(alphaStages));
        out.write(TEXENV_BUFFER_COLOR, Commands.abgr(start));
    }
}
