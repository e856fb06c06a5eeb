package dev.scanout.device.dreamcast.ta;

import dev.scanout.device.dreamcast.hazard.PvrHazard;
import dev.scanout.device.dreamcast.memory.Extent;
import dev.scanout.device.dreamcast.memory.RegisterFile;
import dev.scanout.device.dreamcast.memory.Vram;
import dev.scanout.device.dreamcast.timing.Interrupts;
import dev.scanout.device.internal.Board;
import dev.scanout.dreamcast.ListType;
import dev.scanout.dreamcast.PvrRegisters;
import dev.scanout.internal.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns a stream of headers and vertices into parameters and per-tile object lists in video memory. */
public final class TileAccelerator {
    private static final int FRAMES_REMEMBERED = 8;

    private final Board board;
    private final Vram vram;
    private final RegisterFile registers;
    private final Interrupts interrupts;
    private final Consumer<Extent> written;
    private final InputPort input;
    private final VertexConverter converter = new VertexConverter();
    private final List<BinnedFrame> frames = new ArrayList<>();
    private @Nullable Pass pass;
    private @Nullable BinnedFrame lastBinned;

    /** {@code written} is told of the memory that the unit writes. */
    public TileAccelerator(
            Board board, Vram vram, RegisterFile registers, Interrupts interrupts, Consumer<Extent> written) {
        this.board = board;
        this.vram = vram;
        this.registers = registers;
        this.interrupts = interrupts;
        this.written = written;
        input = new InputPort(board);
    }

    public void reset() {
        pass = null;
    }

    /** TA_LIST_INIT. */
    public void startFrame() {
        start(null);
    }

    /** TA_LIST_CONT. */
    public void continueFrame() {
        board.report(PvrHazard.UNVERIFIED, () -> "no hardware test covers TA_LIST_CONT");
        start(pass == null ? null : pass.frame);
    }

    /** Takes whole words. */
    public void feed(byte[] data, int from, int to) {
        if (pass == null) {
            board.report(PvrHazard.TA_NOT_STARTED, () -> "the Tile Accelerator is sent data, but " + whyNotStarted());
            return;
        }
        BinnedFrame frame = pass.frame;
        int firstParameter = frame.nextParameter;
        long sparesBefore = frame.spareWordsWanted;
        var openedBefore = List.copyOf(frame.opened);
        input.feed(pass, data, from, to);
        written.accept(new Extent(firstParameter, frame.nextParameter));
        if (frame.spareWordsWanted != sparesBefore) {
            written.accept(frame.spares());
        }
        for (ListType list : frame.opened) {
            lastBinned = frame;
            if (!openedBefore.contains(list)) {
                written.accept(frame.blocks(list));
            }
        }
        publishPositions(frame);
    }

    /** The frames whose lists may still be in memory, oldest first. */
    public List<BinnedFrame> frames() {
        return frames;
    }

    public Optional<BinnedFrame> lastBinned() {
        return Optional.ofNullable(lastBinned);
    }

    /** The program has written memory itself; lists that were there are now its own. */
    public void overwritten(Extent extent) {
        frames.removeIf(frame -> frame.rendered() && frame.blocks().overlaps(extent));
    }

    public void settingChanged(int setting, String register) {
        if (pass != null && pass.frame.awaitsRender()) {
            pass.checks.settingChanged(setting, register);
        }
    }

    public void renderStarted() {
        if (pass != null) {
            pass.checks.renderStarted();
        }
    }

    /** Reports and says why a list's event is not on its way. */
    public String explainMissingEvent(ListType list) {
        if (pass == null) {
            return whyNotStarted();
        }
        String name = "the " + Names.id(list) + " list";
        ListType open = pass.frame.openList;
        if (pass.stopCause() != null) {
            return "the Tile Accelerator ignores its input, as " + pass.stopCause();
        } else if (open != null) {
            return "the " + Names.id(open) + " list has had no end of list"
                    + (input.holdsPartOfParameter() ? ", and the last parameter is incomplete" : "");
        } else if (pass.frame.wasOpened(list)) {
            return name + " has been sent and waited for already";
        }
        board.report(PvrHazard.LIST_NOT_SENT, () -> "the program waits for " + name + ", which it has not sent");
        return name + " has not been sent since TA_LIST_INIT";
    }

    private void start(@Nullable BinnedFrame previous) {
        if (inReset()) {
            board.report(PvrHazard.TA_NOT_STARTED, () -> "the Tile Accelerator is started, but " + whyNotStarted());
            return;
        }
        BinnedFrame frame = new BinnedFrame(registers, previous);
        frames.removeIf(old -> old.blocks().overlaps(frame.blocks()));
        if (frames.size() == FRAMES_REMEMBERED) {
            frames.remove(0);
        }
        frames.add(frame);
        input.clear();
        pass = new Pass(board, vram, interrupts, converter, input, frame);
        publishPositions(frame);
    }

    private void publishPositions(BinnedFrame frame) {
        registers.set(PvrRegisters.TA_ITP_CURRENT, 4 * frame.nextParameter);
        registers.set(PvrRegisters.TA_NEXT_OPB, frame.nextSpare & PvrRegisters.NEXT_BLOCK_WORD.mask());
    }

    private boolean inReset() {
        return PvrRegisters.RESET_TA.isSet(registers.get(PvrRegisters.SOFTRESET));
    }

    private String whyNotStarted() {
        return inReset() ? "SOFTRESET holds it in reset" : "TA_LIST_INIT has not been written since its reset";
    }
}
