package dev.scanout.n3ds.shader;

import static dev.scanout.n3ds.internal.ShaderWords.COUNT;
import static dev.scanout.n3ds.internal.ShaderWords.TARGET;

import dev.scanout.n3ds.internal.Opcode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;

/**
 * The open procedures, ifs and loops of a source file. The hardware leaves a block by comparing the next address with
 * its end, so a block must not be empty, end in a jump or call, or end with another; a NOP is added where it would.
 */
final class Blocks {
    private enum Kind {
        PROCEDURE,
        THEN,
        ELSE,
        LOOP
    }

    /**
     * A block that awaits its end.
     *
     * @param start the address of a procedure's first instruction, or of the if or loop instruction
     * @param body the address of the first instruction inside it
     */
    private record Block(Kind kind, Place place, String name, int start, int body) {}

    private static final Set<Opcode> TRANSFERS =
            Set.of(Opcode.JMPC, Opcode.JMPU, Opcode.CALL, Opcode.CALLC, Opcode.CALLU);
    private static final Set<Opcode> BREAKS = Set.of(Opcode.BREAK, Opcode.BREAKC);

    private final Linker linker;
    private final Code code;
    private final Deque<Block> open = new ArrayDeque<>();
    private int endOfInnerBlock = -1;
    private boolean pads = true;

    Blocks(Linker linker) {
        this.linker = linker;
        this.code = linker.code();
    }

    boolean isEmpty() {
        return open.isEmpty();
    }

    void stopPadding() {
        pads = false;
    }

    void openProcedure(Place place, String name) {
        open.push(new Block(Kind.PROCEDURE, place, name, code.size(), code.size()));
    }

    /** Follows the if or loop instruction. */
    void openAfter(Place place, Opcode opcode) {
        open.push(new Block(opcode == Opcode.LOOP ? Kind.LOOP : Kind.THEN, place, "", code.size() - 1, code.size()));
    }

    void openElse(Place place) {
        if (open.isEmpty() || open.peek().kind() != Kind.THEN) {
            throw place.error(".else belongs directly inside an ifc or ifu, once");
        }
        Block then = open.pop();
        pad(place, then);
        code.patch(place, then.start(), TARGET, code.size(), "the address of the else part");
        open.push(new Block(Kind.ELSE, then.place(), "", then.start(), code.size()));
    }

    void close(Place place) {
        if (open.isEmpty()) {
            throw place.error(".end has no block to end");
        }
        Block block = open.pop();
        pad(place, block);
        int end = code.size();
        switch (block.kind()) {
            case PROCEDURE -> linker.defineProcedure(block.place(), block.name(), block.start(), end);
            case THEN -> code.patch(place, block.start(), TARGET, end, "the address after the if");
            case ELSE -> code.patch(place, block.start(), COUNT, end - block.body(), "the length of the else part");
            case LOOP -> code.patch(place, block.start(), TARGET, end - 1, "the last address of the loop");
        }
        endOfInnerBlock = block.kind() == Kind.PROCEDURE ? -1 : end;
    }

    void requireAllClosed() {
        if (!open.isEmpty()) {
            throw open.peek().place().error("this block has no .end");
        }
    }

    private void pad(Place place, Block block) {
        Opcode last = code.lastOpcode().orElse(Opcode.NOP);
        boolean empty = code.size() == block.body() && block.kind() != Kind.ELSE;
        boolean unsafe = empty
                || code.size() == endOfInnerBlock
                || TRANSFERS.contains(last)
                || (block.kind() == Kind.LOOP && BREAKS.contains(last));
        if (unsafe && pads) {
            linker.pad(place);
        }
    }
}
