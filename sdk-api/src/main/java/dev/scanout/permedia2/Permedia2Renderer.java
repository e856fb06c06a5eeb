package dev.scanout.permedia2;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.internal.scene.Projector;
import dev.scanout.internal.scene.Quad;
import dev.scanout.internal.scene.Uploads;
import dev.scanout.model.AlphaMode;
import dev.scanout.model.ModelPart;
import dev.scanout.scene.Renderer;
import dev.scanout.scene.Scene;
import dev.scanout.scene.Sprite2D;
import java.util.stream.IntStream;

/**
 * Draws scenes on the Permedia 2, in a mode of direct colour. Models are transformed, lit, culled and clipped here.
 * The chip cannot interpolate alpha, so a part blends by its own colour's and its texture's, and not by its vertices'.
 */
public final class Permedia2Renderer implements Renderer {
    private final Permedia2 card;
    private final int width;
    private final int height;
    private final Uploads<VramTexture> textures = new Uploads<>((picture, alpha, mipmaps) -> upload(picture, alpha));
    private int textureBytes;

    private Permedia2Renderer(Permedia2 card) {
        this.card = card;
        this.width = card.mode().width();
        this.height = card.mode().height();
    }

    /** A renderer for the driver's screen. */
    public static Permedia2Renderer on(Permedia2 card) {
        checkArgument(
                card.backBuffer().format() != FramebufferFormat.INDEX8,
                "a scene needs a mode of direct colour, not INDEX8");
        return new Permedia2Renderer(card);
    }

    @Override
    public void present(Scene scene) {
        DisplayList.Builder list = DisplayList.builder(card.mode()).clear(scene.background());
        card.present(
                draw(scene, scene.parts().isEmpty() ? list : list.clearDepth()).build());
    }

    /** Adds a scene to a list of your own, without clearing colour or depth. It leaves its last material set. */
    public DisplayList.Builder draw(Scene scene, DisplayList.Builder list) {
        Projector projector = projector(scene);
        for (Scene.Placed placed : scene.parts()) {
            Material material = material(placed.part());
            Scene.Fog fog = scene.fog();
            projector.project(
                    placed, new ModelTriangles(list, fog == null ? material : material.withFog(fog.color()), scene));
        }
        scene.sprites(width, height).forEach(sprite -> draw(sprite, list));
        return list;
    }

    /** Adds all of a scene's models in a material of your own, in place of theirs. Its cull mode is not used. */
    public DisplayList.Builder draw(Scene scene, DisplayList.Builder list, Material material) {
        Projector projector = projector(scene);
        ModelTriangles triangles = new ModelTriangles(list, material.withCull(CullMode.NONE), scene);
        scene.parts().forEach(placed -> projector.project(placed, triangles));
        return list;
    }

    /** A picture as a renderer encodes it for a model, with 16 bits a texel. Its sides are powers of two. */
    public static Permedia2Texture texture(Image picture) {
        return Permedia2Texture.encode(picture).build();
    }

    @Override
    public int textureBytes() {
        return textureBytes;
    }

    @Override
    public void free() {
        textures.free(card::free);
        textureBytes = 0;
    }

    private Projector projector(Scene scene) {
        return new Projector(scene, width, height, Math.max(0, Vertex.FARTHEST - 1 - Math.max(width, height)));
    }

    private Material material(ModelPart part) {
        Image texture = part.texture();
        Material material = texture == null
                ? Material.GOURAUD
                : Material.textured(textures.surface(texture))
                        .withFilter(TextureFilter.BILINEAR)
                        .withWrap(part.clamped() ? TextureWrap.CLAMP : TextureWrap.REPEAT);
        return withAlpha(material, part.alphaMode(), part.color())
                .withDepthTest(Comparison.LESS_OR_EQUAL)
                .withDepthWrite(part.alphaMode() != AlphaMode.BLEND);
    }

    private static Material withAlpha(Material material, AlphaMode mode, Color color) {
        return switch (mode) {
            case OPAQUE -> material;
            case CUTOUT -> material.withCutout(material.texture() != null);
            case BLEND -> material.withBlend(Blend.ALPHA).withOpacity(color.alpha());
        };
    }

    private void draw(Sprite2D sprite, DisplayList.Builder list) {
        Uploads.Sheet<VramTexture> sheet = textures.sheet(sprite.sheet());
        Material material =
                Material.textured(sheet.texture()).withWrap(TextureWrap.CLAMP).withDither(false);
        Quad quad = new Quad(sprite);
        list.material(withAlpha(material, sheet.alphaOf(sprite), sprite.tint()))
                .strip(IntStream.range(0, 4)
                        .mapToObj(i -> Vertex.at(quad.x(i), quad.y(i))
                                .withUv(quad.u(i) / sheet.width(), quad.v(i) / sheet.height())
                                .withColor(sprite.tint().withAlpha(255)))
                        .toArray(Vertex[]::new));
    }

    private VramTexture upload(Image picture, AlphaMode alpha) {
        Permedia2Texture texture = Permedia2Texture.encode(picture)
                .format(
                        switch (alpha) {
                            case OPAQUE -> TextureFormat.RGB565;
                            case CUTOUT -> TextureFormat.ARGB1555;
                            case BLEND -> TextureFormat.ARGB4444;
                        })
                .build();
        VramTexture uploaded = card.upload(texture);
        textureBytes += texture.toBytes().length;
        return uploaded;
    }
}
