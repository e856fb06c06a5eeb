package dev.scanout.device.n3ds.gsp;

import dev.scanout.device.Origin;
import dev.scanout.device.internal.Board;
import dev.scanout.device.n3ds.memory.Arbiter;
import dev.scanout.device.n3ds.memory.Memory;
import dev.scanout.device.n3ds.rules.GxHazard;
import dev.scanout.device.n3ds.timing.Engine;
import dev.scanout.device.n3ds.timing.Speed;
import dev.scanout.device.n3ds.transfer.RawCopy;
import dev.scanout.internal.Names;
import dev.scanout.n3ds.internal.AddressMap;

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

    void start(Command command) {
        Origin origin = command.origin();
        int source = AddressMap.toPhysical(command.word(1));
        int destination = AddressMap.toPhysical(command.word(2));
        long bytes = Integer.toUnsignedLong(command.word(3));
        if (source == 0 || destination == 0) {
            // This is the CPU's controller, so it may well reach memory that the GPU cannot.
            int address = command.word(source == 0 ? 1 : 2);
            board.report(
                    GxHazard.NOT_MODELLED,
                    origin,
                    () -> "RequestDma is skipped: the device has no memory at " + Names.hex(address));
            engine.run(0, () -> {});
            return;
        }
        RawCopy copy = RawCopy.contiguous(source, destination, bytes);
        boolean admitted = arbiter.admit(engine, origin, copy.reads(), copy.writes());
        if (admitted) {
            copy.run(memory, board.probe(), origin);
        }
        engine.run(admitted ? Speed.DMA.nanoseconds(source, destination, bytes) : 0, () -> {});
    }
}
