package dev.scanout.testing;

import java.util.function.BiFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/**
 * Changes the settings of plausible values, one at a time and each in half of the values. A change that the value
 * refuses, given its other settings, is left out. Values shrink toward having no change.
 */
record Varied<T>(Arbitrary<T> values) {
    <S> Varied<T> with(Arbitrary<S> settings, BiFunction<T, S, T> change) {
        return new Varied<>(Combinators.combine(values, Arbitraries.of(false, true), settings)
                .as((value, changed, setting) -> {
                    try {
                        return changed ? change.apply(value, setting) : value;
                    } catch (IllegalArgumentException refused) {
                        return value;
                    }
                }));
    }

    Varied<T> with(int min, int max, BiFunction<T, Integer, T> change) {
        return with(Noise.between(min, max), change);
    }

    Varied<T> withFlag(BiFunction<T, Boolean, T> change) {
        return with(Arbitraries.just(true), change);
    }
}
