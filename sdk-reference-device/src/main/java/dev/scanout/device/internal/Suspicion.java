package dev.scanout.device.internal;

import dev.scanout.device.HazardRule;
import dev.scanout.device.Severity;

/** A breach of an error's rule that has had no victim in this run. It is a warning, under the same id. */
public record Suspicion(HazardRule rule) implements HazardRule {
    /** The rule itself if its breach did harm, and otherwise a suspicion of it. */
    public static HazardRule unless(boolean harmed, HazardRule rule) {
        return harmed ? rule : new Suspicion(rule);
    }

    @Override
    public String id() {
        return rule.id();
    }

    @Override
    public Severity severity() {
        return Severity.WARNING;
    }

    @Override
    public String summary() {
        return rule.summary();
    }

    @Override
    public String fix() {
        return rule.fix();
    }
}
