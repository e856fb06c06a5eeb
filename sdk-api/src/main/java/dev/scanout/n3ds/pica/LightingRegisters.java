package dev.scanout.n3ds.pica;

import dev.scanout.register.EnumField;
import dev.scanout.register.Field;
import dev.scanout.register.Register;
import dev.scanout.register.Register.Access;
import dev.scanout.register.RegisterTable;

/**
 * The registers of fragment lighting. Each array has an element for each of the eight lights. Colours are already
 * multiplied by the material's.
 */
public final class LightingRegisters {
    private static final RegisterTable.Builder T = RegisterTable.builder("PICA200 fragment lighting", 0);

    public static final Register LIGHTING_ENABLE0 =
            T.register(0x08F, "LIGHTING_ENABLE0", "One of the two switches of fragment lighting.");
    public static final Field LIGHTING_ON = T.flag(0, "on", "Set for lighting.");

    public static final Register LIGHT_SPECULAR0 =
            T.array(0x140, "LIGHT_SPECULAR0", Access.READ_WRITE, 8, 16, "The first specular colour, which D0 scales.");
    public static final Field LIGHT_BLUE = T.unsigned(7, 0, "blue", "Blue.");
    public static final Field LIGHT_GREEN = T.unsigned(17, 10, "green", "Green.");
    public static final Field LIGHT_RED = T.unsigned(27, 20, "red", "Red.");

    public static final Register LIGHT_SPECULAR1 = like(
            LIGHT_SPECULAR0,
            T.array(
                    0x141,
                    "LIGHT_SPECULAR1",
                    Access.READ_WRITE,
                    8,
                    16,
                    "The second specular colour, which D1 and the reflection tables scale."));

    public static final Register LIGHT_DIFFUSE =
            like(LIGHT_SPECULAR0, T.array(0x142, "LIGHT_DIFFUSE", Access.READ_WRITE, 8, 16, "The diffuse colour."));

    public static final Register LIGHT_AMBIENT =
            like(LIGHT_SPECULAR0, T.array(0x143, "LIGHT_AMBIENT", Access.READ_WRITE, 8, 16, "The ambient colour."));

    public static final Register LIGHT_XY = T.array(
            0x144, "LIGHT_XY", Access.READ_WRITE, 8, 16, "The position, or the direction to the light, in eye space.");
    public static final Field POSITION_X = T.hex(15, 0, "x", "A float16.");
    public static final Field POSITION_Y = T.hex(31, 16, "y", "A float16.");

    public static final Register LIGHT_Z =
            T.array(0x145, "LIGHT_Z", Access.READ_WRITE, 8, 16, "The rest of the position.");
    public static final Field POSITION_Z = T.hex(15, 0, "z", "A float16.");

    public static final Register LIGHT_SPOTDIR_XY =
            T.array(0x146, "LIGHT_SPOTDIR_XY", Access.READ_WRITE, 8, 16, "The spot direction, negated.");
    public static final Field SPOT_X = T.signed(12, 0, "x", "In 2048ths.");
    public static final Field SPOT_Y = T.signed(28, 16, "y", "In 2048ths.");

    public static final Register LIGHT_SPOTDIR_Z =
            T.array(0x147, "LIGHT_SPOTDIR_Z", Access.READ_WRITE, 8, 16, "The rest of the spot direction.");
    public static final Field SPOT_Z = T.signed(12, 0, "z", "In 2048ths.");

    public static final Register LIGHT_CONFIG =
            T.array(0x149, "LIGHT_CONFIG", Access.READ_WRITE, 8, 16, "The kind of light.");
    public static final Field DIRECTIONAL = T.flag(0, "directional", "It is infinitely far away.");
    public static final Field TWO_SIDED = T.flag(1, "twoSided", "It lights the backs of surfaces too.");
    public static final Field GEOMETRIC_FACTOR0 =
            T.flag(2, "geometricFactor0", "The geometric factor scales the first specular colour.");
    public static final Field GEOMETRIC_FACTOR1 = T.flag(3, "geometricFactor1", "It scales the second.");

    public static final Register LIGHT_ATTENUATION_BIAS = T.array(
            0x14A,
            "LIGHT_ATTENUATION_BIAS",
            Access.READ_WRITE,
            8,
            16,
            "What is added to the scaled distance to index its table.");
    public static final Field FLOAT20 = T.hex(19, 0, "float20", "The number, as a float20.");

    public static final Register LIGHT_ATTENUATION_SCALE = like(
            LIGHT_ATTENUATION_BIAS,
            T.array(0x14B, "LIGHT_ATTENUATION_SCALE", Access.READ_WRITE, 8, 16, "What the distance is multiplied by."));

