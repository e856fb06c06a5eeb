package dev.scanout.dreamcast;

import static dev.scanout.Refusals.assertRefused;
import static dev.scanout.Refusals.assertRefusedWith;
import static dev.scanout.dreamcast.Fixtures.A;
import static dev.scanout.dreamcast.Fixtures.B;
import static dev.scanout.dreamcast.Fixtures.C;
import static dev.scanout.dreamcast.Fixtures.COLORED;
import static dev.scanout.dreamcast.Fixtures.TEXTURED;
import static dev.scanout.dreamcast.Fixtures.assertParameters;
import static dev.scanout.dreamcast.Fixtures.parameters;
import static dev.scanout.dreamcast.Fixtures.texture;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.scanout.image.Color;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The words of every kind of header and vertex. */
class ParametersTest {
    private static final FloatColor FIRST = new FloatColor(0.1f, 0.2f, 0.3f, 0.4f);
    private static final FloatColor SECOND = new FloatColor(0.5f, 0.6f, 0.7f, 0.8f);
    private static final Polygon TWO_COLORED =
            COLORED.withInsideMaterial(Material.colored().withFog(FogMode.TABLE));
    private static final Polygon TWO_TEXTURED =
            TEXTURED.withInsideMaterial(Material.textured(texture().vq(true).build()));

    @Test
    void headerTypes() {
        header(COLORED, "80840002 C0000000 20900000");
        header(lit(COLORED).withFaceColor(FIRST), "80840022 C0000000 20900000 0 0.4 0.1 0.2 0.3");
        header(
                lit(TEXTURED).withOffsetColor(true).withFaceColor(FIRST).withSecondFaceColor(SECOND),
                "8084002E C2000000 209004DA 08000200 0 0 0 0 0.4 0.1 0.2 0.3 0.8 0.5 0.6 0.7");
        header(TWO_TEXTURED, "808400CA C2000000 209004DA 08000200 209004DA 48000200");
        header(
                lit(TWO_COLORED).withFaceColor(FIRST).withSecondFaceColor(SECOND),
                "808400E2 C0000000 20900000 0 20100000 0 0 0 0.4 0.1 0.2 0.3 0.8 0.5 0.6 0.7");
        assertParameters(COLORED.toBytes(ListType.PUNCH_THROUGH), "84840002 C0000000 94900000");
    }

    @Test
    void headerSettings() {
        header(
                COLORED.withShadowed(true)
                        .withGouraud(false)
                        .withStripLength(StripLength.SIX)
                        .withUserClip(UserClip.OUTSIDE)
                        .withDepthTest(Comparison.LESS)
                        .withDepthWrite(false)
                        .withCull(CullMode.CLOCKWISE)
                        .withFineMipmaps(true),
                "808F0080 3C100000 20900000");
        header(
                TEXTURED.withFilter(TextureFilter.BILINEAR)
                        .withWrap(TextureWrap.MIRROR)
                        .withFog(FogMode.VERTEX)
                        .withBlend(Blend.ADD),
                "8084000A C2000000 845624DA 08000200");
        header(
                TEXTURED.withMaterial(TEXTURED.material()
                        .withWrap(TextureWrap.CLAMP)
                        .withSupersample(true)
                        .withMipmapScale(3.75f)
                        .withTextureAlpha(false)),
                "8084000A C2000000 20999FDA 08000200");
        header(
                Polygon.textured(texture().untwiddled(true).strided(true).build()),
                "8084000A C2000000 209004DA 0E000200");
        header(
                Polygon.textured(texture()
                        .format(TextureFormat.PAL8)
                        .height(64)
                        .mipmaps(true)
                        .paletteBank(3)
                        .build()),
                "8084000A C2000000 209004DB B6000200");
        header(
                Polygon.textured(
                        texture().format(TextureFormat.PAL4).paletteBank(63).build()),
                "8084000A C2000000 209004DA 2FE00200");
        assertEquals(
                1, Polygon.fromBytes(parameters("A0000009 0 0 0")).material().mipmapScale());
    }

