package dev.scanout.pack.script;

import com.google.common.io.ByteSource;
import dev.scanout.bus.Event;
import dev.scanout.bus.Screen;
import java.util.List;

/** One statement of a trace, as a player must perform it. */
public sealed interface Step {
    /** Bytes for consecutive addresses, from any kind of write or load. */
    record Write(int address, ByteSource data) implements Step {}

    record Stream(int address, ByteSource words) implements Step {}

    record Gx(List<Integer> words) implements Step {}

    record Wait(Event event) implements Step {}

    record Poll(int address, int mask, int value) implements Step {}

    /** What the reference device has there. */
    record Dump(int address, ByteSource expected, String name) implements Step {}

    /** A picture. If it is not {@code settled}, work was under way that the trace lets this statement wait for. */
    record Frame(Screen screen, boolean settled) implements Step {}
}
