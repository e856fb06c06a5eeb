package dev.scanout.dreamcast;

import static dev.scanout.Refusals.assertRefused;
import static dev.scanout.Refusals.assertRefusedWith;
import static dev.scanout.dreamcast.Fixtures.A;
import static dev.scanout.dreamcast.Fixtures.B;
import static dev.scanout.dreamcast.Fixtures.C;
import static dev.scanout.dreamcast.Fixtures.COLORED;
import static dev.scanout.dreamcast.Fixtures.TEXTURED;
import static dev.scanout.dreamcast.Fixtures.TRIANGLE;
import static dev.scanout.dreamcast.Fixtures.assertWords;
import static dev.scanout.dreamcast.Fixtures.sites;
import static dev.scanout.dreamcast.Fixtures.text;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.scanout.image.Color;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Video memory, and what a frame keeps in it. */
class BinsTest {
    @Test
    void theTwoPaths() {
        assertEquals(new Address64(0x2F), new Address32(0x400017).toAddress64());
        assertEquals(
                "0xA5400017 0xA4000009", new Address32(0x10).plus(7).inOtherBank() + " " + new Address64(4).plus(5));
        assertRefusedWith("32-bit path offset is 8388608", () -> new Address32(8 << 20));
        assertRefusedWith("64-bit path offset is -1", () -> new Address64(-1));
    }

    @Property(seed = "3", tries = 50)
    void thePathsAreInverses(@ForAll @IntRange(max = (8 << 20) - 1) int offset) {
        assertEquals(new Address32(offset), new Address32(offset).toAddress64().toAddress32());
    }

    @Test
    void memoryIsSharedByBothPaths() {
        VideoMemory memory = new VideoMemory();
        assertEquals(new Address64(0), memory.allocate64(1));
        assertEquals(new Address32(32), memory.allocate32(33));
        assertEquals(new Address64(192), memory.allocate64(64));
        assertEquals((8 << 20) - 224, memory.freeBytes());
        assertRefusedWith("0xA5400000 is in the second bank", () -> memory.free(new Address32(4 << 20)));
        memory.free(new Address32(32));
        memory.free(new Address64(0));
        assertEquals((8 << 20) - 64, memory.freeBytes());
    }

    @Test
    void aLayout() {
        Bins bins = Bins.DEFAULT.withParameterBytes(0x1000).withSpareBlockBytes(0x200);
        BinLayout layout = BinLayout.of(bins, 33, 65, new Address32(0x500020));
        assertEquals(
                "008=1 008=0 128=500020 130=501020 124=501020 164=5017A0 12C=5019A0 13C=20001 140=21213 144=80000000",
                text(layout.startBinning()));
        assertEquals(0x1B20, layout.byteSize());
        RenderTarget target = RenderTarget.of(new Address32(0), 32, 32, RenderFormat.RGB565);
        assertEquals(
                "02C=501A20 020=500000 08C=10035C0 088=38D1B710 " + text(target.toRegisters()) + " 014=1",
                text(layout.startRender(Background.solid(Color.RED), target)));
        assertEquals(7, layout.regionArray().regions().size());
        assertWords(
                "80000204 5012A0 5013C0 501520 501600 501760",
                RegionArray.of(layout.regionArray().regions().subList(6, 7)).toBytes());
        assertEquals(
                layout.byteSize(),
                BinLayout.of(bins, 33, 65, new Address32((8 << 20) - 0x1B20)).byteSize());
        assertRefusedWith("6944 bytes of bins", () -> BinLayout.of(bins, 33, 65, new Address32((8 << 20) - 0x1B00)));
        assertRefusedWith("the bins' address", () -> BinLayout.of(bins, 32, 32, new Address32(16)));
        assertRefusedWith("a binned picture's height is 576", () -> BinLayout.of(bins, 768, 576, new Address32(0)));
        assertEquals(600, TileGrid.covering(1280, 480).tiles());
        assertRefusedWith("1281x480 is 615 tiles", () -> TileGrid.covering(1281, 480));
        assertRefusedWith("parameterBytes is 48", () -> bins.withParameterBytes(48));
        assertRefusedWith("spareBlockBytes is -32", () -> bins.withSpareBlockBytes(-32));
        assertRefusedWith("bins need", () -> Bins.fitting(32, 32));
    }

    @Test
    void regionArrays() {
        RegionArray array = RegionArray.of(List.of(
                Region.at(63, 1).withKeep(true).withWriteOut(false).withList(ListType.OPAQUE, new Address32(4)),
                Region.at(2, 63).withPresorted(true).withList(ListType.PUNCH_THROUGH, new Address32(8))));
        assertWords(
                "500001FC 4 80000000 80000000 80000000 80000000 A0003F08 80000000 80000000 80000000 80000000 8",
                array.toBytes());
        assertEquals(array, RegionArray.fromBytes(array.toBytes()));
        assertEquals(List.of("4 DREAMCAST_32 4>>0&FFFFFC", "44 DREAMCAST_32 8>>0&FFFFFC"), sites(array));
        assertRefusedWith("20 bytes are not", () -> RegionArray.fromBytes(new byte[20]));
        assertRefusedWith("the last entry", () -> RegionArray.fromBytes(new byte[24]));
        assertRefusedWith("a region array needs", () -> RegionArray.of(List.of()));
        assertRefusedWith("tileX is 64", () -> Region.at(64, 0));
        assertRefusedWith("pointer block address", () -> Region.at(0, 0).withList(ListType.OPAQUE, new Address32(2)));
    }

