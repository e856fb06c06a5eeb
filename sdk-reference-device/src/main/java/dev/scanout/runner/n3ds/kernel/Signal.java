package dev.scanout.runner.n3ds.kernel;

/** A kernel event or timer: a timer is an event that time sets. */
public final class Signal implements Waitable {
    public static final int ONE_SHOT = 0;
    static final int PULSE = 2;

    private final int resetType;
    private String name;
    private boolean set;
    private long due = Ticks.NEVER;
    private long period;

    public Signal(String name, int resetType) {
        this.name = name;
        this.resetType = resetType;
    }

    /** For a program's own event, once a service says what it is for. */
    public void rename(String newName) {
        name = newName;
    }

    @Override
    public boolean isReadyFor(ProgramThread thread, long now) {
        catchUp(now);
        return set;
    }

    @Override
    public void acquire(ProgramThread thread, long now) {
        set &= resetType != ONE_SHOT;
    }

    @Override
    public long readyAt() {
        return set ? Ticks.NEVER : due;
    }

    @Override
    public String describe() {
        return name;
    }

    void set() {
        set = true;
    }

    void clear(long now) {
        catchUp(now);
        set = false;
    }

    /** A pulse is only for those who were waiting when it came. */
    void endPulse(long now) {
        if (resetType == PULSE) {
            clear(now);
        }
    }

    /** A period of 0 sets it only once. */
    void schedule(long now, long first, long everyTicks) {
        catchUp(now);
        due = first;
        period = everyTicks;
    }

    private void catchUp(long now) {
        if (now >= due) {
            set = true;
            due = period <= 0 || period == Ticks.NEVER ? Ticks.NEVER : now + period - (now - due) % period;
        }
    }
}
