package dev.scanout.device.permedia2.fragment;

import static dev.scanout.permedia2.ColorRegisters.CHANNEL;
import static dev.scanout.permedia2.TextureRegisters.INTENSITY;
import static dev.scanout.permedia2.TextureRegisters.KD_ENABLE;
import static dev.scanout.permedia2.TextureRegisters.KS_ENABLE;

import dev.scanout.permedia2.internal.Interpolant;
import lombok.RequiredArgsConstructor;

/** The digital differential analysers of the colour, fog and texture units. */
@RequiredArgsConstructor
final class Interpolators {
    private static final int COLOR_FRACTION = Interpolant.RED.fractionBits();

    /** Fog, Ks and Kd run from 0 to 1, and are used as 0 to 255. */
    private static final int WEIGHT_SHIFT = Interpolant.FOG.fractionBits() - 8;

    private static final double Q_ONE = 1 << Interpolant.Q.fractionBits();

    private final ColorUnit color;
    private final TextureUnit texture;

    /** Gives the fragments of the last span their places and values. */
    void apply(Slopes slopes, Fragments fragments, int from) {
        Span span = fragments.span;
        int[] indices = fragments.indices;
        int place = (span.y << 16) + span.x;
        boolean shades = color.isGouraud();
        boolean fogs = color.isFogged();
        int alpha = Math.max(0, CHANNEL.get(slopes.alphaStart) >> COLOR_FRACTION) << 24;
        long red = slopes.first(Interpolant.RED, span);
        long green = slopes.first(Interpolant.GREEN, span);
        long blue = slopes.first(Interpolant.BLUE, span);
        long fog = slopes.first(Interpolant.FOG, span);
        long redStep = slopes.step(Interpolant.RED);
        long greenStep = slopes.step(Interpolant.GREEN);
        long blueStep = slopes.step(Interpolant.BLUE);
        long fogStep = slopes.step(Interpolant.FOG);
        for (int j = from, end = fragments.count; j < end; j++) {
            int i = indices[j];
            fragments.places[j] = place + i * span.step;
            if (shades) {
                fragments.colors[j] = alpha
                        | level(blue + blueStep * i, COLOR_FRACTION, 0, 255) << 16
                        | level(green + greenStep * i, COLOR_FRACTION, 0, 255) << 8
                        | level(red + redStep * i, COLOR_FRACTION, 0, 255);
            }
            if (fogs) {
                long factor = fog + fogStep * i;
                fragments.clearness[j] = factor < 0 ? Fragments.NEGATIVE_FOG : level(factor, WEIGHT_SHIFT, 0, 255);
            }
        }
        if (texture.isReading()) {
            coordinates(slopes, fragments, from);
        }
        if (color.usesLights()) {
            light(slopes, Interpolant.KS, color.interpolates(KS_ENABLE), slopes.ksStart, fragments, from, fragments.ks);
            light(slopes, Interpolant.KD, color.interpolates(KD_ENABLE), slopes.kdStart, fragments, from, fragments.kd);
        }
    }

    /** The integer part, held between two limits. */
    static int level(long value, int fractionBits, int lowest, int highest) {
        return (int) Math.max(lowest, Math.min(highest, value >> fractionBits));
    }

    private void coordinates(Slopes slopes, Fragments fragments, int from) {
        int[] indices = fragments.indices;
        int shift = Interpolant.S.fractionBits() - texture.fractionBits();
        boolean divides = texture.interpolates() && texture.hasPerspective();
        long s = slopes.first(Interpolant.S, fragments.span);
        long t = slopes.first(Interpolant.T, fragments.span);
        long q = slopes.first(Interpolant.Q, fragments.span);
        long sStep = slopes.step(Interpolant.S);
        long tStep = slopes.step(Interpolant.T);
        long qStep = slopes.step(Interpolant.Q);
        double flat = texture.interpolates() ? 1 : 0;
        for (int j = from, end = fragments.count; j < end; j++) {
            int i = indices[j];
            double scale = divides ? Q_ONE / Math.max(1, q + qStep * i) : flat;
            fragments.s[j] = (int) ((long) ((s + sStep * i) * scale) >> shift);
            fragments.t[j] = (int) ((long) ((t + tStep * i) * scale) >> shift);
        }
    }

    private static void light(
            Slopes slopes, Interpolant light, boolean varies, int start, Fragments fragments, int from, int[] weights) {
        long first = varies ? slopes.first(light, fragments.span) : INTENSITY.get(start);
        long step = varies ? slopes.step(light) : 0;
        for (int j = from; j < fragments.count; j++) {
            weights[j] = level(first + step * fragments.indices[j], WEIGHT_SHIFT, 0, 255);
        }
    }
}
