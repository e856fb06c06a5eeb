package dev.scanout.register;

import com.google.common.collect.ImmutableSortedMap;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToIntFunction;

/**
 * A field whose codes have names.
 *
 * @param <E> the names
 */
public final class EnumField<E extends Enum<E>> extends Field {
    private final Map<E, Integer> words;
    private final Map<Integer, E> constants = new HashMap<>();
    private final ImmutableSortedMap<Integer, String> choices;

    EnumField(
            String owner,
            String name,
            int highBit,
            int lowBit,
            Class<E> type,
            ToIntFunction<E> code,
            String description) {
        super(owner, name, Kind.CHOICE, highBit, lowBit, description);
        Map<Integer, String> names = new TreeMap<>();
        words = new EnumMap<>(type);
        for (E constant : type.getEnumConstants()) {
            constants.putIfAbsent(code.applyAsInt(constant), constant);
            names.putIfAbsent(code.applyAsInt(constant), constant.name());
        }
        choices = ImmutableSortedMap.copyOf(names);
        for (E constant : type.getEnumConstants()) {
            words.put(constant, of(code.applyAsInt(constant)));
        }
    }

    /** A word with this field at the constant's code and every other bit clear. */
    public int of(E constant) {
        Integer word = words.get(constant);
        if (word == null) {
            throw new NullPointerException(this + " is null, but must be one of " + choices.values());
        }
        return word;
    }

    /** The word with this field changed to the constant's code. */
    public int set(int word, E constant) {
        return (word & ~mask()) | of(constant);
    }

    /** The constant that a word holds; empty for a reserved code. */
    public Optional<E> find(int word) {
        return Optional.ofNullable(constants.get(get(word)));
    }

    /**
     * The constant that a word holds.
     *
     * @throws IllegalArgumentException for a reserved code
     */
    public E decode(int word) {
        return find(word)
                .orElseThrow(() ->
                        new IllegalArgumentException(this + " is " + get(word) + ", but must be one of " + choices));
    }

    @Override
    public Map<Integer, String> choices() {
        return choices;
    }
}
