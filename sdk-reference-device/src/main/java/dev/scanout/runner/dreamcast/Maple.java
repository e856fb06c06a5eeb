package dev.scanout.runner.dreamcast;

import com.google.common.primitives.Ints;
import dev.scanout.internal.LittleEndian;
import lombok.Getter;

/** The Maple bus, with a controller in port A and a VMU in its first slot. */
final class Maple {
    private static final int TABLE = 0x005F6C04;
    private static final int STARTS_AT_BLANK = 0x005F6C10;
    private static final int ENABLE = 0x005F6C14;
    private static final int START = 0x005F6C18;
    private static final int CONTROLLER_ADDRESS = 0x20;
    private static final int VMU_ADDRESS = 0x01;
    private static final int TRANSFER_NANOS = 500_000;
    private static final int MAX_ENTRIES = 256;

    private final Ram ram;
    private final Timeline timeline;
    private final SystemBus bus;
    private final Vmu vmu = new Vmu();

    @Getter
    private final Controller controller = new Controller();

    Maple(Ram ram, Timeline timeline, SystemBus bus) {
        this.ram = ram;
        this.timeline = timeline;
        this.bus = bus;
    }

    void connect() {
        bus.onStart(START, () -> timeline.after(TRANSFER_NANOS, this::runTable));
    }

    void blank() {
        if ((bus.get(STARTS_AT_BLANK) & bus.get(ENABLE) & 1) != 0) {
            bus.write(START, 1);
        }
    }

    private void runTable() {
        int at = bus.get(TABLE) & 0x1FFFFFE0;
        for (int i = 0, control = 0; i < MAX_ENTRIES && control >= 0 && Ram.holds(at, 12); i++) {
            control = ram.word(at);
            if ((control >> 8 & 7) != 0) {
                at += 4;
                continue;
            }
            int[] data = LittleEndian.toWords(ram.read(at + 12, 4 * (control & 255)));
            int reply = ram.word(at + 4) & 0x1FFFFFFC;
            if (Ram.holds(reply)) {
                ram.setWords(reply, answer(control >> 16 & 3, ram.word(at + 8), data));
            }
            at += 12 + 4 * data.length;
        }
        bus.finish(START, 12);
    }

    private int[] answer(int port, int frame, int[] data) {
        int recipient = frame >> 8 & 0x3F;
        if (port != 0 || (recipient != CONTROLLER_ADDRESS && recipient != VMU_ADDRESS)) {
            return new int[] {-1};
        }
        Peripheral.Reply reply = (recipient == VMU_ADDRESS ? vmu : controller).answer(frame & 255, data);
        // The main device adds the slots that are filled to its own address.
        int sender = recipient | VMU_ADDRESS;
        int header = reply.code() & 255
                | frame >> 8 & 0xFF00
                | sender << 16
                | reply.words().size() << 24;
        return Ints.concat(new int[] {header}, Ints.toArray(reply.words()));
    }
}
