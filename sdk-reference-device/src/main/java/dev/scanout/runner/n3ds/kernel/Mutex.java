package dev.scanout.runner.n3ds.kernel;

import org.jspecify.annotations.Nullable;

/** A recursive lock, which a thread lets go when it ends. */
public final class Mutex implements Waitable {
    private @Nullable ProgramThread owner;
    private int depth;

    @Override
    public boolean isReadyFor(ProgramThread thread, long now) {
        return owner == null || owner == thread || owner.ended;
    }

    @Override
    public void acquire(ProgramThread thread, long now) {
        depth = owner == thread ? depth + 1 : 1;
        owner = thread;
    }

    @Override
    public String describe() {
        return owner == null ? "a mutex" : "a mutex that " + owner.name() + " holds";
    }

    void release(ProgramThread thread) {
        Refusal.unless(owner == thread, Refusal.NOT_OWNER);
        if (--depth == 0) {
            owner = null;
        }
    }
}
