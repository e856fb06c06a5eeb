package dev.scanout.permedia2;

import static dev.scanout.permedia2.CoreTable.array;
import static dev.scanout.permedia2.CoreTable.command;
import static dev.scanout.permedia2.CoreTable.like;
import static dev.scanout.permedia2.CoreTable.state;

import dev.scanout.register.EnumField;
import dev.scanout.register.Field;
import dev.scanout.register.Register;
import dev.scanout.register.RegisterTable;

/** The units that address, read, test and apply a texture. */
public final class TextureRegisters {
    private static final RegisterTable.Builder T = CoreTable.named("texture units");

    public static final Register TEXTURE_ADDRESS_MODE =
            state(T, 0x070, "TextureAddressMode", "How texture coordinates are made.");
    public static final Field ADDRESS_ENABLE = T.flag(0, "enable", "They are interpolated.");
    public static final Field PERSPECTIVE = T.flag(1, "perspective", "S and T are divided by Q.");

    public static final Register S_START =
            state(T, 0x071, "SStart", "The texel column at the start of the dominant edge.");
    public static final Field TEXEL_COORDINATE = T.signed(31, 2, "value", "In units of 2^-18 texel.");

    public static final Register D_S_DX = like(T, S_START, 0x072, "dSdx", "Its step along a span.");

    public static final Register D_S_DY_DOM = like(T, S_START, 0x073, "dSdyDom", "Its step along that edge.");

    public static final Register T_START =
            like(T, S_START, 0x074, "TStart", "The texel row at the start of the dominant edge.");

    public static final Register D_T_DX = like(T, S_START, 0x075, "dTdx", "Its step along a span.");

    public static final Register D_T_DY_DOM = like(T, S_START, 0x076, "dTdyDom", "Its step along that edge.");

    public static final Register Q_START =
            state(T, 0x077, "QStart", "The divisor, 1/127 to 1, at the start of the dominant edge.");
    public static final Field DIVISOR = T.signed(31, 3, "value", "In units of 2^-27.");

    public static final Register D_Q_DX = like(T, Q_START, 0x078, "dQdx", "Its step along a span.");

    public static final Register D_Q_DY_DOM = like(T, Q_START, 0x079, "dQdyDom", "Its step along that edge.");

    public static final Register TEXEL_LUT_INDEX = state(T, 0x098, "TexelLUTIndex", "Where TexelLUTData goes.");
    public static final Field LUT_INDEX = T.unsigned(7, 0, "index", "It steps, and wraps.");

    public static final Register TEXEL_LUT_DATA =
            command(T, 0x099, "TexelLUTData", "The next entry of the look-up table, as 0xAABBGGRR.");

    public static final Register TEXEL_LUT_ADDRESS =
            state(T, 0x09A, "TexelLUTAddress", "Where TexelLUTTransfer reads.");
    public static final Field LUT_ADDRESS = T.hex(23, 0, "address", "In 32-bit words.");

    public static final Register TEXEL_LUT_TRANSFER =
            command(T, 0x09B, "TexelLUTTransfer", "Loads entries from video memory.");
    public static final Field TRANSFER_INDEX = T.unsigned(7, 0, "index", "The first entry.");
    public static final Field TRANSFER_COUNT = T.unsigned(16, 8, "count", "How many.");

    public static final Register TEXTURE_BASE_ADDRESS =
            state(T, 0x0B0, "TextureBaseAddress", "Where the texture starts.");
    public static final Field TEXTURE_ADDRESS = T.hex(23, 0, "address", "In texels.");
    public static final Field TEXTURE_IN_HOST = T.flag(30, "host", "It lies in host memory.");

    public static final Register TEXTURE_MAP_FORMAT = state(T, 0x0B1, "TextureMapFormat", "How texels lie in memory.");
    public static final Field MAP_WIDTH = T.hex(8, 0, "width", "The row, as partial products.");
    public static final Field MAP_BOTTOM_UP = T.flag(16, "bottomUp", "Rows run toward lower addresses.");
    public static final Field MAP_SUBPATCHED = T.flag(17, "subpatched", "Texels lie in patches, not rows.");
    public static final EnumField<PixelSize> TEXEL_SIZE =
            T.choice(21, 19, "size", PixelSize.class, "The size of a texel.");

    public static final Register TEXTURE_DATA_FORMAT =
            state(T, 0x0B2, "TextureDataFormat", "What a texel's bits mean.");
    public static final Field TEXEL_FORMAT = T.unsigned(3, 0, "format", "The low bits of the colour format.");
    public static final Field TEXEL_OPAQUE = T.flag(4, "opaque", "Alpha reads as 255.");
    public static final Field TEXEL_RGB = T.flag(5, "rgb", "Red is in the high bits.");
    public static final Field TEXEL_FORMAT_HIGH = T.flag(6, "format16", "Adds 16 to the format.");
    public static final Field ALPHA_MAP = T.unsigned(8, 7, "alphaMap", "Makes alpha from the alpha map's bounds.");
    public static final Field SPAN_FORMAT =
            T.flag(9, "spanFormat", "The bit order of a texture that masks a block fill.");

    public static final Register TEXEL0 =
            state(T, 0x0C0, "Texel0", "The texel while none is read, and the background of masks and stipples.");

