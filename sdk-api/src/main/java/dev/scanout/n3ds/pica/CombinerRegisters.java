package dev.scanout.n3ds.pica;

import dev.scanout.register.EnumField;
import dev.scanout.register.Field;
import dev.scanout.register.Register;
import dev.scanout.register.Register.Access;
import dev.scanout.register.RegisterTable;
import java.util.ArrayList;
import java.util.List;

/**
 * The registers of the six combiner stages, and of the fog that follows them. A list holds one register for each
 * stage.
 */
public final class CombinerRegisters {
    private static final RegisterTable.Builder T = RegisterTable.builder("PICA200 combiners and fog", 0);

    public static final Register TEXENV0_SOURCE = T.register(0x0C0, "TEXENV0_SOURCE", "What the stage reads.");
    public static final EnumField<CombinerSource> COLOR_SOURCE_A =
            T.choice(3, 0, "colorA", CombinerSource.class, CombinerSource::code, "For colour operand a.");
    public static final EnumField<CombinerSource> COLOR_SOURCE_B =
            T.choice(7, 4, "colorB", CombinerSource.class, CombinerSource::code, "For b.");
    public static final EnumField<CombinerSource> COLOR_SOURCE_C =
            T.choice(11, 8, "colorC", CombinerSource.class, CombinerSource::code, "For c.");
    public static final EnumField<CombinerSource> ALPHA_SOURCE_A =
            T.choice(19, 16, "alphaA", CombinerSource.class, CombinerSource::code, "For alpha operand a.");
    public static final EnumField<CombinerSource> ALPHA_SOURCE_B =
            T.choice(23, 20, "alphaB", CombinerSource.class, CombinerSource::code, "For b.");
    public static final EnumField<CombinerSource> ALPHA_SOURCE_C =
            T.choice(27, 24, "alphaC", CombinerSource.class, CombinerSource::code, "For c.");
    /** {@link #TEXENV0_SOURCE} of each of the six stages. */
    public static final List<Register> TEXENV_SOURCE = perStage(TEXENV0_SOURCE);

    public static final Register TEXENV0_OPERAND =
            T.register(0x0C1, "TEXENV0_OPERAND", "What it takes from each source.");
    public static final EnumField<ColorOperand> COLOR_OPERAND_A =
            T.choice(3, 0, "colorA", ColorOperand.class, ColorOperand::code, "Colour operand a.");
    public static final EnumField<ColorOperand> COLOR_OPERAND_B =
            T.choice(7, 4, "colorB", ColorOperand.class, ColorOperand::code, "Colour operand b.");
    public static final EnumField<ColorOperand> COLOR_OPERAND_C =
            T.choice(11, 8, "colorC", ColorOperand.class, ColorOperand::code, "Colour operand c.");
    public static final EnumField<AlphaOperand> ALPHA_OPERAND_A =
            T.choice(14, 12, "alphaA", AlphaOperand.class, "Alpha operand a.");
    public static final EnumField<AlphaOperand> ALPHA_OPERAND_B =
            T.choice(18, 16, "alphaB", AlphaOperand.class, "Alpha operand b.");
    public static final EnumField<AlphaOperand> ALPHA_OPERAND_C =
            T.choice(22, 20, "alphaC", AlphaOperand.class, "Alpha operand c.");
    /** {@link #TEXENV0_OPERAND} of each of the six stages. */
    public static final List<Register> TEXENV_OPERAND = perStage(TEXENV0_OPERAND);

    public static final Register TEXENV0_COMBINER = T.register(0x0C2, "TEXENV0_COMBINER", "What it computes.");
    public static final EnumField<CombinerOp> COLOR_OP = T.choice(3, 0, "color", CombinerOp.class, "For colour.");
    public static final EnumField<CombinerOp> ALPHA_OP = T.choice(19, 16, "alpha", CombinerOp.class, "For alpha.");
    /** {@link #TEXENV0_COMBINER} of each of the six stages. */
    public static final List<Register> TEXENV_COMBINER = perStage(TEXENV0_COMBINER);

