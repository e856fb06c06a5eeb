package dev.scanout.permedia2;

import static dev.scanout.permedia2.Listing.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.scanout.bus.FormatException;
import dev.scanout.internal.LittleEndian;
import dev.scanout.permedia2.internal.DmaDecoder;
import dev.scanout.register.RegisterWrites;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DmaPackingTest {
    private static final DisplayList MIXED = ofTags(0x0D, 0x0D, 0x0D, 0x0E, 0x0F, 0x10, 0x31, 0x34, 0x39);

    /** Each write's value is its place, from 1. */
    private static DisplayList ofTags(int... tags) {
        RegisterWrites.Builder writes = RegisterWrites.builder();
        IntStream.range(0, tags.length).forEach(i -> writes.write(CoreRegisters.address(tags[i]), i + 1));
        return DisplayList.fromRegisters(writes.build());
    }

    private static String words(DmaPacking packing) {
        return Listing.words(MIXED.packed(packing).toBytes());
    }

    @Test
    void eachPackingHasItsTagWords() {
        assertEquals("D 1 D 2 D 3 E 4 F 5 10 6 31 7 34 8 39 9", words(DmaPacking.PAIRS));
        assertEquals("2000D 1 2 3 E 4 F 5 10 6 31 7 34 8 39 9", words(DmaPacking.HOLD));
        assertEquals("D 1 D 2 3400D 3 4 5 6 31 7 34 8 39 9", words(DmaPacking.INCREMENT));
        assertEquals("D 1 D 2 E0008000 3 4 5 10 6 2128030 7 8 9", words(DmaPacking.INDEXED));
        assertEquals("2000D 1 2 3 2400E 4 5 6 2128030 7 8 9", Listing.words(MIXED.toBytes()));
    }

    @Property(seed = "21", tries = 100)
    void everyPackingDecodesToTheSameWritesAndNoSplitBeatsTheShortest(@ForAll Random random) {
        int[] tags = random.ints(random.nextInt(30), 12, 20).toArray();
        DisplayList list = ofTags(tags);
        for (DmaPacking packing : DmaPacking.values()) {
            DisplayList decoded = DisplayList.fromBytes(list.packed(packing).toBytes());
            assertEquals(list.toRegisters(), decoded.toRegisters());
            assertEquals(list.packed(packing), decoded);
        }
        int[] fewestPackets = new int[tags.length + 1];
        for (int end = 1; end <= tags.length; end++) {
            int to = end;
            fewestPackets[end] = 1
                    + IntStream.range(0, end)
                            .filter(from -> isOnePacket(Arrays.copyOfRange(tags, from, to)))
                            .map(from -> fewestPackets[from])
                            .min()
                            .orElseThrow();
        }
        assertEquals(4 * (tags.length + fewestPackets[tags.length]), list.toBytes().length);
    }

    private static boolean isOnePacket(int[] tags) {
        return IntStream.range(1, tags.length).allMatch(i -> tags[i] == tags[0])
                || IntStream.range(1, tags.length).allMatch(i -> tags[i] == tags[0] + i)
                || IntStream.range(1, tags.length).allMatch(i -> tags[i] > tags[i - 1] && tags[i] >> 4 == tags[0] >> 4);
    }

    @Test
    void aRunIsCutSoThatItsPacketFitsOneTransfer() {
        int[] words = LittleEndian.toWords(ofTags(new int[0xFFFF]).toBytes());
        assertEquals(0xFFFD0000, words[0]);
        assertArrayEquals(new int[] {0xFFFE, 0, 0xFFFF}, Arrays.copyOfRange(words, 0xFFFE, words.length));
    }

    @Test
    void onlyWholeBuffersOfCoreWritesAreLists() {
        assertRefused(
                "offset 0x8: the buffer is cut off: the packet takes 12 bytes, and 8",
                () -> DisplayList.fromBytes(LittleEndian.toBytes(6, 1, 0x1000D, 1)));
        assertRefused("inside a tag word", () -> DisplayList.fromBytes(new byte[3]));
        assertRefused("reserved format 3", () -> DisplayList.fromBytes(LittleEndian.toBytes(0xC000)));
        for (int address : new int[] {0x7FF8, 0x8004, 0xA000}) {
            RegisterWrites stray = RegisterWrites.builder().write(address, 0).build();
            assertRefused("not the address of a core register", () -> DisplayList.fromRegisters(stray));
        }
        assertEquals(
                "tag 0x3FF=1 StartXDom=2",
                Listing.of(DisplayList.fromBytes(LittleEndian.toBytes(0x143FF, 1, 2))
                        .toRegisters()));
    }

    @Test
    void theDecoderNamesPacketsUpToACut() {
        byte[] dump = LittleEndian.toBytes(0x14006, 9, 0xC8, 0x8000, 0x44008240, 0x3F800000, 5, 0x41, 1, 0x10041, 1);
        List<String> lines = new ArrayList<>();
        FormatException cut = assertThrows(
                FormatException.class,
                () -> new DmaDecoder()
                        .decode(
                                dump,
                                command -> lines.add(command.offset() + " " + command.name() + " " + command.words())));
        assertEquals(36, cut.offset());
        assertEquals(
                List.of(
                        "0 Render [TagWord tag=0x6 format=1 extent=0x1, Count steps=9, Render blockFill primitive=RECTANGLE]",
                        "12 empty packet [TagWord tag=0x0 format=2 extent=0x0]",
                        "16 V1FloatPackedColor [TagWord tag=0x240 format=2 extent=0x4400, V1FloatX=1.0, V1FloatPackedColor=0x5]",
                        "28 AreaStipplePattern1 [TagWord tag=0x41 format=0 extent=0x0, AreaStipplePattern1=0x1]"),
                lines);
    }

    @Test
    void anyBytesAreListedWholeOrRefused() {
        Random random = new Random(22);
        for (int i = 0; i < Integer.getInteger("scanout.fuzz.inputs", 300); i++) {
            byte[] dump = i % 2 == 0 ? MIXED.toBytes() : new byte[random.nextInt(1, 64)];
            random.ints(3, 0, dump.length).forEach(at -> dump[at] = (byte) random.nextInt());
            int[] listed = {0};
            try {
                new DmaDecoder()
                        .decode(
                                dump,
                                command -> listed[0] += 4 * command.words().size());
                assertEquals(dump.length, listed[0]);
            } catch (FormatException e) {
                assertEquals(listed[0], e.offset());
            }
        }
    }

    @Test
    void aListReadsAsItsWrites() {
        assertEquals("1 writes in 2 words\n  Count steps=1", ofTags(6).toString());
        assertEquals(201, ofTags(new int[200]).toString().lines().count());
        assertEquals(202, ofTags(new int[300]).toString().lines().count());
    }
}
