package dev.scanout.n3ds.pica;

import static com.google.common.base.Preconditions.checkArgument;
import static dev.scanout.n3ds.pica.LightingRegisters.DIRECTIONAL;
import static dev.scanout.n3ds.pica.LightingRegisters.GEOMETRIC_FACTOR0;
import static dev.scanout.n3ds.pica.LightingRegisters.GEOMETRIC_FACTOR1;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHTING_CONFIG1;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHT_AMBIENT;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHT_ATTENUATION_BIAS;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHT_ATTENUATION_SCALE;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHT_BLUE;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHT_CONFIG;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHT_DIFFUSE;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHT_GREEN;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHT_RED;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHT_SPECULAR0;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHT_SPECULAR1;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHT_SPOTDIR_XY;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHT_SPOTDIR_Z;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHT_XY;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHT_Z;
import static dev.scanout.n3ds.pica.LightingRegisters.NO_DISTANCE;
import static dev.scanout.n3ds.pica.LightingRegisters.NO_SHADOW;
import static dev.scanout.n3ds.pica.LightingRegisters.NO_SPOT;
import static dev.scanout.n3ds.pica.LightingRegisters.POSITION_X;
import static dev.scanout.n3ds.pica.LightingRegisters.POSITION_Y;
import static dev.scanout.n3ds.pica.LightingRegisters.POSITION_Z;
import static dev.scanout.n3ds.pica.LightingRegisters.TWO_SIDED;

import dev.scanout.image.Color;
import dev.scanout.n3ds.internal.PicaFloats;
import dev.scanout.register.RegisterWrites;
import lombok.Value;
import lombok.With;
import org.jspecify.annotations.Nullable;

/** One of the eight lights of fragment lighting. It lives in eye space, and its colours' alphas are not used. */
@Value
@With
public class Light {
    private static final int FIRST_SPOT_TABLE = 8;
    private static final int FIRST_DISTANCE_TABLE = 16;

    /** Of its position, or of the direction to it; a float16. */
    float x;

    /** Likewise. */
    float y;

    /** Likewise. */
    float z;

    /** Whether it is infinitely far away. */
    boolean directional;

    /** What it gives every surface in its reach. */
    Color ambient;

    /** What it gives surfaces by how squarely they face it. */
    Color diffuse;

    /** The highlight that {@link Lighting#distribution0()} shapes. Without that table, it is added everywhere. */
    Color specular0;

    /** The highlight that {@link Lighting#distribution1()} and the reflection tables shape. */
    Color specular1;

    /** Whether it lights the backs of surfaces too. */
    boolean twoSided;

    /** Whether Cook and Torrance's geometric factor scales the first highlight. */
    boolean geometricFactor0;

    /** Whether it scales the second. */
    boolean geometricFactor1;

    /** Whether {@link Lighting#shadow()} dims it. */
    boolean shadowed;

    /** Its beam; null to shine all round. */
    @Nullable
    Spot spot;

    /** How it fades with distance; null not to. */
    @Nullable
    Attenuation attenuation;

    @lombok.Builder(toBuilder = true)
    private Light(
            float x,
            float y,
            float z,
            boolean directional,
            Color ambient,
            Color diffuse,
            Color specular0,
            Color specular1,
            boolean twoSided,
            boolean geometricFactor0,
            boolean geometricFactor1,
            boolean shadowed,
            @Nullable Spot spot,
            @Nullable Attenuation attenuation) {
        this.x = PicaChecks.float16("the light's x", x);
        this.y = PicaChecks.float16("the light's y", y);
        this.z = PicaChecks.float16("the light's z", z);
        checkArgument(
                !directional || this.x != 0 || this.y != 0 || this.z != 0,
                "the direction to the light must have a length");
        this.directional = directional;
        this.ambient = ambient.withAlpha(255);
        this.diffuse = diffuse.withAlpha(255);
        this.specular0 = specular0.withAlpha(255);
        this.specular1 = specular1.withAlpha(255);
        this.twoSided = twoSided;
        this.geometricFactor0 = geometricFactor0;
        this.geometricFactor1 = geometricFactor1;
        this.shadowed = shadowed;
        this.spot = spot;
        this.attenuation = attenuation;
    }

    /** A lamp at a point, whose diffuse light and first highlight have a colour. */
    public static Light at(double x, double y, double z, Color color) {
        return new Light(
                (float) x,
                (float) y,
                (float) z,
                false,
                Color.BLACK,
                color,
                color,
                Color.BLACK,
                false,
                false,
                false,
                false,
                null,
                null);
    }

