package dev.scanout.model;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import com.google.common.primitives.Floats;
import de.javagl.obj.AbstractWritableObj;
import de.javagl.obj.FloatTuple;
import de.javagl.obj.ObjFace;
import de.javagl.obj.ObjReader;
import dev.scanout.image.Color;
import dev.scanout.internal.Checks;
import dev.scanout.internal.WordBuffer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads a Wavefront OBJ file. */
final class ObjFile extends AbstractWritableObj {
    private static final Splitter WORDS = Splitter.on(' ').omitEmptyStrings();

    /** How C libraries print the normal of a face without area. */
    private static final Pattern NO_NUMBER = Pattern.compile("(?i)nan|#IND");

    private final ModelFile file;
    private final Statements statements;
    private final List<Vector3> positions = new ArrayList<>();
    private final WordBuffer colors = new WordBuffer();
    private final List<Vector3> uvs = new ArrayList<>();
    private final List<Vector3> normals = new ArrayList<>();
    private final Set<String> libraries = new LinkedHashSet<>();
    private final Map<String, Corners> parts = new LinkedHashMap<>();
    private String material = "";

    private ObjFile(ModelFile file) throws IOException {
        this.file = file;
        this.statements = new Statements(file.bytes(), this::filter);
    }

    static List<ModelPart> read(ModelFile file) throws IOException {
        ObjFile obj = new ObjFile(file);
        try {
            ObjReader.read(obj.statements, obj);
        } catch (IOException | RuntimeException e) {
            throw file.fault(obj.statements.describe(e));
        }
        MtlFiles materials = new MtlFiles(file, obj.libraries);
        List<ModelPart> parts = new ArrayList<>();
        for (Map.Entry<String, Corners> part : obj.parts.entrySet()) {
            parts.add(materials.dress(part.getValue().toGeometry(), part.getKey()));
        }
        return parts;
    }

    private String filter(String statement) {
        int space = statement.indexOf(' ');
        String keyword = space < 0 ? statement : statement.substring(0, space);
        switch (keyword) {
            case "l" -> file.leaveOut(1, "line");
            case "p" -> file.leaveOut(1, "point");
            case "curv", "surf" -> file.leaveOut(1, "free-form element");
            default -> {}
        }
        if (keyword.equals("vn") && NO_NUMBER.matcher(statement).find()) {
            return "vn 0 0 0";
        }
        return keyword.equals("g") ? "" : statement;
    }

    @Override
    public void addVertex(FloatTuple vertex) {
        checkArgument(vertex.getDimensions() >= 3, "a vertex needs x, y and z");
        add(positions, vertex);
        colors.add(vertex.getDimensions() > 3 ? vertexColor().argb() : Color.WHITE.argb());
    }

    /** Blender and scanners put red, green and blue after the position: 0 to 1, or less often to 255. */
    private Color vertexColor() {
        List<String> words = WORDS.splitToList(statements.current());
        if (words.size() < 7) {
            return Color.WHITE;
        }
        float[] rgb =
                Floats.toArray(words.subList(4, 7).stream().map(Float::valueOf).toList());
        float full = Floats.max(rgb) >= 2 ? 255 : 1;
        return Corners.color(rgb[0] / full, rgb[1] / full, rgb[2] / full, 1);
    }

    @Override
    public void addTexCoord(FloatTuple uv) {
        add(uvs, uv);
    }

    @Override
    public void addNormal(FloatTuple normal) {
        add(normals, normal);
    }

    @Override
    public void setMtlFileNames(Collection<? extends String> names) {
        libraries.addAll(names);
    }

    @Override
    public void setActiveMaterialGroupName(String name) {
        material = name;
    }

    @Override
    public void addFace(ObjFace face) {
        int count = Checks.range("the number of a face's corners", face.getNumVertices(), 1, Ears.MAX_CORNERS);
        List<Vector3> points = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            points.add(get(positions, "vertex", face.getVertexIndex(i)));
        }
        if (count < 3) {
            file.leaveOut(1, count == 2 ? "line" : "point");
            return;
        }
        file.countTriangles(count - 2);
        Corners corners = parts.computeIfAbsent(material, name -> new Corners());
        for (int i : Ears.cut(points)) {
            Vector3 uv = face.containsTexCoordIndices()
                    ? get(uvs, "texture coordinate", face.getTexCoordIndex(i))
                    : Vector3.UP;
            Vector3 normal =
                    face.containsNormalIndices() ? get(normals, "normal", face.getNormalIndex(i)) : Vector3.ZERO;
            corners.add(points.get(i), normal, uv.x(), 1 - uv.y(), colors.get(face.getVertexIndex(i)));
        }
    }

    private static void add(List<Vector3> list, FloatTuple tuple) {
        checkArgument(list.size() < ModelFile.MAX_VERTICES, "over %s vertices, which is the limit", list.size());
        int size = tuple.getDimensions();
        list.add(new Vector3(tuple.getX(), size > 1 ? tuple.getY() : 0, size > 2 ? tuple.getZ() : 0));
    }

    private Vector3 get(List<Vector3> list, String what, int index) {
        if (index < 0 || index >= list.size()) {
            String shown = index >= 0 ? what + " " + (index + 1) : "a " + what + " before the first";
            throw new IllegalArgumentException(
                    "the face names " + shown + ", but the file has " + list.size() + " so far, counted from 1");
        }
        return list.get(index);
    }
}
