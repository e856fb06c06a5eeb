package dev.scanout.testing;

import java.io.IOException;
import java.time.Duration;
import java.util.List;

/**
 * An encoder under test.
 *
 * @param <T> what it encodes
 */
@FunctionalInterface
public interface Encoder<T> {
    /** The hardware's bytes for a value. Whatever it throws counts as a failure for that value. */
    byte[] encode(T value) throws IOException;

    /** An outside program, as {@link #command(Duration, String...)} with ten seconds for each value. */
    static <T> Encoder<T> command(String... arguments) {
        return command(Duration.ofSeconds(10), arguments);
    }

    /**
     * An outside program, started once for each value and with no shell. It reads the value from standard input as
     * {@link Contract#describe} gives it, writes the bytes to standard output, and exits with 0.
     */
    static <T> Encoder<T> command(Duration limit, String... arguments) {
        OutsideCommand command = new OutsideCommand(List.of(arguments), limit);
        return value -> command.run(Contract.describe(value));
    }
}