    /** A sun that lies in a direction. */
    public static Light from(double x, double y, double z, Color color) {
        return at(x, y, z, color).withDirectional(true);
    }

    static int colorWord(Color color) {
        return LIGHT_RED.of(color.red()) | LIGHT_GREEN.of(color.green()) | LIGHT_BLUE.of(color.blue());
    }

    static Color color(int word) {
        return Color.rgb(LIGHT_RED.get(word), LIGHT_GREEN.get(word), LIGHT_BLUE.get(word));
    }

    static Light decode(RegisterWrites writes, int number) {
        int off = writes.get(LIGHTING_CONFIG1) >>> number;
        int xy = Writes.get(writes, LIGHT_XY, number);
        int config = Writes.get(writes, LIGHT_CONFIG, number);
        Spot spot = (NO_SPOT.get(off) & 1) != 0
                ? null
                : Spot.decode(
                        Writes.get(writes, LIGHT_SPOTDIR_XY, number),
                        Writes.get(writes, LIGHT_SPOTDIR_Z, number),
                        LightingSlot.SPOT.decode(writes, FIRST_SPOT_TABLE + number));
        Attenuation attenuation = (NO_DISTANCE.get(off) & 1) != 0
                ? null
                : new Attenuation(
                        PicaFloats.fromFloat20(Writes.get(writes, LIGHT_ATTENUATION_SCALE, number)),
                        PicaFloats.fromFloat20(Writes.get(writes, LIGHT_ATTENUATION_BIAS, number)),
                        LightingSlot.entries(writes, FIRST_DISTANCE_TABLE + number));
        return new Light(
                PicaFloats.fromFloat16(POSITION_X.get(xy)),
                PicaFloats.fromFloat16(POSITION_Y.get(xy)),
                PicaFloats.fromFloat16(Writes.get(writes, LIGHT_Z, number)),
                DIRECTIONAL.isSet(config),
                color(Writes.get(writes, LIGHT_AMBIENT, number)),
                color(Writes.get(writes, LIGHT_DIFFUSE, number)),
                color(Writes.get(writes, LIGHT_SPECULAR0, number)),
                color(Writes.get(writes, LIGHT_SPECULAR1, number)),
                TWO_SIDED.isSet(config),
                GEOMETRIC_FACTOR0.isSet(config),
                GEOMETRIC_FACTOR1.isSet(config),
                (NO_SHADOW.get(off) & 1) == 0,
                spot,
                attenuation);
    }

    Light on(Material material) {
        return toBuilder()
                .ambient(Material.times(ambient, material.ambient()))
                .diffuse(Material.times(diffuse, material.diffuse()))
                .specular0(Material.times(specular0, material.specular0()))
                .specular1(Material.times(specular1, material.specular1()))
                .build();
    }

    /** The bits of LIGHTING_CONFIG1 for what this light uses. */
    int uses(int number) {
        return (NO_SHADOW.of(shadowed) | NO_SPOT.of(spot != null) | NO_DISTANCE.of(attenuation != null)) << number;
    }

    void writeTo(Commands out, int number) {
        out.run(
                LIGHT_SPECULAR0.address(number),
                colorWord(specular0),
                colorWord(specular1),
                colorWord(diffuse),
                colorWord(ambient),
                POSITION_X.of(PicaFloats.toFloat16(x)) | POSITION_Y.of(PicaFloats.toFloat16(y)),
                POSITION_Z.of(PicaFloats.toFloat16(z)));
        out.run(LIGHT_SPOTDIR_XY.address(number), spot == null ? new int[2] : spot.words());
        out.run(
                LIGHT_CONFIG.address(number),
                DIRECTIONAL.of(directional)
                        | TWO_SIDED.of(twoSided)
                        | GEOMETRIC_FACTOR0.of(geometricFactor0)
                        | GEOMETRIC_FACTOR1.of(geometricFactor1));
        if (spot != null) {
            out.lightingTable(FIRST_SPOT_TABLE + number, spot.table().entries());
        }
        if (attenuation != null) {
            out.run(
                    LIGHT_ATTENUATION_BIAS.address(number),
                    PicaFloats.toFloat20((float) attenuation.bias()),
                    PicaFloats.toFloat20((float) attenuation.scale()));
            out.lightingTable(FIRST_DISTANCE_TABLE + number, attenuation.entries());
        }
    }
}
