package dev.scanout.n3ds.shader;

import java.util.Arrays;
import java.util.Optional;

/** The kinds of shader register. */
enum RegisterFile {
    INPUT('v', 16, "an input register"),
    OUTPUT('o', 16, "an output register"),
    TEMPORARY('r', 16, "a temporary register"),
    FLOAT('c', 96, "a float uniform"),
    INTEGER('i', 4, "an integer uniform"),
    BOOLEAN('b', 16, "a boolean uniform");

    private final char letter;
    private final int size;
    private final String noun;

    RegisterFile(char letter, int size, String noun) {
        this.letter = letter;
        this.size = size;
        this.noun = noun;
    }

    static Optional<RegisterFile> of(char letter) {
        return Arrays.stream(values())
                .filter(file -> file.letter == Character.toLowerCase(letter))
                .findFirst();
    }

    static RegisterFile of(ShaderUniform.Kind kind) {
        return valueOf(kind.name());
    }

    /** Where a SHBIN file's table of uniforms starts to number the registers of a kind. */
    static int firstInTable(ShaderUniform.Kind kind) {
        return switch (kind) {
            case INPUT -> 0x00;
            case FLOAT -> 0x10;
            case INTEGER -> 0x70;
            case BOOLEAN -> 0x78;
        };
    }

    int size() {
        return size;
    }

    String spell(long number) {
        return letter + Long.toString(number);
    }

    /** Such as "a float uniform (c0 to c95)". */
    String describe() {
        return noun + " (" + spell(0) + " to " + spell(size - 1) + ")";
    }
}
