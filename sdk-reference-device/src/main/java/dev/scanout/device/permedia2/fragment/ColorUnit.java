package dev.scanout.device.permedia2.fragment;

import static dev.scanout.permedia2.ColorRegisters.A_START;
import static dev.scanout.permedia2.ColorRegisters.CHANNEL;
import static dev.scanout.permedia2.ColorRegisters.COLOR;
import static dev.scanout.permedia2.ColorRegisters.COLOR_DDA_MODE;
import static dev.scanout.permedia2.ColorRegisters.CONSTANT_COLOR;
import static dev.scanout.permedia2.ColorRegisters.FOG_COLOR;
import static dev.scanout.permedia2.ColorRegisters.FOG_ENABLE;
import static dev.scanout.permedia2.ColorRegisters.FOG_MODE;
import static dev.scanout.permedia2.ColorRegisters.FOG_TEST;
import static dev.scanout.permedia2.ColorRegisters.GOURAUD;
import static dev.scanout.permedia2.ColorRegisters.SHADE_ENABLE;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER_FOG;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER_TEXTURE;
import static dev.scanout.permedia2.TextureRegisters.APPLY_ENABLE;
import static dev.scanout.permedia2.TextureRegisters.HIGHLIGHT;
import static dev.scanout.permedia2.TextureRegisters.INTENSITY;
import static dev.scanout.permedia2.TextureRegisters.KD_ENABLE;
import static dev.scanout.permedia2.TextureRegisters.KD_START;
import static dev.scanout.permedia2.TextureRegisters.KS_ENABLE;
import static dev.scanout.permedia2.TextureRegisters.KS_START;
import static dev.scanout.permedia2.TextureRegisters.RAMP_TYPE;
import static dev.scanout.permedia2.TextureRegisters.SHADING;
import static dev.scanout.permedia2.TextureRegisters.TEXEL0;
import static dev.scanout.permedia2.TextureRegisters.TEXTURE_COLOR_MODE;

import dev.scanout.device.permedia2.core.CoreState;
import dev.scanout.device.permedia2.fragment.Interpolators.Dda;
import dev.scanout.device.permedia2.hazard.CurrentCommand;
import dev.scanout.internal.image.Argb;
import dev.scanout.permedia2.TextureShading;
import dev.scanout.permedia2.internal.Interpolant;
import dev.scanout.register.Field;
import dev.scanout.register.Register;
import java.util.Arrays;
import lombok.RequiredArgsConstructor;

/** Gives each fragment its colour: shading, then the texel, then fog. */
@RequiredArgsConstructor
final class ColorUnit {
    private static final int RAMP_DECAL = 1;
    private static final int RAMP_DIFFUSE = 2;
    private static final int GRAY = 0x010101;

    private final CoreState state;
    private final CurrentCommand command;
    private int shadeMode;
    private int textureMode;
    private int fogMode;
    private TextureShading shading = TextureShading.MODULATE;

    void prepare(int render) {
        shadeMode = state.get(COLOR_DDA_MODE);
        textureMode = RENDER_TEXTURE.isSet(render) ? state.get(TEXTURE_COLOR_MODE) : 0;
        fogMode = RENDER_FOG.isSet(render) ? state.get(FOG_MODE) : 0;
        if (APPLY_ENABLE.isSet(textureMode) && !RAMP_TYPE.isSet(textureMode)) {
            shading = command.choice(SHADING, textureMode);
        }
    }

    void apply(Span span, ChromaUnit chroma) {
        shade(span);
        boolean textured = APPLY_ENABLE.isSet(textureMode);
        int background = state.get(TEXEL0);
        for (int i = span.start; i < span.end; i++) {
            if (span.fates[i] == Span.BACKGROUND) {
                span.colors[i] = background;
            } else if (textured && span.fates[i] == Span.DRAWN && !chroma.rejects(i)) {
                span.colors[i] = texture(span, i);
            }
        }
        if (FOG_ENABLE.isSet(fogMode)) {
            fog(span);
        }
    }

    private void shade(Span span) {
        boolean shades = SHADE_ENABLE.isSet(shadeMode) && !span.carries(COLOR);
        if (!shades || !GOURAUD.isSet(shadeMode)) {
            Arrays.fill(span.colors, span.start, span.end, state.get(shades ? CONSTANT_COLOR : COLOR));
            return;
        }
        int alpha = Math.max(0, CHANNEL.get(state.get(A_START)) >> Interpolant.RED.fractionBits()) << 24;
        Dda red = span.interpolators.of(Interpolant.RED);
        Dda green = span.interpolators.of(Interpolant.GREEN);
        Dda blue = span.interpolators.of(Interpolant.BLUE);
        for (int i = span.start; i < span.end; i++) {
            span.colors[i] = alpha | blue.level(i, 255) << 16 | green.level(i, 255) << 8 | red.level(i, 255);
        }
    }

    private int texture(Span span, int i) {
        int color = span.colors[i];
        int texel = span.texels[i];
        int result;
        if (RAMP_TYPE.isSet(textureMode)) {
            boolean decal = (SHADING.get(textureMode) & RAMP_DECAL) != 0;
            result = decal ? decal(color, texel) : texel;
            if ((SHADING.get(textureMode) & RAMP_DIFFUSE) != 0) {
                int alpha = decal ? Channels.ALPHA : color & Channels.ALPHA;
                result = Channels.multiply(result, alpha | GRAY * light(span, i, Interpolant.KD, KD_ENABLE, KD_START));
            }
        } else if (shading == TextureShading.MODULATE) {
            result = Channels.multiply(color, texel);
        } else {
            result = shading == TextureShading.DECAL ? decal(color, texel) : texel;
        }
        return HIGHLIGHT.isSet(textureMode)
                ? Channels.add(result, GRAY * light(span, i, Interpolant.KS, KS_ENABLE, KS_START))
                : result;
    }

    private static int decal(int color, int texel) {
        return Channels.withAlphaOf(Channels.mix(color, texel, texel >>> 24), color);
    }

    private int light(Span span, int i, Interpolant light, Field interpolated, Register start) {
        return interpolated.isSet(textureMode)
                ? span.interpolators.of(light).weight(i)
                : Argb.clamp(INTENSITY.get(state.get(start)) >> (light.fractionBits() - 8));
    }

    private void fog(Span span) {
        int fogColor = state.get(FOG_COLOR);
        Dda fog = span.interpolators.of(Interpolant.FOG);
        boolean rejectsNegative = FOG_TEST.isSet(fogMode);
        for (int i = span.start; i < span.end; i++) {
            if (rejectsNegative && fog.at(i) < 0) {
                span.fates[i] = Span.DROPPED;
            }
            int clear = fog.weight(i);
            span.colors[i] = Channels.withAlphaOf(Channels.mix(fogColor, span.colors[i], clear), span.colors[i]);
        }
    }
}