    @Test
    void backgrounds() {
        Background sky = Background.gradient(Color.RED, Color.BLUE, 240);
        String plain = "80800000 20900000 0 0 0 0.0001 FFFF0000 640.0 0 0.0001 FFFF0000 0 240.0 0.0001 FF0000FF";
        Background picture = Background.of(TEXTURED.material(), A.withUv(0.5f, 2), B, C);
        String textured =
                "82800000 209004DA 08000200 1.0 2.0 3.0 0.5 2.0 FFFFFFFF 4.0 5.0 6.0 0 0 FFFFFFFF 7.0 8.0 9.0 0 0 FFFFFFFF";
        assertWords(plain, sky.toBytes());
        assertWords(textured, picture.toBytes());
        assertWords(plain, Background.fromBytes(sky.toBytes()).toBytes());
        assertWords(textured, Background.fromBytes(picture.toBytes()).toBytes());
        assertEquals(List.of(), sites(sky));
        assertEquals(List.of("8 DREAMCAST_64 1000>>3&1FFFFF"), sites(picture));
        assertEquals(
                "020=100000 08C=3000020 088=3F800000",
                text(picture.withDepth(1).toRegisters(new Address32(0x100000), new Address32(0x100010))));
        assertRefused("this background is 60 bytes, not 0", () -> Background.fromBytes(new byte[0]));
        assertRefusedWith("vertex (1.0", () -> Background.of(Material.colored(), A.withIntensity(1), B, C));
    }

    @Test
    void parametersAreCountedAsTheChipStoresThem() {
        List<Vertex> strip = Collections.nCopies(7, A);
        assertWordsStored(3 + 3 * 4, list -> list.polygon(COLORED).triangle(A, B, C));
        assertWordsStored(3 * 3 + 11 * 4, list -> list.polygon(COLORED).strip(strip));
        assertWordsStored(
                2 * 3 + 9 * 7,
                list -> list.polygon(TEXTURED.withOffsetColor(true).withStripLength(StripLength.FOUR))
                        .strip(strip));
        assertWordsStored(
                5 + 3 * 7,
                list -> list.polygon(TEXTURED.withPackedUv(true).withInsideMaterial(TEXTURED.material()))
                        .triangle(A, B, C));
        assertWordsStored(3 + 4 * 5, list -> list.sprites(TEXTURED).sprite(Sprite.rectangle(0, 0, 8, 8, 1)));
        assertWordsStored(
                0,
                list -> list.sprites(COLORED)
                        .sprite(Sprite.rectangle(64, 0, 8, 8, 1))
                        .sprite(Sprite.rectangle(0, -9, 8, 8, 1))
                        .sprite(Sprite.rectangle(0, 64, 8, 8, 1)));
    }

    private static void assertWordsStored(int words, Consumer<PolygonList> content) {
        assertEquals(
                8 * 4 * words + 32, Bins.fitting(64, 64, repeated(8, content)).parameterBytes());
    }

    @Test
    void spareBlocksAreCountedForEachTile() {
        Consumer<PolygonList> threeByTwoTiles =
                list -> list.sprites(COLORED).sprite(Sprite.rectangle(32, 32, 900, 32, 1));
        assertEquals(256, Bins.fitting(128, 128, repeated(7, threeByTwoTiles)).spareBlockBytes());
        Bins bins = Bins.fitting(128, 128, repeated(8, threeByTwoTiles), TRIANGLE);
        assertEquals(256 + 6 * 128, bins.spareBlockBytes());
        assertEquals(List.of(ListType.OPAQUE), bins.lists());
    }

    @Test
    void theLastTriangleOfAVolumeGoesToAllItsTiles() {
        Vertex far = Vertex.at(40, 0);
        ModifierVolume wide = ModifierVolume.builder()
                .triangle(far, far, far)
                .triangle(A, B, C)
                .build();
        ModifierVolume small = ModifierVolume.builder().triangle(A, B, C).build();
        Bins bins = Bins.fitting(
                64,
                64,
                DisplayList.builder()
                        .opaqueModifiers(list ->
                                list.volume(wide).volume(wide).volume(wide).volume(wide))
                        .translucentModifiers(list -> list.volume(wide)
                                .volume(wide)
                                .volume(wide)
                                .volume(small)
                                .volume(small))
                        .build());
        assertEquals(256 + 32, bins.spareBlockBytes());
        assertEquals(16 * 48 + 32, bins.parameterBytes());
    }

    @Test
    void notANumberIsTheInfinityOfItsSign() {
        assertEquals(TileGrid.tileOf(Float.POSITIVE_INFINITY), TileGrid.tileOf(Float.NaN));
        assertEquals(-1, TileGrid.tileOf(Float.intBitsToFloat(0xFFC00000)));
    }

    private static DisplayList repeated(int times, Consumer<PolygonList> content) {
        return DisplayList.builder()
                .opaque(list -> Collections.nCopies(times, list).forEach(content))
                .build();
    }
}
