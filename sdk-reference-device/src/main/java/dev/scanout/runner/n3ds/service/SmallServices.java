package dev.scanout.runner.n3ds.service;

import static java.nio.charset.StandardCharsets.UTF_16LE;

import dev.scanout.internal.LittleEndian;
import dev.scanout.runner.n3ds.kernel.MemoryBlock;
import dev.scanout.runner.n3ds.kernel.Refusal;
import dev.scanout.runner.n3ds.kernel.Request;
import dev.scanout.runner.n3ds.kernel.Signal;
import dev.scanout.runner.n3ds.memory.Page;
import dev.scanout.runner.n3ds.memory.Ram;
import java.util.Arrays;
import java.util.SplittableRandom;

/** The services that only tell how the console is: an American Old 3DS in English, open, charged and with Wi-Fi off. */
public final class SmallServices {
    private static final int NOT_CONNECTED = 0xE0A09D2E;
    private static final int MAX_BLOCK_BYTES = 1 << 20;
    private static final int AMERICA = 1;
    private static final int ENGLISH = 1;
    private static final int STEREO = 1;
    private static final int UNITED_STATES = 49;

    private final SplittableRandom random = new SplittableRandom(0);

    private SmallServices() {}

    public static void addTo(Services services) {
        services.add(SmallServices::settings, "cfg:u", "cfg:s", "cfg:i");
        services.add(SmallServices::power, "ptm:u", "ptm:s", "ptm:sysm");
        services.add(SmallServices::connection, "ac:u", "ac:i");
        services.add(SmallServices::extraPad, "ir:rst");
        services.add(SmallServices::microcontroller, "mcu::HWC");
        services.add(new SmallServices()::security, "ps:ps");
        // Background networking and the backlights: nothing that a program sets there changes what it sees.
        services.add(request -> request.reply(0), "ndm:u", "gsp::Lcd");
    }

    private static void settings(Request request) {
        switch (request.command()) {
            case 0x01, 0x401, 0x801 -> request.write(4, Arrays.copyOf(block(request.word(2)), size(request)));
            case 0x02, 0x406, 0x816 -> request.reply(AMERICA);
            case 0x03, 0x05, 0x0B -> request.reply(0, 0); // The console's hash, its model, and NFC.
            case 0x04, 0x06 -> request.reply(1); // In the USA or Canada, and no 2DS.
            default -> request.unknown();
        }
    }

    private static byte[] block(int id) {
        return switch (id) {
            case 0x70001 -> new byte[] {STEREO};
            case 0xA0000 -> "Player".getBytes(UTF_16LE);
            case 0xA0001 -> new byte[] {1, 1}; // The birthday.
            case 0xA0002 -> new byte[] {ENGLISH};
            case 0xB0000 -> LittleEndian.toBytes(UNITED_STATES << 24);
            default -> new byte[0];
        };
    }

    private static void power(Request request) {
        switch (request.command()) {
            case 0x05, 0x06 -> request.reply(1); // Plugged in, and open.
            case 0x07 -> request.reply(5);
            case 0x08, 0x09, 0x0C, 0x40A -> request.reply(0); // Not charging, no steps, and an Old 3DS.
            case 0x818 -> {} // The New 3DS's speed.
            default -> request.unknown();
        }
    }

    private static void connection(Request request) {
        switch (request.command()) {
            case 0x0C -> request.reply(1);
            case 0x0D -> request.reply(0);
            default -> throw new Refusal(NOT_CONNECTED);
        }
    }

    private static void extraPad(Request request) {
        if (request.command() == 1) {
            request.withHandles(MemoryBlock.of(new Ram(Page.SIZE)), new Signal("the C stick", Signal.ONE_SHOT));
        }
    }

    private static void microcontroller(Request request) {
        switch (request.command()) {
            case 0x05 -> request.reply(100);
            case 0x06, 0x07, 0x0A -> {} // The LEDs.
            default -> request.unknown();
        }
    }

    private void security(Request request) {
        if (request.command() == 0x0D) {
            byte[] bytes = new byte[size(request)];
            random.nextBytes(bytes);
            request.write(3, bytes);
        } else {
            request.unknown();
        }
    }

    private static int size(Request request) {
        Refusal.unless(request.word(1) >= 0 && request.word(1) <= MAX_BLOCK_BYTES, Refusal.OUT_OF_RANGE);
        return request.word(1);
    }
}
