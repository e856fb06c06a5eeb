package dev.scanout.n3ds.pica;

import lombok.Getter;
import lombok.RequiredArgsConstructor;

/** The type of each component of a vertex attribute. Integers become floats unscaled: 255 is 255.0. */
@Getter
@RequiredArgsConstructor
public enum AttributeType {
    /** Signed, 8 bits. */
    BYTE(1),
    /** Unsigned, 8 bits. */
    UNSIGNED_BYTE(1),
    /** Signed, 16 bits. */
    SHORT(2),
    /** An IEEE single. */
    FLOAT(4);

    /** The size of a component, which is also its alignment in a vertex. */
    private final int bytes;
}
