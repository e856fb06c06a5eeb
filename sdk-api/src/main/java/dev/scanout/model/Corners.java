package dev.scanout.model;

import dev.scanout.image.Color;
import dev.scanout.internal.WordBuffer;

/** The corners of one material's triangles, as a reader meets them. */
final class Corners {
    private final WordBuffer positions = new WordBuffer();
    private final WordBuffer normals = new WordBuffer();
    private final WordBuffer uvs = new WordBuffer();
    private final WordBuffer colors = new WordBuffer();

    /** The normal is zero if the file has none. */
    void add(Vector3 position, Vector3 normal, float u, float v, int argb) {
        add(positions, position);
        add(normals, normal);
        uvs.addFloat(u);
        uvs.addFloat(v);
        colors.add(argb);
    }

    boolean isEmpty() {
        return colors.size() == 0;
    }

    Geometry toGeometry() {
        return Geometry.builder(floats(positions))
                .normals(floats(normals))
                .uvs(floats(uvs))
                .colors(colors.toArray())
                .build();
    }

    /** A colour from channels of 0 to 1. */
    static Color color(float red, float green, float blue, float alpha) {
        return Color.rgba(channel(red), channel(green), channel(blue), channel(alpha));
    }

    private static int channel(float value) {
        return Math.max(0, Math.min(255, Math.round(255 * value)));
    }

    private static void add(WordBuffer words, Vector3 vector) {
        words.addFloat(vector.x());
        words.addFloat(vector.y());
        words.addFloat(vector.z());
    }

    private static float[] floats(WordBuffer words) {
        float[] values = new float[words.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = Float.intBitsToFloat(words.get(i));
        }
        return values;
    }
}
