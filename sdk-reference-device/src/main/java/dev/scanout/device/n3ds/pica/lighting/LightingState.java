package dev.scanout.device.n3ds.pica.lighting;

import static dev.scanout.n3ds.pica.LightingRegisters.BUMP_KEEP_Z;
import static dev.scanout.n3ds.pica.LightingRegisters.BUMP_MODE;
import static dev.scanout.n3ds.pica.LightingRegisters.BUMP_UNIT;
import static dev.scanout.n3ds.pica.LightingRegisters.CLAMP_HIGHLIGHTS;
import static dev.scanout.n3ds.pica.LightingRegisters.FRESNEL_PRIMARY;
import static dev.scanout.n3ds.pica.LightingRegisters.FRESNEL_SECONDARY;
import static dev.scanout.n3ds.pica.LightingRegisters.LAST_LIGHT_SLOT;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHTING_AMBIENT;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHTING_CONFIG0;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHTING_CONFIG1;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHTING_ENABLE0;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHTING_ENABLE1;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHTING_LIGHT_PERMUTATION;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHTING_LUTINPUT_ABS;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHTING_LUTINPUT_SCALE;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHTING_LUTINPUT_SELECT;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHTING_NUM_LIGHTS;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHTING_OFF;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHTING_ON;
import static dev.scanout.n3ds.pica.LightingRegisters.NO_SPOT;
import static dev.scanout.n3ds.pica.LightingRegisters.SHADOW_ALPHA;
import static dev.scanout.n3ds.pica.LightingRegisters.SHADOW_ENABLE;
import static dev.scanout.n3ds.pica.LightingRegisters.SHADOW_INVERT;
import static dev.scanout.n3ds.pica.LightingRegisters.SHADOW_PRIMARY;
import static dev.scanout.n3ds.pica.LightingRegisters.SHADOW_SECONDARY;
import static dev.scanout.n3ds.pica.LightingRegisters.SHADOW_UNIT;
import static dev.scanout.n3ds.pica.LightingRegisters.TABLE_SET;

import dev.scanout.device.n3ds.pica.raster.Vertices;
import dev.scanout.device.n3ds.pica.state.Registers;
import dev.scanout.n3ds.pica.BumpMode;
import dev.scanout.n3ds.pica.LightingConfig;
import dev.scanout.n3ds.pica.LightingInput;
import dev.scanout.n3ds.pica.LightingRegisters;
import dev.scanout.n3ds.pica.LightingScale;
import dev.scanout.register.EnumField;
import dev.scanout.register.Field;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

/** Fragment lighting, decoded for a draw. A table that is off, or not in the chosen set, is null. */
public final class LightingState {
    /** The slots of a vertex that lighting reads. */
    public static final int VARYINGS = 0xF << Vertices.QUATERNION | 7 << Vertices.VIEW;

    /** The kinds of table, and the fields that say how each is read. */
    @RequiredArgsConstructor
    @SuppressWarnings("ImmutableEnumChecker") // Fields never change.
    private enum Table {
        D0(LightingRegisters.D0_SIGNED, LightingRegisters.D0_INPUT, LightingRegisters.D0_SCALE),
        D1(LightingRegisters.D1_SIGNED, LightingRegisters.D1_INPUT, LightingRegisters.D1_SCALE),
        SPOT(LightingRegisters.SPOT_SIGNED, LightingRegisters.SPOT_INPUT, LightingRegisters.SPOT_SCALE),
        FRESNEL(LightingRegisters.FRESNEL_SIGNED, LightingRegisters.FRESNEL_INPUT, LightingRegisters.FRESNEL_SCALE),
        RED(
                LightingRegisters.REFLECT_RED_SIGNED,
                LightingRegisters.REFLECT_RED_INPUT,
                LightingRegisters.REFLECT_RED_SCALE),
        GREEN(
                LightingRegisters.REFLECT_GREEN_SIGNED,
                LightingRegisters.REFLECT_GREEN_INPUT,
                LightingRegisters.REFLECT_GREEN_SCALE),
        BLUE(
                LightingRegisters.REFLECT_BLUE_SIGNED,
                LightingRegisters.REFLECT_BLUE_INPUT,
                LightingRegisters.REFLECT_BLUE_SCALE);

        private final Field signed;
        private final EnumField<LightingInput> input;
        private final EnumField<LightingScale> scale;
    }

    final List<Light> lights = new ArrayList<>();
    final float[] sceneAmbient;
    final @Nullable Lookup d0;
    final @Nullable Lookup d1;
    final @Nullable Lookup fresnel;

    /** Red, green and blue. */
    final @Nullable Lookup[] reflection;

    final boolean fresnelPrimary;
    final boolean fresnelSecondary;
    final boolean clampHighlights;
    final BumpMode bump;
    final int bumpUnit;
    final boolean bumpKeepsZ;
    final boolean shadow;
    final int shadowUnit;
    final boolean shadowInverted;
    final boolean shadowPrimary;
    final boolean shadowSecondary;
    final boolean shadowAlpha;

    /** Whether a table reads cos phi, and the set has it. */
    final boolean usesTangent;

    private final Registers registers;
    private final LightingTables tables;
    private final Set<Table> present;
    private final Set<LightingInput> inputs = EnumSet.noneOf(LightingInput.class);

