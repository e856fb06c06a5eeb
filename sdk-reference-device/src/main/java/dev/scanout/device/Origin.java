package dev.scanout.device;

import dev.scanout.internal.Names;
import java.util.OptionalInt;
import lombok.EqualsAndHashCode;

/** Which command did something: a statement, and a place in the commands that the statement sent or started. */
@EqualsAndHashCode
public final class Origin {
    private final int line;
    private final int offset;

    private Origin(int line, int offset) {
        this.line = line;
        this.offset = offset;
    }

    /** A whole statement. */
    public static Origin ofLine(int line) {
        return new Origin(line, -1);
    }

    /** The command at a byte offset in what this statement sent or started. */
    public Origin at(int byteOffset) {
        return new Origin(line, byteOffset);
    }

    /** The line of the trace being replayed or recorded; without a trace, the number of the bus call. Both from 1. */
    public int line() {
        return line;
    }

    /** The command's byte offset in the stream, list or buffer; empty if the statement itself is the command. */
    public OptionalInt offset() {
        return offset < 0 ? OptionalInt.empty() : OptionalInt.of(offset);
    }

    @Override
    public String toString() {
        return "line " + line + (offset < 0 ? "" : " at +" + Names.shortHex(offset));
    }
}
