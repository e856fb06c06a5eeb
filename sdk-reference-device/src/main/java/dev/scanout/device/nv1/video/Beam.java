package dev.scanout.device.nv1.video;

import dev.scanout.device.internal.Board;
import dev.scanout.nv1.PowerLevel;
import java.util.Optional;
import lombok.RequiredArgsConstructor;

/** The line being scanned, counted from the top of the picture. Moving it is what makes time pass. */
@RequiredArgsConstructor
public final class Beam {
    private final Board board;
    private final Pfb pfb;
    private final Dac dac;
    private final Runnable onBlank;
    private int line;
    private double nanos;

    /** Why no vertical blank will come, if none will. */
    public Optional<String> whyStopped() {
        if (pfb.power() == PowerLevel.TIMING_OFF || pfb.power() == PowerLevel.MEMORY_OFF) {
            return Optional.of("POWER_SYNC is at level " + pfb.power() + ", which stops the timing");
        } else if (pfb.width() == 0 || pfb.height() == 0 || pfb.height() == pfb.linesPerFrame()) {
            return Optional.of("the timing registers leave no picture or no vertical blank");
        }
        return Optional.empty();
    }

    public boolean inBlank() {
        return line >= pfb.height();
    }

    public double refreshRate() {
        return dac.pixelKilohertz() * 1000 / Math.max(1, pfb.pixelsPerLine() * pfb.linesPerFrame());
    }

    /** Lets a line pass, if the timing runs. */
    public void stepLine() {
        if (whyStopped().isEmpty()) {
            pass(1);
        }
    }

    /** Moves to the start of the next blank. The timing must be running. */
    public void toNextBlank() {
        pass(Math.floorMod(pfb.height() - line - 1, pfb.linesPerFrame()) + 1);
    }

    /** Moves to the end of the next picture that is scanned from its top. */
    public void pastWholeFrame() {
        if (line > 0 && !inBlank()) {
            toNextBlank();
        }
        toNextBlank();
    }

    private void pass(int lines) {
        line = (line + lines) % pfb.linesPerFrame();
        nanos += 1e6 * lines * pfb.pixelsPerLine() / dac.pixelKilohertz();
        board.clock().advanceTo(Math.round(nanos));
        if (line == pfb.height()) {
            onBlank.run();
        }
    }
}
