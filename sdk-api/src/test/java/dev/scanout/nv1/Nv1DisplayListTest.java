package dev.scanout.nv1;

import static dev.scanout.nv1.Nv1ValuesTest.refused;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.image.Bitmask;
import dev.scanout.image.Color;
import dev.scanout.image.IndexedImage;
import dev.scanout.image.Rect;
import dev.scanout.nv1.internal.RaminArea;
import dev.scanout.register.RegisterWrites;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Nv1DisplayListTest {
    private static final Paint INK = Paint.ofPixel(7);
    private static final Nv1Texture TEXTURE = Nv1Texture.of(IndexedImage.generate(8, 4, (x, y) -> 0));
    private static final String TEXELS = " 400=0".repeat(8);

    /** Each method as offset=value, and each object as its context word in brackets. */
    private static String methods(UnaryOperator<DisplayList.Builder> steps) {
        DisplayList list = steps.apply(DisplayList.builder()).build();
        assertEquals(list, DisplayList.fromBytes(list.toBytes()));
        RegisterWrites writes = list.toRegisters();
        return IntStream.range(0, writes.size())
                .mapToObj(i -> writes.address(i) == 0x800000
                        ? "[%X]".formatted(list.objects().get(writes.value(i)).toContext(0))
                        : "%X=%X".formatted(writes.address(i) - 0x800000, writes.value(i)))
                .collect(joining(" "));
    }

    private static Vertex at(float x, float y) {
        return Vertex.at(x, y);
    }

    @Test
    void solidShapes() {
        assertEquals("[4C2617] 304=FF07 400=2FFFF 404=40003", methods(list -> list.fill(new Rect(-1, 2, 3, 4), INK)));
        assertEquals("[4C2217] 304=FFFF0000 400=0 404=FFF0FFF", methods(list -> list.clear(Color.RED)));
        assertEquals(
                "[482617] 304=FF07 400=20001 304=FF07 400=40003",
                methods(list -> list.point(1, 2, INK).point(3, 4, INK)));
        assertEquals("[492617] 304=FF07 400=20001 404=40003", methods(list -> list.line(at(1, 2), at(3, 4), INK)));
        assertEquals(
                "[4A2617] 304=FF07 400=1 404=2 500=3",
                methods(list -> list.polyline(INK, at(1, 0), at(2, 0), at(3, 0))));
        assertEquals(
                "[4B2617] 304=FF07 310=1 314=2 318=3",
                methods(list -> list.triangle(at(1, 0), at(2, 0), at(3, 0), INK)));
        assertEquals(
                "[4B2617] 304=FF07 310=1 314=2 318=3 400=4",
                methods(list -> list.strip(INK, at(1, 0), at(2, 0), at(3, 0), at(4, 0))));
    }

    @Test
    void pictures() {
        assertEquals("[500017] 300=20001 304=60005 308=40003", methods(list -> list.copy(new Rect(1, 2, 3, 4), 5, 6)));
        assertEquals("[512617] 304=20001 308=40008 30C=40008" + TEXELS, methods(list -> list.image(1, 2, TEXTURE)));
        assertEquals(
                "[522617] 308=0 30C=FF07 310=20001 314=20003 318=20020 400=5 400=2",
                methods(list -> list.bitmask(1, 2, Bitmask.of("#.#", ".#."), INK)));
    }

    @Test
    void patchesGoDownEachColumn() {
        Patch flat = Patch.linear(TEXTURE, at(1, 0), at(2, 0), at(3, 0), at(4, 0));
        assertEquals("[4D2617] 304=88880032 310=1 314=3 318=2 31C=4" + TEXELS, methods(list -> list.patch(flat)));
        assertTrue(methods(list -> list.patch(flat.withNeighbors(1, 2, 3, 4))).contains("304=43210032"));
        assertTrue(methods(list -> list.blend(1).patch(flat.withLit(true))).contains("[5D2619]"));
        Patch curved = Patch.quadratic(
                TEXTURE,
                IntStream.range(0, 9).mapToObj(i -> at(i, 0.5f).withBeta(i)).toList());
        assertTrue(methods(list -> list.patch(curved)).startsWith("[4E2617]"));
        assertEquals(
                "[410017] 300=800000 [5E2619] 304=88880032 350=80000 354=80030 358=80060 35C=80010 360=80040 364=80070 368=80020"
                        + " 36C=80050 370=80080 380=1800000 384=800300 388=3800200 38C=2800100 390=400" + TEXELS,
                methods(list -> list.blend(1).patch(curved.withLit(true))));
    }

    @Test
    void stateGoesIntoTheObjectsAfterIt() {
        assertEquals(
                "[432617] 304=FF07 [442617] 304=FF07 [450017] 300=20001 304=40003 [483AF7] 304=FF07 400=0 [483A17] 304=FF07 400=0",
                methods(list -> list.chromaKey(INK)
                        .planeMask(INK)
                        .clip(new Rect(1, 2, 3, 4))
                        .target(Target.BOTH)
                        .point(0, 0, INK)
                        .noChromaKey()
                        .noPlaneMask()
                        .noClip()
                        .point(0, 0, INK)));
        assertEquals(
                "[462617] 308=1 310=0 314=FF07 318=2 31C=1 [420017] 300=66 [482610] 304=FF07 400=0",
                methods(list -> list.pattern(PatternShape.ROW_64X1, 0x100000002L, INK.clear(), INK)
                        .rop(Rop.XOR)
                        .point(0, 0, INK)));
        assertEquals(
                "[420017] 300=5",
                methods(list -> list.write(GraphicsObject.of(ObjectClass.ROP), MethodRegisters.SET_ROP, 5)));
    }

    @Test
    void anOperationGetsDefaultsForWhatItReads() {
        String black = "[462217] 308=0 310=FF000000 314=FF000000 318=0 31C=0";
        assertEquals(
                "[420017] 300=CC " + black + " [482610] 304=FF07 400=0",
                methods(list -> list.operation(Operation.ROP_DSP).point(0, 0, INK)));
        assertEquals(
                "[410017] 300=7F800000 " + black + " [48261B] 304=FF07 400=0",
                methods(list -> list.operation(Operation.BLEND_PATTERN).point(0, 0, INK)));
    }

    @Test
    void eachObjectHasARowOfItsOwnUntilThereAreNoMore() {
        DisplayList.Builder list = DisplayList.builder();
        List<GraphicsObject> objects = List.of(ObjectClass.values()).stream()
                .flatMap(type -> List.of(Operation.values()).stream().map(GraphicsObject.of(type)::withOperation))
                .toList();
        objects.subList(0, 256).forEach(object -> list.write(object, MethodRegisters.NOTIFY));
        assertEquals(
                256,
                list.build().objects().keySet().stream()
                        .map(handle -> RaminArea.hashRow(handle, 0, 0))
                        .distinct()
                        .count());
        refused("more than 256 objects", () -> list.write(objects.get(256), MethodRegisters.NOTIFY));
    }

    @Test
    void aRefusedDrawLeavesNothingBehind() {
        DisplayList.Builder list = DisplayList.builder();
        refused("the right edge is 32768", () -> list.fill(new Rect(1, 0, 32767, 1), INK));
        refused("the bottom edge is 32768", () -> list.copy(new Rect(0, 1, 1, 32767), 0, 0));
        refused("between pixels", () -> list.line(at(0, 0), at(0.5f, 0), INK));
        refused("number of points is 1", () -> list.polyline(INK, at(0, 0)));
        refused("one format", () -> list.bitmask(0, 0, Bitmask.of("#"), INK, Paint.of(Color.RED)));
        refused("no buffer", () -> list.target(Target.NONE));
        refused(
                "uses beta",
                () -> list.patch(Patch.linear(TEXTURE, at(0, 0), at(0, 0), at(0, 0), at(0, 0))
                        .withLit(true)));
        refused("9 points, not 0", () -> Patch.quadratic(TEXTURE, List.of()));
        refused("not to the FIFO", () -> DisplayList.fromBytes(new byte[8]));
        assertEquals(
                DisplayList.builder().fill(new Rect(0, 0, 1, 1), INK).build().toString(),
                list.fill(new Rect(0, 0, 1, 1), INK).build().toString());
        assertTrue(list.build()
                .toString()
                .contains("rectangle method 0x404: address=0x800404; RECTANGLE_SIZE width=1 height=1"));
    }
}