    public static final Register LIGHTING_AMBIENT = like(
            LIGHT_SPECULAR0,
            T.register(0x1C0, "LIGHTING_AMBIENT", "The scene's ambient light plus the material's emission."));

    public static final Register LIGHTING_NUM_LIGHTS =
            T.register(0x1C2, "LIGHTING_NUM_LIGHTS", "How many lights shine.");
    public static final Field LAST_LIGHT_SLOT = T.unsigned(2, 0, "lastSlot", "Their number - 1.");

    public static final Register LIGHTING_CONFIG0 =
            T.register(0x1C3, "LIGHTING_CONFIG0", "Tables, shadows and bump mapping.");
    public static final Field SHADOW_ENABLE = T.flag(0, "shadow", "A texture's texel scales the light.");
    public static final Field FRESNEL_PRIMARY =
            T.flag(2, "fresnelPrimary", "The Fresnel table gives the primary colour's alpha.");
    public static final Field FRESNEL_SECONDARY = T.flag(3, "fresnelSecondary", "It gives the secondary colour's.");
    public static final EnumField<LightingConfig> TABLE_SET =
            T.choice(7, 4, "tables", LightingConfig.class, LightingConfig::code, "Which tables exist.");
    public static final Field LIGHTING_CONFIG0_BITS8 = T.hex(11, 8, "bits8", "4 by custom.");
    public static final Field SHADOW_PRIMARY = T.flag(16, "shadowPrimary", "The shadow scales diffuse light.");
    public static final Field SHADOW_SECONDARY = T.flag(17, "shadowSecondary", "It scales specular light.");
    public static final Field SHADOW_INVERT = T.flag(18, "shadowInvert", "It is 1 - the texel.");
    public static final Field SHADOW_ALPHA = T.flag(19, "shadowAlpha", "It scales the Fresnel alphas.");
    public static final Field BUMP_UNIT = T.unsigned(23, 22, "bumpUnit", "The texture unit of the bump map.");
    public static final Field SHADOW_UNIT = T.unsigned(25, 24, "shadowUnit", "The texture unit of the shadow.");
    public static final Field CLAMP_HIGHLIGHTS =
            T.flag(27, "clampHighlights", "A surface that faces away from a light has no highlight.");
    public static final EnumField<BumpMode> BUMP_MODE =
            T.choice(29, 28, "bump", BumpMode.class, "What the bump map replaces.");
    public static final Field BUMP_KEEP_Z =
            T.flag(30, "bumpKeepZ", "A normal's z is the texel's, not rebuilt from x and y.");
    public static final Field LIGHTING_CONFIG0_BIT31 = T.flag(31, "bit31", "Set by every driver.");

    public static final Register LIGHTING_CONFIG1 = T.register(0x1C4, "LIGHTING_CONFIG1", "Set bits turn things off.");
    public static final Field NO_SHADOW = T.hex(7, 0, "noShadow", "A bit for each light that casts no shadow.");
    public static final Field NO_SPOT = T.hex(15, 8, "noSpot", "A bit for each light without a spot table.");
    public static final Field NO_D0 = T.flag(16, "noD0", "The D0 table.");
    public static final Field NO_D1 = T.flag(17, "noD1", "The D1 table.");
    public static final Field LIGHTING_CONFIG1_BIT18 = T.flag(18, "bit18", "Set by every driver.");
    public static final Field NO_FRESNEL = T.flag(19, "noFresnel", "The Fresnel table.");
    public static final Field NO_REFLECT_BLUE = T.flag(20, "noReflectBlue", "The blue reflection table.");
    public static final Field NO_REFLECT_GREEN = T.flag(21, "noReflectGreen", "The green one.");
    public static final Field NO_REFLECT_RED = T.flag(22, "noReflectRed", "The red one.");
    public static final Field NO_DISTANCE =
            T.hex(31, 24, "noDistance", "A bit for each light without a distance table.");

    public static final Register LIGHTING_LUT_INDEX =
            T.register(0x1C5, "LIGHTING_LUT_INDEX", "Where the lighting table port writes.");
    public static final Field LIGHTING_INDEX = T.unsigned(7, 0, "index", "The entry, which goes up with each word.");
    public static final Field LIGHTING_TABLE = T.unsigned(
            12, 8, "table", "0 D0, 1 D1, 3 Fresnel, 4-6 blue, green and red reflection, 8 + n spot, 16 + n distance.");

    public static final Register LIGHTING_ENABLE1 =
            T.register(0x1C6, "LIGHTING_ENABLE1", "The other switch of fragment lighting.");
    public static final Field LIGHTING_OFF = T.flag(0, "off", "Clear for lighting.");

