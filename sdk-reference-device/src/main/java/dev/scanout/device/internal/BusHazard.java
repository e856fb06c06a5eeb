package dev.scanout.device.internal;

import dev.scanout.device.HazardRule;
import dev.scanout.device.Severity;
import dev.scanout.internal.Names;
import lombok.Getter;
import lombok.RequiredArgsConstructor;

/** The rules that hold on every machine. */
@Getter
@RequiredArgsConstructor
public enum BusHazard implements HazardRule {
    UNMAPPED_ADDRESS(
            Severity.WARNING,
            "An access reaches no memory or register that the device models. Writes are dropped and reads give zero.",
            "check the address and the length against the machine's address map"),
    MISALIGNED_ACCESS(
            Severity.ERROR,
            "A halfword or word is not aligned to its size. The processor faults or splits it; the device rounds down.",
            "align the address to the size of the access"),
    ENDLESS_WAIT(
            Severity.ERROR,
            "A wait, a poll or a frame can never end, so the program hangs. The tools report it under this id; a Java"
                    + " program gets a HangException.",
            "mend any error before this one, and start the work before waiting for it"),
    NOTHING_DRAWN(
            Severity.WARNING,
            "A frame has geometry, and none of it reaches the screen. The message names the stage that took it and the"
                    + " likely mend.",
            "for each draw's counts, use Device.setCounting and drawCounts, check --json or inspect");

    private final Severity severity;
    private final String summary;
    private final String fix;

    @Override
    public String id() {
        return "bus-" + Names.id(this);
    }
}
