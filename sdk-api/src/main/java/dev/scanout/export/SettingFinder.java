package dev.scanout.export;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Works out where one variable went, from the value built with several trial inputs. This needs no knowledge of any
 * encoder, and a change that none of the rules explains in every trial is refused.
 */
final class SettingFinder {
    /** A coordinate between pixels may be rounded in another order in C. */
    private static final float PIXEL_TOLERANCE = 1 / 64f;

    /** Part of a number, in the word so far from the one that is being explained. */
    private record Piece(int distance, int right, int left, int mask) {}

    private static final List<Piece> WHOLE_WORD = List.of(new Piece(0, 0, 0, -1));

    /** Where x, y, z and w lie when four float24 fill three words, w first. A command's header follows the first. */
    private static final List<List<Piece>> LANES = List.of(
            List.of(new Piece(0, 0, 0, 0xFFFFFF)),
            List.of(new Piece(0, 8, 0, 0xFFFF), new Piece(1, 0, 24, 0xFF000000)),
            List.of(new Piece(0, 16, 0, 0xFF), new Piece(2, 0, 16, 0xFFFF0000)),
            List.of(new Piece(0, 0, 16, 0xFFFF0000), new Piece(-2, 16, 0, 0xFF)),
            List.of(new Piece(0, 0, 8, 0xFFFFFF00)));

    private final Variable variable;
    private final int[][] words;
    private final int[][] inputs;
    private final float[][] reals;
    private final int[] explained;
    private final List<Setting> settings = new ArrayList<>();

    private SettingFinder(Variable variable, int[][] words) {
        this.variable = variable;
        this.words = words;
        this.inputs = IntStream.range(0, words.length).mapToObj(variable::trial).toArray(int[][]::new);
        this.reals = Stream.of(inputs).map(variable::reals).toArray(float[][]::new);
        this.explained = new int[words[0].length];
    }

    /** Takes the value's words for each of the variable's trials. */
    static List<Setting> find(Variable variable, int[][] words) {
        SettingFinder finder = new SettingFinder(variable, words);
        for (int word = 0; word < words[0].length; word++) {
            finder.explain(word);
        }
        checkArgument(!finder.settings.isEmpty(), "nothing in the value depends on %s", variable.name());
        return finder.settings;
    }

    private void explain(int word) {
        tryFloat(word, Setting.Rule.FLOAT, WHOLE_WORD);
        if (variable.isColor()) {
            tryColorBits(word);
        }
        LANES.forEach(lane -> tryFloat(word, Setting.Rule.FLOAT24, lane));
        if (variable.kind() == Variable.Kind.OFFSET) {
            tryHalf(word, 0);
            tryHalf(word, 16);
        }
        checkArgument(
                unexplained(word) == 0,
                "byte %s changes with %s in a way that a setter cannot follow, such as lighting, clipping or a product;"
                        + " use the variable just as it is",
                4 * word,
                variable.name());
    }

    private int unexplained(int word) {
        int changing = 0;
        for (int[] trial : words) {
            changing |= trial[word] ^ words[0][word];
        }
        return changing & ~explained[word];
    }

    private void tryFloat(int word, Setting.Rule rule, List<Piece> pieces) {
        if ((unexplained(word) & pieces.get(0).mask()) == 0
                || pieces.stream()
                        .anyMatch(
                                piece -> word + piece.distance() < 0 || word + piece.distance() >= explained.length)) {
            return;
        }
        boolean moves = variable.kind() == Variable.Kind.OFFSET;
        // Minus zero is the one float that leaves every other as it is when added.
        float base = moves ? read(0, word, rule, pieces) : -0f;
        for (int input = 0; input < reals[0].length; input++) {
            int which = input;
            if (always(trial -> {
                float wanted = base + reals[trial][which];
                float cut = rule == Setting.Rule.FLOAT24 ? Math.abs(wanted) / 0x10000 : 0;
                return Math.abs(read(trial, word, rule, pieces) - wanted) <= (moves ? PIXEL_TOLERANCE : cut);
            })) {
                pieces.forEach(piece -> add(new Setting(
                        word + piece.distance(),
                        rule,
                        which,
                        Float.floatToIntBits(base),
                        0,
                        piece.right(),
                        piece.left(),
                        piece.mask())));
                return;
            }
        }
    }

    private float read(int trial, int word, Setting.Rule rule, List<Piece> pieces) {
        int bits = 0;
        for (Piece piece : pieces) {
            bits |= (words[trial][word + piece.distance()] & piece.mask()) >>> piece.left() << piece.right();
        }
        return rule == Setting.Rule.FLOAT24 ? Setting.fromFloat24(bits) : Float.intBitsToFloat(bits);
    }

    /** A coordinate of 16 bits, or the whole part of one of 16.16. */
    private void tryHalf(int word, int shift) {
        int base = words[0][word] >>> shift & 0xFFFF;
        for (int input = 0; input < 2 && (unexplained(word) & 0xFFFF << shift) != 0; input++) {
            int axis = input;
            int step = (short) ((words[1][word] >>> shift) - base) / inputs[1][axis];
            if (always(trial -> (char) (words[trial][word] >>> shift) == (char) (base + step * inputs[trial][axis]))) {
                add(new Setting(word, Setting.Rule.WHOLE, axis, base, step, 0, shift, 0xFFFF << shift));
            }
        }
    }

    /** Bits that are copies of the colour's, in any order and at any depth. All that change in the word must be. */
    private void tryColorBits(int word) {
        Map<Integer, Integer> masksByShift = new TreeMap<>();
        for (int left = unexplained(word); left != 0; left &= left - 1) {
            int to = Integer.numberOfTrailingZeros(left);
            int from = IntStream.range(0, Integer.SIZE)
                    .filter(bit -> always(trial -> (words[trial][word] >>> to & 1) == (inputs[trial][0] >>> bit & 1)))
                    .findFirst()
                    .orElse(-1);
            if (from < 0) {
                return;
            }
            masksByShift.merge(to - from, 1 << to, (a, b) -> a | b);
        }
        masksByShift.forEach((shift, mask) ->
                add(new Setting(word, Setting.Rule.WHOLE, 0, 0, 1, Math.max(0, -shift), Math.max(0, shift), mask)));
    }

    private boolean always(IntPredicate holdsInTrial) {
        return IntStream.range(0, words.length).allMatch(holdsInTrial);
    }

    private void add(Setting setting) {
        settings.add(setting);
        explained[setting.word()] |= setting.mask();
    }
}
