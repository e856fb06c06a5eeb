package dev.scanout.permedia2;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;
import static dev.scanout.permedia2.ColorRegisters.ALPHA_BLEND_MODE;
import static dev.scanout.permedia2.ColorRegisters.BLEND_ALPHA;
import static dev.scanout.permedia2.ColorRegisters.BLEND_ENABLE;
import static dev.scanout.permedia2.ColorRegisters.BLEND_FORMAT;
import static dev.scanout.permedia2.ColorRegisters.BLEND_FORMAT_HIGH;
import static dev.scanout.permedia2.ColorRegisters.BLEND_OPAQUE;
import static dev.scanout.permedia2.ColorRegisters.BLEND_OPERATION;
import static dev.scanout.permedia2.ColorRegisters.BLEND_PREMULTIPLIED;
import static dev.scanout.permedia2.ColorRegisters.BLEND_RAMP;
import static dev.scanout.permedia2.ColorRegisters.BLEND_RGB;
import static dev.scanout.permedia2.ColorRegisters.BLEND_SHIFT_ALPHA;
import static dev.scanout.permedia2.ColorRegisters.BLEND_SHIFT_COLOR;
import static dev.scanout.permedia2.ColorRegisters.COLOR_DDA_MODE;
import static dev.scanout.permedia2.ColorRegisters.DITHER;
import static dev.scanout.permedia2.ColorRegisters.DITHER_MODE;
import static dev.scanout.permedia2.ColorRegisters.FOG_COLOR;
import static dev.scanout.permedia2.ColorRegisters.FOG_ENABLE;
import static dev.scanout.permedia2.ColorRegisters.FOG_MODE;
import static dev.scanout.permedia2.ColorRegisters.FORMAT_ENABLE;
import static dev.scanout.permedia2.ColorRegisters.GOURAUD;
import static dev.scanout.permedia2.ColorRegisters.SHADE_ENABLE;
import static dev.scanout.permedia2.DepthRegisters.DEPTH_COMPARISON;
import static dev.scanout.permedia2.DepthRegisters.DEPTH_ENABLE;
import static dev.scanout.permedia2.DepthRegisters.DEPTH_MODE;
import static dev.scanout.permedia2.DepthRegisters.DEPTH_WIDTH;
import static dev.scanout.permedia2.DepthRegisters.DEPTH_WRITE;
import static dev.scanout.permedia2.DepthRegisters.LB_READ_DESTINATION;
import static dev.scanout.permedia2.DepthRegisters.LB_READ_FORMAT;
import static dev.scanout.permedia2.DepthRegisters.LB_READ_MODE;
import static dev.scanout.permedia2.DepthRegisters.LB_WRITE_ENABLE;
import static dev.scanout.permedia2.DepthRegisters.LB_WRITE_FORMAT;
import static dev.scanout.permedia2.DepthRegisters.LB_WRITE_MODE;
import static dev.scanout.permedia2.DepthRegisters.STENCIL_DATA;
import static dev.scanout.permedia2.DepthRegisters.STENCIL_MODE;
import static dev.scanout.permedia2.DepthRegisters.STENCIL_WIDTH;
import static dev.scanout.permedia2.FramebufferRegisters.CONFIG_READ_DESTINATION;
import static dev.scanout.permedia2.FramebufferRegisters.CONFIG_WRITE;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER_FOG;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER_PRIMITIVE;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER_SUBPIXEL;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER_TEXTURE;
import static dev.scanout.permedia2.TextureRegisters.ADDRESS_ENABLE;
import static dev.scanout.permedia2.TextureRegisters.APPLY_ENABLE;
import static dev.scanout.permedia2.TextureRegisters.CHROMA_LOWER_BOUND;
import static dev.scanout.permedia2.TextureRegisters.CHROMA_SPARES_DEPTH;
import static dev.scanout.permedia2.TextureRegisters.CHROMA_TEST;
import static dev.scanout.permedia2.TextureRegisters.CHROMA_UPPER_BOUND;
import static dev.scanout.permedia2.TextureRegisters.FILTER;
import static dev.scanout.permedia2.TextureRegisters.LOG_HEIGHT;
import static dev.scanout.permedia2.TextureRegisters.LOG_WIDTH;
import static dev.scanout.permedia2.TextureRegisters.LUT_ENABLE;
import static dev.scanout.permedia2.TextureRegisters.PERSPECTIVE;
import static dev.scanout.permedia2.TextureRegisters.READ_ENABLE;
import static dev.scanout.permedia2.TextureRegisters.SHADING;
import static dev.scanout.permedia2.TextureRegisters.TEXEL_LUT_DATA;
import static dev.scanout.permedia2.TextureRegisters.TEXEL_LUT_INDEX;
import static dev.scanout.permedia2.TextureRegisters.TEXEL_LUT_MODE;
import static dev.scanout.permedia2.TextureRegisters.TEXEL_SIZE;
import static dev.scanout.permedia2.TextureRegisters.TEXTURE_ADDRESS_MODE;
import static dev.scanout.permedia2.TextureRegisters.TEXTURE_BASE_ADDRESS;
import static dev.scanout.permedia2.TextureRegisters.TEXTURE_COLOR_MODE;
import static dev.scanout.permedia2.TextureRegisters.TEXTURE_DATA_FORMAT;
import static dev.scanout.permedia2.TextureRegisters.TEXTURE_MAP_FORMAT;
import static dev.scanout.permedia2.TextureRegisters.TEXTURE_READ_MODE;
import static dev.scanout.permedia2.TextureRegisters.WRAP_S;
import static dev.scanout.permedia2.TextureRegisters.WRAP_T;
import static dev.scanout.permedia2.TextureRegisters.YUV_CONVERT;
import static dev.scanout.permedia2.TextureRegisters.YUV_MODE;

