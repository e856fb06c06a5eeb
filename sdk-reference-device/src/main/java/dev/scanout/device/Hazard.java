package dev.scanout.device;

import dev.scanout.internal.Names;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.Value;

/** A rule that a program broke: where it first did, and how often. */
@Value
@AllArgsConstructor(access = AccessLevel.PACKAGE)
public class Hazard {
    /** The rule, with its id, severity and fix. */
    HazardRule rule;

    /** What happened the first time, with the values at fault. */
    String message;

    /** The command at fault the first time. */
    Origin origin;

    /** How many times the rule was broken. */
    long count;

    /** The hazard as {@code severity: rule-id: message}, with the offset, the count and the fix. */
    public String describe() {
        StringBuilder text = new StringBuilder(Names.id(rule.severity()) + ": " + rule.id() + ": " + message);
        origin.offset().ifPresent(offset -> text.append(" (command at +" + Names.shortHex(offset) + ")"));
        if (count > 1) {
            text.append(" (").append(count).append(" times)");
        }
        return text.append(". Fix: ").append(rule.fix()).toString();
    }

    /** {@link #describe()} after the place: the user's own call, or the line of a trace. */
    @Override
    public String toString() {
        return origin.place() + ": " + describe();
    }
}
