package dev.scanout.device.n3ds.pica.state;

import dev.scanout.device.HazardRule;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a piece of work on another thread reported and spent, kept to be entered in order on the calling thread. */
public final class Ledger {
    private static final class Report {
        final String message;
        int count;

        Report(String message) {
            this.message = message;
        }
    }

    private final Map<HazardRule, Report> reports = new LinkedHashMap<>();
    long work;

    @Nullable
    RuntimeException ending;

    void report(HazardRule rule, Supplier<String> message) {
        reports.computeIfAbsent(rule, first -> new Report(message.get())).count++;
    }

    void enterIn(Job job) {
        reports.forEach((rule, report) -> {
            for (int i = 0; i < report.count; i++) {
                job.report(rule, () -> report.message);
            }
        });
        if (ending instanceof Stall) {
            throw ending;
        }
        job.spend(work);
    }
}
