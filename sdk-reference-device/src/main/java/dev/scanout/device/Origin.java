package dev.scanout.device;

import dev.scanout.internal.Names;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import lombok.EqualsAndHashCode;

/** Which command did something: a statement, and a place in the commands that the statement sent or started. */
@EqualsAndHashCode
public final class Origin {
    private final int line;
    private final int offset;

    @EqualsAndHashCode.Exclude
    private final int frame;

    @EqualsAndHashCode.Exclude
    private final Supplier<List<String>> callers;

    private Origin(int line, int offset, int frame, Supplier<List<String>> callers) {
        this.line = line;
        this.offset = offset;
        this.frame = frame;
        this.callers = callers;
    }

    /** A whole statement. */
    public static Origin ofLine(int line) {
        return new Origin(line, -1, -1, List::of);
    }

    /** The command at a byte offset in what this statement sent or started. */
    public Origin at(int byteOffset) {
        return new Origin(line, byteOffset, frame, callers);
    }

    /** The same command, sent in a frame of a running program. */
    public Origin inFrame(int number) {
        return new Origin(line, offset, number, callers);
    }

    /** The same command, sent by a chain of calls. The names are asked for only when someone reads them. */
    public Origin calledFrom(Supplier<List<String>> chain) {
        return new Origin(line, offset, frame, chain);
    }

    /** The line of the trace being replayed or recorded; without a trace, the number of the bus call. Both from 1. */
    public int line() {
        return line;
    }

    /** The command's byte offset in the stream, list or buffer; empty if the statement itself is the command. */
    public OptionalInt offset() {
        return offset < 0 ? OptionalInt.empty() : OptionalInt.of(offset);
    }

    /** The frame that a running program was in; empty for a trace or a Java program. */
    public OptionalInt frame() {
        return frame < 0 ? OptionalInt.empty() : OptionalInt.of(frame);
    }

    /**
     * The functions that sent the command, innermost first; empty for a trace. Of a Java program they are the user's
     * own, as a stack trace spells them. A register write that is found wrong only later has those of that later call.
     */
    public List<String> callers() {
        return callers.get();
    }

    /** The innermost caller, or else the line. */
    String place() {
        List<String> chain = callers();
        return chain.isEmpty() ? "line " + line : chain.get(0);
    }

    @Override
    public String toString() {
        return place() + (offset < 0 ? "" : " at +" + Names.shortHex(offset));
    }
}
