package dev.scanout.n3ds.pica;

import lombok.Getter;
import lombok.RequiredArgsConstructor;

/** The size of the indices of a draw. */
@Getter
@RequiredArgsConstructor
public enum IndexType {
    /** 0 to 255. */
    UNSIGNED_BYTE(1),
    /** 0 to 65535. */
    UNSIGNED_SHORT(2);

    /** The bytes of one index. */
    private final int bytes;
}
