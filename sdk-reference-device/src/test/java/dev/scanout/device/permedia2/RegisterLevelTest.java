package dev.scanout.device.permedia2;

import static dev.scanout.device.permedia2.Rig.BLOCK_FILL;
import static dev.scanout.device.permedia2.Rig.RECTANGLE;
import static dev.scanout.device.permedia2.Rig.ROW_CODE;
import static dev.scanout.device.permedia2.Rig.SPARE;
import static dev.scanout.permedia2.ColorRegisters.ALPHA_BLEND_MODE;
import static dev.scanout.permedia2.ColorRegisters.COLOR;
import static dev.scanout.permedia2.ColorRegisters.DITHER_MODE;
import static dev.scanout.permedia2.ColorRegisters.D_F_DX;
import static dev.scanout.permedia2.ColorRegisters.FOG_COLOR;
import static dev.scanout.permedia2.ColorRegisters.FOG_MODE;
import static dev.scanout.permedia2.ColorRegisters.F_START;
import static dev.scanout.permedia2.ControlRegisters.APERTURE_ONE;
import static dev.scanout.permedia2.ControlRegisters.BYPASS_WRITE_MASK;
import static dev.scanout.permedia2.ControlRegisters.DMA_CONTROL;
import static dev.scanout.permedia2.ControlRegisters.ERROR_FLAGS;
import static dev.scanout.permedia2.ControlRegisters.FIFO;
import static dev.scanout.permedia2.ControlRegisters.FIFO_DISCON;
import static dev.scanout.permedia2.ControlRegisters.INT_FLAGS;
import static dev.scanout.permedia2.ControlRegisters.IN_FIFO_SPACE;
import static dev.scanout.permedia2.ControlRegisters.VIDEO_MEMORY;
import static dev.scanout.permedia2.DeltaRegisters.DELTA_MODE;
import static dev.scanout.permedia2.DeltaRegisters.DRAW_LINE_01;
import static dev.scanout.permedia2.DeltaRegisters.DRAW_LINE_10;
import static dev.scanout.permedia2.DeltaRegisters.DRAW_TRIANGLE;
import static dev.scanout.permedia2.DeltaRegisters.REPEAT_TRIANGLE;
import static dev.scanout.permedia2.DepthRegisters.DEPTH;
import static dev.scanout.permedia2.DepthRegisters.LB_READ_FORMAT;
import static dev.scanout.permedia2.DepthRegisters.LB_READ_MODE;
import static dev.scanout.permedia2.DepthRegisters.LB_SOURCE_OFFSET;
import static dev.scanout.permedia2.DepthRegisters.LB_WINDOW_BASE;
import static dev.scanout.permedia2.DepthRegisters.LB_WRITE_FORMAT;
import static dev.scanout.permedia2.DepthRegisters.LB_WRITE_MODE;
import static dev.scanout.permedia2.DepthRegisters.STENCIL;
import static dev.scanout.permedia2.DepthRegisters.WINDOW;
import static dev.scanout.permedia2.FifoRegisters.FILTER_MODE;
import static dev.scanout.permedia2.FramebufferRegisters.FB_BLOCK_COLOR;
import static dev.scanout.permedia2.FramebufferRegisters.FB_BLOCK_COLOR_U;
import static dev.scanout.permedia2.FramebufferRegisters.FB_READ_MODE;
import static dev.scanout.permedia2.FramebufferRegisters.FB_SOURCE_DATA;
import static dev.scanout.permedia2.FramebufferRegisters.FB_WINDOW_BASE;
import static dev.scanout.permedia2.FramebufferRegisters.FB_WRITE_MODE;
import static dev.scanout.permedia2.FramebufferRegisters.PACKED_DATA_LIMITS;
import static dev.scanout.permedia2.RamdacIndexedRegisters.COLOR_MODE;
import static dev.scanout.permedia2.RamdacIndexedRegisters.MISC_CONTROL;
import static dev.scanout.permedia2.RamdacRegisters.PALETTE_DATA;
import static dev.scanout.permedia2.RamdacRegisters.PALETTE_READ_ADDRESS;
import static dev.scanout.permedia2.RamdacRegisters.PALETTE_WRITE_ADDRESS;
import static dev.scanout.permedia2.RamdacRegisters.PIXEL_MASK;
import static dev.scanout.permedia2.RasterizerRegisters.AREA_STIPPLE_MODE;
import static dev.scanout.permedia2.RasterizerRegisters.AREA_STIPPLE_PATTERN;
import static dev.scanout.permedia2.RasterizerRegisters.BIT_MASK_PATTERN;
import static dev.scanout.permedia2.RasterizerRegisters.COUNT;
import static dev.scanout.permedia2.RasterizerRegisters.RASTERIZER_MODE;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER;
import static dev.scanout.permedia2.RasterizerRegisters.START_X_DOM;
import static dev.scanout.permedia2.RasterizerRegisters.START_Y;
import static dev.scanout.permedia2.RasterizerRegisters.WAIT_FOR_COMPLETION;
import static dev.scanout.permedia2.RasterizerRegisters.WINDOW_ORIGIN;
import static dev.scanout.permedia2.RasterizerRegisters.X_LIMITS;
import static dev.scanout.permedia2.RasterizerRegisters.Y_LIMITS;
import static dev.scanout.permedia2.TextureRegisters.CHROMA_LOWER_BOUND;
import static dev.scanout.permedia2.TextureRegisters.CHROMA_UPPER_BOUND;
import static dev.scanout.permedia2.TextureRegisters.D_KS_DX;
import static dev.scanout.permedia2.TextureRegisters.KD_START;
import static dev.scanout.permedia2.TextureRegisters.KS_START;
import static dev.scanout.permedia2.TextureRegisters.TEXEL0;
import static dev.scanout.permedia2.TextureRegisters.TEXEL_LUT;
import static dev.scanout.permedia2.TextureRegisters.TEXEL_LUT_ADDRESS;
import static dev.scanout.permedia2.TextureRegisters.TEXEL_LUT_DATA;
import static dev.scanout.permedia2.TextureRegisters.TEXEL_LUT_INDEX;
import static dev.scanout.permedia2.TextureRegisters.TEXEL_LUT_MODE;
import static dev.scanout.permedia2.TextureRegisters.TEXEL_LUT_TRANSFER;
import static dev.scanout.permedia2.TextureRegisters.TEXTURE_COLOR_MODE;
import static dev.scanout.permedia2.TextureRegisters.YUV_MODE;
import static dev.scanout.permedia2.VideoRegisters.INTERRUPT_LINE;
import static dev.scanout.permedia2.VideoRegisters.VIDEO_CONTROL;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.bus.Event;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.permedia2.FramebufferFormat;
import dev.scanout.permedia2.Paint;
import dev.scanout.permedia2.PixelSize;
import dev.scanout.permedia2.internal.VertexStore;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The chip's features that lists do not use, each with pixels worked out from its rule. */
class RegisterLevelTest {
    private static final int MASKED = RECTANGLE | 0x800;
    private static final int FROM_HOST = RECTANGLE | 0x1000;
    private static final int TEXTURED = RECTANGLE | 0x2000;

