package dev.scanout.testing;

import java.util.Optional;

/** Compares two encodings of a value, but for what the chip does not look at. */
interface ByteComparison<T> {
    /** The first difference, in words. */
    Optional<String> difference(T value, byte[] expected, byte[] actual);
}
