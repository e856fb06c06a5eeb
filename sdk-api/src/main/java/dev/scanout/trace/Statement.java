package dev.scanout.trace;

import dev.scanout.bus.Event;
import dev.scanout.bus.Screen;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.Names;
import lombok.Value;

/** One line of a trace. Each kind uses only some of the fields. */
@Value
@lombok.Builder(access = lombok.AccessLevel.PACKAGE)
class Statement {
    private static final byte[] NO_DATA = {};

    enum Kind {
        WRITE8,
        WRITE16,
        WRITE32,
        PORT,
        LOAD,
        STREAM,
        GX,
        WAIT,
        POLL,
        DUMP,
        FRAME;

        /** The size of each value that the statement lists. */
        int valueBytes() {
            return this == WRITE8 ? 1 : this == WRITE16 ? 2 : 4;
        }
    }

    Kind kind;
    int line;
    int address;

    /** The values or the file's content; for a poll, the mask and the value. Shared, and never written. */
    @lombok.Builder.Default
    byte[] data = NO_DATA;

    /** Of a dump. */
    int length;

    /** The output of a dump or a frame, or the file of a load or a stream. */
    @lombok.Builder.Default
    String name = "";

    @lombok.Builder.Default
    Event event = Event.VBLANK;

    @lombok.Builder.Default
    Screen screen = Screen.MAIN;

    /** Whether its data is in a file of its own. */
    boolean namesItsData() {
        return kind == Kind.LOAD || kind == Kind.STREAM;
    }

    /** The line, with its file or output under that name. */
    String text(String fileName) {
        String keyword = Names.id(kind) + " ";
        String place = keyword + Names.hex(address) + " ";
        return switch (kind) {
            case WRITE8, WRITE16, WRITE32, PORT, POLL -> place + values();
            case GX -> keyword + values();
            case LOAD, STREAM -> place + quoted(fileName);
            case WAIT -> keyword + event.id();
            case DUMP -> place + length + " " + quoted(fileName);
            case FRAME -> keyword + screen.id() + " " + quoted(fileName);
        };
    }

    private String values() {
        int size = kind.valueBytes();
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < data.length; at += size) {
            int value = LittleEndian.get(data, at, size);
            text.append(at == 0 ? "" : " ").append(size == 4 ? Names.hex(value) : Names.shortHex(value));
        }
        return text.toString();
    }

    private static String quoted(String name) {
        return name.chars().anyMatch(c -> c == '#' || Tokens.isSpace((char) c)) ? '"' + name + '"' : name;
    }
}
