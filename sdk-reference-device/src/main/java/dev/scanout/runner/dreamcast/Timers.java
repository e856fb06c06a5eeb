package dev.scanout.runner.dreamcast;

/** The SH-4's three timers, at 0xFFD80000. A count is worked out from the time when it is asked for. */
final class Timers {
    private static final int CLOCK_NANOS = 20;
    private static final int UNDERFLOW = 1 << 8;
    private static final int INTERRUPTS = 1 << 5;

    private final Timeline timeline;
    private final Channel[] channels = {new Channel(), new Channel(), new Channel()};

    private static final class Channel {
        long constant = 0xFFFFFFFFL;
        long count = 0xFFFFFFFFL;
        int control;
        boolean running;
        long countedUntil;

        long tickNanos() {
            return (long) CLOCK_NANOS << 2 + 2 * Math.min(control & 7, 4);
        }

        void catchUp(long now) {
            long ticks = (now - countedUntil) / tickNanos();
            countedUntil += ticks * tickNanos();
            if (running && ticks > count) {
                control |= UNDERFLOW;
                count = constant - (ticks - count - 1) % (constant + 1);
            } else if (running) {
                count -= ticks;
            }
        }
    }

    Timers(Timeline timeline) {
        this.timeline = timeline;
    }

    int read(int offset) {
        if (offset == 4) {
            return (channels[0].running ? 1 : 0) | (channels[1].running ? 2 : 0) | (channels[2].running ? 4 : 0);
        }
        if (offset < 8 || offset >= 0x2C) {
            return 0;
        }
        Channel channel = current((offset - 8) / 12);
        return switch ((offset - 8) % 12) {
            case 0 -> (int) channel.constant;
            case 4 -> (int) channel.count;
            default -> channel.control;
        };
    }

    void write(int offset, int value) {
        if (offset == 4) {
            for (int i = 0; i < channels.length; i++) {
                current(i).running = (value >> i & 1) != 0;
            }
        } else if (offset >= 8 && offset < 0x2C) {
            Channel channel = current((offset - 8) / 12);
            switch ((offset - 8) % 12) {
                case 0 -> channel.constant = Integer.toUnsignedLong(value);
                case 4 -> channel.count = Integer.toUnsignedLong(value);
                default -> channel.control = value & 0xFF | value & channel.control & UNDERFLOW;
            }
        }
    }

    boolean requestsInterrupt(int index) {
        return (channels[index].control & INTERRUPTS) != 0 && (current(index).control & UNDERFLOW) != 0;
    }

    /** When an underflow flag is next set. */
    long nextUnderflow() {
        long next = Timeline.NEVER;
        for (int i = 0; i < channels.length; i++) {
            Channel channel = current(i);
            if (channel.running && (channel.control & UNDERFLOW) == 0) {
                next = Math.min(next, channel.countedUntil + (channel.count + 1) * channel.tickNanos());
            }
        }
        return next;
    }

    private Channel current(int index) {
        channels[index].catchUp(timeline.now());
        return channels[index];
    }
}
