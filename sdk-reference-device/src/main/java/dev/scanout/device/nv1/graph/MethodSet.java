package dev.scanout.device.nv1.graph;

import dev.scanout.register.Register;
import java.util.function.BiConsumer;

/** The methods of some related classes, with the state that they keep between them. */
interface MethodSet {
    /** Runs one slot of a method. */
    @FunctionalInterface
    interface Handler {
        void run(int slot, int value);
    }

    /** Names each method and what runs it. */
    void declare(BiConsumer<Register, Handler> on);

    /** Another object, or the same one again, has been selected; with a reset, the chip forgets its points. */
    default void objectSelected(boolean reset) {}
}
