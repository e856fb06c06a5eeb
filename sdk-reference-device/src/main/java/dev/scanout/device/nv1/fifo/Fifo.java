package dev.scanout.device.nv1.fifo;

import static dev.scanout.nv1.FifoRegisters.CHANNEL;
import static dev.scanout.nv1.FifoRegisters.CONTEXTS;
import static dev.scanout.nv1.FifoRegisters.INTR;
import static dev.scanout.nv1.FifoRegisters.PULL;
import static dev.scanout.nv1.FifoRegisters.PULL_STATE;
import static dev.scanout.nv1.FifoRegisters.RUNOUT_GET;
import static dev.scanout.nv1.FifoRegisters.RUNOUT_PUT;
import static dev.scanout.nv1.internal.AddressMap.FIFO_WORDS;

import dev.scanout.device.Origin;
import dev.scanout.device.internal.Board;
import dev.scanout.device.internal.Probe;
import dev.scanout.device.internal.Suspicion;
import dev.scanout.device.nv1.common.Nv1Hazard;
import dev.scanout.device.nv1.common.RegisterFile;
import dev.scanout.device.nv1.common.Suspect;
import dev.scanout.device.nv1.graph.Graph;
import dev.scanout.device.nv1.memory.Vram;
import dev.scanout.internal.Names;
import dev.scanout.internal.decode.DecodedCommand;
import dev.scanout.internal.decode.DecodedWord;
import dev.scanout.nv1.FifoRegisters;
import dev.scanout.nv1.GraphRegisters;
import dev.scanout.nv1.internal.AddressMap;
import dev.scanout.nv1.internal.RaminArea;
import dev.scanout.register.Field;
import dev.scanout.register.Register;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.function.Supplier;

/**
 * PFIFO: the pusher takes the processor's writes, and the puller binds handles and feeds the engine. A method runs as
 * soon as it can, but its room comes free only when time passes, since a program cannot count on it sooner.
 */
public final class Fifo {
    private static final int FIRST_OBJECT_METHOD = 0x100;
    private static final int GRAPHICS_OBJECT = 0x40;
    private static final int SAVED_CONTEXT_BYTES = 0x20;

    private final Board board;
    private final Vram vram;
    private final Graph graph;
    private final RegisterFile registers = new RegisterFile(0x2000, 0x1400);
    private final Queue<Entry> queue = new ArrayDeque<>();
    private final Suspect softwareObject;
    private int wordsHeld;
    private boolean refusalReported;
    private boolean pullerFaulted;

    private record Entry(int subchannel, int method, int value, Origin origin) {}

    public Fifo(Board board, Vram vram, Graph graph) {
        this.board = board;
        this.vram = vram;
        this.graph = graph;
        softwareObject = new Suspect(board);
    }

    public void reset() {
        softwareObject.clear();
        registers.clear();
        queue.clear();
        wordsHeld = 0;
        refusalReported = false;
        pullerFaulted = false;
        vram.tablesInUse(false);
    }

    /** Time has passed, so the words that could run have left. */
    public void settle() {
        wordsHeld = queue.size();
    }

    /** Why the words in the FIFO will never leave, if it holds any. */
    public Optional<String> whyStalled() {
        if (queue.isEmpty()) {
            return Optional.empty();
        }
        String cause = isPulling()
                ? graph.whyClosedToFifo()
                : pullerFaulted ? "it stopped at a handle or an object that it does not know" : "CACHE1_PULL is 0";
        return Optional.of("the FIFO is stalled, as " + cause);
    }

    /** Reports a stall that no earlier hazard explains. */
    public void reportStall() {
        if (!queue.isEmpty() && !blameEarlierFault()) {
            whyStalled().ifPresent(cause -> board.report(Nv1Hazard.FIFO_STALLED, () -> cause));
        }
    }

    private boolean blameEarlierFault() {
        return softwareObject.confirm() || pullerFaulted || (!graph.isOpenToFifo() && graph.blameTrap());
    }

    public int read(Register register, int index) {
        if (register == FifoRegisters.FREE) {
            settle();
            return isRunningOut() ? 0 : (FIFO_WORDS - wordsHeld) * 4;
        } else if (register == FifoRegisters.STATUS) {
            settle();
            return FifoRegisters.RAN_OUT.of(isRunningOut())
                    | FifoRegisters.EMPTY.of(wordsHeld == 0)
                    | FifoRegisters.FULL.of(wordsHeld == FIFO_WORDS);
        }
        return registers.get(register, index);
    }

