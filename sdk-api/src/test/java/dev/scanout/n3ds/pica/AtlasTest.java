package dev.scanout.n3ds.pica;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.Resampling;
import dev.scanout.image.TestImages;
import dev.scanout.n3ds.pica.Atlas.Border;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AtlasTest {
    private static final List<Color> COLORS = List.of(Color.RED, Color.GREEN, Color.BLUE);

    @Test
    void anExactFitIsPacked() {
        assertEquals(
                "Image(64x64)",
                Atlas.pack(Collections.nCopies(4, Image.filled(32, 32, Color.RED)))
                        .image()
                        .toString());
    }

    @Test
    void turnedPicturesAndBordersCutOutAsTheyWere() {
        List<Image> pictures = List.of(TestImages.noise(30, 6, 1), TestImages.noise(6, 30, 2));
        for (Border border : Border.values()) {
            Atlas atlas = Atlas.builder(pictures).border(border).allowRotation().build();
            assertEquals("Image(32x16)", atlas.image().toString());
            assertTrue(atlas.subTextures().get(1).isRotated());
            assertEquals(
                    pictures,
                    atlas.subTextures().stream()
                            .map(place -> place.cut(atlas.image()))
                            .toList());
        }
    }

    @Test
    void aBorderIsClearOrRepeatsTheEdge() {
        List<Image> red = List.of(Image.filled(6, 6, Color.RED));
        assertEquals(
                Image.filled(8, 8, Color.RED),
                Atlas.builder(red).border(Border.EDGE).build().image());
        assertEquals(
                Image.generate(8, 8, (x, y) -> x % 7 == 0 || y % 7 == 0 ? Color.TRANSPARENT : Color.RED),
                Atlas.builder(red).border(Border.TRANSPARENT).build().image());
    }

    @Test
    void noTexelOfAnyLevelTakesANeighboursColour() {
        List<Image> pictures = IntStream.range(0, 6)
                .mapToObj(i -> Image.filled(13 + 3 * i, 27 - 2 * i, COLORS.get(i % 3)))
                .toList();
        for (TextureFormat format : List.of(TextureFormat.RGBA8, TextureFormat.RGB565, TextureFormat.ETC1A4)) {
            Atlas atlas = Atlas.builder(pictures)
                    .format(format)
                    .mipmaps(new Resampling(Resampling.Filter.LANCZOS, Resampling.Edge.INSIDE))
                    .build();
            PicaTexture texture = atlas.encode().build();
            assertTrue(texture.levels() >= 3);
            for (int level = 0; level < texture.levels(); level++) {
                for (int i = 0; i < pictures.size(); i++) {
                    int foreign = ~COLORS.get(i % 3).argb() & 0xE0E0E0;
                    int[] texels = atlas.subTextures()
                            .get(i)
                            .cut(texture.toImage(0, level))
                            .toArgb();
                    assertTrue(
                            Arrays.stream(texels).allMatch(texel -> texel >>> 24 == 0 || (texel & foreign) == 0),
                            format + ", level " + level + ", picture " + i);
                }
            }
        }
    }
}
