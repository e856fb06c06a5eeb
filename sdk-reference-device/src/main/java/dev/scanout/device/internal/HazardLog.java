package dev.scanout.device.internal;

import dev.scanout.device.HazardRule;
import dev.scanout.device.Origin;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import lombok.AccessLevel;
import lombok.Getter;
import lombok.RequiredArgsConstructor;

/**
 * The first breach of each rule, and a count of the rest. Report from the calling thread alone: from workers, which
 * breach came first would depend on the number of threads.
 */
@RequiredArgsConstructor(access = AccessLevel.PACKAGE)
public final class HazardLog {
    private final UnaryOperator<Origin> withCallers;
    private final Map<HazardRule, Entry> entries = new LinkedHashMap<>();

    @Getter
    @RequiredArgsConstructor(access = AccessLevel.PRIVATE)
    public static final class Entry {
        private final HazardRule rule;
        private final Origin origin;
        private final String message;
        private long count;
    }

    /**
     * The message is built only the first time. It starts in lower case and has no full stop. A breach that does harm
     * takes the place of any {@link Suspicion} of its rule, so that a rule has one entry.
     */
    public void report(HazardRule rule, Origin origin, Supplier<String> message) {
        HazardRule key = rule instanceof Suspicion suspicion ? suspicion.rule() : rule;
        Entry entry = entries.get(key);
        if (entry == null || (entry.rule instanceof Suspicion && !(rule instanceof Suspicion))) {
            entry = new Entry(rule, withCallers.apply(origin), message.get());
            entries.put(key, entry);
        }
        entry.count++;
    }

    public List<Entry> entries() {
        return List.copyOf(entries.values());
    }

    public void clear() {
        entries.clear();
    }
}
