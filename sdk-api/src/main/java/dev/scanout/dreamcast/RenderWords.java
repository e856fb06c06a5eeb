package dev.scanout.dreamcast;

import dev.scanout.register.EnumField;
import dev.scanout.register.Field;
import dev.scanout.register.Layout;
import dev.scanout.register.RegisterTable;

/** The words that the renderer reads from video memory: the region array, object lists and parameters. */
public final class RenderWords {
    private static final RegisterTable.Builder T = RegisterTable.builder("Renderer input", 0);

    public static final Layout ISP =
            T.word("ISP", "A polygon's depth and culling word. The Tile Accelerator overwrites bits 25-21.");
    public static final EnumField<Comparison> DEPTH_TEST =
            T.choice(31, 29, "depthTest", Comparison.class, "When a pixel passes.");
    public static final EnumField<CullMode> CULL =
            T.choice(28, 27, "cull", CullMode.class, "Which triangles are dropped.");
    public static final Field NO_DEPTH_WRITE = T.flag(26, "noDepthWrite", "Leave the stored depth.");
    public static final Field ISP_TEXTURED = T.flag(25, "textured", "Vertices have texture coordinates.");
    public static final Field ISP_OFFSET_COLOR = T.flag(24, "offsetColor", "They have an offset colour.");
    public static final Field ISP_GOURAUD = T.flag(23, "gouraud", "Colours are interpolated.");
    public static final Field ISP_PACKED_UV = T.flag(22, "packedUv", "Texture coordinates take one word.");
    public static final Field CACHE_BYPASS =
            T.flag(21, "cacheBypass", "The polygon is in one tile, so it is not cached.");
    public static final Field FINE_MIPMAPS = T.flag(20, "fineMipmaps", "Work out the mipmap level more finely.");

    public static final Layout MODIFIER_ISP = T.word("modifierISP", "The ISP word of a modifier triangle.");
    public static final EnumField<VolumeEnd> VOLUME_END =
            T.choice(31, 29, "volumeEnd", VolumeEnd.class, "Whether it closes its volume.");
    public static final EnumField<CullMode> MODIFIER_CULL =
            T.choice(28, 27, "cull", CullMode.class, "Which triangles are dropped.");

    public static final Layout TSP = T.word("TSP", "A polygon's shading word.");
    public static final EnumField<BlendFactor> SOURCE_FACTOR =
            T.choice(31, 29, "sourceFactor", BlendFactor.class, "Multiplies the source.");
    public static final EnumField<BlendFactor> DESTINATION_FACTOR =
            T.choice(28, 26, "destinationFactor", BlendFactor.class, "Multiplies the destination.");
    public static final Field SECONDARY_SOURCE =
            T.flag(25, "secondarySource", "The source is the tile's secondary buffer.");
    public static final Field SECONDARY_DESTINATION = T.flag(24, "secondaryDestination", "The destination is.");
    public static final EnumField<FogMode> FOG = T.choice(23, 22, "fog", FogMode.class, "Where fog comes from.");
    public static final Field COLOR_CLAMP =
            T.flag(21, "colorClamp", "Hold the colour between FOG_CLAMP_MIN and FOG_CLAMP_MAX.");
    public static final Field USE_ALPHA = T.flag(20, "useAlpha", "Use the base colour's alpha, not 255.");
    public static final Field IGNORE_TEXTURE_ALPHA =
            T.flag(19, "ignoreTextureAlpha", "Use 255, not the texel's alpha.");
    public static final Field FLIP_U = T.flag(18, "flipU", "Mirror every other repeat across.");
    public static final Field FLIP_V = T.flag(17, "flipV", "Mirror every other repeat down.");
    public static final Field CLAMP_U = T.flag(16, "clampU", "Clamp across; wins over flipping.");
    public static final Field CLAMP_V = T.flag(15, "clampV", "Clamp down; wins over flipping.");
    public static final EnumField<TextureFilter> FILTER =
            T.choice(14, 13, "filter", TextureFilter.class, "How texels are sampled.");
    public static final Field SUPERSAMPLE = T.flag(12, "supersample", "Sample four times a pixel.");
    public static final Field MIPMAP_SCALE =
            T.unsigned(11, 8, "mipmapScale", "Scales the choice of level, in quarters.");
    public static final EnumField<TextureShading> SHADING =
            T.choice(7, 6, "shading", TextureShading.class, "How texel and base colour combine.");
    public static final Field WIDTH_SHIFT = T.unsigned(5, 3, "widthShift", "The texture is 8 << this wide.");
    public static final Field HEIGHT_SHIFT = T.unsigned(2, 0, "heightShift", "The texture is 8 << this high.");

