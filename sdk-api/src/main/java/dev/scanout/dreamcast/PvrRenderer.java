package dev.scanout.dreamcast;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.image.Image;
import dev.scanout.internal.Checks;
import dev.scanout.internal.scene.Projector;
import dev.scanout.internal.scene.ShadowVolumes;
import dev.scanout.internal.scene.Uploads;
import dev.scanout.model.AlphaMode;
import dev.scanout.model.ModelPart;
import dev.scanout.model.Vector3;
import dev.scanout.scene.Renderer;
import dev.scanout.scene.Scene;
import dev.scanout.scene.Sprite2D;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Draws scenes on the Dreamcast. Models are transformed, lit, culled and clipped here, and sent as strips. Textures have
 * 16 bits a texel, and a model's square ones have mipmaps.
 */
public final class PvrRenderer implements Renderer {
    /** Wide enough that few triangles are cut, and narrow enough to keep a float's fraction of a pixel. */
    private static final int GUARD_BAND = 4096;

    private final PowerVr pvr;
    private final int width;
    private final int height;
    private final boolean screen;
    private final Uploads<VramTexture> textures = new Uploads<>(this::upload);
    private int textureBytes;
    private Scene.@Nullable Fog fog;

    private PvrRenderer(PowerVr pvr, int width, int height, boolean screen) {
        this.screen = screen;
        this.pvr = pvr;
        this.width = Checks.range("width", width, 1, 2048);
        this.height = Checks.range("height", height, 1, 2048);
    }

    /** A renderer for the driver's screen. It allows for the driver's {@link Scaler}. */
    public static PvrRenderer on(PowerVr pvr) {
        return new PvrRenderer(pvr, pvr.mode().width(), pvr.mode().height(), true);
    }

    /** A renderer for a target of another size, such as a texture for {@link PowerVr#render}. */
    public static PvrRenderer on(PowerVr pvr, int width, int height) {
        return new PvrRenderer(pvr, width, height, false);
    }

    @Override
    public void present(Scene scene) {
        pvr.setBackground(Background.solid(scene.background()));
        pvr.present(draw(scene));
    }

    /** A scene as a frame, without its background. Its fog, if it has one, becomes the driver's fog. */
    public DisplayList draw(Scene scene) {
        List<Sprite2D> sprites = scene.sprites(width, height);
        Set<AlphaMode> modes = EnumSet.noneOf(AlphaMode.class);
        scene.parts().forEach(placed -> modes.add(placed.part().alphaMode()));
        sprites.forEach(sprite -> modes.add(textures.sheet(sprite.sheet()).alphaOf(sprite)));
        Consumer<PolygonList> share = list -> draw(scene, sprites, list);
        DisplayList.Builder frame = DisplayList.builder().opaque(share);
        if (modes.contains(AlphaMode.CUTOUT)) {
            frame.punchThrough(share);
        }
        if (modes.contains(AlphaMode.BLEND)) {
            frame.translucent(share);
        }
        return frame.build();
    }

    /** Adds to a list of your own those parts and sprites of a scene that belong in that list, by their alpha. */
    public void draw(Scene scene, PolygonList list) {
        draw(scene, scene.sprites(width, height), list);
    }

    /**
     * Adds all of a scene's models under a header of your own, in place of their textures. It must take packed colours
     * and full texture coordinates, and have no inside material. Its cull mode is not used.
     */
    public void draw(Scene scene, PolygonList list, Polygon polygon) {
        checkArgument(
                polygon.colorType() == ColorType.PACKED && !polygon.packedUv() && polygon.insideMaterial() == null,
                "a model's polygon needs PACKED colours, no packed uv and no inside material");
        Projector projector = new Projector(scene, width, height, GUARD_BAND);
        scene.parts()
                .forEach(placed ->
                        projector.project(placed, new ModelStrips(list, polygon.withCull(CullMode.NONE), stretch())));
    }

