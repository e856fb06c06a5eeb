package dev.scanout.dreamcast;

import dev.scanout.internal.LittleEndian;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.Value;
import lombok.With;
import org.jspecify.annotations.Nullable;

/**
 * A polygon header: how the strips or sprites after it are tested and shaded, and what their vertices hold. Which of the
 * five header types and fifteen vertex types is sent follows from the settings.
 */
@Value
@With
@AllArgsConstructor(access = AccessLevel.PRIVATE)
public class Polygon {
    private static final Polygon DEFAULT = new Polygon(
            Material.colored(),
            null,
            false,
            Comparison.GREATER_OR_EQUAL,
            true,
            CullMode.NONE,
            true,
            ColorType.PACKED,
            false,
            false,
            FloatColor.WHITE,
            FloatColor.TRANSPARENT,
            StripLength.TWO,
            UserClip.OFF,
            false);

    /** How its pixels are shaded. */
    Material material;

    /**
     * How they are shaded inside a modifier volume; null by default. It is textured if the other is, and colours cannot
     * be {@link ColorType#FLOAT}. A frame has such polygons or {@link #shadowed} ones, not both.
     */
    @Nullable
    Material insideMaterial;

    /** Whether modifier volumes darken it; off by default, and unused with an inside material. */
    boolean shadowed;

    /** When a pixel passes; greater or equal by default. Punch-through and sorted polygons always use that. */
    Comparison depthTest;

    /** Whether pixels that pass store their depth; on by default. */
    boolean depthWrite;

    /**
     * Which triangles are dropped; none by default. A triangle shrunk to a point would then draw a streak, so a display
     * list's builder sends {@link CullMode#SMALL} instead for a header that has one.
     */
    CullMode cull;

    /** Whether colours are interpolated, as by default, or those of each triangle's third vertex. */
    boolean gouraud;

    /** How vertices give colours; packed by default. */
    ColorType colorType;

    /** Whether the vertices' offset colours are added after texturing; off by default, and unused without a texture. */
    boolean offsetColor;

    /** Whether u and v are cut to 16 bits each, which leaves 8 bits of precision; off by default. */
    boolean packedUv;

    /** With {@link ColorType#INTENSITY}, the colour that intensities scale; white by default. */
    FloatColor faceColor;

    /** With {@link ColorType#INTENSITY}, the one for offset intensities or, with an inside material, for its. */
    FloatColor secondFaceColor;

    /** How strips are cut into pieces; two triangles by default. */
    StripLength stripLength;

    /** How the rectangle of {@link PolygonList#clip} applies; not at all by default. */
    UserClip userClip;

    /** Whether the mipmap level is worked out more finely, and more slowly; off by default. */
    boolean fineMipmaps;

    /** A polygon of the vertices' colours alone. */
    public static Polygon colored() {
        return DEFAULT;
    }

    /** A polygon of a texture times the vertices' colours. */
    public static Polygon textured(VramTexture texture) {
        return DEFAULT.withMaterial(Material.textured(texture));
    }

    /** The polygon of a header's 32 or 64 bytes. */
    public static Polygon fromBytes(byte[] header) {
        return Headers.decodePolygon(LittleEndian.toWords(header));
    }

    /** This polygon with its material's filter changed. */
    public Polygon withFilter(TextureFilter filter) {
        return withMaterial(material.withFilter(filter));
    }

    /** This polygon with its material's wrap changed, for both u and v. */
    public Polygon withWrap(TextureWrap wrap) {
        return withMaterial(material.withWrap(wrap));
    }

    /** This polygon with its material's fog changed. */
    public Polygon withFog(FogMode fog) {
        return withMaterial(material.withFog(fog));
    }

    /** This polygon with its material's blend changed. */
    public Polygon withBlend(Blend blend) {
        return withMaterial(material.withBlend(blend));
    }

    /** Its header in a list: 32 bytes, or 64 with two face colours. */
    public byte[] toBytes(ListType list) {
        return LittleEndian.toBytes(Headers.polygon(this, list));
    }

    boolean isTextured() {
        return material.texture() != null;
    }
}