import dev.scanout.image.Color;
import dev.scanout.image.Palette;
import dev.scanout.permedia2.internal.ColorFormat;
import dev.scanout.register.RegisterWrites;

/** Writes the state of the units for a material. */
final class MaterialEncoder {
    private static final int NARROW_DEPTH_WITH_STENCIL = DEPTH_WIDTH.of(3) | STENCIL_WIDTH.of(3);
    private static final int FAIL_INSIDE = 2;
    private static final int HALF_CLEAR = 0x7FFFFFFF;

    private final ListWriter out;
    private final Material material;
    private final DepthFormat depthFormat;
    private final RegisterWrites modes;
    private boolean textureLoaded;

    MaterialEncoder(ListWriter out, Material material, DepthFormat depthFormat) {
        checkState(
                material.stencil() == null || depthFormat == DepthFormat.DEPTH15_STENCIL1,
                "a stencil test needs depthFormat(DEPTH15_STENCIL1) first");
        checkArgument(
                material.blend() == Blend.NONE || out.target().format() != FramebufferFormat.INDEX8,
                "palette indices cannot be blended");
        this.out = out;
        this.material = material;
        this.depthFormat = depthFormat;
        this.modes = modes();
    }

    /** LBReadFormat and LBWriteFormat. */
    static int formatWord(DepthFormat format) {
        return format == DepthFormat.DEPTH16 ? 0 : NARROW_DEPTH_WITH_STENCIL;
    }

    /** Readies the core for a triangle, and returns the bits of its Render command. */
    int begin(boolean perspective) {
        out.begin(modes, CONFIG_WRITE.mask() | CONFIG_READ_DESTINATION.of(material.blend() != Blend.NONE));
        out.set(COLOR_DDA_MODE, SHADE_ENABLE.mask() | GOURAUD.mask());
        Stencil stencil = material.stencil();
        if (material.depthTest() != null || stencil != null) {
            out.set(LB_READ_FORMAT, formatWord(depthFormat));
            out.set(LB_WRITE_FORMAT, formatWord(depthFormat));
        }
        if (stencil != null) {
            out.set(STENCIL_DATA, stencil.dataWord());
        }
        Color fog = material.fog();
        if (fog != null) {
            out.set(FOG_MODE, FOG_ENABLE.mask());
            out.set(FOG_COLOR, ColorFormat.swapRedAndBlue(fog.argb()));
        }
        VramTexture texture = material.texture();
        if (texture != null) {
            out.set(TEXTURE_ADDRESS_MODE, ADDRESS_ENABLE.mask() | PERSPECTIVE.of(perspective));
            if (!textureLoaded) {
                load(texture);
                textureLoaded = true;
            }
        }
        return RENDER_PRIMITIVE.of(Primitive.TRAPEZOID)
                | RENDER_SUBPIXEL.mask()
                | RENDER_TEXTURE.of(texture != null)
                | RENDER_FOG.of(fog != null);
    }

