package dev.scanout.samples.model;

import dev.scanout.bus.Machine;
import dev.scanout.dreamcast.PvrRenderer;
import dev.scanout.image.Image;
import dev.scanout.internal.mesh.TextureSizes;
import dev.scanout.model.Model;
import dev.scanout.n3ds.pica.PicaRenderer;
import dev.scanout.permedia2.Permedia2Renderer;
import java.util.List;

/** What a model takes on each machine. */
public final class ModelCosts {
    /** At 16 bits and with mipmaps, this many leave every machine room to draw. */
    private static final int TEXEL_BUDGET = 1 << 20;

    private static final int DREAMCAST_VERTEX_BYTES = 32;

    private ModelCosts() {}

    /** The model with textures that the chips take, halved until they fit the budget together. */
    public static Model withinBudget(Model model) {
        List<Image> textures = model.textures();
        int limit = TextureSizes.LARGEST;
        while (limit > 8 && texels(textures, limit) > TEXEL_BUDGET) {
            limit /= 2;
        }
        return model.withTextureLimit(limit);
    }

    public static List<int[]> strips(Model model) {
        return model.parts().stream()
                .flatMap(part -> part.geometry().strips().stream())
                .toList();
    }

    public static int stripVertices(Model model) {
        return strips(model).stream().mapToInt(strip -> strip.length).sum();
    }

    /** What is sent in a frame, before culling. */
    public static int dreamcastStripBytes(Model model) {
        return DREAMCAST_VERTEX_BYTES * stripVertices(model);
    }

    public static int n3dsMeshBytes(Model model) {
        return model.parts().stream()
                .flatMap(part -> part.geometry().split(1 << 16).stream())
                .mapToInt(piece -> PicaRenderer.mesh(piece).toBytes().length)
                .sum();
    }

    public static int textureBytes(Model model, Machine machine) {
        return model.textures().stream()
                .mapToInt(picture -> switch (machine) {
                    case DREAMCAST -> PvrRenderer.texture(picture).toBytes().length;
                    case N3DS -> PicaRenderer.texture(picture).toBytes().length;
                    case PERMEDIA2 -> Permedia2Renderer.texture(picture).toBytes().length;
                    case NV1 -> 0;
                })
                .sum();
    }

    private static long texels(List<Image> textures, int limit) {
        return textures.stream()
                .mapToLong(each ->
                        (long) TextureSizes.nearest(each.width(), limit) * TextureSizes.nearest(each.height(), limit))
                .sum();
    }
}
