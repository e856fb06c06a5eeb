package dev.scanout.runner.core;

import dev.scanout.device.HazardRule;
import dev.scanout.device.Origin;
import dev.scanout.device.internal.BusHazard;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Ends a program, from any depth of its execution. Reasons start in lower case and have no full stop. */
public final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String reason;
    private final @Nullable Integer status;
    private final transient @Nullable HazardRule rule;
    private final transient @Nullable Origin origin;

    private Stop(String reason, @Nullable Integer status, @Nullable HazardRule rule, @Nullable Origin origin) {
        super(reason, null, false, false);
        this.reason = reason;
        this.status = status;
        this.rule = rule;
        this.origin = origin;
    }

    public static Stop exit(int status) {
        HazardRule rule = status == 0 ? null : ProgramHazard.FAILED;
        return new Stop("the program exited with status " + status, status, rule, null);
    }

    /** The program gave up: an assertion, a panic or an abort. */
    public static Stop failure(String reason) {
        return new Stop(reason, null, ProgramHazard.FAILED, null);
    }

    /** The processor met a fault. */
    public static Stop crash(String reason) {
        return new Stop(reason, null, ProgramHazard.CRASHED, null);
    }

    public static Stop hang(String reason) {
        return new Stop(reason, null, BusHazard.ENDLESS_WAIT, null);
    }

    /** A hang that is only suspected is no error. */
    public Stop unproven() {
        return rule == BusHazard.ENDLESS_WAIT ? new Stop(reason, status, ProgramHazard.DRAWS_NOTHING, origin) : this;
    }

    /** The same, blamed on another place than where the processor is. */
    public Stop at(Origin place) {
        return new Stop(reason, status, rule, place);
    }

    public String reason() {
        return reason;
    }

    public OptionalInt exitStatus() {
        return status == null ? OptionalInt.empty() : OptionalInt.of(status);
    }

    /** Empty for a clean exit. */
    public Optional<HazardRule> rule() {
        return Optional.ofNullable(rule);
    }

    public Optional<Origin> origin() {
        return Optional.ofNullable(origin);
    }
}
