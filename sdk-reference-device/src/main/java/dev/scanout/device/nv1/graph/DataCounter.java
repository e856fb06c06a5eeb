package dev.scanout.device.nv1.graph;

import dev.scanout.device.Origin;
import dev.scanout.device.nv1.common.Nv1Hazard;
import lombok.RequiredArgsConstructor;

/** Counts the pixels of an image, a bitmap or a patch as their words arrive. */
@RequiredArgsConstructor
final class DataCounter {
    private final Engine engine;
    private long received;
    private long expected;
    private Origin lastWord = Origin.ofLine(0);

    /** Takes a word of that many pixels, and returns the number of its first. */
    long take(int pixels, long total) {
        if (received >= total) {
            engine.report(Nv1Hazard.DATA_LENGTH, () -> "comes after all " + total + " pixels, and is ignored");
        }
        expected = total;
        lastWord = engine.origin();
        received += pixels;
        return received - pixels;
    }

    void restart() {
        if (received > 0 && received < expected) {
            engine.board()
                    .report(
                            Nv1Hazard.DATA_LENGTH,
                            lastWord,
                            () -> "the data ends after " + received + " of " + expected + " pixels");
        }
        received = 0;
    }
}
