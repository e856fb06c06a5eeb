package dev.scanout.cli.replay;

import dev.scanout.device.Hazard;
import dev.scanout.internal.Names;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A hazard as the tools write it in JSON. The names are documented, and stay. */
public record Finding(
        String rule,
        String severity,
        int line,
        @Nullable Integer offset,
        long count,
        String message,
        String summary,
        String fix) {
    public static Finding of(Hazard hazard) {
        OptionalInt offset = hazard.origin().offset();
        return new Finding(
                hazard.rule().id(),
                Names.id(hazard.rule().severity()),
                hazard.origin().line(),
                offset.isPresent() ? offset.getAsInt() : null,
                hazard.count(),
                hazard.message(),
                hazard.rule().summary(),
                hazard.rule().fix());
    }
}
