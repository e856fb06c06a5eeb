package dev.scanout.device.n3ds.gsp;

import dev.scanout.device.Origin;
import dev.scanout.device.internal.Board;
import dev.scanout.device.n3ds.memory.Arbiter;
import dev.scanout.device.n3ds.memory.Memory;
import dev.scanout.device.n3ds.timing.Engine;
import dev.scanout.device.n3ds.timing.Speed;
import dev.scanout.device.n3ds.transfer.RawCopy;

/** The CPU's DMA controller, as GSP uses it for command 0. Memory changes as a copy starts. */
public final class DmaController {
    private final Board board;
    private final Memory memory;
    private final Arbiter arbiter;
    private final Engine engine;

    public DmaController(Board board, Memory memory, Arbiter arbiter, Engine engine) {
        this.board = board;
        this.memory = memory;
        this.arbiter = arbiter;
        this.engine = engine;
    }

    /** The addresses are physical. */
    void start(int source, int destination, long bytes, Origin origin) {
        RawCopy copy = RawCopy.contiguous(source, destination, bytes);
        boolean admitted = arbiter.admit(engine, origin, copy.reads(), copy.writes());
        if (admitted) {
            copy.run(memory, board.probe(), origin);
        }
        engine.run(admitted ? Speed.DMA.nanoseconds(source, destination, bytes) : 0, () -> {});
    }
}
