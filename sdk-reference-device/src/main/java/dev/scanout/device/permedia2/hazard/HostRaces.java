package dev.scanout.device.permedia2.hazard;

import static dev.scanout.permedia2.ControlRegisters.VIDEO_MEMORY;

import dev.scanout.device.Origin;
import dev.scanout.device.internal.Board;
import dev.scanout.internal.Names;
import java.util.ArrayDeque;
import java.util.Deque;
import lombok.RequiredArgsConstructor;

/**
 * Remembers where the host touched video memory while drawing was queued. It is a race only if that drawing then uses
 * the same bytes, so loading one texture while another is drawn is fine.
 */
@RequiredArgsConstructor
public final class HostRaces {
    private static final int REMEMBERED = 32;

    private record Access(int start, int end, boolean write, boolean changes, long call, Origin origin) {}

    private final Board board;
    private long lastCall = -1;
    private final Deque<Access> accesses = new ArrayDeque<>();

    public void hostReads(int start, int length, long call) {
        remember(new Access(start, start + length, false, false, call, board.origin()));
    }

    /** Writing what is there already cannot harm drawing that only reads it. */
    public void hostWrites(int start, int length, boolean changes, long call) {
        remember(new Access(start, start + length, true, changes, call, board.origin()));
    }

    private void remember(Access access) {
        if (accesses.size() == REMEMBERED) {
            accesses.removeFirst();
        }
        accesses.addLast(access);
        lastCall = access.call;
    }

    /** Whether the host has touched memory since a command was queued. */
    public boolean areOpen(CurrentCommand command) {
        return lastCall > command.call();
    }

    public void coreAccess(int start, int end, boolean write, CurrentCommand command) {
        if (areOpen(command)) {
            accesses.removeIf(access -> access.call <= command.call() || collides(access, start, end, write, command));
        }
    }

    private boolean collides(Access access, int start, int end, boolean write, CurrentCommand command) {
        if (start >= access.end || end <= access.start || !(write || access.changes)) {
            return false;
        }
        int address = VIDEO_MEMORY + Math.max(start, access.start);
        board.report(
                access.write ? Permedia2Hazard.HOST_WRITE_RACE : Permedia2Hazard.HOST_READ_RACE,
                access.origin,
                () -> "the host " + (access.write ? "writes " : "reads ") + Names.hex(address)
                        + " before the command of " + command.origin() + " has " + (write ? "written" : "read")
                        + " it");
        return true;
    }
}
