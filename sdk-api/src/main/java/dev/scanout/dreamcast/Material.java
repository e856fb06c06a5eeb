package dev.scanout.dreamcast;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.register.Field;
import java.util.Optional;
import lombok.Value;
import lombok.With;
import org.jspecify.annotations.Nullable;

/**
 * How a polygon's pixels are shaded: its TSP and texture words. A polygon has one material, or a second for the inside of
 * modifier volumes.
 */
@Value
@With
public class Material {
    private static final Material PLAIN = new Material(
            null,
            TextureFilter.NEAREST,
            TextureWrap.REPEAT,
            TextureWrap.REPEAT,
            TextureShading.MODULATE_ALPHA,
            1,
            false,
            true,
            true,
            FogMode.NONE,
            false,
            null,
            false,
            false);

    /** The texture; null for none, and then the settings of textures are not encoded. */
    @Nullable
    VramTexture texture;

    /** How texels are sampled; nearest by default. */
    TextureFilter filter;

    /** What u outside 0 to 1 gives; repeat by default. */
    TextureWrap wrapU;

    /** What v outside 0 to 1 gives; repeat by default. */
    TextureWrap wrapV;

    /** How texel and base colour combine; by default they are multiplied, alpha too. */
    TextureShading shading;

    /** Scales the choice of mipmap level, in quarters from 0.25 (sharper) to 3.75; 1 by default. */
    float mipmapScale;

    /** Whether the texture is sampled four times a pixel; off by default. */
    boolean supersample;

    /** Whether the texel's alpha counts, or 255; on by default. */
    boolean textureAlpha;

    /** Whether the base colour's alpha counts, or 255; on by default. */
    boolean vertexAlpha;

    /** Where fog comes from; none by default. */
    FogMode fog;

    /** Whether the colour is held between FOG_CLAMP_MIN and FOG_CLAMP_MAX; off by default. */
    boolean colorClamp;

    /** The blend. Null, the default, is {@link Blend#REPLACE} in the opaque list and {@link Blend#ALPHA} elsewhere. */
    @Nullable
    Blend blend;

    /** Whether the tile's secondary buffer is blended in place of the shaded colour. */
    boolean secondarySource;

    /** Whether blending reads and writes the secondary buffer, which is never written out. */
    boolean secondaryDestination;

    private Material(
            @Nullable VramTexture texture,
            TextureFilter filter,
            TextureWrap wrapU,
            TextureWrap wrapV,
            TextureShading shading,
            float mipmapScale,
            boolean supersample,
            boolean textureAlpha,
            boolean vertexAlpha,
            FogMode fog,
            boolean colorClamp,
            @Nullable Blend blend,
            boolean secondarySource,
            boolean secondaryDestination) {
        checkArgument(
                mipmapScale >= 0.25f && mipmapScale <= 3.75f && mipmapScale % 0.25f == 0,
                "mipmapScale is %s, but must be a multiple of 0.25 from 0.25 to 3.75",
                (Object) mipmapScale);
        this.texture = texture;
        this.filter = filter;
        this.wrapU = wrapU;
        this.wrapV = wrapV;
        this.shading = shading;
        this.mipmapScale = mipmapScale;
        this.supersample = supersample;
        this.textureAlpha = textureAlpha;
        this.vertexAlpha = vertexAlpha;
        this.fog = fog;
        this.colorClamp = colorClamp;
        this.blend = blend;
        this.secondarySource = secondarySource;
        this.secondaryDestination = secondaryDestination;
    }

    /** A material of the vertices' colours alone. */
    public static Material colored() {
        return PLAIN;
    }

    /** A material of a texture times the vertices' colours. */
    public static Material textured(VramTexture texture) {
        return PLAIN.withTexture(texture);
    }

    /** This material with one wrap for both u and v. */
    public Material withWrap(TextureWrap wrap) {
        return withWrapU(wrap).withWrapV(wrap);
    }

    static Material decode(boolean textured, int tsp, int tcw) {
        Material plain = PLAIN.withBlend(
                        new Blend(RenderWords.SOURCE_FACTOR.decode(tsp), RenderWords.DESTINATION_FACTOR.decode(tsp)))
                .withSecondarySource(RenderWords.SECONDARY_SOURCE.isSet(tsp))
                .withSecondaryDestination(RenderWords.SECONDARY_DESTINATION.isSet(tsp))
                .withFog(RenderWords.FOG.decode(tsp))
                .withColorClamp(RenderWords.COLOR_CLAMP.isSet(tsp))
                .withVertexAlpha(RenderWords.USE_ALPHA.isSet(tsp));
        if (!textured) {
            return plain;
        }
        // Programs leave the scale at zero where there are no mipmaps for it to act on.
        int quarters = RenderWords.MIPMAP_SCALE.get(tsp);
        return plain.withTexture(VramTexture.decode(tsp, tcw))
                .withTextureAlpha(!RenderWords.IGNORE_TEXTURE_ALPHA.isSet(tsp))
                .withWrapU(decodeWrap(tsp, RenderWords.CLAMP_U, RenderWords.FLIP_U))
                .withWrapV(decodeWrap(tsp, RenderWords.CLAMP_V, RenderWords.FLIP_V))
                .withFilter(RenderWords.FILTER.decode(tsp))
                .withSupersample(RenderWords.SUPERSAMPLE.isSet(tsp))
                .withMipmapScale(quarters == 0 ? 1 : quarters / 4f)
                .withShading(RenderWords.SHADING.decode(tsp));
    }

    private static TextureWrap decodeWrap(int tsp, Field clamp, Field flip) {
        return clamp.isSet(tsp) ? TextureWrap.CLAMP : flip.isSet(tsp) ? TextureWrap.MIRROR : TextureWrap.REPEAT;
    }

    int shadingWord(ListType list) {
        Blend factors = blend != null ? blend : list == ListType.OPAQUE ? Blend.REPLACE : Blend.ALPHA;
        int word = RenderWords.SOURCE_FACTOR.of(factors.source())
                | RenderWords.DESTINATION_FACTOR.of(factors.destination())
                | RenderWords.SECONDARY_SOURCE.of(secondarySource)
                | RenderWords.SECONDARY_DESTINATION.of(secondaryDestination)
                | RenderWords.FOG.of(fog)
                | RenderWords.COLOR_CLAMP.of(colorClamp)
                | RenderWords.USE_ALPHA.of(vertexAlpha);
        if (texture == null) {
            return word;
        }
        return word
                | RenderWords.IGNORE_TEXTURE_ALPHA.of(!textureAlpha)
                | RenderWords.FLIP_U.of(wrapU == TextureWrap.MIRROR)
                | RenderWords.FLIP_V.of(wrapV == TextureWrap.MIRROR)
                | RenderWords.CLAMP_U.of(wrapU == TextureWrap.CLAMP)
                | RenderWords.CLAMP_V.of(wrapV == TextureWrap.CLAMP)
                | RenderWords.FILTER.of(filter)
                | RenderWords.SUPERSAMPLE.of(supersample)
                | RenderWords.MIPMAP_SCALE.of((int) (mipmapScale * 4))
                | RenderWords.SHADING.of(shading)
                | texture.sizeBits();
    }

    int textureWord() {
        return texture == null ? 0 : texture.controlWord();
    }

    Optional<Lease> lease() {
        return texture == null ? Optional.empty() : Optional.ofNullable(texture.lease);
    }
}
