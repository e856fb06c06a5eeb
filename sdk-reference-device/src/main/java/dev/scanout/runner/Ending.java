package dev.scanout.runner;

import dev.scanout.device.Origin;
import java.util.OptionalInt;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.Value;

/** How a program stopped. A failure is also the last of its hazards. */
@Value
@AllArgsConstructor(access = AccessLevel.PACKAGE)
public class Ending {
    /** The status that it exited with; empty after a crash, a failed assertion or a hang. */
    OptionalInt exitStatus;

    /** What happened, as a phrase. */
    String reason;

    /** The frame and the call chain. */
    Origin origin;

    /** Whether it is anything but an exit with status 0. */
    public boolean failed() {
        return exitStatus.orElse(1) != 0;
    }
}
