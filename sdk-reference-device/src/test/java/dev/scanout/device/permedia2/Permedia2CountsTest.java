package dev.scanout.device.permedia2;

import static dev.scanout.permedia2.DeltaRegisters.DELTA_CULL;
import static dev.scanout.permedia2.DeltaRegisters.DELTA_MODE;
import static dev.scanout.permedia2.DeltaRegisters.DRAW_TRIANGLE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.image.Bitmask;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.Rect;
import dev.scanout.permedia2.Comparison;
import dev.scanout.permedia2.CullMode;
import dev.scanout.permedia2.DisplayList;
import dev.scanout.permedia2.Material;
import dev.scanout.permedia2.Paint;
import dev.scanout.permedia2.Permedia2Texture;
import dev.scanout.permedia2.TextureFormat;
import dev.scanout.permedia2.Vertex;
import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

class Permedia2CountsTest {
    private static final Material LESS = Material.GOURAUD.withDepthTest(Comparison.LESS);

    private final Rig rig = new Rig();

    /** Two clockwise triangles over 8x8 pixels. */
    private static DisplayList.Builder square(DisplayList.Builder list, float x, float z) {
        return list.strip(Vertex.at(x, 0, z), Vertex.at(x + 8, 0, z), Vertex.at(x, 8, z), Vertex.at(x + 8, 8, z));
    }

    @Test
    void eachDrawSaysWhatBecameOfItsTrianglesAndPixels() {
        rig.device.setCounting(true);
        DisplayList.Builder list = rig.list().clear(Color.BLUE).clearDepth().material(LESS);
        square(list, 0, 0.2f);
        square(list, 6, 0.5f);
        square(list, 100, 0.5f);
        list.triangle(Vertex.at(1, 1.1f), Vertex.at(9, 1.2f), Vertex.at(1, 1.3f));
        square(list.material(LESS.withCull(CullMode.CLOCKWISE)), 20, 0);
        list.copy(new Rect(0, 0, 4, 4), 30, 30).bitmask(40, 40, Bitmask.of("#.#"), Paint.of(Color.RED));
        rig.card.present(list.build());

        assertEquals(
                List.of(
                        "2 in: 2 culled, 0 off, 0 empty; 0 depth, 0 masked, 0 written",
                        "7 in: 0 culled, 2 off, 1 empty; 16 depth, 0 masked, 112 written",
                        "1 in: 0 culled, 0 off, 0 empty; 0 depth, 1 masked, 2 written"),
                rig.device.drawCounts().stream()
                        .map(draw ->
                                draw.primitives() + " in: " + draw.culled() + " culled, " + draw.offScreen() + " off, "
                                        + draw.empty() + " empty; " + draw.failedDepth() + " depth, " + draw.masked()
                                        + " masked, "
                                        + draw.written() + " written")
                        .toList());
        assertEquals(List.of(), rig.hazards());
    }

    @Test
    void aFrameThatShowsNothingNamesTheStageAndTheMend() {
        assertBlank(
                "all 128 pixels failed the depth test (LESS)",
                "clearDepth",
                (other, list) -> square(square(list.material(LESS), 0, 0.5f), 9, 0.5f));
        assertBlank(
                "all 2 triangles were culled as clockwise",
                "withCull",
                (other, list) -> square(list.material(Material.GOURAUD.withCull(CullMode.CLOCKWISE)), 0, 0));
        assertBlank(
                "all 2 triangles lay off the screen",
                "scissor",
                (other, list) -> square(list.scissor(new Rect(20, 20, 5, 5)), 0, 0));
        assertBlank("all 64 pixels failed the alpha test", "withCutout", (other, list) -> {
            Permedia2Texture clear = Permedia2Texture.encode(Image.filled(1, 1, Color.TRANSPARENT))
                    .format(TextureFormat.ARGB8888)
                    .build();
            square(list.material(Material.textured(other.card.upload(clear)).withCutout(true)), 0, 0);
        });
    }

    @Test
    void deltasOwnCullingIsCounted() {
        rig.corners()
                .set(DELTA_MODE, DELTA_CULL.mask())
                .set(DRAW_TRIANGLE, 0x40)
                .device
                .frame();
        assertTrue(rig.device.hazards().get(0).message().startsWith("the only triangle was culled as clockwise"));
    }

    private static void assertBlank(String cause, String mend, BiConsumer<Rig, DisplayList.Builder> drawing) {
        Rig rig = new Rig();
        DisplayList.Builder list = rig.list().clear(Color.BLUE);
        drawing.accept(rig, list);
        rig.card.present(list.build());
        rig.device.frame();
        assertEquals(List.of("bus-nothing-drawn"), rig.hazards());
        String message = rig.device.hazards().get(0).message();
        assertTrue(message.startsWith(cause) && message.contains(mend), message);
    }
}
