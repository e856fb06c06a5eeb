package dev.scanout.n3ds.pica;

import dev.scanout.register.EnumField;
import dev.scanout.register.Field;
import dev.scanout.register.Layout;
import dev.scanout.register.Register;
import dev.scanout.register.Register.Access;
import dev.scanout.register.RegisterTable;
import java.util.List;

/**
 * The registers of texture units 0 to 2, and of unit 3, the procedural texture. A list holds one register for each of
 * units 0 to 2.
 */
public final class TextureRegisters {
    private static final RegisterTable.Builder T = RegisterTable.builder("PICA200 texture units", 0);

    public static final Register TEXUNIT_CONFIG = T.register(0x080, "TEXUNIT_CONFIG", "Which units run.");
    public static final Field TEXTURE0_ENABLE = T.flag(0, "texture0", "Unit 0.");
    public static final Field TEXTURE1_ENABLE = T.flag(1, "texture1", "Unit 1.");
    public static final Field TEXTURE2_ENABLE = T.flag(2, "texture2", "Unit 2.");
    public static final Field PROCEDURAL_TEXCOORD =
            T.unsigned(9, 8, "proceduralTexcoord", "The coordinate that unit 3 reads, 0-2.");
    public static final Field PROCEDURAL_ENABLE = T.flag(10, "procedural", "Unit 3.");
    public static final Field TEXUNIT_CONFIG_BIT12 = T.flag(12, "bit12", "Set by every driver.");
    public static final Field TEXTURE2_USES_TEXCOORD1 =
            T.flag(13, "texture2UsesTexcoord1", "Unit 2 reads the second coordinate, not the third.");
    public static final Field CLEAR_TEXTURE_CACHE =
            T.flag(16, "clearCache", "Empties the texture cache. Set it in a write of its own.");

    public static final Register TEXUNIT0_BORDER_COLOR =
            T.register(0x081, "TEXUNIT0_BORDER_COLOR", "The border colour, 0xAABBGGRR.");
    /** {@link #TEXUNIT0_BORDER_COLOR} of each of the three units. */
    public static final List<Register> TEXUNIT_BORDER_COLOR = perUnit(TEXUNIT0_BORDER_COLOR, 0x091, 0x099);

    public static final Register TEXUNIT0_DIM =
            T.register(0x082, "TEXUNIT0_DIM", "The size: powers of two from 8 to 1024.");
    public static final Field TEXTURE_HEIGHT = T.unsigned(10, 0, "height", "The height.");
    public static final Field TEXTURE_WIDTH = T.unsigned(26, 16, "width", "The width.");
    /** {@link #TEXUNIT0_DIM} of each of the three units. */
    public static final List<Register> TEXUNIT_DIM = perUnit(TEXUNIT0_DIM, 0x092, 0x09A);

    public static final Register TEXUNIT0_PARAM = T.register(0x083, "TEXUNIT0_PARAM", "How the texture is sampled.");
    public static final EnumField<TextureFilter> MAGNIFY_FILTER =
            T.choice(1, 1, "magnify", TextureFilter.class, "Where a texel covers a pixel or more.");
    public static final EnumField<TextureFilter> MINIFY_FILTER =
            T.choice(2, 2, "minify", TextureFilter.class, "Where it covers less.");
    public static final Field ETC1_MARK = T.unsigned(5, 4, "etc1", "2 for ETC1; 0 for every other format, ETC1A4 too.");
    public static final EnumField<TextureWrap> WRAP_T = T.choice(10, 8, "wrapT", TextureWrap.class, "Above and below.");
    public static final EnumField<TextureWrap> WRAP_S = T.choice(14, 12, "wrapS", TextureWrap.class, "Left and right.");
    public static final Field SHADOW_TEXTURE = T.flag(20, "shadow", "It is a shadow map.");
    public static final EnumField<TextureFilter> MIPMAP_FILTER =
            T.choice(24, 24, "mipmap", TextureFilter.class, "Between levels.");
    public static final EnumField<TextureKind> TEXTURE_KIND =
            T.choice(30, 28, "kind", TextureKind.class, "How coordinates are read; unit 0 only.");
    /** {@link #TEXUNIT0_PARAM} of each of the three units. */
    public static final List<Register> TEXUNIT_PARAM = perUnit(TEXUNIT0_PARAM, 0x093, 0x09B);

