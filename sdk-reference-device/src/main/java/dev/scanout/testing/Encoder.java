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

    /** An outside program, as {@link #running(Duration, String...)} with ten seconds for each value. */
    static <T> Running<T> running(String... arguments) {
        return running(Duration.ofSeconds(10), arguments);
    }

    /**
     * An outside program that stays running over many values, for one that is slow to start. It reads each value as
     * {@link Contract#describe} gives it, up to an empty line, and answers with one line: the bytes in hexadecimal. It
     * is started at the first value, and again after a value on which it ended.
     */
    static <T> Running<T> running(Duration limit, String... arguments) {
        return new RunningCommand<>(new OutsideCommand(List.of(arguments), limit));
    }

    /**
     * An encoder whose program runs until it is closed.
     *
     * @param <T> what it encodes
     */
    interface Running<T> extends Encoder<T>, AutoCloseable {
        /** Ends the program. */
        @Override
        void close();
    }
}
