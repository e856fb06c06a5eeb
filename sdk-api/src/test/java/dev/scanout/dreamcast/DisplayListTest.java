package dev.scanout.dreamcast;

import static dev.scanout.Refusals.assertRefused;
import static dev.scanout.Refusals.assertRefusedWith;
import static dev.scanout.dreamcast.Fixtures.A;
import static dev.scanout.dreamcast.Fixtures.B;
import static dev.scanout.dreamcast.Fixtures.C;
import static dev.scanout.dreamcast.Fixtures.COLORED;
import static dev.scanout.dreamcast.Fixtures.TEXTURED;
import static dev.scanout.dreamcast.Fixtures.TRIANGLE;
import static dev.scanout.dreamcast.Fixtures.assertParameters;
import static dev.scanout.dreamcast.Fixtures.parameters;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.bus.FormatException;
import dev.scanout.dreamcast.internal.TaDecoder;
import dev.scanout.image.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class DisplayListTest {
    private static final ModifierVolume VOLUME =
            ModifierVolume.builder().triangle(A, B, C).build();
    private static final Sprite SPRITE = Sprite.of(A, B, C, 0, 0);
    private static final String NINE = "F0000000 1.0 2.0 3.0 4.0 5.0 6.0 7.0 8.0 9.0";

    @Test
    void aTriangle() {
        assertParameters(
                TRIANGLE.toBytes(),
                "80840002 C0000000 20900000",
                "E0000000 1.0 2.0 3.0 0 0 FFFFFFFF",
                "E0000000 4.0 5.0 6.0 0 0 FFFFFFFF",
                "F0000000 7.0 8.0 9.0 0 0 FFFFFFFF",
                "0");
        assertEquals(TRIANGLE, DisplayList.fromBytes(TRIANGLE.toBytes()));
        assertEquals(32, TRIANGLE.alignment());
        assertEquals(0, TRIANGLE.toBytes(ListType.TRANSLUCENT).length);
        assertTrue(
                TRIANGLE.toString()
                        .endsWith(
                                "vertex type 0: control type=VERTEX endOfStrip; x=7.0; y=8.0; z=9.0; base=0xFFFFFFFF\nend of list: control type=END_OF_LIST"),
                TRIANGLE::toString);
    }

    @Test
    void listsKeepTheirOrderAndEmptyOnesGetAHeader() {
        DisplayList frame = DisplayList.builder()
                .translucent(list -> list.clip(1, 2, 63, 15)
                        .sprites(TEXTURED.withUserClip(UserClip.INSIDE), Color.RED, Color.BLUE)
                        .sprite(SPRITE)
                        .sprite(SPRITE))
                .opaqueModifiers(list -> list.volume(VOLUME).volume(VOLUME))
                .translucentModifiers(list -> {})
                .punchThrough(list -> list.clip(0, 0, 1, 1))
                .opaque(list -> list.sprites(COLORED).sprite(SPRITE))
                .build();
        assertEquals(
                "[TRANSLUCENT, OPAQUE_MODIFIER, TRANSLUCENT_MODIFIER, PUNCH_THROUGH, OPAQUE]",
                frame.lists().toString());
        assertParameters(
                frame.toBytes(ListType.TRANSLUCENT),
                "20000000 0 0 0 1 2 3F F",
                "A2020009 C2000000 949004DA 08000200 FFFF0000 FF0000FF",
                NINE,
                NINE,
                "0");
        assertParameters(
                frame.toBytes(ListType.OPAQUE_MODIFIER), "81000040 20000000", NINE, "81000040 20000000", NINE, "0");
        assertParameters(frame.toBytes(ListType.TRANSLUCENT_MODIFIER), "83000000", "0");
        assertParameters(
                frame.toBytes(ListType.PUNCH_THROUGH), "20000000 0 0 0 0 0 1 1", "84840002 C0000000 94900000", "0");
        assertParameters(frame.toBytes(ListType.OPAQUE), "A0000001 C0000000 20900000 0 FFFFFFFF", NINE, "0");
        assertEquals(List.of("44 DREAMCAST_64 1000>>3&1FFFFF"), Fixtures.sites(frame));
    }

    @Test
    void bothTexturesOfAPolygonAreAddressSites() {
        DisplayList frame = DisplayList.fromBytes(parameters("800000C8 0 0 1 0 2", "0"));
        assertEquals(List.of("12 DREAMCAST_64 8>>3&1FFFFF", "20 DREAMCAST_64 10>>3&1FFFFF"), Fixtures.sites(frame));
    }

    @Test
    void aRefusedStripLeavesNothingBehind() {
        DisplayList.Builder frame = DisplayList.builder().opaque(list -> {
            PolygonList.Strips strips = list.polygon(COLORED);
            assertRefused("a strip has 2 vertices, but needs at least 3", () -> strips.strip(A, B));
            assertRefusedWith("vertex (7.0", () -> strips.strip(A, B, C.withIntensity(1)));
            assertRefused("lastTileX is 1, but must be 2 to 63", () -> list.clip(2, 0, 1, 0));
            assertRefused("lastTileY is 16, but must be 0 to 15", () -> list.clip(0, 0, 0, 16));
            assertEquals(strips, strips.triangle(A, B, C));
        });
        assertEquals(TRIANGLE, frame.build());
    }

    @Test
    void aHandleLastsUntilTheNextHeaderOrTheEnd() {
        List<Runnable> late = new ArrayList<>();
        DisplayList.Builder frame = DisplayList.builder()
                .opaque(list -> {
                    PolygonList.Strips strips = list.polygon(COLORED);
                    PolygonList.Sprites sprites = list.sprites(COLORED);
                    assertRefusedWith(IllegalStateException.class, "another header", () -> strips.strip(A, B, C));
                    list.clip(0, 0, 0, 0);
                    assertRefusedWith(IllegalStateException.class, "another header", () -> sprites.sprite(SPRITE));
                    late.addAll(List.of(
                            () -> strips.strip(A, B, C), () -> list.polygon(COLORED), () -> list.clip(0, 0, 0, 0)));
                })
                .opaqueModifiers(list -> late.add(() -> list.volume(VOLUME)));
        late.forEach(call -> assertRefusedWith(IllegalStateException.class, "the OPAQUE", call::run));
        assertRefusedWith(
                IllegalStateException.class, "the OPAQUE list is given twice", () -> frame.opaque(list -> {}));
    }

    @Test
    void illegalStreamsAreRefusedWithThePlace() {
        refused("0x0: a vertex comes before", "E0000000");
        refused("0x40: a vertex comes before", "80000000", "0", "E0000000");
        refused("0x0: the parameter type is reserved", "60000000");
        refused("0x0: the list type is reserved", "85000000");
        refused("0x0: a sprite in a modifier list", "A1000000");
        refused("0x0: an end of list comes", "0");
        refused("0x0: the stream is cut off", "800000E0");
        refused("0x0: a polygon uses the user clip", "80020000");
        refused("0x20: the last list has no end", "80000000");
        refused("0x20: a header for the TRANSLUCENT list", "80000000", "82000000");
        refused("0x20: the frame has both", "80000080", "800000C0");
        refused("0x20: the frame has both", "800000C0", "80000080");
        refused("0x40: the OPAQUE list is opened twice", "80000000", "0", "80000000");
        refused("0x40: a strip ends with fewer", "80000000", "E0000000", "F0000000");
        refused("0x40: the strip before", "80000000", "E0000000", "0");
        assertRefusedWith(
                "display list offset 0x80: the stream is cut off",
                () -> DisplayList.fromBytes(Arrays.copyOf(TRIANGLE.toBytes(), 130)));
    }

    @Test
    void theDecoderFollowsTheHeaders() throws FormatException {
        byte[] stream = parameters(
                NINE,
                "40000000",
                "C0000000",
                "81000000",
                "80000000",
                NINE,
                "0",
                "A0000000",
                NINE,
                "80000018",
                NINE,
                "0");
        List<String> names = new ArrayList<>();
        new TaDecoder().decode(stream, command -> names.add(command.offset() + " " + command.name()));
        assertEquals(
                "[0 stray vertex, 64 object list set, 96 reserved parameter, 128 modifier header, 160 modifier header, 192 modifier triangle, 256 end of list, 288 sprite header, 320 sprite, 384 polygon type 0, 416 vertex type 5, 480 end of list]",
                names.toString());
        assertEquals("offset 0x40: the stream is cut off inside a control word", decodeCut(stream, 67));
        assertEquals(
                "offset 0x40: the stream is cut off: object list set takes 32 bytes, and 4 are left",
                decodeCut(stream, 68));
    }

    private static String decodeCut(byte[] stream, int length) {
        return assertThrows(
                        FormatException.class,
                        () -> new TaDecoder().decode(Arrays.copyOf(stream, length), command -> {}))
                .getMessage();
    }

    private static void refused(String reason, String... stream) {
        assertRefusedWith("display list offset " + reason, () -> DisplayList.fromBytes(parameters(stream)));
    }
}
