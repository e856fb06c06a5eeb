package dev.scanout.device.dreamcast.tsp;

import dev.scanout.device.dreamcast.texture.Texture;
import dev.scanout.dreamcast.BlendFactor;
import dev.scanout.dreamcast.FogMode;
import dev.scanout.dreamcast.ListType;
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
            | RenderWords.ISP_PACKED_UV.mask()
            | RenderWords.FINE_MIPMAPS.mask();

    final @Nullable Texture texture;
    final boolean punchThrough;
    final boolean translucent;
    final boolean gouraud;
    final boolean packedUv;
    final boolean hasOffsetWord;
    final boolean bump;

    /** A few such quads stop a console's renderer. */
    final boolean hangingBump;

    final boolean colorClamp;
    final boolean supersampled;

    /** The channels of the base and offset colours that the result depends on. Any other base alpha is 255. */
    final int baseChannels;

    final int offsetChannels;

    /** Alpha bits to set in texels, where their own alpha is ignored. */
    final int texelAlpha;

    final TextureShading shading;
    final boolean filtered;

    /** The bits of a texel that reach the filter. */
    final int filteredBits;

    final TextureWrap wrapU;
    final TextureWrap wrapV;

    /** The base-2 logarithms of the sizes that coordinates are multiplied by, and half a texel of v at that size. */
    final int uShift;

    final int vShift;
    final int vCenter;

    /** Whether levels are worked out. A texture that is not twiddled has only one, but still fades by them. */
    final boolean mipmaps;

    final boolean fineMipmaps;
    final boolean trilinear;
    final boolean smallerLevel;
    final double mipmapScale;
    final FogMode fog;
    final boolean usesDepth;
    final BlendFactor sourceFactor;
    final BlendFactor destinationFactor;
    final boolean secondarySource;
    final boolean secondaryDestination;
    final int pixelCost;

    public Material(int isp, int tsp, int tcw, @Nullable Texture texture, ListType list) {
        this.texture = texture;
        punchThrough = list == ListType.PUNCH_THROUGH;
        translucent = list == ListType.TRANSLUCENT;
        gouraud = RenderWords.ISP_GOURAUD.isSet(isp);
        packedUv = RenderWords.ISP_PACKED_UV.isSet(isp);
        hasOffsetWord = texture != null && RenderWords.ISP_OFFSET_COLOR.isSet(isp);
        bump = texture != null && texture.source().format() == TextureFormat.BUMP;
        colorClamp = RenderWords.COLOR_CLAMP.isSet(tsp);
        supersampled = RenderWords.SUPERSAMPLE.isSet(tsp);
        shading = RenderWords.SHADING.decode(tsp);
        texelAlpha = RenderWords.IGNORE_TEXTURE_ALPHA.isSet(tsp) ? Channels.ALPHA : 0;

        TextureFilter filter = RenderWords.FILTER.decode(tsp);
        mipmaps = texture != null && RenderWords.MIPMAPS.isSet(tcw);
        fineMipmaps = RenderWords.FINE_MIPMAPS.isSet(isp);
        trilinear = mipmaps && (filter == TextureFilter.TRILINEAR_A || filter == TextureFilter.TRILINEAR_B);
        smallerLevel = filter == TextureFilter.TRILINEAR_B;
        filtered = trilinear || filter == TextureFilter.BILINEAR;
        hangingBump = texture != null && bump && filtered && !texture.source().isTwiddled();
        boolean strided = texture != null && texture.source().isStrided();
        filteredBits = texture != null && strided ? storedBits(texture.source().format()) : -1;
        wrapU = wrap(RenderWords.CLAMP_U.isSet(tsp), RenderWords.FLIP_U.isSet(tsp) && !strided);
        wrapV = wrap(RenderWords.CLAMP_V.isSet(tsp), RenderWords.FLIP_V.isSet(tsp) && !strided);
        // Mipmaps are square, but a height field that says otherwise still moves v.
        int heightShift = 3 + RenderWords.HEIGHT_SHIFT.get(tsp);
        uShift = 3 + RenderWords.WIDTH_SHIFT.get(tsp);
        vShift = texture == null ? heightShift : Math.max(heightShift, texture.heightShift());
        vCenter = 128 << vShift - heightShift;
        int quarters = RenderWords.MIPMAP_SCALE.get(tsp);
        mipmapScale = ((quarters == 0 ? 4 : quarters) << uShift) / 4.0;

        // Vertex fog is the offset colour's alpha, which in a bump map is part of the light.
        boolean addsOffset = hasOffsetWord && !bump;
        FogMode asked = RenderWords.FOG.decode(tsp);
        fog = asked == FogMode.VERTEX && !addsOffset ? FogMode.NONE : asked;
        usesDepth = fog == FogMode.TABLE || fog == FogMode.TABLE_ONLY;
        offsetChannels = !addsOffset ? 0 : fog == FogMode.VERTEX ? -1 : Channels.RGB;
        boolean baseAlpha = RenderWords.USE_ALPHA.isSet(tsp) && (texture == null || shading != TextureShading.MODULATE);
        baseChannels = texture != null && shading == TextureShading.DECAL ? 0 : baseAlpha ? -1 : Channels.RGB;

        sourceFactor = RenderWords.SOURCE_FACTOR.decode(tsp);
        destinationFactor = RenderWords.DESTINATION_FACTOR.decode(tsp);
        secondarySource = RenderWords.SECONDARY_SOURCE.isSet(tsp);
        secondaryDestination = RenderWords.SECONDARY_DESTINATION.isSet(tsp);
        pixelCost = ShadingCost.perPixel(texture, filtered, mipmaps);
    }

    /** Whether the colour under it plays no part. */
    public boolean replaces() {
        return sourceFactor == BlendFactor.ONE && destinationFactor == BlendFactor.ZERO;
    }

    /** Whether the colour under it is kept whole, and only added to. */
    public boolean adds() {
        return destinationFactor == BlendFactor.ONE;
    }

    /** Whether its pixels can depend on the tiles drawn before: on what they left in a buffer, or on their light. */
    public boolean seesEarlierTiles() {
        return secondarySource || secondaryDestination || (bump && !hasOffsetWord);
    }

    /** Whether a pixel that fails the punch-through test leaves the picture as it was. */
    boolean hidesClearPixels() {
        return punchThrough && sourceFactor == BlendFactor.SOURCE_ALPHA;
    }

    /** With both secondary bits, these factors spoil the alpha of the rest of the tile. */
    boolean spoilsAlpha() {
        return (sourceFactor == BlendFactor.ONE || sourceFactor == BlendFactor.SOURCE_ALPHA)
                && destinationFactor == BlendFactor.ZERO;
    }

    private static TextureWrap wrap(boolean clamp, boolean flip) {
        return clamp ? TextureWrap.CLAMP : flip ? TextureWrap.MIRROR : TextureWrap.REPEAT;
    }

    /** A strided texture reaches the filter with zeros where others repeat their top bits. */
    private static int storedBits(TextureFormat format) {
        return switch (format) {
            case ARGB1555 -> 0xFFF8F8F8;
            case RGB565 -> 0xFFF8FCF8;
            case ARGB4444 -> 0xF0F0F0F0;
            default -> -1;
        };
    }
}
