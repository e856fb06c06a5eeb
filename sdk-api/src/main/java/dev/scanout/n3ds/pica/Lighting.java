package dev.scanout.n3ds.pica;

import static com.google.common.base.Preconditions.checkArgument;
import static dev.scanout.n3ds.pica.LightingRegisters.BUMP_KEEP_Z;
import static dev.scanout.n3ds.pica.LightingRegisters.BUMP_MODE;
import static dev.scanout.n3ds.pica.LightingRegisters.BUMP_UNIT;
import static dev.scanout.n3ds.pica.LightingRegisters.CLAMP_HIGHLIGHTS;
import static dev.scanout.n3ds.pica.LightingRegisters.FRESNEL_PRIMARY;
import static dev.scanout.n3ds.pica.LightingRegisters.FRESNEL_SECONDARY;
import static dev.scanout.n3ds.pica.LightingRegisters.LAST_LIGHT_SLOT;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHTING_AMBIENT;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHTING_CONFIG0;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHTING_CONFIG0_BIT31;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHTING_CONFIG0_BITS8;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHTING_ENABLE0;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHTING_ENABLE1;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHTING_LIGHT_PERMUTATION;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHTING_NUM_LIGHTS;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHTING_OFF;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHTING_ON;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHT_CONFIG;
import static dev.scanout.n3ds.pica.LightingRegisters.TABLE_SET;

import dev.scanout.image.Color;
import dev.scanout.internal.Checks;
import dev.scanout.register.RegisterWrites;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lombok.EqualsAndHashCode;
import lombok.Value;
import lombok.With;
import org.jspecify.annotations.Nullable;

/**
 * Lighting for each fragment. It needs a shader that outputs {@code normalquat} and {@code view}. Combiners read ambient
 * and diffuse light as {@link CombinerSource#LIGHT_PRIMARY}, and highlights as {@link CombinerSource#LIGHT_SECONDARY}.
 * The cheapest of the hardware's sets of tables is chosen for it.
 */
@Value
@With
@EqualsAndHashCode(callSuper = false)
public class Lighting extends PicaState {
    private static final int CUSTOMARY_BITS = LIGHTING_CONFIG0_BITS8.of(4) | LIGHTING_CONFIG0_BIT31.of(true);

    /** One to eight lights. */
    List<Light> lights;

    /** The light that is everywhere. */
    Color ambient;

    /** D0, which shapes each light's first highlight; null for 1. */
    @Nullable
    LightingTable distribution0;

    /** D1, which shapes the second; null for 1. */
    @Nullable
    LightingTable distribution1;

    /** Scales the second highlight's red, and any channel without a table of its own; null for 1. */
    @Nullable
    LightingTable reflectRed;

    /** Scales its green. */
    @Nullable
    LightingTable reflectGreen;

    /** Scales its blue. */
    @Nullable
    LightingTable reflectBlue;

    /** Gives the results' alpha, for the last light; null for 1. */
    @Nullable
    LightingTable fresnel;

    /** Whether the Fresnel table gives the primary colour's alpha. */
    boolean fresnelInPrimary;

    /** Whether it gives the secondary colour's. */
    boolean fresnelInSecondary;

    /** Whether surfaces that face away from a light lose its highlights. */
    boolean clampsHighlights;

    /** What a texture replaces. */
    BumpMode bumpMode;

    /** The texture unit, 0 to 3, of the bump map. */
    int bumpUnit;

    /** Whether a normal's z is the texel's, rather than rebuilt from x and y. */
    boolean bumpKeepsZ;

    /** The texture that dims lights; null for none. */
    @Nullable
    Shadow shadow;

    @lombok.Builder(toBuilder = true)
    private Lighting(
            List<Light> lights,
            Color ambient,
            @Nullable LightingTable distribution0,
            @Nullable LightingTable distribution1,
            @Nullable LightingTable reflectRed,
            @Nullable LightingTable reflectGreen,
            @Nullable LightingTable reflectBlue,
            @Nullable LightingTable fresnel,
            boolean fresnelInPrimary,
            boolean fresnelInSecondary,
            boolean clampsHighlights,
            BumpMode bumpMode,
            int bumpUnit,
            boolean bumpKeepsZ,
            @Nullable Shadow shadow) {
        this.lights = PicaChecks.size("lights", lights, 1, LIGHT_CONFIG.count());
        this.ambient = ambient.withAlpha(255);
        this.distribution0 = distribution0;
        this.distribution1 = distribution1;
        this.reflectRed = reflectRed;
        this.reflectGreen = reflectGreen;
        this.reflectBlue = reflectBlue;
        this.fresnel = fresnel;
        this.fresnelInPrimary = fresnelInPrimary;
        this.fresnelInSecondary = fresnelInSecondary;
        this.clampsHighlights = clampsHighlights;
        this.bumpMode = bumpMode;
        this.bumpUnit = Checks.range("the bump map's texture unit", bumpUnit, 0, 3);
        this.bumpKeepsZ = bumpKeepsZ;
        this.shadow = shadow;
        long spotSettings = spotTables()
                .map(table -> List.<Object>of(table.input(), table.signed(), table.scale()))
                .distinct()
                .count();
        checkArgument(
                spotSettings <= 1,
                "the spotlights' tables must have the same input, sign and scale, as they share those registers");
    }

