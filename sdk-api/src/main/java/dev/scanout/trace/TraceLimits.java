package dev.scanout.trace;

import org.jspecify.annotations.Nullable;

/** The limits of a trace, and a running tally against them. They bound the memory and the disk that a replay takes. */
final class TraceLimits {
    static final int TEXT_BYTES = 32 << 20;
    static final int BLOCK_BYTES = 64 << 20;
    static final int STORED_BYTES = 192 << 20;
    static final int STATEMENTS = 1_000_000;
    private static final long MOVED_BYTES = 2L << 30;
    private static final int FRAMES = 10_000;

    private int statements;
    private int frames;
    private long movedBytes;

    /** Counts a statement, and returns which limit it passes, if any. */
    @Nullable
    String count(Statement statement) {
        long bytes = statement.kind() == Statement.Kind.DUMP ? statement.length() : statement.data().length;
        movedBytes += bytes;
        if (bytes > BLOCK_BYTES) {
            return "a block of " + bytes + " bytes is over the limit of " + (BLOCK_BYTES >> 20) + " MiB";
        }
        if (movedBytes > MOVED_BYTES) {
            return "the trace moves more than the limit of " + (MOVED_BYTES >> 30) + " GiB over the bus";
        }
        if (++statements > STATEMENTS) {
            return "the trace has more than the limit of " + STATEMENTS + " statements";
        }
        if (statement.kind() == Statement.Kind.FRAME && ++frames > FRAMES) {
            return "the trace has more than the limit of " + FRAMES + " frames";
        }
        return null;
    }

    static String textTooLong() {
        return "the trace's text is over the limit of " + (TEXT_BYTES >> 20) + " MiB";
    }

    static String storedTooMuch() {
        return "the trace's files together are over the limit of " + (STORED_BYTES >> 20) + " MiB";
    }
}
