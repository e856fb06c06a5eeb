package dev.scanout.export;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Floats;
import com.google.common.primitives.Ints;
import dev.scanout.image.Color;
import dev.scanout.internal.Checks;
import dev.scanout.model.Transform;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Names what a C program may change in a value. Use what each method returns just as it is, or for an offset add it to
 * coordinates: the export builds the value several times, and finds the words that follow. Asking again for a name
 * gives the same variable.
 */
public final class Variables {
    private final Map<String, Variable> named = new LinkedHashMap<>();
    private final Function<Variable, int[]> inputs;

    /**
     * A move in whole pixels.
     *
     * @param x to the right
     * @param y down
     */
    public record Offset(int x, int y) {}

    Variables(Function<Variable, int[]> inputs) {
        this.inputs = inputs;
    }

    /** A colour whose alpha stays as it is. C gets {@code NAME_set_name(words, uint32_t rgb)}. */
    public Color color(String name, Color initial) {
        return new Color(get(name, Variable.Kind.RGB, initial.argb())[0]);
    }

    /** A colour with its alpha. C gets {@code NAME_set_name(words, uint32_t argb)}. */
    public Color colorWithAlpha(String name, Color initial) {
        return new Color(get(name, Variable.Kind.ARGB, initial.argb())[0]);
    }

    /** A move that starts at 0, 0. C gets {@code NAME_set_name(words, int32_t x, int32_t y)}, which clips nothing. */
    public Offset offset(String name) {
        int[] xy = get(name, Variable.Kind.OFFSET, 0, 0);
        return new Offset(xy[0], xy[1]);
    }

    /** Numbers for a uniform, or for {@code Matrix4.ofRows}. C gets {@code NAME_set_name(words, const float values[])}. */
    public double[] uniform(String name, double... initial) {
        Checks.range("the count of numbers in " + name, initial.length, 1, 4 * 96);
        int[] bits = Arrays.stream(initial)
                .mapToInt(value -> Float.floatToIntBits(Checks.finite("a number of " + name, (float) value)))
                .toArray();
        return Arrays.stream(get(name, Variable.Kind.FLOATS, bits))
                .mapToDouble(Float::intBitsToFloat)
                .toArray();
    }

    /** The place of a scene's model on the 3DS. It is a {@link #uniform} of twelve numbers, row by row. */
    public Transform transform(String name, Transform initial) {
        double[] cells = uniform(name, Doubles.toArray(Floats.asList(initial.toRows())));
        return Transform.ofRows(Floats.toArray(Doubles.asList(cells)));
    }

    List<Variable> named() {
        return List.copyOf(named.values());
    }

    private int[] get(String name, Variable.Kind kind, int... initial) {
        Variable asked = new Variable(CText.checkName("a variable's name", name), kind, Ints.asList(initial));
        checkArgument(
                named.computeIfAbsent(name, unused -> asked).equals(asked),
                "there are two different variables named %s",
                name);
        return inputs.apply(asked);
    }
}
