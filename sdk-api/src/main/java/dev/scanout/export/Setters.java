package dev.scanout.export;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Ints;
import dev.scanout.bus.AddressSite;
import dev.scanout.bus.Encoded;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.Names;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A value with variables in it: its bytes at their initial inputs, and a C function for each. */
final class Setters implements Encoded {
    private static final String SETTER = """

            static const struct scanout_setting %1$s_settings_%2$s[] = {
            %3$s};

            /* Changes a copy of %1$s_words. */
            static inline void %1$s_set_%2$s(uint32_t *words, %4$s)
            {
            %5$s%1$s_settings_%2$s, %6$s);
            }
            """;
    private static final String COLOR = """
                float reals[4];
                int i;
                for (i = 0; i < 4; i++)
                    reals[i] = (float)(%1$s >> 8 * i & 0xFF) / 255.0f;
                scanout_set(words, &%1$s, reals,\s""";
    private static final String OFFSET = """
                const uint32_t wholes[2] = {(uint32_t)x, (uint32_t)y};
                const float reals[2] = {(float)x, (float)y};
                scanout_set(words, wholes, reals,\s""";

    private final Encoded first;
    private final byte[] bytes;
    private final Map<Variable, List<Setting>> settings = new LinkedHashMap<>();

    Setters(Function<Variables, ? extends Encoded> value) {
        Variables variables = new Variables(variable -> variable.trial(0));
        first = value.apply(variables);
        checkArgument(!variables.named().isEmpty(), "the value asks for no variable; use CHeader.builder");
        int size = first.toBytes().length;
        int[] words = words(first.toBytes());
        int[] owned = new int[words.length];
        for (Variable variable : variables.named()) {
            int[][] trials = new int[variable.trials()][];
            Arrays.setAll(trials, number -> words(build(value, variable, number, size)));
            settings.put(variable, SettingFinder.find(variable, trials));
            int[] initial = Ints.toArray(variable.initial());
            for (Setting setting : settings.get(variable)) {
                checkArgument(
                        (owned[setting.word()] & setting.mask()) == 0,
                        "byte %s depends on %s and on another variable, but can follow only one",
                        4 * setting.word(),
                        variable.name());
                owned[setting.word()] |= setting.mask();
                setting.apply(words, initial, variable.reals(initial));
            }
        }
        bytes = Arrays.copyOf(LittleEndian.toBytes(words), size);
    }

    private static byte[] build(Function<Variables, ? extends Encoded> value, Variable changed, int trial, int size) {
        byte[] built = value.apply(new Variables(each -> each.trial(each.equals(changed) ? trial : 0)))
                .toBytes();
        checkArgument(
                built.length == size,
                "the value's size changes with %s, which a setter cannot do; keep what moves clear of the screen's edges",
                changed.name());
        return built;
    }

    private static int[] words(byte[] bytes) {
        return LittleEndian.toWords(Arrays.copyOf(bytes, (bytes.length + 3) & -4));
    }

    @Override
    public byte[] toBytes() {
        return bytes.clone();
    }

    @Override
    public int alignment() {
        return first.alignment();
    }

    @Override
    public List<AddressSite> addressSites() {
        return first.addressSites();
    }

    String toC(String name) {
        StringBuilder out = new StringBuilder(Setting.SUPPORT);
        settings.forEach((variable, all) -> {
            String color = Names.id(variable.kind());
            List<String> code =
                    switch (variable.kind()) {
                        case RGB, ARGB -> List.of("uint32_t " + color, COLOR.formatted(color));
                        case OFFSET -> List.of("int32_t x, int32_t y", OFFSET);
                        case FLOATS ->
                            List.of(
                                    "const float values[" + variable.initial().size() + "]",
                                    "    scanout_set(words, words, values, ");
                    };
            String rows = all.stream().map(Setting::toC).collect(Collectors.joining());
            out.append(SETTER.formatted(name, variable.name(), rows, code.get(0), code.get(1), all.size()));
        });
        return out.toString();
    }
}
