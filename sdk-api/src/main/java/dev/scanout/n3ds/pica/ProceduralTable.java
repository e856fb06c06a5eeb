package dev.scanout.n3ds.pica;

import lombok.Getter;
import lombok.RequiredArgsConstructor;

/** The look-up tables of the procedural texture. */
@Getter
@RequiredArgsConstructor
public enum ProceduralTable {
    /** The curve that blends noise from cell to cell. */
    NOISE(0, 128),
    /** From the colour's shape to a place in the colour table. */
    COLOR_MAP(2, 128),
    /** From the alpha's shape to a separate alpha. */
    ALPHA_MAP(3, 128),
    /** The colours. */
    COLORS(4, 256),
    /** Half the signed step from each colour to the next. */
    COLOR_STEPS(5, 256);

    /** Its code in the index register. */
    private final int code;

    /** Its length. */
    private final int entries;
}
