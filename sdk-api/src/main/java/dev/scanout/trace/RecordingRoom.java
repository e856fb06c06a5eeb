package dev.scanout.trace;

import com.google.common.collect.EnumMultiset;
import com.google.common.collect.Multiset;
import dev.scanout.bus.Screen;
import org.jspecify.annotations.Nullable;

/** Holds a recording within {@link TraceLimits} as it grows. Once it has refused something it refuses everything. */
final class RecordingRoom {
    /** As long as the name of a block's file, for a trace whose own name has 40 characters. */
    private static final String BLOCK_NAME = "b".repeat(40 + ".data/".length() + 20 + ".bin.gz".length());

    private final TraceLimits limits = new TraceLimits();
    private final Multiset<Screen> frames = EnumMultiset.create(Screen.class);
    private long textBytes = "scanout-trace 1\nmachine permedia2\n".length();
    private long storedBytes;
    private @Nullable String passed;

    /** Makes room for a block that the recording does not hold yet. */
    void store(int bytes) {
        storedBytes += bytes;
        refuseIfFull(storedBytes > TraceLimits.STORED_BYTES ? TraceLimits.storedTooMuch() : null);
    }

    void take(Statement statement) {
        refuseIfFull(limits.count(statement));
        textBytes += statement
                        .text(statement.namesItsData() ? BLOCK_NAME : statement.name())
                        .length()
                + 1;
        refuseIfFull(textBytes > TraceLimits.TEXT_BYTES ? TraceLimits.textTooLong() : null);
        if (statement.kind() == Statement.Kind.FRAME) {
            frames.add(statement.screen());
        }
    }

    private void refuseIfFull(@Nullable String limit) {
        passed = passed != null ? passed : limit;
        if (passed != null) {
            int whole = wholeFrames();
            throw new IllegalStateException(
                    "the recording is full, and " + whole + (whole == 1 ? " frame fits: " : " frames fit: ") + passed);
        }
    }

    /** The last frame is not whole if a screen is one capture behind the others. */
    private int wholeFrames() {
        int most = frames.stream().mapToInt(frames::count).max().orElse(0);
        return frames.stream().anyMatch(screen -> frames.count(screen) == most - 1) ? most - 1 : most;
    }
}
