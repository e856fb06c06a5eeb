package dev.scanout.testing;

import dev.scanout.image.Color;
import dev.scanout.image.Image;
import java.util.Optional;

/** Where two pictures differ by more than a tolerance in some channel. */
record PictureDifference(Image expected, Image actual, int tolerance) {
    /** What is wrong, if more than that many pixels are off. */
    Optional<String> describe(int allowedPixels) {
        if (!sameSize()) {
            return Optional.of("the picture is %sx%s, expected %sx%s"
                    .formatted(actual.width(), actual.height(), expected.width(), expected.height()));
        }
        int count = 0;
        String first = "";
        for (int y = 0; y < expected.height(); y++) {
            for (int x = 0; x < expected.width(); x++) {
                if (isOff(x, y) && count++ == 0) {
                    first = x + "," + y + " is " + actual.color(x, y) + ", expected " + expected.color(x, y);
                }
            }
        }
        return count <= allowedPixels
                ? Optional.empty()
                : Optional.of("%s pixels are off by more than %s (%s allowed); %s"
                        .formatted(count, tolerance, allowedPixels, first));
    }

    /** The expected picture, dimmed, with the pixels that are off in red. */
    Image toImage() {
        return Image.generate(
                expected.width(),
                expected.height(),
                (x, y) -> !sameSize() || isOff(x, y)
                        ? Color.RED
                        : expected.color(x, y).mix(Color.BLACK, 0.8));
    }

    private boolean sameSize() {
        return expected.width() == actual.width() && expected.height() == actual.height();
    }

    private boolean isOff(int x, int y) {
        int wanted = expected.argb(x, y);
        int got = actual.argb(x, y);
        for (int shift = 0; shift < 32 && wanted != got; shift += 8) {
            if (Math.abs((wanted >>> shift & 0xFF) - (got >>> shift & 0xFF)) > tolerance) {
                return true;
            }
        }
        return false;
    }
}