    private final Rig rig = new Rig(FramebufferFormat.ARGB8888).set(COLOR, 1);

    private void assertRow(int y, int... pixels) {
        assertArrayEquals(pixels, rig.row(y, pixels.length));
        assertEquals(List.of(), rig.hazards());
    }

    @Test
    void maskBitsRunOnAcrossScanlinesUnlessEachStartsAWord() {
        rig.rectangle(0, 0, 3, 2, MASKED).send(BIT_MASK_PATTERN, 0b110_001);
        assertRow(0, 1, 0, 0);
        assertRow(1, 0, 1, 1);
        rig.set(RASTERIZER_MODE, 0x200 | 30 << 10)
                .rectangle(0, 2, 3, 2, MASKED)
                .send(BIT_MASK_PATTERN, 1 << 30, 1, 1 << 31, 0);
        assertRow(2, 1, 0, 1);
        assertRow(3, 0, 1, 0);
    }

    @Test
    void masksCanBeSwappedReusedAndIndexedByX() {
        rig.set(RASTERIZER_MODE, 1 << 7).rectangle(0, 0, 2, 1, MASKED).send(BIT_MASK_PATTERN, 0x0200);
        rig.set(RASTERIZER_MODE, 2 << 7).rectangle(2, 0, 2, 1, MASKED).send(BIT_MASK_PATTERN, 0x10000);
        assertRow(0, 0, 1, 1, 0);
        rig.set(RASTERIZER_MODE, 0).send(BIT_MASK_PATTERN, 2).rectangle(0, 1, 32, 2, MASKED | 1 << 17);
        assertRow(2, 0, 1, 0);
        rig.set(RASTERIZER_MODE, 1 << 19).rectangle(2, 3, 2, 1, MASKED).send(BIT_MASK_PATTERN, 0b1001);
        assertRow(3, 0, 0, 0, 1);
    }