    public static final Register LIGHTING_LUT_DATA = T.array(
            0x1C8, "LIGHTING_LUT_DATA", Access.WRITE_ONLY, 8, 1, "A port for the 256 entries of a lighting table.");
    public static final Field ENTRY_VALUE = T.unsigned(11, 0, "value", "The value, in 4096ths.");
    public static final Field ENTRY_STEP =
            T.unsigned(22, 12, "step", "The size of the step to the next entry, in 2048ths.");
    public static final Field ENTRY_STEP_NEGATIVE = T.flag(23, "negative", "The step is downward.");

    public static final Register LIGHTING_LUTINPUT_ABS =
            T.register(0x1D0, "LIGHTING_LUTINPUT_ABS", "Which tables span -1 to 1, not 0 to 1.");
    public static final Field D0_SIGNED = T.flag(1, "d0", "For D0.");
    public static final Field D1_SIGNED = T.flag(5, "d1", "For D1.");
    public static final Field SPOT_SIGNED = T.flag(9, "spot", "For the spot tables.");
    public static final Field FRESNEL_SIGNED = T.flag(13, "fresnel", "For Fresnel.");
    public static final Field REFLECT_BLUE_SIGNED = T.flag(17, "reflectBlue", "For blue reflection.");
    public static final Field REFLECT_GREEN_SIGNED = T.flag(21, "reflectGreen", "For green reflection.");
    public static final Field REFLECT_RED_SIGNED = T.flag(25, "reflectRed", "For red reflection.");

    public static final Register LIGHTING_LUTINPUT_SELECT =
            T.register(0x1D1, "LIGHTING_LUTINPUT_SELECT", "What indexes each table.");
    public static final EnumField<LightingInput> D0_INPUT = T.choice(2, 0, "d0", LightingInput.class, "For D0.");
    public static final EnumField<LightingInput> D1_INPUT = T.choice(6, 4, "d1", LightingInput.class, "For D1.");
    public static final EnumField<LightingInput> SPOT_INPUT =
            T.choice(10, 8, "spot", LightingInput.class, "For the spot tables.");
    public static final EnumField<LightingInput> FRESNEL_INPUT =
            T.choice(14, 12, "fresnel", LightingInput.class, "For Fresnel.");
    public static final EnumField<LightingInput> REFLECT_BLUE_INPUT =
            T.choice(18, 16, "reflectBlue", LightingInput.class, "For blue reflection.");
    public static final EnumField<LightingInput> REFLECT_GREEN_INPUT =
            T.choice(22, 20, "reflectGreen", LightingInput.class, "For green reflection.");
    public static final EnumField<LightingInput> REFLECT_RED_INPUT =
            T.choice(26, 24, "reflectRed", LightingInput.class, "For red reflection.");

    public static final Register LIGHTING_LUTINPUT_SCALE =
            T.register(0x1D2, "LIGHTING_LUTINPUT_SCALE", "What each table's result is multiplied by.");
    public static final EnumField<LightingScale> D0_SCALE =
            T.choice(2, 0, "d0", LightingScale.class, LightingScale::code, "For D0.");
    public static final EnumField<LightingScale> D1_SCALE =
            T.choice(6, 4, "d1", LightingScale.class, LightingScale::code, "For D1.");
    public static final EnumField<LightingScale> SPOT_SCALE =
            T.choice(10, 8, "spot", LightingScale.class, LightingScale::code, "For the spot tables.");
    public static final EnumField<LightingScale> FRESNEL_SCALE =
            T.choice(14, 12, "fresnel", LightingScale.class, LightingScale::code, "For Fresnel.");
    public static final EnumField<LightingScale> REFLECT_BLUE_SCALE =
            T.choice(18, 16, "reflectBlue", LightingScale.class, LightingScale::code, "For blue reflection.");
    public static final EnumField<LightingScale> REFLECT_GREEN_SCALE =
            T.choice(22, 20, "reflectGreen", LightingScale.class, LightingScale::code, "For green reflection.");
    public static final EnumField<LightingScale> REFLECT_RED_SCALE =
            T.choice(26, 24, "reflectRed", LightingScale.class, LightingScale::code, "For red reflection.");

    public static final Register LIGHTING_LIGHT_PERMUTATION =
            T.register(0x1D9, "LIGHTING_LIGHT_PERMUTATION", "Nibble n names the light in slot n.");

    /** All of the above. */
    public static final RegisterTable TABLE = T.build();

    private LightingRegisters() {}

    private static Register like(Register model, Register declared) {
        T.fieldsOf(model);
        return declared;
    }
}
