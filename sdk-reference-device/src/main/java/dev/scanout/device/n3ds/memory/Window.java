package dev.scanout.device.n3ds.memory;

import lombok.AccessLevel;
import lombok.Getter;
import lombok.RequiredArgsConstructor;

/** A range of memory as part of an array: the byte at {@code address + i} is {@code bytes[offset + i]}. */
@Getter
@RequiredArgsConstructor(access = AccessLevel.PACKAGE)
public final class Window {
    private final byte[] bytes;
    private final int offset;
    private final int address;
    private final int length;

    /** Whether the array is the memory itself, not a copy. */
    private final boolean direct;
}
