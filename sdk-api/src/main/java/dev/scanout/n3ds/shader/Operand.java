package dev.scanout.n3ds.shader;

import dev.scanout.n3ds.internal.ShaderWords;
import dev.scanout.n3ds.internal.ShaderWords.Index;

/** A register as the source names it, with its sign, index register and swizzle. */
record Operand(RegisterFile file, int number, boolean negated, Index index, int swizzle) {
    static Operand plain(RegisterFile file, int number) {
        return new Operand(file, number, false, Index.NONE, ShaderWords.IDENTITY_SWIZZLE);
    }

    /** The components that the swizzle mentions; bit 0 is x. */
    int mask() {
        int mask = 0;
        for (int lane = 0; lane < 4; lane++) {
            mask |= 1 << ShaderWords.selected(swizzle, lane);
        }
        return mask;
    }

    /** Its number in an instruction's source or destination field. */
    int code() {
        return switch (file) {
            case TEMPORARY -> ShaderWords.FIRST_TEMPORARY + number;
            case FLOAT -> ShaderWords.FIRST_UNIFORM + number;
            default -> number;
        };
    }
}