    /** These lights, with no ambient light and no tables. */
    public static Lighting of(Light... lights) {
        return builder()
                .lights(List.of(lights))
                .ambient(Color.BLACK)
                .clampsHighlights(true)
                .bumpMode(BumpMode.NONE)
                .build();
    }

    /** The lighting that these writes set, with its lights in the order of their slots. */
    public static Lighting fromRegisters(RegisterWrites writes) {
        int config = writes.get(LIGHTING_CONFIG0);
        int slots = writes.get(LIGHTING_LIGHT_PERMUTATION);
        return new Lighting(
                IntStream.rangeClosed(0, LAST_LIGHT_SLOT.get(writes.get(LIGHTING_NUM_LIGHTS)))
                        .mapToObj(slot -> Light.decode(writes, slots >>> 4 * slot & 7))
                        .toList(),
                Light.color(writes.get(LIGHTING_AMBIENT)),
                LightingSlot.D0.decode(writes),
                LightingSlot.D1.decode(writes),
                LightingSlot.RED.decode(writes),
                LightingSlot.GREEN.decode(writes),
                LightingSlot.BLUE.decode(writes),
                LightingSlot.FRESNEL.decode(writes),
                FRESNEL_PRIMARY.isSet(config),
                FRESNEL_SECONDARY.isSet(config),
                CLAMP_HIGHLIGHTS.isSet(config),
                BUMP_MODE.decode(config),
                BUMP_UNIT.get(config),
                BUMP_KEEP_Z.isSet(config),
                Shadow.decode(config));
    }

    /** The lighting that these commands set. */
    public static Lighting fromBytes(byte[] commands) {
        return fromRegisters(unpack(commands));
    }

    /** This lighting as it falls on a material. */
    public Lighting on(Material material) {
        return toBuilder()
                .lights(lights.stream().map(light -> light.on(material)).toList())
                .ambient(material.glow(ambient))
                .build();
    }

    static void writeSwitches(Commands out, boolean on) {
        out.write(LIGHTING_ENABLE0, LIGHTING_ON.of(on));
        out.write(LIGHTING_ENABLE1, LIGHTING_OFF.of(!on));
    }

    @Override
    void writeTo(Commands out) {
        writeSwitches(out, true);
        Map<LightingSlot, LightingTable> tables = tables();
        int uses = LightingSlot.write(out, tables);
        int slots = 0;
        for (int i = 0; i < lights.size(); i++) {
            lights.get(i).writeTo(out, i);
            uses |= lights.get(i).uses(i);
            slots |= i << 4 * i;
        }
        int config = CUSTOMARY_BITS
                | TABLE_SET.of(LightingSlot.cheapestSet(tables))
                | FRESNEL_PRIMARY.of(fresnelInPrimary)
                | FRESNEL_SECONDARY.of(fresnelInSecondary)
                | CLAMP_HIGHLIGHTS.of(clampsHighlights)
                | BUMP_MODE.of(bumpMode)
                | BUMP_UNIT.of(bumpUnit)
                | BUMP_KEEP_Z.of(bumpKeepsZ)
                | (shadow == null ? 0 : shadow.bits());
        out.write(LIGHTING_AMBIENT, Light.colorWord(ambient));
        out.run(LIGHTING_NUM_LIGHTS, LAST_LIGHT_SLOT.of(lights.size() - 1), config, ~uses);
        out.write(LIGHTING_LIGHT_PERMUTATION, slots);
    }

    private Map<LightingSlot, LightingTable> tables() {
        Map<LightingSlot, LightingTable> tables = new EnumMap<>(LightingSlot.class);
        tables.compute(LightingSlot.D0, (slot, none) -> distribution0);
        tables.compute(LightingSlot.D1, (slot, none) -> distribution1);
        tables.compute(LightingSlot.FRESNEL, (slot, none) -> fresnel);
        tables.compute(LightingSlot.RED, (slot, none) -> reflectRed);
        tables.compute(LightingSlot.GREEN, (slot, none) -> reflectGreen);
        tables.compute(LightingSlot.BLUE, (slot, none) -> reflectBlue);
        spotTables().findFirst().ifPresent(table -> tables.put(LightingSlot.SPOT, table));
        return tables;
    }

    private Stream<LightingTable> spotTables() {
        return lights.stream().flatMap(light -> Stream.ofNullable(light.spot())).map(Spot::table);
    }
}
