package dev.scanout.runner.dreamcast;

import dev.scanout.device.Origin;
import dev.scanout.runner.core.Stop;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the log for KallistiOS's last words, since its older versions exit from a failure as from a success. */
final class FailureWatch {
    private static final Pattern ASSERTION = Pattern.compile("[Aa]ssertion \".*\" failed.*");
    private static final Pattern PANIC =
            Pattern.compile("(kernel panic|Unhandled exception): .*|arch: aborting the system");
    private static final Pattern STATUS = Pattern.compile("arch: exit return code (-?[0-9]{1,9})");

    private final Supplier<Origin> processor;
    private @Nullable Stop failure;

    FailureWatch(Supplier<Origin> processor) {
        this.processor = processor;
    }

    void read(String line) {
        Matcher status = STATUS.matcher(line);
        if (failure != null) {
            return;
        }
        if (ASSERTION.matcher(line).matches() || PANIC.matcher(line).matches()) {
            failure = Stop.failure(Character.toLowerCase(line.charAt(0)) + line.substring(1))
                    .at(beforePrinting());
        } else if (status.matches() && Integer.parseInt(status.group(1)) != 0) {
            failure = Stop.exit(Integer.parseInt(status.group(1))).at(beforePrinting());
        }
    }

    /** The failure that the log told of, if any, in place of how the program then went on to stop. */
    Stop explain(Stop stop) {
        return failure != null ? failure : stop;
    }

    /** The chain without the functions that print the message. */
    private Origin beforePrinting() {
        Origin origin = processor.get();
        return origin.calledFrom(() -> {
            List<String> chain = origin.callers();
            int last = chain.size() - 2;
            while (last >= 0 && !chain.get(last).matches(".*(printf|dbglog|assert|panic|abort|exit).*")) {
                last--;
            }
            return chain.subList(last + 1, chain.size());
        });
    }
}
