package dev.scanout.device.n3ds.pica.state;

import dev.scanout.device.HazardRule;
import dev.scanout.device.Origin;
import dev.scanout.device.internal.Board;
import dev.scanout.device.internal.DrawLog;
import dev.scanout.device.internal.Probe;
import dev.scanout.device.internal.Suspicion;
import dev.scanout.device.internal.Workers;
import dev.scanout.device.n3ds.memory.Memory;
import dev.scanout.device.n3ds.memory.Window;
import dev.scanout.internal.Names;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the core is doing for the program: which command is to blame, and how much work has been spent. */
public final class Job {
    /** A unit of work is about a nanosecond of the host's time. */
    private static final long WORK_LIMIT = 2_000_000_000L;

    /** The commands of a list whose draws were given up still run, within this much more. */
    private static final long SPARE_WORK = 200_000_000;

    private static final int NO_COMMAND = -1;

    private static final class Overrun extends RuntimeException {
        private static final long serialVersionUID = 1;

        Overrun() {
            super(null, null, false, false);
        }
    }

    private final Board board;
    private final Memory memory;
    private Origin statement = Origin.ofLine(0);
    private int commandOffset = NO_COMMAND;
    private long begun;
    private long work;
    private boolean drawing;

    /** Only in a helper, while it does a piece. */
    private @Nullable Ledger ledger;

    public Job(Board board, Memory memory) {
        this.board = board;
        this.memory = memory;
    }

    /** Starts on a write from the bus. The writes of one statement share one allowance of work. */
    public void begin(Origin origin) {
        if (!origin.equals(statement) || board.clock().now() != begun) {
            work = 0;
        }
        statement = origin;
        begun = board.clock().now();
        commandOffset = NO_COMMAND;
    }

    /** Moves on to the command that many bytes into the lists run so far. */
    public void atCommand(int offset) {
        commandOffset = offset;
    }

    public int commandOffset() {
        return commandOffset;
    }

    public Origin origin() {
        return commandOffset == NO_COMMAND ? statement : statement.at(commandOffset);
    }

    public Memory memory() {
        return memory;
    }

    public Workers workers() {
        return board.workers();
    }

    public @Nullable Probe probe() {
        return board.probe();
    }

    public DrawLog draws() {
        return board.draws();
    }

    public void report(HazardRule rule, Supplier<String> message) {
        if (ledger != null) {
            ledger.report(rule, message);
        } else {
            board.report(rule, origin(), message);
        }
    }

    public void report(HazardRule rule, Origin origin, Supplier<String> message) {
        board.report(rule, origin, message);
    }

    /** Reports a hazard that the core does not come back from; throw the result. */
    public Stall stall(PicaHazard rule, String message) {
        report(rule, () -> message);
        return new Stall(message);
    }

    /** Runs a draw, or as much of it as the allowance pays for. A console would only be slow, so the list goes on. */
    public void draw(Runnable draw) {
        drawing = true;
        long before = work;
        try {
            spend(0);
            draw.run();
        } catch (Overrun overrun) {
            work = Math.max(before, WORK_LIMIT + 1);
            report(
                    new Suspicion(PicaHazard.TOO_MUCH_WORK),
                    () ->
                            "the command list is still drawing after seconds of work, so the device skips its other draws");
        } finally {
            drawing = false;
        }
    }

    /** A job for one thread of {@link #share}, in which it may report and spend but not fetch. */
    public Job newHelper() {
        return new Job(board, memory);
    }

    /**
     * Does some pieces of a draw on all threads, with the hazards and the work that they would have one after another.
     *
     * @param helpers gives each worker's job
     */
    public void share(int count, IntFunction<Job> helpers, Workers.Piece piece) {
        AtomicReferenceArray<Ledger> ledgers = new AtomicReferenceArray<>(count);
        workers().forEach(count, (worker, index) -> {
            if (!isOverBefore(index, ledgers)) {
                ledgers.set(index, helpers.apply(worker).record(work, () -> piece.run(worker, index)));
            }
        });
        for (int i = 0; i < count; i++) {
            ledgers.get(i).enterIn(this);
        }
    }

    /** Whether the pieces before one have already ended the draw, so that it would never be entered. */
    private boolean isOverBefore(int index, AtomicReferenceArray<Ledger> ledgers) {
        long spent = work;
        for (int i = 0; i < index; i++) {
            Ledger done = ledgers.get(i);
            spent += done == null ? 0 : done.ending == null ? done.work : WORK_LIMIT + 1;
        }
        return spent > WORK_LIMIT;
    }

    private Ledger record(long spent, Runnable piece) {
        Ledger kept = new Ledger();
        ledger = kept;
        drawing = true;
        work = spent;
        try {
            piece.run();
        } catch (Stall | Overrun ending) {
            kept.ending = ending;
        }
        kept.work = work - spent;
        return kept;
    }

    /** Counts work before it is done, so that no list can keep the host busy for long. */
    public void spend(long units) {
        work += units;
        if (drawing && work > WORK_LIMIT) {
            throw new Overrun();
        }
        if (work > WORK_LIMIT + SPARE_WORK) {
            throw stall(PicaHazard.TOO_MUCH_WORK, "the command list is still running after seconds of work");
        }
    }

    public long work() {
        return work;
    }

    /** Memory that the core reads for a purpose; zeros where there is none. The caller bounds the length. */
    public Window fetch(String purpose, int address, int length) {
        touch(purpose, address, length);
        Window window = memory.view(address, length);
        spend(window.direct() ? 0 : length / 2);
        return window;
    }

    /** Checks a range that the core reads, and shows it to the probe. */
    public void touch(String purpose, int address, int length) {
        Probe probe = probe();
        if (!Memory.contains(address, length)) {
            report(
                    PicaHazard.OUTSIDE_MEMORY,
                    () -> "the " + purpose + " of " + length + " bytes at " + Names.hex(address)
                            + " is not wholly in memory");
            return;
        }
        memory.noteUse(purpose, address, length, false);
        if (probe != null) {
            probe.region(purpose, address, length);
        }
    }
}
