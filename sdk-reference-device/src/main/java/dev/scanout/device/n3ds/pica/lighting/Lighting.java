package dev.scanout.device.n3ds.pica.lighting;

import static dev.scanout.device.n3ds.pica.raster.Channels.ALPHA;
import static dev.scanout.device.n3ds.pica.raster.Fragments.CAPACITY;

import dev.scanout.device.n3ds.pica.raster.Fragments;
import dev.scanout.device.n3ds.pica.raster.Rounder;
import dev.scanout.n3ds.pica.LightingInput;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Lights a batch of fragments. The primary colour gathers ambient and diffuse light, and the secondary the highlights. One
 * for each thread.
 */
public final class Lighting {
    private final Surface surface = new Surface();
    private final Rounder rounder = new Rounder();
    private final float[][] primary = new float[4][CAPACITY];
    private final float[][] secondary = new float[4][CAPACITY];
    private final float[][] shadow = new float[4][CAPACITY];
    private final float[] ones = new float[CAPACITY];

    // What follows is worked out anew for each light.
    private final Vectors toLight = new Vectors();

    /** The sum of the unit vectors to the light and to the eye, and one over its length. */
    private final Vectors half = new Vectors();

    private final float[] halfScale = new float[CAPACITY];
    private final Vectors spotDirection = new Vectors();
    private final float[] facing = new float[CAPACITY];
    private final float[] attenuation = new float[CAPACITY];
    private final float[] strength = new float[CAPACITY];
    private final float[] term = new float[CAPACITY];
    private final float[] tinted = new float[CAPACITY];
    private final float[] scratch = new float[CAPACITY];
    private final float[] normalHalf = new float[CAPACITY];
    private int n;

    public Lighting() {
        Arrays.fill(ones, 1);
    }

    /** {@code textures} holds the channels of each texture unit that the state reads. */
    public void light(
            LightingState state, Fragments fragments, int[][][] textures, int[][] primaryOut, int[][] secondaryOut) {
        n = fragments.count();
        surface.prepare(state, fragments, textures[state.bumpUnit]);
        if (state.shadow) {
            readShadow(textures[state.shadowUnit], state.shadowInverted);
        }
        for (int channel = 0; channel < 4; channel++) {
            Arrays.fill(primary[channel], 0, n, channel == ALPHA ? 1 : state.sceneAmbient[channel]);
            Arrays.fill(secondary[channel], 0, n, channel == ALPHA ? 1 : 0);
        }
        for (Light light : state.lights) {
            aim(light);
            float[] reach = attenuate(state, light);
            addDiffuse(state, light, reach);
            addHighlights(state, light, reach);
        }
        setAlphas(state, state.lights.get(state.lights.size() - 1));
        for (int channel = 0; channel < 4; channel++) {
            rounder.toChannel(primary[channel], primaryOut[channel], n);
            rounder.toChannel(secondary[channel], secondaryOut[channel], n);
        }
    }

    private void readShadow(int[][] texels, boolean inverted) {
        for (int channel = 0; channel < 4; channel++) {
            for (int i = 0; i < n; i++) {
                shadow[channel][i] = (texels[channel][i] ^ (inverted ? 0xFF : 0)) * (1 / 255f);
            }
        }
    }

    private void aim(Light light) {
        if (light.directional) {
            toLight.fill(light.position, n);
        } else {
            toLight.setSum(surface.view, light.position, n);
        }
        toLight.inverseLengths(scratch, n);
        toLight.setProduct(toLight, scratch, n);
        half.setSum(toLight, surface.toEye, n);
        half.inverseLengths(halfScale, n);
        toLight.dot(surface.normal, facing, n);
        if (light.twoSided) {
            Floats.abs(facing, n);
        } else {
            Floats.positivePart(facing, n);
        }
    }

    /** How much of the light reaches each fragment, by its spot and distance tables. */
    private float[] attenuate(LightingState state, Light light) {
        float[] reach = lookUp(light.spot, state, light, ones, attenuation);
        if (light.distance == null) {
            return reach;
        }
        spotDirection.setSum(surface.view, light.position, n);
        spotDirection.dot(spotDirection, scratch, n);
        Floats.squareRoot(scratch, n);
        Floats.scaleAndShift(scratch, light.distanceScale, light.distanceBias, n);
        light.distance.apply(scratch, false, n);
        Floats.multiply(reach, scratch, attenuation, n);
        return attenuation;
    }