    public static final Register TEXUNIT0_LOD = T.register(0x084, "TEXUNIT0_LOD", "Mipmap levels.");
    public static final Field LOD_BIAS = T.signed(12, 0, "bias", "Added to the level, in 256ths.");
    public static final Field MAX_LEVEL = T.unsigned(19, 16, "maxLevel", "The last level used.");
    public static final Field MIN_LEVEL = T.unsigned(27, 24, "minLevel", "The first level used.");
    /** {@link #TEXUNIT0_LOD} of each of the three units. */
    public static final List<Register> TEXUNIT_LOD = perUnit(TEXUNIT0_LOD, 0x094, 0x09C);

    public static final Register TEXUNIT0_ADDR =
            T.register(0x085, "TEXUNIT0_ADDR", "Where the texture is; for a cube map, its +X face.");
    public static final Field TEXTURE_ADDRESS_DIV8 = T.hex(27, 0, "addressDiv8", "The physical address / 8.");
    /** {@link #TEXUNIT0_ADDR} of each of the three units. */
    public static final List<Register> TEXUNIT_ADDR = perUnit(TEXUNIT0_ADDR, 0x095, 0x09D);

    public static final Register TEXUNIT0_FACE_ADDR =
            T.array(0x086, "TEXUNIT0_FACE_ADDR", Access.READ_WRITE, 5, 1, "A cube map's faces -X, +Y, -Y, +Z and -Z.");
    public static final Field FACE_ADDRESS_DIV8 =
            T.hex(21, 0, "addressDiv8", "The low bits of the address / 8; the rest are the +X face's.");

    public static final Register TEXUNIT0_SHADOW = T.register(0x08B, "TEXUNIT0_SHADOW", "How a shadow map is read.");
    public static final Field SHADOW_ORTHOGRAPHIC = T.flag(0, "orthographic", "Do not divide by w.");
    public static final Field SHADOW_BIAS = T.hex(23, 1, "bias", "Taken from the depth before it is compared.");

    public static final Register TEXUNIT0_TYPE = T.register(0x08E, "TEXUNIT0_TYPE", "The texel format.");
    public static final EnumField<TextureFormat> TEXTURE_FORMAT =
            T.choice(3, 0, "format", TextureFormat.class, "The format.");
    /** {@link #TEXUNIT0_TYPE} of each of the three units. */
    public static final List<Register> TEXUNIT_TYPE = perUnit(TEXUNIT0_TYPE, 0x096, 0x09E);

    public static final Register TEXUNIT3_PROCTEX0 =
            T.register(0x0A8, "TEXUNIT3_PROCTEX0", "The procedural texture's pattern.");
    public static final EnumField<ProceduralClamp> CLAMP_U = T.choice(2, 0, "clampU", ProceduralClamp.class, "For u.");
    public static final EnumField<ProceduralClamp> CLAMP_V = T.choice(5, 3, "clampV", ProceduralClamp.class, "For v.");
    public static final EnumField<ProceduralShape> COLOR_SHAPE =
            T.choice(9, 6, "colorShape", ProceduralShape.class, "What indexes the colour map.");
    public static final EnumField<ProceduralShape> ALPHA_SHAPE =
            T.choice(13, 10, "alphaShape", ProceduralShape.class, "What indexes the alpha map.");
    public static final Field SEPARATE_ALPHA =
            T.flag(14, "separateAlpha", "Alpha comes from the alpha map, not the colour table.");
    public static final Field NOISE_ENABLE = T.flag(15, "noise", "Noise moves the coordinates.");
    public static final EnumField<ProceduralShift> SHIFT_U =
            T.choice(17, 16, "shiftU", ProceduralShift.class, "Which rows move along u.");
    public static final EnumField<ProceduralShift> SHIFT_V =
            T.choice(19, 18, "shiftV", ProceduralShift.class, "Which columns move along v.");
    public static final Field PROCEDURAL_BIAS_LOW =
            T.hex(27, 20, "biasLow", "The low byte of the level bias, a float16.");

