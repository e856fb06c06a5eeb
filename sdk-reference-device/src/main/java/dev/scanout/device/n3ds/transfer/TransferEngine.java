package dev.scanout.device.n3ds.transfer;

import static dev.scanout.n3ds.GxRegisters.CROP;
import static dev.scanout.n3ds.GxRegisters.PPF_CONTROL;
import static dev.scanout.n3ds.GxRegisters.PPF_COPY_SIZE;
import static dev.scanout.n3ds.GxRegisters.PPF_FLAGS;
import static dev.scanout.n3ds.GxRegisters.PPF_INPUT;
import static dev.scanout.n3ds.GxRegisters.PPF_INPUT_LINE;
import static dev.scanout.n3ds.GxRegisters.PPF_INPUT_SIZE;
import static dev.scanout.n3ds.GxRegisters.PPF_OUTPUT;
import static dev.scanout.n3ds.GxRegisters.PPF_OUTPUT_LINE;
import static dev.scanout.n3ds.GxRegisters.PPF_OUTPUT_SIZE;
import static dev.scanout.n3ds.GxRegisters.SIZE_HEIGHT;
import static dev.scanout.n3ds.GxRegisters.SIZE_WIDTH;
import static dev.scanout.n3ds.GxRegisters.TEXTURE_COPY;
import static dev.scanout.n3ds.GxRegisters.TRANSFER_BUSY;
import static dev.scanout.n3ds.GxRegisters.TRANSFER_FINISHED;

import dev.scanout.device.Origin;
import dev.scanout.device.internal.Board;
import dev.scanout.device.internal.Probe;
import dev.scanout.device.n3ds.memory.Arbiter;
import dev.scanout.device.n3ds.memory.Arbiter.Use;
import dev.scanout.device.n3ds.memory.Memory;
import dev.scanout.device.n3ds.memory.RegisterBank;
import dev.scanout.device.n3ds.memory.TransferHistory;
import dev.scanout.device.n3ds.rules.GxHazard;
import dev.scanout.device.n3ds.timing.Engine;
import dev.scanout.device.n3ds.timing.Speed;
import dev.scanout.internal.Names;
import dev.scanout.n3ds.internal.CopyLines;
import dev.scanout.n3ds.internal.TransferShape;
import dev.scanout.register.Register;
import java.util.Optional;

/** The transfer engine (PPF): DisplayTransfer and TextureCopy. Memory changes as a job starts. */
public final class TransferEngine {
    private static final int SIZE_BITS = 0xFFF8FFF8;

    /** Four times the largest texture; it bounds the time that one transfer can take. */
    private static final int MAX_PIXELS = 2048 * 2048;

    private final Board board;
    private final Memory memory;
    private final Arbiter arbiter;
    private final Engine engine;
    private final RegisterBank registers = new RegisterBank();
    private boolean hasRun;

    public TransferEngine(Board board, Memory memory, Arbiter arbiter, Engine engine) {
        this.board = board;
        this.memory = memory;
        this.arbiter = arbiter;
        this.engine = engine;
    }

    public int read(Register register) {
        if (register == PPF_CONTROL) {
            return TRANSFER_BUSY.of(engine.isBusy() || isHung()) | TRANSFER_FINISHED.of(engine.isFlagged());
        }
        boolean isSize = register == PPF_INPUT_SIZE || register == PPF_OUTPUT_SIZE;
        return registers.get(register) & (isSize ? SIZE_BITS : -1);
    }

    public void write(Register register, int value, Origin origin) {
        registers.set(register, value, origin);
        if (register != PPF_CONTROL) {
            return;
        }
        if (engine.isBusy()) {
            board.report(GxHazard.ENGINE_BUSY, origin, () -> "PPF_CONTROL is written while a transfer runs");
        }
        if (TRANSFER_BUSY.isSet(value) || !TRANSFER_FINISHED.isSet(value)) {
            engine.acknowledge();
        }
        if (!TRANSFER_BUSY.isSet(value)) {
            engine.stop();
        } else if (!isHung()) {
            start(origin);
        }
    }

    private boolean isHung() {
        return engine.hangCause().isPresent();
    }

    private void start(Origin origin) {
        int source = registers.address(PPF_INPUT, board, origin);
        int destination = registers.address(PPF_OUTPUT, board, origin);
        if (TEXTURE_COPY.isSet(read(PPF_FLAGS))) {
            textureCopy(source, destination, origin);
        } else {
            displayTransfer(source, destination, origin);
        }
        hasRun = true;
    }