    public LightingState(Registers registers, LightingTables tables) {
        this.registers = registers;
        this.tables = tables;
        LightingConfig set = registers.choice(LIGHTING_CONFIG0, TABLE_SET, LightingConfig.ALL);
        present = tablesIn(set);
        sceneAmbient = Light.color(registers.get(LIGHTING_AMBIENT));
        d0 = lookup(Table.D0, LightingTables.D0, LightingRegisters.NO_D0);
        d1 = lookup(Table.D1, LightingTables.D1, LightingRegisters.NO_D1);
        fresnel = lookup(Table.FRESNEL, LightingTables.FRESNEL, LightingRegisters.NO_FRESNEL);
        Lookup red = lookup(Table.RED, LightingTables.REFLECT_RED, LightingRegisters.NO_REFLECT_RED);
        Lookup green = lookup(Table.GREEN, LightingTables.REFLECT_GREEN, LightingRegisters.NO_REFLECT_GREEN);
        Lookup blue = lookup(Table.BLUE, LightingTables.REFLECT_BLUE, LightingRegisters.NO_REFLECT_BLUE);
        reflection = new Lookup[] {red, green == null ? red : green, blue == null ? red : blue};
        for (int slot = 0; slot <= registers.get(LIGHTING_NUM_LIGHTS, LAST_LIGHT_SLOT); slot++) {
            int number = registers.get(LIGHTING_LIGHT_PERMUTATION) >> 4 * slot & 7;
            boolean noSpot = (registers.get(LIGHTING_CONFIG1, NO_SPOT) >> number & 1) != 0;
            Lookup spot = noSpot ? null : lookup(Table.SPOT, LightingTables.FIRST_SPOT + number);
            lights.add(new Light(number, registers, tables, spot));
        }
        usesTangent = set == LightingConfig.ALL && inputs.contains(LightingInput.COS_PHI);

        int config = registers.get(LIGHTING_CONFIG0);
        fresnelPrimary = FRESNEL_PRIMARY.isSet(config);
        fresnelSecondary = FRESNEL_SECONDARY.isSet(config);
        clampHighlights = CLAMP_HIGHLIGHTS.isSet(config);
        bump = registers.choice(LIGHTING_CONFIG0, BUMP_MODE, BumpMode.NONE);
        bumpUnit = BUMP_UNIT.get(config);
        bumpKeepsZ = BUMP_KEEP_Z.isSet(config);
        shadow = SHADOW_ENABLE.isSet(config);
        shadowUnit = SHADOW_UNIT.get(config);
        shadowInverted = SHADOW_INVERT.isSet(config);
        shadowPrimary = shadow && SHADOW_PRIMARY.isSet(config);
        shadowSecondary = shadow && SHADOW_SECONDARY.isSet(config);
        shadowAlpha = shadow && SHADOW_ALPHA.isSet(config);
    }

    public static boolean isOn(Registers registers) {
        return registers.isSet(LIGHTING_ENABLE0, LIGHTING_ON) && !registers.isSet(LIGHTING_ENABLE1, LIGHTING_OFF);
    }

    /** A bit for each texture unit that it reads. */
    public int textureUnits() {
        return (bump == BumpMode.NONE ? 0 : 1 << bumpUnit) | (shadow ? 1 << shadowUnit : 0);
    }

    /** Whether any light has a position, and not only a direction. */
    public boolean hasNearLight() {
        return lights.stream().anyMatch(light -> !light.directional);
    }

    public int lightCount() {
        return lights.size();
    }

    private @Nullable Lookup lookup(Table kind, int table, Field off) {
        return registers.isSet(LIGHTING_CONFIG1, off) ? null : lookup(kind, table);
    }

    private @Nullable Lookup lookup(Table kind, int table) {
        if (!present.contains(kind)) {
            return null;
        }
        LightingInput input = registers.choice(LIGHTING_LUTINPUT_SELECT, kind.input, LightingInput.NORMAL_HALF);
        inputs.add(input);
        return new Lookup(
                input,
                tables.entries(table),
                registers.isSet(LIGHTING_LUTINPUT_ABS, kind.signed),
                registers
                        .choice(LIGHTING_LUTINPUT_SCALE, kind.scale, LightingScale.X1)
                        .factor());
    }

    private static Set<Table> tablesIn(LightingConfig set) {
        return switch (set) {
            case D0_RED_SPOT -> EnumSet.of(Table.D0, Table.RED, Table.SPOT);
            case FRESNEL_RED_SPOT -> EnumSet.of(Table.FRESNEL, Table.RED, Table.SPOT);
            case D0_D1_RED -> EnumSet.of(Table.D0, Table.D1, Table.RED);
            case D0_D1_FRESNEL -> EnumSet.of(Table.D0, Table.D1, Table.FRESNEL);
            case ALL_BUT_FRESNEL -> EnumSet.complementOf(EnumSet.of(Table.FRESNEL));
            case ALL_BUT_D1 -> EnumSet.complementOf(EnumSet.of(Table.D1));
            case ALL_BUT_GREEN_BLUE -> EnumSet.complementOf(EnumSet.of(Table.GREEN, Table.BLUE));
            case ALL -> EnumSet.allOf(Table.class);
        };
    }
}
