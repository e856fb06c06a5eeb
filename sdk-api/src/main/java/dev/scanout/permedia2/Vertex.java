package dev.scanout.permedia2;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.image.Color;
import dev.scanout.internal.Checks;
import lombok.Value;
import lombok.With;

/** A corner of a triangle, on the screen. The chip neither transforms nor clips to the near plane. */
@Value
public class Vertex {
    static final int FARTHEST = 2047;

    /** Pixels from the left, -2047 to 2047; the centre of the first is 0.5. */
    float x;

    /** Pixels from the top, -2047 to 2047. */
    float y;

    /** Depth, from 0 (nearest) to 1. */
    float z;

    /** The distance that x and y were divided by, for perspective in the texture; 1 by default. */
    @With
    float w;

    /** The texture coordinate across; 0 by default. */
    float u;

    /** The texture coordinate down; 0 by default. */
    float v;

    /** The colour; white by default. It must be opaque: the chip cannot interpolate alpha, so the material holds it. */
    @With
    Color color;

    /** How much of the material's fog colour covers it, 0 to 1; 0 by default. */
    @With
    float fog;

    private Vertex(float x, float y, float z, float w, float u, float v, Color color, float fog) {
        checkArgument(
                color.alpha() == 255, "vertex color is %s, but must be opaque; give the material an opacity", color);
        this.x = within("x", x, -FARTHEST, FARTHEST);
        this.y = within("y", y, -FARTHEST, FARTHEST);
        this.z = within("z", z, 0, 1);
        this.w = within("w", w, 1e-20f, 1e20f);
        this.u = Checks.finite("u", u);
        this.v = Checks.finite("v", v);
        this.color = color;
        this.fog = within("fog", fog, 0, 1);
    }

    /** A white vertex at depth 0. */
    public static Vertex at(float x, float y) {
        return at(x, y, 0);
    }

    /** A white vertex. */
    public static Vertex at(float x, float y, float z) {
        return new Vertex(x, y, z, 1, 0, 0, Color.WHITE, 0);
    }

    /** This vertex with texture coordinates, where 0 to 1 spans the texture. They may reach 2048 texels either way. */
    public Vertex withUv(float newU, float newV) {
        return new Vertex(x, y, z, w, newU, newV, color, fog);
    }

    static float within(String name, float value, float min, float max) {
        if (!(value >= min && value <= max)) {
            throw new IllegalArgumentException(name + " is " + value + ", but must be " + min + " to " + max);
        }
        return value;
    }
}
