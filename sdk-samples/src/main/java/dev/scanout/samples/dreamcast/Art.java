package dev.scanout.samples.dreamcast;

import dev.scanout.image.Color;
import dev.scanout.image.Image;

/** The samples' textures, drawn by formula. Those that repeat use only whole waves, so that they tile. */
final class Art {
    private static final int SIDE = 128;

    private Art() {}

    static Image marble() {
        return Image.generate(SIDE, SIDE, (x, y) -> Color.rgb(0xFFF6EA).mix(Color.rgb(0xB09A94), veins(x, y)));
    }

    static Image tiles() {
        return Image.generate(SIDE, SIDE, (x, y) -> {
            boolean light = (x / 64 + y / 64) % 2 == 0;
            Color stone = light
                    ? Color.rgb(0xF4E3CC).mix(Color.rgb(0xBFA28C), veins(x, y))
                    : Color.rgb(0x2E6E7E).mix(Color.rgb(0x8CC0BE), 0.7 * veins(y, x));
            return (x + 1) % 64 < 2 || (y + 1) % 64 < 2 ? stone.mix(Color.rgb(0x3A3038), 0.6) : stone;
        });
    }

    static Image goldBraid() {
        return Image.generate(
                SIDE,
                SIDE,
                (x, y) -> Color.rgb(0xA85A10).mix(Color.rgb(0xFFCF48), Math.sqrt(Math.abs(wave(x + y, 1)))));
    }

    /** A soft light on black, for adding. */
    static Image glow() {
        return Image.generate(
                SIDE, SIDE, (x, y) -> Color.BLACK.mix(Color.WHITE, 1.3 * Math.pow(Math.max(0, 1 - radius(x, y)), 2.6)));
    }

    static Image coin() {
        return Image.generate(SIDE, SIDE, (x, y) -> {
            double radius = radius(x, y);
            double star = 0.46 + 0.15 * Math.cos(5 * Math.atan2(x - 63.5, 63.5 - y));
            double slope = (127 - x - y) / 200.0;
            double light = radius > 0.8 || radius < star ? 0.8 + slope : radius > 0.72 ? 0.2 - slope : 0.4 + slope / 2;
            return Color.rgb(0xA05A08).mix(Color.rgb(0xFFEC80), light).withAlpha(radius < 0.96 ? 255 : 0);
        });
    }

    private static double veins(int x, int y) {
        double wobble = 9 * wave(x - y, 2) + 4 * wave(2 * x + y, 3) + 2 * wave(x - 3 * y, 4);
        return 0.75 * Math.pow(1 - Math.abs(wave(x + 2 * y + wobble, 1)), 4) + 0.06 * (1 + wave(3 * x - y + wobble, 2));
    }

    private static double wave(double position, int cycles) {
        return Math.sin(2 * Math.PI * cycles * position / SIDE);
    }

    private static double radius(int x, int y) {
        return Math.hypot(x - 63.5, y - 63.5) / 64;
    }
}
