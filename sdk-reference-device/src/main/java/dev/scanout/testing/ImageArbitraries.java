package dev.scanout.testing;

import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.Palette;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Tuple;

/** Colours, palettes and pictures for jqwik properties, for any chip. */
public final class ImageArbitraries {
    private ImageArbitraries() {}

    /** Any colour, with channels biased to where formats round. It shrinks to transparent black. */
    public static Arbitrary<Color> colors() {
        return Combinators.combine(channels(), channels(), channels(), channels())
                .as(Color::rgba);
    }

    /** Any colour of alpha 255. It shrinks to black. */
    public static Arbitrary<Color> opaqueColors() {
        return Combinators.combine(channels(), channels(), channels()).as(Color::rgb);
    }

    /** Palettes with a size in that range. */
    public static Arbitrary<Palette> palettes(int minSize, int maxSize) {
        return colors().list().ofMinSize(minSize).ofMaxSize(maxSize).map(Palette::of);
    }

    /** Pictures of that size, scattered with up to eight colours. They shrink to one colour. */
    public static Arbitrary<Image> images(int width, int height) {
        return Combinators.combine(palettes(1, 8), Arbitraries.integers()).as((palette, seed) -> {
            Random scatter = new Random(seed);
            return Image.generate(width, height, (x, y) -> palette.get(scatter.nextInt(palette.size())));
        });
    }

    private static Arbitrary<Integer> channels() {
        return Arbitraries.frequencyOf(
                Tuple.of(3, Arbitraries.integers().between(0, 255)),
                Tuple.of(1, Arbitraries.of(0, 255, 7, 8, 127, 128, 247, 248)));
    }
}
