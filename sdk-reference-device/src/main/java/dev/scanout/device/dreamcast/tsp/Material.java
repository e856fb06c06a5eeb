package dev.scanout.device.dreamcast.tsp;

import dev.scanout.device.dreamcast.texture.Texture;
import dev.scanout.dreamcast.BlendFactor;
import dev.scanout.dreamcast.FogMode;
import dev.scanout.dreamcast.RenderWords;
import dev.scanout.dreamcast.TextureFilter;
import dev.scanout.dreamcast.TextureFormat;
import dev.scanout.dreamcast.TextureShading;
import dev.scanout.dreamcast.TextureWrap;
import org.jspecify.annotations.Nullable;

/** How a polygon is shaded: its three words, decoded once for a render. */
public final class Material {
    /** The bits of the ISP word that shading depends on. */
    public static final int ISP_BITS = RenderWords.ISP_TEXTURED.mask()
            | RenderWords.ISP_OFFSET_COLOR.mask()
            | RenderWords.ISP_GOURAUD.mask()
            | RenderWords.ISP_PACKED_UV.mask();

    final @Nullable Texture texture;
    final boolean punchThrough;
    final boolean gouraud;
    final boolean packedUv;
    final boolean offsetColor;
    final boolean bump;
    final boolean colorClamp;

    /** Alpha bits to set in the base colour and in texels, where their own alpha is ignored. */
    final int baseAlpha;

    final int texelAlpha;
    final TextureShading shading;
    final TextureFilter filter;
    final TextureWrap wrapU;
    final TextureWrap wrapV;
    final boolean mipmaps;
    final double mipmapScale;
    final FogMode fog;
    final BlendFactor sourceFactor;
    final BlendFactor destinationFactor;
    final boolean secondarySource;
    final boolean secondaryDestination;

    public Material(int isp, int tsp, @Nullable Texture texture, boolean punchThrough) {
        this.texture = texture;
        this.punchThrough = punchThrough;
        gouraud = RenderWords.ISP_GOURAUD.isSet(isp);
        packedUv = RenderWords.ISP_PACKED_UV.isSet(isp);
        offsetColor = texture != null && RenderWords.ISP_OFFSET_COLOR.isSet(isp);
        bump = texture != null && texture.source().format() == TextureFormat.BUMP;
        mipmaps = texture != null && texture.levels() > 1;
        colorClamp = RenderWords.COLOR_CLAMP.isSet(tsp);
        shading = RenderWords.SHADING.decode(tsp);
        boolean texelAlphaAlone = texture != null && shading == TextureShading.MODULATE;
        baseAlpha = RenderWords.USE_ALPHA.isSet(tsp) && !texelAlphaAlone ? 0 : Channels.ALPHA;
        texelAlpha = RenderWords.IGNORE_TEXTURE_ALPHA.isSet(tsp) ? Channels.ALPHA : 0;
        filter = RenderWords.FILTER.decode(tsp);
        wrapU = wrap(RenderWords.CLAMP_U.isSet(tsp), RenderWords.FLIP_U.isSet(tsp));
        wrapV = wrap(RenderWords.CLAMP_V.isSet(tsp), RenderWords.FLIP_V.isSet(tsp));
        mipmapScale = RenderWords.MIPMAP_SCALE.get(tsp) / 4.0;
        FogMode asked = RenderWords.FOG.decode(tsp);
        // Vertex fog is the offset colour's alpha.
        fog = asked == FogMode.VERTEX && !offsetColor ? FogMode.NONE : asked;
        sourceFactor = RenderWords.SOURCE_FACTOR.decode(tsp);
        destinationFactor = RenderWords.DESTINATION_FACTOR.decode(tsp);
        secondarySource = RenderWords.SECONDARY_SOURCE.isSet(tsp);
        secondaryDestination = RenderWords.SECONDARY_DESTINATION.isSet(tsp);
    }

    /** Whether it is one of the two passes that together mix two mipmap levels. */
    public boolean isTrilinear() {
        return mipmaps && (filter == TextureFilter.TRILINEAR_A || filter == TextureFilter.TRILINEAR_B);
    }

    /** Whether the colour under it plays no part. */
    public boolean replaces() {
        return sourceFactor == BlendFactor.ONE && destinationFactor == BlendFactor.ZERO;
    }

    private static TextureWrap wrap(boolean clamp, boolean flip) {
        return clamp ? TextureWrap.CLAMP : flip ? TextureWrap.MIRROR : TextureWrap.REPEAT;
    }
}