    @Test
    void vertexTypes() {
        Vertex uv = A.withUv(0.5f, -2);
        Vertex packed = uv.withColor(new Color(0x11)).withOffsetColor(new Color(0x22));
        Vertex floats = uv.withColor(FIRST).withOffsetColor(SECOND);
        Vertex scaled = uv.withIntensity(0.1f).withOffsetIntensity(0.2f);
        Vertex twoPacked = packed.withInside(
                B.withUv(1, 2).withOffsetColor(new Color(0x44)).withColor(new Color(0x33)));
        Vertex twoScaled =
                scaled.withInside(B.withUv(1, 2).withOffsetIntensity(0.4f).withIntensity(0.3f));
        vertex(COLORED, A.withColor(Color.RED), "0 0 FFFF0000");
        vertex(COLORED.withColorType(ColorType.FLOAT), A.withColor(FIRST), "0.4 0.1 0.2 0.3");
        vertex(COLORED.withColorType(ColorType.PREVIOUS_INTENSITY), A.withIntensity(0.1f), "0 0 0.1");
        vertex(TEXTURED, packed, "0.5 -2.0 11 22");
        vertex(TEXTURED.withPackedUv(true), packed, "3F00C000 0 11 22");
        vertex(TEXTURED.withColorType(ColorType.FLOAT), floats, "0.5 -2.0 0 0 0.4 0.1 0.2 0.3 0.8 0.5 0.6 0.7");
        vertex(
                TEXTURED.withColorType(ColorType.FLOAT).withPackedUv(true),
                floats,
                "3F00C000 0 0 0 0.4 0.1 0.2 0.3 0.8 0.5 0.6 0.7");
        vertex(lit(TEXTURED), scaled, "0.5 -2.0 0.1 0.2");
        vertex(lit(TEXTURED).withPackedUv(true), scaled, "3F00C000 0 0.1 0.2");
        vertex(TWO_COLORED, A.withColor(Color.RED).withInside(A.withColor(Color.BLUE)), "FFFF0000 FF0000FF");
        vertex(lit(TWO_COLORED), A.withIntensity(0.1f).withInside(A.withIntensity(0.3f)), "0.1 0.3");
        vertex(TWO_TEXTURED, twoPacked, "0.5 -2.0 11 22 1.0 2.0 33 44");
        vertex(TWO_TEXTURED.withPackedUv(true), twoPacked, "3F00C000 0 11 22 3F804000 0 33 44");
        vertex(lit(TWO_TEXTURED), twoScaled, "0.5 -2.0 0.1 0.2 1.0 2.0 0.3 0.4");
        vertex(lit(TWO_TEXTURED).withPackedUv(true), twoScaled, "3F00C000 0 0.1 0.2 3F804000 0 0.3 0.4");
        assertParameters(Vertex.at(1, 2).toBytes(TWO_COLORED, true), "F0000000 1.0 2.0 1.0 FFFFFFFF FFFFFFFF");
        assertEquals(new Color(0x22), packed.offsetColor());
    }

    @Test
    void verticesReadAsText() {
        assertEquals(
                "(1.0, 2.0, 3.0 uv 0.0, 0.0 intensity 0.5 offset 0.0 inside (1.0, 2.0, 3.0 uv 0.0, 0.0))",
                A.withIntensity(0.5f).withInside(B).toString());
    }

    @Test
    void sprites() {
        Sprite sprite = Sprite.rectangle(10, 20, 30, 40, 2);
        assertParameters(
                sprite.toBytes(), "F0000000 10.0 20.0 2.0 40.0 20.0 2.0 40.0 60.0 2.0 10.0 60.0 0 0 3F800000 3F803F80");
        assertEquals(
                sprite.withUv(1, 2, 3, 4),
                Sprite.fromBytes(sprite.withUv(1, 2, 3, 4).toBytes()));
        assertEquals(32, sprite.alignment());
        assertRefused("textured sprite is 64 bytes, not 32", () -> Sprite.fromBytes(new byte[32]));
        assertRefusedWith("corner (7.0", () -> Sprite.of(A, B, C.withColor(Color.RED), 0, 0));
        assertRefusedWith("y is NaN", () -> Sprite.of(A, B, C, 0, Float.NaN));
    }

    @Test
    void modifierVolumes() {
        ModifierVolume volume = ModifierVolume.builder()
                .quad(A, B, C, Vertex.at(0, 0))
                .build()
                .withInverted(true)
                .withCull(CullMode.SMALL);
        byte[] bytes = volume.toBytes(ListType.TRANSLUCENT_MODIFIER);
        assertParameters(
                bytes,
                "83000000 08000000",
                "F0000000 1.0 2.0 3.0 4.0 5.0 6.0 7.0 8.0 9.0",
                "83000040 48000000",
                "F0000000 1.0 2.0 3.0 7.0 8.0 9.0 0 0 1.0");
        assertEquals(volume, ModifierVolume.fromBytes(bytes));
        assertRefused("the volume is cut off at byte 128", () -> ModifierVolume.fromBytes(Arrays.copyOf(bytes, 160)));
        assertRefused("no header closes the volume", () -> ModifierVolume.fromBytes(Arrays.copyOf(bytes, 96)));
        assertRefused(
                "a second volume starts at byte 32",
                () -> ModifierVolume.fromBytes(parameters("81000040 20000000", "81000000")));
        assertRefused("a modifier volume cannot go in the OPAQUE list", () -> volume.toBytes(ListType.OPAQUE));
        assertRefusedWith(
                "a modifier volume needs", () -> ModifierVolume.builder().build());
    }

