package dev.scanout.runner.n3ds.service;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.device.Button;
import dev.scanout.device.Input;
import dev.scanout.internal.LittleEndian;
import dev.scanout.runner.n3ds.kernel.Kernel;
import dev.scanout.runner.n3ds.kernel.MemoryBlock;
import dev.scanout.runner.n3ds.kernel.Request;
import dev.scanout.runner.n3ds.kernel.Service;
import dev.scanout.runner.n3ds.kernel.Signal;
import dev.scanout.runner.n3ds.memory.Page;
import dev.scanout.runner.n3ds.memory.Ram;
import java.util.List;
import java.util.stream.Stream;

/** The buttons, circle pad and touch screen, in rings of eight samples; and motion sensors that lie still. */
public final class Hid implements Service {
    /** In the order of their bits. */
    private static final List<Button> KEYS = List.of(
            Button.A,
            Button.B,
            Button.SELECT,
            Button.START,
            Button.RIGHT,
            Button.LEFT,
            Button.UP,
            Button.DOWN,
            Button.R,
            Button.L,
            Button.X,
            Button.Y);

    private static final int PAD = 0;
    private static final int TOUCH = 0xA8;
    private static final int ACCELEROMETER = 0x108;
    private static final int SAMPLES = 8;
    private static final int CIRCLE_REACH = 156;
    private static final int CIRCLE_THRESHOLD = 40;
    private static final int GRAVITY = 512;
    private static final float GYROSCOPE_SCALE = 14.375f;
    private static final int FULL_VOLUME = 0x3F;

    private final Kernel kernel;
    private final Ram shared = new Ram(Page.SIZE);
    private final List<Signal> events = Stream.generate(() -> new Signal("a sample from HID", Signal.ONE_SHOT))
            .limit(5)
            .toList();
    private Input input = Input.NONE;
    private int keys;
    private int index;
    private long stamp;

    public Hid(Kernel kernel) {
        this.kernel = kernel;
        sample();
    }

    @Override
    public void serve(Request request) {
        switch (request.command()) {
            case 0x0A ->
                request.withHandles(Stream.concat(Stream.of(MemoryBlock.of(shared)), events.stream())
                        .toArray());
            case 0x11, 0x12, 0x13, 0x14 -> {} // The motion sensors, on and off.
            case 0x15 -> request.reply(Float.floatToIntBits(GYROSCOPE_SCALE));
            case 0x17 -> request.reply(FULL_VOLUME);
            default -> request.unknown();
        }
    }

    public void setInput(Input held) {
        int x = held.pointerX();
        int y = held.pointerY();
        checkArgument(
                !held.holds(Button.TOUCH) || (x >= 0 && x < 320 && y >= 0 && y < 240),
                "the stylus is at %s,%s, but the touch screen is 320x240",
                x,
                y);
        if (!held.equals(input)) {
            input = held;
            sample();
        }
    }

    public void blank() {
        sample();
        events.forEach(kernel::signal);
    }

    private void sample() {
        int x = Math.round(input.stickX() * CIRCLE_REACH);
        int y = Math.round(input.stickY() * CIRCLE_REACH);
        int before = keys;
        keys = direction(x) << 28 | direction(y) << 30;
        for (int bit = 0; bit < KEYS.size(); bit++) {
            keys |= input.holds(KEYS.get(bit)) ? 1 << bit : 0;
        }
        index = (index + 1) % SAMPLES;
        // Readers take a ring whose two latest times are equal for one that was never filled.
        long previous = stamp;
        stamp = Math.max(previous + 1, kernel.now());
        for (int ring : new int[] {PAD, TOUCH, ACCELEROMETER}) {
            shared.put64(ring, stamp);
            shared.put64(ring + 8, previous);
            shared.put(ring + 0x10, 4, index);
        }
        int circle = (x & 0xFFFF) | y << 16;
        shared.put(PAD + 0x1C, LittleEndian.toBytes(keys, circle));
        shared.put(PAD + 0x28 + 16 * index, LittleEndian.toBytes(keys, keys & ~before, before & ~keys, circle));
        boolean down = input.holds(Button.TOUCH);
        int place = down ? input.pointerX() | input.pointerY() << 16 : 0;
        shared.put(TOUCH + 0x20 + 8 * index, LittleEndian.toBytes(place, down ? 1 : 0));
        shared.put(ACCELEROMETER + 0x20 + 6 * index + 2, 2, -GRAVITY);
    }

    private static int direction(int axis) {
        return axis > CIRCLE_THRESHOLD ? 1 : axis < -CIRCLE_THRESHOLD ? 2 : 0;
    }
}
