package dev.scanout.device.dreamcast;

import static dev.scanout.device.dreamcast.Rig.BACKGROUND_COLOR;
import static dev.scanout.device.dreamcast.Rig.GREATER_OR_EQUAL;
import static dev.scanout.device.dreamcast.Rig.OPAQUE;
import static dev.scanout.device.dreamcast.Rig.PLAIN;
import static dev.scanout.device.dreamcast.Rig.RED;
import static dev.scanout.device.dreamcast.Rig.TEXTURE;
import static dev.scanout.device.dreamcast.Rig.TEXTURED;
import static dev.scanout.device.dreamcast.Rig.bits;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.scanout.bus.HangException;
import dev.scanout.dreamcast.PvrRegisters;
import dev.scanout.internal.LittleEndian;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RendererTest {
    private final Rig rig = new Rig();

    @Test
    void pixelsReachMemoryAtRenderDone() {
        rig.bin().start();
        assertEquals(0, rig.pixel(5, 5));

        rig.finish();
        assertEquals(List.of(RED, BACKGROUND_COLOR), List.of(rig.pixel(5, 5), rig.pixel(40, 5)));
    }

    @Test
    void writesEachFormat() {
        rig.header(OPAQUE, 0, GREATER_OR_EQUAL, PLAIN | 1 << 20, 0)
                .rectangle(8, 8, 0x80C86432)
                .end(OPAQUE);
        int[] expected = {0xE586E586, 0xCB26CB26, 0x8C638C63, 0xE586E586, 0x32C86432, 0xA5C86432, 0x80C86432};
        for (int format = 0; format < expected.length; format++) {
            assertEquals(
                    expected[format],
                    rig.set(PvrRegisters.FB_W_CTRL, 0x80A500 | format).render().pixel(0, 0));
        }
        assertEquals(
                0x65866586, rig.set(PvrRegisters.FB_W_CTRL, 0x810003).render().pixel(0, 0));
        assertEquals(0x8D738C63, rig.set(PvrRegisters.FB_W_CTRL, 0xA).render().pixel(0, 0));
    }

    @Test
    void thePixelClipSplitsWordsAndIncludesBothEnds() {
        rig.set(PvrRegisters.FB_W_CTRL, 1)
                .set(PvrRegisters.FB_X_CLIP, 4 << 16 | 1)
                .set(PvrRegisters.FB_Y_CLIP, 0);

        assertArrayEquals(
                new int[] {0x11060000, 0x11061106, 0x1106, 0},
                rig.bin().render().words(Rig.TARGET, 4));
        assertEquals(0, rig.pixel(0, 1));
    }

    @Test
    void aSpriteTakesCornerCsColorAndFourEdges() {
        rig.send(0xA0000000, GREATER_OR_EQUAL, PLAIN, 0, RED);
        rig.send(
                0xF0000000,
                bits(40),
                0,
                bits(1),
                bits(60),
                bits(20),
                bits(1),
                bits(40),
                bits(40),
                bits(1),
                bits(20),
                bits(20));
        int[] pixels = rig.end(OPAQUE).render().pixels();

        assertEquals(800, Arrays.stream(pixels).filter(pixel -> pixel == RED).count());
    }

    @Test
    void aVolumePicksTheSecondParameterSet() {
        rig.set(PvrRegisters.FPU_SHAD_SCALE, 0).regions(0, OPAQUE, Rig.OPAQUE_MODIFIER);
        rig.send(0x800000C0, GREATER_OR_EQUAL, PLAIN, 0, PLAIN, 0);
        for (int i = 0; i < 3; i++) {
            rig.send(
                    i == 2 ? 0xF0000000 : 0xE0000000,
                    bits(i == 1 ? 90 : 0),
                    bits(i == 2 ? 60 : 0),
                    bits(1),
                    RED,
                    0xFF00FF00);
        }
        rig.end(OPAQUE).header(Rig.OPAQUE_MODIFIER, Rig.VOLUME, 1 << 29, 0, 0);
        rig.send(0xF0000000, 0, 0, bits(2), bits(20), 0, bits(2), 0, bits(20), bits(2))
                .end(Rig.OPAQUE_MODIFIER)
                .render();

        assertEquals(List.of(0xFF00FF00, RED), List.of(rig.pixel(3, 3), rig.pixel(20, 20)));
        assertEquals(List.of(), rig.hazards());
    }

    @Test
    void aTextureIsDecodedAgainWhenItsMemoryOrPaletteChanges() {
        rig.set(PvrRegisters.PAL_RAM_CTRL, 3).bin(TEXTURED, PLAIN, 5 << 27 | TEXTURE / 8);
        rig.device.load(PvrRegisters.PALETTE_RAM.address(), LittleEndian.toBytes(10, 11));
        assertEquals(10, rig.render().pixel(5, 5));

        rig.store(TEXTURE / 2, 1);
        assertEquals(11, rig.render().pixel(5, 5));

        rig.device.write32(PvrRegisters.PALETTE_RAM.address(1), 12);
        assertEquals(12, rig.render().pixel(5, 5));
    }

    @Test
    void aRenderedTextureCanBeDrawnNext() {
        int untwiddled565 = 1 << 27 | 1 << 26 | TEXTURE / 8;
        assertEquals(
                0xFF000000, rig.bin(TEXTURED, PLAIN, untwiddled565).render().pixel(5, 5));

        rig.set(PvrRegisters.FB_W_CTRL, 1)
                .set(PvrRegisters.FB_W_SOF1, 1 << 24 | TEXTURE)
                .begin()
                .bin()
                .render();
        rig.setUp();
        assertEquals(
                0xFF102031, rig.bin(TEXTURED, PLAIN, untwiddled565).render().pixel(5, 5));
    }

    @Test
    void theMipmapLevelFollowsTheScale() {
        byte[] levels = new byte[0x2B0];
        int[] starts = {6, 8, 0x10, 0x30, 0xB0, 0x2B0};
        for (int level = 0; level < 5; level++) {
            for (int at = starts[level]; at < starts[level + 1]; at += 2) {
                LittleEndian.put16(levels, at, 0xF000 | level);
            }
        }
        rig.device.load(Rig.VRAM_64 + TEXTURE, levels);
        for (int level = 4; level >= 0; level--) {
            rig.begin().header(OPAQUE, TEXTURED, GREATER_OR_EQUAL, PLAIN | 0x409, 1 << 31 | 2 << 27 | TEXTURE / 8);
            rig.rectangle(0.8 * (1 << level), 0.8 * (1 << level), RED)
                    .end(OPAQUE)
                    .render();

            assertEquals(0xFF000000 | 17 * level, rig.pixel(0, 0));
        }
    }

    @Test
    void texturesBeyondTheCachesRoomLookTheSame() {
        byte[] noise = new byte[1 << 16];
        new Random(1).nextBytes(noise);
        rig.device.load(Rig.VRAM_64 + TEXTURE, noise);
        int largeBilinear = PLAIN | 0x203F;
        rig.header(OPAQUE, TEXTURED, GREATER_OR_EQUAL, largeBilinear, TEXTURE / 8)
                .rectangle(900, 900, RED);
        int[] alone = rig.end(OPAQUE).render().pixels();

        rig.device.write32(Rig.VRAM_64 + TEXTURE + 0x1F0000, 1);
        rig.device.write32(Rig.VRAM_64 + TEXTURE + 0x1F0000, 0);
        rig.begin();
        for (int other = 1; other <= 12; other++) {
            rig.header(OPAQUE, TEXTURED, GREATER_OR_EQUAL, largeBilinear, TEXTURE / 8 - other)
                    .triangle();
        }
        rig.header(OPAQUE, TEXTURED, GREATER_OR_EQUAL, largeBilinear, TEXTURE / 8)
                .rectangle(900, 900, RED);
        assertArrayEquals(alone, rig.end(OPAQUE).render().pixels());
    }

    @Test
    void aHungRendererRecoversByReset() {
        rig.bin().store(Rig.BLOCKS, 0xE0000000 | Rig.BLOCKS);
        assertEquals(
                "render-done can never come: the renderer is hung, as the opaque list of tile 0,0 at 0xA5100000 links back to 0xA5100000",
                assertThrows(HangException.class, rig::render).getMessage());

        rig.setUp();
        assertEquals(RED, rig.bin().render().pixel(5, 5));
    }
}
