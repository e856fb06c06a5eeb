package dev.scanout.device.permedia2;

import static dev.scanout.permedia2.RasterizerRegisters.RENDER;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.scanout.bus.Screen;
import dev.scanout.device.Origin;
import dev.scanout.device.internal.Probe;
import dev.scanout.device.internal.Probes;
import dev.scanout.device.internal.Surface;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.Palette;
import dev.scanout.image.Rect;
import dev.scanout.internal.Names;
import dev.scanout.internal.decode.DecodedCommand;
import dev.scanout.permedia2.Comparison;
import dev.scanout.permedia2.Material;
import dev.scanout.permedia2.Permedia2Texture;
import dev.scanout.permedia2.TextureFormat;
import dev.scanout.permedia2.Vertex;
import dev.scanout.permedia2.VramTexture;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class Permedia2ProbeTest {
    private final Rig rig = new Rig();
    private final Map<Origin, String> commands = new HashMap<>();
    private final Map<Integer, Origin> authors = new HashMap<>();
    private final Map<List<Integer>, Integer> shown = new HashMap<>();
    private final Set<String> seen = new HashSet<>();
    private final List<Image> textures = new ArrayList<>();
    private final List<Surface> targets = new ArrayList<>();

    private final Probe probe = new Probe() {
        @Override
        public void command(Origin origin, DecodedCommand command) {
            commands.put(origin, command.name());
        }

        @Override
        public void target(Surface surface) {
            targets.add(surface);
        }

        @Override
        public void pixelDrawn(int address, Origin origin) {
            authors.put(address, origin);
        }

        @Override
        public void pixelCopied(int from, int to, Origin origin) {
            authors.put(to, authors.getOrDefault(from, origin));
        }

        @Override
        public void pixelShown(Screen screen, int x, int y, int address) {
            shown.put(List.of(x, y), address);
        }

        @Override
        public void region(String purpose, int address, int length) {
            seen.add(purpose + " " + Names.hex(address) + " " + length);
        }

        @Override
        public void texture(String format, int address, Image picture) {
            textures.add(picture);
        }

        @Override
        public void palette(String name, Palette palette) {
            seen.add(name + " " + palette.get(0));
        }
    };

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

    private String authorOf(int x, int y) {
        return commands.get(authors.get(shown.get(List.of(x, y))));
    }

    @Test
    void aToolSeesCommandsAuthorsAndMemoryWithoutChangingThePicture() {
        Image picture = Image.filled(4, 2, Color.RED);
        Probes.attach(rig.device, probe);
        assertEquals(draw(new Rig(), picture), draw(rig, picture));
        assertEquals(
                List.of("DrawTriangle", "Render", "DrawTriangle"),
                List.of(authorOf(1, 1), authorOf(40, 40), authorOf(51, 1)));
        assertEquals(List.of(picture), textures);
        assertEquals(
                Set.of(
                        "framebuffer 0x01001800 6144",
                        "screen 0x01001800 6144",
                        "texture 0x01003000 64",
                        "depth buffer 0x01003040 6144",
                        "texel look-up table 0xFFFF0000"),
                seen);
        Surface target = targets.get(0);
        assertEquals(
                Color.BLUE.argb(), target.argbAt().applyAsInt(target.addressAt().applyAsInt(40, 40)));
        assertEquals(Optional.of(RENDER), Probes.registerAt(rig.device, 0x18038));
    }
}
