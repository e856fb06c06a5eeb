package dev.scanout.samples.permedia2;

import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.Palette;

/** The showcase's textures. Those that repeat are made of waves that fit their sides. */
final class TempleArt {
    private TempleArt() {}

    static Image sky(Color horizon) {
        Palette dusk = Palette.gradient(128, Color.rgb(0x141848), Color.rgb(0x4A3480), Color.rgb(0xB05880), horizon);
        return Image.generate(512, 128, (x, y) -> {
            double cloud = ripple(x / 512.0, y / 22.0) * Math.sin(Math.PI * y / 127);
            return dusk.get(y).mix(Color.rgb(0xFFC0A0), 0.55 * (cloud - 0.15));
        });
    }

    static Image flutedStone() {
        return Image.generate(64, 64, (x, y) -> {
            double groove = Math.pow(Math.abs(Math.sin(Math.PI * x / 16)), 0.6);
            double shade = 0.35 + 0.55 * groove + 0.1 * ripple(x / 64.0, y / 64.0) - (y == 0 ? 0.3 : 0);
            return Color.rgb(0x706058).mix(Color.rgb(0xFFF8EC), shade);
        });
    }

    static Image marbleTiles() {
        return Image.generate(128, 128, (x, y) -> {
            double vein =
                    Math.pow(1 - Math.abs(Math.sin(Math.PI * ((x + y) / 64.0 + ripple(x / 128.0, y / 128.0)))), 4);
            return (x < 64) == (y < 64)
                    ? Color.rgb(0xE8DCD0).mix(Color.rgb(0x988078), 0.6 * vein)
                    : Color.rgb(0x182038).mix(Color.rgb(0x6080A0), 0.6 * vein);
        });
    }

    /** What a gold ball would mirror: sky above, dark ground below, and the sun. */
    static Image goldReflections() {
        Palette bands = Palette.gradient(
                128,
                Color.rgb(0xB87830),
                Color.rgb(0xFFD060),
                Color.rgb(0xFFF0B8),
                Color.rgb(0x582808),
                Color.rgb(0xB06820),
                Color.rgb(0xF0B050));
        return Image.generate(
                128,
                128,
                (x, y) -> bands.get(y)
                        .mix(Color.rgb(0x401808), Math.pow(Math.hypot(x - 64, y - 64) / 72, 6))
                        .mix(Color.WHITE, 1.3 - Math.hypot(x - 40, y - 34) / 13));
    }

    static Image glow() {
        return Image.generate(64, 64, (x, y) -> {
            double distance = Math.hypot(x - 31.5, y - 31.5) / 31;
            return Color.BLACK.mix(Color.WHITE, (1 - distance) / (0.5 + 30 * distance * distance));
        });
    }

    /** About -1 to 1, repeating at whole u and v. */
    private static double ripple(double u, double v) {
        double sum = 0;
        for (int wave = 1; wave <= 4; wave++) {
            double bend = 1.5 * Math.sin(2 * Math.PI * (u * (wave + 1) - v) + wave);
            sum += Math.sin(2 * Math.PI * (u + v) * wave + bend + 2 * wave) / (wave + 1);
        }
        return sum;
    }
}
