package dev.scanout.device.permedia2.fragment;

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
import static dev.scanout.permedia2.TextureRegisters.RAMP_TYPE;
import static dev.scanout.permedia2.TextureRegisters.SHADING;
import static dev.scanout.permedia2.TextureRegisters.TEXEL0;
import static dev.scanout.permedia2.TextureRegisters.TEXTURE_COLOR_MODE;

import dev.scanout.device.permedia2.hazard.CurrentCommand;
import dev.scanout.permedia2.TextureShading;
import dev.scanout.register.Field;
import java.util.Arrays;
import lombok.Getter;

/** Gives each fragment its colour: shading, then the texel, then fog. */
final class ColorUnit {
    private static final int RAMP_DECAL = 1;
    private static final int RAMP_DIFFUSE = 2;
    private static final int GRAY = 0x010101;

    private final CoreState state;
    private final int shadeMode;
    private final int textureMode;
    private final int fogMode;
    private final int fogColor;
    private final TextureShading shading;

    @Getter
    private final boolean isGouraud;

    @Getter
    private final boolean isFogged;

    @Getter
    private final boolean usesLights;

    ColorUnit(CoreState state, int render, CurrentCommand command) {
        this.state = state;
        shadeMode = state.get(COLOR_DDA_MODE);
        boolean textured = RENDER_TEXTURE.isSet(render) && APPLY_ENABLE.isSet(state.get(TEXTURE_COLOR_MODE));
        textureMode = textured ? state.get(TEXTURE_COLOR_MODE) : 0;
        fogMode = RENDER_FOG.isSet(render) ? state.get(FOG_MODE) : 0;
        fogColor = state.get(FOG_COLOR);
        shading = RAMP_TYPE.isSet(textureMode) ? TextureShading.COPY : command.choice(SHADING, textureMode);
        isGouraud = SHADE_ENABLE.isSet(shadeMode) && GOURAUD.isSet(shadeMode);
        isFogged = FOG_ENABLE.isSet(fogMode);
        usesLights = RAMP_TYPE.isSet(textureMode) || HIGHLIGHT.isSet(textureMode);
    }

    boolean interpolates(Field light) {
        return light.isSet(textureMode);
    }

    boolean testsFog() {
        return isFogged && FOG_TEST.isSet(fogMode);
    }

    /** Only if {@code hasFates} are the fragments not all drawn alike. */
    void apply(Fragments fragments, boolean hasFates) {
        int count = fragments.count;
        boolean shades = SHADE_ENABLE.isSet(shadeMode) && !fragments.span.carries(COLOR);
        if (!shades || !isGouraud) {
            Arrays.fill(fragments.colors, 0, count, state.get(shades ? CONSTANT_COLOR : COLOR));
        }
        boolean textured = APPLY_ENABLE.isSet(textureMode);
        if (textured) {
            texture(fragments, hasFates ? fragments.texels : fragments.colors);
        }
        for (int i = 0; hasFates && i < count; i++) {
            if (fragments.fates[i] == Span.BACKGROUND) {
                fragments.colors[i] = state.get(TEXEL0);
            } else if (textured && fragments.fates[i] == Span.DRAWN) {
                fragments.colors[i] = fragments.texels[i];
            }
        }
        if (testsFog()) {
            testFog(fragments);
        }
        if (isFogged) {
            fog(fragments.colors, fragments.clearness, count);
        }
    }

    private void texture(Fragments fragments, int[] results) {
        if (shading == TextureShading.MODULATE && !usesLights) {
            modulate(fragments.colors, fragments.texels, fragments.scratch[0], results, fragments.count);
            return;
        }
        for (int i = 0; i < fragments.count; i++) {
            int result = texture(fragments.colors[i], fragments.texels[i], fragments.kd[i]);
            results[i] = HIGHLIGHT.isSet(textureMode) ? Channels.add(result, GRAY * fragments.ks[i]) : result;
        }
    }

    private static void modulate(int[] colors, int[] texels, int[] odd, int[] results, int count) {
        for (int i = 0; i < count; i++) {
            odd[i] = Channels.multiplyEven(colors[i] >>> 8, texels[i] >>> 8);
        }
        for (int i = 0; i < count; i++) {
            results[i] = Channels.multiplyEven(colors[i], texels[i]) | odd[i] << 8;
        }
    }

    private int texture(int color, int texel, int kd) {
        if (!RAMP_TYPE.isSet(textureMode)) {
            return switch (shading) {
                case MODULATE -> Channels.multiply(color, texel);
                case DECAL -> decal(color, texel);
                case COPY -> texel;
            };
        }
        boolean decal = (SHADING.get(textureMode) & RAMP_DECAL) != 0;
        int result = decal ? decal(color, texel) : texel;
        int alpha = decal ? Channels.ALPHA : color & Channels.ALPHA;
        return (SHADING.get(textureMode) & RAMP_DIFFUSE) == 0 ? result : Channels.multiply(result, alpha | GRAY * kd);
    }

    private static int decal(int color, int texel) {
        return Channels.withAlphaOf(Channels.mix(color, texel, texel >>> 24), color);
    }

    private static void testFog(Fragments fragments) {
        for (int i = 0; i < fragments.count; i++) {
            if (fragments.clearness[i] == Fragments.NEGATIVE_FOG && fragments.fates[i] != Span.DROPPED) {
                fragments.fates[i] = Span.DROPPED;
                fragments.masked++;
            }
        }
    }

    private void fog(int[] colors, int[] clearness, int count) {
        for (int i = 0; i < count; i++) {
            colors[i] = Channels.withAlphaOf(Channels.mix(fogColor, colors[i], clearness[i] & 0xFF), colors[i]);
        }
    }
}
