package dev.scanout.samples.n3ds;

import dev.scanout.image.Color;
import dev.scanout.image.Palette;
import java.util.SplittableRandom;

/** A valley at dusk, 240 pixels tall and seamless every 800 across. Its three bands of 80 rows can slide separately. */
final class Landscape {
    static final int WIDTH = 800;
    static final int BAND = 80;

    private static final Palette SKY = Palette.gradient(
            2 * BAND, Color.rgb(0x141442), Color.rgb(0x59308A), Color.rgb(0xE8657A), Color.rgb(0xFFC27A));
    private static final Color MIST = Color.rgb(0xC9709A);
    private static final Color MOONLIGHT = Color.rgb(0xFFF3D6);

    private Landscape() {}

    static Color colorAt(int x, int y) {
        if (y < BAND) {
            return sky(x, y);
        }
        return y < 2 * BAND ? mountains(x, y) : forest(x, y);
    }

    private static Color sky(int x, int y) {
        double fromMoon = Math.hypot(x - 300, y - 36);
        double star = noise(x + y * WIDTH) > 0.994 ? noise(x * 7 + y) * (1 - y / (double) BAND) : 0;
        double cloud = wave(x, 3, y * 0.31) * wave(x, 2, y * 0.17 + 1) * Math.exp(-Math.pow((y - 62) / 8.0, 2));
        double halo = Math.pow(Math.max(0, 1 - fromMoon / 44), 2);
        double crescent = Math.min(17 - fromMoon, Math.hypot(x - 293, y - 32) - 15);
        return SKY.get(y)
                .mix(MOONLIGHT, star + 0.4 * halo)
                .mix(MOONLIGHT, crescent)
                .mix(Color.rgb(0xFFA0A0), 0.5 * cloud);
    }

    private static Color mountains(int x, int y) {
        Color color = SKY.get(y);
        for (int range = 0; range < 2; range++) {
            double ridge = 84 + 24 * range;
            for (int octave = 1; octave <= 8; octave *= 2) {
                ridge += (24.0 - 4 * range) / octave * Math.abs(wave(x, 2 * octave + range + 1, octave + 2.1 * range));
            }
            Color rock = Color.rgb(range == 0 ? 0x7A4590 : 0x4D2C73);
            color = color.mix(rock.mix(MIST, Math.pow((y - 80) / 80.0, 3 + range)), y - ridge);
        }
        return color;
    }

    private static Color forest(int x, int y) {
        Color color = MIST;
        for (int row = 0; row < 3; row++) {
            int spacing = 8 << row;
            int tree = x / spacing;
            double ground = 184 + 22 * row + 5 * wave(x, 3 + row, row);
            double tip = ground - (8 + 9 * row) * (1 + 0.8 * noise(tree + 100 * row));
            double reach = (y - tip) * 0.2 + (y - tip) % (3 + row) * 0.3;
            double inTree = y < tip ? 0 : Math.min(reach, spacing / 2.0) - Math.abs(x % spacing - spacing / 2.0) + 0.5;
            Color needles = MIST.mix(Color.rgb(0x0E0C2A), 0.42 + 0.29 * row);
            color = color.mix(needles, Math.max(inTree, y - ground));
        }
        return color;
    }

    private static double wave(int x, int cycles, double phase) {
        return Math.sin(2 * Math.PI * cycles * x / WIDTH + phase);
    }

    private static double noise(int seed) {
        return new SplittableRandom(seed).nextDouble();
    }
}