    public static final Register TEXTURE_READ_MODE = state(T, 0x0CE, "TextureReadMode", "How texels are fetched.");
    public static final Field READ_ENABLE = T.flag(0, "enable", "They are read from memory.");
    public static final EnumField<TextureWrap> WRAP_S =
            T.choice(2, 1, "wrapS", TextureWrap.class, "Beyond the left and right edges.");
    public static final EnumField<TextureWrap> WRAP_T =
            T.choice(4, 3, "wrapT", TextureWrap.class, "Beyond the top and bottom.");
    public static final Field LOG_WIDTH = T.unsigned(12, 9, "logWidth", "The width is 2 to this power, up to 11.");
    public static final Field LOG_HEIGHT = T.unsigned(16, 13, "logHeight", "The same for the height.");
    public static final EnumField<TextureFilter> FILTER =
            T.choice(17, 17, "filter", TextureFilter.class, "How a sample is taken.");
    public static final Field READ_PACKED = T.flag(24, "packed", "Whole words of texels are read.");

    public static final Register TEXEL_LUT_MODE = state(T, 0x0CF, "TexelLUTMode", "The look-up table.");
    public static final Field LUT_ENABLE = T.flag(0, "enable", "Texels are indices into it.");
    public static final Field LUT_BY_POSITION =
            T.flag(1, "byPosition", "The fragment's position is the index, which makes an 8x8 brush.");
    public static final Field LUT_OFFSET = T.unsigned(9, 2, "offset", "Added to the index.");
    public static final Field LUT_PIXELS =
            T.unsigned(11, 10, "logPixels", "An entry of a brush holds 2 to this power pixels.");

    public static final Register TEXTURE_COLOR_MODE = state(T, 0x0D0, "TextureColorMode", "How the texel is applied.");
    public static final Field APPLY_ENABLE = T.flag(0, "enable", "It is applied.");
    public static final EnumField<TextureShading> SHADING = T.choice(
            2,
            1,
            "shading",
            TextureShading.class,
            TextureShading::code,
            "For the ramp type, bit 1 is decal and bit 2 multiplies by Kd.");
    public static final Field HIGHLIGHT = T.flag(3, "highlight", "Ks is added.");
    public static final Field RAMP_TYPE = T.flag(4, "ramp", "Light comes from Kd and Ks, not from the colour.");
    public static final Field KD_ENABLE = T.flag(5, "kd", "Kd is interpolated.");
    public static final Field KS_ENABLE = T.flag(6, "ks", "Ks is interpolated.");

    public static final Register KS_START =
            state(T, 0x0D9, "KsStart", "The highlight at the start of the dominant edge.");
    public static final Field INTENSITY = T.signed(23, 3, "value", "Taken to be in units of 2^-19, like fog.");

    public static final Register D_KS_DX = like(T, KS_START, 0x0DA, "dKsdx", "Its step along a span.");

    public static final Register D_KS_DY_DOM = like(T, KS_START, 0x0DB, "dKsdyDom", "Its step along that edge.");

    public static final Register KD_START =
            like(T, KS_START, 0x0DC, "KdStart", "The diffuse light at the start of the dominant edge.");

    public static final Register D_KD_DX = like(T, KS_START, 0x0DD, "dKddx", "Its step along a span.");

    public static final Register D_KD_DY_DOM = like(T, KS_START, 0x0DE, "dKddyDom", "Its step along that edge.");

    public static final Register TEXEL_LUT =
            array(T, 0x1D0, "TexelLUT", 16, 1, "The first entries of the look-up table.");

    public static final Register YUV_MODE = state(T, 0x1E0, "YUVMode", "Conversion and the chroma test.");
    public static final Field YUV_CONVERT = T.flag(0, "convert", "Texels are turned from YUV to RGB.");
    public static final Field CHROMA_TEST =
            T.unsigned(2, 1, "test", "A texel within the bounds: 1 alone passes, 2 fails.");
    public static final Field CHROMA_AFTER_CONVERT = T.flag(3, "testConverted", "The test sees RGB.");
    public static final Field CHROMA_SPARES_FRAGMENT =
            T.flag(4, "rejectTexel", "A failure drops the texel but draws the fragment.");
    public static final Field CHROMA_SPARES_DEPTH =
            T.flag(5, "keepDepth", "A failure leaves depth and stencil as they were.");

    public static final Register CHROMA_UPPER_BOUND =
            state(T, 0x1E1, "ChromaUpperBound", "The highest channels inside, as 0xAABBGGRR.");

    public static final Register CHROMA_LOWER_BOUND = state(T, 0x1E2, "ChromaLowerBound", "The lowest.");

    public static final Register ALPHA_MAP_UPPER_BOUND =
            state(T, 0x1E3, "AlphaMapUpperBound", "The highest channels inside the alpha map.");

    public static final Register ALPHA_MAP_LOWER_BOUND = state(T, 0x1E4, "AlphaMapLowerBound", "The lowest.");

    public static final Register TEXTURE_ID =
            state(T, 0x1EE, "TextureID", "Where the driver's record of the texture lies.");

    public static final Register TEXEL_LUT_ID = state(T, 0x1EF, "TexelLUTID", "The same for the look-up table.");

    /** All of the above. */
    public static final RegisterTable TABLE = T.build();

    private TextureRegisters() {}
}
