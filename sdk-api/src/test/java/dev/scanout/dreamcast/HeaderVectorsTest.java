package dev.scanout.dreamcast;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.scanout.SharedVectors;
import dev.scanout.image.Color;
import dev.scanout.internal.LittleEndian;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** Headers as KallistiOS compiles them. */
class HeaderVectorsTest {
    @Test
    void polygonHeaders() {
        SharedVectors.read("dreamcast/polygon-headers.jsonl").forEach(HeaderVectorsTest::checkPolygon);
    }

    @Test
    void twoVolumeHeaders() {
        SharedVectors.read("dreamcast/two-volume-headers.jsonl").forEach(HeaderVectorsTest::checkPolygon);
    }

    @Test
    void spriteHeaders() {
        for (JsonObject row : SharedVectors.read("dreamcast/sprite-headers.jsonl")) {
            Color base = new Color(SharedVectors.hex(row.get("base_argb")));
            Color offset = new Color(SharedVectors.hex(row.get("offset_argb")));
            check(row, Headers.sprite(polygon(row), named(ListType.class, row, "list"), base, offset));
        }
    }

    @Test
    void modifierHeaders() {
        for (JsonObject row : SharedVectors.read("dreamcast/modifier-headers.jsonl")) {
            VolumeEnd end =
                    switch (row.get("volume").getAsString()) {
                        case "last-inside" -> VolumeEnd.INSIDE;
                        case "last-outside" -> VolumeEnd.OUTSIDE;
                        default -> VolumeEnd.NONE;
                    };
            check(row, Headers.modifier(named(ListType.class, row, "list"), end, named(CullMode.class, row, "cull")));
        }
    }

    @Test
    void packedUv() {
        for (JsonObject row : SharedVectors.read("dreamcast/packed-uv.jsonl")) {
            byte[] vertex = Fixtures.A
                    .withUv(row.get("u").getAsFloat(), row.get("v").getAsFloat())
                    .toBytes(Fixtures.TEXTURED.withPackedUv(true), false);
            assertEquals(SharedVectors.hex(row.get("word")), LittleEndian.get32(vertex, 16), row::toString);
        }
    }

    private static void checkPolygon(JsonObject row) {
        Polygon polygon = polygon(row)
                .withColorType(named(ColorType.class, row, "colour"))
                .withGouraud(flag(row, "gouraud"))
                .withPackedUv(flag(row, "uv16"))
                .withShadowed(flag(row, "shadow") && !flag(row, "two_volumes"))
                .withInsideMaterial(flag(row, "two_volumes") ? material(row.getAsJsonObject("inside_surface")) : null);
        byte[] header = polygon.toBytes(named(ListType.class, row, "list"));
        check(row, LittleEndian.toWords(header));
        assertEquals(polygon, Polygon.fromBytes(header), row::toString);
    }

    private static void check(JsonObject row, int[] words) {
        JsonArray expected = row.getAsJsonArray("words");
        for (int i = 0; i < expected.size(); i++) {
            if (!expected.get(i).isJsonNull()) {
                int index = i;
                assertEquals(SharedVectors.hex(expected.get(i)), words[i], () -> "word " + index + " of " + row);
            }
        }
    }

    private static Polygon polygon(JsonObject row) {
        return Polygon.colored()
                .withMaterial(material(row.getAsJsonObject("surface")))
                .withUserClip(named(UserClip.class, row, "user_clip"))
                .withOffsetColor(flag(row, "offset_colour"))
                .withDepthTest(named(Comparison.class, row, "depth_test"))
                .withDepthWrite(flag(row, "depth_write"))
                .withCull(named(CullMode.class, row, "cull"));
    }

    private static Material material(JsonObject row) {
        Material material = Material.colored()
                .withBlend(new Blend(
                        named(BlendFactor.class, row, "source_blend"),
                        named(BlendFactor.class, row, "destination_blend")))
                .withSecondarySource(flag(row, "source_secondary"))
                .withSecondaryDestination(flag(row, "destination_secondary"))
                .withFog(named(FogMode.class, row, "fog"))
                .withColorClamp(flag(row, "colour_clamp"))
                .withVertexAlpha(flag(row, "use_alpha"));
        if (!(row.get("texture") instanceof JsonObject texture)) {
            return material;
        }
        return material.withTexture(VramTexture.builder()
                        .address(new Address64(texture.get("address").getAsInt()))
                        .format(named(TextureFormat.class, texture, "format"))
                        .width(texture.get("width").getAsInt())
                        .height(texture.get("height").getAsInt())
                        .untwiddled(!flag(texture, "twiddled"))
                        .strided(flag(texture, "stride"))
                        .vq(flag(texture, "vq"))
                        .mipmaps(flag(texture, "mipmaps"))
                        .paletteBank(
                                texture.has("palette") ? texture.get("palette").getAsInt() : 0)
                        .build())
                .withFilter(named(TextureFilter.class, texture, "filter"))
                .withMipmapScale(texture.get("mip_bias").getAsFloat())
                .withWrapU(named(TextureWrap.class, texture, "wrap_u"))
                .withWrapV(named(TextureWrap.class, texture, "wrap_v"))
                .withShading(named(TextureShading.class, texture, "shading"))
                .withTextureAlpha(!flag(texture, "ignore_alpha"));
    }

    private static boolean flag(JsonObject row, String key) {
        return row.has(key) && row.get(key).getAsBoolean();
    }

    /** The constant that KallistiOS's name stands for. */
    static <E extends Enum<E>> E named(Class<E> type, JsonObject row, String key) {
        String name = row.get(key).getAsString();
        String ours =
                switch (name) {
                    case "replace" -> "decal";
                    case "decal" -> "decal-alpha";
                    case "table-2" -> "table-only";
                    case "rgb0888" -> "xrgb8888";
                    default ->
                        name.replace("inverse", "one-minus")
                                .replace("colour", "color")
                                .replace("palette", "pal");
                };
        return Enum.valueOf(type, ours.replace('-', '_').toUpperCase(Locale.ROOT));
    }
}
