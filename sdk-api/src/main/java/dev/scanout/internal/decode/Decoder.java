package dev.scanout.internal.decode;

import dev.scanout.bus.FormatException;
import java.util.function.Consumer;

/** Turns a raw dump of one kind of stream into named commands. */
@FunctionalInterface
public interface Decoder {
    /**
     * Passes on each command in order. Any bytes are safe.
     *
     * @throws FormatException after the last whole command, if the dump is cut off or cannot be followed further
     */
    void decode(byte[] dump, Consumer<DecodedCommand> commands) throws FormatException;
}
