package dev.scanout.device.permedia2;

import static dev.scanout.permedia2.RasterizerRegisters.RENDER;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.scanout.device.RecordingProbe;
import dev.scanout.device.internal.Probes;
import dev.scanout.device.internal.Surface;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.Rect;
import dev.scanout.permedia2.Comparison;
import dev.scanout.permedia2.Material;
import dev.scanout.permedia2.Permedia2Texture;
import dev.scanout.permedia2.TextureFormat;
import dev.scanout.permedia2.Vertex;
import dev.scanout.permedia2.VramTexture;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class Permedia2ProbeTest {
    private final Rig rig = new Rig();
    private final RecordingProbe probe = RecordingProbe.on(rig.device);

    private static Image draw(Rig rig, Image picture) {
        VramTexture texture = rig.card.upload(
                Permedia2Texture.encode(picture).format(TextureFormat.PAL8).build());
        rig.card.present(rig.list()
                .clear(Color.BLUE)
                .clearDepth()
                .material(Material.textured(texture).withDepthTest(Comparison.LESS))
                .strip(Vertex.at(0, 0), Vertex.at(20, 0), Vertex.at(0, 20), Vertex.at(20, 20))
                .copy(new Rect(0, 0, 4, 4), 50, 0)
                .build());
        return rig.device.frame();
    }

    @Test
    void aToolSeesCommandsAuthorsAndMemoryWithoutChangingThePicture() {
        Image picture = Image.filled(4, 2, Color.RED);
        assertEquals(draw(new Rig(), picture), draw(rig, picture));
        assertEquals(
                List.of("DrawTriangle", "Render", "DrawTriangle"),
                List.of(probe.authorOf(1, 1), probe.authorOf(40, 40), probe.authorOf(51, 1)));
        assertEquals(List.of(picture), probe.textures);
        assertEquals(
                Set.of(
                        "framebuffer 0x01001800 6144",
                        "screen 0x01001800 6144",
                        "texture 0x01003000 64",
                        "depth buffer 0x01003040 6144",
                        "texel look-up table 0xFFFF0000"),
                probe.seen);
        Surface target = probe.targets.get(0);
        assertEquals(
                Color.BLUE.argb(), target.argbAt().applyAsInt(target.addressAt().applyAsInt(40, 40)));
        assertEquals(Optional.of(RENDER), Probes.registerAt(rig.device, 0x18038));
    }
}
