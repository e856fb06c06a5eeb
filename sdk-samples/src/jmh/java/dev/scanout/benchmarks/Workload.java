package dev.scanout.benchmarks;

import dev.scanout.image.Color;
import dev.scanout.image.Image;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Full-screen layers of Gouraud triangles under a bilinear texture, from back to front, the same for every renderer. */
public enum Workload {
    FILL(3, 18, 18, false),
    SMALL(1, 200, 125, false),
    BLEND(8, 18, 18, true),
    /** A tenth of {@link #SMALL}, to see how the cost grows. */
    TENTH(1, 50, 50, false);

    static final Image TEXTURE = texture();

    final int layers;
    final int across;
    final int down;
    final boolean blended;

    /** x and y run from 0 to 1 over the screen; a greater depth is nearer. */
    record Point(float x, float y, float depth, float u, float v, Color color) {}

    Workload(int layers, int across, int down, boolean blended) {
        this.layers = layers;
        this.across = across;
        this.down = down;
        this.blended = blended;
    }

    private static Image texture() {
        Random random = new Random(1);
        return Image.generate(256, 256, (x, y) -> Color.rgb(x, y, 128 + random.nextInt(128)));
    }

    /** Layer by layer, row by row. */
    List<Point> points() {
        Random random = new Random(2);
        List<Point> points = new ArrayList<>();
        for (int layer = 0; layer < layers; layer++) {
            for (int row = 0; row <= down; row++) {
                for (int column = 0; column <= across; column++) {
                    float x = (float) column / across;
                    float y = (float) row / down;
                    Color color =
                            Color.rgba(128 + random.nextInt(128), 128 + random.nextInt(128), 255, blended ? 128 : 255);
                    points.add(
                            new Point(x, y, 0.1f + 0.1f * layer + 0.05f * y, 1.5f * x + 0.1f * layer, 1.5f * y, color));
                }
            }
        }
        return points;
    }

    /** A strip of indices for each row of each layer. */
    List<int[]> strips() {
        List<int[]> strips = new ArrayList<>();
        for (int layer = 0; layer < layers; layer++) {
            for (int row = 0; row < down; row++) {
                int[] strip = new int[2 * (across + 1)];
                for (int i = 0; i < strip.length; i++) {
                    strip[i] = (layer * (down + 1) + row + i % 2) * (across + 1) + i / 2;
                }
                strips.add(strip);
            }
        }
        return strips;
    }

    int[] triangleIndices() {
        int[] indices = new int[6 * layers * across * down];
        int at = 0;
        for (int[] strip : strips()) {
            for (int first = 0; first + 2 < strip.length; first++, at += 3) {
                System.arraycopy(strip, first, indices, at, 3);
            }
        }
        return indices;
    }
}
