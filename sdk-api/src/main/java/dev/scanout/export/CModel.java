package dev.scanout.export;

import com.google.common.primitives.Ints;
import dev.scanout.bus.Encoded;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.internal.LittleEndian;
import dev.scanout.model.AlphaMode;
import dev.scanout.model.Geometry;
import dev.scanout.model.Model;
import dev.scanout.model.ModelPart;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;

/**
 * A model as a C99 header. For the name {@code ship} it defines {@code ship_parts} and {@code ship_part_count}, and the
 * vertices, 16-bit indices and textures that the parts point to. The header's comments describe the structures.
 */
@AllArgsConstructor(access = AccessLevel.PRIVATE)
public final class CModel {
    private static final int MAX_VERTICES = 1 << 16;
    private static final int NUMBERS_PER_LINE = 16;
    private static final String STRUCTS = """
            #ifndef SCANOUT_MODEL_1
            #define SCANOUT_MODEL_1
            /* y is up, and fronts run counter-clockwise. v = 0 is the first row of the picture. */
            struct scanout_vertex { float x, y, z, nx, ny, nz, u, v; uint8_t r, g, b, a; };

            /* size is in bytes. format is the machine's own code, or 0 for rows of 0xAARRGGBB. */
            struct scanout_texture { const uint32_t *words; uint32_t size, width, height, levels, format; };

            enum { SCANOUT_CUTOUT = 1, SCANOUT_BLEND = 2, SCANOUT_DOUBLE_SIDED = 4, SCANOUT_CLAMPED = 8, SCANOUT_UNLIT = 16 };

            struct scanout_part {
                const char *name;
                const struct scanout_vertex *vertices;
                const uint16_t *indices;               /* strip after strip; or, with no strips, three for each triangle */
                const uint32_t *strip_lengths;
                const struct scanout_texture *texture; /* or null */
                uint32_t vertex_count, index_count, strip_count, argb, flags;
            };
            #endif
            """;

    private final String name;
    private final Model model;
    private final boolean indexed;
    private final Function<Image, Texels> encoder;

    /**
     * A texture as a chip reads it.
     *
     * @param data its bytes
     * @param width its width in texels
     * @param height its height in texels
     * @param levels how many mipmap levels it has, with the largest
     * @param format a code for the C program, which is passed on as it is
     */
    public record Texels(Encoded data, int width, int height, int levels, int format) {}

    /** A model with its triangles as strips. The name is as for a {@link CHeader}. */
    public static CModel of(String name, Model model) {
        return new CModel(CText.checkName("the header's name", name), model, false, CModel::plain);
    }

    /** Gives three indices for each triangle, in place of strips. */
    public CModel indexed() {
        return new CModel(name, model, true, encoder);
    }

    /** Encodes each texture for a chip. By default they are rows of {@code 0xAARRGGBB}. */
    public CModel withTextures(Function<Image, Texels> newEncoder) {
        return new CModel(name, model, indexed, newEncoder);
    }

    /** The header. A part of over 65,536 vertices becomes several. */
    public CHeader toHeader() {
        StringBuilder out = new StringBuilder(STRUCTS);
        List<Image> textures = model.textures();
        for (int i = 0; i < textures.size(); i++) {
            out.append(texture(name + "_texture_" + i, encoder.apply(textures.get(i))));
        }
        List<String> parts = new ArrayList<>();
        for (ModelPart part : model.parts()) {
            String texture = part.texture() == null ? "0" : "&" + name + "_texture_" + textures.indexOf(part.texture());
            for (Geometry piece : part.geometry().split(MAX_VERTICES)) {
                parts.add(part(name + "_part_" + parts.size(), part.withGeometry(piece), texture, out));
            }
        }
        out.append("\n#define %s_part_count %su\n".formatted(name, parts.size()))
                .append(array("struct scanout_part", name + "_parts", parts, 1));
        return CHeader.guarded(name, out.toString());
    }

    private static Texels plain(Image picture) {
        return new Texels(() -> LittleEndian.toBytes(picture.toArgb()), picture.width(), picture.height(), 1, 0);
    }

    private static String texture(String name, Texels texels) {
        byte[] bytes = texels.data().toBytes();
        return "\n"
                + CText.array(
                        name + "_words",
                        bytes,
                        Math.max(Integer.BYTES, texels.data().alignment()))
                + "static const struct scanout_texture %1$s = {%1$s_words, %2$s, %3$s, %4$s, %5$s, %6$s};\n"
                        .formatted(
                                name,
                                bytes.length,
                                texels.width(),
                                texels.height(),
                                texels.levels(),
                                CText.hex(texels.format()));
    }

    /** Writes a part's arrays, and returns its entry. */
    private String part(String stem, ModelPart part, String texture, StringBuilder out) {
        Geometry geometry = part.geometry();
        List<int[]> strips = indexed ? List.of() : geometry.strips();
        int[] indices = strips.isEmpty() ? geometry.triangles() : Ints.concat(strips.toArray(int[][]::new));
        out.append('\n')
                .append(array("struct scanout_vertex", stem + "_vertices", vertices(geometry), 1))
                .append(array("uint16_t", stem + "_indices", Ints.asList(indices), NUMBERS_PER_LINE));
        if (!strips.isEmpty()) {
            out.append(array(
                    "uint32_t",
                    stem + "_strips",
                    strips.stream().map(strip -> strip.length).toList(),
                    NUMBERS_PER_LINE));
        }
        return "{%s, %2$s_vertices, %2$s_indices, %3$s, %4$s, %5$s, %6$s, %7$s, %8$s, %9$s}"
                .formatted(
                        CText.literal(part.name()
                                .substring(0, Math.min(256, part.name().length()))),
                        stem,
                        strips.isEmpty() ? "0" : stem + "_strips",
                        texture,
                        geometry.vertexCount(),
                        indices.length,
                        strips.size(),
                        CText.hex(part.color().argb()),
                        flags(part));
    }

    private static String flags(ModelPart part) {
        StringJoiner flags = new StringJoiner(" | SCANOUT_", "SCANOUT_", "").setEmptyValue("0");
        Stream.of(
                        part.alphaMode() == AlphaMode.OPAQUE
                                ? ""
                                : part.alphaMode().name(),
                        part.doubleSided() ? "DOUBLE_SIDED" : "",
                        part.clamped() ? "CLAMPED" : "",
                        part.lit() ? "" : "UNLIT")
                .filter(flag -> !flag.isEmpty())
                .forEach(flags::add);
        return flags.toString();
    }

    private static List<String> vertices(Geometry geometry) {
        List<float[]> attributes = List.of(geometry.positions(), geometry.normals(), geometry.uvs());
        int[] colors = geometry.colors();
        List<String> vertices = new ArrayList<>();
        for (int i = 0; i < colors.length; i++) {
            StringBuilder vertex = new StringBuilder("{");
            for (float[] values : attributes) {
                int width = values.length / colors.length;
                for (int k = 0; k < width; k++) {
                    vertex.append(values[width * i + k]).append("f, ");
                }
            }
            Color color = new Color(colors[i]);
            vertices.add(vertex + Ints.join(", ", color.red(), color.green(), color.blue(), color.alpha()) + "}");
        }
        return vertices;
    }

    private static String array(String type, String name, List<?> items, int perLine) {
        StringBuilder out =
                new StringBuilder("SCANOUT_ALIGNED(32) static const %s %s[%s] = {".formatted(type, name, items.size()));
        for (int i = 0; i < items.size(); i++) {
            out.append(i % perLine == 0 ? "\n    " : " ").append(items.get(i)).append(',');
        }
        return out.append("\n};\n").toString();
    }
}