    public void write(Register register, int index, int value) {
        if (register == INTR) {
            registers.lower(INTR, value);
            return;
        }
        registers.set(register, index, value);
        if (register == FifoRegisters.PUT || register == FifoRegisters.GET) {
            queue.clear();
            wordsHeld = 0;
        }
        if (register == PULL) {
            pullerFaulted = false;
            softwareObject.clear();
        }
        refusalReported &= isRunningOut();
        vram.tablesInUse(isPulling());
        pull();
    }

    /** Takes a write to a channel. */
    public void push(int address, int size, int value, Origin origin) {
        int method = FifoRegisters.USER_METHOD.get(address);
        if (size != 4) {
            refuse(Nv1Hazard.FIFO_BAD_ACCESS, address, value, origin, () -> "a write of " + size * 8 + " bits");
        } else if (method >= 0x20 && method <= 0x2C) {
            board.report(Nv1Hazard.NOT_MODELLED, origin, () -> "a channel's password is written, and is ignored");
        } else if (method != 0 && method < FIRST_OBJECT_METHOD) {
            refuse(
                    Nv1Hazard.FIFO_BAD_ACCESS,
                    address,
                    value,
                    origin,
                    () -> "reserved method " + Names.shortHex(method));
        } else if (!FifoRegisters.PUSH_ENABLE.isSet(registers.get(FifoRegisters.PUSH))) {
            refuse(Nv1Hazard.FIFO_CLOSED, address, value, origin, () -> "a write while CACHE1_PUSH is 0");
        } else if (isRunningOut()) {
            if (!refusalReported) {
                board.report(Nv1Hazard.FIFO_CLOSED, origin, () -> "RUNOUT_PUT and RUNOUT_GET differ");
            }
            runOut(address, value);
        } else if (!claim(FifoRegisters.USER_CHANNEL.get(address))) {
            refuse(
                    Nv1Hazard.FIFO_CLOSED,
                    address,
                    value,
                    origin,
                    () -> "a write while channel " + registers.get(CHANNEL) + " holds the FIFO");
        } else if (queue.size() == FIFO_WORDS) {
            overflow(address, value, origin);
        } else {
            if (wordsHeld++ == FIFO_WORDS && queue.isEmpty()) {
                board.report(
                        new Suspicion(Nv1Hazard.FIFO_OVERFLOW),
                        origin,
                        () -> "a 32nd word without a wait, at " + Names.hex(address));
            }
            Entry entry = new Entry(FifoRegisters.USER_SUBCHANNEL.get(address), method, value, origin);
            if (!queue.isEmpty() || !passOn(entry)) {
                queue.add(entry);
            }
        }
    }

    /** Passes on what can go. An entry that the puller cannot handle stays, for software to see to. */
    public void pull() {
        while (!queue.isEmpty() && passOn(queue.element())) {
            queue.remove();
        }
    }

    private boolean passOn(Entry entry) {
        return isPulling() && graph.isOpenToFifo() && deliver(entry);
    }

    private boolean isPulling() {
        return FifoRegisters.PULL_ENABLE.isSet(registers.get(PULL));
    }

    private boolean isRunningOut() {
        return registers.get(RUNOUT_PUT) != registers.get(RUNOUT_GET);
    }

    /** Another channel may take an empty FIFO, and the subchannels' objects are then swapped through RAMFC. */
    private boolean claim(int channel) {
        int owner = registers.get(CHANNEL);
        if (channel == owner) {
            return true;
        } else if (!queue.isEmpty() || (registers.get(FifoRegisters.CHANNEL_SWITCH) & 1) == 0) {
            return false;
        } else if (wordsHeld != 0) {
            board.report(
                    new Suspicion(Nv1Hazard.FIFO_CLOSED),
                    () -> "channel " + channel + " writes with no wait since channel " + owner + " did");
        }
        for (int i = 0; i < CONTEXTS.count(); i++) {
            vram.set(RaminArea.RAMFC, owner * SAVED_CONTEXT_BYTES + 4 * i, registers.get(CONTEXTS, i));
            registers.set(CONTEXTS, i, vram.get(RaminArea.RAMFC, channel * SAVED_CONTEXT_BYTES + 4 * i));
        }
        registers.set(CHANNEL, channel);
        registers.raise(PULL_STATE, FifoRegisters.OBJECT_CHANGED);
        return true;
    }

