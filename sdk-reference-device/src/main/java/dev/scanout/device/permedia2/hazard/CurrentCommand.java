package dev.scanout.device.permedia2.hazard;

import dev.scanout.device.HazardRule;
import dev.scanout.device.Origin;
import dev.scanout.device.internal.Board;
import dev.scanout.device.internal.Probe;
import dev.scanout.permedia2.internal.ColorFormat;
import dev.scanout.register.EnumField;
import dev.scanout.register.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import lombok.Getter;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

/** The command that the core is carrying out. It breaks a rule at most once, however many spans it has. */
@RequiredArgsConstructor
public final class CurrentCommand {
    private final Board board;
    private final List<HazardRule> broken = new ArrayList<>();

    @Getter
    private Origin origin = Origin.ofLine(1);

    /** The number of the bus call that queued it, which orders it against the host's own accesses. */
    @Getter
    private long call;

    /** How many breaches there have been, repeats included. */
    @Getter
    private long reports;

    public void begin(Origin from, long queuedBy) {
        origin = from;
        call = queuedBy;
        if (!broken.isEmpty()) {
            broken.clear();
        }
    }

    /** It goes on with data that a later call queued. */
    public void resume(long queuedBy) {
        call = queuedBy;
    }

    public @Nullable Probe probe() {
        return board.probe();
    }

    public void report(HazardRule rule, Supplier<String> message) {
        reports++;
        if (!broken.contains(rule)) {
            broken.add(rule);
            board.report(rule, origin, message);
        }
    }

    public void notModelled(boolean used, String feature) {
        if (used) {
            report(Permedia2Hazard.NOT_MODELLED, () -> "the device does not model " + feature);
        }
    }

    public void reserved(Field field, int word) {
        report(Permedia2Hazard.RESERVED_MODE, () -> field + " is " + field.get(word) + ", which is reserved");
    }

    /** A field's choice, or the first one after reporting a reserved code. */
    public <E extends Enum<E>> E choice(EnumField<E> field, int word) {
        return field.find(word).orElseGet(() -> {
            reserved(field, word);
            return field.decode(0);
        });
    }

    /** The colour format in a field and its fifth bit, or 8:8:8:8 after reporting a reserved code. */
    public ColorFormat format(Field lowBits, Field fifthBit, int word) {
        return ColorFormat.find(lowBits.get(word), fifthBit.isSet(word)).orElseGet(() -> {
            int code = lowBits.get(word) + 16 * fifthBit.get(word);
            report(Permedia2Hazard.RESERVED_MODE, () -> lowBits + " is " + code + ", which is reserved");
            return ColorFormat.ARGB8888;
        });
    }
}
