package dev.scanout.dreamcast;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.image.Color;
import dev.scanout.internal.Checks;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.WordBuffer;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.Value;
import org.jspecify.annotations.Nullable;

/**
 * A point on the screen, with what is interpolated from it. The chip neither transforms nor clips. Colours come in the one
 * form that the polygon's {@link ColorType} asks for; a vertex without any is white in every form.
 */
@Value
@AllArgsConstructor(access = AccessLevel.PRIVATE)
public class Vertex {
    private static final Shade UNSHADED =
            new Shade(null, Color.WHITE.argb(), 0, FloatColor.WHITE, FloatColor.TRANSPARENT, 1, 0);

    /** Pixels from the left; the centre of the first is 0.5. */
    float x;

    /** Pixels from the top. */
    float y;

    /** The depth as 1/w: greater is nearer, and it must be above the background's. */
    float z;

    /** The texture coordinate across; 0 by default. */
    float u;

    /** The texture coordinate down; 0 by default. */
    float v;

    @lombok.Getter(AccessLevel.PACKAGE)
    Shade shade;

    /** The texture coordinates and colours for the polygon's inside material; null, the default, for the same ones. */
    @Nullable
    Vertex inside;

    /** The colours in each form, and which form was given. */
    record Shade(
            @Nullable ColorType type,
            int color,
            int offsetColor,
            FloatColor floatColor,
            FloatColor floatOffsetColor,
            float intensity,
            float offsetIntensity) {}

    /** A white vertex. */
    public static Vertex at(float x, float y, float z) {
        return new Vertex(Checks.finite("x", x), Checks.finite("y", y), Checks.finite("z", z), 0, 0, UNSHADED, null);
    }

    /** A white vertex at depth 1, for flat pictures. */
    public static Vertex at(float x, float y) {
        return at(x, y, 1);
    }

    /** The vertex of the 32 or 64 bytes that follow a polygon's header. */
    public static Vertex fromBytes(Polygon polygon, byte[] bytes) {
        return new VertexCodec(polygon).decode(LittleEndian.toWords(bytes));
    }

    /** This vertex with texture coordinates, where 0 to 1 spans the texture. */
    public Vertex withUv(float newU, float newV) {
        return new Vertex(x, y, z, Checks.finite("u", newU), Checks.finite("v", newV), shade, inside);
    }

    /** This vertex with a packed base colour. */
    public Vertex withColor(Color color) {
        return packed(color.argb(), shade.offsetColor);
    }

    /** This vertex with a packed offset colour, whose alpha is the amount of vertex fog. */
    public Vertex withOffsetColor(Color color) {
        return packed(shade.color, color.argb());
    }

    /** This vertex with a base colour in floats. */
    public Vertex withColor(FloatColor color) {
        return floating(color, shade.floatOffsetColor);
    }

    /** This vertex with an offset colour in floats. */
    public Vertex withOffsetColor(FloatColor color) {
        return floating(shade.floatColor, color);
    }

    /** This vertex with its base colour as a part, 0 to 1, of the polygon's face colour. */
    public Vertex withIntensity(float intensity) {
        return scaled(Checks.finite("intensity", intensity), shade.offsetIntensity);
    }

    /** This vertex with its offset colour as a part, 0 to 1, of the polygon's second face colour. */
    public Vertex withOffsetIntensity(float intensity) {
        return scaled(shade.intensity, Checks.finite("offset intensity", intensity));
    }

    /** This vertex with another's texture coordinates and colours for the inside of modifier volumes. */
    public Vertex withInside(Vertex other) {
        return new Vertex(x, y, z, u, v, shade, new Vertex(x, y, z, other.u, other.v, other.shade, null));
    }

    /** The packed base colour; white unless given. */
    public Color color() {
        return new Color(shade.color);
    }

    /** The packed offset colour; transparent black unless given. */
    public Color offsetColor() {
        return new Color(shade.offsetColor);
    }

    /** The base colour in floats; white unless given. */
    public FloatColor floatColor() {
        return shade.floatColor;
    }

    /** The offset colour in floats; transparent black unless given. */
    public FloatColor floatOffsetColor() {
        return shade.floatOffsetColor;
    }

    /** The base intensity; 1 unless given. */
    public float intensity() {
        return shade.intensity;
    }

    /** The offset intensity; 0 unless given. */
    public float offsetIntensity() {
        return shade.offsetIntensity;
    }

    /** Its 32 or 64 bytes after a polygon's header. */
    public byte[] toBytes(Polygon polygon, boolean endOfStrip) {
        WordBuffer words = new WordBuffer();
        new VertexCodec(polygon).encode(this, endOfStrip, words);
        return words.toBytes();
    }

    private Vertex packed(int base, int offset) {
        return shaded(new Shade(ColorType.PACKED, base, offset, FloatColor.WHITE, FloatColor.TRANSPARENT, 1, 0));
    }

    private Vertex floating(FloatColor base, FloatColor offset) {
        return shaded(new Shade(ColorType.FLOAT, UNSHADED.color, 0, base, offset, 1, 0));
    }

    private Vertex scaled(float base, float offset) {
        return shaded(new Shade(
                ColorType.INTENSITY, UNSHADED.color, 0, FloatColor.WHITE, FloatColor.TRANSPARENT, base, offset));
    }

    private Vertex shaded(Shade next) {
        checkArgument(
                shade.type == null || shade.type == next.type,
                "the vertex has a %s colour, so it cannot also have a %s one",
                shade.type,
                next.type);
        return new Vertex(x, y, z, u, v, next, inside);
    }

    @Override
    public String toString() {
        String colors = shade.type == null
                ? ""
                : switch (shade.type) {
                    case PACKED -> " color " + color() + " offset " + offsetColor();
                    case FLOAT -> " color " + floatColor() + " offset " + floatOffsetColor();
                    case INTENSITY, PREVIOUS_INTENSITY -> " intensity " + intensity() + " offset " + offsetIntensity();
                };
        return "(" + x + ", " + y + ", " + z + " uv " + u + ", " + v + colors
                + (inside == null ? "" : " inside " + inside) + ")";
    }
}
