package dev.scanout.device.permedia2.fifo;

import static dev.scanout.permedia2.ControlRegisters.OUTPUT_FIFO_SIZE;

import dev.scanout.permedia2.CoreRegisters;
import dev.scanout.register.Register;
import java.util.ArrayDeque;
import java.util.Deque;
import lombok.Getter;

/** Words on their way to the host. Those beyond its size are still in the core, which stalls until they fit. */
public final class OutputFifo {
    private static final int PASS_TAG = 1;
    private static final int PASS_DATA = 2;

    private final Deque<Integer> words = new ArrayDeque<>();

    /** Whether there are more than fit. */
    @Getter
    private boolean stallsCore;

    /** Lets through what a pair of FilterMode's bits allows. */
    public void offer(int filter, Register source, int data) {
        if ((filter & PASS_TAG) != 0) {
            words.add(CoreRegisters.tag(source));
        }
        if ((filter & PASS_DATA) != 0) {
            words.add(data);
        }
        stallsCore = words.size() > OUTPUT_FIFO_SIZE;
    }

    public int size() {
        return Math.min(OUTPUT_FIFO_SIZE, words.size());
    }

    public int take() {
        stallsCore = words.size() > OUTPUT_FIFO_SIZE + 1;
        return words.remove();
    }
}
