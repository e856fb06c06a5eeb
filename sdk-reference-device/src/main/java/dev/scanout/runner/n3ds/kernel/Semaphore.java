package dev.scanout.runner.n3ds.kernel;

/** A count that each wait takes one from. */
public final class Semaphore implements Waitable {
    private final int limit;
    private int count;

    public Semaphore(int count, int limit) {
        Refusal.unless(count >= 0 && count <= limit, Refusal.OUT_OF_RANGE);
        this.count = count;
        this.limit = limit;
    }

    @Override
    public boolean isReadyFor(ProgramThread thread, long now) {
        return count > 0;
    }

    @Override
    public void acquire(ProgramThread thread, long now) {
        count--;
    }

    @Override
    public String describe() {
        return "a semaphore";
    }

    /** Returns the count before. */
    int release(int more) {
        Refusal.unless(more >= 0 && more <= limit - count, Refusal.OUT_OF_RANGE);
        count += more;
        return count - more;
    }
}
