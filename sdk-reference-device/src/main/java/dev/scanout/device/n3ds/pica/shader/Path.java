package dev.scanout.device.n3ds.pica.shader;

import dev.scanout.n3ds.internal.Opcode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A range of lanes that have so far taken the same way through a shader, and where they are. There is no instruction to
 * return or to close a block: the next address is compared with the tops of three stacks.
 */
final class Path {
    private static final int CALL_DEPTH = 4;
    private static final int IF_DEPTH = 8;
    private static final int LOOP_DEPTH = 4;

    /** When the next address would be {@code end}, it is {@code resume} instead. */
    private record Block(int end, int resume) {}

    /** {@code nesting} is the number of calls and ifs that were open at its start. */
    private record Loop(int start, int end, int repeats, int step, int outerCounter, int nesting) {}

    private final Deque<Block> calls;
    private final Deque<Block> ifs;
    private final Deque<Loop> loops;

    int from;
    int to;
    int address;

    /** The register aL. */
    int loopCounter;

    int backwardJumps;

    @Nullable
    CycleFinder cycles;

    Opcode lastOpcode = Opcode.NOP;

    /** Four bits for each output register: the components written so far. */
    long outputsWritten;

    /** A mistake has been reported that explains whatever else goes wrong on this path. */
    boolean astray;

    /** For each component of each {@code o} and {@code r} register, the {@link Doubts doubt} in it. Null without any. */
    short @Nullable [] doubts;

    Path(int entry, int laneCount) {
        calls = new ArrayDeque<>(CALL_DEPTH);
        ifs = new ArrayDeque<>(IF_DEPTH);
        loops = new ArrayDeque<>(LOOP_DEPTH);
        address = entry;
        to = laneCount;
    }

    private Path(Path other) {
        calls = new ArrayDeque<>(other.calls);
        ifs = new ArrayDeque<>(other.ifs);
        loops = new ArrayDeque<>(other.loops);
        to = other.to;
        address = other.address;
        loopCounter = other.loopCounter;
        astray = other.astray;
        doubts = other.doubts == null ? null : other.doubts.clone();
        lastOpcode = other.lastOpcode;
        outputsWritten = other.outputsWritten;
    }

    /** Keeps the lanes below one, and gives the rest a path of their own. */
    Path splitAt(int lane) {
        Path rest = new Path(this);
        rest.from = lane;
        to = lane;
        return rest;
    }

    void enterCall(int end) {
        push(calls, CALL_DEPTH, new Block(end, address + 1));
    }

    void enterIf(int end, int resume) {
        push(ifs, IF_DEPTH, new Block(end, resume));
    }

    void enterLoop(int end, int repeats, int firstCounter, int step) {
        push(loops, LOOP_DEPTH, new Loop(address + 1, end, repeats, step, loopCounter, calls.size() + ifs.size()));
        loopCounter = firstCounter;
    }

    /** Where it is, within which blocks, as a value to compare. */
    List<Object> place() {
        return List.of(address, loopCounter, List.copyOf(calls), List.copyOf(ifs), List.copyOf(loops));
    }

    boolean isInLoop() {
        return !loops.isEmpty();
    }

    /** Whether the innermost open block is a loop. */
    boolean isDirectlyInLoop() {
        return !loops.isEmpty() && loops.element().nesting == calls.size() + ifs.size();
    }

    /** Whether an open block ends just before an address. */
    boolean endsAt(int end) {
        return endsAt(calls, end) || endsAt(ifs, end) || (!loops.isEmpty() && loops.element().end == end);
    }

    /**
     * Moves on from the current instruction, which asks for {@code wanted} next. Several calls may end here, but only one
     * if and one loop. A loop's address beats an if's, that beats a call's, and that the instruction's own.
     */
    void advance(int wanted, boolean breaking) {
        int following = address + 1;
        address = wanted;
        for (int end = following; endsAt(calls, end); end = address) {
            address = calls.pop().resume;
        }
        if (endsAt(ifs, following)) {
            address = ifs.pop().resume;
        }
        if (!loops.isEmpty() && (breaking || loops.element().end == following)) {
            endPass(loops.pop(), breaking);
        }
    }

    private void endPass(Loop loop, boolean breaking) {
        loopCounter += loop.step;
        if (loop.repeats > 0 && !breaking) {
            loops.push(new Loop(loop.start, loop.end, loop.repeats - 1, loop.step, loop.outerCounter, loop.nesting));
            address = loop.start;
            return;
        }
        address = loop.end;
        if (!loops.isEmpty()) {
            loopCounter = loop.outerCounter;
        }
    }

    private static boolean endsAt(Deque<Block> stack, int end) {
        return !stack.isEmpty() && stack.element().end == end;
    }

    /** A full stack loses its oldest entry. */
    private static <T> void push(Deque<T> stack, int depth, T entry) {
        if (stack.size() == depth) {
            stack.removeLast();
        }
        stack.push(entry);
    }
}
