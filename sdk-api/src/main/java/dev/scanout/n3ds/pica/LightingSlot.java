package dev.scanout.n3ds.pica;

import static dev.scanout.n3ds.pica.LightingRegisters.D0_INPUT;
import static dev.scanout.n3ds.pica.LightingRegisters.D0_SCALE;
import static dev.scanout.n3ds.pica.LightingRegisters.D0_SIGNED;
import static dev.scanout.n3ds.pica.LightingRegisters.D1_INPUT;
import static dev.scanout.n3ds.pica.LightingRegisters.D1_SCALE;
import static dev.scanout.n3ds.pica.LightingRegisters.D1_SIGNED;
import static dev.scanout.n3ds.pica.LightingRegisters.FRESNEL_INPUT;
import static dev.scanout.n3ds.pica.LightingRegisters.FRESNEL_SCALE;
import static dev.scanout.n3ds.pica.LightingRegisters.FRESNEL_SIGNED;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHTING_CONFIG0;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHTING_CONFIG1;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHTING_LUTINPUT_ABS;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHTING_LUTINPUT_SCALE;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHTING_LUTINPUT_SELECT;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHTING_LUT_DATA;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHTING_LUT_INDEX;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHTING_TABLE;
import static dev.scanout.n3ds.pica.LightingRegisters.NO_D0;
import static dev.scanout.n3ds.pica.LightingRegisters.NO_D1;
import static dev.scanout.n3ds.pica.LightingRegisters.NO_FRESNEL;
import static dev.scanout.n3ds.pica.LightingRegisters.NO_REFLECT_BLUE;
import static dev.scanout.n3ds.pica.LightingRegisters.NO_REFLECT_GREEN;
import static dev.scanout.n3ds.pica.LightingRegisters.NO_REFLECT_RED;
import static dev.scanout.n3ds.pica.LightingRegisters.NO_SPOT;
import static dev.scanout.n3ds.pica.LightingRegisters.REFLECT_BLUE_INPUT;
import static dev.scanout.n3ds.pica.LightingRegisters.REFLECT_BLUE_SCALE;
import static dev.scanout.n3ds.pica.LightingRegisters.REFLECT_BLUE_SIGNED;
import static dev.scanout.n3ds.pica.LightingRegisters.REFLECT_GREEN_INPUT;
import static dev.scanout.n3ds.pica.LightingRegisters.REFLECT_GREEN_SCALE;
import static dev.scanout.n3ds.pica.LightingRegisters.REFLECT_GREEN_SIGNED;
import static dev.scanout.n3ds.pica.LightingRegisters.REFLECT_RED_INPUT;
import static dev.scanout.n3ds.pica.LightingRegisters.REFLECT_RED_SCALE;
import static dev.scanout.n3ds.pica.LightingRegisters.REFLECT_RED_SIGNED;
import static dev.scanout.n3ds.pica.LightingRegisters.SPOT_INPUT;
import static dev.scanout.n3ds.pica.LightingRegisters.SPOT_SCALE;
import static dev.scanout.n3ds.pica.LightingRegisters.SPOT_SIGNED;
import static dev.scanout.n3ds.pica.LightingRegisters.TABLE_SET;

import dev.scanout.register.EnumField;
import dev.scanout.register.Field;
import dev.scanout.register.RegisterWrites;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The kinds of lighting table that have an input, and the fields that set each up. */
enum LightingSlot {
    D0(0, NO_D0, D0_SIGNED, D0_INPUT, D0_SCALE),
    D1(1, NO_D1, D1_SIGNED, D1_INPUT, D1_SCALE),
    SPOT(2, NO_SPOT, SPOT_SIGNED, SPOT_INPUT, SPOT_SCALE),
    FRESNEL(3, NO_FRESNEL, FRESNEL_SIGNED, FRESNEL_INPUT, FRESNEL_SCALE),
    BLUE(4, NO_REFLECT_BLUE, REFLECT_BLUE_SIGNED, REFLECT_BLUE_INPUT, REFLECT_BLUE_SCALE),
    GREEN(5, NO_REFLECT_GREEN, REFLECT_GREEN_SIGNED, REFLECT_GREEN_INPUT, REFLECT_GREEN_SCALE),
    RED(6, NO_REFLECT_RED, REFLECT_RED_SIGNED, REFLECT_RED_INPUT, REFLECT_RED_SCALE);

