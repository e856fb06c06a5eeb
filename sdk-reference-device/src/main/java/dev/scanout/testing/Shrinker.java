package dev.scanout.testing;

import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.sessions.JqwikSession;

/** Tries values of an arbitrary and shrinks the first that fails, inside a jqwik property or outside any. */
final class Shrinker {
    private static final int GENERATION_SIZE = 1000;
    private static final int MAX_ATTEMPTS = 2000;

    private Shrinker() {}

    record Failure<T>(T value, String fault, int tries) {}

    static <T> Optional<Failure<T>> search(
            Arbitrary<T> values, long seed, int tries, Function<T, Optional<String>> findFault) {
        boolean ownSession = !JqwikSession.isActive();
        if (ownSession) {
            JqwikSession.start(Long.toString(seed));
        }
        try {
            RandomGenerator<T> generator = values.generator(GENERATION_SIZE);
            Random random = new Random(seed);
            for (int tried = 1; tried <= tries; tried++) {
                Shrinkable<T> candidate = generator.next(random);
                T value = candidate.value();
                Optional<String> fault = findFault.apply(value);
                if (fault.isPresent()) {
                    return Optional.of(shrink(candidate, new Failure<>(value, fault.get(), tried), findFault));
                }
            }
            return Optional.empty();
        } finally {
            if (ownSession) {
                JqwikSession.finish();
            }
        }
    }

    private static <T> Failure<T> shrink(
            Shrinkable<T> start, Failure<T> first, Function<T, Optional<String>> findFault) {
        Shrinkable<T> smallest = start;
        Failure<T> failure = first;
        var candidates = smallest.shrink().iterator();
        for (int attempt = 0; attempt < MAX_ATTEMPTS && candidates.hasNext(); attempt++) {
            Shrinkable<T> candidate = candidates.next();
            if (candidate.distance().compareTo(smallest.distance()) < 0) {
                T value = candidate.value();
                Optional<String> fault = findFault.apply(value);
                if (fault.isPresent()) {
                    smallest = candidate;
                    failure = new Failure<>(value, fault.get(), first.tries);
                    candidates = smallest.shrink().iterator();
                }
            }
        }
        return failure;
    }
}
