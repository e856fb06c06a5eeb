package dev.scanout.runner.n3ds.service;

import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.Names;
import dev.scanout.runner.core.Stop;
import dev.scanout.runner.n3ds.kernel.Kernel;
import dev.scanout.runner.n3ds.kernel.MemoryBlock;
import dev.scanout.runner.n3ds.kernel.Mutex;
import dev.scanout.runner.n3ds.kernel.Refusal;
import dev.scanout.runner.n3ds.kernel.Request;
import dev.scanout.runner.n3ds.kernel.Service;
import dev.scanout.runner.n3ds.kernel.Signal;
import dev.scanout.runner.n3ds.memory.Backing;
import dev.scanout.runner.n3ds.memory.Ram;
import org.jspecify.annotations.Nullable;

/** The applet manager. The program is always in front, and any applet that it starts is cancelled at once. */
public final class Apt implements Service {
    private static final int NO_PARAMETER = 0xC8A0CFEF;
    private static final int HOME_MENU = 0x101;
    private static final int APPLICATION = 0x300;
    private static final int KEYBOARD = 0x401;
    private static final int MII_SELECTOR = 0x402;

    private static final int WAKE_UP = 1;
    private static final int LIBRARY_REQUEST = 2;
    private static final int RESPONSE = 3;
    private static final int WAKE_UP_AFTER_EXIT = 10;
    private static final int SYSTEM_REQUEST = 16;

    private static final int MAX_PARAMETER_BYTES = 0x1000;
    private static final int KEYBOARD_RESULT = 312;
    private static final int KEYBOARD_TEXT = 324;

    private final Kernel kernel;
    private final Backing physical;
    private final Mutex lock = new Mutex();
    private final Signal notified = new Signal("APT's notification event", Signal.ONE_SHOT);
    private final Signal parameterSent = new Signal("APT's parameter event", Signal.ONE_SHOT);

    /** Where a program copies both screens for an applet to show behind itself. */
    private final MemoryBlock capture = MemoryBlock.of(new Ram(2 << 20));

    private @Nullable Parameter pending;
    private @Nullable Parameter afterResponse;
    private @Nullable MemoryBlock font;
    private int cpuTimeLimit;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Parameter(int sender, int command, byte[] data) {}

    /** {@code physical} is FCRAM by physical address, for the font. */
    public Apt(Kernel kernel, Backing physical) {
        this.kernel = kernel;
        this.physical = physical;
    }

    @Override
    public void serve(Request request) {
        switch (request.command()) {
            case 0x01 -> request.reply(request.word(1), 0).withHandles(lock);
            case 0x02 -> request.withHandles(notified, parameterSent);
            case 0x03 -> send(new Parameter(HOME_MENU, WAKE_UP, new byte[0]));
            case 0x05 -> request.reply(0, APPLICATION, HOME_MENU, APPLICATION);
            case 0x06 -> request.reply(0, 0, 0, 1, 1, 0);
            case 0x09 -> request.reply(1);
            case 0x0C -> respond(request.word(2), request.word(3));
            case 0x0D, 0x0E -> deliver(request, request.command() == 0x0D);
            case 0x0F -> {
                request.reply(pending == null ? 0 : 1);
                pending = null;
            }
            case 0x1E -> send(cancelled(request));
            case 0x1F -> afterResponse = cancelled(request);
            case 0x27, 0x32 -> throw Stop.exit(0);
            case 0x2C -> send(new Parameter(HOME_MENU, WAKE_UP_AFTER_EXIT, new byte[0]));
            case 0x44 -> request.reply(SystemFont.ADDRESS).withHandles(font());
            case 0x4F -> cpuTimeLimit = request.word(2);
            case 0x50 -> request.reply(cpuTimeLimit);
            // No notification, a utility's success, and an Old 3DS.
            case 0x0B, 0x4B, 0x101, 0x102 -> request.reply(0);
            // Finalising, preparing for something, replies about sleep, and notices.
            case 0x04, 0x16, 0x17, 0x18, 0x19, 0x22, 0x2B, 0x31, 0x3E, 0x3F, 0x40, 0x43, 0x55 -> {}
            default -> request.unknown();
        }
    }

    private void send(Parameter parameter) {
        pending = parameter;
        kernel.signal(parameterSent);
    }

    private void respond(int applet, int command) {
        if (command == LIBRARY_REQUEST || command == SYSTEM_REQUEST) {
            send(new Parameter(applet, RESPONSE, new byte[0]));
        }
    }

    private void deliver(Request request, boolean consumes) {
        Parameter parameter = pending;
        if (parameter == null) {
            throw new Refusal(NO_PARAMETER);
        }
        int length = request.receive(parameter.data());
        int handle =
                parameter.command() == RESPONSE && consumes ? kernel.handles().add(capture) : 0;
        request.reply(parameter.sender(), parameter.command(), length, 0, handle);
        if (consumes) {
            pending = null;
            if (afterResponse != null) {
                send(afterResponse);
                afterResponse = null;
            }
        }
    }

    /** An applet's answer is the block that it was started with, filled in. */
    private Parameter cancelled(Request request) {
        int applet = request.word(1);
        byte[] data = request.read(6, Math.min(request.word(2), MAX_PARAMETER_BYTES));
        if (applet == KEYBOARD && data.length >= KEYBOARD_TEXT + 8) {
            // The left button of two is 1, and of three is 3. With only one there is no cancelling: -1 is none.
            LittleEndian.put32(data, KEYBOARD_RESULT, 2 * data[4] - 1);
            LittleEndian.put32(data, KEYBOARD_TEXT, 0);
            LittleEndian.put16(data, KEYBOARD_TEXT + 4, 0);
        } else if (applet == MII_SELECTOR && data.length >= 4) {
            LittleEndian.put32(data, 0, 1);
        }
        String name = applet == KEYBOARD ? "the keyboard" : "applet " + Names.shortHex(applet);
        kernel.host().notModelled(name + ", which returns as cancelled");
        return new Parameter(applet, WAKE_UP_AFTER_EXIT, data);
    }

    private MemoryBlock font() {
        if (font == null) {
            font = SystemFont.install(physical);
            kernel.host().note("the system font is a stand-in, so text differs in shape and width");
        }
        return font;
    }
}
