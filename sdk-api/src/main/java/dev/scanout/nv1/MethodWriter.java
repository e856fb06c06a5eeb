package dev.scanout.nv1;

import static com.google.common.base.Preconditions.checkState;

import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.WordBuffer;
import dev.scanout.nv1.internal.AddressMap;
import dev.scanout.nv1.internal.Methods;
import dev.scanout.nv1.internal.RaminArea;
import dev.scanout.register.Register;
import dev.scanout.register.RegisterWrites;
import java.util.HashMap;
import java.util.Map;

/** Writes methods to subchannel 0 of channel 0, selecting objects as they are needed. */
final class MethodWriter {
    private static final int ROWS = 256;

    private final WordBuffer pairs = new WordBuffer();
    private final Map<GraphicsObject, Integer> handles = new HashMap<>();
    private int selected;

    /** Sends all of a command or, if it is refused half-way, none of it. */
    void command(GraphicsObject object, Runnable methods) {
        int start = pairs.size();
        try {
            select(object);
            methods.run();
        } catch (IllegalArgumentException refused) {
            pairs.truncate(start);
            selected = 0;
            throw refused;
        }
    }

    /** A handle is its object's context word, under a top byte that gives it a row of RAMHT to itself. */
    private void select(GraphicsObject object) {
        int handle = handles.computeIfAbsent(object, key -> {
            checkState(handles.size() < ROWS, "the list uses more than %s objects; split it in two", ROWS);
            int context = object.toContext(0);
            return (RaminArea.hashRow(context, 0, 0) / RaminArea.rowBytes(0) ^ handles.size()) << 24 | context;
        });
        if (handle != selected) {
            send(MethodRegisters.SELECT, handle);
            selected = handle;
        }
    }

    /** Sends values to the first slots of a method. */
    void send(Register method, int... values) {
        for (int slot = 0; slot < values.length; slot++) {
            pairs.add(AddressMap.USER + Methods.offset(method, slot));
            pairs.add(values[slot]);
        }
    }

    /** The slots of a data method are all alike, so every word goes to the first. */
    void sendData(Register method, byte[] data) {
        for (int word : LittleEndian.toWords(data)) {
            send(method, word);
        }
    }

    RegisterWrites toWrites() {
        return RegisterWrites.fromBytes(pairs.toBytes());
    }
}