    @Test
    void refusals() {
        assertRefusedWith("a polygon cannot go", () -> COLORED.toBytes(ListType.OPAQUE_MODIFIER));
        assertRefusedWith(
                "a polygon's two materials",
                () -> TEXTURED.withInsideMaterial(Material.colored()).toBytes(ListType.OPAQUE));
        assertRefusedWith(
                "a polygon with an inside",
                () -> TWO_COLORED.withColorType(ColorType.FLOAT).toBytes(ListType.OPAQUE));
        assertRefusedWith("a sprite cannot", () -> DisplayList.builder().opaque(list -> list.sprites(TWO_COLORED)));
        assertRefusedWith("a polygon header is 32 or 64", () -> Polygon.fromBytes(new byte[0]));
        assertRefused("this is VERTEX, not a polygon header", () -> Polygon.fromBytes(parameters("E0000000")));
        assertRefusedWith("this is a modifier header", () -> Polygon.fromBytes(parameters("81000000")));
        assertRefused("polygon type 4 is 64 bytes, not 32", () -> Polygon.fromBytes(parameters("800000E0")));
        assertRefused("this is POLYGON, not a vertex", () -> Vertex.fromBytes(COLORED, parameters("80000000")));
        assertRefused("vertex type 0 is 32 bytes, not 64", () -> Vertex.fromBytes(COLORED, new byte[64]));
        assertRefusedWith("vertex (1.0", () -> A.withColor(FIRST).toBytes(COLORED, false));
        assertRefusedWith("vertex (1.0", () -> A.withInside(A.withIntensity(1)).toBytes(TWO_COLORED, false));
        assertRefusedWith(
                "the vertex has a PACKED colour", () -> A.withColor(Color.RED).withIntensity(1));
        assertRefusedWith("z is Infinity", () -> Vertex.at(0, 0, Float.POSITIVE_INFINITY));
        assertRefusedWith("v is NaN", () -> A.withUv(0, Float.NaN));
        assertRefusedWith("alpha is NaN", () -> new FloatColor(0, 0, 0, Float.NaN));
        for (float scale : new float[] {0, 0.3f, 4}) {
            assertRefusedWith("mipmapScale is", () -> Material.colored().withMipmapScale(scale));
        }
        assertRefusedWith("a texture needs", () -> VramTexture.builder().build());
        assertRefusedWith(
                "texture address is", () -> texture().address(new Address64(4)).build());
        assertRefusedWith("texture width is 48", () -> texture().width(48).build());
        assertRefusedWith(
                "a texture with mipmaps must be square",
                () -> texture().mipmaps(true).build());
        assertRefusedWith(
                "a texture with mipmaps must be twiddled",
                () -> texture().height(64).mipmaps(true).untwiddled(true).build());
        assertRefusedWith(
                "a PAL4 texture must",
                () -> texture().format(TextureFormat.PAL4).untwiddled(true).build());
        assertRefusedWith(
                "a strided texture must", () -> texture().strided(true).build());
        assertRefused(
                "palette bank of a PAL8 texture is 4, but must be 0 to 3",
                () -> texture().format(TextureFormat.PAL8).paletteBank(4).build());
    }

    @Test
    void floatColorsConvertBackExactly() {
        assertEquals(new FloatColor(0, 2 / 256f, 0.5f, 1), FloatColor.of(Color.rgba(0, 1, 127, 255)));
    }

    @Property(seed = "1", tries = 60)
    void polygonsAndTheirVerticesDecodeToThemselves(
            @ForAll ColorType colors,
            @ForAll Comparison test,
            @ForAll TextureWrap wrap,
            @ForAll BlendFactor factor,
            @ForAll StripLength length,
            @ForAll boolean packedUv,
            @ForAll @IntRange(min = 1, max = 15) int quarters,
            @ForAll float u) {
        Polygon polygon = TEXTURED.withMaterial(
                        TEXTURED.material().withWrapV(wrap).withMipmapScale(quarters / 4f))
                .withBlend(new Blend(factor, factor))
                .withColorType(colors)
                .withDepthTest(test)
                .withStripLength(length)
                .withPackedUv(packedUv);
        assertEquals(polygon, Polygon.fromBytes(polygon.toBytes(ListType.TRANSLUCENT)));
        byte[] vertex = A.withUv(u, -u).toBytes(polygon, true);
        assertArrayEquals(vertex, Vertex.fromBytes(polygon, vertex).toBytes(polygon, true));
    }

    private static Polygon lit(Polygon polygon) {
        return polygon.withColorType(ColorType.INTENSITY);
    }

    private static void header(Polygon polygon, String words) {
        assertParameters(polygon.toBytes(ListType.OPAQUE), words);
        assertParameters(Polygon.fromBytes(parameters(words)).toBytes(ListType.OPAQUE), words);
    }

    private static void vertex(Polygon polygon, Vertex vertex, String afterZ) {
        String words = "E0000000 1.0 2.0 3.0 " + afterZ;
        assertParameters(vertex.toBytes(polygon, false), words);
        assertEquals(vertex, Vertex.fromBytes(polygon, parameters(words)));
    }
}
