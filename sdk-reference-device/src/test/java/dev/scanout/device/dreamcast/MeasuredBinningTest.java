package dev.scanout.device.dreamcast;

import static dev.scanout.device.dreamcast.Rig.OPAQUE;
import static dev.scanout.device.dreamcast.Rig.OPAQUE_MODIFIER;
import static dev.scanout.device.dreamcast.Rig.PLAIN;
import static dev.scanout.device.dreamcast.Rig.TRANSLUCENT;
import static dev.scanout.device.dreamcast.Rig.bits;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.scanout.dreamcast.PvrRegisters;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The Tile Accelerator's rules that fpgadc/dreamcast-tests measured on a console. */
class MeasuredBinningTest {
    private static final int END = 0xF0000000;
    private static final int STRIPS_OF_TWO = 0x840000;
    private static final int INSIDE = 2 << 16;

    private final Rig rig = new Rig();

    private int first(int list, int tile) {
        return rig.words(Rig.block(list, tile), 1)[0];
    }

    private void quads(int list, int count) {
        rig.header(list, STRIPS_OF_TWO, 0, PLAIN, 0);
        for (int i = 0; i < count; i++) {
            rig.rectangle(9, 9, 0);
        }
        rig.end(list);
    }

    @Test
    void theClipAndTheStripLengthLastUntilAReset() {
        rig.send(0x20000000, 0, 0, 0, 1, 0, 1, 0).header(OPAQUE, STRIPS_OF_TWO, 0, PLAIN, 0);
        rig.begin().header(OPAQUE, INSIDE, 0, PLAIN, 0).rectangle(40, 9, 0).end(OPAQUE);
        assertEquals(List.of(END, 0x60200000), List.of(first(OPAQUE, 0), first(OPAQUE, 1)));

        rig.setUp();
        rig.header(OPAQUE, INSIDE, 0, PLAIN, 0).rectangle(40, 9, 0).end(OPAQUE);
        assertEquals(List.of(0x82200000, END), List.of(first(OPAQUE, 0), first(OPAQUE, 1)));
    }

    @Test
    void bitSixAloneStoresTwoSets() {
        rig.bin(Rig.VOLUME, PLAIN, 0);

        assertEquals(4 * (5 + 3 * 5), rig.get(PvrRegisters.TA_ITP_CURRENT));
        assertEquals(0x80200000, first(OPAQUE, 0));
    }

    @Test
    void aSpriteIsNeverGouraudAndLeavesItsColourAsTheFaceColour() {
        rig.send(0xA0000002, 0, PLAIN, 0, 0xFF804020).send(END, 0, 0, 0, 0, 0, 0, 0, 0);
        rig.header(OPAQUE, 0x30, 0, PLAIN, 0);
        for (int i = 0; i < 3; i++) {
            rig.vertex(0, 0, 1, 0, 0, bits(0.5), i == 2);
        }

        assertEquals(0x00600000, rig.words(0, 1)[0]);
        assertEquals(0xFF402010, rig.words(4 * (19 + 6), 1)[0]);
    }

    @Test
    void theNextPieceTakesOverAnOpenVolumesBox() {
        HazardCases.face(rig, OPAQUE_MODIFIER, 0, 1, 40).end(OPAQUE_MODIFIER);
        rig.begin().header(OPAQUE).triangle().triangle().end(OPAQUE);

        assertEquals(
                List.of(0x82200000, 0x80200000, END), List.of(first(OPAQUE, 0), first(OPAQUE, 4), first(OPAQUE, 2)));
    }

    @Test
    void aBlockOffAMultipleOfItsSizeIsShort() {
        rig.set(PvrRegisters.TA_ALLOC_CTRL, 3).set(PvrRegisters.TA_OL_BASE, Rig.BLOCKS + 96);
        rig.set(PvrRegisters.TA_NEXT_OPB_INIT, 0x110060).begin();
        quads(OPAQUE, 15);

        assertEquals(0xE0110060, rig.words(Rig.BLOCKS + 124, 1)[0]);
        assertEquals(0xE01100E0, rig.words(0x11007C, 1)[0]);
    }

    @Test
    void aSpareGoingDownwardsEndsWhereTheLastBegan() {
        rig.set(PvrRegisters.TA_ALLOC_CTRL, 0x100201).set(PvrRegisters.TA_OL_LIMIT, 0xF8000);
        rig.set(PvrRegisters.TA_NEXT_OPB_INIT, Rig.BLOCKS).begin();
        quads(TRANSLUCENT, 16);

        assertEquals(0xE0000000 | Rig.BLOCKS - 64, rig.words(Rig.BLOCKS + 6 * 32 + 60, 1)[0]);
        assertEquals((Rig.BLOCKS - 96) / 4, rig.get(PvrRegisters.TA_NEXT_OPB));
    }

    @Test
    void sixteenRowsGetNeitherTheLastRunNorEndMarks() {
        rig.set(PvrRegisters.TA_GLOB_TILE_CLIP, 0xF0000).begin();
        rig.header(OPAQUE, STRIPS_OF_TWO, 0, PLAIN, 0)
                .triangle()
                .rectangle(9, 9, 0)
                .triangle()
                .end(OPAQUE);

        assertArrayEquals(new int[] {0x80200000, 0x6020000F, 0, 0}, rig.words(Rig.BLOCKS, 4));
    }

    @Test
    void tilesPastThe608thStayEmpty() {
        rig.set(PvrRegisters.TA_GLOB_TILE_CLIP, 0xE0028).begin();
        rig.header(OPAQUE, STRIPS_OF_TWO, 0, PLAIN, 0).rectangle(1311, 479, 0).end(OPAQUE);

        assertEquals(List.of(0x60200000, END), List.of(first(OPAQUE, 607), first(OPAQUE, 608)));
    }

    @Test
    void thePieceThatCrossesTheLimitWritesTheWordThere() {
        rig.set(PvrRegisters.TA_ISP_LIMIT, 12).begin().bin();

        assertArrayEquals(new int[] {bits(2), 0}, rig.words(12, 2));
    }

    @Test
    void clipModeOneAndMinusZeroReachNoTile() {
        rig.header(OPAQUE, 1 << 16, 0, PLAIN, 0).triangle().header(OPAQUE);
        rig.vertex(-0.0, 0, 1, false)
                .vertex(-0.0, 9, 1, false)
                .vertex(-9, 0, 1, true)
                .end(OPAQUE);

        assertEquals(List.of(END, 60), List.of(first(OPAQUE, 0), rig.get(PvrRegisters.TA_ITP_CURRENT)));
    }

    @Test
    void aStrayEndEmptiesTheOpaqueListAndAStrayVertexIsATriangleInIt() {
        assertEquals(END, rig.bin().end(OPAQUE).words(Rig.BLOCKS, 1)[0]);

        rig.begin().send(END, 0, 0, 0, bits(9), 0, 0, 0, bits(9)).end(OPAQUE);
        assertEquals(List.of(0x80000000, 48), List.of(first(OPAQUE, 0), rig.get(PvrRegisters.TA_ITP_CURRENT)));
    }

    @Test
    void aListWithNoBlockSizeIsWrittenOverTheNext() {
        rig.set(PvrRegisters.TA_ALLOC_CTRL, 0x10).begin().bin();

        assertEquals(List.of(0x80200000, END), List.of(first(OPAQUE, 0), first(OPAQUE, 1)));
    }
}