    @Test
    void aStippleCanBeMirroredAndGivenABackground() {
        rig.set(AREA_STIPPLE_PATTERN.address(7), 0x40).set(TEXEL0, 9).set(AREA_STIPPLE_MODE, 1 | 7 << 18);
        rig.rectangle(0, 0, 3, 1, RECTANGLE | 1);
        assertRow(0, 9, 1, 9, 0);
    }

    @Test
    void limitsWindowOriginAndBiasMoveWhatIsDrawn() {
        rig.set(X_LIMITS, 0x30001)
                .set(Y_LIMITS, 0x10000)
                .set(RASTERIZER_MODE, 1 << 18)
                .rectangle(0, 0, 9, 2, RECTANGLE);
        assertRow(0, 0, 1, 1, 0);
        assertRow(1, 0, 0, 0, 0);
        rig.set(RASTERIZER_MODE, 0x10)
                .set(START_X_DOM, 0x8000)
                .set(START_Y, 0x18000)
                .set(RENDER, 0x80);
        assertRow(2, 0, 1, 0);
        rig.set(WINDOW_ORIGIN, 62).rectangle(0, 3, 9, 1, RECTANGLE);
        assertRow(3, 1, 1, 0);
    }

    @Test
    void aBottomLeftOriginCountsRowsUpward() {
        rig.set(FB_WINDOW_BASE, 5 * 64).set(FB_READ_MODE, ROW_CODE | 1 << 16).rectangle(1, 2, 1, 1, RECTANGLE);
        assertRow(3, 0, 1);
    }

    @Test
    void hostDataMayBeSwappedFormattedOrUsedAsTexels() {
        rig.set(RASTERIZER_MODE, 3 << 15)
                .set(DITHER_MODE, 0x401)
                .rectangle(0, 0, 1, 1, FROM_HOST)
                .send(COLOR, 0x11223344);
        rig.set(RASTERIZER_MODE, 0).rectangle(1, 0, 1, 1, FROM_HOST).send(FB_SOURCE_DATA, 0x11223344);
        rig.set(TEXTURE_COLOR_MODE, 7).rectangle(2, 0, 2, 1, FROM_HOST | 0x2000).send(TEXEL0, 0x01, 0x0200);
        assertRow(0, 0x44112233, 0x11223344, 0x010000, 0x0200);
    }

    @Test
    void packedHostDataMovesByTheRelativeOffset() {
        Rig bytes = new Rig(FramebufferFormat.INDEX8);
        bytes.set(FB_READ_MODE, ROW_CODE | 1 << 19).set(PACKED_DATA_LIMITS, 1 << 29 | 1 << 16 | 7);
        bytes.rectangle(0, 0, 2, 1, FROM_HOST).send(FB_SOURCE_DATA, 0x04030201, 0x08070605);
        assertArrayEquals(new int[] {0, 1, 2, 3, 4, 5, 6, 0, 0}, bytes.row(0, 9));
    }

    @Test
    void theBlockColorHasTwoHalves() {
        rig.set(FB_BLOCK_COLOR, 5).set(FB_BLOCK_COLOR_U, 7).rectangle(0, 0, 3, 1, BLOCK_FILL);
        assertRow(0, 5, 7, 5, 0);
    }

