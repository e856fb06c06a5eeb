package dev.scanout.permedia2;

import static dev.scanout.permedia2.ColorRegisters.DITHER_MODE;
import static dev.scanout.permedia2.FramebufferRegisters.CONFIG;
import static dev.scanout.permedia2.Listing.assertHas;
import static dev.scanout.permedia2.Listing.assertRefused;
import static dev.scanout.permedia2.RasterizerRegisters.COUNT;
import static dev.scanout.permedia2.VideoRegisters.SCREEN_BASE;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.scanout.image.Bitmask;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.IndexedImage;
import dev.scanout.image.Rect;
import dev.scanout.register.RegisterWrites;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FlatDrawingTest {
    private static final Paint RED = Paint.of(Color.RED);
    private static final Rect BOX = new Rect(3, 2, 61, 17);
    private static final String PLACED = "RectangleOrigin=20003 RectangleSize=11003D";

    private final DisplayList.Builder list = DisplayList.builder();

    private static DisplayList.Builder in(FramebufferFormat format) {
        return DisplayList.builder(VideoMode.VGA_640X480.withFormat(format));
    }

    @Test
    void plainFillsAreBlockFillsExceptAt24Bits() {
        assertEquals("Config=8 " + PLACED + " FBBlockColor=F800F800 Render=C8", Listing.of(list.fill(BOX, Color.RED)));
        assertHas(
                "FBBlockColor=7070707", Listing.of(in(FramebufferFormat.INDEX8).fill(BOX, Paint.ofPixel(7))));
        assertHas(
                "FBBlockColor=80000001",
                Listing.of(in(FramebufferFormat.ARGB8888).fill(BOX, Paint.ofPixel(0x80000001))));
        assertEquals(
                "Config=8 " + PLACED + " ColorDDAMode=1 ConstantColor=FF0000 Render=6000C0 ColorDDAMode=0",
                Listing.of(in(FramebufferFormat.RGB888).fill(BOX, RED)));
    }

    @Test
    void readsAfterBlindWritesWaitOnceAndStateIsNotRepeated() {
        Paint xor = RED.withLogicOp(LogicOp.XOR);
        assertEquals(
                "Config=8 RectangleOrigin=0 RectangleSize=1E00280 FBBlockColor=0 Render=C8"
                        + " Config=1AA WaitForCompletion=0 " + PLACED
                        + " ColorDDAMode=1 ConstantColor=F800F800 Render=6000C0 "
                        + PLACED + " Render=6000C0 Config=328 " + PLACED
                        + " ColorDDAMode=1 Render=6000C0 ColorDDAMode=0",
                Listing.of(list.clear(Color.BLACK)
                        .fill(BOX, xor)
                        .fill(BOX, xor)
                        .fill(BOX, RED.withLogicOp(LogicOp.COPY_INVERTED))));
    }

    @Test
    void onlyFourLogicOpsIgnoreTheDestination() {
        assertEquals(
                List.of(LogicOp.CLEAR, LogicOp.COPY, LogicOp.COPY_INVERTED, LogicOp.SET),
                Arrays.stream(LogicOp.values())
                        .filter(op -> !op.readsDestination())
                        .toList());
    }

    @Test
    void stipplesAndWriteMasksAreLoadedAndUndone() {
        Paint paint = RED.withStipple(Bitmask.generate(8, 8, (x, y) -> x == y)).withWriteMask(0x07E0);
        String writes = Listing.of(list.fill(BOX, paint));
        assertHas("FBHardwareWriteMask=7E007E0 Config=8", writes);
        assertHas("AreaStippleMode=1 AreaStipplePattern0=1 AreaStipplePattern1=2", writes);
        assertHas(
                "AreaStipplePattern7=80 ColorDDAMode=1 ConstantColor=F800F800 Render=6000C1 FBHardwareWriteMask=FFFFFFFF",
                writes);
        assertRefused("must be 8x8", () -> RED.withStipple(Bitmask.generate(8, 7, (x, y) -> true)));
        assertRefused("must be 8x8", () -> RED.withStipple(Bitmask.generate(9, 8, (x, y) -> true)));
        assertRefused("24-bit", () -> in(FramebufferFormat.RGB888).fill(BOX, paint));
    }

    @Test
    void rectanglesAreClippedOnTheHost() {
        assertEquals(
                "ScissorMode=3 ScissorMinXY=5000A ScissorMaxXY=F0280 Config=8 RectangleOrigin=5000A RectangleSize=A0036"
                        + " FBBlockColor=F800F800 Render=C8 ScissorMode=2",
                Listing.of(list.scissor(new Rect(10, 5, 900, 10)).fill(BOX, RED)));
        assertHas("ScissorMode=2 " + PLACED, Listing.of(list.noScissor().fill(BOX, RED)));
        assertEquals(
                "",
                Listing.of(DisplayList.builder()
                        .fill(new Rect(640, 0, 5, 5), RED)
                        .fill(new Rect(0, -5, 5, 5), RED)
                        .point(-1, 0, RED)
                        .copy(BOX, 0, 480)
                        .copy(new Rect(-9, 0, 0, 0), 0, 0)
                        .bitmask(-1, 0, Bitmask.of("#"), RED)
                        .image(0, 480, Image.filled(1, 1, Color.RED))
                        .line(5, 5, 5, 5, RED)
                        .trapezoid(new Trapezoid(4, 4, 0, 9, 0, 9), RED)
                        .scissor(new Rect(700, 0, 5, 5))
                        .fill(BOX, RED)));
    }

    @Test
    void copiesWalkAwayFromTheirSource() {
        Rect from = new Rect(150, 10, 50, 30);
        assertEquals(
                "Config=9 FBSourceDelta=FF90FFB RectangleOrigin=11009B RectangleSize=1E0032 Render=C0",
                Listing.of(list.copy(from, 155, 17)));
        assertHas("Render=2000C0", Listing.of(DisplayList.builder().copy(from, 149, 10)));
        assertHas("Render=4000C0", Listing.of(DisplayList.builder().copy(from, 150, 9)));
        assertHas("Config=1AB", Listing.of(DisplayList.builder().copy(from, 0, 0, LogicOp.XOR)));
        assertRefused("within the 640x480 RGB565 surface", () -> list.copy(new Rect(600, 0, 41, 1), 0, 0));
    }

    @Test
    void masksAndImagesCarryOnlyWhatShows() {
        assertEquals(
                "RasterizerMode=200 Config=8 RectangleOrigin=0 RectangleSize=20003 FBBlockColor=F800F800 Render=6008C8"
                        + " BitMaskPattern=5 BitMaskPattern=2 RasterizerMode=0",
                Listing.of(list.bitmask(-1, -1, Bitmask.of("####", ".#.#", "#.#"), RED)));
        IndexedImage ramp = IndexedImage.generate(3, 3, (x, y) -> 16 * y + x);
        assertEquals(
                "Config=8 RectangleOrigin=27E RectangleSize=20002 Render=6010C0 Color=10 Color=11 Color=20 Color=21",
                Listing.of(in(FramebufferFormat.INDEX8).image(638, -1, ramp)));
        Image blue = Image.filled(1, 1, Color.BLUE);
        assertHas(
                "ColorDDAMode=0 RectangleOrigin=20001 RectangleSize=10001 Render=6010C0 Color=1F",
                Listing.of(DisplayList.builder().point(0, 0, RED).image(1, 2, blue)));
        assertRefused("takes an Image", () -> list.image(0, 0, ramp));
        assertRefused(
                "takes an IndexedImage", () -> in(FramebufferFormat.INDEX8).image(0, 0, blue));
    }

    @Test
    void aBitmaskPadsItsRowsToWords() {
        Bitmask mask = Bitmask.generate(33, 2, (x, y) -> x == 31 + y);
        assertEquals("80000000 0 0 1", Listing.words(mask.toBytes()));
        assertEquals(mask, Bitmask.fromBytes(33, 2, mask.toBytes()));
        assertEquals("Bitmask(33x2)", mask.toString());
        assertEquals(4, Bitmask.generate(32, 1, (x, y) -> true).toBytes().length);
        assertRefused("is 16 bytes, not 8", () -> Bitmask.fromBytes(33, 2, new byte[8]));
        assertRefused("x is 33", () -> mask.covers(33, 0));
        assertRefused("y is 2", () -> mask.covers(0, 2));
        assertRefused("mask width is 0", Bitmask::of);
    }

    @Test
    void pointsLinesAndTrapezoidsLoadTheRasterizer() {
        String flat = "Config=8 ColorDDAMode=1 ConstantColor=F800F800 ";
        assertEquals(flat + "StartXDom=30000 StartY=40000 Render=80 ColorDDAMode=0", Listing.of(list.point(3, 4, RED)));
        assertEquals(
                flat + "StartXDom=A7FFE dXDom=FFFF0000 StartY=17FFE dY=4000 Count=8 Render=0 ColorDDAMode=0",
                Listing.of(DisplayList.builder().line(10, 1, 2, 3, RED)));
        assertEquals(
                flat
                        + "StartXDom=9FFFE dXDom=FFFF0000 StartXSub=14BFFE dXSub=8000 StartY=20000 dY=10000 Count=4 Render=40"
                        + " ColorDDAMode=0",
                Listing.of(DisplayList.builder().trapezoid(new Trapezoid(2, 6, 10, 20, 6, 22), RED)));
    }

    @Test
    void onlySlopedLinesAreCutIntoPieces() {
        assertHas("Count=258", Listing.of(list.line(0, 5, 600, 5, RED)));
        assertHas("Count=190", Listing.of(list.line(0, 0, 400, 400, RED)));
        String sloped = Listing.of(DisplayList.builder().line(0, 0, 25, 100, RED));
        assertHas("Count=61 Render=0 StartXDom=18BFFE dXDom=4000 StartY=617FFE dY=10000 Count=3", sloped);
        assertHas("Count=61", Listing.of(DisplayList.builder().line(0, 0, 100, 25, RED)));
    }

    @Property(seed = "20", tries = 60)
    void linePiecesStepThroughExactlyTheNearestPixels(@ForAll Random random) {
        int x1 = random.nextInt(4096) - 2048;
        int y1 = random.nextInt(4096) - 2048;
        int length = Math.max(Math.abs(x1 - 7), Math.abs(y1 - 9));
        RegisterWrites writes =
                DisplayList.builder().line(7, 9, x1, y1, RED).build().toRegisters();
        int drawn = 0;
        for (int i = 0; i < writes.size(); i++) {
            for (int n = 0; writes.address(i) == COUNT.address() && n < writes.value(i); n++, drawn++) {
                int x = (writes.value(i - 4) + n * writes.value(i - 3)) >> 16;
                int y = (writes.value(i - 2) + n * writes.value(i - 1)) >> 16;
                assertEquals((int) Math.ceil(7 + (double) (x1 - 7) * drawn / length - 0.5), x);
                assertEquals((int) Math.ceil(9 + (double) (y1 - 9) * drawn / length - 0.5), y);
            }
        }
        assertEquals(length, drawn);
    }

    @Test
    void aRawWriteMakesLaterCallsSetTheirStateAgain() {
        assertEquals(
                "Config=8 " + PLACED + " FBBlockColor=F800F800 Render=C8 DitherMode=1 DitherMode=10400 Config=8 "
                        + PLACED + " FBBlockColor=F800F800 Render=C8",
                Listing.of(list.fill(BOX, RED).write(DITHER_MODE, 1).fill(BOX, RED)));
        assertEquals(
                "Config=10 ColorDDAMode=0", Listing.of(DisplayList.builder().write(CONFIG, 0x10)));
        assertHas(
                "Config=9 WaitForCompletion=0",
                Listing.of(DisplayList.builder().write(7, 0xC0).copy(BOX, 0, 0)));
        assertRefused("ScreenBase is not a core register", () -> list.write(SCREEN_BASE, 0));
        assertRefused("tag is 1024", () -> list.write(1024, 0));
    }

    @Test
    void whatDoesNotFitIsRefusedEvenIfItWouldNotShow() {
        Paint wide = Paint.ofPixel(0x10000);
        assertRefused("a pixel in RGB565 is 65536", () -> list.fill(new Rect(0, 0, 0, 0), wide));
        assertRefused("a pixel in RGB565 is 65536", () -> list.line(0, 0, 0, 0, wide));
        assertRefused("a pixel in RGB565 is 65536", () -> list.trapezoid(new Trapezoid(0, 0, 0, 0, 0, 0), wide));
        assertRefused("y1 is 2048", () -> list.line(0, 0, 0, 2048, RED));
        assertRefused("top is -2049", () -> new Trapezoid(-2049, 1, 0, 0, 0, 0));
        assertRefused("bottom is 1", () -> new Trapezoid(2, 1, 0, 0, 0, 0));
        assertRefused("topLeft is NaN", () -> new Trapezoid(0, 1, Float.NaN, 0, 0, 0));
        assertRefused("topRight is 1.0", () -> new Trapezoid(0, 1, 2, 1, 0, 0));
        assertRefused("bottomLeft is -2048.0", () -> new Trapezoid(0, 1, 0, 0, -2048, 0));
        assertRefused("bottomRight is 1.0", () -> new Trapezoid(0, 1, 0, 0, 2, 1));
    }
}
