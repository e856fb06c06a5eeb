package dev.scanout.model;

import static com.google.common.base.Preconditions.checkArgument;
import static dev.scanout.model.GltfData.all;
import static dev.scanout.model.GltfData.get;
import static dev.scanout.model.GltfData.need;

import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.impl.v2.MeshPrimitive;
import de.javagl.jgltf.impl.v2.Node;
import de.javagl.jgltf.model.GltfConstants;
import dev.scanout.image.Color;
import dev.scanout.internal.Checks;
import dev.scanout.internal.Names;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads the default scene of a glTF 2 or GLB file, with every node put in its place. */
final class GltfFile {
    private static final Set<String> EXTENSIONS =
            Set.of("KHR_mesh_quantization", GltfMaterials.UNLIT, GltfMaterials.TEXTURE_TRANSFORM);

    /** Many nodes can share a large accessor that gives few triangles. */
    private static final long MAX_VERTICES_READ = 16L * ModelFile.MAX_VERTICES;

    private final ModelFile file;
    private final GlTF gltf;
    private final GltfData data;
    private final GltfMaterials materials;
    private final Map<Integer, Corners> parts = new LinkedHashMap<>();
    private long verticesRead;

    private record Visit(int node, Transform parent) {}

    private GltfFile(ModelFile file, GltfContainer container) {
        this.file = file;
        this.gltf = container.gltf();
        this.data = new GltfData(file, gltf, container.binary());
        this.materials = new GltfMaterials(file, gltf, data);
    }

    static List<ModelPart> read(ModelFile file) throws IOException {
        GltfFile reader = new GltfFile(file, GltfContainer.read(file));
        reader.checkFeatures();
        reader.visitNodes();
        List<ModelPart> parts = new ArrayList<>();
        for (Map.Entry<Integer, Corners> part : reader.parts.entrySet()) {
            if (!part.getValue().isEmpty()) {
                parts.add(reader.materials.dress(part.getValue().toGeometry(), part.getKey()));
            }
        }
        return parts;
    }

    private void checkFeatures() {
        for (String name : all(gltf.getExtensionsRequired())) {
            checkArgument(
                    name != null
                            && (EXTENSIONS.contains(name)
                                    || name.startsWith("KHR_materials_")
                                    || name.startsWith("KHR_lights_")),
                    "needs the extension %s, which is not supported; export it without",
                    Names.printable(String.valueOf(name)));
        }
        all(gltf.getExtensionsUsed()).stream()
                .filter(name -> name != null && !EXTENSIONS.contains(name))
                .forEach(name -> file.leaveOut("the extension " + Names.printable(name)));
        file.leaveOut(all(gltf.getSkins()).size(), "skin");
        file.leaveOut(all(gltf.getAnimations()).size(), "animation");
        file.leaveOut(all(gltf.getScenes()).size() - 1, "other scene");
    }

    private void visitNodes() throws IOException {
        Deque<Visit> waiting = new ArrayDeque<>();
        roots().forEach(node -> waiting.add(new Visit(need(node, "a node's number"), Transform.IDENTITY)));
        Set<Integer> seen = new HashSet<>();
        while (!waiting.isEmpty()) {
            Visit visit = waiting.remove();
            Node node = get(gltf.getNodes(), "node", visit.node());
            checkArgument(seen.add(visit.node()), "node %s has two parents, or is its own ancestor", visit.node());
            Transform place = visit.parent().times(local(node));
            if (node.getMesh() != null) {
                // A skinned mesh ignores its node's place; without its joints it stands in its bind pose.
                addMesh(node.getMesh(), node.getSkin() == null ? place : Transform.IDENTITY);
            }
            all(node.getChildren()).forEach(child -> waiting.add(new Visit(need(child, "a node's number"), place)));
        }
        for (int mesh = 0; seen.isEmpty() && mesh < all(gltf.getMeshes()).size(); mesh++) {
            addMesh(mesh, Transform.IDENTITY);
        }
    }

    private List<Integer> roots() {
        if (!all(gltf.getScenes()).isEmpty()) {
            return all(get(gltf.getScenes(), "scene", Objects.requireNonNullElse(gltf.getScene(), 0))
                    .getNodes());
        }
        Set<Integer> roots = IntStream.range(0, all(gltf.getNodes()).size())
                .boxed()
                .collect(Collectors.toCollection(LinkedHashSet::new));
        all(gltf.getNodes())
                .forEach(node -> all(need(node, "a node").getChildren()).forEach(roots::remove));
        return List.copyOf(roots);
    }

