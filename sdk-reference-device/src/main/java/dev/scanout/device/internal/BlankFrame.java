package dev.scanout.device.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToLongFunction;

/** Says why none of a frame's geometry reached the screen. */
final class BlankFrame {
    private final List<Tally> draws;

    private BlankFrame(List<Tally> draws) {
        this.draws = draws;
    }

    static void report(List<Tally> draws, HazardLog hazards) {
        BlankFrame frame = new BlankFrame(draws);
        List<Loss> losses = frame.losses();
        if (frame.sum(Tally::written) == 0 && !losses.isEmpty()) {
            hazards.report(BusHazard.NOTHING_DRAWN, frame.worst(losses.get(0)).origin(), () -> frame.explain(losses));
        }
    }

    /**
     * The culprit first. Pixels come before primitives, as a sound mesh loses half its triangles to culling; for the
     * same reason culling is to blame only when no other stage took as much as half of what it did.
     */
    private List<Loss> losses() {
        return Arrays.stream(Loss.values())
                .filter(loss -> lost(loss) > 0)
                .sorted(Comparator.comparing(Loss::ofPixels)
                        .thenComparing(loss -> loss == Loss.CULLED ? lost(loss) : 2 * lost(loss))
                        .reversed())
                .toList();
    }

    private String explain(List<Loss> losses) {
        List<String> clauses = new ArrayList<>();
        for (Loss loss : losses) {
            String detail = worst(loss).reason(loss).detail();
            clauses.add(clause(loss) + (detail.isEmpty() ? "" : " " + detail));
        }
        Loss culprit = losses.get(0);
        return String.join(", and ", clauses) + ": "
                + worst(culprit).reason(culprit).mend();
    }

    private String clause(Loss loss) {
        long lost = lost(loss);
        long total = loss.ofPixels()
                ? Arrays.stream(Loss.values())
                        .filter(Loss::ofPixels)
                        .mapToLong(this::lost)
                        .sum()
                : Math.max(lost, sum(Tally::primitives));
        String noun = loss.ofPixels() ? "pixel" : noun();
        String verb = lost == 1 ? loss.verb().replace("were ", "was ") : loss.verb();
        if (total == 1) {
            return "the only " + noun + " " + verb;
        }
        String share = lost == total ? "all" : String.format(Locale.ROOT, "%,d of", lost);
        return String.format(Locale.ROOT, "%s %,d %ss %s", share, total, noun, verb);
    }

    private String noun() {
        List<String> nouns = draws.stream().map(Tally::noun).distinct().toList();
        return nouns.size() == 1 ? nouns.get(0) : "primitive";
    }

    private Tally worst(Loss loss) {
        return draws.stream()
                .max(Comparator.comparingLong(draw -> draw.lost(loss)))
                .orElseThrow();
    }

    private long lost(Loss loss) {
        return sum(draw -> draw.lost(loss));
    }

    private long sum(ToLongFunction<Tally> count) {
        return draws.stream().mapToLong(count).sum();
    }
}