    private void addDiffuse(LightingState state, Light light, float[] reach) {
        Floats.multiply(facing, reach, term, n);
        for (int channel = 0; channel < 3; channel++) {
            add(light.ambient, channel, reach, false, primary);
            add(light.diffuse, channel, term, state.shadowPrimary && light.castsShadow, primary);
        }
    }

    private void addHighlights(LightingState state, Light light, float[] reach) {
        boolean shadowed = state.shadowSecondary && light.castsShadow;
        float[] lit = state.clampHighlights ? whereFacing(reach) : reach;
        if (!Light.isBlack(light.specular0)) {
            float[] highlight = withGeometricFactor(light.geometric0, lookUp(state.d0, state, light, lit, term));
            for (int channel = 0; channel < 3; channel++) {
                add(light.specular0, channel, highlight, shadowed, secondary);
            }
        }
        if (!Light.isBlack(light.specular1)) {
            float[] highlight = withGeometricFactor(light.geometric1, lookUp(state.d1, state, light, lit, term));
            for (int channel = 0; channel < 3; channel++) {
                float[] reflected = lookUp(state.reflection[channel], state, light, highlight, tinted);
                add(light.specular1, channel, reflected, shadowed, secondary);
            }
        }
    }

    /** Zero where the surface faces away. The step is made of a product and a minimum, which vectorise. */
    private float[] whereFacing(float[] values) {
        for (int i = 0; i < n; i++) {
            strength[i] = Math.min(facing[i] * 1e30f, 1) * values[i];
        }
        return strength;
    }

    private float[] withGeometricFactor(boolean wanted, float[] values) {
        if (!wanted) {
            return values;
        }
        for (int i = 0; i < n; i++) {
            term[i] = values[i] * Math.min(facing[i] * halfScale[i] * halfScale[i], 1);
        }
        return term;
    }

    private void add(float[] color, int channel, float[] amounts, boolean shadowed, float[][] sums) {
        if (color[channel] != 0) {
            Floats.accumulate(color[channel], amounts, shadowed ? shadow[channel] : ones, sums[channel], n);
        }
    }

    /** Fresnel is that of the last light, whose vectors are still at hand. */
    private void setAlphas(LightingState state, Light last) {
        if (state.fresnelPrimary || state.fresnelSecondary) {
            float[] alphas = lookUp(state.fresnel, state, last, state.shadowAlpha ? shadow[ALPHA] : ones, term);
            System.arraycopy(state.fresnelPrimary ? alphas : ones, 0, primary[ALPHA], 0, n);
            System.arraycopy(state.fresnelSecondary ? alphas : ones, 0, secondary[ALPHA], 0, n);
        }
    }

    /** A table's values times some factors, in {@code room}; without a table, the factors themselves. */
    private float[] lookUp(@Nullable Lookup table, LightingState state, Light light, float[] factors, float[] room) {
        if (table == null) {
            return factors;
        }
        cosine(table.input, state, light, room);
        table.apply(room, light.twoSided, n);
        Floats.multiply(room, factors, room, n);
        return room;
    }

    private void cosine(LightingInput input, LightingState state, Light light, float[] result) {
        switch (input) {
            case NORMAL_HALF -> dotHalf(surface.normal, result);
            case VIEW_HALF -> dotHalf(surface.toEye, result);
            case NORMAL_VIEW -> surface.normal.dot(surface.toEye, result, n);
            case LIGHT_NORMAL -> toLight.dot(surface.normal, result, n);
            case LIGHT_SPOT -> {
                spotDirection.fill(light.spotDirection, n);
                toLight.dot(spotDirection, result, n);
            }
            case COS_PHI -> cosPhi(state, result);
        }
    }

    private void dotHalf(Vectors vectors, float[] result) {
        vectors.dot(half, result, n);
        Floats.multiply(result, halfScale, result, n);
    }

    /** {@code T . (H - N (N . H))}, which is not normalised. */
    private void cosPhi(LightingState state, float[] result) {
        if (!state.usesTangent) {
            Arrays.fill(result, 0, n, 0);
            return;
        }
        dotHalf(surface.tangent, result);
        dotHalf(surface.normal, normalHalf);
        surface.tangent.dot(surface.normal, scratch, n);
        Floats.accumulate(-1, scratch, normalHalf, result, n);
    }
}