    private final int number;

    @SuppressWarnings("ImmutableEnumChecker") // Fields of a register table never change.
    private final Fields fields;

    private record Fields(Field off, Field signed, EnumField<LightingInput> input, EnumField<LightingScale> scale) {}

    LightingSlot(int number, Field off, Field signed, EnumField<LightingInput> input, EnumField<LightingScale> scale) {
        this.number = number;
        this.fields = new Fields(off, signed, input, scale);
    }

    /** The cheapest set of tables that has all of these. */
    static LightingConfig cheapestSet(Map<LightingSlot, LightingTable> tables) {
        boolean cosPhi = tables.values().stream().anyMatch(table -> table.input() == LightingInput.COS_PHI);
        return Arrays.stream(LightingConfig.values())
                .filter(set -> !cosPhi && slotsOf(set).containsAll(tables.keySet()))
                .findFirst()
                .orElse(LightingConfig.ALL);
    }

    /** Sets every slot's input, and uploads the tables but the spotlights'. Returns the bits of those in use. */
    static int write(Commands out, Map<LightingSlot, LightingTable> tables) {
        int signs = 0;
        int inputs = 0;
        int scales = 0;
        int uses = 0;
        for (LightingSlot slot : values()) {
            LightingTable table = tables.get(slot);
            if (table == null) {
                // What citro3d leaves in a slot that is not in use.
                signs |= slot.fields.signed().mask();
                inputs |= slot == SPOT ? SPOT_INPUT.of(LightingInput.LIGHT_SPOT) : 0;
                continue;
            }
            signs |= slot.fields.signed().of(table.signed());
            inputs |= slot.fields.input().of(table.input());
            scales |= slot.fields.scale().of(table.scale());
            if (slot != SPOT) {
                uses |= slot.fields.off().mask();
                out.lightingTable(slot.number, table.entries());
            }
        }
        out.run(LIGHTING_LUTINPUT_ABS, signs, inputs, scales);
        return uses;
    }

    static List<Integer> entries(RegisterWrites writes, int table) {
        return Writes.table(
                writes, LIGHTING_LUT_INDEX, LIGHTING_TABLE.of(table), LIGHTING_LUT_DATA, LightingTable.ENTRIES);
    }

    /** This slot's table, or null if the writes leave it off. */
    @Nullable
    LightingTable decode(RegisterWrites writes) {
        boolean inSet = slotsOf(TABLE_SET.decode(writes.get(LIGHTING_CONFIG0))).contains(this);
        return inSet && !fields.off().isSet(writes.get(LIGHTING_CONFIG1)) ? decode(writes, number) : null;
    }

    LightingTable decode(RegisterWrites writes, int table) {
        return new LightingTable(
                fields.input().decode(writes.get(LIGHTING_LUTINPUT_SELECT)),
                fields.signed().isSet(writes.get(LIGHTING_LUTINPUT_ABS)),
                fields.scale().decode(writes.get(LIGHTING_LUTINPUT_SCALE)),
                entries(writes, table));
    }

    private static Set<LightingSlot> slotsOf(LightingConfig set) {
        return switch (set) {
            case D0_RED_SPOT -> EnumSet.of(D0, RED, SPOT);
            case FRESNEL_RED_SPOT -> EnumSet.of(FRESNEL, RED, SPOT);
            case D0_D1_RED -> EnumSet.of(D0, D1, RED);
            case D0_D1_FRESNEL -> EnumSet.of(D0, D1, FRESNEL);
            case ALL_BUT_FRESNEL -> EnumSet.complementOf(EnumSet.of(FRESNEL));
            case ALL_BUT_D1 -> EnumSet.complementOf(EnumSet.of(D1));
            case ALL_BUT_GREEN_BLUE -> EnumSet.complementOf(EnumSet.of(GREEN, BLUE));
            case ALL -> EnumSet.allOf(LightingSlot.class);
        };
    }
}
