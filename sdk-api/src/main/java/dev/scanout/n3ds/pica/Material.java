package dev.scanout.n3ds.pica;

import dev.scanout.image.Color;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.Value;
import lombok.With;

/**
 * How a surface answers to light. The hardware has no such registers: {@link Lighting#on(Material)} multiplies these
 * into the lights' colours.
 */
@Value
@With
@AllArgsConstructor(access = AccessLevel.PRIVATE)
public class Material {
    /** Its share of ambient light. */
    Color ambient;

    /** Its share of diffuse light. */
    Color diffuse;

    /** Its share of the first specular colour. */
    Color specular0;

    /** Its share of the second. */
    Color specular1;

    /** The light that it gives off itself. */
    Color emission;

    /** A surface of one colour, with white highlights. */
    public static Material of(Color color) {
        return new Material(color, color, Color.WHITE, Color.WHITE, Color.BLACK);
    }

    static Color times(Color light, Color share) {
        return Color.rgb(
                light.red() * share.red() / 255,
                light.green() * share.green() / 255,
                light.blue() * share.blue() / 255);
    }

    Color glow(Color sceneAmbient) {
        Color lit = times(sceneAmbient, ambient);
        return Color.rgb(
                Math.min(255, lit.red() + emission.red()),
                Math.min(255, lit.green() + emission.green()),
                Math.min(255, lit.blue() + emission.blue()));
    }
}
