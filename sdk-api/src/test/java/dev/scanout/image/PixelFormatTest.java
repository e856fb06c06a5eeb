package dev.scanout.image;

import static dev.scanout.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HexFormat;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PixelFormatTest {
    @Test
    void eachFormatPacksAndWidensAColour() {
        assertFormat(PixelFormat.RGB332, 0x3B, 0xFF24DBFF);
        assertFormat(PixelFormat.RGB555, 0x1B1E, 0xFF31C6F7);
        assertFormat(PixelFormat.RGB565, 0x363E, 0xFF31C7F7);
        assertFormat(PixelFormat.ARGB1555, 0x9B1E, 0xFF31C6F7);
        assertFormat(PixelFormat.ARGB4444, 0x93CF, 0x9933CCFF);
        assertFormat(PixelFormat.RGBA5551, 0x363D, 0xFF31C6F7);
        assertFormat(PixelFormat.RGBA4444, 0x3CF9, 0x9933CCFF);
        assertFormat(PixelFormat.RGB888, 0x34C5F6, 0xFF34C5F6);
        assertFormat(PixelFormat.XRGB8888, 0x34C5F6, 0xFF34C5F6);
        assertFormat(PixelFormat.ARGB8888, 0x9234C5F6, 0x9234C5F6);
        assertFormat(PixelFormat.RGBA8888, 0x34C5F692, 0x9234C5F6);
    }

    private static void assertFormat(PixelFormat format, int pixel, int widened) {
        assertEquals(pixel, format.pack(0x9234C5F6), format.name());
        assertEquals(widened, format.unpack(pixel), format.name());
    }

    @Property(seed = "565")
    void aPackedPixelSurvivesWidening(@ForAll PixelFormat format, @ForAll int argb) {
        assertEquals(format.pack(argb), format.pack(format.unpack(format.pack(argb))));
        assertEquals(-1, format.unpack(format.pack(-1)));
    }

    @Test
    void aPictureIsItsRowsWithoutGaps() {
        Image image = Image.ofArgb(2, 2, new int[] {0xFF010203, 0xFF040506, 0xFF070809, 0xFF0A0B0C});
        byte[] bytes = HexFormat.of().parseHex("0302010605040908070c0b0a");
        assertArrayEquals(bytes, PixelFormat.RGB888.encode(image));
        assertEquals(image, PixelFormat.RGB888.decode(bytes, 2, 2));
        assertRefused("2x2 in RGB565 is 8 bytes, not 12", () -> PixelFormat.RGB565.decode(bytes, 2, 2));
    }
}