    public static final Register TEXUNIT3_PROCTEX1 = T.register(0x0A9, "TEXUNIT3_PROCTEX1", "Noise in u.");
    public static final Field NOISE_AMPLITUDE = T.signed(15, 0, "amplitude", "Its strength, in 4096ths.");
    public static final Field NOISE_PHASE = T.hex(31, 16, "phase", "Its phase, a float16.");

    public static final Register TEXUNIT3_PROCTEX2 =
            like(TEXUNIT3_PROCTEX1, T.register(0x0AA, "TEXUNIT3_PROCTEX2", "Noise in v."));

    public static final Register TEXUNIT3_PROCTEX3 =
            T.register(0x0AB, "TEXUNIT3_PROCTEX3", "The frequencies of the noise.");
    public static final Field NOISE_FREQUENCY_U = T.hex(15, 0, "frequencyU", "In u, a float16.");
    public static final Field NOISE_FREQUENCY_V = T.hex(31, 16, "frequencyV", "In v, a float16.");

    public static final Register TEXUNIT3_PROCTEX4 =
            T.register(0x0AC, "TEXUNIT3_PROCTEX4", "How the colour table is read.");
    public static final EnumField<ProceduralFilter> PROCEDURAL_FILTER =
            T.choice(2, 0, "filter", ProceduralFilter.class, "The filter.");
    public static final Field PROCEDURAL_MIN_LEVEL = T.unsigned(6, 3, "minLevel", "The first level used.");
    public static final Field PROCEDURAL_MAX_LEVEL = T.unsigned(10, 7, "maxLevel", "The last level used.");
    public static final Field PROCEDURAL_WIDTH = T.unsigned(18, 11, "width", "The number of colours in level 0.");
    public static final Field PROCEDURAL_BIAS_HIGH = T.hex(26, 19, "biasHigh", "The high byte of the level bias.");

    public static final Register TEXUNIT3_PROCTEX5 =
            T.register(0x0AD, "TEXUNIT3_PROCTEX5", "Where the levels start in the colour table.");
    public static final Field LEVEL0_OFFSET = T.unsigned(7, 0, "level0", "Level 0.");
    public static final Field LEVEL1_OFFSET = T.unsigned(15, 8, "level1", "Level 1.");
    public static final Field LEVEL2_OFFSET = T.unsigned(23, 16, "level2", "Level 2.");
    public static final Field LEVEL3_OFFSET = T.unsigned(31, 24, "level3", "Level 3.");

    public static final Register PROCTEX_LUT =
            T.register(0x0AF, "PROCTEX_LUT", "Where the procedural table port writes.");
    public static final Field PROCEDURAL_INDEX = T.unsigned(7, 0, "index", "The entry, which goes up with each word.");
    public static final EnumField<ProceduralTable> PROCEDURAL_TABLE =
            T.choice(11, 8, "table", ProceduralTable.class, ProceduralTable::code, "The table.");

    public static final Register PROCTEX_LUT_DATA = T.array(
            0x0B0,
            "PROCTEX_LUT_DATA",
            Access.WRITE_ONLY,
            8,
            1,
            "A port for the procedural tables. Colours are 0xAABBGGRR.");

    public static final Layout PROCTEX_MAP_ENTRY =
            T.word("PROCTEX_MAP_ENTRY", "An entry of the noise, colour or alpha map.");
    public static final Field MAP_VALUE = T.unsigned(11, 0, "value", "The value; 4095 is 1.");
    public static final Field MAP_STEP = T.signed(23, 12, "step", "The step to the next entry.");

    /** All of the above. */
    public static final RegisterTable TABLE = T.build();

    private TextureRegisters() {}

    private static Register like(Register model, Register declared) {
        T.fieldsOf(model);
        return declared;
    }

    private static List<Register> perUnit(Register unit0, int second, int third) {
        return List.of(
                unit0,
                like(unit0, T.register(second, unit0.name().replace('0', '1'), unit0.description())),
                like(unit0, T.register(third, unit0.name().replace('0', '2'), unit0.description())));
    }
}
