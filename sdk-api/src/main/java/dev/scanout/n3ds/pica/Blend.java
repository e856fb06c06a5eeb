package dev.scanout.n3ds.pica;

import static dev.scanout.n3ds.pica.FramebufferRegisters.ALPHA_EQUATION;
import static dev.scanout.n3ds.pica.FramebufferRegisters.BLEND_COLOR;
import static dev.scanout.n3ds.pica.FramebufferRegisters.BLEND_ENABLE;
import static dev.scanout.n3ds.pica.FramebufferRegisters.BLEND_FUNC;
import static dev.scanout.n3ds.pica.FramebufferRegisters.COLOR_EQUATION;
import static dev.scanout.n3ds.pica.FramebufferRegisters.COLOR_OPERATION;
import static dev.scanout.n3ds.pica.FramebufferRegisters.COLOR_OPERATION_UPPER;
import static dev.scanout.n3ds.pica.FramebufferRegisters.DESTINATION_ALPHA_FACTOR;
import static dev.scanout.n3ds.pica.FramebufferRegisters.DESTINATION_COLOR_FACTOR;
import static dev.scanout.n3ds.pica.FramebufferRegisters.SOURCE_ALPHA_FACTOR;
import static dev.scanout.n3ds.pica.FramebufferRegisters.SOURCE_COLOR_FACTOR;

import dev.scanout.image.Color;
import dev.scanout.register.RegisterWrites;
import java.util.Objects;
import lombok.EqualsAndHashCode;
import lombok.Value;
import lombok.With;

/** How a fragment is mixed with the pixel beneath it. Setting it turns any logic op off. */
@Value
@With
@EqualsAndHashCode(callSuper = false)
public class Blend extends PicaState {
    /** The fragment replaces the pixel. */
    public static final Blend REPLACE = of(BlendFactor.ONE, BlendFactor.ZERO);

    /** The fragment covers the pixel by its alpha. */
    public static final Blend ALPHA = of(BlendFactor.SOURCE_ALPHA, BlendFactor.ONE_MINUS_SOURCE_ALPHA);

    /** The fragment, scaled by its alpha, adds light. */
    public static final Blend ADD = of(BlendFactor.SOURCE_ALPHA, BlendFactor.ONE);

    private static final int CUSTOMARY_UPPER = 0xE4;

    /** Joins the two scaled colours. Unlike OpenGL's, MIN and MAX use the factors too. */
    BlendEquation colorEquation;

    /** Scales the fragment's colour. */
    BlendFactor sourceColor;

    /** Scales the pixel's colour. */
    BlendFactor destinationColor;

    /** Joins the two scaled alphas. */
    BlendEquation alphaEquation;

    /** Scales the fragment's alpha. */
    BlendFactor sourceAlpha;

    /** Scales the pixel's alpha. */
    BlendFactor destinationAlpha;

    /** What the constant factors read. */
    Color constant;

    @lombok.Builder(toBuilder = true)
    private Blend(
            BlendEquation colorEquation,
            BlendFactor sourceColor,
            BlendFactor destinationColor,
            BlendEquation alphaEquation,
            BlendFactor sourceAlpha,
            BlendFactor destinationAlpha,
            Color constant) {
        this.colorEquation = Objects.requireNonNull(colorEquation, "colorEquation");
        this.sourceColor = Objects.requireNonNull(sourceColor, "sourceColor");
        this.destinationColor = Objects.requireNonNull(destinationColor, "destinationColor");
        this.alphaEquation = Objects.requireNonNull(alphaEquation, "alphaEquation");
        this.sourceAlpha = Objects.requireNonNull(sourceAlpha, "sourceAlpha");
        this.destinationAlpha = Objects.requireNonNull(destinationAlpha, "destinationAlpha");
        this.constant = Objects.requireNonNull(constant, "constant");
    }

    /** Adds the scaled fragment to the scaled pixel, alike in colour and alpha. */
    public static Blend of(BlendFactor source, BlendFactor destination) {
        return new Blend(
                BlendEquation.ADD, source, destination, BlendEquation.ADD, source, destination, Color.TRANSPARENT);
    }

    /** The blending that these writes set. */
    public static Blend fromRegisters(RegisterWrites writes) {
        int word = writes.get(BLEND_FUNC);
        return new Blend(
                COLOR_EQUATION.decode(word),
                SOURCE_COLOR_FACTOR.decode(word),
                DESTINATION_COLOR_FACTOR.decode(word),
                ALPHA_EQUATION.decode(word),
                SOURCE_ALPHA_FACTOR.decode(word),
                DESTINATION_ALPHA_FACTOR.decode(word),
                Commands.color(writes.get(BLEND_COLOR)));
    }

    /** The blending that these commands set. */
    public static Blend fromBytes(byte[] commands) {
        return fromRegisters(unpack(commands));
    }

    /** The value of COLOR_OPERATION for ordinary fragments. */
    static int operation(boolean blend) {
        return COLOR_OPERATION_UPPER.of(CUSTOMARY_UPPER) | BLEND_ENABLE.of(blend);
    }

    @Override
    void writeTo(Commands out) {
        out.run(
                COLOR_OPERATION,
                operation(true),
                COLOR_EQUATION.of(colorEquation)
                        | SOURCE_COLOR_FACTOR.of(sourceColor)
                        | DESTINATION_COLOR_FACTOR.of(destinationColor)
                        | ALPHA_EQUATION.of(alphaEquation)
                        | SOURCE_ALPHA_FACTOR.of(sourceAlpha)
                        | DESTINATION_ALPHA_FACTOR.of(destinationAlpha));
        out.write(BLEND_COLOR, Commands.abgr(constant));
    }
}
