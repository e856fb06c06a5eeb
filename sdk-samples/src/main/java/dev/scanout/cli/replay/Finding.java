package dev.scanout.cli.replay;

import dev.scanout.device.Hazard;
import dev.scanout.internal.Names;
import java.util.List;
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
        String fix,
        @Nullable Integer frame,
        List<String> callers) {
    public static Finding of(Hazard hazard) {
        OptionalInt offset = hazard.origin().offset();
        OptionalInt frame = hazard.origin().frame();
        return new Finding(
                hazard.rule().id(),
                Names.id(hazard.rule().severity()),
                hazard.origin().line(),
                offset.isPresent() ? offset.getAsInt() : null,
                hazard.count(),
                hazard.message(),
                hazard.rule().summary(),
                hazard.rule().fix(),
                frame.isPresent() ? frame.getAsInt() : null,
                hazard.origin().callers());
    }
}
