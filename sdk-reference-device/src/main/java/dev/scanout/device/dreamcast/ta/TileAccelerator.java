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
    private final VertexConverter converter = new VertexConverter();
    private final List<BinnedFrame> frames = new ArrayList<>();
    private KeptState kept = new KeptState();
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
    }

    public void reset() {
        pass = null;
        kept = new KeptState();
    }

    /** TA_LIST_INIT. */
    public void startFrame() {
        start(null);
    }

    /** TA_LIST_CONT. */
    public void continueFrame() {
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
        int openedBefore = frame.opened.size();
        pass.input.feed(pass, data, from, to);
        if (frame.nextParameter != firstParameter) {
            written.accept(new Extent(firstParameter, frame.nextParameter));
        }
        if (frame.spareWordsWanted != sparesBefore) {
            written.accept(frame.spares());
        }
        if (frame.opened.size() != openedBefore) {
            lastBinned = frame;
            frame.opened.forEach(list -> written.accept(frame.blocksWritten(list)));
        }
        publishPositions(frame);
        pass.input.checkRoom();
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
        for (int i = frames.size() - 1; i >= 0; i--) {
            if (frames.get(i).rendered() && frames.get(i).blocks().overlaps(extent)) {
                frames.remove(i);
            }
        }
    }

    public void settingChanged(int setting, String register) {
        if (pass != null && pass.frame.awaitsRender()) {
            pass.headerChecks.settingChanged(setting, register, board.origin());
        }
    }

    public void renderStarted() {
        if (pass != null) {
            pass.headerChecks.renderStarted();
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
                    + (pass.input.holdsPartOfParameter() ? ", and the last parameter is incomplete" : "");
        } else if (pass.frame.wasOpened(list)) {
            return name + " has been sent and waited for already";
        }
        boolean joined = pass.headerChecks.joined.contains(list);
        pass.faults.report(
                joined ? PvrHazard.LIST_NOT_ENDED : PvrHazard.LIST_NOT_SENT,
                board.origin(),
                () -> "the program waits for " + name
                        + (joined ? ", whose header came while another was open" : ", which it has not sent"));
        return name + " has not been sent since TA_LIST_INIT";
    }

    private void start(@Nullable BinnedFrame previous) {
        if (inReset()) {
            board.report(PvrHazard.TA_NOT_STARTED, () -> "the Tile Accelerator is started, but " + whyNotStarted());
            return;
        }
        BinnedFrame frame = new BinnedFrame(registers, previous);
        frame.spoilt = pass != null && pass.isInsideStrip();
        if (pass != null && frame.spoilt) {
            pass.faults.report(
                    PvrHazard.RESTART_INSIDE_STRIP,
                    board.origin(),
                    () -> "the Tile Accelerator is started again after a vertex without bit 28");
        }
        frames.removeIf(old -> old.blocks().overlaps(frame.blocks()));
        if (frames.size() == FRAMES_REMEMBERED) {
            frames.remove(0);
        }
        frames.add(frame);
        pass = new Pass(
                board, vram, interrupts, converter, kept, frame, registers.written(PvrRegisters.TA_GLOB_TILE_CLIP));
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
