package dev.scanout.n3ds.pica;

import static dev.scanout.image.TestImages.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.scanout.image.Color;
import dev.scanout.image.Image;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CubeAndLevelsTest {
    /** Red and green give each texel's place in the cross. */
    private static final Image CROSS = Image.generate(32, 24, (x, y) -> Color.rgb(x, y, 0));

    private static List<String> firstTexels(PicaTexture.Builder builder) {
        PicaTexture cube = builder.build();
        return IntStream.range(0, 6)
                .mapToObj(face -> cube.toImage(face, 0).color(0, 0))
                .map(color -> color.red() + "," + color.green())
                .toList();
    }

    @Test
    void facesAreStoredAsTex3dsStoresThem() {
        assertEquals(
                List.of("16,15", "0,15", "8,7", "8,23", "8,15", "24,15"),
                firstTexels(PicaTexture.encodeCubeCross(CROSS)));
        assertEquals(
                List.of("23,15", "7,15", "8,0", "8,16", "31,15", "15,15"),
                firstTexels(PicaTexture.encodeSkybox(CROSS)));
        assertRefused("four squares by three, not 32x16", () -> PicaTexture.encodeSkybox(CROSS.crop(0, 0, 32, 16)));
    }

    @Test
    void aLevelComesFromTheNearestHandMadeOneAbove() {
        PicaTexture.Builder red = PicaTexture.encode(Image.filled(64, 64, Color.RED));
        Image blue = Image.filled(16, 16, Color.BLUE);
        PicaTexture texture = red.mipmaps(List.of(blue)).build();
        assertEquals(
                List.of(Color.RED, Color.RED, Color.BLUE, Color.BLUE),
                IntStream.range(0, 4)
                        .mapToObj(level -> texture.toImage(0, level).color(0, 0))
                        .toList());
        assertRefused(
                "two levels are 16x16", () -> red.mipmaps(List.of(blue, blue)).build());
        assertRefused(
                "no level of 16x8",
                () -> red.mipmaps(List.of(blue.crop(0, 0, 16, 8))).build());
        assertRefused(
                "no level of 128x128",
                () -> red.mipmaps(List.of(blue.pad(128, 128))).build());
    }
}
