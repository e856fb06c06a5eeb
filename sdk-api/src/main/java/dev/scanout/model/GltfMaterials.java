package dev.scanout.model;

import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.impl.v2.Material;
import de.javagl.jgltf.impl.v2.MaterialPbrMetallicRoughness;
import de.javagl.jgltf.impl.v2.Sampler;
import de.javagl.jgltf.impl.v2.Texture;
import de.javagl.jgltf.impl.v2.TextureInfo;
import de.javagl.jgltf.model.GltfConstants;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.internal.Names;
import dev.scanout.internal.SafeFiles;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What these chips can show of glTF's materials: the base colour and its texture. */
final class GltfMaterials {
    static final int NONE = -1;
    static final String UNLIT = "KHR_materials_unlit";
    static final String TEXTURE_TRANSFORM = "KHR_texture_transform";

    private final ModelFile file;
    private final GlTF gltf;
    private final GltfData data;
    private final Map<Integer, Image> images = new HashMap<>();

    GltfMaterials(ModelFile file, GlTF gltf, GltfData data) {
        this.file = file;
        this.gltf = gltf;
        this.data = data;
    }

    /** glTF's colours are linear, and the chips' are not. */
    static Color color(float[] values, int at, int channels) {
        return Corners.color(
                gamma(values[at]), gamma(values[at + 1]), gamma(values[at + 2]), channels > 3 ? values[at + 3] : 1);
    }

    private static float gamma(float linear) {
        return linear <= 0.0031308f ? 12.92f * linear : (float) (1.055 * StrictMath.pow(linear, 1 / 2.4) - 0.055);
    }

    /** The attribute that holds a material's texture coordinates. */
    String uvAttribute(int index) {
        TextureInfo texture = base(index).getBaseColorTexture();
        return "TEXCOORD_" + (texture == null ? 0 : Objects.requireNonNullElse(texture.getTexCoord(), 0));
    }

    /** What a material does to u and v, as x and y. */
    Transform uvTransform(int index) {
        TextureInfo texture = base(index).getBaseColorTexture();
        if (texture == null
                || texture.getExtensions() == null
                || !(texture.getExtensions().get(TEXTURE_TRANSFORM) instanceof Map<?, ?> fields)) {
            return Transform.IDENTITY;
        }
        return Transform.IDENTITY
                .translated(element(fields.get("offset"), 0, 0), element(fields.get("offset"), 1, 0), 0)
                .rotatedZ(fields.get("rotation") instanceof Number angle ? -angle.floatValue() : 0)
                .scaled(element(fields.get("scale"), 0, 1), element(fields.get("scale"), 1, 1), 1);
    }

    private static float element(@Nullable Object pair, int index, float otherwise) {
        return pair instanceof List<?> list && list.size() == 2 && list.get(index) instanceof Number number
                ? number.floatValue()
                : otherwise;
    }

    ModelPart dress(Geometry geometry, int index) throws IOException {
        Material material = material(index);
        MaterialPbrMetallicRoughness base = base(index);
        if (material.getNormalTexture() != null
                || material.getEmissiveTexture() != null
                || material.getOcclusionTexture() != null
                || base.getMetallicRoughnessTexture() != null) {
            file.leaveOut("textures other than the color's");
        }
        ModelPart part = ModelPart.of(geometry)
                .withName(Objects.requireNonNullElse(material.getName(), ""))
                .withColor(base.getBaseColorFactor() == null ? Color.WHITE : color(base.getBaseColorFactor(), 0, 4))
                .withDoubleSided(Objects.equals(material.isDoubleSided(), true))
                .withLit(material.getExtensions() == null
                        || !material.getExtensions().containsKey(UNLIT))
                .withAlphaMode(
                        switch (String.valueOf(material.getAlphaMode())) {
                            case "MASK" -> AlphaMode.CUTOUT;
                            case "BLEND" -> AlphaMode.BLEND;
                            default -> AlphaMode.OPAQUE;
                        });
        if (part.alphaMode() == AlphaMode.CUTOUT
                && Objects.requireNonNullElse(material.getAlphaCutoff(), 0.5f) != 0.5f) {
            file.leaveOut("alpha cutoffs other than 0.5");
        }
        TextureInfo info = base.getBaseColorTexture();
        return info == null ? part : textured(part, GltfData.get(gltf.getTextures(), "texture", info.getIndex()));
    }

    private ModelPart textured(ModelPart part, Texture texture) throws IOException {
        Sampler sampler = texture.getSampler() == null
                ? new Sampler()
                : GltfData.get(gltf.getSamplers(), "sampler", texture.getSampler());
        int across = Objects.requireNonNullElse(sampler.getWrapS(), GltfConstants.GL_REPEAT);
        int down = Objects.requireNonNullElse(sampler.getWrapT(), GltfConstants.GL_REPEAT);
        if (across != down || across == GltfConstants.GL_MIRRORED_REPEAT) {
            file.leaveOut("mirrored or one-way wraps, which repeat instead");
        }
        return part.withTexture(image(GltfData.need(texture.getSource(), "a texture's PNG or JPEG source")))
                .withClamped(across == down && across == GltfConstants.GL_CLAMP_TO_EDGE);
    }

    private Image image(int index) throws IOException {
        Image image = images.get(index);
        if (image == null) {
            de.javagl.jgltf.impl.v2.Image source = GltfData.get(gltf.getImages(), "image", index);
            byte[] bytes = data.image(source.getUri(), source.getBufferView());
            try {
                image = file.counted(Image.decode(bytes));
            } catch (IOException e) {
                boolean named = source.getUri() != null && !source.getUri().startsWith("data:");
                throw file.fault(
                        "texture " + (named ? Names.printable(source.getUri()) : index) + ": " + SafeFiles.reason(e));
            }
            images.put(index, image);
        }
        return image;
    }

    private Material material(int index) {
        return index == NONE ? new Material() : GltfData.get(gltf.getMaterials(), "material", index);
    }

    private MaterialPbrMetallicRoughness base(int index) {
        return Objects.requireNonNullElseGet(
                material(index).getPbrMetallicRoughness(), MaterialPbrMetallicRoughness::new);
    }
}
