package dev.scanout.nv1;

import static dev.scanout.nv1.Nv1ValuesTest.refused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Machine;
import dev.scanout.image.Color;
import dev.scanout.image.IndexedImage;
import dev.scanout.image.Palette;
import dev.scanout.image.Rect;
import dev.scanout.nv1.internal.RaminArea;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Nv1DriverTrafficTest {
    private final List<String> calls = new ArrayList<>();

    /** Notes a write as address=value, a block as address+length, and a wait by its event. */
    private final Bus bus = (Bus) Proxy.newProxyInstance(
            Bus.class.getClassLoader(), new Class<?>[] {Bus.class}, (proxy, method, args) -> {
                if (method.getName().equals("machine")) {
                    return Machine.NV1;
                }
                calls.add(
                        args.length == 1
                                ? args[0].toString()
                                : args[1] instanceof byte[] block
                                        ? "%X+%d".formatted((Integer) args[0], block.length)
                                        : "%X=%X".formatted((Integer) args[0], (Integer) args[1]));
                return null;
            });

    private String take() {
        String text = String.join(" ", calls);
        calls.clear();
        return text;
    }

    @Test
    void startUpFollowsXfree86sOrder() {
        Nv1 card = Nv1.open(bus, VideoMode.VGA_640X480);
        String all = take();
        int at = 0;
        for (String run : List.of(
                "609010=5 609014=0 609018=20 200=0 200=1011111 6C1F00=0 6C0200=10 600000=10000202",
                "6000C0=330000 609010=9 609014=0 609018=0 609010=20 609014=0 609018=0 609008=FF",
                "2500=0 3200=0 3240=0 3000=0 3040=0 4006A4=F000100 400084=1 400080=1 400080=1111110 400084=1110000 400088=11110110",
                "100810=0 100880=0 400680=0 400684=0 100810=1 400100=11111111 400104=11111 2100=111 400140=0 400144=0 2140=0",
                "602200=0 640000+4096 648000+2048 3230=0 3270=0 2410=0 2420=0 2200=0 3280=0 3290=0",
                "6025FC=0 3010=0 3210=0 3250=110 400180=0 400688=0 40068C=1E00280 400634=100000 4006A0=0 400654=0",
                "400190=10010002 4006A4=7000111 3200=1 3240=1 2500=1 609000=0 609004=0",
                "609004=FF 1000000+614400 1200000+614400")) {
            at = all.indexOf(run, at);
            assertTrue(at >= 0, run);
        }
        assertSame(bus, card.bus());
        assertEquals(VideoMode.VGA_640X480, card.mode());
    }

    @Test
    void listsAreAimedAtTheBackBufferAndFlipInTheBlank() {
        Nv1 card = Nv1.open(bus, VideoMode.VGA_640X480);
        DisplayList blit =
                DisplayList.builder().copy(new Rect(0, 0, 1, 1), 0, 0).build();
        String methods = "800000+4 800300+4 800304+4 800308+4 IDLE VBLANK";
        take();
        card.present(blit);
        assertEquals("IDLE 640000=47500017 640004=502A17 " + methods + " 600400=200000", take());
        assertEquals(
                List.of(0x200000, 0),
                Stream.of(card.frontBuffer(), card.backBuffer())
                        .map(VramAddress::offset)
                        .toList());
        card.present(blit);
        assertEquals("IDLE 640000=47500017 640004=500017 " + methods + " 600400=0", take());
        card.submit(DisplayList.builder()
                .target(Target.BUFFER_1)
                .point(0, 0, Paint.ofPixel(0))
                .build());
        assertTrue(take().contains("640004=482617"));
    }

    @Test
    void theFifoNeverGetsMoreThan31Words() {
        Nv1 card = Nv1.open(bus, VideoMode.UXGA_1600X1200);
        assertEquals(0, Collections.frequency(calls, "1200000+3840000"));
        take();
        card.present(DisplayList.builder()
                .image(0, 0, Nv1Texture.of(IndexedImage.generate(58, 4, (x, y) -> 0)))
                .build());
        assertTrue(take().endsWith("80030C+4 800400+108 IDLE 800400+124 IDLE VBLANK"));
    }

    @Test
    void settings() {
        Nv1 card = Nv1.open(bus, VideoMode.VGA_640X480.withDepth(ColorDepth.INDEXED_4));
        take();
        card.setDither(true);
        card.setPalette(Palette.of(Color.rgb(1, 2, 3)));
        assertEquals("IDLE 400634=110000 609000=0 609004=1 609004=2 609004=3", take());
        refused("INDEXED_4", () -> card.submit(DisplayList.builder().build()));
        refused(
                "sheared",
                () -> Nv1.open(bus, VideoMode.VGA_640X480.withCanvasWidth(CanvasWidth.W800))
                        .submit(DisplayList.builder().build()));
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0x1000, 0x1800, 0x2000, 0x2C00, 0x3000",
        "1, 0x2000, 0x3000, 0x4000, 0x4C00, 0x5000",
        "3, 0x8000, 0xC000, 0x10000, 0x10C00, 0x11000"
    })
    void raminsTablesLieWhereTheLayoutPutsThem(int layout, int runout, int contexts, int audio, int password, int end) {
        assertEquals(
                List.of(0, runout, contexts, audio, password),
                Stream.of(RaminArea.values()).map(area -> area.start(layout)).toList());
        assertEquals(end, RaminArea.end(layout));
        assertEquals(runout + 4, RaminArea.RAMRO.raminOffset(contexts - runout + 4, layout));
        assertEquals(password, RaminArea.AUDIO.raminOffset(0xC00, layout));
        assertEquals(0b11111 * (16 << layout), RaminArea.hashRow(0x01020408, 16, layout));
        assertEquals(
                List.of(false, true, true, false),
                Stream.of(0x63FFFF, 0x640000, 0x647FFF, 0x648000)
                        .map(RaminArea.RAMHT::windowHolds)
                        .toList());
    }
}
