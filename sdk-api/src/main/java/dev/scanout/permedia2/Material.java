package dev.scanout.permedia2;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import dev.scanout.image.Color;
import dev.scanout.internal.Checks;
import lombok.Value;
import lombok.With;
import org.jspecify.annotations.Nullable;

/** How triangles are drawn. Start from {@link #GOURAUD} or {@link #textured}. */
@Value
@With
public class Material {
    /** The vertices' colours, dithered, with no tests. */
    public static final Material GOURAUD = new Material(
            null,
            TextureFilter.NEAREST,
            TextureWrap.REPEAT,
            TextureWrap.REPEAT,
            TextureShading.MODULATE,
            false,
            null,
            true,
            null,
            Blend.NONE,
            255,
            null,
            true,
            CullMode.NONE);

    /** The texture; null for none. */
    @Nullable
    VramTexture texture;

    /** How it is sampled; NEAREST by default. */
    TextureFilter filter;

    /** What lies beyond its left and right edges; REPEAT by default. */
    TextureWrap wrapU;

    /** What lies beyond its top and bottom; REPEAT by default. */
    TextureWrap wrapV;

    /** How it combines with the vertices' colours; MODULATE by default. */
    TextureShading shading;

    /** Whether texels with alpha under 128 leave holes. The chip has no alpha test, so this uses its chroma test. */
    boolean cutout;

    /** When a fragment passes against the depth buffer; null, the default, leaves that buffer alone. */
    @Nullable
    Comparison depthTest;

    /** Whether a fragment that passes the depth test stores its depth; true by default. */
    boolean depthWrite;

    /** The stencil test, which needs {@link DepthFormat#DEPTH15_STENCIL1}; null for none. */
    @Nullable
    Stencil stencil;

    /** How a fragment combines with the pixel under it; NONE by default. */
    Blend blend;

    /** The fragments' alpha before the texture, 0 to 255; 255 by default. */
    int opacity;

    /** The colour that {@link Vertex#fog()} mixes in; null for no fog. */
    @Nullable
    Color fog;

    /** Whether colours are dithered down to the surface's format; true by default. */
    boolean dither;

    /** Which triangles are left out; NONE by default. */
    CullMode cull;

    @lombok.Builder(toBuilder = true)
    private Material(
            @Nullable VramTexture texture,
            TextureFilter filter,
            TextureWrap wrapU,
            TextureWrap wrapV,
            TextureShading shading,
            boolean cutout,
            @Nullable Comparison depthTest,
            boolean depthWrite,
            @Nullable Stencil stencil,
            Blend blend,
            int opacity,
            @Nullable Color fog,
            boolean dither,
            CullMode cull) {
        Checks.range("opacity", opacity, 0, 255);
        boolean copies = shading == TextureShading.COPY;
        checkArgument(!copies || opacity == 255, "COPY shading takes its alpha from the texture, not from an opacity");
        checkArgument(
                blend != Blend.ADD || (!copies && opacity == 255),
                "ADD holds alpha at 0, so it takes neither COPY shading nor an opacity; darken the vertices instead");
        this.texture = texture;
        this.filter = requireNonNull(filter, "filter");
        this.wrapU = requireNonNull(wrapU, "wrapU");
        this.wrapV = requireNonNull(wrapV, "wrapV");
        this.shading = requireNonNull(shading, "shading");
        this.cutout = cutout;
        this.depthTest = depthTest;
        this.depthWrite = depthWrite;
        this.stencil = stencil;
        this.blend = requireNonNull(blend, "blend");
        this.opacity = opacity;
        this.fog = fog;
        this.dither = dither;
        this.cull = requireNonNull(cull, "cull");
    }

    /** Starts from {@link #GOURAUD}. */
    public static Builder builder() {
        return GOURAUD.toBuilder();
    }

    /** A texture times the vertices' colours. */
    public static Material textured(VramTexture texture) {
        return GOURAUD.withTexture(requireNonNull(texture, "texture"));
    }

    /** This material with the same wrap both ways. */
    public Material withWrap(TextureWrap wrap) {
        return withWrapU(wrap).withWrapV(wrap);
    }
}
