package dev.scanout.model;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import dev.scanout.image.Color;
import dev.scanout.image.Image;
import lombok.Value;
import lombok.With;
import org.jspecify.annotations.Nullable;

/** The triangles of a model that share a material. A pixel is its texel times its vertex colour times the part's. */
@Value
@With
public class ModelPart {
    /** The triangles. */
    Geometry geometry;

    /** The material's name in its file; empty by default. */
    String name;

    /** The colour; white by default. */
    Color color;

    /** The texture, of any size; null by default. */
    @Nullable
    Image texture;

    /** Whether the texture's edge goes on beyond 0 and 1; by default the texture repeats. */
    boolean clamped;

    /** What alpha does; nothing by default. */
    AlphaMode alphaMode;

    /** Whether the backs of triangles are drawn too, lit as their fronts are; off by default. */
    boolean doubleSided;

    /** Whether the sun shades it; on by default. */
    boolean lit;

    /** How bright the sun's highlight on it is, from 0, the default, to 1. */
    float shine;

    private ModelPart(
            Geometry geometry,
            String name,
            Color color,
            @Nullable Image texture,
            boolean clamped,
            AlphaMode alphaMode,
            boolean doubleSided,
            boolean lit,
            float shine) {
        checkArgument(shine >= 0 && shine <= 1, "shine is %s, but must be 0 to 1", shine);
        this.geometry = requireNonNull(geometry, "geometry");
        this.name = requireNonNull(name, "name");
        this.color = requireNonNull(color, "color");
        this.texture = texture;
        this.clamped = clamped;
        this.alphaMode = requireNonNull(alphaMode, "alphaMode");
        this.doubleSided = doubleSided;
        this.lit = lit;
        this.shine = shine;
    }

    /** A white, opaque part. */
    public static ModelPart of(Geometry geometry) {
        return new ModelPart(geometry, "", Color.WHITE, null, false, AlphaMode.OPAQUE, false, true, 0);
    }
}
