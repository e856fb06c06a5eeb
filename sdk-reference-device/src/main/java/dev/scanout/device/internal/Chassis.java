package dev.scanout.device.internal;

import java.util.function.Function;

/** Holds a device's board and chip, where {@link Probes} can reach them and users cannot. */
public abstract class Chassis {
    protected final Board board = new Board();
    private final Function<Board, ? extends Chip> powerOn;
    private Chip chip;

    protected Chassis(Function<Board, ? extends Chip> powerOn) {
        this.powerOn = powerOn;
        this.chip = powerOn.apply(board);
    }

    protected final Chip chip() {
        return chip;
    }

    protected final void powerCycle() {
        board.reset();
        chip = powerOn.apply(board);
    }
}
