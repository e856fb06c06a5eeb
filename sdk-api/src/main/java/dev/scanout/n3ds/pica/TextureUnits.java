package dev.scanout.n3ds.pica;

import static dev.scanout.n3ds.pica.TextureRegisters.CLEAR_TEXTURE_CACHE;
import static dev.scanout.n3ds.pica.TextureRegisters.PROCEDURAL_ENABLE;
import static dev.scanout.n3ds.pica.TextureRegisters.PROCEDURAL_TEXCOORD;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXTURE2_USES_TEXCOORD1;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT_CONFIG;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT_CONFIG_BIT12;

import dev.scanout.internal.Checks;
import lombok.RequiredArgsConstructor;

/** Writes the one register that turns all four texture units on and off, and empties their cache. */
@RequiredArgsConstructor
final class TextureUnits {
    private final Commands out;

    void allOff() {
        change(TEXUNIT_CONFIG.mask(), 0);
    }

    /** For a unit that has just been given a texture. */
    void turnOn(int unit) {
        change(1 << unit, 1 << unit);
        clearCache();
    }

    void turnOff(int unit) {
        change(1 << TextureBinding.checkUnit(unit), 0);
    }

    void unit2Reads(int pair) {
        change(
                TEXTURE2_USES_TEXCOORD1.mask(),
                TEXTURE2_USES_TEXCOORD1.of(Checks.range("unit 2's pair of coordinates", pair, 1, 2) == 1));
    }

    void proceduralOn(int pair) {
        change(
                PROCEDURAL_TEXCOORD.mask(),
                PROCEDURAL_ENABLE.of(true)
                        | PROCEDURAL_TEXCOORD.of(
                                Checks.range("the procedural texture's pair of coordinates", pair, 0, 2)));
    }

    void proceduralOff() {
        change(PROCEDURAL_ENABLE.mask(), 0);
    }

    void clearCache() {
        out.writeBytes(TEXUNIT_CONFIG, CLEAR_TEXTURE_CACHE.mask(), CLEAR_TEXTURE_CACHE.of(true));
    }

    private void change(int mask, int bits) {
        int word =
                (out.last(TEXUNIT_CONFIG) & ~mask & ~CLEAR_TEXTURE_CACHE.mask()) | bits | TEXUNIT_CONFIG_BIT12.mask();
        out.writeBytes(TEXUNIT_CONFIG, ~0xFF0000, word);
    }
}
