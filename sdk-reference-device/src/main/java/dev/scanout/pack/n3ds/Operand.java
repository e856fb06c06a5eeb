package dev.scanout.pack.n3ds;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A word that the player works out from where its linear heap is, as its routine {@code operand} has the kinds. */
record Operand(int kind, int value) {
    static final int CONSTANT = 0;
    static final int VIRTUAL = 1;
    static final int PHYSICAL = 2;
    static final int PHYSICAL_OVER_8 = 3;

    /** A cube's later faces have only the low 22 bits of that. */
    static final int CUBE_FACE = 4;

    static Operand constant(int value) {
        return new Operand(CONSTANT, value);
    }

    boolean moves() {
        return kind != CONSTANT;
    }

    static int[] words(Operand... operands) {
        return Arrays.stream(operands)
                .flatMapToInt(operand -> IntStream.of(operand.kind, operand.value))
                .toArray();
    }
}
