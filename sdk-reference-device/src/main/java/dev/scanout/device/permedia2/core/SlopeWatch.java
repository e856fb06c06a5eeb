package dev.scanout.device.permedia2.core;

import static dev.scanout.permedia2.RasterizerRegisters.CONTINUE_NEW_LINE;
import static dev.scanout.permedia2.RasterizerRegisters.COUNT;
import static dev.scanout.permedia2.RasterizerRegisters.D_X_DOM;
import static dev.scanout.permedia2.RasterizerRegisters.D_X_SUB;
import static dev.scanout.permedia2.RasterizerRegisters.D_Y;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER_PRIMITIVE;
import static dev.scanout.permedia2.RasterizerRegisters.STEPS;

import dev.scanout.device.permedia2.fragment.CoreState;
import dev.scanout.device.permedia2.hazard.CurrentCommand;
import dev.scanout.device.permedia2.hazard.Permedia2Hazard;
import dev.scanout.permedia2.CoreRegisters;
import dev.scanout.permedia2.Primitive;
import dev.scanout.register.Register;
import java.util.List;
import lombok.RequiredArgsConstructor;

/** Checks the slopes of the primitives that the host sets up. */
@RequiredArgsConstructor
final class SlopeWatch {
    private static final int ONE = 1 << 16;
    private static final int LONGEST_EXACT_LINE = 97;
    private static final List<Register> SLOPES = List.of(D_X_DOM, D_X_SUB, D_Y);

    private final CoreState state;
    private final CurrentCommand command;

    /** The tags whose last use was by a line or by Delta. */
    private final boolean[] leftOver = new boolean[CoreRegisters.TAGS];

    private boolean inLine;

    void deltaWrites(int tag) {
        leftOver[tag] = true;
        inLine = false;
    }

    void hostWrites(int tag, int value) {
        leftOver[tag] = false;
        if (tag == CoreRegisters.tag(RENDER)) {
            Primitive primitive = RENDER_PRIMITIVE.decode(value);
            int count = STEPS.get(state.get(COUNT));
            inLine = primitive == Primitive.LINE;
            if (inLine) {
                line(count);
            } else if (primitive == Primitive.TRAPEZOID && count > 1) {
                SLOPES.forEach(this::checkFresh);
            }
        } else if (inLine && tag == CoreRegisters.tag(CONTINUE_NEW_LINE)) {
            line(STEPS.get(value));
        }
    }

    private void line(int count) {
        leftOver[CoreRegisters.tag(D_X_DOM)] = true;
        leftOver[CoreRegisters.tag(D_Y)] = true;
        if (count > LONGEST_EXACT_LINE && (state.get(D_X_DOM) % ONE != 0 || state.get(D_Y) % ONE != 0)) {
            command.report(Permedia2Hazard.LONG_LINE, () -> "the line has " + count + " pixels");
        }
    }

    private void checkFresh(Register slope) {
        int upright = slope == D_Y ? ONE : 0;
        if (leftOver[CoreRegisters.tag(slope)] && state.get(slope) != upright) {
            command.report(Permedia2Hazard.STALE_SLOPES, () -> slope + " is still " + state.get(slope) / (double) ONE);
        }
    }
}