    private static Transform local(Node node) {
        float[] m = node.getMatrix();
        if (m != null) {
            return Transform.ofRows(m[0], m[4], m[8], m[12], m[1], m[5], m[9], m[13], m[2], m[6], m[10], m[14]);
        }
        float[] move = Objects.requireNonNullElse(node.getTranslation(), node.defaultTranslation());
        float[] turn = Objects.requireNonNullElse(node.getRotation(), node.defaultRotation());
        float[] size = Objects.requireNonNullElse(node.getScale(), node.defaultScale());
        return Transform.IDENTITY
                .translated(move[0], move[1], move[2])
                .rotated(turn[0], turn[1], turn[2], turn[3])
                .scaled(size[0], size[1], size[2]);
    }

    private void addMesh(int mesh, Transform place) throws IOException {
        for (MeshPrimitive primitive : all(get(gltf.getMeshes(), "mesh", mesh).getPrimitives())) {
            try {
                add(need(primitive, "a primitive"), place);
            } catch (IllegalArgumentException refused) {
                throw file.fault("mesh " + mesh + ": " + refused.getMessage());
            }
        }
    }

    private void add(MeshPrimitive primitive, Transform place) throws IOException {
        int mode = Objects.requireNonNullElse(primitive.getMode(), GltfConstants.GL_TRIANGLES);
        Map<String, Integer> attributes = need(primitive.getAttributes(), "attributes");
        file.leaveOut(all(primitive.getTargets()).size(), "morph target");
        if (mode < GltfConstants.GL_TRIANGLES) {
            file.leaveOut("points and lines");
            return;
        }
        int material = Objects.requireNonNullElse(primitive.getMaterial(), GltfMaterials.NONE);
        float[] positions = data.numbers(need(attributes.get("POSITION"), "POSITION"), 3);
        int count = positions.length / 3;
        verticesRead += count;
        checkArgument(
                verticesRead <= MAX_VERTICES_READ,
                "the nodes name over %s vertices, which is the limit",
                MAX_VERTICES_READ);
        Integer colorAccessor = attributes.get("COLOR_0");
        int channels = colorAccessor != null && data.width(colorAccessor) == 3 ? 3 : 4;
        float[] normals = attribute(attributes, "NORMAL", 3, count);
        float[] uvs = attribute(attributes, materials.uvAttribute(material), 2, count);
        float[] colors = attribute(attributes, "COLOR_0", channels, count);
        Transform forNormals = place.forNormals();
        Transform forUvs = materials.uvTransform(material);
        Corners corners = parts.computeIfAbsent(material, unused -> new Corners());
        for (int i : triangles(primitive, mode, count, place.mirrors())) {
            Vector3 uv = forUvs.apply(new Vector3(uvs[2 * i], uvs[2 * i + 1], 0));
            corners.add(
                    place.apply(Vector3.of(positions, i)),
                    forNormals.applyToDirection(Vector3.of(normals, i)),
                    uv.x(),
                    uv.y(),
                    (colorAccessor == null ? Color.WHITE : GltfMaterials.color(colors, channels * i, channels)).argb());
        }
    }

    private float[] attribute(Map<String, Integer> attributes, String name, int width, int count) throws IOException {
        Integer accessor = attributes.get(name);
        float[] values = accessor == null ? new float[width * count] : data.numbers(accessor, width);
        checkArgument(
                values.length == width * count,
                "%s has %s elements, but POSITION has %s",
                name,
                values.length / width,
                count);
        return values;
    }

    private int[] triangles(MeshPrimitive primitive, int mode, int vertices, boolean mirrored) throws IOException {
        float[] indices = primitive.getIndices() == null ? null : data.numbers(primitive.getIndices(), 1);
        int count = indices == null ? vertices : indices.length;
        int triangles = mode == GltfConstants.GL_TRIANGLES
                ? Checks.multiple("the number of corners", count, 3) / 3
                : Math.max(0, count - 2);
        file.countTriangles(triangles);
        int[] corners = new int[3 * triangles];
        Arrays.setAll(corners, i -> {
            int triangle = i / 3;
            boolean reversed = mirrored != (mode == GltfConstants.GL_TRIANGLE_STRIP && triangle % 2 == 1);
            int corner = reversed ? 2 - i % 3 : i % 3;
            int at =
                    switch (mode) {
                        case GltfConstants.GL_TRIANGLES -> 3 * triangle + corner;
                        case GltfConstants.GL_TRIANGLE_STRIP -> triangle + corner;
                        default -> corner == 0 ? 0 : triangle + corner;
                    };
            return indices == null ? at : Checks.range("an index", (long) indices[at], 0, vertices - 1);
        });
        return corners;
    }
}
