package dev.scanout.device.dreamcast;

import static dev.scanout.device.dreamcast.Rig.OPAQUE_MODIFIER;
import static dev.scanout.device.dreamcast.Rig.TEXTURE;
import static dev.scanout.device.dreamcast.Rig.bits;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.scanout.bus.HangException;
import dev.scanout.device.Severity;
import dev.scanout.device.dreamcast.hazard.PvrHazard;
import java.util.ArrayList;
import java.util.List;

/** Each case is one program that makes a mistake when {@code wrong} is set, and otherwise only just does not. */
abstract class HazardCases {
    static final int PALETTED = 5 << 27 | TEXTURE / 8;
    static final int STRIDED = 3 << 25 | TEXTURE / 8;
    static final int ELSEWHERE = 0x280000;

    final List<Case> cases = new ArrayList<>();

    interface Program {
        void run(Rig rig, boolean wrong);
    }

    record Case(PvrHazard rule, Severity severity, Program program) {}

    void add(PvrHazard rule, Program program) {
        cases.add(new Case(rule, rule.severity(), program));
    }

    /** A breach of an error's rule that has no victim. */
    void harmless(PvrHazard rule, Program program) {
        cases.add(new Case(rule, Severity.WARNING, program));
    }

    static void hangsIf(boolean wrong, Runnable wait) {
        if (wrong) {
            assertThrows(HangException.class, wait::run);
        } else {
            wait.run();
        }
    }

    /** A modifier triangle from the top left corner, under a header of its own. */
    static Rig face(Rig rig, int list, int flags, int end, double size) {
        rig.header(list, flags, end << 29, 0, 0);
        return rig.send(0xF0000000, 0, 0, bits(1), bits(size), 0, bits(1), 0, bits(size), bits(1));
    }

    static Rig volume(Rig rig, int flags, int end) {
        return face(rig, OPAQUE_MODIFIER, flags, end, 9).end(OPAQUE_MODIFIER);
    }
}
