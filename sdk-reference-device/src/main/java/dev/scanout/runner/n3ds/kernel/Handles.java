package dev.scanout.runner.n3ds.kernel;

import java.util.HashMap;
import java.util.Map;

/** A process's handles. None is given out twice, so a stale one is always refused. */
public final class Handles {
    static final int THIS_THREAD = 0xFFFF8000;
    static final int THIS_PROCESS = 0xFFFF8001;

    private static final int MAX_OPEN = 1024;

    private final Map<Integer, Object> objects = new HashMap<>(Map.of(THIS_PROCESS, Token.PROCESS));
    private int last = 0x8000;

    /** The kinds of object that have no state here. */
    enum Token {
        PROCESS,
        ARBITER,
        RESOURCE_LIMIT
    }

    public int add(Object object) {
        Refusal.unless(objects.size() < MAX_OPEN, Refusal.OUT_OF_HANDLES);
        objects.put(++last, object);
        return last;
    }

    public <T> T get(int handle, Class<T> kind) {
        Object object = objects.get(handle);
        if (object == null || !kind.isInstance(object)) {
            throw new Refusal(Refusal.INVALID_HANDLE);
        }
        return kind.cast(object);
    }

    void close(int handle) {
        Refusal.unless(handle != THIS_PROCESS && objects.remove(handle) != null, Refusal.INVALID_HANDLE);
    }
}