    public static final Register TEXENV0_COLOR = T.register(0x0C3, "TEXENV0_COLOR", "Its constant, 0xAABBGGRR.");
    /** {@link #TEXENV0_COLOR} of each of the six stages. */
    public static final List<Register> TEXENV_COLOR = perStage(TEXENV0_COLOR);

    public static final Register TEXENV0_SCALE =
            T.register(0x0C4, "TEXENV0_SCALE", "What its result is multiplied by.");
    public static final EnumField<CombinerScale> COLOR_SCALE =
            T.choice(1, 0, "color", CombinerScale.class, "For colour.");
    public static final EnumField<CombinerScale> ALPHA_SCALE =
            T.choice(17, 16, "alpha", CombinerScale.class, "For alpha.");
    /** {@link #TEXENV0_SCALE} of each of the six stages. */
    public static final List<Register> TEXENV_SCALE = perStage(TEXENV0_SCALE);

    public static final Register TEXENV_UPDATE_BUFFER =
            T.register(0x0E0, "TEXENV_UPDATE_BUFFER", "Fog, and which stages write the combiner buffer.");
    public static final EnumField<FogMode> FOG_MODE =
            T.choice(2, 0, "fogMode", FogMode.class, FogMode::code, "What follows the last stage.");
    public static final Field GAS_DEPTH_DENSITY =
            T.flag(3, "gasDepthDensity", "Gas is shaded by its depth density, not its plain density.");
    public static final Field BUFFER_COLOR_STAGES =
            T.hex(11, 8, "colorStages", "A bit for each of stages 0-3 that writes the buffer's colour.");
    public static final Field BUFFER_ALPHA_STAGES = T.hex(15, 12, "alphaStages", "The same for its alpha.");
    public static final Field FOG_FLIP = T.flag(16, "fogFlip", "The fog table is indexed by 1 - depth.");

    public static final Register FOG_COLOR = T.register(0x0E1, "FOG_COLOR", "The fog's colour, 0x00BBGGRR.");

    public static final Register GAS_ATTENUATION =
            T.register(0x0E4, "GAS_ATTENUATION", "How fast gas hides what is behind it, a float16.");

    public static final Register GAS_ACCMAX =
            T.register(0x0E5, "GAS_ACCMAX", "One over the greatest gas density, a float16.");

    public static final Register FOG_LUT_INDEX = T.register(0x0E6, "FOG_LUT_INDEX", "Where the fog table port writes.");
    public static final Field FOG_INDEX = T.unsigned(6, 0, "index", "The entry, which goes up with each word.");

    public static final Register FOG_LUT_DATA =
            T.array(0x0E8, "FOG_LUT_DATA", Access.WRITE_ONLY, 8, 1, "A port for the 128 entries of the fog table.");
    public static final Field FOG_STEP = T.signed(12, 0, "step", "The step to the next entry, in 2048ths.");
    public static final Field FOG_VALUE =
            T.unsigned(23, 13, "value", "How much of the fragment's own colour stays, in 2048ths.");

    public static final Register TEXENV_BUFFER_COLOR =
            T.register(0x0FD, "TEXENV_BUFFER_COLOR", "The combiner buffer's starting colour, 0xAABBGGRR.");

    /** All of the above. */
    public static final RegisterTable TABLE = T.build();

    private CombinerRegisters() {}

    /** Stages are 8 apart, but the fog's registers lie between stages 3 and 4. */
    private static List<Register> perStage(Register stage0) {
        List<Register> stages = new ArrayList<>(List.of(stage0));
        for (int stage = 1; stage < 6; stage++) {
            int id = stage0.address() + 8 * stage + (stage < 4 ? 0 : 0x10);
            stages.add(T.register(id, stage0.name().replace("0", Integer.toString(stage)), stage0.description()));
            T.fieldsOf(stage0);
        }
        return List.copyOf(stages);
    }
}
