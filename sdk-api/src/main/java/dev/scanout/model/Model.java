package dev.scanout.model;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.internal.Checks;
import dev.scanout.internal.file.AssetFiles;
import dev.scanout.internal.mesh.TextureSizes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.Value;

/** Triangles with their materials, in one space: a file's nodes are already in their places. */
@Value
@AllArgsConstructor(access = AccessLevel.PRIVATE)
public class Model {
    /** The parts, at least one. A file gives one for each material that it uses. */
    List<ModelPart> parts;

    /** What its file holds or names that it does not, such as {@code "2 animations"}. */
    List<String> leftOut;

    /**
     * Reads an OBJ file with its MTL files, or a glTF 2 or GLB file, and the textures that they name. Nothing is read
     * from a network. The limits are 128 MiB a file, a million triangles, and 64 million texels.
     *
     * <p>OBJ needs {@code de.javagl:obj} on the class path, and glTF {@code de.javagl:jgltf-model}.
     *
     * @throws IOException with the file, the place and the cause
     */
    public static Model read(Path file) throws IOException {
        ModelFile source = new ModelFile(file);
        List<ModelPart> parts = ModelFormats.read(source);
        return new Model(List.copyOf(parts), source.leftOut());
    }

    /** Whether a file's name ends as those that {@link #read} takes do: .obj, .gltf or .glb. */
    public static boolean isModelFile(Path file) {
        return ModelFormats.EXTENSIONS.contains(AssetFiles.extension(file));
    }

    /** A white model of one part. */
    public static Model of(Geometry geometry) {
        return of(List.of(ModelPart.of(geometry)));
    }

    /** A model of parts. */
    public static Model of(List<ModelPart> parts) {
        checkArgument(!parts.isEmpty(), "a model needs at least one part");
        return new Model(List.copyOf(parts), List.of());
    }

    /** The number of triangles. */
    public int triangleCount() {
        return parts.stream().mapToInt(part -> part.geometry().triangleCount()).sum();
    }

    /** The number of vertices. */
    public int vertexCount() {
        return parts.stream().mapToInt(part -> part.geometry().vertexCount()).sum();
    }

    /** The textures, each once. */
    public List<Image> textures() {
        return parts.stream()
                .flatMap(part -> Stream.ofNullable(part.texture()))
                .distinct()
                .toList();
    }

    /** The middle of the box that holds it. */
    public Vector3 center() {
        float[] box = {
            Float.MAX_VALUE, Float.MAX_VALUE, Float.MAX_VALUE, -Float.MAX_VALUE, -Float.MAX_VALUE, -Float.MAX_VALUE
        };
        for (ModelPart part : parts) {
            float[] positions = part.geometry().positions();
            for (int i = 0; i < positions.length; i++) {
                box[i % 3] = Math.min(box[i % 3], positions[i]);
                box[3 + i % 3] = Math.max(box[3 + i % 3], positions[i]);
            }
        }
        return Vector3.of(box, 0).plus(Vector3.of(box, 1)).times(0.5f);
    }

    /** The distance from {@link #center()} to the farthest vertex. */
    public float radius() {
        Vector3 center = center();
        float radius = 0;
        for (ModelPart part : parts) {
            float[] positions = part.geometry().positions();
            for (int i = 0; i < positions.length / 3; i++) {
                radius = Math.max(radius, Vector3.of(positions, i).minus(center).length());
            }
        }
        return radius;
    }

    /** This model centred on the origin, with a radius of 1. */
    public Model fitted() {
        Vector3 center = center();
        float radius = radius();
        return transformed(Transform.IDENTITY
                .scaled(radius >= Float.MIN_NORMAL ? 1 / radius : 1)
                .translated(-center.x(), -center.y(), -center.z()));
    }

    /** This model moved, turned or scaled for good. To move one from frame to frame, give its place to the scene. */
    public Model transformed(Transform transform) {
        return withParts(part -> part.withGeometry(part.geometry().transformed(transform)));
    }

    /** This model with each part changed. */
    public Model withParts(UnaryOperator<ModelPart> change) {
        return new Model(parts.stream().map(change).toList(), leftOut);
    }

    /** This model in one colour, which blends if it is not opaque. */
    public Model withColor(Color color) {
        return withParts(
                part -> part.withColor(color).withAlphaMode(color.alpha() < 255 ? AlphaMode.BLEND : part.alphaMode()));
    }

    /** This model with one texture on every part, and the alpha mode that it and the part's colour need. */
    public Model withTexture(Image texture) {
        AlphaMode mode = AlphaMode.of(texture);
        return withParts(
                part -> part.withTexture(texture).withAlphaMode(part.color().alpha() < 255 ? AlphaMode.BLEND : mode));
    }

    /** This model with each texture scaled to the nearest powers of two from 8 to a limit, at most 1024. */
    public Model withTextureLimit(int side) {
        Checks.powerOfTwo("the limit of a texture's side", side, 8, TextureSizes.LARGEST);
        IdentityHashMap<Image, Image> scaled = new IdentityHashMap<>();
        return withParts(part -> part.texture() == null
                ? part
                : part.withTexture(scaled.computeIfAbsent(part.texture(), image -> TextureSizes.scaled(image, side))));
    }
}
