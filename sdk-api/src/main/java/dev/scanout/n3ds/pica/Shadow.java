package dev.scanout.n3ds.pica;

import static dev.scanout.n3ds.pica.LightingRegisters.SHADOW_ALPHA;
import static dev.scanout.n3ds.pica.LightingRegisters.SHADOW_ENABLE;
import static dev.scanout.n3ds.pica.LightingRegisters.SHADOW_INVERT;
import static dev.scanout.n3ds.pica.LightingRegisters.SHADOW_PRIMARY;
import static dev.scanout.n3ds.pica.LightingRegisters.SHADOW_SECONDARY;
import static dev.scanout.n3ds.pica.LightingRegisters.SHADOW_UNIT;

import dev.scanout.internal.Checks;
import org.jspecify.annotations.Nullable;

/**
 * A texture whose texel dims the lights that are {@link Light#shadowed()}.
 *
 * @param unit the texture unit, 0 to 3
 * @param primary whether it dims diffuse light
 * @param secondary whether it dims highlights
 * @param alpha whether it scales the Fresnel alphas
 * @param inverted whether one minus the texel is used
 */
public record Shadow(int unit, boolean primary, boolean secondary, boolean alpha, boolean inverted) {
    /** Checks the unit. */
    public Shadow {
        Checks.range("the shadow's texture unit", unit, 0, 3);
    }

    static @Nullable Shadow decode(int word) {
        return SHADOW_ENABLE.isSet(word)
                ? new Shadow(
                        SHADOW_UNIT.get(word),
                        SHADOW_PRIMARY.isSet(word),
                        SHADOW_SECONDARY.isSet(word),
                        SHADOW_ALPHA.isSet(word),
                        SHADOW_INVERT.isSet(word))
                : null;
    }

    int bits() {
        return SHADOW_ENABLE.of(true)
                | SHADOW_UNIT.of(unit)
                | SHADOW_PRIMARY.of(primary)
                | SHADOW_SECONDARY.of(secondary)
                | SHADOW_ALPHA.of(alpha)
                | SHADOW_INVERT.of(inverted);
    }
}
