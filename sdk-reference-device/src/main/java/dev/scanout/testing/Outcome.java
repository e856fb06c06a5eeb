package dev.scanout.testing;

import dev.scanout.image.Image;
import dev.scanout.internal.Names;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What some bytes did to a device: a picture, or ranges of memory by their addresses. */
record Outcome(@Nullable Image picture, Map<Integer, byte[]> memory) {
    static final Outcome NOTHING = new Outcome(null, Map.of());

    static Outcome of(Image picture) {
        return new Outcome(picture, Map.of());
    }

    boolean isNothing() {
        return picture == null && memory.isEmpty();
    }

    /** How another outcome of the same value differs from this one. */
    Optional<String> differenceOf(Outcome actual) {
        if (picture != null && actual.picture != null) {
            return new PictureDifference(picture, actual.picture, 0).describe(0);
        }
        for (Map.Entry<Integer, byte[]> range : memory.entrySet()) {
            byte[] expected = range.getValue();
            byte[] found = actual.memory.getOrDefault(range.getKey(), expected);
            int at = Arrays.mismatch(expected, found);
            if (at >= 0) {
                return Optional.of("it leaves " + Names.shortHex(found[at] & 0xFF) + " at "
                        + Names.hex(range.getKey() + at) + ", expected " + Names.shortHex(expected[at] & 0xFF));
            }
        }
        return Optional.empty();
    }
}
