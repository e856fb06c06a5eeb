package dev.scanout.runner.dreamcast;

import dev.scanout.bus.Event;
import dev.scanout.device.Origin;
import dev.scanout.device.dreamcast.board.ProcessorPort;
import dev.scanout.device.internal.Board;
import dev.scanout.dreamcast.ListType;
import dev.scanout.dreamcast.PvrRegisters;
import dev.scanout.runner.core.ProgramHazard;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lombok.Getter;
import org.jspecify.annotations.Nullable;

/** Follows a frame from its first polygon to its render, to say what a stalled program is waiting for. */
final class FrameWatch {
    private static final long STALL_NANOS = 1_000_000_000;

    private final ProcessorPort chip;
    private final Board board;
    private final Set<Event> ended = EnumSet.noneOf(Event.class);
    private @Nullable Origin lastInput;
    private long lastInputTime;
    private boolean reported;

    @Getter
    private long renders;

    FrameWatch(ProcessorPort chip, Board board) {
        this.chip = chip;
        this.board = board;
    }

    void fed(long time, Origin origin) {
        lastInput = origin;
        lastInputTime = time;
        reported = false;
    }

    void written(int register) {
        if (register == PvrRegisters.TA_LIST_INIT.address() || register == PvrRegisters.TA_LIST_CONT.address()) {
            ended.clear();
            lastInput = null;
        } else if (register == PvrRegisters.STARTRENDER.address() || register == PvrRegisters.SOFTRESET.address()) {
            lastInput = null;
        }
    }

    void finished(Event event) {
        ended.add(event);
        renders += event == Event.RENDER_DONE ? 1 : 0;
    }

    void checkProgress(long now) {
        if (lastInput != null && !reported && now - lastInputTime > STALL_NANOS) {
            reported = true;
            board.report(
                    ProgramHazard.FRAME_STALLED,
                    lastInput,
                    () -> "for a second, " + unfinishedFrame().orElse(""));
        }
    }

    /** What the frame being sent lacks, if there is one. */
    Optional<String> unfinishedFrame() {
        if (lastInput == null) {
            return Optional.empty();
        }
        List<ListType> lists = List.of(ListType.values());
        int blockSizes = chip.peek(PvrRegisters.TA_ALLOC_CTRL);
        return Optional.of(lists.stream()
                .filter(list -> (blockSizes >> 4 * lists.indexOf(list) & 3) != 0 && !ended.contains(list.doneEvent()))
                .findFirst()
                .map(chip::explainMissingEnd)
                .orElse("the lists are complete, but STARTRENDER has not been written"));
    }
}
