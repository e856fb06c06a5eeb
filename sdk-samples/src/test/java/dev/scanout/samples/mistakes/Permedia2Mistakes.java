package dev.scanout.samples.mistakes;

import dev.scanout.bus.Machine;
import dev.scanout.device.permedia2.Permedia2Device;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.Rect;
import dev.scanout.permedia2.Comparison;
import dev.scanout.permedia2.CullMode;
import dev.scanout.permedia2.DepthFormat;
import dev.scanout.permedia2.DisplayList;
import dev.scanout.permedia2.FramebufferFormat;
import dev.scanout.permedia2.Material;
import dev.scanout.permedia2.Permedia2;
import dev.scanout.permedia2.Permedia2Texture;
import dev.scanout.permedia2.Stencil;
import dev.scanout.permedia2.Vertex;
import dev.scanout.permedia2.VideoMode;
import dev.scanout.permedia2.VramTexture;
import dev.scanout.testing.Permedia2Arbitraries;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

final class Permedia2Mistakes {
    private static final VideoMode MODE = Permedia2Arbitraries.SMALL_MODE;
    private static final Material NEARER = Material.GOURAUD.withDepthTest(Comparison.LESS);

    static final Mistake NONE = with("none", "", list -> list.clearDepth().material(NEARER));

    private Permedia2Mistakes() {}

    static List<Mistake> all() {
        return List.of(
                with("no clearDepth()", "clearDepth", list -> list.material(NEARER)),
                with(
                        "a GREATER depth test",
                        "failed the depth test",
                        list -> list.clearDepth().material(NEARER.withDepthTest(Comparison.GREATER))),
                with(
                        "wrong winding",
                        "was culled",
                        list -> list.material(Material.GOURAUD.withCull(CullMode.CLOCKWISE))),
                with("a scissor left elsewhere", "[Ss]cissor", list -> list.scissor(new Rect(60, 0, 4, 4))),
                with(
                        "a stencil that nothing marked",
                        "failed the stencil test",
                        list -> list.depthFormat(DepthFormat.DEPTH15_STENCIL1)
                                .clearDepth()
                                .material(Material.GOURAUD.withStencil(Stencil.where(true)))),
                of("off the screen", "off the screen", card -> draw(card, 200, list -> list)),
                of("drawing with a freed texture", "freed", card -> {
                    VramTexture texture = upload(card);
                    card.free(texture);
                    draw(card, 0, list -> list.material(Material.textured(texture)));
                }),
                of("another card's texture", "another|other driver", card -> {
                    VramTexture texture = upload(Permedia2.open(new Permedia2Device(), MODE));
                    draw(card, 0, list -> list.material(Material.textured(texture)));
                }),
                of(
                        "a colour in an 8-bit mode",
                        "give an index",
                        card -> card.present(DisplayList.builder(MODE.withFormat(FramebufferFormat.INDEX8))
                                .clear(Color.BLACK)
                                .build())));
    }

    private static Mistake of(String name, String named, Consumer<Permedia2> program) {
        return new Mistake(Machine.PERMEDIA2, name, named, device -> program.accept(Permedia2.open(device, MODE)));
    }

    private static Mistake with(String name, String named, UnaryOperator<DisplayList.Builder> change) {
        return of(name, named, card -> draw(card, 0, change));
    }

    private static VramTexture upload(Permedia2 card) {
        return card.upload(
                Permedia2Texture.encode(Image.filled(8, 8, Color.RED)).build());
    }

    private static void draw(Permedia2 card, float left, UnaryOperator<DisplayList.Builder> change) {
        card.present(change.apply(DisplayList.builder(MODE).clear(Color.BLUE))
                .triangle(Vertex.at(left + 30, 8, 0.5f), Vertex.at(left + 56, 40, 0.5f), Vertex.at(left + 8, 40, 0.5f))
                .build());
    }
}
