package dev.scanout.samples.permedia2;

import dev.scanout.image.Bitmask;
import java.util.List;

/** Capitals and digits of 5x7, as masks for the rasterizer. */
final class Font {
    private static final int ADVANCE = 6;
    private static final int ROWS = 7;
    private static final String CHARACTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789.:->";

    /** For each character, a digit in base 32 for each row; its top bit is the left pixel. */
    private static final List<String> GLYPHS = List.of(
            "ehhvhhh", "uhhuhhu", "ehggghe", "uhhhhhu", "vgguggv", "vgguggg", "ehgnhhf", "hhhvhhh", "e44444e",
            "72222ic", "hikokih", "ggggggv", "hrllhhh", "hpljhhh", "ehhhhhe", "uhhuggg", "ehhhlid", "uhhukih",
            "fgge11u", "v444444", "hhhhhhe", "hhhhha4", "hhhllrh", "hha4ahh", "hha4444", "v1248gv", "ehjlphe",
            "4c4444e", "eh1248v", "u11e11u", "26aiv22", "vgu11he", "68guhhe", "v124888", "ehhehhe", "ehhf12c",
            "00000cc", "0cc0cc0", "000e000", "8421248");

    private Font() {}

    /** A line of text, each of its pixels a square of that size. */
    static Bitmask mask(String text, int scale) {
        return Bitmask.generate(text.length() * ADVANCE * scale, ROWS * scale, (x, y) -> {
            int glyph = CHARACTERS.indexOf(text.charAt(x / scale / ADVANCE));
            int row = glyph < 0 ? 0 : Character.digit(GLYPHS.get(glyph).charAt(y / scale), 32);
            return (row << x / scale % ADVANCE & 16) != 0;
        });
    }
}
