package dev.scanout.cli.texture;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The sizes that a chip takes, with each list in rising order, and the same in words. */
public record SizeRule(List<Integer> widths, List<Integer> heights, boolean square, String words) {
    static SizeRule powersOfTwo(int least, int most, boolean square) {
        List<Integer> sides = IntStream.iterate(least, side -> side <= most, side -> 2 * side)
                .boxed()
                .toList();
        return new SizeRule(
                sides,
                sides,
                square,
                (square ? "a square with " : "") + "sides that are powers of two from " + least + " to " + most);
    }

    static SizeRule upTo(int width, int height) {
        return new SizeRule(upTo(width), upTo(height), false, "to be at most " + new Size(width, height));
    }

    static List<Integer> upTo(int most) {
        return IntStream.rangeClosed(1, most).boxed().toList();
    }

    boolean allows(Size size) {
        return widths.contains(size.width())
                && heights.contains(size.height())
                && (!square || size.width() == size.height());
    }

    /** The allowed size that needs the least scaling. */
    Size nearest(Size size) {
        Size wanted = squared(size);
        return new Size(nearest(widths, wanted.width()), nearest(heights, wanted.height()));
    }

    /** The smallest allowed size that holds another. */
    Optional<Size> around(Size size) {
        Size wanted = squared(size);
        return atLeast(widths, wanted.width())
                .flatMap(width -> atLeast(heights, wanted.height()).map(height -> new Size(width, height)));
    }

    private Size squared(Size size) {
        int longer = Math.max(size.width(), size.height());
        return square ? new Size(longer, longer) : size;
    }

    private static int nearest(List<Integer> sides, int wanted) {
        return sides.stream()
                .min(Comparator.comparingDouble(side -> (double) Math.max(side, wanted) / Math.min(side, wanted)))
                .orElseThrow();
    }

    private static Optional<Integer> atLeast(List<Integer> sides, int wanted) {
        return sides.stream().filter(side -> side >= wanted).findFirst();
    }
}
