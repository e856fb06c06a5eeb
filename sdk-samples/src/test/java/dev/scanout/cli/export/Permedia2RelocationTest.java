package dev.scanout.cli.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.scanout.device.Device;
import dev.scanout.device.permedia2.Permedia2Device;
import dev.scanout.export.CHeader;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.permedia2.DisplayList;
import dev.scanout.permedia2.Material;
import dev.scanout.permedia2.Permedia2;
import dev.scanout.permedia2.Permedia2Texture;
import dev.scanout.permedia2.TextureFormat;
import dev.scanout.permedia2.Vertex;
import dev.scanout.permedia2.VideoMode;
import dev.scanout.permedia2.VramTexture;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Permedia 2 lists, which count addresses in texels, moved by the C of their headers. */
class Permedia2RelocationTest {
    private static final int MOVED = 0x600000;

    @TempDir
    Path folder;

    private final Device device = new Permedia2Device();
    private final Permedia2 card = Permedia2.open(device, VideoMode.VGA_640X480);

    @ParameterizedTest
    @CsvSource({"PAL4, 0001", "RGB565, 0001", "RGB888, 0011"})
    void aListDrawsTheSameFromAMovedTexture(TextureFormat format, String verdicts) throws IOException {
        Permedia2Texture texels = Permedia2Texture.encode(
                        Image.generate(32, 32, (x, y) -> Color.rgb(x << 19 | y << 11)))
                .format(format)
                .build();
        byte[] bytes = texels.toBytes();
        VramTexture texture = card.upload(texels);
        DisplayList list = DisplayList.builder()
                .clear(Color.BLUE)
                .material(Material.textured(texture))
                .triangle(
                        Vertex.at(0, 0).withUv(0, 0),
                        Vertex.at(200, 0).withUv(1, 0),
                        Vertex.at(0, 200).withUv(0, 1))
                .build();
        Patcher patcher = new Patcher(
                folder,
                CHeader.builder("value", list)
                        .buffer("ramp", texture.address().busAddress(), bytes.length)
                        .build());

        Image expected = show(list);
        device.load(texture.address().busAddress(), new byte[bytes.length]);
        device.load(0x01000000 + MOVED, bytes);
        assertNotEquals(expected, show(list));
        assertEquals(expected, show(DisplayList.fromBytes(patcher.patched(MOVED))));
        assertEquals(verdicts, patcher.verdicts(MOVED + 24, 0x01000000 + MOVED, MOVED + 8, MOVED + 12));
    }

    private Image show(DisplayList list) {
        card.submit(list);
        return card.read(card.backBuffer());
    }
}