    private void displayTransfer(int source, int destination, Origin origin) {
        TransferShape asked = shape(registers.asWritten(PPF_OUTPUT_SIZE));
        if (!hasRun && Math.min(asked.width(), asked.height()) < BlitChecks.SAFE_SIDE) {
            board.report(
                    GxHazard.TRANSFER_FIRST_JOB,
                    origin,
                    () -> "it is a transfer of " + asked.width() + "x" + asked.height());
        }
        Optional<String> hang =
                new BlitChecks(board, origin, asked).report(SIZE_WIDTH.get(registers.asWritten(PPF_INPUT_SIZE)));
        if (hang.isPresent()) {
            engine.hang(origin, "a DisplayTransfer hung: " + hang.get());
            return;
        }
        TransferShape shape = shape(read(PPF_OUTPUT_SIZE));
        int pitch = CROP.isSet(shape.flags()) ? SIZE_WIDTH.get(read(PPF_INPUT_SIZE)) : shape.width();
        Blit blit = Blit.of(source, destination, pitch, shape);
        long pixels = (long) shape.width() * shape.height();
        long bytes = 0;
        if (pixels > MAX_PIXELS) {
            board.report(
                    GxHazard.NOT_MODELLED,
                    origin,
                    () -> "the device skips a transfer of " + shape.width() + "x" + shape.height()
                            + "; its limit is the area of 2048x2048");
        } else if (admit(blit.reads(), blit.writes(), origin)) {
            bytes = pixels * shape.inputFormat().bytesPerPixel();
            blit.run(memory);
            if (!shape.tiledOutput()) {
                memory.transfers()
                        .add(new TransferHistory.Picture(
                                source,
                                destination,
                                (int) blit.writes().length(),
                                shape.outputFormat(),
                                memory.stamp()));
                board.draws().endFrame();
            }
            Probe probe = board.probe();
            if (probe != null) {
                blit.tell(probe, origin, memory);
            }
        }
        engine.run(Speed.TRANSFER.nanoseconds(source, destination, bytes), () -> {});
    }

    private void textureCopy(int source, int destination, Origin origin) {
        long asked = Integer.toUnsignedLong(registers.asWritten(PPF_COPY_SIZE));
        CopyLines input = CopyLines.of(read(PPF_INPUT_LINE));
        CopyLines output = CopyLines.of(read(PPF_OUTPUT_LINE));
        Optional<String> hang = CopyLines.hangCause(asked, input, output);
        if (hang.isPresent()) {
            board.report(GxHazard.COPY_HANGS, origin, hang::get);
            engine.hang(origin, hang.get());
            return;
        }
        if (asked % CopyLines.BLOCK != 0) {
            board.report(GxHazard.MISALIGNED, origin, () -> "a TextureCopy's size is " + asked);
        }
        if ((input.gap() != 0 || output.gap() != 0) && !CROP.isSet(read(PPF_FLAGS))) {
            board.report(GxHazard.COPY_GAP_FLAG, origin, () -> "the flags are " + Names.shortHex(read(PPF_FLAGS)));
        }
        RawCopy copy = new RawCopy(source, destination, Integer.toUnsignedLong(read(PPF_COPY_SIZE)), input, output);
        if (!hasRun && copy.bytes() > CopyLines.BLOCK) {
            board.report(GxHazard.TRANSFER_FIRST_JOB, origin, () -> "it is a TextureCopy of " + asked + " bytes");
        }
        long bytes = 0;
        if (admit(copy.reads(), copy.writes(), origin)) {
            bytes = copy.bytes();
            copy.run(memory, board.probe(), origin);
        }
        engine.run(Speed.TRANSFER.nanoseconds(source, destination, bytes), () -> {});
    }

    private boolean admit(Use reads, Use writes, Origin origin) {
        boolean admitted = arbiter.admit(engine, origin, reads, writes);
        if (admitted && reads.overlaps(writes)) {
            board.report(GxHazard.TRANSFER_UNTESTED, origin, () -> "the " + reads + " overlaps the " + writes);
        }
        return admitted;
    }

    private TransferShape shape(int size) {
        return new TransferShape(read(PPF_FLAGS), SIZE_WIDTH.get(size), SIZE_HEIGHT.get(size));
    }
}