    @Test
    void theLookUpTableLoadsThreeWaysAndMakesBrushes() {
        rig.texture(PixelSize.BITS_4, 0x2F, 0x210, 77).set(TEXEL_LUT_MODE, 1).set(TEXEL_LUT.address(1), 66);
        rig.set(TEXEL_LUT_INDEX, 255).send(TEXEL_LUT_DATA, 44, 55);
        rig.set(TEXEL_LUT_ADDRESS, SPARE / 4 + 1).set(TEXEL_LUT_TRANSFER, 0x102).rectangle(0, 0, 3, 1, TEXTURED);
        assertRow(0, 55, 66, 77);
        rig.set(TEXEL_LUT_MODE, 3 | 247 << 2).rectangle(0, 1, 3, 1, TEXTURED);
        assertRow(1, 44, 55, 66);
    }

    @Test
    void rampTexturesAreLitByKdAndKs() {
        rig.texture(PixelSize.BITS_32, 0, 0xFF0080FF, 0xFF0080FF)
                .set(COLOR, 0xFF000000)
                .set(TEXTURE_COLOR_MODE, 0x5D);
        rig.set(KD_START, 1 << 21).set(KS_START, 0).set(D_KS_DX, 1 << 18).rectangle(0, 0, 2, 1, TEXTURED);
        assertRow(0, 0xFF004080, 0xFF105090);
    }

    @Test
    void theChromaTestCanPassTheInsideAndSpareTheFragment() {
        rig.texture(PixelSize.BITS_32, 0, 4, 5, 7).set(CHROMA_LOWER_BOUND, 5).set(CHROMA_UPPER_BOUND, 6);
        rig.set(YUV_MODE, 2).rectangle(0, 0, 3, 1, TEXTURED).set(YUV_MODE, 0x12).rectangle(0, 1, 3, 1, TEXTURED);
        assertRow(0, 0, 5, 0);
        assertRow(1, 1, 5, 1);
    }

    @Test
    void negativeFogCanDropFragments() {
        rig.set(COLOR, 0xFF)
                .set(FOG_COLOR, 0xFF00)
                .set(FOG_MODE, 5)
                .set(F_START, 1 << 22)
                .set(D_F_DX, -1 << 21);
        rig.rectangle(0, 0, 4, 1, RECTANGLE | 0x4000);
        assertRow(0, 0xFF, 0x7F80, 0xFF00, 0);
    }

    @Test
    void depthsAreDownloadedCopiedAndUploaded() {
        rig.set(LB_WINDOW_BASE, SPARE)
                .set(LB_WRITE_MODE, 1)
                .set(LB_READ_FORMAT, 15)
                .set(LB_WRITE_FORMAT, 15);
        rig.set(WINDOW, 0x18).set(STENCIL, 1).rectangle(0, 0, 2, 1, FROM_HOST).send(DEPTH, 0x123, 0x456);
        rig.set(WINDOW, 8)
                .set(LB_READ_MODE, ROW_CODE | 0x200)
                .set(LB_SOURCE_OFFSET, -64)
                .rectangle(0, 1, 2, 1, RECTANGLE);
        rig.set(WINDOW, 0)
                .set(FILTER_MODE, 0xB0)
                .set(LB_READ_MODE, ROW_CODE | 0x20400)
                .rectangle(0, 1, 2, 1, RECTANGLE);
        rig.set(LB_READ_MODE, ROW_CODE | 0x10400).rectangle(1, 1, 2, 1, RECTANGLE);
        assertArrayEquals(new int[] {0x116, 0x123, 0x116, 0x456, 1, 0}, rig.output());
    }

    @Test
    void anUploadCanConvertItsPixels() {
        rig.set(FB_BLOCK_COLOR, 0xFF0000).rectangle(0, 0, 1, 1, BLOCK_FILL).set(WAIT_FOR_COMPLETION, 0);
        rig.set(FB_READ_MODE, ROW_CODE | 0x400).set(ALPHA_BLEND_MODE, 0x2021).set(DITHER_MODE, 0x10401);
        rig.set(FB_WRITE_MODE, 8).set(FILTER_MODE, 0x200).rectangle(0, 0, 1, 1, RECTANGLE);
        assertArrayEquals(new int[] {0xF800F800}, rig.output());
    }

