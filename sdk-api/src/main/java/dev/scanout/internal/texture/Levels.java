package dev.scanout.internal.texture;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.image.Image;
import dev.scanout.image.Resampling;
import dev.scanout.internal.image.Texels;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where a texture's smaller levels come from: hand-made pictures, and a filter for the rest. */
public final class Levels {
    /** Every level by {@link Mipmaps}' box filter. */
    public static final Levels PLAIN = new Levels(null, List.of());

    private final @Nullable Resampling resampling;
    private final List<Image> handMade;

    private Levels(@Nullable Resampling resampling, List<Image> handMade) {
        this.resampling = resampling;
        this.handMade = List.copyOf(handMade);
    }

    public Levels filteredBy(Resampling filter) {
        return new Levels(filter, handMade);
    }

    public Levels including(List<Image> pictures) {
        return new Levels(resampling, pictures);
    }

    /** One level's ready texels, which are refused unless they are as many as it has. */
    public static int[] unpack(int level, byte[] bytes, int texels, int bits) {
        int size = (texels * bits + 7) / 8;
        checkArgument(bytes.length == size, "level %s is %s bytes, not %s", level, size, bytes.length);
        return Texels.unpack(bytes, texels, bits);
    }

    /**
     * That many levels, from the picture itself. One that is not hand-made comes from the nearest above it that is.
     *
     * @param shown what the format shows of a picture, and so what is to be filtered
     */
    public List<Image> of(Image largest, int count, UnaryOperator<Image> shown) {
        NavigableMap<Integer, Image> given = new TreeMap<>(Map.of(0, largest));
        for (Image picture : handMade) {
            int level = Integer.numberOfTrailingZeros(largest.width() / picture.width());
            boolean fits = level < count
                    && picture.width() << level == largest.width()
                    && picture.height() << level == largest.height();
            checkArgument(
                    fits && given.putIfAbsent(level, picture) == null,
                    fits ? "two levels are %sx%s" : "the texture has no level of %sx%s",
                    picture.width(),
                    picture.height());
        }
        List<Image> levels = new ArrayList<>();
        given.forEach((level, picture) -> levels.addAll(
                chain(shown.apply(picture), Objects.requireNonNullElse(given.higherKey(level), count) - level)));
        return levels;
    }

    private List<Image> chain(Image picture, int count) {
        Resampling filter = resampling;
        return filter == null
                ? Mipmaps.chain(picture, count)
                : IntStream.range(0, count)
                        .mapToObj(level -> picture.resize(picture.width() >> level, picture.height() >> level, filter))
                        .toList();
    }
}