    public static final Layout TCW = T.word("TCW", "A polygon's texture word.");
    public static final Field MIPMAPS = T.flag(31, "mipmaps", "All levels are stored, smallest first.");
    public static final Field VQ = T.flag(30, "vq", "A codebook, then index bytes.");
    public static final EnumField<TextureFormat> FORMAT =
            T.choice(29, 27, "format", TextureFormat.class, "The texel format; 7 acts as 0.");
    public static final Field UNTWIDDLED = T.flag(26, "untwiddled", "Without a palette: texels lie row by row.");
    public static final Field STRIDED = T.flag(25, "strided", "With untwiddled: TEXT_CONTROL gives the row's length.");
    public static final Field PALETTE_BANK = T.unsigned(
            26, 21, "paletteBank", "With a palette: its first entry over 16. At 8 bits only the top two bits count.");
    public static final Field TEXTURE_ADDRESS = T.hex(20, 0, "address", "The address over 8, 64-bit path.");

    public static final Layout REGION = T.word("region", "The first word of a region array entry.");
    public static final Field LAST_REGION = T.flag(31, "last", "The render ends after this tile.");
    public static final Field KEEP_TILE = T.flag(30, "keep", "Keep the depth and colour of the pass before.");
    public static final Field PRESORTED = T.flag(29, "presorted", "Blend translucent polygons in the order sent.");
    public static final Field NO_WRITE_OUT = T.flag(28, "noWriteOut", "Another pass follows.");
    public static final Field REGION_Y = T.unsigned(13, 8, "y", "The tile's row.");
    public static final Field REGION_X = T.unsigned(7, 2, "x", "The tile's column.");

    public static final Layout REGION_LIST = T.word("regionList", "One of an entry's lists.");
    public static final Field NO_LIST = T.flag(31, "none", "The tile has no such list.");
    public static final Field LIST_ADDRESS = T.address(23, 2, "address", "Its first pointer block, 32-bit path.");

    public static final Layout OBJECT_POINTER = T.word("objectPointer", "A word of a pointer block.");
    public static final Field NOT_STRIP = T.flag(31, "notStrip", "Clear for a strip.");
    public static final Field STRIP_MASK =
            T.hex(30, 25, "stripMask", "In a strip: a bit for each triangle to draw, the first on top.");
    public static final Field OBJECT_KIND = T.unsigned(30, 29, "kind", "Otherwise: 0 triangles, 1 quads, 3 a link.");
    public static final Field LAST_OBJECT = T.unsigned(28, 25, "lastObject", "Triangles or quads, less one.");
    public static final Field OBJECT_SHADOW = T.flag(24, "shadow", "Modifier volumes affect it.");
    public static final Field OBJECT_SKIP =
            T.unsigned(23, 21, "skip", "A vertex's words after z, in one parameter set.");
    public static final Field OBJECT_OFFSET = T.hex(20, 0, "offset", "Words from PARAM_BASE.");

    public static final Layout BLOCK_LINK = T.word("blockLink", "An object pointer that ends a block.");
    public static final Field LINK_KIND = T.unsigned(31, 29, "kind", "Always 7.");
    public static final Field END_OF_LIST = T.flag(28, "end", "No block follows.");
    public static final Field LINK_ADDRESS = T.address(23, 2, "address", "The next block, 32-bit path.");

    /** All of the above. */
    public static final RegisterTable TABLE = T.build();

    private RenderWords() {}
}
