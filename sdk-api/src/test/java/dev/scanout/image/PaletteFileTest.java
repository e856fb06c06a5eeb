package dev.scanout.image;

import static dev.scanout.image.TestImages.assertFault;
import static dev.scanout.image.TestImages.hex;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class PaletteFileTest {
    private static final Palette TWO = Palette.of(Color.rgb(1, 2, 3), Color.rgb(255, 0, 128));

    private static Palette parse(String text) throws IOException {
        return PaletteFile.parse(text.getBytes(UTF_8));
    }

    @Test
    void writesEachKind() {
        assertArrayEquals(hex("4450414c 02000000 030201ff 8000ffff"), PaletteFile.DPAL.toBytes(TWO));
        assertEquals("GIMP Palette\n#\n1 2 3\n255 0 128\n", new String(PaletteFile.GIMP.toBytes(TWO), UTF_8));
        assertEquals(
                "JASC-PAL\r\n0100\r\n2\r\n1 2 3\r\n255 0 128\r\n", new String(PaletteFile.JASC.toBytes(TWO), UTF_8));
    }

    @Property(seed = "3", tries = 60)
    void readsBackWhatItWrote(@ForAll PaletteFile kind, @ForAll @Size(min = 1, max = 20) int[] argb)
            throws IOException {
        Palette palette = Palette.generate(argb.length, i -> new Color(argb[i]));
        assertEquals(palette, PaletteFile.parse(kind.toBytes(palette)));
    }

    @Test
    void readsTextHoweverItWasSaved() throws IOException {
        String gimp = "GIMP Palette\nName: 2 4 6\nColumns: 16\n# 9 9 9\n\n  1   2   3\t200 Rouge foncé\n255\t0\t128\n";
        assertEquals(TWO, parse(gimp));
        assertEquals(TWO, parse("\uFEFF\r\n" + gimp.replace("\n", " \r\n").replace("GIMP", "gimp")));
        assertEquals(TWO, PaletteFile.parse(gimp.replace('\n', '\r').getBytes(UTF_16)));
        assertEquals(TWO, parse("JASC-PAL\n0100\n2\n\n001\u00A02 3\n255 0 128 255\u001A"));
    }

    @Test
    void readsRiff() throws IOException {
        assertEquals(
                TWO,
                PaletteFile.parse(hex("52494646 1c000000 50414c20 64617461 0c000000 0003 0200 01020300 ff008004")));
        assertFault("0x8: this RIFF file is not a palette", () -> parse("RIFF1234WAVE"));
    }

    @Test
    void wrongTextGetsItsLine() {
        assertFault("line 1: not a palette", () -> parse("1 2 3"));
        assertFault("line 1: the palette has no colours", () -> parse("GIMP Palette"));
        assertFault("line 3: green is '256', but must be", () -> parse("GIMP Palette\n\n1 256 3"));
        assertFault("line 2: blue is '-3'", () -> parse("GIMP Palette\n1 2 -3"));
        assertFault("line 2: a colour needs red, green and blue", () -> parse("GIMP Palette\n1,2,3"));
        assertFault(
                "line 3: a colour needs red, green, blue and alpha",
                () -> parse("GIMP Palette\nChannels: RGBA\n1 2 3"));
        assertFault("line 2: the version", () -> parse("JASC-PAL\n2\n"));
        assertFault("line 3: the number of colours must follow", () -> parse("JASC-PAL\n0100\n1 2 3"));
        assertFault("line 4: the file ends after 1 of its 2", () -> parse("JASC-PAL\n0100\n2\n1 2 3"));
        assertFault("line 5: there are more colours than the 1", () -> parse("JASC-PAL\n0100\n1\n1 2 3\n1 2 3"));
    }

    @Test
    void damagedBytesGetTheirOffset() {
        assertFault("0x4: the number of colours is 0", () -> PaletteFile.parse(hex("4450414c 00000000")));
        assertFault("0x4: the number of colours is 65537", () -> PaletteFile.parse(hex("4450414c 01000100")));
        assertFault("0x9: the file is cut off in the colours", () -> PaletteFile.parse(hex("4450414c 00000100 00")));
    }
}