    /**
     * Adds the shadows that a scene's models cast from its sun, as far as a length. They fall on the polygons that are
     * {@link Polygon#shadowed()}. A shadow has about as many triangles as its model, so give a coarse one.
     */
    public void castShadows(Scene scene, ModifierList list, float length) {
        checkArgument(length > 0, "a shadow's length is %s, but must be above 0", length);
        for (Scene.Placed placed : scene.parts()) {
            for (List<Vector3> corners : ShadowVolumes.of(scene, placed, length, width, height, GUARD_BAND)) {
                List<Vertex> at = corners.stream()
                        .map(each -> stretch().at(each.x(), each.y(), 1 / each.z()))
                        .toList();
                ModifierVolume.Builder volume = ModifierVolume.builder();
                for (int i = 0; i < at.size(); i += 3) {
                    volume.triangle(at.get(i), at.get(i + 1), at.get(i + 2));
                }
                list.volume(volume.build());
            }
        }
    }

    /** A picture as a renderer encodes it for a model. Its sides are powers of two from 8 to 1024. */
    public static PvrTexture texture(Image picture) {
        return encode(picture, AlphaMode.of(picture), true);
    }

    @Override
    public int textureBytes() {
        return textureBytes;
    }

    @Override
    public void free() {
        textures.free(pvr::free);
        textureBytes = 0;
    }

    private void draw(Scene scene, List<Sprite2D> sprites, PolygonList list) {
        AlphaMode mode =
                switch (list.list.type) {
                    case PUNCH_THROUGH -> AlphaMode.CUTOUT;
                    case TRANSLUCENT -> AlphaMode.BLEND;
                    default -> AlphaMode.OPAQUE;
                };
        Scene.Fog wanted = scene.fog();
        if (wanted != null && !wanted.equals(fog)) {
            pvr.setFog(Fog.linear(wanted.color(), wanted.start(), wanted.end()));
            fog = wanted;
        }
        Projector projector = new Projector(scene, width, height, GUARD_BAND);
        for (Scene.Placed placed : scene.parts()) {
            if (placed.part().alphaMode() == mode) {
                Polygon polygon = polygon(placed.part()).withFog(wanted == null ? FogMode.NONE : FogMode.TABLE);
                projector.project(placed, new ModelStrips(list, polygon.withStripLength(StripLength.SIX), stretch()));
            }
        }
        SpriteWriter writer = new SpriteWriter(list, scene.camera().near(), stretch());
        for (int i = 0; i < sprites.size(); i++) {
            Uploads.Sheet<VramTexture> sheet = textures.sheet(sprites.get(i).sheet());
            if (sheet.alphaOf(sprites.get(i)) == mode) {
                writer.write(sprites.get(i), sheet.texture(), i);
            }
        }
    }

    private Polygon polygon(ModelPart part) {
        Image texture = part.texture();
        if (texture == null) {
            return Polygon.colored();
        }
        return Polygon.textured(textures.surface(texture))
                .withFilter(TextureFilter.BILINEAR)
                .withWrap(part.clamped() ? TextureWrap.CLAMP : TextureWrap.REPEAT)
                .withOffsetColor(part.shine() > 0);
    }

    private VramTexture upload(Image picture, AlphaMode alpha, boolean mipmaps) {
        PvrTexture texture = encode(picture, alpha, mipmaps);
        VramTexture uploaded = pvr.upload(texture);
        textureBytes += texture.toBytes().length;
        return uploaded;
    }

    private static PvrTexture encode(Image picture, AlphaMode alpha, boolean mipmaps) {
        PvrTexture.Builder texture = PvrTexture.encode(picture)
                .format(
                        switch (alpha) {
                            case OPAQUE -> TextureFormat.RGB565;
                            case CUTOUT -> TextureFormat.ARGB1555;
                            case BLEND -> TextureFormat.ARGB4444;
                        });
        return (mipmaps && picture.width() == picture.height() ? texture.mipmaps() : texture).build();
    }

    private Stretch stretch() {
        return Stretch.of(screen ? pvr.scaler() : Scaler.NONE);
    }
}
