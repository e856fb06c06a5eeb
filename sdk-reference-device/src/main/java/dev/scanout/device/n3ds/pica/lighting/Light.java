package dev.scanout.device.n3ds.pica.lighting;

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
import static dev.scanout.n3ds.pica.LightingRegisters.POSITION_X;
import static dev.scanout.n3ds.pica.LightingRegisters.POSITION_Y;
import static dev.scanout.n3ds.pica.LightingRegisters.POSITION_Z;
import static dev.scanout.n3ds.pica.LightingRegisters.SPOT_X;
import static dev.scanout.n3ds.pica.LightingRegisters.SPOT_Y;
import static dev.scanout.n3ds.pica.LightingRegisters.SPOT_Z;
import static dev.scanout.n3ds.pica.LightingRegisters.TWO_SIDED;

import dev.scanout.device.n3ds.pica.state.Registers;
import dev.scanout.n3ds.internal.PicaFloats;
import dev.scanout.n3ds.pica.LightingInput;
import org.jspecify.annotations.Nullable;

/** One light, decoded for a draw. Colours are red, green and blue from 0 to 1. */
final class Light {
    final float[] specular0;
    final float[] specular1;
    final float[] diffuse;
    final float[] ambient;
    final float[] position;
    final float[] spotDirection;
    final boolean directional;
    final boolean twoSided;
    final boolean geometric0;
    final boolean geometric1;
    final boolean castsShadow;
    final float distanceScale;
    final float distanceBias;
    final @Nullable Lookup spot;
    final @Nullable Lookup distance;

    Light(int number, Registers registers, LightingTables tables, @Nullable Lookup spot) {
        specular0 = color(registers.get(LIGHT_SPECULAR0, number));
        specular1 = color(registers.get(LIGHT_SPECULAR1, number));
        diffuse = color(registers.get(LIGHT_DIFFUSE, number));
        ambient = color(registers.get(LIGHT_AMBIENT, number));
        position = new float[] {
            PicaFloats.fromFloat16(POSITION_X.get(registers.get(LIGHT_XY, number))),
            PicaFloats.fromFloat16(POSITION_Y.get(registers.get(LIGHT_XY, number))),
            PicaFloats.fromFloat16(POSITION_Z.get(registers.get(LIGHT_Z, number)))
        };
        spotDirection = new float[] {
            SPOT_X.get(registers.get(LIGHT_SPOTDIR_XY, number)) / 2048f,
            SPOT_Y.get(registers.get(LIGHT_SPOTDIR_XY, number)) / 2048f,
            SPOT_Z.get(registers.get(LIGHT_SPOTDIR_Z, number)) / 2048f
        };
        int config = registers.get(LIGHT_CONFIG, number);
        directional = DIRECTIONAL.isSet(config);
        twoSided = TWO_SIDED.isSet(config);
        geometric0 = GEOMETRIC_FACTOR0.isSet(config);
        geometric1 = GEOMETRIC_FACTOR1.isSet(config);
        castsShadow = (registers.get(LIGHTING_CONFIG1, NO_SHADOW) >> number & 1) == 0;
        distanceScale = PicaFloats.fromFloat20(registers.get(LIGHT_ATTENUATION_SCALE, number));
        distanceBias = PicaFloats.fromFloat20(registers.get(LIGHT_ATTENUATION_BIAS, number));
        this.spot = spot;
        // A distance table is read at the distance, whatever input is named here.
        distance = (registers.get(LIGHTING_CONFIG1, NO_DISTANCE) >> number & 1) == 0
                ? new Lookup(
                        LightingInput.LIGHT_NORMAL, tables.entries(LightingTables.FIRST_DISTANCE + number), false, 1)
                : null;
    }

    static float[] color(int word) {
        return new float[] {LIGHT_RED.get(word) / 255f, LIGHT_GREEN.get(word) / 255f, LIGHT_BLUE.get(word) / 255f};
    }

    static boolean isBlack(float[] color) {
        return color[0] + color[1] + color[2] == 0;
    }
}