    @Test
    void deltaCullsRepeatsAndDrawsLines() {
        rig.corners().set(DELTA_MODE, 0x20002).set(DRAW_TRIANGLE, 0x40);
        rig.set(DELTA_MODE, 0x1002).set(DRAW_TRIANGLE, 0x40);
        assertRow(1, 0, 0, 0);
        rig.set(DELTA_MODE, 0x20002).set(DRAW_TRIANGLE, 0x100040);
        assertRow(1, 1, 1, 1);
        rig.set(COLOR, 2).set(REPEAT_TRIANGLE, 0);
        assertRow(1, 2, 2, 2);
        rig.vertex(0, VertexStore.X, 0.5f, 20.5f)
                .vertex(1, VertexStore.X, 3.5f, 20.5f)
                .set(DRAW_LINE_01, 0);
        rig.set(COLOR, 3).set(DRAW_LINE_10, 0);
        assertRow(20, 2, 3, 3, 3, 0);
    }

    @Test
    void bytesAreSwappedByTheSecondRegionByDmaAndByTheAperture() {
        rig.set(0x10000 + COUNT.address(), 0x05000000)
                .set(DMA_CONTROL, 1)
                .dma(0x04000000, 0x100)
                .idle();
        assertEquals(List.of(5, 0x10000), List.of(rig.get(COUNT), rig.get(START_Y)));
        rig.set(APERTURE_ONE, 1).set(VIDEO_MEMORY + SPARE, 0x11223344).set(APERTURE_ONE, 2);
        assertEquals(0x22114433, rig.device.read32(VIDEO_MEMORY + SPARE));
        rig.set(APERTURE_ONE, 0).set(BYPASS_WRITE_MASK, 0xF0).set(VIDEO_MEMORY + SPARE, -1);
        assertEquals(0x443322F1, rig.device.read32(VIDEO_MEMORY + SPARE));
    }

    @Test
    void flagsAreSetByEventsAndClearedByOnes() {
        rig.set(INTERRUPT_LINE, 99)
                .set(INT_FLAGS, -1)
                .idle()
                .dma(0x188, 1 << 31)
                .idle();
        assertEquals(3, rig.get(INT_FLAGS));
        rig.set(INT_FLAGS, 1).set(INTERRUPT_LINE, 50).device.await(Event.VBLANK);
        assertEquals(0x32, rig.get(INT_FLAGS));
        rig.send(FIFO, 0xC000);
        assertEquals(4, rig.get(ERROR_FLAGS));
        assertEquals(0, rig.set(ERROR_FLAGS, 4).get(ERROR_FLAGS));
    }

    @Test
    void aSpinLoopOnAStatusRegisterEnds() {
        rig.rectangle(0, 0, 64, 48, RECTANGLE);
        assertEquals(252, rig.get(IN_FIFO_SPACE));
        assertTrue(IntStream.range(0, 100).anyMatch(spin -> rig.get(FIFO_DISCON) == 1));
    }

    @Test
    void theRamdacHasASixBitModeAPixelMaskAndBgrOrder() {
        Rig indexed = new Rig(FramebufferFormat.INDEX8);
        indexed.card.present(indexed.list().point(0, 0, Paint.ofPixel(0x31)).build());
        indexed.set(PALETTE_WRITE_ADDRESS, 1)
                .send(PALETTE_DATA, 63, 32, 0)
                .set(PIXEL_MASK, 15)
                .ramdac(MISC_CONTROL, 0);
        assertEquals(Color.rgb(0xFF8200), indexed.device.frame().color(0, 0));
        assertEquals(63, indexed.set(PALETTE_READ_ADDRESS, 1).get(PALETTE_DATA));
        rig.card.present(rig.list().point(0, 0, Paint.of(Color.RED)).build());
        Image doubled =
                rig.ramdac(COLOR_MODE, 0x98).set(VIDEO_CONTROL, 0x1002D).device.frame();
        assertEquals(List.of(Color.BLUE, Color.BLACK), List.of(doubled.color(0, 1), doubled.color(0, 2)));
    }
}