    private void overflow(int address, int value, Origin origin) {
        if (blameEarlierFault()) {
            refusalReported = true;
            runOut(address, value);
        } else {
            refuse(Nv1Hazard.FIFO_OVERFLOW, address, value, origin, () -> "a 32nd word while none can leave");
        }
    }

    private void refuse(Nv1Hazard rule, int address, int value, Origin origin, Supplier<String> what) {
        board.report(rule, origin, () -> what.get() + ", at " + Names.hex(address));
        refusalReported = true;
        runOut(address, value);
    }

    private void runOut(int address, int value) {
        int wrap = RaminArea.RAMRO.size(vram.geometry().layout()) - 8;
        int put = registers.get(RUNOUT_PUT) & wrap;
        registers.raise(INTR, FifoRegisters.RUNOUT);
        if (((put + 8) & wrap) == (registers.get(RUNOUT_GET) & wrap)) {
            registers.raise(INTR, FifoRegisters.RUNOUT_OVERFLOW);
        } else {
            vram.set(RaminArea.RAMRO, put, address - AddressMap.USER);
            vram.set(RaminArea.RAMRO, put + 4, value);
            registers.set(RUNOUT_PUT, (put + 8) & wrap);
        }
    }

    private boolean deliver(Entry entry) {
        if (entry.method() == 0) {
            return bind(entry);
        }
        int state = registers.get(PULL_STATE);
        if (FifoRegisters.OBJECT_CHANGED.isSet(state)
                || FifoRegisters.LAST_SUBCHANNEL.get(state) != entry.subchannel()) {
            if (!select(entry, false) || !graph.isOpenToFifo()) {
                return false;
            }
        }
        graph.method(
                classOf(registers.get(CONTEXTS, entry.subchannel())), entry.method(), entry.value(), entry.origin());
        return true;
    }

    private boolean bind(Entry entry) {
        OptionalInt context = vram.lookUp(entry.value(), registers.get(CHANNEL));
        if (context.isEmpty()) {
            if (!vram.tableLoss().confirm()) {
                board.report(
                        Nv1Hazard.UNKNOWN_HANDLE,
                        entry.origin(),
                        () -> "handle " + Names.hex(entry.value()) + " is not in the row at "
                                + Names.hex(
                                        RaminArea.RAMHT.window() + vram.rowOf(entry.value(), registers.get(CHANNEL))));
            }
            return fault(FifoRegisters.HASH_FAILED);
        }
        registers.set(CONTEXTS, entry.subchannel(), context.getAsInt());
        Probe probe = board.probe();
        if (probe != null) {
            int options = FifoRegisters.CONTEXT_OPTIONS.get(context.getAsInt());
            probe.command(
                    entry.origin(),
                    new DecodedCommand(
                            entry.origin().offset().orElse(0),
                            "bind subchannel " + entry.subchannel() + " to "
                                    + FifoRegisters.CONTEXT_CLASS.format(context.getAsInt()) + ", "
                                    + GraphRegisters.CTX_SWITCH.describe(options),
                            List.of(DecodedWord.ofHex("HANDLE", entry.value()))));
        }
        return select(entry, true);
    }

    private boolean select(Entry entry, boolean newObject) {
        int context = registers.get(CONTEXTS, entry.subchannel());
        if ((FifoRegisters.CONTEXT_CLASS.get(context) & ~0x1F) != GRAPHICS_OBJECT) {
            softwareObject.raise(
                    Nv1Hazard.NO_OBJECT,
                    entry.origin(),
                    () -> "subchannel " + entry.subchannel() + " has context word " + Names.hex(context));
            return fault(FifoRegisters.SOFTWARE_OBJECT);
        }
        registers.set(PULL_STATE, FifoRegisters.LAST_SUBCHANNEL.of(entry.subchannel()));
        int options = FifoRegisters.CONTEXT_OPTIONS.get(context)
                | GraphRegisters.CHANNEL.of(registers.get(CHANNEL))
                | GraphRegisters.VOLATILE_RESET.of(newObject);
        graph.select(classOf(context), options, entry.origin());
        return true;
    }

    private boolean fault(Field cause) {
        registers.set(PULL, cause.mask());
        registers.raise(INTR, FifoRegisters.PULLER_ERROR);
        pullerFaulted = true;
        return false;
    }

    private static int classOf(int context) {
        return FifoRegisters.CONTEXT_CLASS.get(context) & 0x1F;
    }
}