    private RegisterWrites modes() {
        Surface target = out.target();
        RegisterWrites.Builder writes = RegisterWrites.builder()
                .write(DITHER_MODE, target.ditherFormat() | FORMAT_ENABLE.mask() | DITHER.of(material.dither()));
        if (material.blend() != Blend.NONE) {
            ColorFormat format = target.format().colorFormat();
            boolean premultiplied = material.blend() != Blend.ALPHA;
            // Widened with zeros, a pixel that a clear fragment covers is packed back as it was, even with dither.
            writes.write(
                    ALPHA_BLEND_MODE,
                    BLEND_ENABLE.mask()
                            | BLEND_OPERATION.of(premultiplied ? BLEND_PREMULTIPLIED : BLEND_ALPHA)
                            | BLEND_RAMP.of(premultiplied)
                            | BLEND_FORMAT.of(format.lowBits())
                            | BLEND_FORMAT_HIGH.of(format.fifthBit())
                            | BLEND_OPAQUE.of(format.bits(3) == 0)
                            | BLEND_RGB.mask()
                            | BLEND_SHIFT_COLOR.mask()
                            | BLEND_SHIFT_ALPHA.mask());
        }
        Comparison depthTest = material.depthTest();
        Stencil stencil = material.stencil();
        if (depthTest != null) {
            writes.write(
                    DEPTH_MODE,
                    DEPTH_ENABLE.mask() | DEPTH_WRITE.of(material.depthWrite()) | DEPTH_COMPARISON.of(depthTest));
        }
        if (stencil != null) {
            writes.write(STENCIL_MODE, stencil.modeWord());
        }
        if (depthTest != null || stencil != null) {
            writes.write(LB_READ_MODE, target.rowWidth().code() | LB_READ_DESTINATION.mask());
            writes.write(LB_WRITE_MODE, LB_WRITE_ENABLE.of(stencil != null || material.depthWrite()));
        }
        return writes.build();
    }

    private void load(VramTexture texture) {
        TextureFormat format = texture.format();
        Palette palette = texture.palette();
        if (palette != null) {
            out.write(TEXEL_LUT_INDEX, 0);
            palette.colors().forEach(color -> out.write(TEXEL_LUT_DATA, ColorFormat.swapRedAndBlue(color.argb())));
        }
        out.setAddress(TEXTURE_BASE_ADDRESS, texture.address(), format.size());
        out.set(TEXTURE_MAP_FORMAT, RowWidth.atLeast(texture.width()).code() | TEXEL_SIZE.of(format.size()));
        out.set(TEXTURE_DATA_FORMAT, format.dataWord());
        out.set(
                TEXTURE_READ_MODE,
                READ_ENABLE.mask()
                        | WRAP_S.of(material.wrapU())
                        | WRAP_T.of(material.wrapV())
                        | LOG_WIDTH.of(Integer.numberOfTrailingZeros(texture.width()))
                        | LOG_HEIGHT.of(Integer.numberOfTrailingZeros(texture.height()))
                        | FILTER.of(material.filter()));
        out.set(TEXEL_LUT_MODE, LUT_ENABLE.of(palette != null));
        out.set(TEXTURE_COLOR_MODE, APPLY_ENABLE.mask() | SHADING.of(material.shading()));
        int test = material.cutout() ? CHROMA_TEST.of(FAIL_INSIDE) | CHROMA_SPARES_DEPTH.mask() : 0;
        out.set(YUV_MODE, YUV_CONVERT.of(format.colorFormat().isYuv()) | test);
        if (material.cutout()) {
            out.set(CHROMA_UPPER_BOUND, HALF_CLEAR);
            out.set(CHROMA_LOWER_BOUND, 0);
        }
    }
}
