package dev.scanout.device.n3ds.lcd;

/** A display controller's two counters. It is moved by arithmetic, so no timing, however odd, makes waiting slow. */
final class Beam {
    private int lineLength = 1;
    private int lines = 1;
    private double nanosecondsACount = 1;
    private long epoch;
    private long countAtEpoch;

    /** Pixel clocks since the start of some frame. */
    private long count;

    int h() {
        return (int) (count % lineLength);
    }

    int v() {
        return (int) (count / lineLength % lines);
    }

    double refreshRate() {
        return 1e9 / nanosecondsACount / lineLength / lines;
    }

    /** Goes on from the same place at another pace; a counter that is past its new total wraps. */
    void retime(long now, int newLineLength, int newLines, double hertz) {
        count = (long) (v() < newLines ? v() : 0) * newLineLength + (h() < newLineLength ? h() : 0);
        lineLength = newLineLength;
        lines = newLines;
        nanosecondsACount = 1e9 / hertz;
        epoch = now;
        countAtEpoch = count;
    }

    void restart(long now) {
        epoch = now;
        countAtEpoch = 0;
        count = 0;
    }

    void moveTo(long moment) {
        count = countAt(moment);
    }

    /** When the horizontal counter next turns to a value. */
    long nextCount(int h) {
        return next(h, lineLength);
    }

    /** When a line next starts. */
    long nextLine(int v) {
        return next((long) v * lineLength, (long) lines * lineLength);
    }

    private long next(long position, long period) {
        long target = count + 1 + Math.floorMod(position - count - 1, period);
        long moment = epoch + (long) ((target - countAtEpoch) * nanosecondsACount);
        while (countAt(moment) < target) {
            moment++;
        }
        return moment;
    }

    private long countAt(long moment) {
        return countAtEpoch + (long) ((moment - epoch) / nanosecondsACount);
    }
}
