package dev.scanout.testing;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.scanout.bus.Encoded;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;

/** A contract, and the values that it tries by default, with their bytes. */
record Generated<T>(Contract<T> contract, List<Case<T>> cases) {
    private static final Map<String, Generated<?>> BY_METHOD = new ConcurrentHashMap<>();

    /** Of the long runs of one kind of word, as in a table, only the first few are kept. */
    @SuppressWarnings("ArrayRecordComponent") // Cases are never compared.
    record Case<T>(T value, byte[] bytes, List<WordDifference.Word> words) {}

    /** Every method of {@link Contracts}, so that a new one is held to the same tests. */
    static Stream<Named<Generated<?>>> all() {
        return Stream.of(Contracts.class.getMethods())
                .filter(method -> method.getReturnType() == Contract.class)
                .map(method -> method.getName())
                .sorted()
                .map(name -> Named.of(name, BY_METHOD.computeIfAbsent(name, Generated::named)));
    }

    private static Generated<?> named(String method) {
        try {
            return of((Contract<?>) Contracts.class.getMethod(method).invoke(null));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(method, e);
        }
    }

    private static <T> Generated<T> of(Contract<T> contract) {
        List<Case<T>> cases = new ArrayList<>();
        Generated<T> generated = new Generated<>(contract, cases);
        // The 3DS's lists are large, and nothing is asked of how they vary.
        boolean large = contract.subject().name().equals("pica lists");
        (large ? contract.withTries(5) : contract).checkBytes(value -> {
            byte[] bytes = contract.reference(value);
            Multiset<String> seen = HashMultiset.create();
            List<WordDifference.Word> words = new ArrayList<>(generated.words(bytes));
            words.removeIf(word -> seen.add(word.decoded().layout().name(), 1) >= 40);
            cases.add(new Case<>(value, bytes, words));
            return bytes;
        });
        return generated;
    }

    /** What {@code checkBytes} says of some bytes for one of its values. */
    Optional<String> verdict(Case<T> tried, byte[] bytes) {
        return contract.subject().comparison().difference(tried.value, tried.bytes, bytes);
    }

    /** None, if its bytes are texels. */
    List<WordDifference.Word> words(byte[] reference) {
        return contract.subject().comparison() instanceof WordDifference words ? words.words(reference) : List.of();
    }

    /** The value of the same class that has other bytes, if the class can read them. */
    static Optional<Encoded> decodeLike(Object value, byte[] bytes) {
        try {
            Encoded decoded = (Encoded)
                    value.getClass().getMethod("fromBytes", byte[].class).invoke(null, bytes);
            decoded.toBytes();
            return Optional.of(decoded);
        } catch (NoSuchMethodException | InvocationTargetException | IllegalArgumentException refused) {
            return Optional.empty();
        } catch (IllegalAccessException e) {
            throw new LinkageError("fromBytes is not public", e);
        }
    }
}
