package dev.scanout.device.nv1.common;

import dev.scanout.device.Origin;
import dev.scanout.device.internal.Board;
import dev.scanout.device.internal.Suspicion;
import java.util.function.Supplier;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

/** A breach that may yet find a victim. It is a warning until it does, and then the error that stands for what follows. */
@RequiredArgsConstructor
public final class Suspect {
    private record Breach(Nv1Hazard rule, Origin origin, Supplier<String> message) {}

    private final Board board;
    private @Nullable Breach breach;
    private boolean confirmed;

    public void raise(Nv1Hazard rule, Origin origin, Supplier<String> message) {
        board.report(new Suspicion(rule), origin, message);
        if (breach == null) {
            String text = message.get();
            breach = new Breach(rule, origin, () -> text);
        }
    }

    /** Something has come to harm. Returns whether there was a breach to blame. */
    public boolean confirm() {
        if (breach != null && !confirmed) {
            confirmed = true;
            board.report(breach.rule, breach.origin, breach.message);
        }
        return breach != null;
    }

    /** The program has put things right. */
    public void clear() {
        breach = null;
        confirmed = false;
    }
}
